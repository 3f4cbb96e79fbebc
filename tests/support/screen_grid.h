// Finds things in the explorer's panes, wherever the layout has put them.
#pragma once

#include "support/screen.h"

// The row of a task in the grid 'x' or 'y'.
int grid_row(Term *term, char grid, const char *task);
// Where the value of a cell ends. The axis must show that time.
Place grid_place(Term *term, char grid, const char *task, int t);
// The cell of the screen that has the mark of a start; its text is " " when there is no mark.
TermCell grid_mark(Term *term, const char *task, int t);
void assert_mark(Term *term, const char *task, int t, const char *mark);
// Checks the start that the note under the grids speaks of.
void assert_cursor(Term *term, const char *task, int t);

// The figures, switches and panes, down to the y grid's row of `last_task`, as text with the
// background of every cell. What the last action changed is not in it. The caller frees it.
char *grid_snapshot(Term *term, const char *last_task);
void assert_snapshot(Term *term, const char *last_task, const char *snapshot);

// How many cells of the screen have this background.
int count_background(const Term *term, int rgb);
