#include "nooverlap/view/note.h"

#include "nooverlap/view/glyphs.h"
#include "nooverlap/view/panes.h"

enum { LONGEST_LINE = 120 }; // past this, prose is hard to read

Role bar_kind_role(BarKind kind) {
    static const Role ROLES[BAR_KINDS] = {
        [BAR_PLACED] = ROLE_BAR, [BAR_FOCUS] = ROLE_BAR_FOCUS, [BAR_CITED] = ROLE_BAR_CITED};
    return ROLES[kind];
}

Role tone_role(Tone tone) {
    static const Role ROLES[] = {
        [TONE_PLAIN] = ROLE_TEXT,  [TONE_HEADING] = ROLE_HEADING, [TONE_FORMULA] = ROLE_FIGURE,
        [TONE_QUIET] = ROLE_QUIET, [TONE_GOOD] = ROLE_GOOD,       [TONE_BAD] = ROLE_BAD};
    return ROLES[tone];
}

static StringList wrap(const Line *line, int width, bool ascii) {
    const int room = int_clamp(width - 2 - line->indent, 1, LONGEST_LINE);
    return glyphs_wrap(text_string(&line->text), line->verbatim ? INT32_MAX : room, ascii);
}

static int line_rows(const Line *line, int width, bool ascii) {
    if (line->verbatim)
        return 1;
    StringList rows = wrap(line, width, ascii);
    const int count = rows.count;
    string_list_free(&rows);
    return count;
}

int note_rows(const Explanation *note, int lines, int width, bool ascii) {
    int rows = 0;
    for (int k = 0; k < lines; k++)
        rows += line_rows(&note->lines.items[k], width, ascii);
    return rows;
}

int note_line_at(const Explanation *note, int row, int width, bool ascii) {
    for (int k = 0; row >= 0 && k < note->lines.count; k++) {
        row -= line_rows(&note->lines.items[k], width, ascii);
        if (row < 0)
            return k;
    }
    return -1;
}

bool line_is_selectable(const Line *line) {
    return line->command || line->spots.count;
}

static void draw_row(Pen pen, const Line *line, const char *text, bool selected) {
    const Role role = selected ? ROLE_SELECTED : tone_role(line->tone);
    if (selected) {
        canvas_fill(pen.canvas, (Box){pen.x, pen.y, pen.right - pen.x, 1}, " ", role);
        pen_write(&pen, role, "▸");
    }
    pen.x += !selected + line->indent;
    pen_write(&pen, role, text);
}

void draw_note(Canvas *canvas, Box box, const Explanation *note, int scroll, int selected,
               const char *more) {
    const Box title = box_take_top(&box, 1);
    int row = -scroll;
    for (int k = 0; k < note->lines.count && row <= box.height; k++) {
        StringList rows = wrap(&note->lines.items[k], box.width, canvas->ascii);
        for (int r = 0; r < rows.count; r++, row++)
            if (row >= 0 && row < box.height)
                draw_row(pen_in(canvas, box, row), &note->lines.items[k], rows.items[r],
                         k == selected);
        string_list_free(&rows);
    }
    char *aside =
        string_format("%s%s%s", scroll > 0 ? "▲ " : "", row > box.height ? "▼ " : "", more);
    draw_rule(canvas, title, text_string(&note->title),
              scroll > 0 || row > box.height ? aside : "");
    free(aside);
}
