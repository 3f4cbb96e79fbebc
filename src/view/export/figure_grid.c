#include "view/export/figure_grid.h"

#include <math.h>
#include <stdio.h>

// A row is sampled in columns, each a time step or several. TeX's memory limits their number.
enum { MOST_IN_A_ROW = 1000, MOST_IN_A_GRID = 6000 };
#define VALUE_SIZE 0.39 // of its font, in widths of a cell

typedef struct {
    const Slide *slide;
    CellKinds kinds_in;
    int which, kind;
} RunSearch;

static bool is_among(const RunSearch *search, Time first, Time last) {
    return search->kinds_in(search->slide, search->which, (Range){first, last}) >> search->kind & 1;
}

// The first or the last such cell among times that hold one, by bisection.
static Time outermost(const RunSearch *search, Range times, bool first) {
    while (times.first < times.last) {
        const Time middle = times.first + (times.last - times.first) / 2;
        const bool lower = first ? is_among(search, times.first, middle)
                                 : !is_among(search, middle + 1, times.last);
        times = lower ? (Range){times.first, middle} : (Range){middle + 1, times.last};
    }
    return times.first;
}

Domain slide_runs(const Slide *slide, CellKinds kinds_in, int which, int kind) {
    const RunSearch search = {slide, kinds_in, which, kind};
    const Time origin = slide->times.first, steps = slide->times.last - origin + 1;
    const Time columns = time_min(steps, int_min(MOST_IN_A_ROW, MOST_IN_A_GRID / slide->rows));
    Domain runs = {0};
    if (!is_among(&search, origin, slide->times.last))
        return runs;
    for (Time k = 0; k < columns; k++) {
        const Time first = origin + steps * k / columns;
        const Time last = origin + steps * (k + 1) / columns - 1;
        if (is_among(&search, first, last))
            domain_add(&runs, first, last);
    }
    VEC_EACH (Range, run, runs)
        *run = (Range){outermost(&search, *run, true), outermost(&search, *run, false)};
    return runs;
}

int slide_index_in_m1(const Slide *slide, int task) {
    const FigureSubject *subject = slide->subject;
    const Problem *problem = subject->analysis->posed;
    if (!subject->solution || !subject->solution->point ||
        subject->cursor.lane >= problem->resources.count)
        return -1;
    const IntList *tasks = &problem->resources.items[subject->cursor.lane];
    return lane_row((Lane){NULL, tasks->items, tasks->count}, task);
}

bool slide_has_values(const Slide *slide) {
    return slide->step >= (slide->subject->small ? (SLIDE_TEXT - 1) / VALUE_SIZE : WIDE_FOR_VALUES);
}

Font slide_value_font(const Slide *slide, Role role) {
    Font font = slide_row_font(slide, role, ANCHOR_MIDDLE);
    font.size = fmin(font.size, slide->step * VALUE_SIZE);
    font.bold = false;
    return font;
}

// Two decimals, which never make a fraction look whole.
void slide_value(Slide *slide, Xy at, Font font, double value) {
    char text[32];
    value = point_tidy(value);
    if (value == floor(value) || value >= 10)
        snprintf(text, sizeof text, "%.0f", value);
    else
        snprintf(text, sizeof text, "%.2f", floor(value) + fmin(0.99, fmax(0.01, fmod(value, 1))));
    const bool shortened = slide->step < WIDE_FOR_ZEROS && string_starts_with(text, "0.");
    drawing_label(&slide->drawing, at, font, INFINITY, text + shortened);
}

void slide_end_grid(Slide *slide, double height) {
    if (slide->step >= WIDE_FOR_CELLS)
        for (Time t = slide->times.first + 1; t <= slide->times.last; t++)
            drawing_line(&slide->drawing, (Xy){slide_x(slide, t), slide->y},
                         (Xy){slide_x(slide, t), slide->y + height}, slide->drawing.paper, 1.2);
    slide->y += height;
}
