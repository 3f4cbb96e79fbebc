#include "nooverlap/explore/change.h"
#include "nooverlap/tui/engine.h"

typedef struct {
    State state, pin;
    int lane;
    const Analysis *before;
    Cache *cache;
} AnalysisJob;

static void clear_analysis_job(void *value) {
    AnalysisJob *job = value;
    state_free(&job->state);
    state_free(&job->pin);
    shared_release(job->before);
}

static void clear_outcome(void *value) {
    Outcome *outcome = value;
    shared_release(outcome->analysis);
    shared_release(outcome->pinned);
    free(outcome->change);
}

typedef struct {
    Shift *shift;
    const Analysis *pinned;
} Courier;

// Takes the change.
static void post_outcome(const Courier *courier, const Analysis *analysis, char *change) {
    Outcome *outcome = shared_new(sizeof *outcome, clear_outcome);
    outcome->analysis = shared_retain(analysis);
    outcome->pinned = shared_retain(courier->pinned);
    outcome->change = change;
    worker_post(courier->shift, outcome);
}

static void post_snapshot(void *courier, const Analysis *so_far) {
    post_outcome(courier, so_far, NULL);
}

static void run_analysis(const void *data, Shift *shift) {
    const AnalysisJob *job = data;
    Courier courier = {shift, NULL};
    AnalysisOptions options = {.wants = WANT_FILTER, .cache = job->cache, .stop = shift->stop};
    if (job->pin.instance)
        courier.pinned = analyse(&job->pin, &options);
    options =
        (AnalysisOptions){WANT_ALL, job->lane, job->cache, 0, shift->stop, post_snapshot, &courier};
    const Analysis *analysis = analyse(&job->state, &options);
    post_snapshot(&courier, analysis);
    if (job->before && !stop_requested(shift->stop)) {
        Text change = {0};
        spell_change(job->before, analysis, shift->stop, &change);
        post_outcome(&courier, analysis, text_take(&change));
    }
    shared_release(analysis);
    shared_release(courier.pinned);
}

void submit_analysis(Engine *engine) {
    AnalysisJob *job = shared_new(sizeof *job, clear_analysis_job);
    *job = (AnalysisJob){state_copy(&engine->asked), state_copy(&engine->asked_pin),
                         engine->asked_lane, engine->current ? NULL : shared_retain(engine->before),
                         engine->cache};
    worker_submit(engine->analyst, run_analysis, job);
    engine->analysing = true;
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

static void post_explanation(void *shift, const Explanation *so_far) {
    Explanation *shared = shared_new(sizeof *shared, clear_explanation);
    *shared = explanation_copy(so_far);
    worker_post(shift, shared);
}

static void run_question(const void *data, Shift *shift) {
    const QuestionJob *job = data;
    const Cursor *cursor = &job->topic.cursor;
    const Question question = {job->analysis, cursor->lane, cursor->task,     cursor->t,
                               job->cache,    shift->stop,  post_explanation, shift};
    Explanation explanation = explain_panel(&question, job->topic.panel, job->topic.step);
    post_explanation(shift, &explanation);
    explanation_free(&explanation);
}

void submit_question(Engine *engine) {
    QuestionJob *job = shared_new(sizeof *job, clear_question_job);
    *job = (QuestionJob){shared_retain(engine->analysis), engine->topic, engine->cache};
    worker_submit(engine->explainer, run_question, job);
    engine->explaining = true;
}
