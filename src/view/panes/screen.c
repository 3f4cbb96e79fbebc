#include "nooverlap/view/screen.h"

#include <string.h>

#include "nooverlap/view/editor.h"
#include "nooverlap/view/glyphs.h"
#include "nooverlap/view/note.h"
#include "nooverlap/view/panes.h"
#include "nooverlap/view/side.h"
#include "view/panes/panel_chart.h"

#define CHART(id, name, keys, summary, traits, explain, chart, ...) chart,

const PanelChart *panel_chart(Panel panel) {
    static const PanelChart *const CHARTS[] = {PANEL_TABLE(CHART)};
    return CHARTS[panel];
}

bool screen_fits(const Canvas *canvas) {
    return canvas->width >= LEAST_WIDTH && canvas->height >= LEAST_HEIGHT;
}

bool draw_if_too_small(Canvas *canvas) {
    if (screen_fits(canvas))
        return false;
    const Box all = {0, 0, canvas->width, canvas->height};
    Pen first = pen_in(canvas, all, 0), second = pen_in(canvas, all, 1);
    pen_write(&first, ROLE_BAD, canvas->width < 16 ? "too small" : "Window too small");
    pen_writef(&second, ROLE_TEXT, "needs %dx%d", LEAST_WIDTH, LEAST_HEIGHT);
    return true;
}

void draw_panes(const Frame *frame) {
    static void (*const DRAW[PANE_COUNT])(const Frame *) = {draw_gantt, draw_x_grid, draw_y_grid};
    for (Pane pane = 0; pane < PANE_COUNT; pane++) {
        const bool edited = pane == PANE_GANTT && frame->screen->handle; // and so never stale
        if (frame->layout->panes[pane].height)
            (edited ? draw_editor : DRAW[pane])(frame);
        if (frame->screen->stale && !edited)
            canvas_overlay(frame->canvas, frame->layout->panes[pane], ROLE_UNDECIDED);
    }
}

// A step that does not fit drops its quiet lines, the last first, and keeps its conclusion. The
// result borrows its lines' texts; the caller frees only the list.
static Explanation shortened(const Explanation *note, Box box, bool ascii) {
    Explanation brief = *note;
    VEC_COPY(brief.lines, note->lines);
    Line *lines = brief.lines.items;
    for (int k = brief.lines.count - 1;
         k >= 0 && note_rows(&brief, brief.lines.count, box.width, ascii) >= box.height; k--)
        if (lines[k].tone == TONE_QUIET)
            memmove(&lines[k], &lines[k + 1], (size_t)(--brief.lines.count - k) * sizeof(Line));
    return brief;
}

static void draw_step(const Frame *frame) {
    const Screen *screen = frame->screen;

    Explanation brief = shortened(screen->note, frame->layout->note, frame->canvas->ascii);
    draw_note(frame->canvas, frame->layout->note, &brief, 0, -1, "enlarge the window");
    VEC_FREE(brief.lines);
}

// A cell may be too narrow for all the digits of its y.
static void draw_cursor_value(const Frame *frame) {
    const double y = cursor_y(frame);
    if (!(y > Z_TOLERANCE && y < 1 - Z_TOLERANCE) || frame->screen->printed)
        return;
    const Text *title = &frame->screen->note->title;
    Pen pen = pen_in(frame->canvas, frame->layout->note, 0);
    pen.x += 3 + glyphs_width(text_string(title), frame->canvas->ascii);
    if (pen.right - pen.x > 30)
        pen_writef(&pen, ROLE_QUIET, " y = %.3g ", y);
}

const char *screen_key(const Screen *screen, const char *action, const char *usual) {
    return screen->keys.find ? screen->keys.find(screen->keys.context, action) : usual;
}

static void draw_texts(const Frame *frame) {
    const Screen *screen = frame->screen;
    const Layout *layout = frame->layout;
    const bool scrolls = !panel_has(screen->panel, PANEL_OF_INSTANCE);
    const bool plain = panel_has(screen->panel, PANEL_SHOWS_STEP);
    char *paging = string_format("%s %s", screen_key(screen, "page-up", "PgUp"),
                                 screen_key(screen, "page-down", "PgDn"));
    if (screen->note && panel_has(screen->panel, PANEL_IS_HELP))
        draw_glossary(frame->canvas, layout->note, screen->note, frame->viewport->scroll, paging);
    else if (screen->note && plain && screen_is_stepping(screen))
        draw_step(frame);
    else if (screen->note)
        draw_note(frame->canvas, layout->note, screen->note, scrolls ? frame->viewport->scroll : 0,
                  frame->viewport->selected - 1, plain || screen->page ? "more" : paging);
    else
        draw_rule(frame->canvas, layout->note, screen->analysis ? "" : "starting", "");
    free(paging);
    if (screen->note && !screen_is_stepping(screen) &&
        (plain || panel_has(screen->panel, PANEL_MOVES_CURSOR)))
        draw_cursor_value(frame);
    if (screen->page)
        draw_note(frame->canvas, layout->page, screen->page, 0, -1, "enlarge the window");
}

static void draw_outline(Canvas *canvas, const Layout *layout) {
    const Box parts[] = {layout->panes[PANE_GANTT],
                         layout->panes[PANE_X],
                         layout->panes[PANE_Y],
                         layout->chart,
                         layout->page,
                         layout->note};
    draw_border(canvas, layout->border);
    for (int k = 0; k < COUNT_OF(parts); k++)
        if (parts[k].height)
            join_border(canvas, layout->border, parts[k].y);
}

void screen_draw(Canvas *canvas, const Screen *screen, const Layout *layout,
                 const Viewport *viewport) {
    if (!screen->printed && draw_if_too_small(canvas))
        return;
    const Frame frame = {canvas, screen, layout, viewport};
    draw_header(&frame);
    if (layout->side.height)
        draw_side(&frame);
    if (layout->border.height)
        draw_outline(canvas, layout);
    if (layout->overview.height)
        draw_overview(&frame);
    draw_panes(&frame);
    if (layout->chart.height)
        (panel_chart(screen->panel) ? panel_chart(screen->panel) : &WITNESS_CHART)->draw(&frame);
    draw_texts(&frame);
    draw_legend(&frame);
    draw_message(&frame);
    draw_hints(&frame);
}
