#include "nooverlap/tui/engine.h"

#include "nooverlap/explore/marks.h"
#include "nooverlap/explore/steps.h"
#include "nooverlap/tui/janitor.h"

#define SECONDS_TO_STOP 0.05

void engine_start(Engine *engine, double time_limit) {
    janitor_start();
    *engine = (Engine){.analyst = worker_new(time_limit),
                       .explainer = worker_new(time_limit),
                       .cache = cache_new(),
                       .marked_step = NOT_STEPPING};
}

static void hold(const Analysis **place, const Analysis *analysis) {
    shared_retain(analysis);
    janitor_release(*place);
    *place = analysis;
}

static void drop_note(Engine *engine) {
    shared_release(engine->note);
    engine->note = NULL;
    engine->note_is_current = false;
}

static void drop_step_marks(Engine *engine) {
    janitor_release(engine->step_marks);
    janitor_release(engine->marks_before_step);
    engine->step_marks = engine->marks_before_step = NULL;
    engine->marked_step = NOT_STEPPING;
}

bool engine_stop(Engine *engine) {
    worker_submit(engine->explainer, NULL, NULL);
    const bool analyst_ended = worker_free(engine->analyst, SECONDS_TO_STOP),
               explainer_ended = worker_free(engine->explainer, SECONDS_TO_STOP);
    if (analyst_ended && explainer_ended)
        cache_free(engine->cache);
    state_free(&engine->asked);
    state_free(&engine->asked_pin);
    hold(&engine->analysis, NULL);
    hold(&engine->pinned, NULL);
    hold(&engine->before, NULL);
    drop_step_marks(engine);
    drop_note(engine);
    free(engine->change);
    janitor_stop();
    return analyst_ended && explainer_ended;
}

bool engine_is_busy(const Engine *engine) {
    return engine->analysing || engine->explaining;
}

static void forget_state(Engine *engine) {
    hold(&engine->before, engine->current && engine->analysis->filtered ? engine->analysis : NULL);
    engine->current = false;
    engine->has_topic = false;
    worker_submit(engine->explainer, NULL, NULL);
    drop_step_marks(engine);
    drop_note(engine);
}

static void ask_for_analysis(Engine *engine, const Workspace *workspace) {
    const bool same_state = state_equal(&engine->asked, workspace_state(workspace));
    const bool same_pin = state_equal(&engine->asked_pin, &workspace->pin);
    if (same_state && same_pin && engine->asked_lane == workspace->cursor.lane)
        return;
    if (!same_state)
        forget_state(engine);
    if (!same_pin)
        hold(&engine->pinned, NULL);
    state_free(&engine->asked);
    state_free(&engine->asked_pin);
    engine->asked = state_copy(workspace_state(workspace));
    engine->asked_pin = state_copy(&workspace->pin);
    engine->asked_lane = workspace->cursor.lane;
    submit_analysis(engine);
}

static void take_analysis(Engine *engine) {
    const Outcome *outcome = worker_take(engine->analyst, &engine->analysing);
    if (!outcome)
        return;
    // A change of resource runs the same state again, and its early snapshots know less.
    const bool regresses = engine->current && engine->analysis->done && !outcome->analysis->done;
    if (!regresses && outcome->analysis != engine->analysis) {
        hold(&engine->analysis, outcome->analysis);
        engine->current = engine->outdated = true;
        drop_step_marks(engine);
    }
    hold(&engine->pinned, outcome->pinned);
    if (outcome->change) {
        free(engine->change);
        engine->change = string_copy(outcome->change);
    }
    janitor_release(outcome);
}

static void clear_marks(void *marks) {
    marks_free(marks);
}

// A step forward or back finds one of its two sets of marks already made.
static const Marks *marks_at(const Engine *engine, int64_t step) {
    if (engine->step_marks && step == engine->marked_step)
        return shared_retain(engine->step_marks);
    if (engine->step_marks && step == engine->marked_step - 1)
        return shared_retain(engine->marks_before_step);
    Marks *marks = shared_new(sizeof *marks, clear_marks);
    *marks = step_marks(engine->analysis, step, NULL);
    return marks;
}

static void mark_step(Engine *engine, int64_t step) {
    if (step == engine->marked_step)
        return;
    const Marks *after = step == NOT_STEPPING ? NULL : marks_at(engine, step);
    const Marks *before = after ? marks_at(engine, time_max(0, step - 1)) : NULL;
    drop_step_marks(engine);
    engine->marked_step = step;
    engine->step_marks = after;
    engine->marks_before_step = before;
}

// Without what the explanation does not depend on, so that moving about does not ask again.
static Topic topic_of(const Workspace *workspace, Panel panel) {
    Topic topic = {workspace->cursor, panel == PANEL_TREE ? PANEL_NONE : panel, workspace->step};
    if (topic.panel != PANEL_NONE)
        topic.step = NOT_STEPPING;
    if (topic.step != NOT_STEPPING || panel == PANEL_COMPARE || panel == PANEL_SUMMARY ||
        panel == PANEL_MACHINES)
        topic.cursor = (Cursor){panel == PANEL_MACHINES ? 0 : topic.cursor.lane, -1, 0};
    return topic;
}

static bool same_topic(const Topic *a, const Topic *b) {
    return a->panel == b->panel && a->step == b->step && a->cursor.lane == b->cursor.lane &&
           a->cursor.task == b->cursor.task && a->cursor.t == b->cursor.t;
}

static bool can_answer(const Analysis *analysis, const Topic *topic) {
    if (topic->panel == PANEL_COMPARE)
        return analysis->done;
    if (topic->panel == PANEL_ROWS)
        return analysis->relaxed && analysis->resource == topic->cursor.lane;
    return topic->panel != PANEL_HELP;
}

static void ask_for_note(Engine *engine, const Topic *topic) {
    const bool same = engine->has_topic && same_topic(&engine->topic, topic);
    // Snapshots come faster than some answers do, so only the last one cuts an answer short.
    const bool refresh = engine->outdated && topic->panel != PANEL_MACHINES &&
                         (!engine->explaining || engine->analysis->done);
    if (same && !refresh)
        return;
    engine->note_is_current &= same;
    engine->topic = *topic;
    engine->has_topic = can_answer(engine->analysis, topic);
    engine->outdated = false;
    if (engine->has_topic)
        submit_question(engine);
    else
        worker_submit(engine->explainer, NULL, NULL);
}

static bool take_note(Engine *engine) {
    const Explanation *note = worker_take(engine->explainer, &engine->explaining);
    if (!note)
        return false;
    drop_note(engine);
    engine->note = note;
    return engine->note_is_current = true;
}

bool engine_sync(Engine *engine, Workspace *workspace, Panel panel) {
    ask_for_analysis(engine, workspace);
    take_analysis(engine);
    const bool noted = take_note(engine);
    if (!engine->current)
        return false;
    if (steps_settle(workspace, engine->analysis))
        ask_for_analysis(engine, workspace);
    mark_step(engine, workspace->step);
    const Topic topic = topic_of(workspace, panel);
    ask_for_note(engine, &topic);
    return noted && engine->note_is_current;
}
