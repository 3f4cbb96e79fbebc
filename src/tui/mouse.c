// A click moves the cursor or chooses a line, and a second on the same place is Enter. A press in
// the Gantt chart may also begin a drag.
#include "nooverlap/view/note.h"
#include "tui/actions.h"
#include "tui/editing.h"
#include "tui/events.h"
#include "tui/frame.h"
#include "tui/search_keys.h"

enum { ROWS_A_NOTCH = 3 };

// The task in a screen row of a pane, or -1.
static int task_at(const Layout *layout, Pane pane, int y) {
    const int top = layout->panes[pane].y + title_rows(layout);
    const int row = y >= top ? (y - top) / layout->pitch : -1;
    return row >= 0 && row < layout->rows ? row_task(layout, row) : -1;
}

static void click_pane(Explorer *explorer, Pane pane, int x, int y) {
    const Layout *layout = &explorer->layout;
    const Axis *axis = &layout->axis;
    Cursor *cursor = &explorer->workspace->cursor;
    const Cursor before = *cursor;
    const int task = task_at(layout, pane, y);
    const bool on_row = task >= 0, on_cell = x >= axis->x && x < axis_end(axis);
    if (on_row)
        workspace_go_to(explorer->workspace, task, cursor->t);
    const int cell = axis_cell_in(axis, x);
    if (on_cell && cell != axis_cell(axis, cursor->t))
        cursor->t = axis_times(axis, cell).first;
    if (pane == PANE_Y && on_row && on_cell && cursor->task == before.task &&
        cursor->t == before.t && explorer->mode == MODE_KEYS && explorer->panel == PANEL_NONE)
        act_fix(explorer, "");
}

static void click_overview(Explorer *explorer, int x) {
    const Axis *shown = &explorer->layout.axis;
    const Axis whole = axis_whole(shown);
    explorer->workspace->cursor.t = axis_times(&whole, axis_cell_in(&whole, x)).first;
}

static void click_note(Explorer *explorer, int y) {
    const Explanation *note = explorer_screen(explorer).note;
    const Box box = explorer->layout.note;
    const int line = note && y > box.y && !panel_has(explorer->panel, PANEL_IS_HELP)
                         ? note_line_at(note, y - box.y - 1 + explorer->viewport.scroll, box.width,
                                        explorer->ascii)
                         : -1;
    if (line < 0 || !line_is_selectable(&note->lines.items[line]))
        return;
    if (explorer->viewport.selected == line + 1 && note->lines.items[line].command)
        act_fix(explorer, "");
    else
        explorer->viewport.selected = line + 1;
}

static void click_side(Explorer *explorer, int y) {
    char *command = explorer_side_command(explorer, y);
    if (command)
        explorer_do(explorer, command);
    free(command);
}

void explorer_click(Explorer *explorer, int x, int y) {
    const Layout *layout = &explorer->layout;
    const int task =
        box_holds(layout->panes[PANE_GANTT], x, y) ? task_at(layout, PANE_GANTT, y) : -1;
    if (task >= 0 && drag_begin(explorer, task, x, y))
        return;
    for (Pane pane = 0; pane < PANE_COUNT; pane++)
        if (box_holds(layout->panes[pane], x, y))
            click_pane(explorer, pane, x, y);
    if (box_holds(layout->overview, x, y))
        click_overview(explorer, x);
    if (box_holds(layout->note, x, y))
        click_note(explorer, y);
    if (box_holds(layout->chart, x, y) && panel_has(explorer->panel, PANEL_OF_INSTANCE))
        click_chart(explorer, x, y);
    if (box_holds(layout->chart, x, y) && explorer->panel == PANEL_SEARCH)
        search_click(explorer, x, y);
    if (box_holds(layout->side, x, y) && explorer->mode == MODE_KEYS)
        click_side(explorer, y);
}

void explorer_release(Explorer *explorer) {
    const Drag drag = explorer->drag;
    if (drag_end(explorer))
        click_pane(explorer, PANE_GANTT, drag.x, drag.y);
}

void explorer_wheel(Explorer *explorer, const Event *event) {
    const Layout *layout = &explorer->layout;
    const char *way = event->direction < 0 ? "-" : "+";
    if (panel_has(explorer->panel, PANEL_OF_INSTANCE)) {
        move_in_chart(explorer, 0, event->direction);
        return;
    }
    if (box_holds(layout->chart, event->x, event->y) &&
        search_act(explorer, event->direction < 0 ? "up" : "down"))
        return;
    if (box_holds(layout->note, event->x, event->y)) {
        if (!move_in_panel(explorer, explorer->viewport.selected ? event->direction
                                                                 : ROWS_A_NOTCH * event->direction))
            explorer->viewport.scroll = int_max(0, explorer->viewport.scroll + event->direction);
        return;
    }
    // Over the grids it scrolls whichever way has more to show.
    const bool across = layout->rows == layout->lane.count && !axis_shows_all(&layout->axis);
    for (int k = 0; k < (across ? ROWS_A_NOTCH : 1); k++)
        (across ? act_across : act_down)(explorer, way);
}
