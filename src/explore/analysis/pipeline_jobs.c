#include "explore/analysis/pipeline.h"

#include "nooverlap/explore/judge.h"
#include "nooverlap/model/parallel.h"
#include "nooverlap/search/supports.h"

#include <math.h>

// In work, roughly microseconds a resource. Under a time limit the exact filter has no other.
#define EFFORT_EXACT INT64_C(20000000)
#define EFFORT_MISSED INT64_C(1000000)
#define EFFORT_INTEGER INT64_C(1000000)

// For the whole instance: a pass of its filters, likewise; and the search behind another filter.
#define EFFORT_WHOLE INT64_C(30000000)
#define EFFORT_BEHIND INT64_C(4000000)

#define SECONDS_BETWEEN_SNAPSHOTS 0.04

static bool snapshot_is_due(const Pipeline *pipeline) {
    return pipeline->options->publish && clock_seconds() >= pipeline->next_snapshot;
}

void pipeline_publish(Pipeline *pipeline) {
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

// Where one job puts its verdicts: one place, or two. It writes them under the pipeline's lock.
typedef struct {
    Pipeline *pipeline;
    const Verdicts **places[2];
} VerdictSink;

static void replace(const Verdicts **held, const Verdicts *verdicts) {
    shared_release(*held);
    *held = shared_retain(verdicts);
}

// Takes the verdicts.
static void deliver(const VerdictSink *sink, const Verdicts *verdicts, bool urgent) {
    pthread_mutex_lock(&sink->pipeline->lock);
    for (int k = 0; k < COUNT_OF(sink->places) && sink->places[k]; k++)
        replace(sink->places[k], verdicts);
    if (urgent || snapshot_is_due(sink->pipeline))
        pipeline_publish(sink->pipeline);
    pthread_mutex_unlock(&sink->pipeline->lock);
    shared_release(verdicts);
}

static void report(void *context, const Verdicts *so_far) {
    const VerdictSink *sink = context;
    pthread_mutex_lock(&sink->pipeline->lock);
    const bool due = snapshot_is_due(sink->pipeline);
    pthread_mutex_unlock(&sink->pipeline->lock);
    if (due)
        deliver(sink, verdicts_share(verdicts_copy(so_far)), false);
}

static Bench bench_of(const AnalysisOptions *options, const Progress *progress) {
    return (Bench){options->cache, options->stop, options->publish ? progress : NULL};
}

static bool has_deadline(const Stop *stop) {
    return isfinite(stop_seconds_left(stop));
}

static Judgement *judgement_of(Pipeline *pipeline, int resource) {
    return &VEC_LAST(pipeline->working.passes).resources[resource];
}

static void find_supports(VerdictSink sink, int resource, int64_t effort) {
    const Problem *problem = &VEC_LAST(sink.pipeline->working.rounds)->problem;
    const AnalysisOptions *options = sink.pipeline->options;
    const Progress progress = {report, &sink};
    const Bench bench = bench_of(options, &progress);
    Unary unary = unary_of(problem, resource);
    unary_add_orders(&unary, problem);
    deliver(&sink, judge_supports(&unary, effort, &bench), resource == options->resource);
    unary_free(&unary);
}

// Keeps the worst error and, on a tie, that of the first resource, so that timing plays no part.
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

static void probe_starts(VerdictSink sink, int resource) {
    const Problem *problem = &VEC_LAST(sink.pipeline->working.rounds)->problem;
    const AnalysisOptions *options = sink.pipeline->options;
    const State *state = &sink.pipeline->working.state;
    const Progress progress = {report, &sink};
    const Bench bench = bench_of(options, &progress);
    Unary unary = state_unary(state, problem, resource);
    M1 m1 = state_m1(state, &unary, options->stop);
    m1.threads = options->threads ? options->threads : parallel_default_threads();
    m1.integer = !filter_has(state->filter, FILTER_RELAXES);
    M1Status status = M1_OPTIMAL;
    Error error = {0};
    const Verdicts *verdicts =
        judge_by_m1(&m1, judgement_of(sink.pipeline, resource)->supports, &bench, &status, &error);
    note_trouble(sink.pipeline, resource, status, &error);
    deliver(&sink, verdicts, resource == options->resource);
    unary_free(&unary);
}

// The supports are still found, if they are wanted.
void judge_nothing(Pipeline *pipeline, int resource) {
    if (pipeline_wants(pipeline, WANT_SUPPORTS))
        find_supports((VerdictSink){pipeline, {&judgement_of(pipeline, resource)->supports}},
                      resource, EFFORT_MISSED);
}

void judge_by_model(Pipeline *pipeline, int resource) {
    judge_nothing(pipeline, resource);
    probe_starts((VerdictSink){pipeline, {&judgement_of(pipeline, resource)->filter}}, resource);
}

void judge_by_supports(Pipeline *pipeline, int resource) {
    Judgement *judgement = judgement_of(pipeline, resource);
    find_supports((VerdictSink){pipeline, {&judgement->supports, &judgement->filter}}, resource,
                  has_deadline(pipeline->options->stop) ? EFFORT_UNLIMITED : EFFORT_EXACT);
}

static void run_whole(VerdictSink sink, const Problem *problem, Filter filter, int64_t effort) {
    const AnalysisOptions *options = sink.pipeline->options;
    const Progress progress = {report, &sink};
    const Bench bench = bench_of(options, &progress);
    const WholeOptions whole = {sink.pipeline->working.state.rules, effort,
                                .threads = options->threads};
    deliver(&sink, judge_whole(problem, filter, whole, &bench), false);
}

static Verdicts kept_only(const Verdicts *verdicts) {
    Verdicts kept = verdicts_copy(verdicts);
    for (int i = 0; i < kept.n; i++)
        domain_free(&kept.rejected[i]);
    return kept;
}

// A complete filter has nothing to add in a later pass, and its verdicts are also those on whole
// schedules.
static void judge_instance(Pipeline *pipeline) {
    Analysis *working = &pipeline->working;
    const bool complete = filter_has(working->state.filter, FILTER_IS_COMPLETE);
    const VerdictSink sink = {pipeline,
                              {&VEC_LAST(working->passes).whole,
                               complete && working->passes.count == 1 ? &working->whole : NULL}};
    if (complete && working->passes.count > 1)
        deliver(&sink, verdicts_share(kept_only(working->passes.items[0].whole)), false);
    else
        run_whole(sink, &VEC_LAST(working->rounds)->problem, working->state.filter,
                  has_deadline(pipeline->options->stop) ? 0 : EFFORT_WHOLE);
}

void pipeline_recall_whole(Pipeline *pipeline) {
    Analysis *working = &pipeline->working;
    working->whole =
        judged_whole(working->posed, FILTER_GLOBAL, (WholeOptions){.effort = EFFORT_BEHIND},
                     pipeline->options->cache);
    working->whole_is_final = working->whole != NULL;
}

// On the domains of step 1, so that no switch changes the question, and an invalid cut cannot.
void pipeline_find_whole(Pipeline *pipeline) {
    run_whole((VerdictSink){pipeline, {&pipeline->working.whole}}, pipeline->working.posed,
              FILTER_GLOBAL, EFFORT_BEHIND);
}

#define JUDGE_ROW(id, name, title, traits, judge, whole, summary) [FILTER_##id] = (judge),

static void judge(Pipeline *pipeline, int resource) {
    static void (*const JUDGES[])(Pipeline *, int) = {FILTER_TABLE(JUDGE_ROW)};
    const Filter filter =
        pipeline_wants(pipeline, WANT_FILTER) ? pipeline->working.state.filter : FILTER_NONE;
    JUDGES[filter](pipeline, resource);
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
    pipeline_publish(pipeline);
    pthread_mutex_unlock(&pipeline->lock);
}

// Jobs are resources to judge, or one of these.
enum { JOB_RELAXED = -1, JOB_INTEGER = -2, JOB_INSTANCE = -3 };

typedef struct {
    Pipeline *pipeline;
    IntList jobs;
} JobBatch;

static void run_job(void *context, int k) {
    const JobBatch *batch = context;
    const int job = batch->jobs.items[k];
    if (job == JOB_INSTANCE)
        judge_instance(batch->pipeline);
    else if (job < 0)
        solve_model(batch->pipeline, job == JOB_INTEGER);
    else if (!stop_requested(batch->pipeline->options->stop))
        judge(batch->pipeline, job);
}

// What is on screen comes first.
void pipeline_run_jobs(Pipeline *pipeline, bool judging) {
    const Analysis *working = &pipeline->working;
    const bool by_resource = pipeline_wants(pipeline, WANT_SUPPORTS) ||
                             !filter_has(working->state.filter, FILTER_OF_INSTANCE);
    const int resources = judging && by_resource ? working->posed->resources.count : 0;
    JobBatch batch = {.pipeline = pipeline};
    if (pipeline_wants(pipeline, WANT_RELAXED) && !working->relaxed)
        VEC_PUSH(batch.jobs, JOB_RELAXED);
    const bool of_instance = judging && pipeline_wants(pipeline, WANT_FILTER) &&
                             filter_has(working->state.filter, FILTER_OF_INSTANCE);
    if (of_instance)
        VEC_PUSH(batch.jobs, JOB_INSTANCE);
    if (working->resource < resources)
        VEC_PUSH(batch.jobs, working->resource);
    if (pipeline_wants(pipeline, WANT_INTEGER) && !working->integer)
        VEC_PUSH(batch.jobs, JOB_INTEGER);
    for (int r = 0; r < resources; r++)
        if (r != working->resource)
            VEC_PUSH(batch.jobs, r);
    const int threads = pipeline->options->threads;
    parallel_run(batch.jobs.count, threads, run_job, &batch);
    VEC_FREE(batch.jobs);
}
