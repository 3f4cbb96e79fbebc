#include "nooverlap/explore/horizon.h"

#include "nooverlap/model/shared.h"
#include "nooverlap/search/solve.h"

#define SEARCH_EFFORT INT64_C(3000000)
#define SEARCH_SHARE 0.5 // of a time limit

const char *horizon_caveat(HorizonBasis basis) {
    static const char *const CAVEATS[] = {
        [HORIZON_GIVEN] = "",
        [HORIZON_PROVED] = "",
        [HORIZON_BEST_FOUND] = "best found, not proved optimal",
        [HORIZON_NO_SCHEDULE] = "no optimum: there is no schedule",
        [HORIZON_NONE_FOUND] = "no schedule found, not proved optimal",
    };
    return CAVEATS[basis];
}

// A horizon that every schedule worth having fits in: the latest est, plus all the work.
static Time loose_horizon(const Problem *problem) {
    Time release = problem->n ? -TIME_INFINITY : 0, work = 0;
    for (int i = 0; i < problem->n; i++) {
        const Domain *domain = &problem->domains[i];
        // With holes, a task may have to wait for its last range.
        release = time_max(release, domain->count ? VEC_LAST(*domain).first : 0);
        work += problem->p[i];
    }
    return release + work;
}

// NO_DEADLINE unless every task has an lct.
static Time latest_lct(const State *state) {
    Time latest = state->instance->tasks.count ? -TIME_INFINITY : 0;
    for (int i = 0; i < state->instance->tasks.count; i++)
        latest = time_max(latest, state_task(state, i).lct);
    return latest;
}

// Without a makespan, the windows bind no task either. This is no part of what is cached: the key
// has the domains, and an empty one hides its task's lct.
static ResolvedHorizon or_latest_lct(ResolvedHorizon horizon, const State *state) {
    if (!horizon_is_makespan(horizon) && latest_lct(state) < NO_DEADLINE)
        horizon.value = latest_lct(state);
    return horizon;
}

static ResolvedHorizon search(const Problem *problem, const Stop *stop) {
    const Stop share = stop_share(stop, SEARCH_SHARE);
    const SolveOptions options = {.rules = RULES_ALL, .effort = SEARCH_EFFORT, .stop = &share};
    SolveResult result = solve(problem, &options);
    ResolvedHorizon horizon = {result.makespan, HORIZON_PROVED};
    if (result.status == SOLVE_FEASIBLE)
        horizon.basis = HORIZON_BEST_FOUND;
    if (!result.starts) {
        horizon.value = loose_horizon(problem);
        horizon.basis =
            result.status == SOLVE_INFEASIBLE ? HORIZON_NO_SCHEDULE : HORIZON_NONE_FOUND;
    }
    solve_result_free(&result);
    return horizon;
}

static ResolvedHorizon optimum(const State *state, Cache *cache, const Stop *stop) {
    State undecided = state_undecided(state);
    Problem problem = state_problem(&undecided, TIME_INFINITY);
    int *no_indices = NEW(int, problem.n);
    const Unary all = {problem.n, no_indices, problem.p, problem.domains, problem.precedences};
    const CacheKey key = {.kind = CACHED_HORIZON, .unary = &all, .whole = &problem};
    const ResolvedHorizon *found = cache_find(cache, &key);
    if (!found) {
        ResolvedHorizon *fresh = shared_new(sizeof *fresh, NULL);
        *fresh = search(&problem, stop);
        if (!stop_requested(stop)) // even if its share ran out, so that later stages agree on it
            cache_store(cache, &key, fresh, 0);
        found = fresh;
    }
    const ResolvedHorizon horizon = or_latest_lct(*found, state);
    shared_release(found);
    free(no_indices);
    problem_free(&problem);
    state_free(&undecided);
    return horizon;
}

ResolvedHorizon horizon_least_makespan(const State *state, Cache *cache, const Stop *stop) {
    if (!state_has_decisions(state))
        return optimum(state, cache, stop);
    Problem problem = state_problem(state, TIME_INFINITY);
    const ResolvedHorizon horizon = or_latest_lct(search(&problem, stop), state);
    problem_free(&problem);
    return horizon;
}

bool horizon_is_at_hand(const State *state, Time *horizon) {
    *horizon = state->horizon.kind == HORIZON_NUMBER ? state->horizon.value : latest_lct(state);
    return state->horizon.kind != HORIZON_OPT && *horizon < NO_DEADLINE;
}

ResolvedHorizon horizon_resolve(const State *state, Cache *cache, const Stop *stop) {
    Time given = 0;
    return horizon_is_at_hand(state, &given) ? (ResolvedHorizon){given, HORIZON_GIVEN}
                                             : optimum(state, cache, stop);
}
