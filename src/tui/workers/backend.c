#include "tui/workers/backend.h"

#include "nooverlap/explore/marks.h"
#include "nooverlap/explore/sweeps.h"
#include "nooverlap/model/instance_edit.h"
#include "tui/workers/reclaimer.h"

#define SECONDS_TO_STOP 0.05

void backend_start(Backend *backend, double time_limit) {
    reclaimer_start();
    *backend = (Backend){.analyser = worker_new(time_limit),
                         .explainer = worker_new(time_limit),
                         .searcher = searcher_new(time_limit),
                         .cache = cache_new(),
                         .marked_step = NOT_STEPPING};
}

static void hold(const Analysis **place, const Analysis *analysis) {
    shared_retain(analysis);
    release_later(*place);
    *place = analysis;
}

static void drop_note(Backend *backend) {
    shared_release(backend->note);
    backend->note = NULL;
    backend->note_is_current = false;
}

static void drop_step_marks(Backend *backend) {
    release_later(backend->step_marks);
    release_later(backend->marks_before_step);
    backend->step_marks = backend->marks_before_step = NULL;
    backend->marked_step = NOT_STEPPING;
}

bool backend_stop(Backend *backend) {
    worker_submit(backend->explainer, NULL, NULL);
    const bool analyser_ended = worker_free(backend->analyser, SECONDS_TO_STOP),
               explainer_ended = worker_free(backend->explainer, SECONDS_TO_STOP);
    const bool ended =
        searcher_free(&backend->searcher, SECONDS_TO_STOP) && analyser_ended && explainer_ended;
    if (ended)
        cache_free(backend->cache);
    state_free(&backend->asked);
    state_free(&backend->asked_pin);
    shared_release(backend->asked_file);
    hold(&backend->analysis, NULL);
    hold(&backend->pinned, NULL);
    hold(&backend->before, NULL);
    drop_step_marks(backend);
    drop_note(backend);
    free(backend->change);
    reclaimer_stop();
    return ended;
}

bool backend_is_busy(const Backend *backend) {
    return backend->analysing || backend->explaining || backend->searcher.searching;
}

static void forget_state(Backend *backend) {
    hold(&backend->before,
         backend->current && backend->analysis->filtered ? backend->analysis : NULL);
    backend->current = backend->has_ledger = false;
    backend->has_topic = backend->change_is_told = false;
    worker_submit(backend->explainer, NULL, NULL);
    drop_step_marks(backend);
    drop_note(backend);
}

static void ask_for_analysis(Backend *backend, const Workspace *workspace) {
    const SearchView *search = &workspace->search;
    const State *pin = workspace_shown_pin(workspace);
    const bool same_state = state_equal(&backend->asked, workspace_shown(workspace)) &&
                            supposition_equal(backend->asked_supposed, workspace->supposed);
    const bool same_pin =
        state_equal(&backend->asked_pin, pin) && backend->asked_file == workspace->pinned_file;
    const bool same_work = backend->asked_lane == workspace->cursor.lane &&
                           (backend->asked_to_weigh || !backend->weighs_cuts);
    if (same_state && same_pin && same_work)
        return;
    if (!same_state)
        forget_state(backend);
    // An old analysis stays on screen until the next comes, unless its rows are other tasks.
    if (!same_state && backend->analysis &&
        !instance_same_rows(backend->analysis->state.instance, workspace->instance))
        hold(&backend->analysis, NULL);
    if (backend->asked_supposed.on || workspace->supposed.on || search->on ||
        backend->asked_of_node)
        hold(&backend->before, NULL); // a supposition or a node is no change to tell of
    if (!same_pin)
        hold(&backend->pinned, NULL);
    state_free(&backend->asked);
    state_free(&backend->asked_pin);
    shared_release(backend->asked_file);
    backend->asked = state_copy(workspace_shown(workspace));
    backend->asked_pin = state_copy(pin);
    backend->asked_file = shared_retain(workspace->pinned_file);
    backend->asked_lane = workspace->cursor.lane;
    backend->asked_supposed = workspace->supposed;
    backend->asked_of_node = search->on;
    backend->asked_to_weigh = backend->weighs_cuts;
    submit_analysis(backend);
}

static void take_analysis(Backend *backend) {
    const AnalysisResult *result = worker_take(backend->analyser, &backend->analysing);
    if (!result)
        return;
    // A change of resource runs the same state again, and its early snapshots know less.
    const bool regresses = backend->current && backend->analysis->done && !result->analysis->done;
    if (!regresses && result->analysis != backend->analysis) {
        // What is known of whole schedules grows for a while, and a note is redone only at the end.
        backend->outdated |= !backend->current || !backend->analysis->done ||
                             result->analysis->whole_is_final ||
                             result->analysis->resource != backend->analysis->resource;
        hold(&backend->analysis, result->analysis);
        backend->current = true;
        drop_step_marks(backend);
    }
    hold(&backend->pinned, result->pinned);
    if (result->has_ledger && (!backend->has_ledger || result->ledger.weighed)) {
        backend->ledger = result->ledger;
        backend->has_ledger = true;
    }
    if (result->change && !backend->change_is_told) {
        backend->change_is_told = true;
        free(backend->change);
        backend->change = string_copy(result->change);
    }
    release_later(result);
}

static void clear_marks(void *marks) {
    marks_free(marks);
}

static const Marks *share_marks(const Backend *backend, StepFrame frame) {
    Marks *marks = shared_new(sizeof *marks, clear_marks);
    *marks = frame_marks(backend->analysis, frame, NULL);
    return marks;
}

// A move forward or back finds one of its two sets of marks already made.
static const Marks *marks_at(const Backend *backend, StepFrame frame) {
    // The steps of a supposition skip deductions, so there a test does not follow on the last
    // bound.
    if (frame.at_test && backend->analysis->chain.count)
        return share_marks(backend, frame);
    const int64_t step = frame.step - frame.at_test;
    if (backend->step_marks && !backend->marked_test && step == backend->marked_step)
        return shared_retain(backend->step_marks);
    if (backend->step_marks && !backend->analysis->chain.count && step == backend->marked_step - 1)
        return shared_retain(backend->marks_before_step);
    return share_marks(backend, frame);
}

static void mark_step(Backend *backend, StepFrame frame) {
    if (frame.step == backend->marked_step && frame.at_test == backend->marked_test)
        return;
    const Marks *shown = frame.step == NOT_STEPPING ? NULL : marks_at(backend, frame);
    const Marks *before = !shown || frame.at_test
                              ? shared_retain(shown)
                              : marks_at(backend, (StepFrame){time_max(0, frame.step - 1), false});
    drop_step_marks(backend);
    backend->marked_step = frame.step;
    backend->marked_test = frame.at_test;
    backend->step_marks = shown;
    backend->marks_before_step = before;
}

// Leaves out what the explanation does not depend on, so that a cursor move does not recompute it.
static Topic topic_of(const Workspace *workspace, Panel panel) {
    Topic topic = {workspace->cursor, panel, NOT_STEPPING, 0, false};
    if (panel_has(panel, PANEL_SHOWS_STEP))
        topic = (Topic){workspace->cursor, PANEL_NONE, workspace->step, 0, workspace->at_test};
    if (panel_has(panel, PANEL_NEEDS_STEP))
        topic = (Topic){workspace->cursor, panel, workspace->step, workspace->sweep_event,
                        workspace->at_test};
    if (panel_has(panel, PANEL_OF_INSTANCE))
        topic.cursor = (Cursor){0, -1, 0};
    else if (topic.step != NOT_STEPPING || panel_has(panel, PANEL_IS_MENU | PANEL_OF_NODE))
        topic.cursor = (Cursor){topic.cursor.lane, -1, 0};
    return topic;
}

static bool same_topic(const Topic *a, const Topic *b) {
    return a->panel == b->panel && a->step == b->step && a->sweep_event == b->sweep_event &&
           a->at_test == b->at_test && a->cursor.lane == b->cursor.lane &&
           a->cursor.task == b->cursor.task && a->cursor.t == b->cursor.t;
}

static bool can_answer(const Analysis *analysis, const Topic *topic) {
    if (panel_has(topic->panel, PANEL_WAITS))
        return analysis->done;
    if (panel_has(topic->panel, PANEL_SHOWS_MODEL))
        return analysis->relaxed && analysis->resource == topic->cursor.lane;
    return !panel_has(topic->panel, PANEL_IS_HELP);
}

static void ask_for_note(Backend *backend, const Topic *topic) {
    const bool same = backend->has_topic && same_topic(&backend->topic, topic);
    // Snapshots can arrive faster than explanations finish, so only the final one restarts a job.
    const bool refresh = backend->outdated && !panel_has(topic->panel, PANEL_IS_STEADY) &&
                         (!backend->explaining || backend->analysis->done);
    if (same && !refresh)
        return;
    backend->note_is_current &= same;
    backend->topic = *topic;
    backend->has_topic = can_answer(backend->analysis, topic);
    backend->outdated = false;
    if (backend->has_topic)
        submit_question(backend);
    else
        worker_submit(backend->explainer, NULL, NULL);
}

static bool take_note(Backend *backend) {
    const Explanation *note = worker_take(backend->explainer, &backend->explaining);
    if (!note)
        return false;
    drop_note(backend);
    backend->note = note;
    return backend->note_is_current = true;
}

// Steps are of a node, so they wait until it has been reached and its cursor placed.
static bool reach_node(Backend *backend, Workspace *workspace) {
    const SearchView *search = &workspace->search;
    if (!search->on || search->is_seated)
        return !search->moves.count;
    if (search->moves.count || !(backend->analysis->filtered || backend->analysis->failure))
        return false;
    if (workspace->step == NOT_STEPPING)
        workspace_seat_at_node(workspace, backend->analysis);
    ask_for_analysis(backend, workspace);
    return true;
}

bool backend_sync(Backend *backend, Workspace *workspace, Panel panel) {
    searcher_sync(&backend->searcher, workspace, backend->cache);
    ask_for_analysis(backend, workspace);
    take_analysis(backend);
    const bool noted = take_note(backend);
    if (!backend->current)
        return false;
    workspace_seat_cursor(workspace, &backend->analysis->marks);
    workspace->cursor_is_loose &= !backend->analysis->done;
    if (reach_node(backend, workspace) && steps_settle(workspace, backend->analysis))
        ask_for_analysis(backend, workspace);
    const Topic topic = topic_of(workspace, panel);
    mark_step(backend,
              sweep_frame(backend->analysis, (StepFrame){workspace->step, workspace->at_test},
                          topic.sweep_event));
    ask_for_note(backend, &topic);
    return noted && backend->note_is_current;
}
