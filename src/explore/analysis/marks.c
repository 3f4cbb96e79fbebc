#include "nooverlap/explore/marks.h"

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
    Domain *const arrays[] = {marks->left,   marks->filtered, marks->open,     marks->missed,
                              marks->unsure, marks->local,    marks->unchecked};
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
    for (int index = 0; index < scope_count(analysis); index++) {
        const FilterScope scope = pass_scope(analysis, k, index);
        for (int i = 0; scope.verdicts && i < scope.n; i++)
            domain_unite(&rejected[scope_task(&scope, i)], &scope.verdicts->rejected[i]);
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

static void mark_supports(Marks *marks, const IntList *tasks, const Verdicts *supports) {
    for (int i = 0; i < tasks->count; i++) {
        const int task = tasks->items[i];
        add_open(&marks->unsure[task], &marks->left[task], supports, i);
        if (supports)
            domain_unite(&marks->missed[task], &supports->rejected[i]);
    }
}

static void mark_last_pass(Marks *marks, const Analysis *analysis) {
    const int last = analysis->passes.count - 1;
    for (int r = 0; r < analysis->posed->resources.count; r++)
        mark_supports(marks, &analysis->posed->resources.items[r],
                      analysis->passes.items[last].resources[r].supports);
    for (int index = 0;
         filter_has(analysis->state.filter, FILTER_JUDGES) && index < scope_count(analysis);
         index++) {
        const FilterScope scope = pass_scope(analysis, last, index);
        for (int i = 0; i < scope.n; i++)
            add_open(&marks->open[scope_task(&scope, i)], &marks->left[scope_task(&scope, i)],
                     scope.verdicts, i);
    }
}

// Parts the supported starts by what `whole`, which may be NULL, says of them.
static void mark_whole(Marks *marks, const Verdicts *whole) {
    marks->local = NEW(Domain, marks->n);
    marks->unchecked = NEW(Domain, marks->n);
    for (int i = 0; i < marks->n; i++) {
        if (whole)
            domain_subtract(&marks->unsure[i], &whole->kept[i]);
        Domain supported = domain_difference(&marks->left[i], &marks->unsure[i]);
        domain_subtract(&supported, &marks->missed[i]);
        domain_subtract(&supported, &marks->open[i]);
        add_open(&marks->unchecked[i], &supported, whole, i);
        if (whole)
            domain_intersect(&supported, &whole->rejected[i]);
        else
            domain_free(&supported);
        marks->local[i] = supported;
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
    if (analysis->passes.count)
        mark_last_pass(&marks, analysis);
    for (int i = 0; i < marks.n; i++)
        keep_apart(&marks, i);
    if (analysis->seeks_whole)
        mark_whole(&marks, analysis->whole);
    marks_count(&marks);
    return marks;
}

// The starts of a task that are left, and not proved to be in no schedule. The caller frees them.
static Domain maybe_used(const Analysis *analysis, int task) {
    Domain starts = domain_difference(&analysis->marks.left[task], &analysis->marks.missed[task]);
    if (analysis->whole)
        domain_subtract(&starts, &analysis->whole->rejected[task]);
    return starts;
}

UsedCount count_used(const Analysis *analysis) {
    UsedCount count = {0};
    for (int i = 0; i < analysis->marks.n && !analysis->failure; i++) {
        Domain unknown = maybe_used(analysis, i);
        if (analysis->whole) {
            count_add(&count.used, domain_size(&analysis->whole->kept[i]));
            domain_subtract(&unknown, &analysis->whole->kept[i]);
        }
        count_add(&count.unknown, domain_size(&unknown));
        domain_free(&unknown);
    }
    return count;
}

bool analysis_has_no_schedule(const Analysis *analysis) {
    bool none = false;
    for (int i = 0; i < analysis->marks.n && !none; i++) {
        Domain starts = maybe_used(analysis, i);
        none = domain_is_empty(&starts);
        domain_free(&starts);
    }
    return (none || analysis->failure) && analysis_is_sound(analysis);
}
