// What the figure's x and y grids share. A row is painted as runs of colour. Wide time steps are
// then ruled into cells, and wider ones also hold their value.
#pragma once

#include "view/export/figure_slide.h"

enum { WIDE_FOR_CELLS = 10, WIDE_FOR_VALUES = 26, WIDE_FOR_ZEROS = 64 }; // widths of a time step
#define CELL_SHARE 0.92                                                  // of a row's height

// The kinds of cell that a row has among some times, a bit each. `which` says which row.
typedef unsigned (*CellKinds)(const Slide *slide, int which, Range times);

// The runs of one kind of cell in a row. Their ends are exact and no cell is left out; on a long
// axis, gaps too narrow to see are bridged, which bounds their number. The caller frees them.
Domain slide_runs(const Slide *slide, CellKinds kinds_in, int which, int kind);

// A task's index in M1, or -1 when it has no values there.
int slide_index_in_m1(const Slide *slide, int task);
// Whether the cells are wide enough to hold them.
bool slide_has_values(const Slide *slide);
Font slide_value_font(const Slide *slide, Role role);
void slide_value(Slide *slide, Xy at, Font font, double value);
// Rules the cells of a grid of this height apart, and moves below it.
void slide_end_grid(Slide *slide, double height);
