// The settings with which the same problem has been searched, as a table.
#pragma once

#include "nooverlap/view/search.h"

// The columns that it takes of `width`; 0 while there is nothing to compare.
int attempts_width(const SearchView *view, int width, bool ascii);
void draw_attempts(Canvas *canvas, Box box, const SearchView *view);
