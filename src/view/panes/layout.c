// Divides the screen into boxes. Text gets its rows first, and the panes get what is left.
#include "nooverlap/view/glyphs.h"
#include "nooverlap/view/machines.h"
#include "nooverlap/view/note.h"
#include "nooverlap/view/panes.h"
#include "view/panes/columns.h"
#include "view/panes/panel_chart.h"

enum {
    BRIEF_ROWS = 3, // a title and two lines
    STEP_ROWS = 8,
    TERSE_STEP_ROWS = 6, // without its quiet lines
    ROOMY_ROWS = 12,
    LEAST_TASKS = 3, // that make a pane worth showing
    WIDEST_PITCH = 6,
    LEAST_SEARCH_ROWS = 9,
    TALL_BODY = 24,
    // Up to this size a whole `why` is quick enough to follow the cursor.
    MOST_TASKS_FOR_WHY = 8,
    LONGEST_FOR_WHY = 80,
};

// The rows that the panel's chart would like; 0 when it has none.
static int chart_rows(const Screen *screen, int width) {
    const PanelChart *chart = panel_chart(screen->panel);
    return chart ? chart->height(screen, width) : 0;
}

// A schedule of all machines, which takes the place of the Gantt chart.
static bool shows_witness(const Screen *screen) {
    return panel_chart(screen->panel) == &WITNESS_CHART && screen->scene &&
           screen->scene->whole.count;
}

static bool shows_sweep(const Screen *screen) {
    return screen_is_stepping(screen) && screen->workspace->sweep_event &&
           panel_has(screen->panel, PANEL_NEEDS_STEP);
}

// The panes that the screen has a use for, the most wanted first. Gives their number.
static int wanted_panes(const Screen *screen, int favour, Pane order[PANE_COUNT]) {
    static const Pane ORDERS[FAVOURS][PANE_COUNT] = {
        {PANE_Y, PANE_GANTT, PANE_X}, {PANE_Y, PANE_X, PANE_GANTT}, {PANE_GANTT, PANE_X, PANE_Y}};
    static const Pane DEDUCING[PANE_COUNT] = {PANE_GANTT, PANE_Y, PANE_X};
    const Scene *scene = screen->scene;
    const bool deducing =
        screen_is_bare(screen) || shows_sweep(screen) || (scene && (scene->moved || scene->fenced));
    const bool probing =
        panel_has(screen->panel, PANEL_SHOWS_MODEL) ||
        (panel_has(screen->panel, PANEL_SHOWS_PROBE) && scene && scene->solution) ||
        (screen_is_stepping(screen) && !deducing &&
         filter_has(screen->analysis->state.filter, FILTER_RELAXES));
    const bool of_node = panel_has(screen->panel, PANEL_OF_NODE);
    const Pane *chosen = (of_node ? !favour : deducing || screen->handle)
                             ? DEDUCING
                             : ORDERS[(favour + probing) % FAVOURS];
    for (int k = 0; k < PANE_COUNT; k++)
        order[k] = chosen[k];
    if (shows_witness(screen) || (panel_has(screen->panel, PANEL_NEEDS_STEP) && deducing))
        return 1;
    return screen_is_bare(screen) || panel_has(screen->panel, PANEL_SHOWS_MODEL) ? 2 : PANE_COUNT;
}

// The rows of the first `count` panes besides their tasks: a title each, and s under x.
static int frame_rows(const Layout *layout, const Pane *order, int count) {
    int rows = count * title_rows(layout);
    for (int k = 0; k < count; k++)
        rows += order[k] == PANE_X;
    return rows;
}

// Fits panes into `room` rows: whole if two can be, and else two or one that scroll.
static int fit_panes(Layout *layout, const Pane *order, int wanted, int room) {
    const int tasks = layout->lane.count;
    int count = wanted;
    while (count > 1) {
        const int rows = (room - frame_rows(layout, order, count)) / count;
        if (rows >= tasks || (count == 2 && tasks > 2 * LEAST_TASKS && rows >= 2 * LEAST_TASKS - 1))
            break;
        count--;
    }
    layout->rows = int_clamp((room - frame_rows(layout, order, count)) / count, 0, tasks);
    layout->hides_a_pane = count < wanted;
    return layout->rows || (!tasks && room >= frame_rows(layout, order, count)) ? count : 0;
}

static int text_rows(const Explanation *text, int width, bool ascii) {
    return text ? 1 + note_rows(text, text->lines.count, width, ascii) : 0;
}

static bool why_is_quick(const Layout *layout) {
    return layout->lane.count <= MOST_TASKS_FOR_WHY &&
           layout->axis.extent.last - layout->axis.extent.first < LONGEST_FOR_WHY;
}

// At the start of a walk the lesson's page says what there is to say.
static bool note_is_silent(const Screen *screen) {
    return screen->page && screen_is_stepping(screen) && screen->workspace->step == 0 &&
           panel_has(screen->panel, PANEL_SHOWS_STEP);
}

// The rows that the note takes before the panes get theirs. `all` are those of the whole note.
static int note_claim(const Screen *screen, const Layout *layout, int all, int room) {
    if (screen->printed || shows_witness(screen))
        return screen->printed ? all : int_min(all, room / 4);
    if (note_is_silent(screen))
        return 0;
    if (panel_has(screen->panel, PANEL_IS_MENU))
        return int_min(int_max(all, BRIEF_ROWS), room);
    if (panel_has(screen->panel, PANEL_OF_CELL))
        return int_min(screen->page ? all : int_max(all, STEP_ROWS), room / 2 + !!screen->page);
    if (shows_sweep(screen))
        return int_max(all, BRIEF_ROWS);
    if (screen_is_stepping(screen))
        return int_min(screen->page ? int_min(all, TERSE_STEP_ROWS) : STEP_ROWS,
                       room - LEAST_TASKS - 1);
    // In a lesson the page explains the cell, so a second pane has priority over the note.
    const int two_panes = 2 * (layout->lane.count + title_rows(layout));
    return int_clamp(room - (screen->page ? two_panes : 2), 0, BRIEF_ROWS);
}

// With room to spare, rows grow so that a class can read them from afar. `spare` is what the note
// would get besides its claim.
static int pitch_for(const Layout *layout, const Screen *screen, int rows, int spare, int claim) {
    if (screen->printed || layout->rows < layout->lane.count || !rows)
        return 1;
    const bool idle = screen->panel == PANEL_NONE && !screen_is_stepping(screen) && !screen->page;
    const int kept = idle && why_is_quick(layout) ? ROOMY_ROWS - claim : 1;
    return int_clamp(1 + (spare - kept) / rows, 1, WIDEST_PITCH);
}

static void place_panes(Layout *layout, const Screen *screen, int favour, Box *body, int claim) {
    Pane order[PANE_COUNT];
    const int wanted = wanted_panes(screen, favour, order), title = title_rows(layout);
    const bool strip = !axis_shows_all(&layout->axis) && body->height - claim > 2 * LEAST_TASKS;
    layout->overview = box_take_top(body, strip * title);
    int count = fit_panes(layout, order, wanted, body->height - claim);
    // The Gantt chart takes a row less than x.
    if (count == 1 && wanted == PANE_COUNT && order[0] == PANE_Y) {
        order[1] = PANE_GANTT;
        count = fit_panes(layout, order, wanted, body->height - claim);
    }
    const int rows = frame_rows(layout, order, count) + count * (layout->rows - title);
    layout->pitch =
        pitch_for(layout, screen, rows, body->height - claim - count * (title - 1) - rows, claim);
    for (Pane pane = 0; pane < PANE_COUNT; pane++)
        for (int k = 0; k < count; k++)
            if (order[k] == pane)
                layout->panes[pane] =
                    box_take_top(body, title + (layout->rows + (pane == PANE_X)) * layout->pitch -
                                           (layout->pitch > 1));
}

static void bring_into_view(const Layout *layout, int task, Viewport *viewport) {
    const int row = int_max(0, lane_row(layout->lane, task));
    viewport->top = int_clamp(int_clamp(viewport->top, row + 1 - layout->rows, row), 0,
                              layout->lane.count - layout->rows);
}

// At a choice of the search, the other task of its pair is shown too if it can be.
static void follow_cursor(Layout *layout, const Screen *screen, Viewport *viewport) {
    if (panel_has(screen->panel, PANEL_OF_NODE) && screen->scene && screen->scene->bars.count)
        bring_into_view(layout, VEC_LAST(screen->scene->bars).task, viewport);
    bring_into_view(layout, screen->workspace->cursor.task, viewport);
    viewport->left = layout->axis.left;
    layout->top = viewport->top;
}

// The chart of all machines keeps the cursor's in view.
static void follow_machine(const Layout *layout, const Screen *screen, Viewport *viewport) {
    const int machines = screen->workspace->instance->resources.count;
    const int hidden = machines_hidden(machines, layout->chart.height - 1);
    const int lane = screen->workspace->cursor.lane;
    viewport->scroll =
        int_clamp(int_clamp(viewport->scroll, lane + 1 - (machines - hidden), lane), 0, hidden);
}

// Clamps the scroll offset, and keeps the selected line in view.
static void limit_scroll(const Layout *layout, const Screen *screen, Viewport *viewport,
                         bool ascii) {
    const Explanation *note = screen->note;
    const int shown = layout->note.height - 1, width = layout->note.width;
    if (viewport->selected > 0 && viewport->selected <= note->lines.count) {
        const int above = note_rows(note, viewport->selected - 1, width, ascii);
        const int through = note_rows(note, viewport->selected, width, ascii);
        viewport->scroll = int_clamp(viewport->scroll, through - shown, above);
    }
    const int rows = panel_has(screen->panel, PANEL_IS_HELP)
                         ? glossary_height(note, layout->note, ascii)
                         : note_rows(note, note->lines.count, width, ascii);
    viewport->scroll = int_clamp(viewport->scroll, 0, rows - shown);
}

// The tree's share does not depend on the tree, so that nothing jumps when it regrows. The panes
// get what is left, if that shows a few tasks.
static void lay_search(Layout *layout, const Screen *screen, int favour, Box *body, int text) {
    const int claim =
        screen->printed ? text : int_min(body->height / 4, body->height < TALL_BODY ? 3 : 4);
    const int room = body->height - claim, pane = layout->lane.count + title_rows(layout);
    const int least = screen->printed ? chart_rows(screen, body->width)
                                      : int_max(int_min(room, LEAST_SEARCH_ROWS), 2 * room / 5);
    const int kept = screen->printed ? least : int_max(least, int_min(room / 2, room - pane));
    if (screen->analysis && room - kept >= int_min(pane, LEAST_TASKS + title_rows(layout)))
        place_panes(layout, screen, favour, body, claim + kept);
    layout->chart = box_take_top(body, body->height - claim);
}

static void lay_picture(Layout *layout, const Screen *screen, int favour, Box *body, int text) {
    if (panel_has(screen->panel, PANEL_OF_INSTANCE)) {
        layout->chart =
            box_take_top(body, body->height - int_min(int_max(2, text), body->height / 3));
        return;
    }
    const int claim = note_claim(screen, layout, text, body->height);
    const int least = layout->lane.count + title_rows(layout);
    int chart = chart_rows(screen, body->width);
    if (shows_witness(screen) && !screen->printed) // it shrinks to a row a machine, then scrolls
        chart = int_clamp(body->height - claim - least,
                          int_min(screen->workspace->instance->resources.count + 3,
                                  body->height - claim - LEAST_TASKS - 1),
                          chart);
    place_panes(layout, screen, favour, body, claim + chart);
    layout->chart = box_take_top(body, chart);
}

// Rows that the note leaves empty show the whole schedule that it speaks of.
static void offer_witness(Layout *layout, const Screen *screen, int text) {
    const int least = screen->workspace->instance->resources.count + 4;
    const int rows = layout->note.height - int_max(text, BRIEF_ROWS);
    if (rows >= least && WITNESS_CHART.height(screen, layout->note.width))
        layout->chart = box_take_bottom(&layout->note, rows);
}

// From the top: the picture, the lesson's page, the note, and the message.
static void lay_body(Layout *layout, const Screen *screen, int favour, Box body, bool ascii) {
    const bool help = panel_has(screen->panel, PANEL_IS_HELP);
    const int text = help ? body.height : text_rows(screen->note, body.width, ascii);
    const int page =
        help ? 0 : int_clamp(text_rows(screen->page, body.width, ascii), 0, body.height - 2);
    body.height -= page;
    const bool blank = !layout->lane.count && screen->panel == PANEL_NONE && !screen->printed;
    if (panel_has(screen->panel, PANEL_OF_NODE))
        lay_search(layout, screen, favour, &body, text);
    else if (!help && !blank && (screen->analysis || panel_has(screen->panel, PANEL_OF_INSTANCE)))
        lay_picture(layout, screen, favour, &body, text);
    body.height += page;
    layout->page = box_take_top(&body, page);
    // Else the message takes the legend's row.
    if (screen->message && body.height > text)
        layout->message = box_take_bottom(&body, 1);

    layout->note =
        body.height > 1 && !note_is_silent(screen) ? body : (Box){body.x, body.y, body.width, 0};
    layout->roomy =
        body.height + layout->message.height >= ROOMY_ROWS && !screen->page && why_is_quick(layout);
    if (screen->panel == PANEL_NONE && !screen->printed)
        offer_witness(layout, screen, text);
}

Layout screen_layout(const Screen *screen, Viewport *viewport, const Canvas *canvas) {
    Layout layout = {.lane = workspace_lane(screen->workspace, screen->workspace->cursor.lane),
                     .pitch = 1};
    Box body = {0, 0, canvas->width, canvas->height};
    const bool switches =
        !shows_side(screen, viewport, canvas) && !panel_has(screen->panel, PANEL_IS_HELP);
    layout.header =
        box_take_top(&body, switches ? header_height(screen) : header_height_over_side(screen));
    layout.hints = box_take_bottom(&body, !screen->printed);
    lay_columns(&layout, screen, viewport, canvas, &body);
    layout.legend = box_take_bottom(&body, 1);
    lay_body(&layout, screen, viewport->favour, body, canvas->ascii);
    if (!layout.message.height && screen->message) {
        layout.message = layout.legend;
        layout.legend.height = 0;
    }
    follow_cursor(&layout, screen, viewport);
    if (panel_has(screen->panel, PANEL_OF_INSTANCE) && !screen->printed)
        follow_machine(&layout, screen, viewport);
    else if (screen->note)
        limit_scroll(&layout, screen, viewport, canvas->ascii);
    return layout;
}

int screen_full_height(const Screen *screen, int width, bool ascii) {

    const Lane lane = workspace_lane(screen->workspace, screen->workspace->cursor.lane);
    const int around = header_height(screen) + text_rows(screen->note, width, ascii) +
                       text_rows(screen->page, width, ascii) + 1;
    if (panel_has(screen->panel, PANEL_OF_INSTANCE))
        return around + chart_rows(screen, width);
    Pane order[PANE_COUNT];
    const int count = panel_has(screen->panel, PANEL_IS_HELP) ? 0 : wanted_panes(screen, 0, order);
    return around + frame_rows(&(Layout){.pitch = 1}, order, count) + count * lane.count +
           chart_rows(screen, width);
}
