// How the screen is divided from left to right: the side column, the names, the margin, the cells.
#pragma once

#include "nooverlap/view/screen.h"

// The digits that the margin gives to est and lct, and to p.
typedef struct {
    int time, p;
} FigureWidths;

FigureWidths figure_widths(const Screen *screen, Lane lane, Range extent);

bool shows_side(const Screen *screen, const Viewport *viewport, const Canvas *canvas);
// Takes the side column and the border off `body`, and lays the axis and the margin in the rest.
void lay_columns(Layout *layout, const Screen *screen, const Viewport *viewport,
                 const Canvas *canvas, Box *body);
