#include "nooverlap/view/editor.h"

#include "nooverlap/view/glyphs.h"
#include "view/panes/columns.h"

enum { SHORTEST_EXTENT = 12 };

Range editor_extent(Range extent) {
    const Time unit = time_max(4, round_at_least((extent.last - extent.first) / 8));
    const Time first = first_tick(extent.first - unit + 1, unit);
    return (Range){first, time_max(first + SHORTEST_EXTENT, first_tick(extent.last + 3, unit)) - 1};
}

// The time steps from a start to an end; one, where they are the same.
static Range steps_between(Time start, Time end) {
    return (Range){start, time_max(start, end - 1)};
}

// The columns at the ends of some times; -1 for an end that is out of view.
static int first_column(const Axis *axis, Range times) {
    const int cell = axis_cell(axis, times.first);
    return cell >= 0 && cell < axis->cells ? axis_column(axis, cell) : -1;
}

static int last_column(const Axis *axis, Range times) {
    const int cell = axis_cell(axis, times.last);
    return cell >= 0 && cell < axis->cells ? axis_column(axis, cell + 1) - 1 : -1;
}

// Where a bar ends with its window, the last column is the window's, and the one before the bar's.
static int duration_column(const Axis *axis, Range bar, Range window) {
    const int column = last_column(axis, bar);
    return column - (column > axis->x && column == last_column(axis, window));
}

static bool holds(Handle chosen, Handle part) {
    return chosen == part || (chosen == HANDLE_WINDOW && part != HANDLE_DURATION);
}

static void draw_task(const Frame *frame, Task task, int y, Handle handle) {
    Canvas *canvas = frame->canvas;
    const Axis *axis = &frame->layout->axis;
    const Range window = steps_between(task.est, task.lct);
    const Range bar = steps_between(task.est, task.est + task.p);
    const int columns[] = {[HANDLE_EST] = first_column(axis, window),
                           [HANDLE_LCT] = last_column(axis, window),
                           [HANDLE_DURATION] = duration_column(axis, bar, window)};
    canvas_fill(canvas, axis_box(axis, window, y), "─", ROLE_WINDOW);
    canvas_fill(canvas, (Box){columns[HANDLE_LCT], y, 1, 1}, "┤", ROLE_WINDOW);
    canvas_fill(canvas, axis_box(axis, bar, y), task.p ? "▆" : "◆", ROLE_BAR);
    for (Handle part = HANDLE_EST; part <= HANDLE_DURATION; part++) {
        const Box box = {columns[part], y, 1, 1};
        if (holds(handle, part)) {
            canvas_fill(canvas, box,
                        part == HANDLE_EST   ? "├"
                        : part == HANDLE_LCT ? "┤"
                                             : "│",
                        ROLE_TEXT);
            canvas_overlay(canvas, box, ROLE_CURSOR);
        }
    }
    thicken_row(frame, y);
}

static void write_figure(Pen *pen, Time value, int width, bool chosen) {
    char *figure = value == NO_DEADLINE ? string_copy("∞") : string_format("%" PRItime, value);
    const int from = pen->x;
    pen_writef(pen, ROLE_TEXT, "%*s%s",
               int_max(0, width - glyphs_width(figure, pen->canvas->ascii)), "", figure);
    if (chosen)
        canvas_overlay(pen->canvas, (Box){from, pen->y, pen->x - from, 1}, ROLE_CURSOR);
    pen->x++;
    free(figure);
}

static void draw_headings(const Frame *frame, Box box, FigureWidths widths) {
    const bool bordered = frame->layout->border.height;
    const Handle handle = frame->screen->handle;
    draw_pane_title(frame, box, "", bordered ? "Editing: windows and durations" : "");
    Pen pen = margin_pen(frame, box.y + bordered);
    if (pen.right == pen.x)
        return;
    pen_writef(&pen, holds(handle, HANDLE_EST) ? ROLE_KEY : ROLE_QUIET, "%*s ", widths.time, "est");
    pen_writef(&pen, holds(handle, HANDLE_LCT) ? ROLE_KEY : ROLE_QUIET, "%*s ", widths.time, "lct");
    pen_writef(&pen, holds(handle, HANDLE_DURATION) ? ROLE_KEY : ROLE_QUIET, "%*s", widths.p, "p");
    if (!bordered)
        pen_write(&pen, ROLE_HEADING, " Edit ");
}

void draw_editor(const Frame *frame) {
    const Layout *layout = frame->layout;
    const Workspace *workspace = frame->screen->workspace;
    const Box box = layout->panes[PANE_GANTT];
    const FigureWidths widths = figure_widths(frame->screen, layout->lane, layout->axis.extent);
    draw_headings(frame, box, widths);
    for (int row = 0; row < layout->rows; row++) {
        const int i = row_task(layout, row);
        const Task task = state_task(workspace_state(workspace), i);
        const Handle handle = i == workspace->cursor.task ? frame->screen->handle : HANDLE_NONE;
        draw_task(frame, task, row_y(frame, box, row), handle);
        Pen margin = draw_row_label(frame, box, row);
        if (margin.right == margin.x)
            continue;
        write_figure(&margin, task.est, widths.time, holds(handle, HANDLE_EST));
        write_figure(&margin, task.lct, widths.time, holds(handle, HANDLE_LCT));
        write_figure(&margin, task.p, widths.p, holds(handle, HANDLE_DURATION));
    }
}

// Finds the grip nearest to a column. Of two as near, the first that was offered stays.
typedef struct {
    const Axis *axis;
    int x;
    int distance; // of `grip`; before one is found, the least that is too far
    Grip grip;
} Reach;

static void offer(Reach *reach, int column, Grip grip) {
    if (column >= 0 && abs(column - reach->x) < reach->distance) {
        reach->distance = abs(column - reach->x);
        reach->grip = grip;
    }
}

static void offer_ends(Reach *reach, Time est, Time lct) {
    const Range window = steps_between(est, lct);
    offer(reach, last_column(reach->axis, window), (Grip){HANDLE_LCT, lct, 0});
    offer(reach, first_column(reach->axis, window), (Grip){HANDLE_EST, est, 0});
}

static void offer_bar(Reach *reach, Time start, Time p, Range window) {
    offer(reach, duration_column(reach->axis, steps_between(start, start + p), window),
          (Grip){HANDLE_DURATION, p, start});
}

// Outside the editor a window has two pairs of ends: as stated, and as the rules leave it.
static void offer_analysed(Reach *reach, const Screen *screen, int i, Task task) {
    const Domain *left = &analysis_modelled(screen->analysis)->domains[i];
    Time lct = time_min(task.lct, screen->analysis->horizon.value);
    offer_ends(reach, task.est, lct);
    if (!domain_is_empty(left)) {
        lct = domain_lst(left) + task.p;
        offer_ends(reach, domain_est(left), lct);
    }
    for (int k = 0; screen->scene && k < screen->scene->bars.count; k++)
        if (screen->scene->bars.items[k].task == i)
            offer_bar(reach, screen->scene->bars.items[k].start, task.p,
                      steps_between(task.est, lct));
}

Grip grip_at(const Screen *screen, const Axis *axis, int task, int x) {
    const Task stated = state_task(workspace_state(screen->workspace), task);
    const Range window = steps_between(stated.est, stated.lct);
    Reach reach = {axis, x, int_max(2, (axis->scale.width + 1) / 2), {0}};
    if (screen->handle) {
        if (box_holds(axis_box(axis, window, 0), x, 0))
            reach.grip = (Grip){HANDLE_WINDOW, stated.est, 0};
        offer_ends(&reach, stated.est, stated.lct);
        offer_bar(&reach, stated.est, stated.p, window);
    } else if (screen->analysis && !screen->stale && !screen_is_stepping(screen)) {
        offer_analysed(&reach, screen, task, stated);
    }
    return reach.grip;
}
