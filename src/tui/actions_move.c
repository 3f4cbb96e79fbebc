// Actions that move the cursor or the view, and never the state.
#include "nooverlap/explore/marks.h"
#include "nooverlap/view/note.h"
#include "tui/actions.h"
#include "tui/frame.h"

static Range reach(const Explorer *explorer) {
    const Screen screen = explorer_screen(explorer);
    if (screen.analysis)
        return screen_extent(&screen);
    return (Range){-LIMIT_TIME, LIMIT_TIME}; // a key typed ahead of the first analysis still counts
}

static void move_by(Explorer *explorer, Time steps) {
    Cursor *cursor = &explorer->workspace->cursor;
    const Range extent = reach(explorer);
    cursor->t = time_clamp(cursor->t + steps, extent.first, extent.last);
    explorer->workspace->cursor_is_loose = false;
    if (panel_has(explorer->panel, PANEL_OF_CELL))
        explorer->viewport.scroll = explorer->viewport.selected = 0;
}

void act_across(Explorer *explorer, const char *argument) {
    if (panel_has(explorer->panel, PANEL_OF_INSTANCE))
        move_in_chart(explorer, direction_of(argument), 0);
    else
        move_by(explorer, direction_of(argument) * time_max(1, explorer->layout.axis.scale.span));
}

void act_nudge(Explorer *explorer, const char *argument) {
    move_by(explorer, direction_of(argument));
}

static bool move_selection(Viewport *viewport, const Explanation *note, int direction) {
    for (int k = viewport->selected - 1 + direction; k >= 0 && k < note->lines.count;
         k += direction) {
        if (line_is_selectable(&note->lines.items[k])) {
            viewport->selected = k + 1;
            return true;
        }
    }
    return false;
}

bool move_in_panel(Explorer *explorer, int rows) {
    const Explanation *note = explorer_screen(explorer).note;
    Viewport *viewport = &explorer->viewport;
    if (panel_has(explorer->panel, PANEL_SHOWS_STEP))
        return false;
    if (panel_has(explorer->panel, PANEL_OF_INSTANCE)) {
        move_in_chart(explorer, 0, rows);
        return true;
    }
    // Past the last line that can be chosen, the text scrolls on.
    for (int moved = 0; moved < abs(rows); moved++)
        if (!note || !move_selection(viewport, note, rows > 0 ? 1 : -1))
            viewport->scroll = int_max(0, viewport->scroll + (rows > 0 ? 1 : -1));
    return true;
}

static void move_down(Explorer *explorer, int rows) {
    Cursor *cursor = &explorer->workspace->cursor;
    const Lane lane = workspace_lane(explorer->workspace, cursor->lane);
    if (lane.count)
        cursor->task =
            lane.tasks[int_clamp(lane_row(lane, cursor->task) + rows, 0, lane.count - 1)];
    move_by(explorer, 0);
}

void act_down(Explorer *explorer, const char *argument) {
    if (explorer->mode == MODE_ORDER || panel_has(explorer->panel, PANEL_MOVES_CURSOR) ||
        !move_in_panel(explorer, direction_of(argument)))
        move_down(explorer, direction_of(argument));
}

void act_page(Explorer *explorer, const char *argument) {
    const Layout *layout = &explorer->layout;
    const int direction = direction_of(argument);
    if (explorer->tutor.shown && !panel_has(explorer->panel, PANEL_IS_HELP))
        act_turn_page(explorer, argument); // a presenter's clicker sends these keys
    else if (move_in_panel(explorer, direction * int_max(1, layout->note.height - 2)))
        return;
    else if (layout->rows < layout->lane.count)
        move_down(explorer, direction * int_max(1, layout->rows));
    else
        move_by(explorer, (Time)direction * layout->axis.cells * layout->axis.scale.span);
}

// To the end of the starts that are left, and from there to the end of the window.
void act_end(Explorer *explorer, const char *argument) {
    const Screen screen = explorer_screen(explorer);
    Cursor *cursor = &explorer->workspace->cursor;
    const bool last = direction_of(argument) > 0;
    if (panel_has(explorer->panel, PANEL_IS_HELP))
        explorer->viewport.scroll = last ? INT16_MAX : 0;
    if (panel_has(explorer->panel, PANEL_IS_HELP) || !screen.analysis || cursor->task < 0)
        return;
    const Domain *left = &screen.marks->left[cursor->task];
    const Range window =
        state_starts(&screen.analysis->state, cursor->task, screen.analysis->horizon.value);
    Time target = last ? window.last : window.first;
    if (!domain_is_empty(left) && cursor->t != (last ? domain_lst(left) : domain_est(left)))
        target = last ? domain_lst(left) : domain_est(left);
    move_by(explorer, target - cursor->t);
}

// Just past the run of pruned starts that holds t, or past t itself.
static Time past_run(const Domain *filtered, Time t, int direction) {
    VEC_EACH (const Range, range, *filtered)
        if (range->first <= t && t <= range->last)
            return direction > 0 ? range->last + 1 : range->first - 1;
    return t + direction;
}

// Goes through the tasks of this lane, then those of the others, and round again.
static void jump(Explorer *explorer, int direction, bool holes_only) {
    Workspace *workspace = explorer->workspace;
    const Marks *marks = explorer_screen(explorer).marks;
    const int lanes = workspace_lane_count(workspace), task = workspace->cursor.task;
    Time from =
        task >= 0 && marks ? past_run(&marks->filtered[task], workspace->cursor.t, direction) : 0;
    for (int turn = 0; marks && turn <= lanes; turn++) {
        const int index = (workspace->cursor.lane + lanes + direction * turn) % lanes;
        const Lane lane = workspace_lane(workspace, index);
        int row = turn == 0 ? lane_row(lane, task) : direction > 0 ? 0 : lane.count - 1;
        for (; row >= 0 && row < lane.count; row += direction) {
            const Time t = marks_next_pruned(marks, lane.tasks[row], from, direction, holes_only);
            if (t != direction * TIME_INFINITY) {
                workspace->cursor = (Cursor){index, lane.tasks[row], t};
                move_by(explorer, 0);
                return;
            }
            from = -direction * TIME_INFINITY;
        }
        from = -direction * TIME_INFINITY;
    }
    explorer_say(explorer, TONE_QUIET,
                 holes_only ? "There is no hole." : "The filter has pruned nothing.");
}

void act_hole(Explorer *explorer, const char *argument) {
    jump(explorer, direction_of(argument), true);
}

void act_pruned(Explorer *explorer, const char *argument) {
    jump(explorer, direction_of(argument), false);
}

void act_lane(Explorer *explorer, const char *argument) {
    Workspace *workspace = explorer->workspace;
    const int lanes = workspace_lane_count(workspace);
    if (panel_has(explorer->panel, PANEL_IS_HELP)) {
        show_help_page(explorer,
                       (explorer->help_page + HELP_PAGES + direction_of(argument)) % HELP_PAGES);
        return;
    }
    if (lanes == 1) {
        explorer_say(explorer, TONE_QUIET, "This instance has one resource.");
        return;
    }
    workspace_show_lane(workspace,
                        (workspace->cursor.lane + lanes + direction_of(argument)) % lanes);
    explorer->viewport.selected = 0;
}

void act_zoom(Explorer *explorer, const char *argument) {
    Axis *axis = &explorer->layout.axis;
    if (!axis->cells)
        return;
    const Time t = explorer->workspace->cursor.t;
    const int column = axis_cell(axis, t) * axis->scale.width;
    explorer->viewport.scale = scale_zoomed(axis, direction_of(argument));
    // The cursor stays where it is on screen, and a second key before the next frame builds on
    // this.
    const Scale scale = explorer->viewport.scale.width ? explorer->viewport.scale
                                                       : scale_to_fit(axis->extent, axis->room);
    *axis = axis_new(axis->extent, scale, axis->x, axis->room,
                     t - column / scale.width * scale.span, t);
    explorer->viewport.left = axis->left;
}

void act_fit(Explorer *explorer, const char *argument) {
    (void)argument;
    explorer->viewport.scale = (Scale){0};
}

void act_panes(Explorer *explorer, const char *argument) {
    (void)argument;
    explorer->viewport.favour = (explorer->viewport.favour + 1) % FAVOURS;
}

void act_side(Explorer *explorer, const char *argument) {
    (void)argument;
    explorer->viewport.flips_side = !explorer->viewport.flips_side;
}
