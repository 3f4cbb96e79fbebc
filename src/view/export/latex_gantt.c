// A small Gantt chart for a printed page.
#include <math.h>

#include "nooverlap/view/axis.h"
#include "nooverlap/view/latex.h"
#include "view/export/figure_drawing.h"

// In points.
enum { TYPE = 9, ROW = 15, GAP = 5, MOST_NAME = 70, MOST_STEP = 24, LEAST_RULED = 4 };
enum { BLACK = 0x000000, FAINT = 0x999999, GRID = 0xDDDDDD, BAR = 0xC4CDD9, FOCUS = 0xF0B060 };
#define POINTS_PER_CM 28.45

typedef struct {
    Drawing drawing;
    Range times;
    double left, step;
} SmallGantt;

static double x_of(const SmallGantt *sketch, Time t) {
    return sketch->left + sketch->step * (double)(t - sketch->times.first);
}

static Rect span_of(const SmallGantt *sketch, int row, Range times, double share) {
    const double middle = (row + 1.5) * ROW, half = ROW * share / 2;
    return (Rect){x_of(sketch, times.first), middle - half, x_of(sketch, times.last + 1),
                  middle + half};
}

static Range times_of(const SketchRow *rows, int count) {
    Range times = count ? rows->window : (Range){0, 0};
    for (const SketchRow *row = rows; row < rows + count; row++) {
        const Range bar = row->placed ? (Range){row->start, row->start + row->p - 1} : row->window;
        times.first = time_min(times.first, time_min(row->window.first, bar.first));
        times.last = time_max(times.last, time_max(row->window.last, bar.last));
    }
    return (Range){times.first, time_max(times.first, times.last)};
}

static void add_axis(SmallGantt *sketch) {
    const Font font = {.size = TYPE - 1, .colour = BLACK, .anchor = ANCHOR_MIDDLE};
    const double room = drawing_number_width(&sketch->drawing, font, sketch->times) + GAP / 2.0;
    const Time stride = round_at_least((Time)ceil(room / sketch->step));
    const Time ruled = sketch->step >= LEAST_RULED ? 1 : stride;
    for (Time t = first_tick(sketch->times.first, ruled); t <= sketch->times.last + 1; t += ruled) {
        const double x = x_of(sketch, t);
        drawing_line(&sketch->drawing, (Xy){x, t % stride ? ROW : ROW - 3},
                     (Xy){x, sketch->drawing.height}, GRID, 0.4);
        char *label = string_format("%" PRItime, t);
        if (t % stride == 0)
            drawing_label(&sketch->drawing, (Xy){x, ROW / 2.0 - 1}, font, INFINITY, label);
        free(label);
    }
}

static void add_row(SmallGantt *sketch, int k, const SketchRow *row) {
    Drawing *drawing = &sketch->drawing;
    const Font font = {.size = TYPE, .colour = BLACK, .anchor = ANCHOR_END};
    const Rect window = span_of(sketch, k, row->window, row->narrowed ? 0.35 : 0.55);
    const double y = rect_centre(window).y;
    drawing_label(drawing, (Xy){sketch->left - GAP, y}, font, MOST_NAME, row->name);
    if (row->placed)
        drawing_rect(drawing, span_of(sketch, k, (Range){row->start, row->start + row->p - 1}, 0.7),
                     row->focus ? FOCUS : BAR, FILLED);
    drawing_window(drawing, window, row->narrowed ? FAINT : BLACK, row->narrowed ? 0.5 : 0.8);
    if (row->narrowed && row->kept.first <= row->kept.last)
        drawing_window(drawing, span_of(sketch, k, row->kept, 0.55), BLACK, 0.8);
    char *note = string_format("p = %" PRItime, row->p);
    drawing_label(drawing, (Xy){x_of(sketch, sketch->times.last + 1) + GAP, y},
                  (Font){.size = TYPE, .colour = BLACK, .maths = true}, INFINITY, note);
    free(note);
}

void latex_gantt(Text *out, const SketchRow *rows, int count, double width) {
    const Font font = {.size = TYPE};
    SmallGantt sketch = {.drawing = {.medium = &MEDIUM_TIKZ,
                                     .points = 1,
                                     .height = (count + 1) * ROW,
                                     .paper = 0xFFFFFF},
                         .times = times_of(rows, count)};
    const Time steps = sketch.times.last - sketch.times.first + 1;
    const double number = drawing_number_width(&sketch.drawing, font, sketch.times);
    const double notes = GAP + drawing_text_width(&sketch.drawing, font, "p = ") + number;
    sketch.left = number / 2;
    for (int k = 0; k < count; k++)
        sketch.left =
            fmax(sketch.left,
                 GAP + fmin(MOST_NAME, drawing_text_width(&sketch.drawing, font, rows[k].name)));
    sketch.step =
        fmin(MOST_STEP, fmax(ROW, width * POINTS_PER_CM - sketch.left - notes) / (double)steps);
    sketch.drawing.width = x_of(&sketch, sketch.times.last + 1) + notes;
    add_axis(&sketch);
    for (int k = 0; k < count; k++)
        add_row(&sketch, k, &rows[k]);
    tikz_picture(&sketch.drawing, out);
    drawing_free(&sketch.drawing);
}
