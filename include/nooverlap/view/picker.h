// The picker's screen.
#pragma once

#include "nooverlap/explore/catalogue.h"
#include "nooverlap/view/canvas.h"

// It borrows its catalogue and strings; the caller owns `matches`.
typedef struct {
    const Catalogue *catalogue;
    const char *title, *search;
    IntList matches; // in the catalogue
    int selected;    // among the matches
    int top;         // the first match shown; drawing keeps the selected one in view
    Box list;        // where the last frame had them
} PickerView;

void draw_picker(Canvas *canvas, PickerView *view);
// The match that is drawn in a screen row, or -1.
int picker_row_at(const PickerView *view, int y);
