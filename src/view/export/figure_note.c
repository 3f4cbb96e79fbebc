// An explanation's text in a figure. A terminal lines tables up with spaces, which a proportional
// font cannot do, so each cell is placed at its column.
#include <ctype.h>
#include <math.h>
#include <string.h>

#include "nooverlap/view/note.h"
#include "view/export/figure_panes.h"

enum { MOST_LINES = 200, MOST_WRAPS = 12, MOST_COLUMNS = 160 };
enum { PROSE_SMALL = 15, FORMULA_SMALL = 17 }; // the subscripts of a formula are then about 8 pt
#define PITCH 0.64                             // of a table's columns, in sizes of the font

static void add_fold(Slide *slide) {
    VEC_PUSH(slide->folds, (Fold){slide->drawing.shapes.count, slide->y});
}

static Font line_font(const Slide *slide, Tone tone, double size) {
    Font font = slide_maths_font(slide, tone_role(tone), size, ANCHOR_START);
    font.bold &= tone != TONE_FORMULA;
    return font;
}

// An indented formula stands alone, whatever its tone.
static double line_size(const Slide *slide, const char *text, Tone tone, int indent) {
    TextPieces pieces = notation_read(text, slide->drawing.names);
    bool formula = tone == TONE_FORMULA;
    VEC_EACH (const TextPiece, piece, pieces)
        formula |= piece->low;
    VEC_FREE(pieces);
    if (slide->subject->small)
        return formula && indent ? FORMULA_SMALL : PROSE_SMALL;
    return SLIDE_TEXT + (formula && indent);
}

void slide_line(Slide *slide, const char *text, Tone tone, int indent) {
    const double inset = indent * SLIDE_TEXT / 2.0, size = line_size(slide, text, tone, indent);
    add_fold(slide);
    slide->y += drawing_paragraph(&slide->drawing, (Xy){slide->margin + inset, slide->y},
                                  line_font(slide, tone, size), slide_room(slide) - inset,
                                  MOST_WRAPS, text);
}

// What the rows of a table have at each column of characters.
typedef struct {
    bool inked[MOST_COLUMNS], spaced[MOST_COLUMNS]; // something; one of several spaces in a row
    int starts[MOST_COLUMNS + 1], ends[MOST_COLUMNS + 1]; // of cells
    int width;
} Gutters;

typedef struct {
    const char *start, *end;
    int first, past; // columns
} TableCell;
typedef VEC(TableCell) TableCells;

static bool is_table_row(const Line *line) {
    const char *text = text_string(&line->text);
    return line->verbatim || (line->tone == TONE_HEADING && strstr(text + strspn(text, " "), "  "));
}

static void survey(const Line *line, Gutters *gutters) {
    const char *text = text_string(&line->text);
    int column = line->indent;
    for (const char *at = text; *at && column < MOST_COLUMNS; column++) {
        gutters->inked[column] |= *at != ' ';
        gutters->spaced[column] |= *at == ' ' && (at[1] == ' ' || at == text || at[-1] == ' ');
        utf8_next(&at);
    }
    gutters->width = int_max(gutters->width, column);
}

// Two spaces part cells, and so does one in a column that is empty in every row. The caller frees
// them.
static TableCells cells_of(const Line *line, const Gutters *gutters) {
    TableCells cells = {0};
    bool open = false;
    int column = line->indent;
    for (const char *at = text_string(&line->text); *at; column++) {
        const int seen = int_min(column, MOST_COLUMNS - 1);
        const bool space = *at == ' ';
        if (!space && !open)
            VEC_PUSH(cells, (TableCell){at, at, seen, seen});
        const bool gutter =
            line->tone != TONE_FORMULA && !gutters->inked[seen] && gutters->spaced[seen];
        open = !space || (open && at[1] != ' ' && !gutter);
        utf8_next(&at);
        if (!space)
            VEC_LAST(cells) =
                (TableCell){VEC_LAST(cells).start, at, VEC_LAST(cells).first, seen + 1};
    }
    return cells;
}

static Gutters gutters_of(const Line *lines, int count) {
    Gutters gutters = {0};
    for (int k = 0; k < count; k++)
        if (is_table_row(&lines[k]))
            survey(&lines[k], &gutters);
    for (int k = 0; k < count; k++) {
        TableCells cells =
            is_table_row(&lines[k]) ? cells_of(&lines[k], &gutters) : (TableCells){0};
        VEC_EACH (const TableCell, cell, cells) {
            gutters.starts[cell->first]++;
            gutters.ends[cell->past]++;
        }
        VEC_FREE(cells);
    }
    return gutters;
}

static bool is_flush_right(const TableCell *cell, const Gutters *gutters) {
    const int lead = gutters->ends[cell->past] - gutters->starts[cell->first];
    return lead ? lead > 0 : isdigit((unsigned char)*cell->start);
}

static void add_row(Slide *slide, const Line *line, const Gutters *gutters) {
    const double most = slide->subject->small ? PROSE_SMALL : SLIDE_TEXT;
    const double pitch = fmin(most * PITCH, slide_room(slide) / gutters->width);
    Font font = line_font(slide, line->tone, fmax(SLIDE_TEXT - 1, pitch / PITCH));
    TableCells cells = cells_of(line, gutters);
    add_fold(slide);
    for (int k = 0; k < cells.count; k++) {
        const TableCell *cell = &cells.items[k];
        char *text = string_format("%.*s", (int)(cell->end - cell->start), cell->start);
        const bool right = is_flush_right(cell, gutters);
        const double x = slide->margin + pitch * (right ? cell->past : cell->first);
        const double end =
            k + 1 < cells.count ? slide->margin + pitch * cell[1].first : slide->edge;
        font.anchor = right ? ANCHOR_END : ANCHOR_START;
        drawing_label(&slide->drawing, (Xy){x, slide->y + font.size * LINE_SPACING / 2}, font,
                      right ? INFINITY : end - x + font.size, text);
        free(text);
    }
    slide->y += font.size * LINE_SPACING;
    VEC_FREE(cells);
}

void slide_lines(Slide *slide, const Explanation *explanation) {
    const Line *lines = explanation->lines.items;
    const int count = int_min(explanation->lines.count, MOST_LINES);
    const Gutters gutters = gutters_of(lines, count);
    for (int k = 0; k < count; k++)
        if (is_table_row(&lines[k]))
            add_row(slide, &lines[k], &gutters);
        else
            slide_line(slide, text_string(&lines[k].text), lines[k].tone, lines[k].indent);
    if (count == explanation->lines.count)
        return;
    error_at(&slide->left_out, 0, "only the first %d of the %d lines are drawn", count,
             explanation->lines.count);
    slide_line(slide, slide->left_out.cause, TONE_QUIET, 0);
}

void slide_step_lines(Slide *slide, const Explanation *step) {
    Explanation shown = *step;
    const Line *last = shown.lines.count > 1 ? &VEC_LAST(shown.lines) : NULL;
    shown.lines.count -= slide->subject->small && last && last->tone == TONE_QUIET && !last->indent;
    slide_line(slide, text_string(&step->title), TONE_HEADING, 0);
    slide_lines(slide, &shown);
}

void slide_note(Slide *slide) {
    slide_heading(slide, text_string(&slide->subject->note->title), "");
    slide_end_heading(slide);
    slide_lines(slide, slide->subject->note);
}
