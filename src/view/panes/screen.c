#include "nooverlap/view/screen.h"

#include <string.h>

#include "nooverlap/view/glyphs.h"
#include "nooverlap/view/note.h"
#include "nooverlap/view/panes.h"
#include "view/panes/panel_chart.h"

#define CHART(id, name, keys, summary, traits, explain, chart, ...) chart,

const PanelChart *panel_chart(Panel panel) {
    static const PanelChart *const CHARTS[] = {PANEL_TABLE(CHART)};
    return CHARTS[panel];
}

void draw_rule(Canvas *canvas, Box box, const char *title, const char *aside) {
    canvas_fill(canvas, (Box){box.x, box.y, box.width, int_min(1, box.height)}, "─", ROLE_FRAME);
    Pen pen = pen_in(canvas, box, 0);
    pen.x++;
    pen.right--;
    if (*aside) {
        char *spaced = string_format(" %s ", aside);
        pen_write_right(&pen, ROLE_QUIET, spaced);
        free(spaced);
    }
    if (*title)
        pen_writef(&pen, ROLE_HEADING, " %s ", title);
}

// A number that was cut short would be another start, so the name gives way first.
static void write_forced(Pen pen, const char *name, Time start) {
    char *label = string_format(" if %s at %" PRItime, name, start);
    const int spare = pen.right - pen.x - glyphs_width(label, pen.canvas->ascii);
    if (spare >= 0)
        pen_writef(&pen, ROLE_KEY, "%s%s", label, spare ? " " : "");
    else
        pen_writef(&pen, ROLE_KEY, " if at %" PRItime " ", start);
    free(label);
}

void draw_pane_title(const Frame *frame, Box box, const char *letter, const char *meaning) {
    const Layout *layout = frame->layout;
    draw_rule(frame->canvas, box, letter, "");
    axis_draw(frame->canvas, &layout->axis, box.y, frame->screen->workspace->cursor.t);
    Pen pen = pen_in(frame->canvas, box, 0);
    pen.x = axis_end(&layout->axis);
    const Scene *scene = frame->screen->scene;
    if (pen.right - pen.x <= 8)
        return;
    if (*letter && screen_shows_probe(frame->screen) && scene->forced)
        write_forced(pen, task_name(frame->screen->analysis, scene->forced - 1),
                     scene->forced_start);
    else
        pen_writef(&pen, ROLE_HEADING, " %s ", meaning);
}

int row_y(const Frame *frame, Box box, int row) {
    return box.y + 1 + row * frame->layout->pitch;
}

int row_task(const Layout *layout, int row) {
    return layout->lane.tasks[layout->top + row];
}

Pen draw_row_label(const Frame *frame, Box box, int row) {
    const Layout *layout = frame->layout;
    const Workspace *workspace = frame->screen->workspace;
    const int task = row_task(layout, row), y = row_y(frame, box, row);
    const bool above = row == 0 && layout->top > 0;
    const bool below = row == layout->rows - 1 && layout->top + layout->rows < layout->lane.count;
    const bool focus = task == workspace->cursor.task &&
                       (!frame->screen->printed || layout->panes[PANE_GANTT].height);
    Pen pen = {frame->canvas, 0, y, layout->axis.x - 1};
    pen_write(&pen, focus ? ROLE_KEY : ROLE_QUIET, focus ? "▸" : above ? "▲" : below ? "▼" : " ");
    pen_write(&pen, focus ? ROLE_KEY : ROLE_TEXT, workspace->instance->tasks.items[task].name);
    return (Pen){frame->canvas, axis_end(&layout->axis) + 1, y, box.width};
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
        if (frame->layout->panes[pane].height)
            DRAW[pane](frame);
        if (frame->screen->stale)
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
    if (screen->page && screen->workspace->step == 0) // the page says what there is to say
        return;
    Explanation brief = shortened(screen->note, frame->layout->note, frame->canvas->ascii);
    draw_note(frame->canvas, frame->layout->note, &brief, 0, -1, "enlarge the window");
    VEC_FREE(brief.lines);
}

static void draw_texts(const Frame *frame) {
    const Screen *screen = frame->screen;
    const Layout *layout = frame->layout;
    const bool scrolls = !panel_has(screen->panel, PANEL_OF_INSTANCE);
    const bool plain = panel_has(screen->panel, PANEL_SHOWS_STEP);
    if (screen->note && plain && screen_is_stepping(screen))
        draw_step(frame);
    else if (screen->note)
        draw_note(frame->canvas, layout->note, screen->note, scrolls ? frame->viewport->scroll : 0,
                  frame->viewport->selected - 1, plain || screen->page ? "more" : "PgUp PgDn");
    else
        draw_rule(frame->canvas, layout->note, screen->analysis ? "" : "starting", "");
    if (screen->page)
        draw_note(frame->canvas, layout->page, screen->page, 0, -1, "enlarge the window");
}

void screen_draw(Canvas *canvas, const Screen *screen, const Layout *layout,
                 const Viewport *viewport) {
    if (!screen->printed && draw_if_too_small(canvas))
        return;
    const Frame frame = {canvas, screen, layout, viewport};
    draw_header(&frame);
    if (layout->overview.height)
        draw_overview(&frame);
    draw_panes(&frame);
    if (layout->chart.height)
        panel_chart(screen->panel)->draw(&frame);
    draw_texts(&frame);
    draw_legend(&frame);
    draw_message(&frame);
    draw_hints(&frame);
}
