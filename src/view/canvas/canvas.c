#include "nooverlap/view/canvas.h"

#include "nooverlap/view/glyphs.h"

Canvas canvas_new(int width, int height, bool ascii) {
    Canvas canvas = {width, height, ascii, NEW(Cell, (size_t)width * (size_t)height)};
    for (int k = 0; k < width * height; k++)
        canvas.cells[k] = (Cell){{' '}, ROLE_TEXT, ROLE_TEXT};
    return canvas;
}

void canvas_free(Canvas *canvas) {
    free(canvas->cells);
    *canvas = (Canvas){0};
}

Cell *canvas_cell(const Canvas *canvas, int x, int y) {
    const bool on = box_holds((Box){0, 0, canvas->width, canvas->height}, x, y);
    return on ? &canvas->cells[(ptrdiff_t)y * canvas->width + x] : NULL;
}

// Covering half of a wide character blanks its other half.
static void put(Canvas *canvas, int x, int y, uint32_t codepoint, Role role) {
    Cell *cell = canvas_cell(canvas, x, y);
    if (!cell)
        return;
    if (codepoint && !cell->characters[0] && x > 0 && glyph_width(cell[-1].characters[0]) == 2)
        cell[-1] = (Cell){{' '}, cell[-1].role, cell[-1].overlay};
    if (x + 1 < canvas->width && !cell[1].characters[0])
        cell[1].characters[0] = ' ';
    *cell = (Cell){{codepoint}, (uint8_t)role, ROLE_TEXT};
}

uint32_t canvas_codepoint(const Canvas *canvas, const char *glyph) {
    if (!canvas->ascii)
        return utf8_next(&glyph);
    Text shown = {0};
    glyphs_add(&shown, glyph, canvas->ascii);
    const char *at = text_string(&shown);
    const uint32_t codepoint = utf8_next(&at);
    text_free(&shown);
    return codepoint;
}

void canvas_fill(Canvas *canvas, Box box, const char *glyph, Role role) {
    const uint32_t codepoint = canvas_codepoint(canvas, glyph);
    for (int y = int_max(0, box.y); y < int_min(canvas->height, box.y + box.height); y++)
        for (int x = int_max(0, box.x); x < int_min(canvas->width, box.x + box.width); x++)
            put(canvas, x, y, codepoint, role);
}

void canvas_overlay(Canvas *canvas, Box box, Role overlay) {
    for (int y = box.y; y < box.y + box.height; y++)
        for (int x = box.x; x < box.x + box.width; x++)
            if (canvas_cell(canvas, x, y))
                canvas_cell(canvas, x, y)->overlay = (uint8_t)overlay;
}

Pen pen_in(Canvas *canvas, Box box, int row) {
    const bool inside = row >= 0 && row < box.height;
    return (Pen){canvas, box.x, box.y + row,
                 inside ? int_min(box.x + box.width, canvas->width) : box.x};
}

static void combine(Cell *base, uint32_t mark) {
    for (int k = 1; base && k < CELL_CHARACTERS; k++) {
        if (!base->characters[k]) {
            base->characters[k] = mark;
            return;
        }
    }
}

void pen_write(Pen *pen, Role role, const char *text) {
    Text shown = {0};
    glyphs_add(&shown, text, pen->canvas->ascii);
    const bool fits = pen->x + glyphs_width(text_string(&shown), false) <= pen->right;
    Cell *base = NULL;
    for (const char *at = text_string(&shown); *at;) {
        const uint32_t codepoint = utf8_next(&at);
        const int width = glyph_width(codepoint);
        if (pen->x + width > pen->right - !fits)
            break;
        if (width == 0)
            combine(base, codepoint);
        else
            base = canvas_cell(pen->canvas, pen->x, pen->y);
        for (int half = 0; half < width; half++)
            put(pen->canvas, pen->x++, pen->y, half ? 0 : codepoint, role);
    }
    if (!fits && pen->x < pen->right) {
        canvas_fill(pen->canvas, (Box){pen->x, pen->y, 1, 1}, "…", role);
        pen->x = pen->right;
    }
    text_free(&shown);
}

void pen_writef(Pen *pen, Role role, const char *format, ...) {
    Text text = {0};
    va_list arguments;
    va_start(arguments, format);
    text_addv(&text, format, arguments);
    va_end(arguments);
    pen_write(pen, role, text_string(&text));
    text_free(&text);
}

void pen_write_right(Pen *pen, Role role, const char *text) {
    Pen tail = *pen;
    tail.x = int_max(pen->x, pen->right - glyphs_width(text, pen->canvas->ascii));
    pen->right = int_min(pen->right, tail.x);
    pen_write(&tail, role, text);
}

Box box_take_top(Box *box, int rows) {
    const Box top = {box->x, box->y, box->width, int_clamp(rows, 0, box->height)};
    box->y += top.height;
    box->height -= top.height;
    return top;
}

Box box_take_bottom(Box *box, int rows) {
    rows = int_clamp(rows, 0, box->height);
    box->height -= rows;
    return (Box){box->x, box->y + box->height, box->width, rows};
}
