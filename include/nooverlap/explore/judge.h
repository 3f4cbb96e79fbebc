// The solvers' work on one resource, through the cache. Results are shared; the caller releases
// them. What a stop cut short is never cached.
#pragma once

#include "nooverlap/explore/analysis.h"
#include "nooverlap/explore/filter_table.h"
#include "nooverlap/search/whole.h"

typedef struct {
    Cache *cache;
    const Stop *stop;
    const Progress *progress; // may be NULL
} Bench;

const Verdicts *judge_supports(const Unary *unary, int64_t effort, const Bench *bench);
// The lp or milp filter. Sets `status`, and `error` with M1_REFUSED or M1_BROKEN.
const Verdicts *judge_by_m1(const M1 *m1, const Verdicts *supports, const Bench *bench,
                            M1Status *status, Error *error);
const M1Solution *judge_solution(const M1 *m1, Cache *cache);

const Problem *problem_share(Problem problem);
const Verdicts *verdicts_share(Verdicts verdicts);
const M1Solution *solution_share(M1Solution solution);

// A filter of the whole instance, with the rules, the effort and the threads of `options`.
const Verdicts *judge_whole(const Problem *problem, Filter filter, WholeOptions options,
                            const Bench *bench);
// The same only if the cache has it, and else NULL.
const Verdicts *judged_whole(const Problem *problem, Filter filter, WholeOptions options,
                             Cache *cache);
