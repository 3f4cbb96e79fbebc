// The order of the work: the rules to their fixpoint, a pass of the filter, and round again.
#include "explore/analysis/pipeline.h"
#include "nooverlap/explore/judge.h"
#include "nooverlap/explore/marks.h"

static void clear_round(void *value) {
    Round *round = value;
    domains_free(round->by_order, round->problem.n);
    problem_free(&round->problem);
    trace_free(&round->trace);
}

static void note_precedences(Round *round) {
    VEC_EACH (const Deduction, deduction, round->trace.deductions) {
        if (deduction->resource >= 0 || deduction->fails)
            continue;
        if (!round->by_order)
            round->by_order = NEW(Domain, round->problem.n);
        const Range lost = deduction_lost(deduction, round->problem.p[deduction->task]);
        domain_add(&round->by_order[deduction->task], lost.first, lost.last);
    }
}

// Takes the problem. Gives whether the rules reached their fixpoint.
static bool run_rules(Pipeline *pipeline, Problem problem) {
    Round *round = shared_new(sizeof *round, clear_round);
    round->problem = problem;
    round->traced = pipeline_wants(pipeline, WANT_TRACE);
    round->outcome = rules_propagate(&round->problem, pipeline->working.state.rules,
                                     round->traced ? &round->trace : NULL, pipeline->options->stop);
    note_precedences(round);
    VEC_PUSH(pipeline->working.rounds, round);
    return round->outcome == ANSWER_YES;
}

// Judges every start against the same domains. Gives whether another pass should follow, and
// then leaves in `next` the domains without the rejected starts. A stop is no reason to end here:
// the pass that follows judges nothing, and so marks as undecided what it might have removed.
static bool run_pass(Pipeline *pipeline, Problem *next) {
    Analysis *working = &pipeline->working;
    const Problem *judged = &VEC_LAST(working->rounds)->problem;
    const int k =
        VEC_PUSH(working->passes, (Pass){.resources = NEW(Judgement, judged->resources.count)});
    pipeline_publish(pipeline);
    pipeline_run_jobs(pipeline, true);
    working->passes.items[k].finished = true;
    if (k + 1 >= working->state.passes)
        return false;
    Domain *rejected = NEW(Domain, judged->n);
    pass_rejections(working, k, rejected);
    *next = problem_copy(judged);
    for (int i = 0; i < judged->n; i++)
        domain_subtract(&next->domains[i], &rejected[i]);
    domains_free(rejected, judged->n);
    if (!problem_has_empty_domain(next) && !domains_equal(next->domains, judged->domains, next->n))
        return true;
    problem_free(next);
    return false;
}

const Analysis *analyse_problem(const State *state, Problem problem, ResolvedHorizon horizon,
                                const AnalysisOptions *options) {
    const Problem *posed = problem_share(problem);
    Pipeline pipeline = {.working = {.state = state_copy(state),
                                     .horizon = horizon,
                                     .posed = posed,
                                     .resource = options->resource,
                                     .filtered = !filter_has(state->filter, FILTER_JUDGES)},
                         .options = options};
    pthread_mutex_init(&pipeline.lock, NULL);
    const bool complete =
        pipeline_wants(&pipeline, WANT_FILTER) && filter_has(state->filter, FILTER_IS_COMPLETE);
    pipeline.working.seeks_whole =
        pipeline_wants(&pipeline, WANT_WHOLE) && problem_is_coupled(posed);
    if (pipeline.working.seeks_whole && !complete)
        pipeline_recall_whole(&pipeline);
    Problem next = problem_copy(posed);
    const bool judging =
        pipeline_wants(&pipeline, WANT_SUPPORTS) ||
        (pipeline_wants(&pipeline, WANT_FILTER) && filter_has(state->filter, FILTER_JUDGES));
    while (run_rules(&pipeline, next) && judging && run_pass(&pipeline, &next))
        continue;
    pipeline.working.filtered = true;
    if (!pipeline.working.passes.count) {
        pipeline_publish(&pipeline);
        pipeline_run_jobs(&pipeline, false);
    }
    pipeline.working.done = true;
    pipeline.working.whole_is_final |= complete;
    const Analysis *result = analysis_snapshot(&pipeline.working);
    pthread_mutex_destroy(&pipeline.lock);
    analysis_clear(&pipeline.working);
    return result;
}

const Analysis *analyse(const State *state, const AnalysisOptions *options) {
    const ResolvedHorizon horizon = horizon_resolve(state, options->cache, options->stop);
    return analyse_problem(state, state_problem(state, horizon.value), horizon, options);
}

const Analysis *analysis_complete(const Analysis *done, const AnalysisOptions *options) {
    if (!done->seeks_whole || done->whole_is_final || done->failure)
        return shared_retain(done);
    Pipeline pipeline = {.working = *done, .options = options}; // borrows all but `whole`
    pipeline.working.whole = NULL;
    pthread_mutex_init(&pipeline.lock, NULL);
    pipeline_find_whole(&pipeline);
    pipeline.working.whole_is_final = true;
    const Analysis *result = analysis_snapshot(&pipeline.working);
    pthread_mutex_destroy(&pipeline.lock);
    shared_release(pipeline.working.whole);
    return result;
}
