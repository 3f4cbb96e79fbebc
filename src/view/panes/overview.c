// A strip of the whole horizon: which part the panes show, and where starts were pruned.
#include "nooverlap/view/panes.h"

// Of the tasks on screen.
static CellState notable_state(const Frame *frame, Range times) {
    int64_t all[CELL_STATES] = {0};
    for (int row = 0; row < frame->layout->rows; row++) {
        int64_t counts[CELL_STATES];
        cell_census(frame->screen->analysis, frame->screen->marks, row_task(frame->layout, row),
                    times, counts);
        all[CELL_HOLE] += counts[CELL_HOLE];
        all[CELL_PRUNED] += counts[CELL_PRUNED];
    }
    return cell_summary(all);
}

void draw_overview(const Frame *frame) {
    const Axis *shown = &frame->layout->axis;
    const Range extent = shown->extent;
    const Box box = frame->layout->overview;
    const int y = box.y + box.height - 1;
    if (box.height > 1)
        draw_rule(frame->canvas, box, "the whole horizon, and the part shown", "");
    const Axis whole = axis_whole(shown);
    const Range window = {shown->left, axis_times(shown, shown->cells - 1).last};
    canvas_fill(frame->canvas, axis_box(&whole, extent, y), "─", ROLE_FRAME);
    canvas_fill(frame->canvas, axis_box(&whole, window, y), "█", ROLE_BAR);
    for (int cell = 0; cell < whole.cells; cell++) {
        const Range times = axis_times(&whole, cell);
        const CellState state = notable_state(frame, times);
        const bool within = times.last >= window.first && times.first <= window.last;
        if (state != CELL_OUTSIDE)
            canvas_fill(frame->canvas, axis_box(&whole, times, y), cell_mark(state),
                        within ? ROLE_SELECTED : cell_role(state));
    }
    Pen margin = margin_pen(frame, y);
    if (box.height == 1)
        margin.x = shown->x + shown->room + 1;
    pen_writef(&margin, ROLE_QUIET, "%" PRItime "..%" PRItime, extent.first, extent.last);
}
