#include "search/solve/solver.h"

#include <assert.h>

// If there is a schedule, one ends by then: past the last gap of any domain, nothing need wait.
static Time safe_horizon(const Problem *problem) {
    Time last_release = -TIME_INFINITY, total = 0;
    for (int i = 0; i < problem->n; i++) {
        last_release = time_max(last_release, VEC_LAST(problem->domains[i]).first);
        total += problem->p[i];
    }
    return last_release + total;
}

Solver solver_new(const Problem *problem, const SolveOptions *options) {
    return (Solver){.problem = problem,
                    .options = options,
                    .engine = engine_new(problem, options->rules, NULL, options->stop),
                    .result = {.bound = -TIME_INFINITY},
                    .horizon = safe_horizon(problem)};
}

static void report(Solver *solver) {
    SolveResult *result = &solver->result;
    if (solver_is_done(solver))
        result->status = result->starts ? SOLVE_OPTIMAL : SOLVE_INFEASIBLE;
    else
        result->status = result->starts ? SOLVE_FEASIBLE : SOLVE_UNKNOWN;
    if (solver->options->improved)
        solver->options->improved(solver->options->context, result);
}

void solver_found(Solver *solver, const Time *starts) {
    const Problem *problem = solver->problem;
    SolveResult *result = &solver->result;
    if (!problem_accepts(problem, starts)) // no assertion, so that every build checks
        fatal("the search made a schedule that breaks a constraint, which is a bug");
    free(result->starts);
    result->starts = CLONE(starts, problem->n);
    result->makespan = problem_makespan(problem, starts);
    assert(result->bound <= result->makespan && result->makespan <= solver->horizon);
    solver->horizon = result->makespan - 1;
    if (solver->takes_any)
        result->bound = result->makespan;
    solver->engine.work += 8 * (int64_t)problem->n;
    report(solver);
}

void solver_refuted(Solver *solver, Time horizon) {
    if (horizon < solver->result.bound)
        return;
    solver->result.bound = horizon + 1;
    report(solver);
}

void solver_cap(Solver *solver, Time horizon) {
    for (int i = 0; i < solver->problem->n && solver->engine.status == ANSWER_YES; i++)
        engine_raise(&solver->engine, MIRRORED, i, -horizon);
    solver->engine.work += solver->problem->n;
}
