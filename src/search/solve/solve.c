// The plan: a dispatched schedule, the rules' destructive bound, then rounds of growing length in
// which tabu search lowers the makespan and branch and bound closes the gap from both ends.
#include "nooverlap/search/solve.h"

#include "search/solve/branch.h"
#include "search/solve/tabu.h"

enum {
    FIRST_ROUND_PER_TASK = 100, // steps
    // Each part's share of a round. That of tabu search doubles when it gains, and halves when not.
    SHARE_BELOW = 1,
    SHARE_ABOVE = 4,
    SHARE_TABU_LEAST = 1,
    SHARE_TABU_MOST = 16,
    // Branch and bound resumes from round to round, but restarts at times to revise its first
    // decisions.
    ROUNDS_BETWEEN_RESTARTS = 6,
};

// Allows the engine this many more steps, within the effort. False when the search is over.
static bool allow(Solver *solver, int64_t steps) {
    Engine *engine = &solver->engine;
    const int64_t most = steps_of_effort(solver->options->effort);
    engine_allow(engine, steps < most - engine->work ? engine->work + steps : most);
    return !solver_is_done(solver) && engine->status == ANSWER_YES;
}

// False when the stop or the effort came first, or when there is no schedule.
static bool propagate_root(Solver *solver) {
    Engine *engine = &solver->engine;
    solver->result.nodes = 1;
    if (allow(solver, INT64_MAX))
        solver_cap(solver, solver->horizon);
    const Answer answer = engine_propagate(engine);
    const Time least = problem_makespan(solver->problem, engine->sides[FORWARD].est);
    solver_refuted(solver,
                   answer == ANSWER_NO ? solver->horizon : time_min(least - 1, solver->horizon));
    return answer == ANSWER_YES;
}

// Raises the bound to the least horizon at which the rules alone do not fail.
static void bisect_bound(Solver *solver) {
    Engine *engine = &solver->engine;
    const Checkpoint root = engine_checkpoint(engine);
    for (Time high = solver->horizon; solver->result.bound <= high;) {
        const Time middle = solver->result.bound + (high - solver->result.bound) / 2;
        const Checkpoint looser = engine_checkpoint(engine);
        solver_cap(solver, middle);
        const Answer answer = engine_propagate(engine);
        if (answer == ANSWER_UNDECIDED)
            break;
        if (answer == ANSWER_YES) {
            high = middle - 1;
        } else {
            solver_refuted(solver, middle);
            engine_undo(engine, looser);
        }
    }
    engine_undo(engine, root);
}

// Refutes horizons just above the bound, in strides that double while that works.
static void raise_bound(Brancher *brancher, Time *stride) {
    const Solver *solver = brancher->solver;
    for (; !solver_is_done(solver); *stride *= 2) {
        brancher_restart(brancher);
        if (!brancher_run(brancher, solver->result.bound + *stride - 1))
            break;
    }
    *stride = time_max(1, *stride / 2);
}

static void run_rounds(Solver *solver, Tabu *tabu) {
    Chooser chooser = chooser_new(solver->problem->n);
    Brancher below = brancher_new(solver, &chooser), above = brancher_new(solver, &chooser);
    int64_t share = (int64_t)FIRST_ROUND_PER_TASK * solver->problem->n;
    int tabu_shares = SHARE_ABOVE;
    Time stride = 1;
    for (int round = 0; allow(solver, tabu_shares * share); round++, share += share / 2) {
        const Time horizon = solver->horizon;
        tabu_run(tabu);
        tabu_shares = int_clamp(solver->horizon < horizon ? 2 * tabu_shares : tabu_shares / 2,
                                SHARE_TABU_LEAST, SHARE_TABU_MOST);
        if (allow(solver, SHARE_BELOW * share))
            raise_bound(&below, &stride);
        if (solver->horizon < horizon || round % ROUNDS_BETWEEN_RESTARTS == 0)
            brancher_restart(&above);
        if (allow(solver, SHARE_ABOVE * share))
            brancher_run(&above, solver->horizon);
    }
    brancher_free(&below);
    brancher_free(&above);
    chooser_free(&chooser);
}

static void search(Solver *solver) {
    const bool settled = propagate_root(solver);
    if (solver_is_done(solver) || stop_requested(solver->options->stop))
        return;
    Tabu tabu = tabu_new(solver); // a first schedule is worth having, however small the effort
    if (settled && allow(solver, INT64_MAX)) {
        bisect_bound(solver);
        run_rounds(solver, &tabu);
    }
    tabu_free(&tabu);
}

SolveResult solve(const Problem *problem, const SolveOptions *options) {
    if (!problem->n)
        return (SolveResult){.status = SOLVE_OPTIMAL, .starts = NEW(Time, 0)};
    if (problem_has_empty_domain(problem))
        return (SolveResult){.status = SOLVE_INFEASIBLE};
    Solver solver = solver_new(problem, options);
    search(&solver);
    engine_free(&solver.engine);
    return solver.result;
}

void solve_result_free(SolveResult *result) {
    free(result->starts);
    result->starts = NULL;
}
