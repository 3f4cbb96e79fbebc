#include "nooverlap/explore/supposition.h"

#include "nooverlap/explore/judge.h"
#include "nooverlap/explore/why.h"

static const Problem *last_domains_with(const Analysis *analysis, Supposition supposed) {
    const Problem *last = analysis->posed;
    for (int k = 0; k < analysis->rounds.count; k++) {
        const Round *round = analysis->rounds.items[k];
        if (round->outcome != ANSWER_NO &&
            domain_contains(&round->problem.domains[supposed.task], supposed.t))
            last = &round->problem;
    }
    return last;
}

const Analysis *analysis_supposing(const Analysis *done, Supposition supposed,
                                   AnalysisOptions options) {
    State state = state_copy(&done->state);
    state.filter = FILTER_NONE;
    if (!state_decision(&state, DECISION_FIX, supposed.task, 0)) // the user's own fix stands
        state_decide(&state, (Decision){DECISION_FIX, supposed.task, supposed.t, 0});
    const Problem *domains = last_domains_with(done, supposed);
    const bool afresh = domains == done->posed;
    Problem fixed = problem_copy(domains);
    domain_keep(&fixed.domains[supposed.task], supposed.t, supposed.t);
    Problem decided = problem_copy(done->posed);
    domain_keep(&decided.domains[supposed.task], supposed.t, supposed.t);

    options.wants = (options.wants & (WANT_RELAXED | WANT_INTEGER)) | WANT_TRACE;
    options.publish = NULL;
    const Analysis *plain = analyse_problem(&state, fixed, done->horizon, &options);
    Analysis working = *plain; // borrows what that owns
    working.decided = problem_share(decided);
    working.supposed_task = supposed.task;
    working.supposed_start = supposed.t;
    working.earlier = afresh ? NULL : done->rounds.items[0];
    const bool traced = plain->failure == FAILURE_RULES && !plain->rounds.items[0]->trace.truncated;
    working.chain = traced ? chain_to_failure(plain) : (IntList){0};
    const Analysis *result = analysis_snapshot(&working);
    VEC_FREE(working.chain);
    shared_release(working.decided);
    shared_release(plain);
    state_free(&state);
    return result;
}

const Analysis *analyse_supposed(const State *state, Supposition supposed,
                                 AnalysisOptions options) {
    AnalysisOptions first = options;
    if (supposed.on)
        first =
            (AnalysisOptions){options.wants & (WANT_FILTER | WANT_TRACE), .cache = options.cache,
                              .threads = options.threads, .stop = options.stop};
    const Analysis *done = analyse(state, &first);
    const Analysis *analysis =
        supposed.on ? analysis_supposing(done, supposed, options) : shared_retain(done);
    shared_release(done);
    return analysis;
}
