// A pipeline that fails at one horizon fails at every earlier one, so the bound is found by
// halving. Only a run of the state's own pipeline refutes a horizon; cheaper proofs can clear one.
#include "nooverlap/explore/bound.h"

#include "nooverlap/explore/table.h"
#include "nooverlap/rules/engine.h"
#include "nooverlap/search/solve.h"

#include <math.h>

#define EFFORT_OPTIMUM INT64_C(30000000)
#define MOST_SCHEDULE_EFFORT INT64_C(3000000)
enum { MOST_TASKS_FOR_EXACT = 20 }; // on a resource: up to here it is quicker than the LP

// No later horizon helps: by then the tasks with no deadline fit one by one after all the others.
static Time last_useful_horizon(const State *state) {
    Problem problem = state_problem(state, TIME_INFINITY);
    Time latest = -TIME_INFINITY, free_work = 0;
    for (int i = 0; i < problem.n; i++) {
        const Range last = problem.domains[i].count ? VEC_LAST(problem.domains[i]) : (Range){0};
        const bool is_free = last.last + problem.p[i] == TIME_INFINITY;
        latest = time_max(latest, is_free ? last.first : last.last + problem.p[i]);
        free_work += is_free ? problem.p[i] : 0;
    }
    problem_free(&problem);
    return latest + free_work;
}

static Time latest_ect(const Problem *problem) {
    Time latest = -TIME_INFINITY;
    for (int i = 0; i < problem->n; i++)
        latest = time_max(latest, domain_est(&problem->domains[i]) + problem->p[i]);
    return latest;
}

// A horizon that holds stays in the engine, so that the next, which is earlier, starts from it.
static Answer lower_horizon(Engine *engine, Time horizon) {
    const Checkpoint looser = engine_checkpoint(engine);
    for (int i = 0; i < engine->problem->n && engine_raise(engine, MIRRORED, i, -horizon); i++)
        continue;
    const Answer answer = engine_propagate(engine);
    if (answer != ANSWER_YES)
        engine_undo(engine, looser);
    return answer;
}

static DestructiveBound bound_by_rules(const Problem *problem, RuleSet rules, Time ceiling,
                                       const Stop *stop) {
    if (problem_has_empty_domain(problem))
        return (DestructiveBound){BOUND_NONE, ceiling + 1, TIME_INFINITY};
    DestructiveBound bound = {BOUND_AT_LEAST, latest_ect(problem), TIME_INFINITY};
    Engine engine = engine_new(problem, rules, NULL, stop);
    Answer answer = engine_propagate(&engine);
    if (answer == ANSWER_NO)
        bound.value = ceiling + 1;
    if (answer == ANSWER_YES)
        bound.at_most = ceiling;
    while (answer != ANSWER_UNDECIDED && bound.value < time_min(bound.at_most, ceiling)) {
        const Time middle = bound.value + (bound.at_most - bound.value) / 2;
        answer = lower_horizon(&engine, middle);
        if (answer == ANSWER_YES)
            bound.at_most = middle;
        if (answer == ANSWER_NO)
            bound.value = middle + 1;
    }
    engine_free(&engine);
    return bound;
}

// The makespan of a schedule that a short search finds, or TIME_INFINITY.
static Time some_makespan(const Problem *problem, const Stop *stop) {
    const int64_t effort = time_min((int64_t)problem->n * problem->n, MOST_SCHEDULE_EFFORT);
    SolveResult result =
        solve(problem, &(SolveOptions){.rules = RULES_ALL, .effort = effort, .stop = stop});
    const Time makespan = result.starts ? result.makespan : TIME_INFINITY;
    solve_result_free(&result);
    return makespan;
}

static bool has_small_resources(const Problem *problem) {
    VEC_EACH (const IntList, tasks, problem->resources)
        if (tasks->count > MOST_TASKS_FOR_EXACT)
            return false;
    return true;
}

typedef struct {
    const State *state;
    const AnalysisOptions *options;
    const Analysis **troubled;
    bool exact_first; // what survives the exact filter survives a weaker one
} HorizonTest;

static Answer survives_filter(const HorizonTest *test, Filter filter, Time horizon) {
    State state = *test->state; // borrows what that owns
    state.filter = filter;
    state.passes = PASSES_ALL;
    const Size size =
        size_left(&state, (ResolvedHorizon){horizon, HORIZON_GIVEN}, test->options, test->troubled);
    return !size.dr ? ANSWER_NO : size.undecided ? ANSWER_UNDECIDED : ANSWER_YES;
}

static Answer survives(const HorizonTest *test, Time horizon) {
    if (test->exact_first && survives_filter(test, FILTER_EXACT, horizon) == ANSWER_YES)
        return ANSWER_YES;
    return survives_filter(test, test->state->filter, horizon);
}

// A filter seldom adds much to the rules' bound, so the strides from it start at one and double.
static void raise_by_filter(const HorizonTest *test, Time ceiling, DestructiveBound *bound) {
    Time unrefuted = time_min(bound->at_most, ceiling + 1);
    for (Time stride = 1; bound->value < unrefuted && !stop_requested(test->options->stop);) {
        const Time horizon = bound->value + time_min(stride - 1, (unrefuted - bound->value) / 2);
        const Answer answer = survives(test, horizon);
        if (answer == ANSWER_NO) {
            bound->value = horizon + 1;
            stride = time_min(2 * stride, TIME_INFINITY);
        } else {
            unrefuted = horizon;
        }
        if (answer == ANSWER_YES)
            bound->at_most = horizon;
    }
}

// A complete filter fails exactly where there is no schedule.
static void raise_to_optimum(const Problem *problem, const Stop *stop, Time ceiling,
                             DestructiveBound *bound) {
    const int64_t effort = isfinite(stop_seconds_left(stop)) ? 0 : EFFORT_OPTIMUM;
    SolveResult result =
        solve(problem, &(SolveOptions){.rules = RULES_ALL, .effort = effort, .stop = stop});
    bound->value =
        result.status == SOLVE_INFEASIBLE ? ceiling + 1 : time_max(bound->value, result.bound);
    bound->at_most = result.starts ? result.makespan : TIME_INFINITY;
    solve_result_free(&result);
}

DestructiveBound bound_find(const State *state, const AnalysisOptions *options,
                            const Analysis **troubled) {
    if (!state->instance->tasks.count)
        return (DestructiveBound){BOUND_PROVED, 0, 0};
    const Time ceiling = last_useful_horizon(state);
    Problem problem = state_problem(state, ceiling);
    DestructiveBound bound = bound_by_rules(&problem, state->rules, ceiling, options->stop);
    if (filter_has(state->filter, FILTER_IS_COMPLETE) && bound.value <= ceiling) {
        raise_to_optimum(&problem, options->stop, ceiling, &bound);
    } else if (filter_has(state->filter, FILTER_JUDGES) && bound.value <= ceiling) {
        // A cut file may reject a real schedule, and the literal method is to do its own work.
        const Cuts cuts = state_cuts(state);
        const bool shortcuts = !filter_has(state->filter, FILTER_SOLVES_M1) ||
                               (state->method == METHOD_FAST && !cuts_have_files(&cuts));
        const HorizonTest test = {state, options, troubled,
                                  shortcuts && filter_has(state->filter, FILTER_RELAXES) &&
                                      has_small_resources(&problem)};
        bound.at_most = shortcuts ? some_makespan(&problem, options->stop) : TIME_INFINITY;
        raise_by_filter(&test, ceiling, &bound);
    }
    problem_free(&problem);
    bound.status = bound.value > ceiling          ? BOUND_NONE
                   : bound.value == bound.at_most ? BOUND_PROVED
                                                  : BOUND_AT_LEAST;
    return bound;
}
