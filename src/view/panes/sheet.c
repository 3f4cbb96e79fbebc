// A list of terms and their meanings, set in as many columns as it takes to fit.
#include "nooverlap/view/glyphs.h"
#include "nooverlap/view/note.h"
#include "nooverlap/view/panes.h"

enum { NARROWEST_COLUMN = 39, WIDEST_COLUMN = 90 };

// One screen row of a line, or with no line a blank one. Owns its text.
typedef struct {
    const Line *line;
    bool first;
    char *text; // what follows the term
    int column, row;
} SheetRow;

typedef struct {
    VEC(SheetRow) rows;
    int width, height; // of a column
} Sheet;

static void sheet_free(Sheet *sheet) {
    VEC_EACH (SheetRow, row, sheet->rows)
        free(row->text);
    VEC_FREE(sheet->rows);
}

static int term_width(const Line *line, bool ascii) {
    char *term = string_format("%.*s", line->term, text_string(&line->text));
    const int width = glyphs_width(term, ascii);
    free(term);
    return width;
}

// A column may end before a heading, and within a group only if `splits`. Gives the columns used.
static int place_rows(Sheet *sheet, bool splits) {
    int column = 0, at = 0;
    for (int k = 0; k < sheet->rows.count; k++) {
        SheetRow *row = &sheet->rows.items[k];
        const bool heading = row->line->tone == TONE_HEADING;
        int block = 1;
        while (row->first && k + block < sheet->rows.count &&
               (heading && (!splits || block < 3) ? row[block].line->tone != TONE_HEADING
                                                  : !row[block].first))
            block++;
        at += heading && at;
        if (at && at + block > sheet->height) {
            column++;
            at = 0;
        }
        row->column = column;
        row->row = at++;
    }
    return column + 1;
}

static Sheet sheet_in(const Explanation *note, Box box, int columns, bool ascii) {
    Sheet sheet = {.width = int_min(box.width / columns, WIDEST_COLUMN)};
    VEC_EACH (const Line, line, note->lines) {
        const int room = int_max(1, sheet.width - 1 - term_width(line, ascii));
        StringList rows = glyphs_wrap(text_string(&line->text) + line->term, room, ascii);
        for (int k = 0; line->text.length && k < rows.count; k++)
            VEC_PUSH(sheet.rows, (SheetRow){line, k == 0, string_copy(rows.items[k]), 0, 0});
        string_list_free(&rows);
    }
    // Groups stay whole where the box is high enough for that.
    for (sheet.height = sheet.rows.count / columns; sheet.height <= box.height; sheet.height++)
        if (place_rows(&sheet, false) <= columns)
            return sheet;
    sheet.height = int_max(1, sheet.rows.count / columns);
    while (place_rows(&sheet, true) > columns)
        sheet.height++;
    return sheet;
}

// `box` is without the title.
static Sheet sheet_of(const Explanation *note, Box box, bool ascii) {
    const int most = int_max(1, box.width / NARROWEST_COLUMN);
    for (int columns = int_max(1, box.width / (3 * NARROWEST_COLUMN / 2));; columns++) {
        Sheet sheet = sheet_in(note, box, columns, ascii);
        if (sheet.height <= box.height || columns >= most)
            return sheet;
        sheet_free(&sheet);
    }
}

int sheet_height(const Explanation *note, Box box, bool ascii) {
    box_take_top(&box, 1);
    Sheet sheet = sheet_of(note, box, ascii);
    const int height = sheet.height;
    sheet_free(&sheet);
    return height;
}

void draw_sheet(Canvas *canvas, Box box, const Explanation *note, int scroll) {
    const Box title = box_take_top(&box, 1);
    Sheet sheet = sheet_of(note, box, canvas->ascii);
    VEC_EACH (const SheetRow, row, sheet.rows) {
        const Box column = {box.x + row->column * sheet.width + 1, box.y, sheet.width - 1,
                            box.height};
        Pen pen = pen_in(canvas, column, row->row - scroll);
        if (row->first)
            pen_writef(&pen, ROLE_KEY, "%.*s", row->line->term, text_string(&row->line->text));
        else
            pen.x += term_width(row->line, canvas->ascii);
        pen_write(&pen, tone_role(row->line->tone), row->text);
    }
    const bool more = sheet.height - scroll > box.height;
    char *aside = string_format("%s%sPgUp PgDn", scroll > 0 ? "▲ " : "", more ? "▼ " : "");
    draw_rule(canvas, title, text_string(&note->title), scroll > 0 || more ? aside : "");
    free(aside);
    sheet_free(&sheet);
}
