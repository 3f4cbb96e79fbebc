// A list of terms and their meanings, set in as many columns as it takes to fit.
#include "nooverlap/view/glyphs.h"
#include "nooverlap/view/note.h"
#include "nooverlap/view/panes.h"

enum { NARROWEST_COLUMN = 39, WIDEST_COLUMN = 90, DEEPEST_INDENT = 20 };

// One screen row of a line, or with no line a blank one. Owns its text.
typedef struct {
    const Line *line;
    bool first;
    char *text; // what follows the term
    int column, row;
} GlossaryRow;

typedef struct {
    VEC(GlossaryRow) rows;
    int width, height; // of a column
} Glossary;

static void glossary_free(Glossary *glossary) {
    VEC_EACH (GlossaryRow, row, glossary->rows)
        free(row->text);
    VEC_FREE(glossary->rows);
}

static int term_width(const Line *line, bool ascii) {
    char *term = string_format("%.*s", line->term, text_string(&line->text));
    const int width = glyphs_width(term, ascii);
    free(term);
    return width;
}

// Of the rows after a line's first.
static int indent_of(const Line *line, bool ascii) {
    return int_min(term_width(line, ascii), DEEPEST_INDENT);
}

// A term too long to leave its meaning a column has a row to itself, unless both fit in one.
static void add_rows(Glossary *glossary, const Line *line, bool ascii) {
    const char *meaning = text_string(&line->text) + line->term;
    const int term = term_width(line, ascii), room = glossary->width - 1;
    const bool alone = term > DEEPEST_INDENT && term + glyphs_width(meaning, ascii) > room;
    StringList rows = glyphs_wrap(meaning, int_max(1, room - indent_of(line, ascii)), ascii);
    if (alone)
        VEC_PUSH(glossary->rows, (GlossaryRow){line, true, string_copy(""), 0, 0});
    for (int k = 0; k < rows.count; k++)
        VEC_PUSH(glossary->rows,
                 (GlossaryRow){line, k == 0 && !alone, string_copy(rows.items[k]), 0, 0});
    string_list_free(&rows);
}

// A column may end before a heading, and within a group only if `splits`. Gives the columns used.
static int place_rows(Glossary *glossary, bool splits) {
    int column = 0, at = 0;
    for (int k = 0; k < glossary->rows.count; k++) {
        GlossaryRow *row = &glossary->rows.items[k];
        const bool heading = row->line->tone == TONE_HEADING;
        int block = 1;
        while (row->first && k + block < glossary->rows.count &&
               (heading && (!splits || block < 3) ? row[block].line->tone != TONE_HEADING
                                                  : !row[block].first))
            block++;
        at += heading && row->first && at;
        if (at && at + block > glossary->height) {
            column++;
            at = 0;
        }
        row->column = column;
        row->row = at++;
    }
    return column + 1;
}

static Glossary glossary_in(const Explanation *note, Box box, int columns, bool ascii) {
    Glossary glossary = {.width = int_min(box.width / columns, WIDEST_COLUMN)};
    VEC_EACH (const Line, line, note->lines)
        if (line->text.length)
            add_rows(&glossary, line, ascii);
    // Groups stay whole where the box is high enough for that.
    for (glossary.height = glossary.rows.count / columns; glossary.height <= box.height;
         glossary.height++)
        if (place_rows(&glossary, false) <= columns)
            return glossary;
    glossary.height = int_max(1, glossary.rows.count / columns);
    while (place_rows(&glossary, true) > columns)
        glossary.height++;
    return glossary;
}

// A term is never wrapped, so a column must hold the widest.
static int narrowest_column(const Explanation *note, bool ascii) {
    int width = NARROWEST_COLUMN;
    VEC_EACH (const Line, line, note->lines)
        width = int_max(width, term_width(line, ascii));
    return width;
}

// `box` is without the title.
static Glossary glossary_of(const Explanation *note, Box box, bool ascii) {
    const int most = int_max(1, box.width / narrowest_column(note, ascii));
    for (int columns = int_max(1, box.width / (3 * NARROWEST_COLUMN / 2));; columns++) {
        Glossary glossary = glossary_in(note, box, columns, ascii);
        if (glossary.height <= box.height || columns >= most)
            return glossary;
        glossary_free(&glossary);
    }
}

int glossary_height(const Explanation *note, Box box, bool ascii) {
    box_take_top(&box, 1);
    Glossary glossary = glossary_of(note, box, ascii);
    const int height = glossary.height;
    glossary_free(&glossary);
    return height;
}

void draw_glossary(Canvas *canvas, Box box, const Explanation *note, int scroll, const char *more) {
    const Box title = box_take_top(&box, 1);
    Glossary glossary = glossary_of(note, box, canvas->ascii);
    VEC_EACH (const GlossaryRow, row, glossary.rows) {
        const Box column = {box.x + row->column * glossary.width + 1, box.y, glossary.width - 1,
                            box.height};
        Pen pen = pen_in(canvas, column, row->row - scroll);
        if (row->first)
            pen_writef(&pen, ROLE_KEY, "%.*s", row->line->term, text_string(&row->line->text));
        else
            pen.x += indent_of(row->line, canvas->ascii);
        pen_write(&pen, tone_role(row->line->tone), row->text);
    }
    const bool below = glossary.height - scroll > box.height;
    char *aside = string_format("%s%s%s", scroll > 0 ? "▲ " : "", below ? "▼ " : "", more);
    draw_rule(canvas, title, text_string(&note->title), scroll > 0 || below ? aside : "");
    free(aside);
    glossary_free(&glossary);
}
