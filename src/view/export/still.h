// All that one figure shows, worked out for a request.
#pragma once

#include "nooverlap/view/export.h"
#include "view/export/figure.h"

// Owns what its subject points to, but for the theme and the lane.
typedef struct {
    FigureSubject subject;
    Question question;
    Explanation cell, shop, note;
    SearchView search;
    Marks marks;
    char *settings;
} Still;

// It retains the analysis, which is of the request's state. `pane` is NULL for the whole figure.
Still *still_new(const ExportRequest *request, const Analysis *analysis, const FigurePane *pane,
                 const Theme *theme);
void still_free(Still *still);
