// The exported figure: one resource on a slide, as panes on one time axis.
#pragma once

#include "nooverlap/explore/explanation.h"
#include "nooverlap/explore/workspace.h"
#include "nooverlap/view/theme.h"
#include "view/export/figure_drawing.h"

// What a figure shows. It borrows.
typedef struct {
    const Analysis *analysis; // finished, with all that it can hold
    Lane lane;
    Cursor cursor;
    const char *settings; // the line under the title
    bool stepping;
    const Marks *marks;         // the analysis's, or the step's
    const Explanation *cell;    // of the cursor, or of the step
    const M1Solution *solution; // for the grids; NULL at a step that has none
    const Explanation *shop;    // as explain_machines() gives it; NULL outside a shop
    const Theme *theme;
} FigureSubject;

// Adds the figure to `out`, as a whole file. Its size is bounded, whatever the instance.
void figure_write(const FigureSubject *subject, const Medium *medium, Text *out);
