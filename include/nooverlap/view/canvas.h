// A plain array of cells. Everything is drawn in Unicode; an ASCII canvas spells it out as it goes.
#pragma once

#include "nooverlap/model/text.h"
#include "nooverlap/view/role.h"

enum { CELL_CHARACTERS = 3 }; // one that takes room, and the marks that combine with it

typedef struct {
    uint32_t characters[CELL_CHARACTERS]; // none in the right half of a wide character
    uint8_t role;
    uint8_t overlay; // a second role laid over the first; ROLE_TEXT for none
} Cell;

// Owns its cells.
typedef struct {
    int width, height;
    bool ascii;
    Cell *cells;
} Canvas;

typedef struct {
    int x, y, width, height;
} Box;

Canvas canvas_new(int width, int height, bool ascii);
void canvas_free(Canvas *canvas);
// NULL off the canvas. All drawing is clipped.
Cell *canvas_cell(const Canvas *canvas, int x, int y);
// What a cell holds for `glyph`, which here and below is one column wide.
uint32_t canvas_codepoint(const Canvas *canvas, const char *glyph);
void canvas_fill(Canvas *canvas, Box box, const char *glyph, Role role);
void canvas_overlay(Canvas *canvas, Box box, Role overlay);

// Writes along one line, and ends in an ellipsis what would pass `right`.
typedef struct {
    Canvas *canvas;
    int x, y;
    int right; // the first column that it may not use
} Pen;

Pen pen_in(Canvas *canvas, Box box, int row);
// Control characters become '?'.
void pen_write(Pen *pen, Role role, const char *text);
void pen_writef(Pen *pen, Role role, const char *format, ...) PRINTF_LIKE(3);
// Writes against the pen's right edge, and moves that edge in.
void pen_write_right(Pen *pen, Role role, const char *text);

static inline bool box_holds(Box box, int x, int y) {
    return x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height;
}

// Cuts `rows` off the top or the bottom of a box, and gives them.
Box box_take_top(Box *box, int rows);
Box box_take_bottom(Box *box, int rows);
