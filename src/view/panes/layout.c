// Divides the screen into boxes. Text gets its rows first, and the panes get what is left.
#include "nooverlap/view/glyphs.h"
#include "nooverlap/view/machines.h"
#include "nooverlap/view/note.h"
#include "nooverlap/view/panes.h"
#include "view/panes/panel_chart.h"

enum {
    LONGEST_LABEL = 16,
    LEAST_MARGIN = 13, // " starts at t "
    NARROW = 60,       // below this there is no margin
    BRIEF_ROWS = 3,    // a title and two lines
    STEP_ROWS = 8,
    TERSE_STEP_ROWS = 6, // without its quiet lines
    ROOMY_ROWS = 12,
    LEAST_TASKS = 3, // that make a pane worth showing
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

static Axis lay_axis(const Screen *screen, Lane lane, const Viewport *viewport,
                     const Canvas *canvas) {
    int label = 1;
    // A sample, so that a frame's cost does not grow with the lane.
    for (int k = 0; k < int_min(lane.count, 200); k++) {
        const int task = lane.tasks[k < 100 ? k : lane.count + 99 - k];
        label = int_max(label, glyphs_width(screen->workspace->instance->tasks.items[task].name,
                                            canvas->ascii));
    }
    const int x = int_min(label, int_min(LONGEST_LABEL, canvas->width / 5)) + 3;
    const Range extent = extent_with_scene(screen);
    const int digits = time_digits(extent.last - extent.first + 1);
    const int margin = canvas->width < NARROW ? 0 : int_clamp(2 * digits + 6, LEAST_MARGIN, 20);
    return axis_new(extent, viewport->scale, x, canvas->width - x - margin, viewport->left,
                    screen->workspace->cursor.t);
}

// The rows that the panel's chart would like; 0 when it has none.
static int chart_rows(const Screen *screen, int width) {
    const PanelChart *chart = panel_chart(screen->panel);
    return chart ? chart->height(screen, width) : 0;
}

// A schedule of all machines, which takes the place of the Gantt chart.
static bool shows_witness(const Screen *screen) {
    return panel_chart(screen->panel) && screen->scene && screen->scene->whole.count;
}

// The panes that the screen has a use for, the most wanted first. Gives their number.
static int wanted_panes(const Screen *screen, int favour, Pane order[PANE_COUNT]) {
    static const Pane ORDERS[FAVOURS][PANE_COUNT] = {
        {PANE_Y, PANE_GANTT, PANE_X}, {PANE_Y, PANE_X, PANE_GANTT}, {PANE_GANTT, PANE_X, PANE_Y}};
    static const Pane DEDUCING[PANE_COUNT] = {PANE_GANTT, PANE_Y, PANE_X};
    const Scene *scene = screen->scene;
    const bool deducing = screen_is_bare(screen) || (scene && (scene->moved || scene->fenced));
    const bool probing =
        panel_has(screen->panel, PANEL_SHOWS_MODEL) ||
        (panel_has(screen->panel, PANEL_SHOWS_PROBE) && scene && scene->solution) ||
        (screen_is_stepping(screen) && !deducing &&
         filter_has(screen->analysis->state.filter, FILTER_RELAXES));
    const Pane *chosen = deducing ? DEDUCING : ORDERS[(favour + probing) % FAVOURS];
    for (int k = 0; k < PANE_COUNT; k++)
        order[k] = chosen[k];
    if (shows_witness(screen) || (panel_has(screen->panel, PANEL_NEEDS_STEP) && deducing))
        return 1;
    return screen_is_bare(screen) || panel_has(screen->panel, PANEL_SHOWS_MODEL) ? 2 : PANE_COUNT;
}

// The rows of the first `count` panes besides their tasks: a title each, and s under x.
static int frame_rows(const Pane *order, int count) {
    int rows = count;
    for (int k = 0; k < count; k++)
        rows += order[k] == PANE_X;
    return rows;
}

// Fits panes into `room` rows: whole if two can be, and else two or one that scroll.
static int fit_panes(Layout *layout, const Pane *order, int wanted, int room) {
    const int tasks = layout->lane.count;
    int count = wanted;
    while (count > 1) {
        const int rows = (room - frame_rows(order, count)) / count;
        if (rows >= tasks || (count == 2 && tasks > 2 * LEAST_TASKS && rows >= 2 * LEAST_TASKS - 1))
            break;
        count--;
    }
    layout->rows = int_clamp((room - frame_rows(order, count)) / count, 0, tasks);
    layout->hides_a_pane = count < wanted;
    return layout->rows || (!tasks && room >= frame_rows(order, count)) ? count : 0;
}

static int text_rows(const Explanation *text, const Canvas *canvas) {
    return text ? 1 + note_rows(text, text->lines.count, canvas->width, canvas->ascii) : 0;
}

// The rows that the note takes before the panes get theirs.
static int note_claim(const Screen *screen, const Canvas *canvas, int room, int tasks) {
    const int all = text_rows(screen->note, canvas);
    if (screen->printed || shows_witness(screen))
        return screen->printed ? all : int_min(all, room / 4);
    if (panel_has(screen->panel, PANEL_IS_MENU))
        return int_min(int_max(all, BRIEF_ROWS), room);
    if (panel_has(screen->panel, PANEL_OF_CELL))
        return int_min(screen->page ? all : int_max(all, STEP_ROWS), room / 2 + !!screen->page);
    if (screen_is_stepping(screen))
        return int_min(screen->page ? int_min(all, TERSE_STEP_ROWS) : STEP_ROWS,
                       room - LEAST_TASKS - 1);
    // In a lesson the page explains the cell, so a second pane has priority over the note.
    return int_clamp(room - (screen->page ? 2 * (tasks + 1) : 2), 0, BRIEF_ROWS);
}

static void place_panes(Layout *layout, const Screen *screen, int favour, Box *body, int claim) {
    Pane order[PANE_COUNT];
    const int wanted = wanted_panes(screen, favour, order);
    const bool strip = !axis_shows_all(&layout->axis) && body->height - claim > 2 * LEAST_TASKS;
    layout->overview = box_take_top(body, strip);
    int count = fit_panes(layout, order, wanted, body->height - claim);
    if (count == 1 && wanted == PANE_COUNT &&
        order[0] == PANE_Y) { // the chart is a row less than x
        order[1] = PANE_GANTT;
        count = fit_panes(layout, order, wanted, body->height - claim);
    }
    const int spare = body->height - claim - frame_rows(order, count) - count * layout->rows;
    // With room to spare, a blank row after each task lets a class read the grids from afar.
    const int airy = PANE_COUNT * layout->rows + 1 + ROOMY_ROWS - BRIEF_ROWS;
    layout->pitch = !screen->printed && layout->rows == layout->lane.count && spare >= airy ? 2 : 1;
    for (Pane pane = 0; pane < PANE_COUNT; pane++)
        for (int k = 0; k < count; k++)
            if (order[k] == pane)
                layout->panes[pane] = box_take_top(body, 1 + layout->rows * layout->pitch +
                                                             (pane == PANE_X) * layout->pitch);
}

static void follow_cursor(Layout *layout, const Screen *screen, Viewport *viewport) {
    const int row = int_max(0, lane_row(layout->lane, screen->workspace->cursor.task));
    viewport->top = int_clamp(int_clamp(viewport->top, row + 1 - layout->rows, row), 0,
                              layout->lane.count - layout->rows);
    viewport->left = layout->axis.left;
    layout->top = viewport->top;
}

// Clamps the scroll offset, and keeps the selected line in view.
static void limit_scroll(const Layout *layout, const Screen *screen, Viewport *viewport,
                         const Canvas *canvas) {
    const Explanation *note = screen->note;
    if (panel_has(screen->panel, PANEL_OF_INSTANCE))
        viewport->scroll =
            int_min(viewport->scroll, machines_hidden(screen->workspace->instance->resources.count,
                                                      layout->chart.height - 1));
    if (!note || panel_has(screen->panel, PANEL_OF_INSTANCE))
        return;
    const int shown = layout->note.height - 1;
    if (viewport->selected > 0 && viewport->selected <= note->lines.count) {
        const int above = note_rows(note, viewport->selected - 1, canvas->width, canvas->ascii);
        const int through = note_rows(note, viewport->selected, canvas->width, canvas->ascii);
        viewport->scroll = int_clamp(viewport->scroll, through - shown, above);
    }
    viewport->scroll = int_clamp(viewport->scroll, 0, text_rows(note, canvas) - 1 - shown);
}

static void lay_body(Layout *layout, const Screen *screen, Viewport *viewport, Box body,
                     const Canvas *canvas) {
    if (panel_has(screen->panel, PANEL_OF_INSTANCE)) {
        layout->note = box_take_bottom(
            &body, int_min(int_max(2, text_rows(screen->note, canvas)), body.height / 3));
        layout->chart = body;
        return;
    }
    if (!panel_has(screen->panel, PANEL_IS_HELP) && screen->analysis) {
        const int claim = note_claim(screen, canvas, body.height, layout->lane.count);
        int chart = chart_rows(screen, body.width);
        if (shows_witness(screen) &&
            !screen->printed) // it shrinks to a row a machine, and then scrolls
            chart = int_clamp(body.height - claim - layout->lane.count - 1,
                              int_min(screen->workspace->instance->resources.count + 3,
                                      body.height - claim - LEAST_TASKS - 1),
                              chart);
        place_panes(layout, screen, viewport->favour, &body, claim + chart);
        layout->chart = box_take_top(&body, chart);
    }
    // Else the message takes the legend's row.
    if (screen->message && body.height > text_rows(screen->note, canvas))
        layout->message = box_take_bottom(&body, 1);
    layout->note = body.height > 1 ? body : (Box){0};
    layout->roomy = body.height + layout->message.height >= ROOMY_ROWS && !screen->page;
}

Layout screen_layout(const Screen *screen, Viewport *viewport, const Canvas *canvas) {
    Layout layout = {.lane = workspace_lane(screen->workspace, screen->workspace->cursor.lane),
                     .pitch = 1};
    Box body = {0, 0, canvas->width, canvas->height};
    layout.axis = lay_axis(screen, layout.lane, viewport, canvas);
    layout.header = box_take_top(&body, header_height(screen));
    layout.hints = box_take_bottom(&body, !screen->printed);
    layout.legend = box_take_bottom(&body, 1);
    if (!panel_has(screen->panel, PANEL_IS_HELP))
        layout.page =
            box_take_bottom(&body, int_min(text_rows(screen->page, canvas), body.height - 2));
    lay_body(&layout, screen, viewport, body, canvas);
    if (!layout.message.height && screen->message) {
        layout.message = layout.legend;
        layout.legend.height = 0;
    }
    follow_cursor(&layout, screen, viewport);
    limit_scroll(&layout, screen, viewport, canvas);
    return layout;
}

int screen_full_height(const Screen *screen, int width, bool ascii) {
    const Canvas measure = {.width = width, .ascii = ascii};
    const Lane lane = workspace_lane(screen->workspace, screen->workspace->cursor.lane);
    const int around = header_height(screen) + text_rows(screen->note, &measure) +
                       text_rows(screen->page, &measure) + 1;
    if (panel_has(screen->panel, PANEL_OF_INSTANCE))
        return around + chart_rows(screen, width);
    Pane order[PANE_COUNT];
    const int count = panel_has(screen->panel, PANEL_IS_HELP) ? 0 : wanted_panes(screen, 0, order);
    return around + frame_rows(order, count) + count * lane.count + chart_rows(screen, width);
}
