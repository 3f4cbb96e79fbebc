// What the picture of an exercise shows, in any format.
#pragma once

#include "nooverlap/view/handout.h"
#include "nooverlap/view/latex.h"

// A row a task, which borrows its name. In the key, the windows are narrowed and hold a schedule.
// The caller frees the array.
SketchRow *handout_rows(const HandoutItem *item, bool key);
// Adds those rows as lines of text, under a time axis, each line after `margin`.
void handout_draw(const HandoutItem *item, bool key, const char *margin, Text *out);
