#include "nooverlap/explore/workspace.h"

#include <string.h>

#include "nooverlap/explore/spelling.h"
#include "nooverlap/io/file.h"
#include "nooverlap/io/writer.h"
#include "nooverlap/model/instance_edit.h"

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
    workspace->instance = workspace->read = instance;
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
    search_view_free(&workspace->search);
    VEC_FREE(workspace->moves);
    script_free(&workspace->asked_cuts);
    if (workspace->instance)
        instance_free(workspace->read);
    free(workspace);
}

const State *workspace_state(const Workspace *workspace) {
    return &workspace->history.items[workspace->current];
}

// The task that `now` has more than `was`, or -1 unless there is one more.
static int added_task(const Instance *was, const Instance *now) {
    for (int i = 0; now->tasks.count == was->tasks.count + 1 && i < now->tasks.count; i++)
        if (instance_match_task(now, i, was) < 0)
            return i;
    return -1;
}

// The cursor goes to a task that has just come. Else it stays on its own, or in that one's row.
static void carry_cursor(Workspace *workspace, const Instance *was, int row) {
    const Cursor before = workspace->cursor;
    const int kept =
        before.task < 0 ? -1 : instance_match_task(was, before.task, workspace->instance);
    const int added = added_task(was, workspace->instance);
    const bool loose = workspace->cursor_is_loose;
    workspace_show_lane(workspace, before.lane < workspace_lane_count(workspace) ? before.lane : 0);
    if (added < 0 && kept >= 0) {
        workspace_go_to(workspace, kept, before.t);
        workspace->cursor_is_loose = loose;
        return;
    }
    const Lane lane = workspace_lane(workspace, workspace->cursor.lane);
    if (added < 0 && !lane.count)
        return;
    const int task = added >= 0 ? added : lane.tasks[int_clamp(row, 0, lane.count - 1)];
    workspace_go_to(workspace, task, state_task(workspace_state(workspace), task).est);
    workspace->cursor_is_loose = true;
}

// Makes a state of the history current. The one that was is still in it.
static void arrive(Workspace *workspace, int index) {
    workspace_stop_stepping(workspace);
    workspace->current = index;
    const Instance *was = workspace->instance, *now = workspace_state(workspace)->instance;
    if (was == now)
        return;
    const int row =
        lane_row(workspace_lane(workspace, workspace->cursor.lane), workspace->cursor.task);
    // Nothing changes it through the workspace, whose field was released without const.
    workspace->instance = (Instance *)(uintptr_t)now; // NOLINT(performance-no-int-to-ptr)
    VEC_FREE(workspace->idle);
    workspace->idle = idle_tasks(now);
    carry_cursor(workspace, was, row);
}

void workspace_commit(Workspace *workspace, State state) {
    if (state_equal(&state, workspace_state(workspace))) {
        state_free(&state);
        return;
    }
    forget_from(workspace, workspace->current + 1);
    arrive(workspace, VEC_PUSH(workspace->history, state));
}

bool workspace_travel(Workspace *workspace, int direction) {
    const int target = workspace->current + direction;
    if (target < 0 || target >= workspace->history.count)
        return false;
    arrive(workspace, target);
    return true;
}

void workspace_squash(Workspace *workspace, int first) {
    if (workspace->current <= first)
        return;
    State last = state_copy(workspace_state(workspace));
    const Cursor cursor = workspace->cursor;
    arrive(workspace, first);
    forget_from(workspace, first + 1);
    workspace_commit(workspace, last);
    workspace->cursor = cursor;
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
    return workspace->instance->tasks.count &&
           !state_same_windows(workspace_state(workspace), &workspace->saved) &&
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
static bool is_after_opening(const Workspace *workspace) {
    return workspace->instance->lesson.count &&
           workspace_state(workspace)->example == workspace->opening.example &&
           !state_equal(workspace_state(workspace), &workspace->opening);
}

static int edit_count(const State *state) {
    return state->edition ? state->edition->commands.count : 0;
}

static Script script_state(const Workspace *workspace) {
    const State *state = workspace_state(workspace);
    Script work = state_script(state);
    if (!is_after_opening(workspace))
        return work;
    Script script = state_script(&workspace->opening);
    script_add(&script, "mark", 0);
    script_add(&script, "clear; method fast", 0);
    for (int k = edit_count(&workspace->opening); k < edit_count(state); k++)
        script_add(&script, state->edition->commands.items[k].text, 0);
    VEC_EACH (const ScriptLine, line, work)
        script_add(&script, line->text, 0);
    script_free(&work);
    return script;
}

// `name` is NULL to keep the instance's own.
static void write_as(const Workspace *workspace, char *name, Text *out) {
    Script script = script_state(workspace);
    VEC_EACH (const ScriptLine, line, workspace->asked_cuts) // not loaded, and not lost either
        script_add(&script, line->text, 0);
    script_cursor(workspace, &script);
    // It borrows all that the instance owns.
    Instance named =
        is_after_opening(workspace) ? *workspace->opening.instance : *workspace->instance;
    named.name = name ? name : named.name;
    write_yaml(&named, &script, out);
    script_free(&script);
}

void workspace_write(const Workspace *workspace, Text *out) {
    write_as(workspace, NULL, out);
}

// An example made from nothing is named after its file.
bool workspace_save(Workspace *workspace, const char *path, Error *error) {
    Text content = {0};
    char *name = string_equal(workspace->instance->name, BLANK_NAME) ? file_stem(path) : NULL;
    write_as(workspace, name, &content);
    free(name);
    const bool written = file_write(path, &content, error);
    if (written)
        workspace_mark_saved(workspace);
    text_free(&content);
    return written;
}
