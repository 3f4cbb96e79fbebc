#include "nooverlap/explore/workspace.h"

#include "nooverlap/explore/spelling.h"
#include "nooverlap/io/file.h"
#include "nooverlap/io/writer.h"

static IntList idle_tasks(const Instance *instance) {
    bool *busy = NEW(bool, instance->tasks.count);
    VEC_EACH (const Resource, resource, instance->resources)
        VEC_EACH (const int, task, resource->tasks)
            busy[*task] = true;
    IntList idle = {0};
    for (int i = 0; i < instance->tasks.count; i++)
        if (!busy[i])
            VEC_PUSH(idle, i);
    free(busy);
    return idle;
}

Workspace *workspace_new(Instance *instance) {
    Workspace *workspace = NEW(Workspace, 1);
    workspace->instance = instance;
    workspace->idle = idle_tasks(instance);
    workspace->step = NOT_STEPPING;
    VEC_PUSH(workspace->history, state_default(instance));
    workspace_mark_opened(workspace);
    workspace_show_lane(workspace, 0);
    return workspace;
}

static void forget_from(Workspace *workspace, int first) {
    while (workspace->history.count > first)
        state_free(&workspace->history.items[--workspace->history.count]);
}

void workspace_free(Workspace *workspace) {
    if (!workspace)
        return;
    forget_from(workspace, 0);
    VEC_FREE(workspace->history);
    state_free(&workspace->opening);
    state_free(&workspace->saved);
    state_free(&workspace->pin);
    shared_release(workspace->pinned_file);
    VEC_EACH (State, state, workspace->taught)
        state_free(state);
    VEC_FREE(workspace->taught);
    VEC_FREE(workspace->idle);
    VEC_FREE(workspace->moves);
    script_free(&workspace->asked_cuts);
    instance_free(workspace->instance);
    free(workspace);
}

const State *workspace_state(const Workspace *workspace) {
    return &workspace->history.items[workspace->current];
}

void workspace_commit(Workspace *workspace, State state) {
    if (state_equal(&state, workspace_state(workspace))) {
        state_free(&state);
        return;
    }
    forget_from(workspace, workspace->current + 1);
    workspace->current = VEC_PUSH(workspace->history, state);
    workspace_stop_stepping(workspace);
}

bool workspace_travel(Workspace *workspace, int direction) {
    const int target = workspace->current + direction;
    if (target < 0 || target >= workspace->history.count)
        return false;
    workspace->current = target;
    workspace_stop_stepping(workspace);
    return true;
}

static void replace(State *state, const State *with) {
    state_free(state);
    *state = state_copy(with);
}

void workspace_mark_saved(Workspace *workspace) {
    replace(&workspace->saved, workspace_state(workspace));
}

void workspace_mark_opened(Workspace *workspace) {
    replace(&workspace->opening, workspace_state(workspace));
    workspace_mark_saved(workspace);
    forget_from(workspace, 0);
    workspace->current = VEC_PUSH(workspace->history, state_copy(&workspace->opening));
}

static bool is_taught(const Workspace *workspace) {
    VEC_EACH (const State, page, workspace->taught)
        if (state_same_windows(workspace_state(workspace), page))
            return true;
    return false;
}

void workspace_mark_taught(Workspace *workspace) {
    if (!is_taught(workspace))
        VEC_PUSH(workspace->taught, state_copy(workspace_state(workspace)));
}

bool workspace_is_edited(const Workspace *workspace) {
    return !state_same_windows(workspace_state(workspace), &workspace->saved) &&
           !is_taught(workspace);
}

int workspace_lane_count(const Workspace *workspace) {
    return workspace->instance->resources.count + (workspace->idle.count > 0);
}

Lane workspace_lane(const Workspace *workspace, int lane) {
    if (lane >= workspace->instance->resources.count)
        return (Lane){"no resource", workspace->idle.items, workspace->idle.count};
    const Resource *resource = &workspace->instance->resources.items[lane];
    return (Lane){resource->name, resource->tasks.items, resource->tasks.count};
}

int lane_row(Lane lane, int task) {
    for (int row = 0; row < lane.count; row++)
        if (lane.tasks[row] == task)
            return row;
    return -1;
}

void workspace_show_lane(Workspace *workspace, int lane) {
    const Lane shown = workspace_lane(workspace, lane);
    workspace->cursor = (Cursor){lane, -1, 0};
    workspace->cursor_is_loose = true;
    if (shown.count) {
        workspace->cursor.task = shown.tasks[0];
        workspace->cursor.t = state_task(workspace_state(workspace), shown.tasks[0]).est;
    }
}

void workspace_go_to(Workspace *workspace, int task, Time t) {
    int lane = workspace->cursor.lane;
    for (int next = 0; lane_row(workspace_lane(workspace, lane), task) < 0; next++)
        lane = next;
    workspace->cursor = (Cursor){lane, task, t};
    workspace->cursor_is_loose = false;
}

void workspace_seat_cursor(Workspace *workspace, const Marks *marks) {
    const int task = workspace->cursor.task;
    if (!workspace->cursor_is_loose || task < 0 || marks->failed)
        return;
    Domain likely = domain_copy(&marks->left[task]);
    domain_subtract(&likely, &marks->missed[task]);
    const Domain *seats = domain_is_empty(&likely) ? &marks->left[task] : &likely;
    if (!domain_is_empty(seats))
        workspace->cursor.t = domain_est(seats);
    domain_free(&likely);
}

void workspace_stop_stepping(Workspace *workspace) {
    if (workspace->supposed.on)
        workspace_go_to(workspace, workspace->supposed.task, workspace->supposed.t);
    workspace->supposed = (Supposition){0};
    workspace->step = NOT_STEPPING;
    workspace->moves.count = workspace->sweep_event = 0;
    workspace->at_test = false;
}

static void script_cursor(const Workspace *workspace, Script *script) {
    const Cursor *cursor = &workspace->cursor;
    Text line = {0};
    if (cursor->lane > 0 && cursor->lane < workspace->instance->resources.count) {
        text_add(&line, "resource ");
        spell_word(workspace_lane(workspace, cursor->lane).name, &line);
        script_add(script, text_string(&line), 0);
        text_clear(&line);
    }
    if (cursor->task >= 0) {
        text_add(&line, "goto ");
        spell_word(workspace->instance->tasks.items[cursor->task].name, &line);
        text_addf(&line, " %" PRItime, time_clamp(cursor->t, -LIMIT_TIME, LIMIT_TIME));
        script_add(script, text_string(&line), 0);
    }
    text_free(&line);
}

// A lesson's pages build on the opening state, so work done in one is saved after that state.
static Script script_state(const Workspace *workspace) {
    const State *state = workspace_state(workspace);
    Script work = state_script(state);
    if (!workspace->instance->lesson.count || state_equal(state, &workspace->opening))
        return work;
    Script script = state_script(&workspace->opening);
    script_add(&script, "mark", 0);
    script_add(&script, "clear; method fast", 0);
    VEC_EACH (const ScriptLine, line, work)
        script_add(&script, line->text, 0);
    script_free(&work);
    return script;
}

void workspace_write(const Workspace *workspace, Text *out) {
    Script script = script_state(workspace);
    VEC_EACH (const ScriptLine, line, workspace->asked_cuts) // not loaded, and not lost either
        script_add(&script, line->text, 0);
    script_cursor(workspace, &script);
    write_yaml(workspace->instance, &script, out);
    script_free(&script);
}

bool workspace_save(Workspace *workspace, const char *path, Error *error) {
    Text content = {0};
    workspace_write(workspace, &content);
    const bool written = file_write(path, &content, error);
    if (written)
        workspace_mark_saved(workspace);
    text_free(&content);
    return written;
}
