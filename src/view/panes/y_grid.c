// The y grid, which is the domains: each start with its state, and its value in the LP's point.
#include <math.h>
#include <string.h>

#include "nooverlap/model/instance_edit.h"
#include "nooverlap/view/panes.h"

// One task's row.
typedef struct {
    const Frame *frame;
    const Point *point; // may be NULL
    int i;              // in the point; -1 when it is not there
    int task, y;
    bool bare;
    int was, pinned; // the task before the last change, and in the pin; -1 where it is not
} Strip;

// The share of the task that starts within these times. NAN where M1 has no y.
static double y_value(const Strip *strip, Range times) {
    const Problem *modelled = analysis_modelled(strip->frame->screen->analysis);
    const Point *point = strip->point;
    if (!point || strip->i < 0 ||
        !domain_count(&modelled->domains[strip->task], times.first, times.last))
        return NAN;
    double sum = 0;
    for (Time t = time_max(times.first, point->est[strip->i]);
         t <= time_min(times.last, point->lct[strip->i] - 1); t++)
        sum += point_y(point, strip->i, t);
    return sum;
}

static int64_t count_left(const Marks *marks, int task, Range times) {
    return marks->failed ? 0 : domain_count(&marks->left[task], times.first, times.last);
}

static bool has_changed(const Strip *strip, Range times) {
    const Screen *screen = strip->frame->screen;
    int64_t before[CELL_STATES], now[CELL_STATES];
    if (strip->was < 0)
        return false;
    cell_census(screen->before, screen->marks_before, strip->was, times, before);
    cell_census(screen->analysis, screen->marks, strip->task, times, now);
    // Learning whether a kept start is supported is no change in the domain.
    if (before[CELL_POSSIBLE] || now[CELL_POSSIBLE])
        return count_left(screen->marks, strip->task, times) !=
               count_left(screen->marks_before, strip->was, times);
    return memcmp(before, now, sizeof before) != 0;
}

// A zoomed-out column of starts that differ keeps the mark of the worst, in a colour that says so.
static Role column_role(const Strip *strip, Range times, CellState state, const int64_t *counts) {
    if ((state == CELL_HOLE || state == CELL_PRUNED) &&
        count_left(strip->frame->screen->marks, strip->task, times))
        return counts[CELL_LOCAL] && !counts[CELL_USED] ? ROLE_LOCAL : ROLE_MIXED;
    return state == CELL_LOCAL && counts[CELL_USED] ? ROLE_SUPPORTED : cell_role(state);
}

static void draw_cell(const Strip *strip, int cell) {
    const Frame *frame = strip->frame;
    const Screen *screen = frame->screen;
    const Axis *axis = &frame->layout->axis;
    const Range times = axis_times(axis, cell);
    int64_t counts[CELL_LOOKS];
    cell_looks(screen->analysis, screen->marks, strip->task, times, counts);
    const CellState state = look_summary(counts);
    const int64_t gain = strip->pinned >= 0
                             ? count_left(screen->marks, strip->task, times) -
                                   count_left(&screen->pinned->marks, strip->pinned, times)
                             : 0;
    const char *mark = strip->bare && state == CELL_POSSIBLE ? " " : cell_mark(state);
    if (gain && state != CELL_HOLE && state != CELL_FIXED && axis->scale.width < 3)
        mark = gain > 0 ? "+" : "-";
    const double value = y_value(strip, times);
    draw_value(frame, cell, strip->y, value, mark, column_role(strip, times, state, counts));
    const Box box = axis_box(axis, times, strip->y);
    Pen pen = {frame->canvas, box.x, strip->y, axis_mark_column(axis, cell)};
    if (isnan(value) && string_equal(mark, " ") && axis->scale.width >= 3) {
        char *start = string_format("%" PRItime, times.first);
        pen_write_right(&pen, cell_role(state),
                        strip->bare && (int)strlen(start) <= pen.right - pen.x ? start : "▁");
        free(start);
    }
    if (is_marked(frame, VARIABLE_Y, strip->task, times))
        canvas_overlay(frame->canvas, box, ROLE_MARKED);
    else if (gain)
        canvas_overlay(frame->canvas, box, gain > 0 ? ROLE_GAINED : ROLE_LOST);
    else if (state != CELL_OUTSIDE && has_changed(strip, times))
        canvas_overlay(frame->canvas, box, ROLE_CHANGED);
}

// Where both numbers do not fit, it gives the first.
static void draw_count(Pen pen, const Screen *screen, int task) {
    const Range starts =
        state_starts(&screen->analysis->state, task, screen->analysis->horizon.value);
    const int64_t left = count_left(screen->marks, task, starts);
    const int64_t all = time_max(0, starts.last - starts.first + 1);
    if (screen->stale || pen.right - pen.x < time_digits(left))
        return;
    pen_writef(&pen, ROLE_FIGURE, "%" PRId64, left);
    if (pen.right - pen.x >= 4 + time_digits(all))
        pen_writef(&pen, ROLE_QUIET, " of %" PRId64, all);
}

double cursor_y(const Frame *frame) {
    const Cursor *cursor = &frame->screen->workspace->cursor;
    const M1Solution *solution = screen_solution(frame->screen);
    const int row = lane_row(frame->layout->lane, cursor->task) - frame->layout->top;
    if (!solution || row < 0 || row >= frame->layout->rows)
        return NAN;
    int *rows = point_rows(frame);
    const Strip strip = {frame, solution->point, rows[row], cursor->task, 0, false, -1, -1};
    free(rows);
    return y_value(&strip, (Range){cursor->t, cursor->t});
}

static void draw_title(const Frame *frame, Box box, bool bare) {
    if (!frame->layout->border.height) {
        draw_pane_title(frame, box, bare ? "" : "y", bare ? "domains" : "starts at t");
        return;
    }
    draw_pane_title(frame, box, bare ? "" : "y",
                    bare ? "domains: the starts that each task may take"
                         : "starts at t, and what became of each start");
    Pen heading = margin_pen(frame, box.y + 1);
    pen_write(&heading, ROLE_QUIET, "left");
}

static int task_in(const Analysis *other, const Screen *screen, int task) {
    return other ? instance_match_task(screen->workspace->instance, task, other->state.instance)
                 : -1;
}

void draw_y_grid(const Frame *frame) {
    const Screen *screen = frame->screen;
    const Axis *axis = &frame->layout->axis;
    const Box box = frame->layout->panes[PANE_Y];
    const M1Solution *solution = screen_solution(screen);
    const Cursor *cursor = &screen->workspace->cursor;
    const bool bare = screen_is_bare(screen);
    int *rows = point_rows(frame);
    draw_title(frame, box, bare);
    for (int row = 0; row < frame->layout->rows; row++) {
        const int task = row_task(frame->layout, row);
        const Strip strip = {frame,
                             solution ? solution->point : NULL,
                             rows[row],
                             task,
                             row_y(frame, box, row),
                             bare,
                             task_in(screen->marks_before ? screen->before : NULL, screen, task),
                             task_in(screen->pinned, screen, task)};
        for (int cell = 0; cell < axis->cells; cell++)
            draw_cell(&strip, cell);
        draw_count(draw_row_label(frame, box, row), screen, strip.task);
        if (strip.task == cursor->task && !screen->printed)
            canvas_overlay(frame->canvas, axis_box(axis, (Range){cursor->t, cursor->t}, strip.y),
                           ROLE_CURSOR);
        thicken_row(frame, strip.y);
    }
    free(rows);
}
