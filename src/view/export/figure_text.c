// A drawing's text: measuring it, cutting it short, and breaking it into lines.
#include <math.h>
#include <string.h>

#include "view/export/figure_drawing.h"

#define DIGIT_HEIGHT 0.72 // in sizes of the font
#define SIGN_SPACE 0.1    // that TeX adds
#define ELLIPSIS "…"

// In sizes of the font.
static double character_width(const Medium *medium, uint32_t c) {
    if (c >= 0x2000)
        return 1;
    if (c >= 0x80)
        return 0.66;
    if (strchr(" .,:;'!|ijlIJ", (int)c))
        return 0.31;
    if (strchr("frt()[]-/\\", (int)c))
        return 0.39;
    if (strchr("mwMW%@", (int)c))
        return 0.95;
    return (c >= 'A' && c <= 'Z') || strchr("#&+<=>^~", (int)c) ? 0.74 : medium->letter;
}

// Adds a character as the medium shows it, and gives its width.
static double spell_character(const Drawing *drawing, Font font, uint32_t c, Text *out) {
    const size_t before = out->length;
    if (codepoint_is_control(c))
        text_add(out, "?");
    else if (!drawing->medium->can_set || drawing->medium->can_set(c))
        text_add_codepoint(out, c);
    else
        text_addf(out, "[U+%04" PRIX32 "]", c);
    double width = 0;
    for (const char *at = out->bytes + before; *at;)
        width += character_width(drawing->medium, utf8_next(&at));
    return width * font.size * (font.bold ? 1.1 : 1);
}

static TextPieces pieces_of(const Drawing *drawing, Font font, const char *text) {
    if (font.maths)
        return notation_read(text, drawing->names);
    TextPieces pieces = {0};
    while (*text) {
        const bool space = *text == ' ';
        const char *end = text + (space ? strspn(text, " ") : strcspn(text, " "));
        VEC_PUSH(pieces,
                 (TextPiece){.kind = space ? PIECE_SPACE : PIECE_NAME, .start = text, .end = end});
        text = end;
    }
    return pieces;
}

// Spells as much of a piece as fits in `room`, and gives the width of all of it.
static double spell_piece(const Drawing *drawing, Font font, const TextPiece *piece, double room,
                          Text *out) {
    double width = piece->maths && piece->kind == PIECE_SIGN ? SIGN_SPACE * font.size : 0;
    font.size *= piece->low ? SUBSCRIPT_SIZE : 1;
    for (const char *at = piece->start; at < piece->end;) {
        const size_t before = out->length;
        width += spell_character(drawing, font, utf8_next(&at), out);
        if (width > room)
            out->bytes[out->length = before] = '\0';
    }
    return width;
}

static double pieces_width(const Drawing *drawing, Font font, const TextPiece *pieces, int count) {
    Text shown = {0};
    double width = 0;
    for (int k = 0; k < count; k++)
        width += spell_piece(drawing, font, &pieces[k], INFINITY, &shown);
    text_free(&shown);
    return width;
}

double drawing_text_width(const Drawing *drawing, Font font, const char *text) {
    TextPieces pieces = pieces_of(drawing, font, text);
    const double width = pieces_width(drawing, font, pieces.items, pieces.count);
    VEC_FREE(pieces);
    return width;
}

double drawing_number_width(const Drawing *drawing, Font font, Range times) {
    const Time ends[] = {times.first, times.last + 1};
    double width = 0;
    for (int k = 0; k < COUNT_OF(ends); k++) {
        char *label = string_format("%" PRItime, ends[k]);
        width = fmax(width, drawing_text_width(drawing, font, label));
        free(label);
    }
    return width;
}

// Gives the label its own copy of the pieces, as far as they fit in `room`.
static void fill_label(const Drawing *drawing, Font font, const TextPiece *pieces, int count,
                       double room, Shape *label) {
    Text shown = {0};
    IntList ends = {0};
    for (int k = 0; k < count && room > 0; k++) {
        room -= spell_piece(drawing, font, &pieces[k], room, &shown);
        VEC_PUSH(label->pieces, pieces[k]);
        VEC_PUSH(ends, (int)shown.length);
    }
    if (isfinite(room)) {
        text_add(&shown, ELLIPSIS);
        VEC_PUSH(label->pieces, (TextPiece){.kind = PIECE_WORD});
        VEC_PUSH(ends, (int)shown.length);
    }
    label->text = text_take(&shown);
    for (int k = 0; k < ends.count; k++) {
        label->pieces.items[k].start = label->text + (k ? ends.items[k - 1] : 0);
        label->pieces.items[k].end = label->text + ends.items[k];
    }
    VEC_FREE(ends);
}

static double add_label(Drawing *drawing, Xy at, Font font, double room, const TextPiece *pieces,
                        int count) {
    const double width = pieces_width(drawing, font, pieces, count);
    Shape label = {.kind = SHAPE_LABEL,
                   .points = {{at.x, at.y + font.size * DIGIT_HEIGHT / 2}},
                   .count = 1,
                   .colour = font.colour,
                   .size = font.size,
                   .bold = font.bold,
                   .anchor = font.anchor};
    fill_label(drawing, font, pieces, count, width > room ? room - font.size : INFINITY, &label);
    VEC_PUSH(drawing->shapes, label);
    return fmin(width, room);
}

double drawing_label(Drawing *drawing, Xy at, Font font, double room, const char *text) {
    TextPieces pieces = pieces_of(drawing, font, text);
    const double width = add_label(drawing, at, font, room, pieces.items, pieces.count);
    VEC_FREE(pieces);
    return width;
}

// How many pieces the first line takes. It ends between formulas, or at an implication, unless
// that leaves it half empty.
static int line_length(const Drawing *drawing, Font font, double room, const TextPiece *pieces,
                       int count) {
    int any = 0, good = 0;
    double width = 0;
    for (int k = 0; k < count; k++) {
        if (pieces[k].kind == PIECE_SPACE && k) {
            any = k;
            if (width > room / 2 &&
                (!pieces[k].maths || (k + 1 < count && piece_is(&pieces[k + 1], "⇒"))))
                good = k;
        }
        width += pieces_width(drawing, font, &pieces[k], 1);
        if (width > room && any)
            return good ? good : any;
    }
    return count;
}

double drawing_paragraph(Drawing *drawing, Xy at, Font font, double room, int most_lines,
                         const char *text) {
    const double spacing = font.size * LINE_SPACING;
    TextPieces pieces = pieces_of(drawing, font, text);
    int lines = 0;
    for (int first = 0; first < pieces.count; lines++) {
        const TextPiece *rest = pieces.items + first;
        const int left = pieces.count - first;
        const int count =
            lines + 1 < most_lines ? line_length(drawing, font, room, rest, left) : left;
        add_label(drawing, (Xy){at.x, at.y + (lines + 0.5) * spacing}, font, room, rest, count);
        first += count + 1;
    }
    VEC_FREE(pieces);
    return lines * spacing;
}
