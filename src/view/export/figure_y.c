// The figure's y grid: the state of each start, by colour and by mark.
#include <math.h>

#include "nooverlap/view/panes.h"
#include "view/export/figure_grid.h"
#include "view/export/figure_panes.h"

enum { RUN_MARK = 8, KEY_MARK = 9 }; // sides of marks

// The order of painting. On a long axis the later ones cover the earlier, so a hole always shows.
static const CellState LAYERS[] = {CELL_BY_ORDER, CELL_BY_RULE,   CELL_FAILED,    CELL_PRUNED,
                                   CELL_POSSIBLE, CELL_UNDECIDED, CELL_UNCHECKED, CELL_LOCAL,
                                   CELL_USED,     CELL_SUPPORTED, CELL_MISSED,    CELL_BY_USER,
                                   CELL_HOLE,     CELL_FIXED};

static unsigned states_among(const Slide *slide, int task, Range times) {
    int64_t counts[CELL_LOOKS];
    cell_looks(slide->subject->analysis, slide->subject->marks, task, times, counts);
    unsigned states = 0;
    for (int state = 0; state < CELL_LOOKS; state++)
        states |= (unsigned)(counts[state] > 0) << state;
    return states;
}

// A start that M1 has a variable for shows its value. The mark then keeps to the cell's edge,
// where it does not read as a factor or a digit.
static void add_cell(Slide *slide, int row, Time t, CellState state) {
    const FigureSubject *subject = slide->subject;
    const int task = slide->tasks[row];
    const int i = slide_has_values(slide) ? slide_index_in_m1(slide, task) : -1;
    const Font font = slide_value_font(slide, cell_role(state));
    const Rect cell = slide_span(slide, row, (Range){t, t}, 1);
    Xy at = rect_centre(cell);
    if (i < 0 || !domain_contains(&analysis_modelled(subject->analysis)->domains[task], t)) {
        slide_mark(slide, state, at, fmin(slide->row_height * 0.5, slide->step * 0.55),
                   font.colour);
        return;
    }
    const Xy edge = {cell.right - fmin(0.16 * slide->step, font.size), at.y};
    const bool stacked = slide->step < WIDE_FOR_ZEROS && slide->row_height >= 2.3 * font.size;
    if (stacked &&
        slide_mark(slide, state, (Xy){at.x, at.y + 0.6 * font.size}, 0.65 * font.size, font.colour))
        at.y -= 0.5 * font.size;
    else if (!stacked && slide_mark(slide, state, edge, 0.58 * font.size, font.colour))
        at.x = fmin(at.x,
                    edge.x - (slide->step < WIDE_FOR_ZEROS ? 0.46 * slide->step : 2 * font.size));
    slide_value(slide, at, font, point_y(subject->solution->point, i, t));
}

static void add_run(Slide *slide, int row, Range run, CellState state) {
    const Rect span = slide_span(slide, row, run, CELL_SHARE);
    drawing_rect(&slide->drawing, span, slide_fill(slide, cell_role(state)), FILLED);
    if (slide->step >= WIDE_FOR_CELLS)
        for (Time t = run.first; t <= run.last; t++)
            add_cell(slide, row, t, state);
    else if (span.right - span.left >= WIDE_FOR_CELLS)
        slide_mark(slide, state, rect_centre(span), RUN_MARK, slide_ink(slide, cell_role(state)));
}

static void add_row(Slide *slide, int row) {
    const Analysis *analysis = slide->subject->analysis;
    const Marks *marks = slide->subject->marks;
    const int task = slide->tasks[row];
    for (int layer = 0; layer < COUNT_OF(LAYERS); layer++) {
        Domain runs = slide_runs(slide, states_among, task, (int)LAYERS[layer]);
        VEC_EACH (const Range, run, runs)
            add_run(slide, row, *run, LAYERS[layer]);
        domain_free(&runs);
    }
    const Range declared = state_starts(&analysis->state, task, analysis->horizon.value);
    slide_note_row(slide, row, "%" PRId64 " of %" PRId64,
                   marks->failed ? 0 : domain_size(&marks->left[task]),
                   time_max(0, declared.last - declared.first + 1));
}

static void add_legend(Slide *slide) {
    unsigned present = 0;
    for (int row = 0; row < slide->rows; row++)
        present |= states_among(slide, slide->tasks[row], slide->times);
    for (int k = 0; k < CELL_LOOKS; k++) {
        const CellState state = CELL_LOOKS_IN_ORDER[k];
        if (state == CELL_OUTSIDE || !(present >> state & 1))
            continue;
        const Rect sample = slide_key(slide, cell_info(state)->legend);
        drawing_rect(&slide->drawing, sample, slide_fill(slide, cell_role(state)), FILLED);
        slide_mark(slide, state, rect_centre(sample), KEY_MARK, slide_ink(slide, cell_role(state)));
    }
}

// On a long axis it goes around the start, and not over it.
static Rect cursor_frame(const Slide *slide) {
    const Cursor cursor = slide->subject->cursor;
    const int row = slide_row(slide, cursor.task);
    const Rect cell = slide_span(slide, row, (Range){cursor.t, cursor.t}, 1);
    const double more = cell.right > cell.left && slide->step < WIDE_FOR_CELLS ? 2 : 0;
    return (Rect){cell.left - more, cell.top, cell.right + more, cell.bottom};
}

void slide_y_grid(Slide *slide) {
    const bool valued = slide->subject->solution;
    slide_heading(slide, valued ? "y" : "Domains", valued ? "starts at t" : "");
    add_legend(slide);
    slide_axis(slide, true, slide->rows, "kept");
    slide_name_tasks(slide);
    for (int row = 0; row < slide->rows; row++)
        add_row(slide, row);
    const Rect frame = cursor_frame(slide);
    slide_end_grid(slide, slide->rows * slide->row_height);
    drawing_rect(&slide->drawing, frame, slide_ink(slide, ROLE_BAR_FOCUS), 2);
}
