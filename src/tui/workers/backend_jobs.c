#include "nooverlap/explore/change.h"
#include "tui/workers/backend.h"

typedef struct {
    State state, pin;
    int lane;
    const Analysis *before;
    Cache *cache;
    Supposition supposed;
    const PinnedFile *pinned_file;
    bool weighs_cuts;
} AnalysisJob;

static void clear_analysis_job(void *value) {
    AnalysisJob *job = value;
    state_free(&job->state);
    state_free(&job->pin);
    shared_release(job->pinned_file);
    shared_release(job->before);
}

static void clear_result(void *value) {
    AnalysisResult *result = value;
    shared_release(result->analysis);
    shared_release(result->pinned);
    free(result->change);
}

typedef struct {
    JobContext *context;
    const Analysis *pinned;
    char *change; // goes with each later result, since one that is not taken in time is replaced
    const Ledger *ledger; // likewise
} Publisher;

static void post_snapshot(void *context, const Analysis *so_far) {
    const Publisher *publisher = context;
    AnalysisResult *result = shared_new(sizeof *result, clear_result);
    *result = (AnalysisResult){
        shared_retain(so_far), shared_retain(publisher->pinned), string_copy(publisher->change),
        publisher->ledger ? *publisher->ledger : (Ledger){0}, publisher->ledger != NULL};
    worker_post(publisher->context, result);
}

static void run_analysis(const void *data, JobContext *context) {
    const AnalysisJob *job = data;
    Publisher publisher = {.context = context};
    if (job->pin.instance)
        publisher.pinned = analyse_pin(&job->pin, job->pinned_file, job->cache, context->stop);
    const AnalysisOptions options = {WANT_ALL | WANT_WHOLE, job->lane,     job->cache, 0,
                                     context->stop,         post_snapshot, &publisher};
    const Analysis *analysis = analyse_supposed(&job->state, job->supposed, options);
    Ledger ledger = job->weighs_cuts ? ledger_of(analysis) : (Ledger){0};
    publisher.ledger = job->weighs_cuts ? &ledger : NULL;
    post_snapshot(&publisher, analysis);
    if (job->before && !stop_requested(context->stop)) {
        Text change = {0};
        spell_change(job->before, analysis, context->stop, &change);
        publisher.change = text_take(&change);
        post_snapshot(&publisher, analysis);
    }
    const Analysis *complete = analysis_complete(analysis, &options);
    if (complete != analysis)
        post_snapshot(&publisher, complete);
    if (job->weighs_cuts && !job->supposed.on) {
        ledger_weigh_cuts(&ledger, analysis, job->cache, context->stop);
        post_snapshot(&publisher, complete);
    }
    shared_release(complete);
    shared_release(analysis);
    shared_release(publisher.pinned);
    free(publisher.change);
}

void submit_analysis(Backend *backend) {
    AnalysisJob *job = shared_new(sizeof *job, clear_analysis_job);
    *job = (AnalysisJob){state_copy(&backend->asked),
                         state_copy(&backend->asked_pin),
                         backend->asked_lane,
                         backend->current ? NULL : shared_retain(backend->before),
                         backend->cache,
                         backend->asked_supposed,
                         shared_retain(backend->asked_file),
                         backend->asked_to_weigh};
    worker_submit(backend->analyser, run_analysis, job);
    backend->analysing = true;
}

typedef struct {
    const Analysis *analysis;
    Topic topic;
    Cache *cache;
} QuestionJob;

static void clear_question_job(void *job) {
    shared_release(((QuestionJob *)job)->analysis);
}

static void clear_explanation(void *explanation) {
    explanation_free(explanation);
}

static void post_explanation(void *context, const Explanation *so_far) {
    Explanation *shared = shared_new(sizeof *shared, clear_explanation);
    *shared = explanation_copy(so_far);
    worker_post(context, shared);
}

static void run_question(const void *data, JobContext *context) {
    const QuestionJob *job = data;
    const Cursor *cursor = &job->topic.cursor;
    const Question question = {job->analysis,     cursor->lane, cursor->task,
                               cursor->t,         job->cache,   context->stop,
                               post_explanation,  context,      job->topic.sweep_event,
                               job->topic.at_test};
    Explanation explanation = explain_panel(&question, job->topic.panel, job->topic.step);
    post_explanation(context, &explanation);
    explanation_free(&explanation);
}

void submit_question(Backend *backend) {
    QuestionJob *job = shared_new(sizeof *job, clear_question_job);
    *job = (QuestionJob){shared_retain(backend->analysis), backend->topic, backend->cache};
    worker_submit(backend->explainer, run_question, job);
    backend->explaining = true;
}
