// The time axis that the panes share.
#pragma once

#include "nooverlap/model/domain.h"
#include "nooverlap/view/canvas.h"

// A cell is `width` columns and covers `span` time steps; one of the two is 1. {0} means "fit".
typedef struct {
    int width;
    Time span;
} Scale;

typedef struct {
    Range extent; // all that there is to see
    Scale scale;
    Time left;    // the first time shown
    int x, cells; // the first column, and the number of cells shown
    int room;     // the columns that it could use
    int spare;    // columns shared out among the cells, at most one each
} Axis;

// The closest scale that shows all of `extent`.
Scale scale_to_fit(Range extent, int room);
// The next scale in (1) or out (-1). Zooming out ends at "fit".
Scale scale_zoomed(const Axis *axis, int direction);

// Starts as near to `left` as it can while showing `focus`.
Axis axis_new(Range extent, Scale scale, int x, int room, Time left, Time focus);

// The same columns, zoomed out to show everything.
Axis axis_whole(const Axis *axis);

// Widens some cells by a column, where whole cells would leave much of the room empty.
void axis_stretch(Axis *axis);

// The first column of a cell, and the cell in a column, which is clamped to those shown.
int axis_column(const Axis *axis, int cell);
int axis_cell_in(const Axis *axis, int x);
Range axis_times(const Axis *axis, int cell);
// The cell that holds t; outside [0, cells) when t is not shown.
int axis_cell(const Axis *axis, Time t);
bool axis_shows_all(const Axis *axis);
// The first column after the cells.
int axis_end(const Axis *axis);
// The columns of row y that cover some times, clipped; none for an empty range.
Box axis_box(const Axis *axis, Range times, int y);
// The column after the last that a cell's number may use.
int axis_mark_column(const Axis *axis, int cell);

// For any axis: the least of 1, 2, 5, 10, 20... that is at least `least`; the first multiple of
// `every` that is not before `from`; and the columns that a time takes, with its sign.
Time round_at_least(Time least);
Time first_tick(Time from, Time every);
int time_digits(Time t);

// Writes the times along row y, and picks out `cursor`.
void axis_draw(Canvas *canvas, const Axis *axis, int y, Time cursor);
