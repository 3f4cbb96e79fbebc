// The exported figure: one resource on a slide, as panes on one time axis.
#pragma once

#include "nooverlap/explore/explanation.h"
#include "nooverlap/explore/panel_table.h"
#include "nooverlap/explore/workspace.h"
#include "nooverlap/view/theme.h"
#include "view/export/figure_drawing.h"

typedef struct FigurePane FigurePane;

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
    const FigurePane *pane;  // the one to draw alone; NULL for the whole figure
    Panel panel;             // that is open, or is that pane
    const Explanation *note; // the panel's, as explain_panel() gives it
    const Question *question;
    int64_t step;
    bool small;               // for a slide, which holds one pane
    const SearchView *search; // may be NULL
} FigureSubject;

typedef VEC(Drawing) DrawingList;
void drawing_list_free(DrawingList *list);

// A page for each subject, or several for a slide that is too tall, all of one size. Their size is
// bounded, whatever the instance. `left_out` gets what a slide had no room for.
DrawingList figure_draw(const FigureSubject *subjects, int count, const Medium *medium,
                        Error *left_out);
