// What became of each start, as the y grid shows it.
#include <assert.h>
#include <string.h>

#include "nooverlap/explore/marks.h"

const CellInfo *cell_info(CellState state) {
    static const CellInfo CELLS[CELL_LOOKS] = {
        [CELL_OUTSIDE] = {"outside", "outside", "outside the task's window"},
        [CELL_SUPPORTED] = {"supported", "supported",
                            "kept, and a schedule uses it, where there is one resource"},
        [CELL_POSSIBLE] = {"possible", "still possible",
                           "not removed, and not yet known to be used"},
        [CELL_MISSED] = {"missed", "kept, but no schedule uses it",
                         "missed: kept, though no schedule of its own resource uses it"},
        [CELL_UNDECIDED] = {"undecided", "undecided",
                            "undecided: the filter has not judged it, so it stays"},
        [CELL_PRUNED] = {"pruned", "pruned", "pruned by the filter"},
        [CELL_HOLE] = {"hole", "hole", "a hole: pruned, between two starts that stay"},
        [CELL_BY_RULE] = {"rule", "by a rule", "removed by a rule"},
        [CELL_BY_USER] = {"user", "by you", "removed by you"},
        [CELL_FIXED] = {"fixed", "fixed", "fixed by you"},
        [CELL_FAILED] = {"failed", "lost in the failure", "still there when something else failed"},
        [CELL_USED] = {"used", "in a whole schedule",
                       "kept, and a schedule of the whole instance uses it"},
        [CELL_LOCAL] = {"machine only", "fits its machine only",
                        "kept, and fits its own machine, but no whole schedule uses it"},
        [CELL_UNCHECKED] = {"not yet known", "fits its machine, more is not known",
                            "fits its own machine; whether a whole schedule uses it is not known"},
        [CELL_BY_ORDER] = {"precedence", "by a precedence", "removed by a precedence"},
    };
    return &CELLS[state];
}

const CellState CELL_LOOKS_IN_ORDER[] = {
    CELL_USED,     CELL_SUPPORTED, CELL_LOCAL,  CELL_UNCHECKED, CELL_POSSIBLE,
    CELL_MISSED,   CELL_UNDECIDED, CELL_PRUNED, CELL_HOLE,      CELL_BY_RULE,
    CELL_BY_ORDER, CELL_BY_USER,   CELL_FIXED,  CELL_FAILED,    CELL_OUTSIDE};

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
    const int64_t posed = count_in(&analysis_decided(analysis)->domains[task], starts);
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

static CellState last_counted(const int64_t *counts, CellState end) {
    CellState state = end - 1;
    while (state > CELL_OUTSIDE && !counts[state])
        state--;
    return state;
}

CellState cell_state(const Analysis *analysis, const Marks *marks, int task, Time t) {
    int64_t counts[CELL_STATES];
    cell_census(analysis, marks, task, (Range){t, t}, counts);
    return last_counted(counts, CELL_STATES);
}

// Of the starts that the marks show as removed by a rule, those that a precedence took.
static int64_t count_by_order(const Analysis *analysis, const Marks *marks, int task,
                              Range starts) {
    int64_t count = 0;
    for (int k = analysis->earlier ? -1 : 0; k < analysis->rounds.count; k++) {
        const Domain *by_order = (k < 0 ? analysis->earlier : analysis->rounds.items[k])->by_order;
        for (int at = 0; by_order && at < by_order[task].count; at++) {
            const Range taken = overlap(starts, by_order[task].items[at]);
            count += count_in(&analysis_decided(analysis)->domains[task], taken) -
                     count_in(&marks->left[task], taken) - count_in(&marks->filtered[task], taken);
        }
    }
    return count;
}

void cell_looks(const Analysis *analysis, const Marks *marks, int task, Range starts,
                int64_t counts[CELL_LOOKS]) {
    memset(counts, 0, CELL_LOOKS * sizeof *counts);
    cell_census(analysis, marks, task, starts, counts);
    if (counts[CELL_BY_RULE])
        counts[CELL_BY_RULE] -= counts[CELL_BY_ORDER] =
            count_by_order(analysis, marks, task, starts);
    if (!counts[CELL_SUPPORTED] || !marks->local)
        return;
    counts[CELL_LOCAL] = count_in(&marks->local[task], starts);
    counts[CELL_UNCHECKED] = count_in(&marks->unchecked[task], starts);
    counts[CELL_USED] = counts[CELL_SUPPORTED] - counts[CELL_LOCAL] - counts[CELL_UNCHECKED];
    counts[CELL_SUPPORTED] = 0;
}

CellState cell_look(const Analysis *analysis, const Marks *marks, int task, Time t) {
    int64_t counts[CELL_LOOKS];
    cell_looks(analysis, marks, task, (Range){t, t}, counts);
    return last_counted(counts, CELL_LOOKS);
}

Time marks_next_pruned(const Marks *marks, int task, Time from, int direction, bool holes_only) {
    const Range within =
        holes_only ? interior(marks, task) : (Range){-TIME_INFINITY, TIME_INFINITY};
    const Time found = direction > 0
                           ? domain_next(&marks->filtered[task], time_max(from, within.first))
                           : domain_previous(&marks->filtered[task], time_min(from, within.last));
    return found >= within.first && found <= within.last ? found : direction * TIME_INFINITY;
}
