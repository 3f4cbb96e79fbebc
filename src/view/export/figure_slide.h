// What the panes of a figure share: its time axis, rows, colours and legends.
#pragma once

#include "nooverlap/explore/marks.h"
#include "view/export/figure.h"

enum { SLIDE_WIDTH = 960, SLIDE_MARGIN = 20, SLIDE_ROOM = SLIDE_WIDTH - 2 * SLIDE_MARGIN };
enum { SLIDE_HEADING = 17, SLIDE_TEXT = 14 }; // sizes of fonts

// A figure while it is drawn, from the top down. Owns its drawing.
typedef struct {
    const FigureSubject *subject;
    Drawing drawing;
    const int *tasks; // the part of the lane that is shown
    int rows;
    double row_height;
    Range times;
    double left, right; // the ends of the time axis
    double step;        // the width of one time step
    double y;           // the top of what comes next
    double x;           // where the next entry of a legend goes
} Slide;

// Chooses the rows and the time axis.
Slide slide_new(const FigureSubject *subject, const Medium *medium);

// A role's foreground, and its background or else a tint of that.
Rgb slide_ink(const Slide *slide, Role role);
Rgb slide_fill(const Slide *slide, Role role);
Font slide_font(const Slide *slide, Role role, double size, Anchor anchor);
// The same at the size that fits a row.
Font slide_row_font(const Slide *slide, Role role, Anchor anchor);

// A task's row, or -1 when it is not shown.
int slide_row(const Slide *slide, int task);
// The left edge of time step t, or the nearer end of the axis.
double slide_x(const Slide *slide, Time t);
// The time steps of a row below `y`, `share` of its height. However few, they stay wide enough to
// see. Empty when there is none on the axis.
Rect slide_span(const Slide *slide, int row, Range times, double share);
// The labels left and right of a row.
void slide_name_row(Slide *slide, int row, Role role, const char *name);
void slide_note_row(Slide *slide, int row, const char *format, ...) PRINTF_LIKE(3);
// Names the rows of the tasks.
void slide_name_tasks(Slide *slide);

// Starts a pane. Its legend follows on the same line, and then slide_axis() or slide_say().
void slide_heading(Slide *slide, const char *heading, const char *remark);
// Adds an entry to the legend, and gives the place for its sample.
Rect slide_key(Slide *slide, const char *meaning);
// Labels the cells, or else their edges and rules `rows` rows. `note` heads the rows' notes.
void slide_axis(Slide *slide, bool on_cells, int rows, const char *note);
// A sentence, in the place of a pane's rows.
void slide_say(Slide *slide, const char *text);

// The panes, a file each.
void slide_gantt(Slide *slide);
void slide_x_grid(Slide *slide);
void slide_y_grid(Slide *slide);
void slide_machines(Slide *slide);

// Draws a state's mark in a square of this side. False when it has none.
bool slide_mark(Slide *slide, CellState state, Xy centre, double side, Rgb colour);
