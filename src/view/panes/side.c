#include "nooverlap/view/side.h"

#include "nooverlap/view/glyphs.h"
#include "view/panes/side_rows.h"

#include <math.h>

enum { KEY_COLUMNS = 2, STAGE_LABEL = 16, EIGHTHS = 8 };

bool side_has_content(const Screen *screen) {
    const Features listed = FEATURES_OF_SWITCHES | (screen_is_stepping(screen) ? 0 : FEATURE_DR);
    return screen_shows(screen, listed);
}

// A figure that was cut short would be another number, so the label gives way.
static void write_figure(Pen *pen, Role role, const char *figure) {
    if (!figure)
        return;
    pen_write_right(pen, role, figure);
    pen->right--;
}

static void draw_switch(Pen pen, const SideRow *row) {
    const bool control = string_starts_with(row->key, "Ctrl-");
    char *key = string_format("%s%s", control ? "^" : "", row->key + (control ? 5 : 0));
    Pen keys = {pen.canvas, pen.x, pen.y, pen.x + KEY_COLUMNS};
    pen_write_right(&keys, ROLE_KEY, key);
    free(key);
    pen.x += KEY_COLUMNS + 1;
    pen_writef(&pen, row->on ? ROLE_ON : ROLE_QUIET, "%s ", switch_mark(pen.canvas, row->on));
    pen.right += !row->figure;
    write_figure(&pen, row->figure && string_equal(row->figure, "0") ? ROLE_QUIET : ROLE_FIGURE,
                 row->figure);
    pen_write(&pen, row->on ? ROLE_TEXT : ROLE_QUIET, row->label);
}

static void draw_stage(Pen pen, const SideRow *row, int digits) {
    static const char *const PARTS[EIGHTHS] = {"", "▏", "▎", "▍", "▌", "▋", "▊", "▉"};
    Pen words = {pen.canvas, pen.x + 1, pen.y,
                 int_min(pen.right, pen.x + STAGE_LABEL + 1 + digits)};
    pen.x = words.right + 1;
    write_figure(&words, ROLE_FIGURE, row->figure);
    pen_write(&words, ROLE_TEXT, row->label);
    const int length = (int)ceil(row->share * EIGHTHS * int_max(0, pen.right - pen.x));
    for (int k = 0; k < length / EIGHTHS; k++)
        pen_write(&pen, ROLE_BAR, "█");
    pen_write(&pen, ROLE_BAR, PARTS[length % EIGHTHS]);
}

static void draw_step(Pen pen, const SideRow *row) {
    const Role role = row->on ? ROLE_SELECTED : row->ahead ? ROLE_QUIET : ROLE_TEXT;
    canvas_fill(pen.canvas, (Box){pen.x, pen.y, pen.right + 1 - pen.x, 1}, " ", role);
    pen_writef(&pen, role, "%s%s ", row->on ? "▸" : " ", row->label);
    if (row->figure)
        pen_write_right(&pen, row->on ? role : ROLE_QUIET, row->figure);
}

void draw_side(const Frame *frame) {
    const Box side = frame->layout->side;
    const Box inner = {side.x + 1, side.y, side.width - 2, side.height - 1};
    SideRows rows = side_rows(frame->screen, inner.height);
    int digits = 0;
    VEC_EACH (const SideRow, row, rows)
        if (row->kind == SIDE_STAGE)
            digits = int_max(digits, glyphs_width(row->figure, frame->canvas->ascii));
    draw_border(frame->canvas, side);
    for (int k = 0; k < int_min(rows.count, inner.height); k++) {
        const SideRow *row = &rows.items[k];
        Pen pen = pen_in(frame->canvas, inner, k);
        pen.right--;
        if (row->kind == SIDE_TITLE) {
            draw_rule(frame->canvas, (Box){inner.x, pen.y, inner.width, 1}, row->label,
                      row->figure ? row->figure : "");
            join_border(frame->canvas, side, pen.y);
        } else if (row->kind == SIDE_SWITCH) {
            draw_switch(pen, row);
        } else if (row->kind == SIDE_STAGE) {
            draw_stage(pen, row, digits);
        } else {
            draw_step(pen, row);
        }
    }
    side_rows_free(&rows);
}

char *side_command_at(const Screen *screen, const Layout *layout, int y) {
    const int room = layout->side.height - 1, k = y - layout->side.y;
    SideRows rows = side_rows(screen, room);
    char *command =
        k >= 0 && k < int_min(rows.count, room) ? string_copy(rows.items[k].command) : NULL;
    side_rows_free(&rows);
    return command;
}
