// With cut 11 each task runs for its duration within its window, so with z = 0 the tasks whose
// windows lie in [from, to) fit in what the forced task leaves of it, pre-emption allowed.
#include "lp/filter/argument_kinds.h"

typedef struct {
    int task;
    Time est, lct, p;
} TaskWindow;

typedef struct {
    const M1 *m1;
    int count;
    TaskWindow *by_lct, *by_p; // by_p is NULL when any overload will do
    Range best;                // from and to
    int fewest;                // of the tasks that overload it; above `count` until there is one
} Overloads;

static TaskWindow job_of(const M1 *m1, int j, bool shrink) {
    const Unary *unary = m1->unary;
    const Time p = unary->p[j], end = m1->start + unary->p[m1->task];
    TaskWindow job = {j, unary_est(unary, j), unary_lct(unary, j), p};
    if (shrink && unary_ect(unary, j) > m1->start)
        job.est = domain_next(&unary->domains[j], end);
    else if (shrink && unary_lst(unary, j) < end)
        job.lct = domain_previous(&unary->domains[j], m1->start - p) + p;
    return job;
}

static int by_lct(const void *left, const void *right) {
    const TaskWindow *a = left, *b = right;
    return a->lct != b->lct ? (a->lct > b->lct) - (a->lct < b->lct) : a->task - b->task;
}

static int longest_first(const void *left, const void *right) {
    const TaskWindow *a = left, *b = right;
    return a->p != b->p ? (a->p < b->p) - (a->p > b->p) : a->task - b->task;
}

static int by_task(const void *left, const void *right) {
    return ((const ArgumentTask *)left)->task - ((const ArgumentTask *)right)->task;
}

static Time available(const M1 *m1, Time from, Time to) {
    const Time end = m1->start + m1->unary->p[m1->task];
    return to - from - time_max(0, time_min(to, end) - time_max(from, m1->start));
}

// Counts the longest tasks of an overloaded window until they overload it, and may list them.
static int take_longest(const Overloads *overloads, Time from, Time to, Argument *argument) {
    const Unary *unary = overloads->m1->unary;
    int count = 0;
    Time room = available(overloads->m1, from, to);
    for (const TaskWindow *job = overloads->by_p; room >= 0; job++) {
        if (job->est < from || job->lct > to)
            continue;
        room -= job->p;
        count++;
        if (!argument)
            continue;
        const bool shrunk =
            job->est != unary_est(unary, job->task) || job->lct != unary_lct(unary, job->task);
        VEC_PUSH(argument->tasks, (ArgumentTask){job->task, job->est, job->lct, shrunk, 0});
        argument->needed += job->p;
    }
    return count;
}

// Of the windows that need equally few tasks, the narrowest is the span of those tasks.
static void try_windows_from(Overloads *overloads, Time from) {
    Time work = 0, overloaded = -TIME_INFINITY; // the end of the last window that was
    for (const TaskWindow *job = overloads->by_lct; job < overloads->by_lct + overloads->count;
         job++) {
        if (job->est < from)
            continue;
        work += job->p;
        if (job->lct == overloaded || work <= available(overloads->m1, from, job->lct))
            continue;
        overloaded = job->lct;
        const int count = overloads->by_p ? take_longest(overloads, from, job->lct, NULL) : 0;
        const Range best = overloads->best;
        if (count < overloads->fewest ||
            (count == overloads->fewest && job->lct - from < best.last - best.first)) {
            overloads->fewest = count;
            overloads->best = (Range){from, job->lct};
        }
    }
}

static void describe(const Overloads *overloads, Argument *argument) {
    const Time from = overloads->best.first, to = overloads->best.last;
    *argument = (Argument){.kind = ARGUMENT_OVERLOAD,
                           .from = from,
                           .to = to,
                           .available = available(overloads->m1, from, to)};
    take_longest(overloads, from, to, argument);
    if (argument->tasks.count > 1)
        qsort(argument->tasks.items, argument->tasks.count, sizeof(ArgumentTask), by_task);
}

bool overload_find(const M1 *m1, bool shrink, Argument *argument) {
    const int n = m1->unary->n;
    Overloads overloads = {.m1 = m1, .by_lct = NEW(TaskWindow, n), .fewest = n + 1};
    Domain ests = {0};
    for (int j = 0; j < n; j++) {
        if (j == m1->task)
            continue;
        const TaskWindow job = overloads.by_lct[overloads.count++] = job_of(m1, j, shrink);
        domain_add(&ests, job.est, job.est);
    }
    qsort(overloads.by_lct, overloads.count, sizeof(TaskWindow), by_lct);
    if (argument) {
        overloads.by_p = CLONE(overloads.by_lct, overloads.count);
        qsort(overloads.by_p, overloads.count, sizeof(TaskWindow), longest_first);
    }
    VEC_EACH (const Range, range, ests)
        for (Time from = range->first; from <= range->last && overloads.fewest > 0; from++)
            if (!argument || !stop_requested(m1->stop))
                try_windows_from(&overloads, from);
    const bool found = overloads.fewest <= n;
    if (found && argument)
        describe(&overloads, argument);
    domain_free(&ests);
    free(overloads.by_lct);
    free(overloads.by_p);
    return found;
}
