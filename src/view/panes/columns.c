#include "view/panes/columns.h"

#include "nooverlap/view/editor.h"
#include "nooverlap/view/glyphs.h"
#include "nooverlap/view/side.h"

enum {
    SIDE_WIDTH = 30,
    BROAD_SIDE_WIDTH = 36,
    BROAD = 180,          // from here on the side column is broad
    HEIGHT_FOR_SIDE = 22, // below this it waits to be asked for
    HEIGHT_FOR_BORDER = 30,
    NARROW = 60, // below this there is no margin
    LONGEST_LABEL = 16,
    USUAL_LABELS = 24, // the names and the margin together
    TAG = 6,           // " Gantt", " in W"
    LONG_TAG = 12,     // " after A,B,C"
    SAMPLE = 200, // tasks that are measured, so that a frame's cost does not grow with the lane
};

// A deduction's bars may overflow every window, and that is the point of drawing them.
static Range extent_with_scene(const Screen *screen) {
    Range extent = screen_extent(screen);
    if (!screen->scene || !screen->scene->fenced || !screen->analysis)
        return extent;
    VEC_EACH (const Bar, bar, screen->scene->bars)
        extent =
            (Range){time_min(extent.first, bar->start),
                    time_max(extent.last, bar->start + screen->analysis->posed->p[bar->task] - 1)};
    return extent;
}

// The first tasks of the lane, and the last.
static const Task *sampled(const Screen *screen, Lane lane, int k) {
    const int row = k < SAMPLE / 2 ? k : lane.count + SAMPLE / 2 - 1 - k;
    return &screen->workspace->instance->tasks.items[lane.tasks[row]];
}

static int names_width(const Screen *screen, Lane lane, const Canvas *canvas, int width) {
    int widest = 1;
    for (int k = 0; k < int_min(lane.count, SAMPLE); k++)
        widest = int_max(widest, glyphs_width(sampled(screen, lane, k)->name, canvas->ascii));
    return int_min(widest, int_min(LONGEST_LABEL, width / 5)) + 3;
}

FigureWidths figure_widths(const Screen *screen, Lane lane, Range extent) {
    FigureWidths widths = {int_max(time_digits(extent.first), time_digits(extent.last + 1)), 1};
    widths.time = int_max(widths.time, 3);
    for (int k = 0; k < int_min(lane.count, SAMPLE); k++)
        widths.p = int_max(widths.p, time_digits(sampled(screen, lane, k)->p));
    return widths;
}

bool shows_side(const Screen *screen, const Viewport *viewport, const Canvas *canvas) {
    const bool usual = canvas->width >= WIDE_SCREEN && canvas->height >= HEIGHT_FOR_SIDE;
    return !screen->printed && !panel_has(screen->panel, PANEL_IS_HELP) &&
           canvas->width >= SIDE_WIDTH + LEAST_WIDTH && usual != viewport->flips_side &&
           side_has_content(screen);
}

// The room after est, lct and p. It is given up where that makes every cell wider.
static int tag_width(const Screen *screen, const Layout *layout, Range extent, int room) {
    const bool ordered = screen->analysis && screen->analysis->posed->precedences.count &&
                         !screen->workspace->instance->job_count;
    const int wanted = ordered ? LONG_TAG : TAG;
    const bool costs =
        scale_to_fit(extent, room).width == 2 && scale_to_fit(extent, room - wanted).width < 2;
    return layout->border.height && costs && !ordered ? 0 : wanted;
}

// The editor has room to drag into, unless single time steps would no longer fit for it.
static Range shown_extent(const Screen *screen, Box body) {
    if (!screen->handle)
        return extent_with_scene(screen);
    const Range plain = screen_extent(screen), roomy = editor_extent(plain);
    const int room = body.width - USUAL_LABELS;
    return plain.last - plain.first < body.width && roomy.last - roomy.first >= room ? plain
                                                                                     : roomy;
}

static void lay_axis(Layout *layout, const Screen *screen, const Viewport *viewport,
                     const Canvas *canvas, Box body) {
    const bool beside_names = layout->border.height;
    const Range extent = viewport->holds_extent ? viewport->held : shown_extent(screen, body);
    const FigureWidths widths = figure_widths(screen, layout->lane, extent);
    const int names = names_width(screen, layout->lane, canvas, body.width);
    int margin = 2 * widths.time + widths.p + 3;
    margin += tag_width(screen, layout, extent, body.width - names - margin);
    if (body.width < NARROW || 2 * margin > body.width)
        margin = 0;
    Axis *axis = &layout->axis;
    *axis = axis_new(extent, viewport->scale, body.x + names + (beside_names ? margin : 0),
                     body.width - names - margin, viewport->left, screen->workspace->cursor.t);
    if (!screen->printed && !viewport->scale.width)
        axis_stretch(axis);
    layout->names = (Box){body.x, 0, names - 1, 0};
    layout->margin =
        beside_names ? (Box){body.x + names, 0, margin - 1, 0}
                     : (Box){axis_end(axis) + 1, 0, body.x + body.width - axis_end(axis) - 1, 0};
}

void lay_columns(Layout *layout, const Screen *screen, const Viewport *viewport,
                 const Canvas *canvas, Box *body) {
    if (shows_side(screen, viewport, canvas)) {
        layout->side = *body;
        layout->side.width = canvas->width >= BROAD ? BROAD_SIDE_WIDTH : SIDE_WIDTH;
        body->x += layout->side.width;
        body->width -= layout->side.width;
    }
    if (!screen->printed && canvas->width >= WIDE_SCREEN && canvas->height >= HEIGHT_FOR_BORDER) {
        layout->border = *body;
        body->x++;
        body->width -= 2;
    }
    lay_axis(layout, screen, viewport, canvas, *body);
}
