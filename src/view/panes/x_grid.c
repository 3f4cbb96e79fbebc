// The x grid, which says when each task runs, and under it s, the overlap.
#include <math.h>

#include "nooverlap/view/panes.h"

static Role x_role(double value) {
    if (value <= Z_TOLERANCE)
        return ROLE_X_ZERO;
    return value < 0.5 - Z_TOLERANCE ? ROLE_X_LOW
           : value < 1 - Z_TOLERANCE ? ROLE_X_HIGH
                                     : ROLE_X_ONE;
}

static double mean_x(const Point *point, int i, Range times) {
    const Time first = time_max(times.first, point->est[i]),
               last = time_min(times.last, point->lct[i] - 1);
    double sum = 0;
    for (Time t = first; t <= last; t++)
        sum += point_x(point, i, t);
    return first <= last ? sum / (double)(last - first + 1) : NAN;
}

static double greatest_s(const Point *point, Range times) {
    double most = NAN;
    for (Time t = time_max(times.first, point->extent.first);
         t <= time_min(times.last, point->extent.last); t++)
        most = fmax(most, point_s(point, t));
    return most;
}

static void draw_cell(const Frame *frame, int cell, int y, double value, Role role, bool marked) {
    const Axis *axis = &frame->layout->axis;
    if (isnan(value))
        draw_value(frame, cell, y, NAN, cell_mark(CELL_OUTSIDE), ROLE_OUTSIDE);
    else if (axis->scale.width < 3)
        canvas_fill(frame->canvas, axis_box(axis, axis_times(axis, cell), y), value_level(value),
                    role);
    else
        draw_value(frame, cell, y, value, " ", role);
    if (marked)
        canvas_overlay(frame->canvas, axis_box(axis, axis_times(axis, cell), y), ROLE_MARKED);
}

static void draw_x_row(const Frame *frame, const Point *point, int i, int row) {
    const Axis *axis = &frame->layout->axis;
    const int y = row_y(frame, frame->layout->panes[PANE_X], row),
              task = row_task(frame->layout, row);
    const bool shaded = axis->scale.width < 3;
    for (int cell = 0; cell < axis->cells; cell++) {
        const Range times = axis_times(axis, cell);
        const double value = point && i >= 0 ? mean_x(point, i, times) : NAN;
        draw_cell(frame, cell, y, value, shaded && value > Z_TOLERANCE ? ROLE_BAR : x_role(value),
                  is_marked(frame, VARIABLE_X, task, times));
    }
    thicken_row(frame, y);
}

// How much of its duration the point has the task run: without cut 11 it need not be all.
static void draw_sum(Pen pen, const Point *point, int i, Time p) {
    double sum = 0;
    for (Time t = point->est[i]; t < point->lct[i]; t++)
        sum += point_x(point, i, t);
    if (fabs(sum - (double)p) > 0.005)
        pen_writef(&pen, ROLE_QUIET, "%.3g of p %" PRItime, sum, p);
}

static void draw_s_row(const Frame *frame, const Point *point, int y) {
    const Axis *axis = &frame->layout->axis;
    Pen label = {frame->canvas, frame->layout->names.x + 1, y, axis->x},
        margin = margin_pen(frame, y);
    pen_write(&label, ROLE_HEADING, "s");
    pen_write(&margin, ROLE_QUIET, "overlap");
    for (int cell = 0; cell < axis->cells; cell++) {
        const Range times = axis_times(axis, cell);
        const double value = point ? greatest_s(point, times) : NAN;
        draw_cell(frame, cell, y, value, value > Z_TOLERANCE ? ROLE_OVERLAP : ROLE_QUIET,
                  is_marked(frame, VARIABLE_S, -1, times));
    }
    thicken_row(frame, y);
}

static void draw_absence(const Frame *frame, const M1Solution *solution, int y) {
    const Box box = frame->layout->panes[PANE_X];
    Pen pen = {frame->canvas, frame->layout->axis.x, y, box.x + box.width};
    canvas_fill(frame->canvas, (Box){pen.x, y, pen.right - pen.x, 1}, " ", ROLE_TEXT);
    if (solution->status == M1_INFEASIBLE)
        pen_write(&pen, ROLE_BAD, "the LP is infeasible: no point satisfies its rows");
    else if (solution->status == M1_UNDECIDED)
        pen_write(&pen, ROLE_BAD, "a limit ended the solve");
    else
        pen_write(&pen, ROLE_BAD, solution->error.cause);
}

void draw_x_grid(const Frame *frame) {
    const Box box = frame->layout->panes[PANE_X];
    const M1Solution *solution = screen_solution(frame->screen);
    const Point *point = solution ? solution->point : NULL;
    int *rows = point_rows(frame);
    draw_pane_title(frame, box, "x",
                    frame->layout->border.height ? "runs at t, in the LP's solution" : "runs at t");
    for (int row = 0; row < frame->layout->rows; row++) {
        const Pen margin = draw_row_label(frame, box, row);
        draw_x_row(frame, point, rows[row], row);
        if (point && rows[row] >= 0)
            draw_sum(margin, point, rows[row],
                     frame->screen->analysis->posed->p[row_task(frame->layout, row)]);
    }
    const int s_y = row_y(frame, box, frame->layout->rows);
    draw_s_row(frame, point, s_y);
    if (solution && !point)
        draw_absence(frame, solution, s_y);
    free(rows);
}
