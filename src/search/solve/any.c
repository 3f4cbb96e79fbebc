// Branch and bound, which can refute, takes turns with tabu search, which is quicker to find.
#include "search/solve/any.h"

#include <string.h>

#include "nooverlap/search/whole.h"
#include "search/solve/branch.h"
#include "search/solve/tabu.h"

// In steps. Branch and bound gets so many turns for each of tabu search.
enum { FIRST_TURN_PER_TASK = 100, SET_UP_PER_TASK = 30, BRANCHING_TURNS = 6 };

// Edge finding does the work of overload checking, and the precedence graph costs more than it
// saves.
#define SEARCH_RULES \
    (RULE_BIT(RULE_DETECTABLE) | RULE_BIT(RULE_NOT_FIRST_NOT_LAST) | RULE_BIT(RULE_EDGE_FINDING))

static bool allow(Solver *solver, const AnySearch *search, int64_t steps) {
    Engine *engine = &solver->engine;
    engine_allow(engine, engine->work + time_min(steps, search->limit - engine->work));
    return !solver_is_done(solver) && engine->status == ANSWER_YES;
}

// The guide, moved into the windows that the rules leave. The caller frees it.
static Time *fitted_guide(const Engine *engine, const Time *guide) {
    Time *fitted = NEW(Time, engine->problem->n);
    for (int i = 0; i < engine->problem->n; i++)
        fitted[i] =
            time_clamp(guide[i], engine_est(engine, FORWARD, i), engine_lst(engine, FORWARD, i));
    return fitted;
}

static void take_turns(Solver *solver, const AnySearch *search) {
    Time *guide = search->guide ? fitted_guide(&solver->engine, search->guide) : NULL;
    solver->guide = guide;
    Tabu tabu = tabu_new(solver);
    Brancher brancher = brancher_new(solver, search->chooser);
    if (guide && !solver_is_done(solver))
        tabu_start_from(&tabu, guide);
    int64_t turn = (int64_t)FIRST_TURN_PER_TASK * solver->problem->n;
    for (; allow(solver, search, turn); turn += turn / 2) {
        tabu_run(&tabu);

        if (allow(solver, search, BRANCHING_TURNS * turn))
            brancher_run(&brancher, solver->horizon);
    }
    brancher_free(&brancher);
    tabu_free(&tabu);
    free(guide);
}

Answer solve_any(const Problem *problem, AnySearch *search, Time *starts) {
    search->steps = 0;
    if (!problem->n || problem_has_empty_domain(problem))
        return problem->n ? ANSWER_NO : ANSWER_YES;
    const SolveOptions options = {.rules = SEARCH_RULES, .stop = search->stop};
    Solver solver = solver_new(problem, &options);
    solver.takes_any = true;
    solver.random = (Random){random_next(search->random)};
    solver.engine.work += (int64_t)SET_UP_PER_TASK * problem->n;

    if (allow(&solver, search, INT64_MAX))
        solver_cap(&solver, solver.horizon);
    Answer answer = engine_propagate(&solver.engine);
    if (answer == ANSWER_YES) {
        take_turns(&solver, search);
        answer = solver.result.starts      ? ANSWER_YES
                 : solver_is_done(&solver) ? ANSWER_NO
                                           : ANSWER_UNDECIDED;
    }
    if (answer == ANSWER_YES)
        memcpy(starts, solver.result.starts, (size_t)problem->n * sizeof *starts);
    search->steps = solver.engine.work;
    solve_result_free(&solver.result);
    engine_free(&solver.engine);
    return answer;
}

Answer schedule_find(const Problem *problem, ScheduleSearch *search, Time *starts) {
    Chooser chooser = chooser_new(problem->n);
    AnySearch any = {search->guide, &chooser, &(Random){0}, steps_of_effort(search->effort),
                     .stop = search->stop};
    const Answer answer = solve_any(problem, &any, starts);
    search->spent += any.steps / STEPS_PER_MICROSECOND;
    chooser_free(&chooser);
    return answer;
}

Answer rules_hold_within(const Problem *problem, RuleSet rules, ScheduleSearch *search) {
    if (!problem->n || problem_has_empty_domain(problem))
        return problem->n ? ANSWER_NO : ANSWER_YES;
    Engine engine = engine_new(problem, rules, NULL, search->stop);
    if (engine.status == ANSWER_YES)
        engine_allow(&engine, steps_of_effort(search->effort));
    const Answer answer = engine_propagate(&engine);
    search->spent += (engine.work + (int64_t)SET_UP_PER_TASK * problem->n) / STEPS_PER_MICROSECOND;
    engine_free(&engine);
    return answer;
}
