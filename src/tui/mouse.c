// A click moves the cursor or chooses a line, and a second on the same place is Enter.
#include "nooverlap/view/note.h"
#include "tui/actions.h"
#include "tui/events.h"
#include "tui/frame.h"

enum { ROWS_A_NOTCH = 3 };

static void click_pane(Explorer *explorer, Pane pane, int x, int y) {
    const Layout *layout = &explorer->layout;
    const Axis *axis = &layout->axis;
    Cursor *cursor = &explorer->workspace->cursor;
    const Cursor before = *cursor;
    const int row =
        y > layout->panes[pane].y ? (y - layout->panes[pane].y - 1) / layout->pitch : -1;
    const bool on_row = row >= 0 && row < layout->rows,
               on_cell = x >= axis->x && x < axis_end(axis);
    if (on_row)
        workspace_go_to(explorer->workspace, layout->lane.tasks[layout->top + row], cursor->t);
    const int cell = (x - axis->x) / axis->scale.width;
    if (on_cell && cell != axis_cell(axis, cursor->t))
        cursor->t = axis_times(axis, cell).first;
    if (pane == PANE_Y && on_row && on_cell && cursor->task == before.task &&
        cursor->t == before.t && explorer->mode == MODE_KEYS && explorer->panel == PANEL_NONE)
        act_fix(explorer, "");
}

static void click_overview(Explorer *explorer, int x) {
    const Axis *shown = &explorer->layout.axis;
    const Axis whole = axis_whole(shown);
    const int cell = int_clamp((x - whole.x) / whole.scale.width, 0, whole.cells - 1);
    explorer->workspace->cursor.t = axis_times(&whole, cell).first;
}

static void click_note(Explorer *explorer, int y) {
    const Explanation *note = explorer_screen(explorer).note;
    const Box box = explorer->layout.note;
    const int line = note && y > box.y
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

void explorer_click(Explorer *explorer, int x, int y) {
    const Layout *layout = &explorer->layout;
    for (Pane pane = 0; pane < PANE_COUNT; pane++)
        if (box_holds(layout->panes[pane], x, y))
            click_pane(explorer, pane, x, y);
    if (box_holds(layout->overview, x, y))
        click_overview(explorer, x);
    if (box_holds(layout->note, x, y))
        click_note(explorer, y);
}

void explorer_wheel(Explorer *explorer, const Event *event) {
    const Layout *layout = &explorer->layout;
    const char *way = event->direction < 0 ? "-" : "+";
    if (box_holds(layout->note, event->x, event->y) ||
        panel_has(explorer->panel, PANEL_OF_INSTANCE)) {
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
