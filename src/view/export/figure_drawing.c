#include "view/export/figure_drawing.h"

#include <assert.h>
#include <math.h>
#include <string.h>

#define LINE_SPACING 1.3 // in sizes of the font
#define DIGIT_HEIGHT 0.72

void drawing_free(Drawing *drawing) {
    VEC_EACH (Shape, shape, drawing->shapes)
        free(shape->text);
    VEC_FREE(drawing->shapes);
}

static Shape *add_shape(Drawing *drawing, ShapeKind kind, const Xy *points, int count, Rgb colour,
                        double line) {
    assert(count <= MOST_POINTS);
    Shape shape = {.kind = kind, .count = count, .colour = colour, .line = line};
    memcpy(shape.points, points, (size_t)count * sizeof *points);
    VEC_PUSH(drawing->shapes, shape);
    return &VEC_LAST(drawing->shapes);
}

void drawing_rect(Drawing *drawing, Rect rect, Rgb colour, double line) {
    const Xy corners[] = {{rect.left, rect.top}, {rect.right, rect.bottom}};
    if (rect.right > rect.left)
        add_shape(drawing, SHAPE_RECT, corners, 2, colour, line);
}

void drawing_path(Drawing *drawing, const Xy *points, int count, Rgb colour, double line) {
    add_shape(drawing, SHAPE_PATH, points, count, colour, line);
}

void drawing_line(Drawing *drawing, Xy from, Xy to, Rgb colour, double line) {
    drawing_path(drawing, (Xy[]){from, to}, 2, colour, line);
}

void drawing_circle(Drawing *drawing, Xy centre, double radius, Rgb colour, double line) {
    add_shape(drawing, SHAPE_CIRCLE, &centre, 1, colour, line)->size = radius;
}

void drawing_window(Drawing *drawing, Rect span, Rgb colour, double line) {
    const double y = rect_centre(span).y;
    const Xy points[] = {{span.left, span.top},  {span.left, span.bottom},
                         {span.left, y},         {span.right, y},
                         {span.right, span.top}, {span.right, span.bottom}};
    drawing_path(drawing, points, COUNT_OF(points), colour, line);
}

// In sizes of the font.
static double character_width(uint32_t c) {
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
    return (c >= 'A' && c <= 'Z') || strchr("#&+<=>^~", (int)c) ? 0.74 : 0.62;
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
        width += character_width(utf8_next(&at));
    return width * font.size * (font.bold ? 1.1 : 1);
}

// Spells as much of the text at *cursor as fits in `room`, steps past it, and gives its width.
static double spell_within(const Drawing *drawing, Font font, double room, const char **cursor,
                           Text *out) {
    double width = 0;
    while (**cursor) {
        const char *next = *cursor;
        const size_t before = out->length;
        const double more = spell_character(drawing, font, utf8_next(&next), out);
        if (width + more > room) {
            out->bytes[out->length = before] = '\0';
            break;
        }
        width += more;
        *cursor = next;
    }
    return width;
}

double drawing_text_width(const Drawing *drawing, Font font, const char *text) {
    Text shown = {0};
    const double width = spell_within(drawing, font, INFINITY, &text, &shown);
    text_free(&shown);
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

double drawing_label(Drawing *drawing, Xy at, Font font, double room, const char *text) {
    Text shown = {0};
    const bool fits = drawing_text_width(drawing, font, text) <= room;
    double width = spell_within(drawing, font, fits ? room : room - font.size, &text, &shown);
    if (!fits)
        width += spell_character(drawing, font, 0x2026, &shown);
    at.y += font.size * DIGIT_HEIGHT / 2;
    Shape *label = add_shape(drawing, SHAPE_LABEL, &at, 1, font.colour, FILLED);
    label->text = text_take(&shown);
    label->size = font.size;
    label->bold = font.bold;
    label->maths = font.maths;
    label->anchor = font.anchor;
    return width;
}

// Where the first line of `text` ends: at a space, if there is one.
static const char *line_end(const Drawing *drawing, Font font, double room, const char *text) {
    Text shown = {0};
    const char *end = text;
    spell_within(drawing, font, room, &end, &shown);
    text_free(&shown);
    for (const char *space = end; *end && space > text; space--)
        if (*space == ' ')
            return space;
    return end;
}

double drawing_paragraph(Drawing *drawing, Xy at, Font font, double room, int most_lines,
                         const char *text) {
    const double spacing = font.size * LINE_SPACING;
    int lines = 0;
    for (; *text && lines < most_lines; lines++) {
        const char *end =
            lines + 1 < most_lines ? line_end(drawing, font, room, text) : text + strlen(text);
        char *line = string_format("%.*s", (int)(end - text), text);
        drawing_label(drawing, (Xy){at.x, at.y + (lines + 0.5) * spacing}, font, room, line);
        free(line);
        text = end + strspn(end, " ");
    }
    return lines * spacing;
}

Rgb rgb_mix(Rgb colour, Rgb other, double share) {
    Rgb mixed = 0;
    for (int shift = 0; shift < 24; shift += 8)
        mixed |=
            (Rgb)lround((colour >> shift & 0xFF) * share + (other >> shift & 0xFF) * (1 - share))
            << shift;
    return mixed;
}
