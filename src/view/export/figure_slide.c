#include "view/export/figure_slide.h"

#include <math.h>

#include "nooverlap/view/axis.h"

enum {
    GAP = 8,
    LEAST_NAME = 14,
    MOST_NAME = 190,
    LEAST_NOTE = 44,
    LEAST_RULED = 10,
    LEAST_TICK = 20
};
enum { HEADING_HEIGHT = 22, AXIS_HEIGHT = 18, KEY_WIDTH = 22, KEY_HEIGHT = 15, MOST_KEY = 260 };
enum { MOST_ROWS = 30, MOST_ROWS_SMALL = 14, MARGIN = 20, MARGIN_SMALL = 4 };
#define LEAST_SPAN 2.0
#define POINTS 0.41 // to a unit, so that the figure is as wide as the text of a 16:9 frame
#define POINTS_SMALL 0.55

static Rgb rgb_or(Colour colour, Rgb otherwise) {
    return colour == COLOUR_DEFAULT ? otherwise : colour_rgb(colour);
}

Rgb slide_ink(const Slide *slide, Role role) {
    return rgb_or(theme_style(slide->subject->theme, role, ROLE_TEXT).fg, 0x000000);
}

Rgb slide_fill(const Slide *slide, Role role) {
    const Rgb paper = slide->drawing.paper;
    const Rgb fill = rgb_or(theme_style(slide->subject->theme, role, ROLE_TEXT).bg, paper);
    return fill == paper ? rgb_mix(slide_ink(slide, role), paper, 0.12) : fill;
}

Font slide_font(const Slide *slide, Role role, double size, Anchor anchor) {
    const Style style = theme_style(slide->subject->theme, role, ROLE_TEXT);
    return (Font){size, slide_ink(slide, role), style.attributes & STYLE_BOLD, anchor, false};
}

Font slide_maths_font(const Slide *slide, Role role, double size, Anchor anchor) {
    Font font = slide_font(slide, role, size, anchor);
    font.maths = true;
    return font;
}

Font slide_row_font(const Slide *slide, Role role, Anchor anchor) {
    return slide_font(slide, role, fmin(18, 4 + slide->row_height * 0.52), anchor);
}

// As many rows as can be read, around the cursor's.
static void choose_rows(Slide *slide) {
    const Lane lane = slide->subject->lane;
    const int row = lane_row(lane, slide->subject->cursor.task);
    const int most = slide->subject->small ? MOST_ROWS_SMALL : MOST_ROWS;
    slide->rows = int_min(lane.count, most);
    if (slide->rows)
        slide->tasks = lane.tasks + int_clamp(row - most / 2, 0, lane.count - slide->rows);
    slide->row_height = slide->steady->row_height;
    if (!slide->subject->small && !slide->subject->pane)
        slide->row_height = int_clamp(92 / int_max(slide->rows, 1), 15, 36);
    else if (!slide->subject->small)
        slide->row_height = int_clamp(240 / int_max(slide->rows, 1), 15, 36);
}

int slide_row(const Slide *slide, int task) {
    return lane_row((Lane){NULL, slide->tasks, slide->rows}, task);
}

static void include(Range *range, Time first, Time last) {
    *range = (Range){time_min(range->first, first), time_max(range->last, last)};
}

// The windows, and the bars that overflow them, but not one that is far from them all.
static Range choose_times(const Slide *slide) {
    const FigureSubject *subject = slide->subject;
    const Analysis *analysis = subject->analysis;
    const Time *p = analysis->posed->p;
    Range times = {TIME_INFINITY, -TIME_INFINITY};
    for (int row = 0; row < slide->rows; row++) {
        const int task = slide->tasks[row];
        const Range starts = state_starts(&analysis->state, task, analysis->horizon.value);
        include(&times, starts.first,
                time_max(starts.first, starts.last) + time_max(p[task], 1) - 1);
    }
    if (subject->shop)
        VEC_EACH (const Bar, bar, subject->shop->scene.bars)
            include(&times, bar->start, bar->start + p[bar->task] - 1);
    if (times.first > times.last)
        return (Range){0, 0};
    const Time reach = times.last - times.first + 1;
    const Range near = {times.first - reach, times.last + reach};
    VEC_EACH (const Bar, bar, subject->cell->scene.bars)
        if (slide_row(slide, bar->task) >= 0 && bar->start >= near.first &&
            bar->start + p[bar->task] - 1 <= near.last)
            include(&times, bar->start, bar->start + p[bar->task] - 1);
    return times;
}

static double names_width(const Slide *slide) {
    const Analysis *analysis = slide->subject->analysis;
    const Font font = slide_row_font(slide, ROLE_FIGURE, ANCHOR_END);
    double width = LEAST_NAME;
    for (int row = 0; row < slide->rows; row++)
        width = fmax(width, drawing_text_width(&slide->drawing, font,
                                               task_name(analysis, slide->tasks[row])));
    for (int r = 0; slide->subject->shop && r < analysis->posed->resources.count; r++)
        width = fmax(width, drawing_text_width(&slide->drawing, font, resource_name(analysis, r)));
    return fmin(ceil(width), MOST_NAME * slide->drawing.width / SLIDE_WIDTH);
}

// The longest note counts a task's starts.
static double notes_width(const Slide *slide) {
    const Time steps = slide->times.last - slide->times.first + 1;
    char *longest = string_format("%" PRItime " of %" PRItime, steps, steps);
    const double width = drawing_text_width(
        &slide->drawing, slide_font(slide, ROLE_QUIET, SLIDE_TEXT - 1, ANCHOR_START), longest);
    free(longest);
    return fmax(ceil(width), LEAST_NOTE);
}

// Of the widest label that the axis can have.
static double tick_width(const Slide *slide) {
    const Font font = slide_font(slide, ROLE_QUIET, SLIDE_TEXT - 1, ANCHOR_MIDDLE);
    return drawing_number_width(&slide->drawing, font, slide->times);
}

double slide_steady(Slide *slide, double *kept, double value) {
    slide->steady->changed |= value > *kept + 0.01;
    return *kept = fmax(*kept, value);
}

static Range steady_times(Steady *steady, Range times) {
    steady->changed |= times.first < steady->times.first || times.last > steady->times.last;
    include(&steady->times, times.first, times.last);
    return steady->times;
}

Slide slide_new(const FigureSubject *subject, const Medium *medium, Steady *steady) {
    const Rgb paper = rgb_or(theme_style(subject->theme, ROLE_TEXT, ROLE_TEXT).bg, 0xFFFFFF);
    Slide slide = {.subject = subject,
                   .steady = steady,
                   .drawing = {.medium = medium,
                               .width = subject->small ? SLIDE_SMALL : SLIDE_WIDTH,
                               .points = subject->small ? POINTS_SMALL : POINTS,
                               .paper = paper,
                               .names = subject->analysis->state.instance,
                               .centred = subject->small},
                   .margin = subject->small ? MARGIN_SMALL : MARGIN};
    slide.edge = slide.drawing.width - slide.margin;
    choose_rows(&slide);
    slide.times = steady_times(steady, choose_times(&slide));
    slide.left =
        slide_steady(&slide, &steady->left,
                     slide.margin + fmax(names_width(&slide) + GAP, tick_width(&slide) / 2));
    slide.right = slide.edge - notes_width(&slide) -
                  fmax(subject->small ? GAP : 2 * GAP, tick_width(&slide) / 2);
    slide.step = (slide.right - slide.left) / (double)(slide.times.last - slide.times.first + 1);
    return slide;
}

double slide_x(const Slide *slide, Time t) {
    const Range times = slide->times;
    return slide->left +
           slide->step * (double)(time_clamp(t, times.first, times.last + 1) - times.first);
}

static double row_middle(const Slide *slide, int row) {
    return slide->y + (row + 0.5) * slide->row_height;
}

Rect slide_span(const Slide *slide, int row, Range times, double share) {
    const double left = slide_x(slide, times.first), right = slide_x(slide, times.last + 1);
    const double more = right > left ? fmax(0, LEAST_SPAN - (right - left)) / 2 : 0;
    const double middle = row_middle(slide, row), half = slide->row_height * share / 2;
    return (Rect){left - more, middle - half, right + more, middle + half};
}

void slide_name_row(Slide *slide, int row, Role role, const char *name) {
    drawing_label(&slide->drawing, (Xy){slide->left - GAP, row_middle(slide, row)},
                  slide_row_font(slide, role, ANCHOR_END), slide->left - GAP - slide->margin, name);
}

void slide_name_tasks(Slide *slide) {
    for (int row = 0; row < slide->rows; row++) {
        const int task = slide->tasks[row];
        slide_name_row(slide, row, task == slide->subject->cursor.task ? ROLE_FIGURE : ROLE_TEXT,
                       task_name(slide->subject->analysis, task));
    }
}

static void add_note(Slide *slide, double y, const char *note) {
    Font font = slide_row_font(slide, ROLE_QUIET, ANCHOR_END);
    font.size = fmin(font.size, SLIDE_TEXT - 1);
    font.maths = true;
    drawing_label(&slide->drawing, (Xy){slide->edge, y}, font, INFINITY, note);
}

void slide_note_row(Slide *slide, int row, const char *format, ...) {
    Text note = {0};
    va_list arguments;
    va_start(arguments, format);
    text_addv(&note, format, arguments);
    va_end(arguments);
    add_note(slide, row_middle(slide, row), text_string(&note));
    text_free(&note);
}

void slide_heading(Slide *slide, const char *heading, const char *remark) {
    slide->y += slide->y > 0 ? GAP + 2 : 0;
    const double y = slide->y + HEADING_HEIGHT / 2.0;
    slide->x = slide->margin + GAP;
    slide->x += drawing_label(&slide->drawing, (Xy){slide->margin, y},
                              slide_font(slide, ROLE_HEADING, SLIDE_HEADING, ANCHOR_START),
                              slide_room(slide), heading);
    if (*remark)
        slide->x += drawing_label(&slide->drawing, (Xy){slide->x, y + 1},
                                  slide_font(slide, ROLE_TEXT, SLIDE_TEXT, ANCHOR_START),
                                  slide->edge - slide->x, remark);
    slide->x += 2 * GAP;
}

Rect slide_key(Slide *slide, const char *meaning) {
    const Font font = slide_maths_font(slide, ROLE_QUIET, SLIDE_TEXT - 1, ANCHOR_START);
    const double width =
        KEY_WIDTH + 5 + fmin(MOST_KEY, drawing_text_width(&slide->drawing, font, meaning));
    if (slide->x + width > slide->edge) {
        slide->x = slide->left;
        slide->y += HEADING_HEIGHT;
    }
    const double top = slide->y + (HEADING_HEIGHT - KEY_HEIGHT) / 2.0 + 1;
    const Rect sample = {slide->x, top, slide->x + KEY_WIDTH, top + KEY_HEIGHT};
    drawing_label(&slide->drawing, (Xy){sample.right + 5, rect_centre(sample).y}, font, MOST_KEY,
                  meaning);
    slide->x += width + 1.5 * GAP;
    return sample;
}

void slide_end_heading(Slide *slide) {
    slide->y = slide->top + slide_steady(slide, &slide->steady->heads[slide->pane],
                                         slide->y + HEADING_HEIGHT - slide->top);
}

// Keeps the labels of the axis apart.
static Time tick_stride(const Slide *slide) {
    const double gap = slide->subject->small ? GAP : slide->step < LEAST_TICK ? 3 * GAP : GAP / 2.0;
    const double room = tick_width(slide) + gap;
    return round_at_least((Time)ceil(room / slide->step));
}

void slide_axis(Slide *slide, bool on_cells, int rows, const char *note) {
    const Font font = slide_font(slide, ROLE_QUIET, SLIDE_TEXT - 1, ANCHOR_MIDDLE);
    const Rgb rule = rgb_mix(slide_ink(slide, ROLE_FRAME), slide->drawing.paper, 0.45);
    const Time stride = tick_stride(slide), first = slide->times.first;
    slide_end_heading(slide);
    slide->y += AXIS_HEIGHT;
    const double y = slide->y - AXIS_HEIGHT / 2.0;
    for (Time t = first_tick(first, stride); t <= slide->times.last + !on_cells; t += stride) {
        const double x = slide_x(slide, t) + (on_cells ? slide->step / 2 : 0);
        char *label = string_format("%" PRItime, t);
        drawing_label(&slide->drawing, (Xy){x, y}, font, INFINITY, label);
        free(label);
        if (!on_cells || stride > 1)
            drawing_line(&slide->drawing, (Xy){x, slide->y - 3},
                         (Xy){x, slide->y + (on_cells ? 0 : rows * slide->row_height)},
                         on_cells ? font.colour : rule, 1);
    }
    // On a slide the labels are fewer, and a rule at each step keeps the bars easy to read off.
    for (Time t = first; slide->subject->small && !on_cells && slide->step >= LEAST_RULED &&
                         t <= slide->times.last + 1;
         t++)
        if (t % stride)
            drawing_line(&slide->drawing, (Xy){slide_x(slide, t), slide->y},
                         (Xy){slide_x(slide, t), slide->y + rows * slide->row_height},
                         rgb_mix(rule, slide->drawing.paper, 0.4), 1);
    if (*note)
        add_note(slide, y, note);
}

void slide_say(Slide *slide, const char *text) {
    slide_end_heading(slide);
    slide_line(slide, text, TONE_QUIET, 0);
}
