// The lines around and between panes, and a pane's title and row labels.
#include "nooverlap/view/glyphs.h"
#include "nooverlap/view/panes.h"

#include <inttypes.h>

enum { LEAST_MARGIN = 8 };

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

static void draw_ends(Canvas *canvas, Box box, int y, const char *left, const char *right) {
    canvas_fill(canvas, (Box){box.x, y, 1, 1}, left, ROLE_FRAME);
    canvas_fill(canvas, (Box){box.x + box.width - 1, y, 1, 1}, right, ROLE_FRAME);
}

void draw_border(Canvas *canvas, Box box) {
    const int bottom = box.y + box.height - 1;
    canvas_fill(canvas, (Box){box.x, box.y, box.width, 1}, "─", ROLE_FRAME);
    canvas_fill(canvas, (Box){box.x, bottom, box.width, 1}, "─", ROLE_FRAME);
    canvas_fill(canvas, (Box){box.x, box.y, 1, box.height}, "│", ROLE_FRAME);
    canvas_fill(canvas, (Box){box.x + box.width - 1, box.y, 1, box.height}, "│", ROLE_FRAME);
    draw_ends(canvas, box, box.y, "╭", "╮");
    draw_ends(canvas, box, bottom, "╰", "╯");
}

void join_border(Canvas *canvas, Box box, int y) {
    if (y > box.y && y < box.y + box.height - 1)
        draw_ends(canvas, box, y, "├", "┤");
}

Pen margin_pen(const Frame *frame, int y) {
    const Box margin = frame->layout->margin;
    return (Pen){frame->canvas, margin.x, y,
                 margin.width > LEAST_MARGIN ? margin.x + margin.width : margin.x};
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

// Within a border the title has a row of its own, above the times.
static Pen draw_long_title(const Frame *frame, Box box, const char *letter, const char *meaning) {
    Pen pen = pen_in(frame->canvas, box, 0);
    draw_rule(frame->canvas, box, "", "");
    pen.x++;
    pen_writef(&pen, ROLE_HEADING, " %s%s%s ", letter, *letter ? ": " : "", meaning);
    return pen;
}

void draw_pane_title(const Frame *frame, Box box, const char *letter, const char *meaning) {
    const Layout *layout = frame->layout;
    const Scene *scene = frame->screen->scene;
    Pen pen = margin_pen(frame, box.y);
    if (layout->border.height) {
        pen = draw_long_title(frame, box, letter, meaning);
    } else {
        draw_rule(frame->canvas, box, letter, "");
        pen.x -= pen.x < pen.right;
    }
    axis_draw(frame->canvas, &layout->axis, box.y + title_rows(layout) - 1,
              frame->screen->workspace->cursor.t);
    if (*letter && screen_shows_probe(frame->screen) && scene->forced)
        write_forced(pen, task_name(frame->screen->analysis, scene->forced - 1),
                     scene->forced_start);
    else if (!layout->border.height)
        pen_writef(&pen, ROLE_HEADING, " %s ", meaning);
}

int row_y(const Frame *frame, Box box, int row) {
    const Layout *layout = frame->layout;
    return box.y + title_rows(layout) + row * layout->pitch + (row_thickness(layout) - 1) / 2;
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
    Pen pen = {frame->canvas, layout->names.x, y, layout->names.x + layout->names.width};
    pen_write(&pen, focus ? ROLE_KEY : ROLE_QUIET, focus ? "▸" : above ? "▲" : below ? "▼" : " ");
    pen_write(&pen, focus ? ROLE_KEY : ROLE_TEXT, workspace->instance->tasks.items[task].name);
    return margin_pen(frame, y);
}

void thicken_row(const Frame *frame, int y) {
    const Layout *layout = frame->layout;
    const Canvas *canvas = frame->canvas;
    const int thickness = row_thickness(layout), top = y - (thickness - 1) / 2;
    if (thickness == 1)
        return;
    const uint32_t bar = canvas_codepoint(canvas, "▆"), full = canvas_codepoint(canvas, "█");
    const uint32_t solid[] = {bar, full, canvas_codepoint(canvas, "╳"),
                              canvas_codepoint(canvas, "›"), canvas_codepoint(canvas, "‹")};
    for (int x = layout->axis.x; x < axis_end(&layout->axis) && canvas_cell(canvas, x, y); x++) {
        const Cell drawn = *canvas_cell(canvas, x, y);
        bool repeats = false;
        for (int k = 0; k < COUNT_OF(solid); k++)
            repeats |= drawn.characters[0] == solid[k];
        for (int row = top; row < top + thickness && canvas_cell(canvas, x, row); row++) {
            Cell *cell = canvas_cell(canvas, x, row);
            *cell = drawn;
            if (drawn.characters[0] == bar && row > top && !canvas->ascii)
                cell->characters[0] = full;
            else if (!repeats && row != y)
                cell->characters[0] = ' ';
        }
    }
}
