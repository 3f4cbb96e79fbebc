// Builds chains of tasks that cover a target length of time, and bisects on the target.
#include "lp/solve/cover.h"

#include <string.h>

typedef struct {
    const Unary *unary;
    Matching matching; // the chain is pinned; the other tasks are wherever they fit
    CoverBound *bound;
    Time total;    // the sum of the durations
    Time *best;    // the starts of the best solution
    Time lower, z; // the lower bound, and the z of `best`
} CoverSearch;

static void keep_if_better(CoverSearch *search) {
    const Unary *unary = search->unary;
    const Time *starts = search->matching.starts;
    Range *runs = NEW(Range, unary->n);
    for (int i = 0; i < unary->n; i++)
        runs[i] = (Range){starts[i], starts[i] + unary->p[i] - 1};
    ranges_sort(runs, unary->n);
    Time z = search->total, reached = -TIME_INFINITY;
    for (int k = 0; k < unary->n; k++) {
        z -= time_max(0, runs[k].last - time_max(reached, runs[k].first - 1));
        reached = time_max(reached, runs[k].last);
    }
    free(runs);
    if (z < search->z) {
        search->z = z;
        memcpy(search->best, starts, (size_t)unary->n * sizeof(Time));
    }
}

static Answer chain(CoverSearch *search, Time from, Time need);

// Tries the starts of task i outwards from `from`, backward or forward. Each is no better than the
// one before, unless that one is needed by another task: so n of them are enough.
static Answer chain_task(CoverSearch *search, int i, Time from, Time need, bool backward) {
    const Domain *domain = &search->unary->domains[i];
    bool *pinned = &search->matching.pinned[i];
    Time t = backward ? from + 1 : from;
    for (int tries = 0; tries < search->unary->n; tries++) {
        t = backward ? domain_previous(domain, t - 1) : domain_next(domain, t + 1);
        const Time end = t + search->unary->p[i], rest = need - (end - time_max(t, from));
        if (t == TIME_INFINITY || end <= from)
            break;
        *pinned = true;
        Answer answer = cover_bound_reaches(search->bound, end, rest);
        *pinned = false;
        if (answer != ANSWER_YES)
            return answer;
        answer = matching_pin(&search->matching, i, t) ? chain(search, end, rest) : ANSWER_NO;
        *pinned = false;
        if (answer != ANSWER_NO)
            return answer;
    }
    return ANSWER_NO;
}

// Whether the tasks outside the chain can cover `need` more steps from `from` on.
static Answer chain(CoverSearch *search, Time from, Time need) {
    if (need <= 0) {
        keep_if_better(search);
        return ANSWER_YES;
    }
    const int n = search->unary->n, *order = cover_bound_order(search->bound);
    Answer answer = ANSWER_NO;
    for (int k = 0; k < 2 * n && answer == ANSWER_NO; k++)
        if (!search->matching.pinned[order[k % n]])
            answer = chain_task(search, order[k % n], from, need, k < n);
    return answer;
}

// Asks first for the lower bound itself, which is often the answer. A target that uses up half of
// the effort that is left is given up for easier ones, which still improve the best.
static void bisect(CoverSearch *search, int64_t effort) {
    const Time origin = search->matching.origin;
    Time hardest_open = search->lower, target = search->lower;
    while (hardest_open < search->z) {
        const int64_t allowed = target + 1 < search->z ? effort / 2 : effort;
        cover_bound_allow(search->bound, allowed);
        const Answer answer = chain(search, origin, search->total - target);
        effort += cover_bound_allow(search->bound, 0) - allowed;
        if (answer == ANSWER_NO)
            search->lower = target + 1;
        if (answer != ANSWER_YES)
            hardest_open = target + 1;
        target = hardest_open + (search->z - 1 - hardest_open) / 2;
    }
}

static Time total_duration(const Unary *unary) {
    Time total = 0;
    for (int i = 0; i < unary->n; i++)
        total += unary->p[i];
    return total;
}

Time cover_least_overlap(const M1 *m1, const Unary *fixed) {
    bool *placed = NEW(bool, fixed->n);
    CoverBound *bound = cover_bound_new(m1, fixed, placed);
    const Time covered = cover_bound_preemptive(bound, unary_extent(fixed).first);
    cover_bound_free(bound);
    free(placed);
    return total_duration(fixed) - covered;
}

M1Solution cover_solve(const M1 *m1, const Unary *fixed, Time lower) {
    CoverSearch search = {.unary = fixed,
                          .total = total_duration(fixed),
                          .best = NEW(Time, fixed->n),
                          .lower = time_max(lower, cover_least_overlap(m1, fixed)),
                          .z = TIME_INFINITY};
    M1Solution solution = {.status = M1_INFEASIBLE};
    if (matching_start(&search.matching, fixed)) {
        search.bound = cover_bound_new(m1, fixed, search.matching.pinned);
        keep_if_better(&search);
        bisect(&search, m1_effort(m1));
        solution = (M1Solution){.status = search.lower < search.z ? M1_UNDECIDED : M1_OPTIMAL,
                                .point = point_of_schedule(m1->unary, search.best),
                                .z = (double)search.z,
                                .lower = (double)search.lower};
        cover_bound_free(search.bound);
    }
    matching_free(&search.matching);
    free(search.best);
    return solution;
}
