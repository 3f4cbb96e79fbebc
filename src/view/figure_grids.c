// The figure's x and y grids. Both are runs of colour. Wide time steps are ruled into cells with a
// mark each, and wider ones also hold their value.
#include <math.h>
#include <stdio.h>

#include "nooverlap/view/figure_slide.h"

enum { WIDE_FOR_CELLS = 10, WIDE_FOR_VALUES = 26, WIDE_FOR_ZEROS = 64 };
enum { MOST_COLUMNS = 800, MOST_CELLS = 6000 }; // of a grid; TeX's memory holds twice as many runs
#define CELL_SHARE 0.92                         // of a row's height

// In the order of painting. Where a column holds several states, the later ones cover the earlier.
static const struct {
    CellState state;
    Role role;
} LAYERS[] = {
    {CELL_BY_RULE, ROLE_BY_RULE},     {CELL_FAILED, ROLE_FAILED},
    {CELL_PRUNED, ROLE_PRUNED},       {CELL_POSSIBLE, ROLE_POSSIBLE},
    {CELL_SUPPORTED, ROLE_SUPPORTED}, {CELL_UNDECIDED, ROLE_UNDECIDED},
    {CELL_MISSED, ROLE_MISSED},       {CELL_BY_USER, ROLE_BY_USER},
    {CELL_HOLE, ROLE_HOLE},           {CELL_FIXED, ROLE_FIXED},
};

typedef enum { SHADE_ZERO, SHADE_LOW, SHADE_HIGH, SHADE_ONE, SHADE_OVERLAP, SHADES } Shade;

// A column is a time step, or several on a long axis.
static int column_count(const Slide *slide) {
    return (int)time_min(slide->times.last - slide->times.first + 1,
                         int_min(MOST_COLUMNS, MOST_CELLS / slide->rows));
}

static Range column_times(const Slide *slide, int first, int last) {
    const Time steps = slide->times.last - slide->times.first + 1, count = column_count(slide);
    return (Range){slide->times.first + steps * first / count,
                   slide->times.first + steps * (last + 1) / count - 1};
}

// Finds the next run of columns, from *column on, whose sets have this member.
static bool next_run(const Slide *slide, const unsigned *sets, int member, int *column,
                     Range *run) {
    const int count = column_count(slide);
    while (*column < count && !(sets[*column] >> member & 1))
        ++*column;
    const int first = *column;
    while (*column < count && sets[*column] >> member & 1)
        ++*column;
    *run = column_times(slide, first, *column - 1);
    return first < count;
}

// Rules the cells apart, and moves below them.
static void finish_grid(Slide *slide, int rows) {
    const double bottom = slide->y + rows * slide->row_height;
    for (Time t = slide->times.first + 1; slide->step >= WIDE_FOR_CELLS && t <= slide->times.last;
         t++)
        drawing_line(&slide->drawing, (Xy){slide_x(slide, t), slide->y},
                     (Xy){slide_x(slide, t), bottom}, slide->drawing.paper, 1.2);
    slide->y = bottom;
}

static Font value_font(const Slide *slide, Role role) {
    Font font = slide_row_font(slide, role, ANCHOR_MIDDLE);
    font.size = fmin(font.size, slide->step * 0.4);
    font.bold = false;
    return font;
}

// Two decimals, which never make a fraction look whole.
static void add_value(Slide *slide, Xy at, Font font, double value) {
    char text[32];
    value = point_tidy(value);
    if (value == floor(value) || value >= 10)
        snprintf(text, sizeof text, "%.0f", value);
    else
        snprintf(text, sizeof text, "%.2f", floor(value) + fmin(0.99, fmax(0.01, fmod(value, 1))));
    const bool shortened = slide->step < WIDE_FOR_ZEROS && string_starts_with(text, "0.");
    drawing_label(&slide->drawing, at, font, INFINITY, text + shortened);
}

// A task's index in M1, or -1 when it has no values there.
static int index_in_point(const Slide *slide, int task) {
    const Subject *subject = slide->subject;
    const Problem *problem = subject->analysis->posed;
    if (!subject->solution->point || subject->cursor.lane >= problem->resources.count)
        return -1;
    const IntList *tasks = &problem->resources.items[subject->cursor.lane];
    return lane_row((Lane){NULL, tasks->items, tasks->count}, task);
}

// The shade of the greatest x of task i over some times, or with i = -1 that of s.
static Shade shade_of(const Point *point, int i, Range times) {
    double most = 0;
    for (Time t = times.first; t <= times.last; t++)
        most = fmax(most, point_tidy(i < 0 ? point_s(point, t) : point_x(point, i, t)));
    if (most == 0)
        return SHADE_ZERO;
    return i < 0 ? SHADE_OVERLAP : most < 0.5 ? SHADE_LOW : most < 1 ? SHADE_HIGH : SHADE_ONE;
}

static const Role SHADE_ROLES[SHADES] = {ROLE_X_ZERO, ROLE_X_LOW, ROLE_X_HIGH, ROLE_X_ONE,
                                         ROLE_OVERLAP};

// Tints of one colour, further apart than the theme's own, which a projector washes out.
static Rgb shade_fill(const Slide *slide, Shade shade) {
    if (shade != SHADE_LOW && shade != SHADE_HIGH)
        return slide_fill(slide, SHADE_ROLES[shade]);
    return rgb_mix(slide_fill(slide, ROLE_X_ONE), slide->drawing.paper,
                   shade == SHADE_LOW ? 0.24 : 0.52);
}

static Range within(Range a, Range b) {
    return (Range){time_max(a.first, b.first), time_min(a.last, b.last)};
}

static void add_x_row(Slide *slide, int row, int i) {
    const Point *point = slide->subject->solution->point;
    const Range own = i < 0 ? point->extent : (Range){point->est[i], point->lct[i] - 1};
    unsigned shades[MOST_COLUMNS] = {0};
    for (int column = 0; column < column_count(slide); column++) {
        const Range times = within(own, column_times(slide, column, column));
        shades[column] = times.first <= times.last ? 1U << shade_of(point, i, times) : 0;
    }
    Range run;
    for (Shade shade = 0; shade < SHADES; shade++)
        for (int column = 0; next_run(slide, shades, (int)shade, &column, &run);)
            drawing_rect(&slide->drawing, slide_span(slide, row, within(own, run), CELL_SHARE),
                         shade_fill(slide, shade), FILLED);
    const Range seen = within(own, slide->times);
    for (Time t = seen.first; slide->step >= WIDE_FOR_VALUES && t <= seen.last; t++)
        add_value(slide, rect_centre(slide_span(slide, row, (Range){t, t}, 1)),
                  value_font(slide, SHADE_ROLES[shade_of(point, i, (Range){t, t})]),
                  i < 0 ? point_s(point, t) : point_x(point, i, t));
}

static void say_why_no_point(Slide *slide) {
    const M1Solution *solution = slide->subject->solution;
    Text why = {0};
    if (solution->status >= M1_REFUSED)
        text_addf(&why, "The LP is off: %s.", solution->error.cause);
    else
        text_add(&why, solution->status == M1_INFEASIBLE
                           ? "M1 is infeasible, so x and y have no values."
                           : "A limit ended the work before M1 was solved.");
    slide_say(slide, text_string(&why));
    text_free(&why);
}

void slide_x_grid(Slide *slide) {
    static const char *const MEANINGS[SHADES] = {"0", "below 0.5", "below 1", "1",
                                                 "overlap, s > 0"};
    const M1Solution *solution = slide->subject->solution;
    slide_heading(slide, "x",
                  solution->point && solution->status != M1_OPTIMAL
                      ? "runs at t, in the best point found"
                      : "runs at t");
    if (!solution->point) {
        say_why_no_point(slide);
        return;
    }
    for (Shade shade = 0; shade < (solution->z > Z_TOLERANCE ? SHADES : SHADE_OVERLAP); shade++)
        drawing_rect(&slide->drawing, slide_key(slide, MEANINGS[shade]), shade_fill(slide, shade),
                     FILLED);
    slide_axis(slide, true, slide->rows + 1, "");
    slide_name_tasks(slide);
    for (int row = 0; row < slide->rows; row++)
        if (index_in_point(slide, slide->tasks[row]) >= 0)
            add_x_row(slide, row, index_in_point(slide, slide->tasks[row]));
    slide->y += 3;
    slide_name_row(slide, slide->rows, ROLE_HEADING, "s");
    slide_note_row(slide, slide->rows, "overlap");
    add_x_row(slide, slide->rows, -1);
    slide->y -= 3;
    finish_grid(slide, slide->rows + 1);
}

// The set of the states of a task's starts among some times.
static unsigned states_among(const Slide *slide, int task, Range times) {
    const Analysis *analysis = slide->subject->analysis;
    int64_t counts[CELL_STATES];
    cell_census(analysis, &analysis->marks, task, times, counts);
    unsigned states = 0;
    for (int state = 0; state < CELL_STATES; state++)
        states |= (unsigned)(counts[state] > 0) << state;
    return states;
}

static double mark_side(const Slide *slide) {
    return fmin(slide->row_height * 0.5, slide->step < WIDE_FOR_CELLS ? 8 : slide->step * 0.55);
}

// A start that M1 has a variable for shows its value, with the mark after it.
static void add_y_cell(Slide *slide, int row, Time t, int layer) {
    const Subject *subject = slide->subject;
    const int task = slide->tasks[row];
    const int i = slide->step >= WIDE_FOR_VALUES ? index_in_point(slide, task) : -1;
    const Font font = value_font(slide, LAYERS[layer].role);
    Xy at = rect_centre(slide_span(slide, row, (Range){t, t}, 1));
    double side = mark_side(slide);
    if (i >= 0 && domain_contains(&analysis_modelled(subject->analysis)->domains[task], t)) {
        const bool roomy = slide->step >= WIDE_FOR_ZEROS;
        add_value(slide, (Xy){at.x - (roomy ? 0 : 0.36 * font.size), at.y}, font,
                  point_y(subject->solution->point, i, t));
        at.x += (roomy ? 1.55 : 0.84) * font.size;
        side = 0.6 * font.size;
    }
    slide_mark(slide, LAYERS[layer].state, at, side, font.colour);
}

static void add_y_run(Slide *slide, int row, Range run, int layer) {
    const Rect span = slide_span(slide, row, run, CELL_SHARE);
    drawing_rect(&slide->drawing, span, slide_fill(slide, LAYERS[layer].role), FILLED);
    if (slide->step >= WIDE_FOR_CELLS)
        for (Time t = run.first; t <= run.last; t++)
            add_y_cell(slide, row, t, layer);
    else if (span.right - span.left >= WIDE_FOR_CELLS)
        slide_mark(slide, LAYERS[layer].state, rect_centre(span), mark_side(slide),
                   slide_ink(slide, LAYERS[layer].role));
}

static void add_y_row(Slide *slide, int row) {
    const Analysis *analysis = slide->subject->analysis;
    const int task = slide->tasks[row];
    const Range declared = state_starts(&analysis->state, task, analysis->horizon.value);
    unsigned states[MOST_COLUMNS] = {0};
    for (int column = 0; column < column_count(slide); column++)
        states[column] = states_among(slide, task, column_times(slide, column, column));
    Range run;
    for (int layer = 0; layer < COUNT_OF(LAYERS); layer++)
        for (int column = 0; next_run(slide, states, (int)LAYERS[layer].state, &column, &run);)
            add_y_run(slide, row, run, layer);
    slide_note_row(slide, row, "%" PRId64 " of %" PRId64,
                   analysis->failure ? 0 : domain_size(&analysis->marks.left[task]),
                   time_max(0, declared.last - declared.first + 1));
}

static void add_y_legend(Slide *slide) {
    unsigned present = 0;
    for (int row = 0; row < slide->rows; row++)
        present |= states_among(slide, slide->tasks[row], slide->times);
    for (CellState state = 0; state < CELL_STATES; state++) {
        for (int layer = 0; layer < COUNT_OF(LAYERS); layer++) {
            if (LAYERS[layer].state != state || !(present >> state & 1))
                continue;
            const Rect sample = slide_key(slide, cell_info(state)->legend);
            drawing_rect(&slide->drawing, sample, slide_fill(slide, LAYERS[layer].role), FILLED);
            slide_mark(slide, state, rect_centre(sample), 9, slide_ink(slide, LAYERS[layer].role));
        }
    }
}

void slide_y_grid(Slide *slide) {
    const Cursor cursor = slide->subject->cursor;
    const int row = lane_row((Lane){NULL, slide->tasks, slide->rows}, cursor.task);
    slide_heading(slide, "y", "starts at t");
    add_y_legend(slide);
    slide_axis(slide, true, slide->rows, "left");
    slide_name_tasks(slide);
    for (int each = 0; each < slide->rows; each++)
        add_y_row(slide, each);
    Rect frame = slide_span(slide, row, (Range){cursor.t, cursor.t}, 1);
    finish_grid(slide, slide->rows);
    if (frame.right > frame.left && slide->step < WIDE_FOR_CELLS) // around the start, not over it
        frame = (Rect){frame.left - 2, frame.top, frame.right + 2, frame.bottom};
    drawing_rect(&slide->drawing, frame, slide_ink(slide, ROLE_BAR_FOCUS), 2);
}
