// With no filter, one engine serves the whole path and undoes its way back. A filter leaves holes,
// which the engine cannot undo, so each node then keeps the pipeline's analysis.
#include "explore/tree/descent.h"

#include "nooverlap/rules/engine.h"

struct Descent {
    State setting;
    ResolvedHorizon horizon;
    Problem problem; // of the root
    const Stop *stop;

    bool has_engine;
    Engine engine;
    VEC(Checkpoint) checkpoints; // by depth

    Cache *cache;
    VEC(const Analysis *) analyses; // by depth
    Time *ests;
};

Descent *descent_new(const SearchTree *root, const State *setting, const Stop *stop) {
    Descent *descent = NEW(Descent, 1);
    *descent = (Descent){.setting = state_copy(setting),
                         .horizon = root->horizon,
                         .problem = state_problem(&root->state, root->horizon.value),
                         .stop = stop,
                         .cache = cache_new()};
    descent->setting.passes = PASSES_ALL;
    descent->ests = NEW(Time, descent->problem.n);
    return descent;
}

static void keep_analyses(Descent *descent, int count) {
    while (descent->analyses.count > count)
        shared_release(descent->analyses.items[--descent->analyses.count]);
}

void descent_free(Descent *descent) {
    if (descent->has_engine)
        engine_free(&descent->engine);
    keep_analyses(descent, 0);
    VEC_FREE(descent->analyses);
    VEC_FREE(descent->checkpoints);
    cache_free(descent->cache);
    free(descent->ests);
    problem_free(&descent->problem);
    state_free(&descent->setting);
    free(descent);
}

static Arrival propagate(Descent *descent) {
    const Answer holds = engine_propagate(&descent->engine);
    if (holds == ANSWER_YES)
        VEC_PUSH(descent->checkpoints, engine_checkpoint(&descent->engine));
    return (Arrival){.holds = holds};
}

// Takes the problem. A failure stands though a stop came, since it was proved.
static Arrival filter(Descent *descent, Problem problem) {
    const AnalysisOptions options = {WANT_FILTER, .cache = descent->cache, .threads = 1,
                                     .stop = descent->stop};
    const Analysis *analysis =
        analyse_problem(&descent->setting, problem, descent->horizon, &options);
    VEC_PUSH(descent->analyses, analysis);
    if (analysis->trouble == M1_BROKEN)
        return (Arrival){.holds = ANSWER_UNDECIDED, .error = &analysis->error};
    if (analysis->failure)
        return (Arrival){.holds = ANSWER_NO};
    return (Arrival){.holds = stop_requested(descent->stop) ? ANSWER_UNDECIDED : ANSWER_YES,
                     .left_open = analysis->marks.undecided > 0};
}

Arrival descent_begin(Descent *descent) {
    if (problem_has_empty_domain(&descent->problem))
        return (Arrival){.holds = ANSWER_NO};
    if (descent_filters(descent))
        return filter(descent, problem_copy(&descent->problem));
    descent->engine = engine_new(&descent->problem, descent->setting.rules, NULL, descent->stop);
    descent->has_engine = true;
    return propagate(descent);
}

// A cut file may remove from wide domains what it keeps in narrow ones. With one, a child starts
// from the root's domains, as the analysis on screen does.
static Problem child_problem(const Analysis *parent, Precedence order) {
    Problem problem =
        problem_copy(analysis_is_sound(parent) ? &VEC_LAST(parent->rounds)->problem : parent->posed);
    VEC_PUSH(problem.precedences, order);
    return problem;
}

Arrival descent_enter(Descent *descent, int depth, Precedence order) {
    if (!descent->has_engine) {
        keep_analyses(descent, depth + 1);
        return filter(descent, child_problem(VEC_LAST(descent->analyses), order));
    }
    descent->checkpoints.count = depth + 1;
    engine_undo(&descent->engine, VEC_LAST(descent->checkpoints));
    engine_order(&descent->engine, order.before, order.after);
    return propagate(descent);
}

const Time *descent_ests(Descent *descent) {
    if (descent->has_engine)
        return descent->engine.sides[FORWARD].est;
    for (int i = 0; i < descent->problem.n; i++)
        descent->ests[i] = domain_est(&VEC_LAST(descent->analyses)->marks.left[i]);
    return descent->ests;
}

const Problem *descent_problem(const Descent *descent) {
    return &descent->problem;
}

bool descent_filters(const Descent *descent) {
    return filter_has(descent->setting.filter, FILTER_JUDGES);
}
