// With no filter, one engine serves the whole path and undoes its way back. A filter leaves holes,
// which the engine cannot undo, so the root and the lowest nodes then keep the pipeline's analysis.
#include "explore/tree/descent.h"

#include "nooverlap/rules/engine.h"

enum { ANALYSES_KEPT = 48 }; // below the root; one of a thousand tasks takes 0.3 MB

struct Descent {
    State setting;
    ResolvedHorizon horizon;
    Problem problem; // of the root
    const Stop *stop;

    bool has_engine;
    Engine engine;
    VEC(Checkpoint) checkpoints; // by depth

    Cache *cache;
    VEC(const Analysis *) analyses; // by depth; NULL for those that were let go
    PrecedenceList orders;          // of the path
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
    VEC_FREE(descent->orders);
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
    const int old = VEC_PUSH(descent->analyses, analysis) - ANALYSES_KEPT;
    if (old > 0) {
        shared_release(descent->analyses.items[old]);
        descent->analyses.items[old] = NULL;
    }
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
// from the root's domains, as the analysis on screen does. So it does if its parent's were let go.
static Problem child_problem(const Descent *descent) {
    const int depth = VEC_LAST(descent->analyses) ? descent->analyses.count - 1 : 0;
    const Analysis *above = descent->analyses.items[depth];
    Problem problem =
        problem_copy(analysis_is_sound(above) ? &VEC_LAST(above->rounds)->problem : above->posed);
    for (int k = depth; k < descent->orders.count; k++)
        VEC_PUSH(problem.precedences, descent->orders.items[k]);
    return problem;
}

Arrival descent_enter(Descent *descent, int depth, Precedence order) {
    if (!descent->has_engine) {
        keep_analyses(descent, depth + 1);
        descent->orders.count = depth;
        VEC_PUSH(descent->orders, order);
        return filter(descent, child_problem(descent));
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
