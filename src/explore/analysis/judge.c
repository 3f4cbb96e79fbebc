#include "nooverlap/explore/judge.h"

#include <assert.h>

#include "nooverlap/lp/filter.h"
#include "nooverlap/search/supports.h"

static void clear_verdicts(void *verdicts) {
    verdicts_free(verdicts);
}

const Verdicts *verdicts_share(Verdicts verdicts) {
    Verdicts *shared = shared_new(sizeof *shared, clear_verdicts);
    *shared = verdicts;
    return shared;
}

static void clear_solution(void *solution) {
    m1_solution_free(solution);
}

const M1Solution *solution_share(M1Solution solution) {
    M1Solution *shared = shared_new(sizeof *shared, clear_solution);
    *shared = solution;
    return shared;
}

const Verdicts *judge_supports(const Unary *unary, int64_t effort, const Bench *bench) {
    const CacheKey key = {.kind = CACHED_SUPPORTS, .unary = unary, .effort = effort};
    const Verdicts *verdicts = cache_find(bench->cache, &key);
    if (verdicts)
        return verdicts;
    verdicts = verdicts_share(supports_find(unary, effort, bench->progress, bench->stop));
    if (!stop_requested(bench->stop))
        cache_store(bench->cache, &key, verdicts, 0);
    return verdicts;
}

static CacheKey key_of(CachedKind kind, const M1 *m1) {
    assert(!m1->forced); // a key has no place for the forced start
    return (CacheKey){kind, m1->unary, m1->cuts, m1->method, m1->integer, m1->effort, 0, NULL};
}

const Verdicts *judge_by_m1(const M1 *m1, const Verdicts *supports, const Bench *bench,
                            M1Status *status, Error *error) {
    CacheKey key = key_of(CACHED_FILTER, m1);
    if (m1->method == METHOD_FAST && !cuts_have_files(&m1->cuts))
        key.cuts.builtin = cuts_class(key.cuts.builtin);
    const Verdicts *verdicts = cache_find(bench->cache, &key);
    *status = M1_OPTIMAL;
    if (verdicts)
        return verdicts;
    Verdicts found = {0};
    *status = lp_filter(m1, supports, bench->progress, &found, error);
    verdicts = verdicts_share(found);
    if (*status == M1_OPTIMAL)
        cache_store(bench->cache, &key, verdicts, 0);
    return verdicts;
}

static int64_t point_bytes(const Point *point) {
    int64_t values = 0;
    for (int i = 0; point && i < point->n; i++)
        values += 2 * (point->lct[i] - point->est[i]);
    return values * (int64_t)sizeof(double);
}

const M1Solution *judge_solution(const M1 *m1, Cache *cache) {
    const CacheKey key = key_of(CACHED_SOLUTION, m1);
    const M1Solution *solution = cache_find(cache, &key);
    if (solution)
        return solution;
    solution = solution_share(m1_solve(m1));
    if (solution->status != M1_BROKEN && !stop_requested(m1->stop))
        cache_store(cache, &key, solution, point_bytes(solution->point));
    return solution;
}

// Looks the verdicts up or, when `found` is given, stores them.
static const Verdicts *cache_whole(const Problem *problem, Filter filter,
                                   const WholeOptions *options, Cache *cache,
                                   const Verdicts *found) {
    if (!cache)
        return NULL;
    int *no_indices = NEW(int, problem->n);
    const Unary all = {problem->n, no_indices, problem->p, problem->domains, problem->precedences};
    const RuleSet rules = filter_has(filter, FILTER_IS_COMPLETE) ? 0 : options->rules;
    const CacheKey key = {CACHED_FILTER, &all, .effort = options->effort,
                          .settings = (int64_t)rules * FILTER_KINDS + filter, .whole = problem};
    if (found)
        cache_store(cache, &key, found, 0);
    else
        found = cache_find(cache, &key);
    free(no_indices);
    return found;
}

const Verdicts *judged_whole(const Problem *problem, Filter filter, WholeOptions options,
                             Cache *cache) {
    return cache_whole(problem, filter, &options, cache, NULL);
}

#define WHOLE_ROW(id, name, title, traits, judge, whole, summary) [FILTER_##id] = (whole),

const Verdicts *judge_whole(const Problem *problem, Filter filter, WholeOptions options,
                            const Bench *bench) {
    static Verdicts (*const FILTERS[])(const Problem *,
                                       const WholeOptions *) = {FILTER_TABLE(WHOLE_ROW)};
    const Verdicts *verdicts = judged_whole(problem, filter, options, bench->cache);
    if (verdicts)
        return verdicts;
    options.progress = bench->progress;
    options.stop = bench->stop;
    verdicts = verdicts_share(FILTERS[filter](problem, &options));
    if (!stop_requested(bench->stop))
        cache_whole(problem, filter, &options, bench->cache, verdicts);
    return verdicts;
}

static void clear_problem(void *problem) {
    problem_free(problem);
}

const Problem *problem_share(Problem problem) {
    Problem *shared = shared_new(sizeof *shared, clear_problem);
    *shared = problem;
    return shared;
}
