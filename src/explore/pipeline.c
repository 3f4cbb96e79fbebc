// Runs the pipeline, a job a resource on several threads, and publishes snapshots on the way.
#include <pthread.h>

#include "nooverlap/explore/judge.h"
#include "nooverlap/explore/marks.h"
#include "nooverlap/explore/parallel.h"
#include "nooverlap/search/supports.h"

// In work, roughly microseconds a resource. Under a time limit the exact filter has no other.
#define EFFORT_EXACT INT64_C(20000000)
#define EFFORT_MISSED INT64_C(1000000)
#define EFFORT_INTEGER INT64_C(1000000)

#define SECONDS_BETWEEN_SNAPSHOTS 0.04

typedef struct {
    Analysis working; // without marks: snapshots work those out
    const AnalysisOptions *options;
    pthread_mutex_t lock; // over `working`, while jobs run
    double next_snapshot;
    int blamed; // the resource that the error of `working` is about
} Pipeline;

static bool wants(const Pipeline *pipeline, Want want) {
    return pipeline->options->wants & want;
}

static bool snapshot_is_due(const Pipeline *pipeline) {
    return pipeline->options->publish && clock_seconds() >= pipeline->next_snapshot;
}

static void publish(Pipeline *pipeline) {
    const AnalysisOptions *options = pipeline->options;
    if (!options->publish || stop_requested(options->stop))
        return;
    const double began = clock_seconds();
    const Analysis *snapshot = analysis_snapshot(&pipeline->working);
    options->publish(options->context, snapshot);
    shared_release(snapshot);
    // On a huge instance, snapshots take at most a tenth of the time.
    const double now = clock_seconds();
    pipeline->next_snapshot = now + SECONDS_BETWEEN_SNAPSHOTS + 10 * (now - began);
}

// Where one job puts its verdicts.
typedef struct {
    Pipeline *pipeline;
    Judgement *judgement;
    bool as_supports, as_filter;
} Outlet;

static void replace(const Verdicts **held, const Verdicts *verdicts) {
    shared_release(*held);
    *held = shared_retain(verdicts);
}

// Takes the verdicts.
static void deliver(const Outlet *outlet, const Verdicts *verdicts, bool urgent) {
    pthread_mutex_lock(&outlet->pipeline->lock);
    if (outlet->as_supports)
        replace(&outlet->judgement->supports, verdicts);
    if (outlet->as_filter)
        replace(&outlet->judgement->filter, verdicts);
    if (urgent || snapshot_is_due(outlet->pipeline))
        publish(outlet->pipeline);
    pthread_mutex_unlock(&outlet->pipeline->lock);
    shared_release(verdicts);
}

static void report(void *context, const Verdicts *so_far) {
    const Outlet *outlet = context;
    pthread_mutex_lock(&outlet->pipeline->lock);
    const bool due = snapshot_is_due(outlet->pipeline);
    pthread_mutex_unlock(&outlet->pipeline->lock);
    if (due)
        deliver(outlet, verdicts_share(verdicts_copy(so_far)), false);
}

static bool has_deadline(const Stop *stop) {
    return stop && (stop->deadline > 0 || has_deadline(stop->parent));
}

static void find_supports(Outlet outlet, const Problem *problem, int resource) {
    const AnalysisOptions *options = outlet.pipeline->options;
    const Progress progress = {report, &outlet};
    const Bench bench = {options->cache, options->stop, options->publish ? &progress : NULL};
    const int64_t effort = !outlet.as_filter             ? EFFORT_MISSED
                           : has_deadline(options->stop) ? EFFORT_UNLIMITED
                                                         : EFFORT_EXACT;
    Unary unary = unary_of(problem, resource);
    unary_add_orders(&unary, problem);
    deliver(&outlet, judge_supports(&unary, effort, &bench), resource == options->resource);
    unary_free(&unary);
}

// Keeps the worst trouble and, of equals, that of the first resource, whichever job ends first.
static void note_trouble(Pipeline *pipeline, int resource, M1Status status, const Error *error) {
    const Instance *instance = pipeline->working.state.instance;
    pthread_mutex_lock(&pipeline->lock);
    const M1Status worst = pipeline->working.trouble;
    if (status >= M1_REFUSED &&
        (status > worst || (status == worst && resource < pipeline->blamed))) {
        pipeline->blamed = resource;
        pipeline->working.trouble = status;
        pipeline->working.error = *error;
        if (instance->resources.count > 1)
            error_at(&pipeline->working.error, error->line, "on %s, %s",
                     instance->resources.items[resource].name, error->cause);
    }
    pthread_mutex_unlock(&pipeline->lock);
}

static void probe_starts(Outlet outlet, const Problem *problem, int resource) {
    const AnalysisOptions *options = outlet.pipeline->options;
    const State *state = &outlet.pipeline->working.state;
    const Progress progress = {report, &outlet};
    const Bench bench = {options->cache, options->stop, options->publish ? &progress : NULL};
    Unary unary = unary_of(problem, resource);
    M1 m1 = state_m1(state, &unary, options->stop);
    m1.integer = state->filter == FILTER_MILP;
    M1Status status = M1_OPTIMAL;
    Error error = {0};
    const Verdicts *verdicts =
        judge_by_m1(&m1, outlet.judgement->supports, &bench, &status, &error);
    note_trouble(outlet.pipeline, resource, status, &error);
    deliver(&outlet, verdicts, resource == options->resource);
    unary_free(&unary);
}

static void judge(Pipeline *pipeline, int resource) {
    const Filter filter =
        wants(pipeline, WANT_FILTER) ? pipeline->working.state.filter : FILTER_NONE;
    const Problem *problem = &VEC_LAST(pipeline->working.rounds)->problem;
    Judgement *judgement = &VEC_LAST(pipeline->working.passes).resources[resource];
    if (filter == FILTER_EXACT || wants(pipeline, WANT_SUPPORTS))
        find_supports((Outlet){pipeline, judgement, true, filter == FILTER_EXACT}, problem,
                      resource);
    if (filter == FILTER_LP || filter == FILTER_MILP)
        probe_starts((Outlet){pipeline, judgement, false, true}, problem, resource);
}

static void solve_model(Pipeline *pipeline, bool integer) {
    Analysis *working = &pipeline->working;
    Unary unary = analysis_unary(working, working->resource);
    M1 m1 = state_m1(&working->state, &unary, pipeline->options->stop);
    m1.integer = integer;
    m1.effort = integer ? EFFORT_INTEGER : 0;
    const M1Solution *solution = judge_solution(&m1, pipeline->options->cache);
    unary_free(&unary);
    pthread_mutex_lock(&pipeline->lock);
    *(integer ? &working->integer : &working->relaxed) = solution;
    publish(pipeline);
    pthread_mutex_unlock(&pipeline->lock);
}

// Jobs are resources to judge, or one of these.
enum { JOB_RELAXED = -1, JOB_INTEGER = -2 };

typedef struct {
    Pipeline *pipeline;
    IntList jobs;
} Batch;

static void run_job(void *context, int k) {
    const Batch *batch = context;
    const int job = batch->jobs.items[k];
    if (job < 0)
        solve_model(batch->pipeline, job == JOB_INTEGER);
    else if (!stop_requested(batch->pipeline->options->stop))
        judge(batch->pipeline, job);
}

// What is on screen comes first.
static void run_jobs(Pipeline *pipeline, bool judging) {
    const Analysis *working = &pipeline->working;
    const int resources = judging ? working->posed->resources.count : 0;
    Batch batch = {.pipeline = pipeline};
    if (wants(pipeline, WANT_RELAXED) && !working->relaxed)
        VEC_PUSH(batch.jobs, JOB_RELAXED);
    if (working->resource < resources)
        VEC_PUSH(batch.jobs, working->resource);
    if (wants(pipeline, WANT_INTEGER) && !working->integer)
        VEC_PUSH(batch.jobs, JOB_INTEGER);
    for (int r = 0; r < resources; r++)
        if (r != working->resource)
            VEC_PUSH(batch.jobs, r);
    const int threads = pipeline->options->threads;
    parallel_run(batch.jobs.count, threads ? threads : parallel_default_threads(), run_job, &batch);
    VEC_FREE(batch.jobs);
}

static void clear_round(void *value) {
    Round *round = value;
    problem_free(&round->problem);
    trace_free(&round->trace);
}

// Takes the problem. Gives whether the rules reached their fixpoint.
static bool run_rules(Pipeline *pipeline, Problem problem) {
    Round *round = shared_new(sizeof *round, clear_round);
    round->problem = problem;
    round->traced = wants(pipeline, WANT_TRACE);
    round->outcome = rules_propagate(&round->problem, pipeline->working.state.rules,
                                     round->traced ? &round->trace : NULL, pipeline->options->stop);
    VEC_PUSH(pipeline->working.rounds, round);
    return round->outcome == ANSWER_YES;
}

// Judges every start against the same domains. Gives whether another pass should follow, and
// then leaves in `next` the domains without the rejected starts. A stop is no reason to end here:
// the pass that follows judges nothing, and so marks as undecided what it might have removed.
static bool run_pass(Pipeline *pipeline, Problem *next) {
    Analysis *working = &pipeline->working;
    const Problem *judged = &VEC_LAST(working->rounds)->problem;
    const int k = VEC_PUSH(working->passes, (Pass){NEW(Judgement, judged->resources.count), false});
    publish(pipeline);
    run_jobs(pipeline, true);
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

static void clear_problem(void *problem) {
    problem_free(problem);
}

const Analysis *analyse_problem(const State *state, Problem problem, ResolvedHorizon horizon,
                                const AnalysisOptions *options) {
    Problem *posed = shared_new(sizeof *posed, clear_problem);
    *posed = problem;
    Pipeline pipeline = {.working = {.state = state_copy(state),
                                     .horizon = horizon,
                                     .posed = posed,
                                     .resource = options->resource,
                                     .filtered = state->filter == FILTER_NONE},
                         .options = options};
    pthread_mutex_init(&pipeline.lock, NULL);
    Problem next = problem_copy(posed);
    const bool judging = wants(&pipeline, WANT_SUPPORTS) ||
                         (wants(&pipeline, WANT_FILTER) && state->filter != FILTER_NONE);
    while (run_rules(&pipeline, next) && judging && run_pass(&pipeline, &next))
        continue;
    pipeline.working.filtered = true;
    if (!pipeline.working.passes.count) {
        publish(&pipeline);
        run_jobs(&pipeline, false);
    }
    pipeline.working.done = true;
    const Analysis *result = analysis_snapshot(&pipeline.working);
    pthread_mutex_destroy(&pipeline.lock);
    analysis_clear(&pipeline.working);
    return result;
}

const Analysis *analyse(const State *state, const AnalysisOptions *options) {
    const ResolvedHorizon horizon = horizon_resolve(state, options->cache, options->stop);
    return analyse_problem(state, state_problem(state, horizon.value), horizon, options);
}
