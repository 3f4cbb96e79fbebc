#include "tui/editing.h"

#include "nooverlap/explore/spelling.h"
#include "tui/actions.h"
#include "tui/frame.h"

// The first task of an example. Later ones start as copies of the cursor's.
enum { FIRST_LCT = 8, FIRST_DURATION = 3 };

static const char *key_for(const Explorer *explorer, const char *action) {
    return bindings_key(&explorer->config->bindings, action);
}

static Task cursor_task(const Explorer *explorer) {
    return state_task(workspace_state(explorer->workspace), explorer->workspace->cursor.task);
}

static void state_as(Explorer *explorer, Task task) {
    Text command = {0};
    spell_task(task, &command);
    explorer_do(explorer, text_string(&command));
    text_free(&command);
    const Horizon horizon = workspace_state(explorer->workspace)->horizon;
    if (!explorer->message.length && horizon.kind == HORIZON_NUMBER && task.lct != NO_DEADLINE &&
        task.lct > horizon.value)
        explorer_say(explorer, TONE_PLAIN,
                     "The horizon, %" PRItime ", caps this lct. %s raises it.", horizon.value,
                     key_for(explorer, "horizon-up"));
}

// The task with one part set to `value`; of a whole window, that is its est.
static Task with_part(Task task, Handle handle, Time value) {
    if (handle == HANDLE_WINDOW && task.lct != NO_DEADLINE)
        task.lct += value - task.est;
    *(handle == HANDLE_LCT ? &task.lct : handle == HANDLE_DURATION ? &task.p : &task.est) = value;
    return task;
}

static void begin_editing(Explorer *explorer) {
    explorer_show_panel(explorer, PANEL_NONE);
    workspace_stop_stepping(explorer->workspace);
    if (!explorer->handle)
        explorer->handle = HANDLE_EST;
}

// A shop's next job; else a letter, after that of the last task if it has one. The caller frees it.
static char *fresh_name(const Instance *instance) {
    const char *last = instance->tasks.count ? VEC_LAST(instance->tasks).name : "";
    const int letter = *last >= 'A' && *last <= 'Z' && !last[1] ? *last - 'A' : 0;
    for (int k = 0;; k++) {
        char *name = instance->job_count ? string_format("J%d.1", instance->job_count + 1 + k)
                     : k < 26            ? string_format("%c", 'A' + (letter + k) % 26)
                                         : string_format("T%d", instance->tasks.count + k - 25);
        if (find_task(instance, name) < 0)
            return name;
        free(name);
    }
}

void act_add_task(Explorer *explorer, const char *argument) {
    (void)argument;
    Task task = explorer->workspace->cursor.task >= 0
                    ? cursor_task(explorer)
                    : (Task){.lct = FIRST_LCT, .p = FIRST_DURATION};
    task.name = fresh_name(explorer->workspace->instance);
    if (task.est + task.p > task.lct) // `window` may have made it so
        task.lct = task.est + task.p;
    begin_editing(explorer);
    state_as(explorer, task);
    free(task.name);
}

void act_remove_task(Explorer *explorer, const char *argument) {
    (void)argument;
    if (explorer->workspace->cursor.task < 0 || explorer_hides_cursor(explorer)) {
        explorer_say(explorer, TONE_QUIET, "No task is on screen.");
        return;
    }
    Text command = {0};
    text_add(&command, "remove ");
    spell_word(cursor_task(explorer).name, &command);
    explorer_say(explorer, TONE_PLAIN, "Removed %s. %s brings it back.", cursor_task(explorer).name,
                 key_for(explorer, "undo"));
    explorer_do(explorer, text_string(&command));
    text_free(&command);
}

void act_edit(Explorer *explorer, const char *argument) {
    (void)argument;
    if (explorer_screen(explorer).handle)
        explorer->handle = HANDLE_NONE;
    else if (explorer->workspace->cursor.task >= 0)
        begin_editing(explorer);
    else
        explorer_say(explorer, TONE_QUIET, "There is no task here. %s adds one.",
                     key_for(explorer, "add-task"));
}

void act_reset(Explorer *explorer, const char *argument) {
    State before = state_copy(workspace_state(explorer->workspace));
    explorer_do(explorer, argument);
    if (!state_same_instance(&before, workspace_state(explorer->workspace)))
        explorer_say(explorer, TONE_PLAIN,
                     "The tasks are as they opened. %s brings your edits back.",
                     key_for(explorer, "undo"));
    state_free(&before);
}

static void move_handle(Explorer *explorer, Time steps) {
    const Task task = cursor_task(explorer);
    const Handle handle = explorer->handle;
    Time value = handle == HANDLE_LCT ? task.lct : handle == HANDLE_DURATION ? task.p : task.est;
    if (value == NO_DEADLINE && (steps > 0 || !explorer->backend.analysis)) {
        explorer_say(explorer, TONE_QUIET, "%s has no deadline.", task.name);
        return;
    }
    if (value == NO_DEADLINE)
        value = explorer->backend.analysis->horizon.value;
    state_as(explorer, with_part(task, handle, value + steps));
    explorer->workspace->cursor_is_loose = true;
}

static Handle handle_after(Handle handle, int direction) {
    return (Handle)((handle - 1 + HANDLE_WINDOW + direction) % HANDLE_WINDOW + 1);
}

bool editing_takes(Explorer *explorer, const Action *action) {
    if (!explorer_screen(explorer).handle || explorer->mode != MODE_KEYS)
        return false;
    const int direction = direction_of(action->command);
    if (action->run == act_across)
        move_handle(explorer, direction * time_max(1, explorer->layout.axis.scale.span));
    else if (action->run == act_nudge)
        move_handle(explorer, direction);
    else if (action->run == act_lane)
        explorer->handle = handle_after(explorer->handle, direction);
    else if (action->run == act_fix || action->run == act_close)
        explorer->handle = HANDLE_NONE;
    else
        return false;
    return true;
}

void editing_keep_up(Explorer *explorer) {
    const Workspace *workspace = explorer->workspace;
    if ((explorer->panel != PANEL_NONE && !panel_has(explorer->panel, PANEL_IS_HELP)) ||
        workspace->step != NOT_STEPPING || workspace->moves.count || workspace->cursor.task < 0 ||
        explorer->mode == MODE_ORDER)
        explorer->handle = HANDLE_NONE;
}

const char *editing_part(Handle handle, bool next) {
    static const char *const PARTS[][2] = {[HANDLE_EST] = {"change est", "to est"},
                                           [HANDLE_LCT] = {"change lct", "to lct"},
                                           [HANDLE_DURATION] = {"change p", "to p"},
                                           [HANDLE_WINDOW] = {"move window", "to window"}};
    return PARTS[next ? handle_after(handle, 1) : handle][next];
}

Explanation editing_invitation(const Bindings *bindings) {
    Explanation out = {0};
    text_add(&out.title, "no task yet");
    explanation_say(&out, TONE_FORMULA, "Press %s to add a task.",
                    bindings_key(bindings, "add-task"));
    explanation_say(&out, TONE_PLAIN,
                    "Then give it a window and a duration with the arrows, or drag its ends.");
    explanation_say(&out, TONE_QUIET, "Or type its name, est, lct and p, as in %stask A 0 4 2",
                    bindings_key(bindings, "command"));
    return out;
}

// A click on the end of a bar would move the bar from under the pointer, so that one waits.
bool drag_begin(Explorer *explorer, int task, int x, int y) {
    Workspace *workspace = explorer->workspace;
    const Screen screen = explorer_screen(explorer);
    const Grip grip = grip_at(&screen, &explorer->layout.axis, task, x);
    if (!grip.handle || explorer->mode != MODE_KEYS || panel_has(explorer->panel, PANEL_OF_NODE))
        return false;
    explorer->drag = (Drag){.grip = grip,
                            .stated = state_task(workspace_state(workspace), task),
                            .axis = explorer->layout.axis,
                            .x = x,
                            .y = y,
                            .first = workspace->current,
                            .click_waits = grip.handle == HANDLE_DURATION && !screen.handle};
    if (screen.handle)
        explorer->handle = grip.handle;
    if (explorer->drag.click_waits)
        workspace_go_to(workspace, task, grip.start);
    return explorer->drag.click_waits;
}

// Cells go on past both ends of the axis.
static int cell_under(const Axis *axis, int x) {
    if (x < axis->x)
        return -1 - (axis->x - 1 - x) / axis->scale.width;
    return x < axis_end(axis) ? axis_cell_in(axis, x)
                              : axis->cells + (x - axis_end(axis)) / axis->scale.width;
}

// A handle stops where the task would no longer fit.
static Time within_reason(Task task, Handle handle, Time value) {
    if (handle == HANDLE_EST)
        return time_min(value, task.lct - task.p);
    if (handle == HANDLE_LCT)
        return time_max(value, task.est + task.p);
    return handle == HANDLE_DURATION ? time_clamp(value, 0, task.lct - task.est) : value;
}

static void tell_figures(Explorer *explorer, Task task) {
    explorer_say(explorer, TONE_FORMULA, "%s: est %" PRItime, task.name, task.est);
    if (task.lct != NO_DEADLINE)
        text_addf(&explorer->message, ", lct %" PRItime, task.lct);
    text_addf(&explorer->message, ", p %" PRItime, task.p);
}

void drag_to(Explorer *explorer, int x) {
    Drag *drag = &explorer->drag;
    Workspace *workspace = explorer->workspace;
    const Handle handle = drag->grip.handle;
    const int cells = handle ? cell_under(&drag->axis, x) - cell_under(&drag->axis, drag->x) : 0;
    if (cells == drag->cells)
        return;
    drag->cells = cells;
    drag->click_waits = false;
    explorer->viewport.holds_extent = true;
    explorer->viewport.held = drag->axis.extent;
    const Time value = drag->grip.value + cells * drag->axis.scale.span;
    const Task task =
        cells ? with_part(drag->stated, handle, within_reason(drag->stated, handle, value))
              : drag->stated;
    text_clear(&explorer->message);
    if (cells)
        state_as(explorer, task);
    else if (workspace->current > drag->first)
        workspace_commit(workspace, state_copy(&workspace->history.items[drag->first]));
    workspace_squash(workspace, drag->first);
    workspace->cursor_is_loose = handle != HANDLE_DURATION || explorer->handle;
    if (!explorer->message.length && !explorer->handle)
        tell_figures(explorer, task);
}

bool drag_end(Explorer *explorer) {
    const bool clicked = explorer->drag.click_waits;
    explorer->drag = (Drag){0};
    explorer->viewport.holds_extent = false;
    return clicked;
}
