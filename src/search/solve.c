// Branch and bound: at each node, order the first two tasks that overlap when all start earliest.
#include "nooverlap/search/solve.h"

#include "nooverlap/rules/engine.h"

typedef struct {
    Engine engine;
    const SolveOptions *options;
    SolveResult result;
    bool cut_short;
} Search;

static bool find_overlap(const Engine *engine, Precedence *pair) {
    Time first = TIME_INFINITY;
    VEC_EACH (const IntList, tasks, engine->problem->resources)
        VEC_EACH (const int, a, *tasks)
            VEC_EACH (const int, b, *tasks) {
                const Time est = engine_est(engine, FORWARD, *b);
                if (a != b && est < first && engine_est(engine, FORWARD, *a) <= est &&
                    est < engine_ect(engine, FORWARD, *a)) {
                    first = est;
                    *pair = (Precedence){*a, *b};
                }
            }
    return first < TIME_INFINITY;
}

static void explore(Search *search) {
    Engine *engine = &search->engine;
    SolveResult *result = &search->result;
    const int64_t effort = search->options->effort;
    result->nodes++;
    for (int i = 0; result->starts && i < engine->problem->n; i++)
        engine_raise(engine, MIRRORED, i, 1 - result->makespan);
    const Answer answer = engine_propagate(engine);
    search->cut_short |= answer == ANSWER_UNDECIDED || (effort && engine->work > 50 * effort);
    if (answer != ANSWER_YES || search->cut_short)
        return;
    Precedence pair;
    if (!find_overlap(engine, &pair)) {
        free(result->starts);
        result->starts = CLONE(engine->sides[FORWARD].est, engine->problem->n);
        result->makespan = problem_makespan(engine->problem, result->starts);
        return;
    }
    const Checkpoint checkpoint = engine_checkpoint(engine);
    for (int turn = 0; turn < 2 && !search->cut_short; turn++) {
        engine_order(engine, turn ? pair.after : pair.before, turn ? pair.before : pair.after);
        explore(search);
        engine_undo(engine, checkpoint);
    }
}

SolveResult solve(const Problem *problem, const SolveOptions *options) {
    if (problem_has_empty_domain(problem))
        return (SolveResult){.status = SOLVE_INFEASIBLE};
    Search search = {engine_new(problem, options->rules, NULL, options->stop), options, {0}, false};
    SolveResult *result = &search.result;
    result->bound = problem_makespan(problem, search.engine.sides[FORWARD].est);
    explore(&search);
    engine_free(&search.engine);
    if (search.cut_short)
        result->status = result->starts ? SOLVE_FEASIBLE : SOLVE_UNKNOWN;
    else
        result->status = result->starts ? SOLVE_OPTIMAL : SOLVE_INFEASIBLE;
    if (result->status == SOLVE_OPTIMAL)
        result->bound = result->makespan;
    return *result;
}

void solve_result_free(SolveResult *result) {
    free(result->starts);
    result->starts = NULL;
}
