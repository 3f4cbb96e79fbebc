#include "nooverlap/explore/marks.h"

#include <assert.h>
#include <string.h>

const CellInfo *cell_info(CellState state) {
    static const CellInfo CELLS[CELL_STATES] = {
        [CELL_OUTSIDE] = {"outside", "outside", "outside the task's window"},
        [CELL_SUPPORTED] = {"supported", "supported",
                            "kept, and a schedule of the resource uses it"},
        [CELL_POSSIBLE] = {"possible", "still possible",
                           "not removed, and not yet known to be used"},
        [CELL_MISSED] = {"missed", "kept, but no schedule uses it",
                         "missed: kept, though no schedule uses it"},
        [CELL_UNDECIDED] = {"undecided", "undecided",
                            "undecided: the filter has not judged it, so it stays"},
        [CELL_PRUNED] = {"pruned", "pruned", "pruned by the filter"},
        [CELL_HOLE] = {"hole", "hole", "a hole: pruned, between two starts that stay"},
        [CELL_BY_RULE] = {"rule", "by a rule", "removed by a rule or a precedence"},
        [CELL_BY_USER] = {"user", "by you", "removed by you"},
        [CELL_FIXED] = {"fixed", "fixed", "fixed by you"},
        [CELL_FAILED] = {"failed", "lost in the failure", "still there when something else failed"},
    };
    return &CELLS[state];
}

Marks marks_new(const Problem *problem) {
    const int n = problem->n;
    return (Marks){.n = n,
                   .left = domains_copy(problem->domains, n),
                   .filtered = NEW(Domain, n),
                   .open = NEW(Domain, n),
                   .missed = NEW(Domain, n),
                   .unsure = NEW(Domain, n)};
}

void marks_free(Marks *marks) {
    Domain *const arrays[] = {marks->left, marks->filtered, marks->open, marks->missed,
                              marks->unsure};
    for (int k = 0; k < COUNT_OF(arrays); k++)
        domains_free(arrays[k], marks->n);
    *marks = (Marks){0};
}

void marks_measure(Marks *marks) {
    marks->db = marks->dr = marks->undecided = 0;
    for (int i = 0; i < marks->n && !marks->failed; i++) {
        count_add(&marks->db, domain_span(&marks->left[i]));
        count_add(&marks->dr, domain_size(&marks->left[i]));
        count_add(&marks->undecided, domain_size(&marks->open[i]));
    }
}

void marks_count(Marks *marks) {
    for (int i = 0; i < marks->n; i++)
        marks->failed |= domain_is_empty(&marks->left[i]);
    marks_measure(marks);
}

void pass_rejections(const Analysis *analysis, int k, Domain *rejected) {
    for (int r = 0; r < analysis->posed->resources.count; r++) {
        const Verdicts *verdicts = analysis->passes.items[k].resources[r].filter;
        for (int i = 0; verdicts && i < verdicts->n; i++)
            domain_unite(&rejected[analysis->posed->resources.items[r].items[i]],
                         &verdicts->rejected[i]);
    }
}

// Adds to `open` the starts of `left` on which `verdicts`, which may be NULL, say nothing.
static void add_open(Domain *open, const Domain *left, const Verdicts *verdicts, int i) {
    Domain rest = domain_copy(left);
    if (verdicts) {
        domain_subtract(&rest, &verdicts->kept[i]);
        domain_subtract(&rest, &verdicts->rejected[i]);
    }
    domain_unite(open, &rest);
    domain_free(&rest);
}

static void mark_resource(Marks *marks, const IntList *tasks, const Judgement *judgement,
                          bool filtering) {
    for (int i = 0; i < tasks->count; i++) {
        const int task = tasks->items[i];
        if (filtering)
            add_open(&marks->open[task], &marks->left[task], judgement->filter, i);
        add_open(&marks->unsure[task], &marks->left[task], judgement->supports, i);
        if (judgement->supports)
            domain_unite(&marks->missed[task], &judgement->supports->rejected[i]);
    }
}

// No start can be both: what is undecided is not yet kept, and what is missed is not in doubt.
static void keep_apart(Marks *marks, int task) {
    domain_intersect(&marks->missed[task], &marks->left[task]);
    domain_subtract(&marks->missed[task], &marks->open[task]);
    domain_subtract(&marks->unsure[task], &marks->missed[task]);
    domain_subtract(&marks->unsure[task], &marks->open[task]);
}

Marks marks_of(const Analysis *analysis) {
    const Round *last = VEC_LAST(analysis->rounds);
    Marks marks = marks_new(&last->problem);
    marks.failed = last->outcome == ANSWER_NO;
    for (int k = 0; k < analysis->passes.count; k++)
        pass_rejections(analysis, k, marks.filtered);
    for (int i = 0; i < marks.n; i++) {
        domain_subtract(&marks.left[i], &marks.filtered[i]);
        if (last->outcome == ANSWER_UNDECIDED)
            domain_unite(&marks.open[i], &marks.left[i]);
    }
    for (int r = 0; analysis->passes.count && r < last->problem.resources.count; r++)
        mark_resource(&marks, &last->problem.resources.items[r],
                      &VEC_LAST(analysis->passes).resources[r],
                      filter_has(analysis->state.filter, FILTER_JUDGES));
    for (int i = 0; i < marks.n; i++)
        keep_apart(&marks, i);
    marks_count(&marks);
    return marks;
}

// The starts that would be holes if removed; none after a failure.
static Range interior(const Marks *marks, int task) {
    const Domain *left = &marks->left[task];
    return marks->failed || domain_is_empty(left) ? (Range){0, -1}
                                                  : (Range){domain_est(left), domain_lst(left)};
}

static Range overlap(Range a, Range b) {
    return (Range){time_max(a.first, b.first), time_min(a.last, b.last)};
}

static int64_t count_in(const Domain *domain, Range range) {
    return domain_count(domain, range.first, range.last);
}

void cell_census(const Analysis *analysis, const Marks *marks, int task, Range starts,
                 int64_t counts[CELL_STATES]) {
    const Range window =
        overlap(starts, state_starts(&analysis->state, task, analysis->horizon.value));
    const int64_t declared = time_max(0, window.last - window.first + 1);
    const int64_t posed = count_in(&analysis->posed->domains[task], starts);
    const int64_t filtered = count_in(&marks->filtered[task], starts);
    const int64_t left = count_in(&marks->left[task], starts);
    memset(counts, 0, CELL_STATES * sizeof *counts);
    counts[CELL_OUTSIDE] = starts.last - starts.first + 1 - declared;
    counts[CELL_BY_USER] = declared - posed;
    if (posed && state_decision(&analysis->state, DECISION_FIX, task, 0)) {
        counts[CELL_FIXED] = posed;
        return;
    }
    counts[CELL_HOLE] = count_in(&marks->filtered[task], overlap(starts, interior(marks, task)));
    counts[CELL_PRUNED] = filtered - counts[CELL_HOLE];
    counts[CELL_BY_RULE] = posed - filtered - left;
    if (marks->failed) {
        counts[CELL_FAILED] = left;
        return;
    }
    counts[CELL_MISSED] = count_in(&marks->missed[task], starts);
    counts[CELL_UNDECIDED] = count_in(&marks->open[task], starts);
    counts[CELL_POSSIBLE] = count_in(&marks->unsure[task], starts);
    counts[CELL_SUPPORTED] =
        left - counts[CELL_MISSED] - counts[CELL_UNDECIDED] - counts[CELL_POSSIBLE];
    assert(counts[CELL_SUPPORTED] >= 0);
}

CellState cell_state(const Analysis *analysis, const Marks *marks, int task, Time t) {
    int64_t counts[CELL_STATES];
    cell_census(analysis, marks, task, (Range){t, t}, counts);
    CellState state = CELL_STATES - 1;
    while (state > CELL_OUTSIDE && !counts[state])
        state--;
    return state;
}

Time marks_next_pruned(const Marks *marks, int task, Time from, int direction, bool holes_only) {
    const Range within =
        holes_only ? interior(marks, task) : (Range){-TIME_INFINITY, TIME_INFINITY};
    const Time found = direction > 0
                           ? domain_next(&marks->filtered[task], time_max(from, within.first))
                           : domain_previous(&marks->filtered[task], time_min(from, within.last));
    return found >= within.first && found <= within.last ? found : direction * TIME_INFINITY;
}
