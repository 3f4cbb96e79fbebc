// What the panes of a figure share: its time axis, rows, colours and legends.
#pragma once

#include "nooverlap/explore/marks.h"
#include "view/export/figure.h"

// A Beamer frame of either shape has room for SLIDE_SMALL by SLIDE_TALLEST under its title. There
// the least font, SLIDE_TEXT - 1, is 8 pt.
enum { SLIDE_WIDTH = 960, SLIDE_SMALL = 620, SLIDE_TALLEST = 380, SLIDE_LEAST_ROW = 18 };
enum { SLIDE_HEADING = 17, SLIDE_TEXT = 14 }; // sizes of fonts
enum { MOST_PANES = 32 };

// What the frames of a series agree on, so that nothing jumps. Each that is drawn may widen it.
typedef struct {
    Range times;
    double left, row_height, tree_height;
    double heads[MOST_PANES], heights[MOST_PANES]; // by pane: of its legend, and of all of it
    bool changed;
} Steady;

// A place where a slide that is too tall may be cut.
typedef struct {
    int shapes; // that lie above
    double y;
} Fold;

// A figure while it is drawn, from the top down. Owns its drawing and its folds.
typedef struct {
    const FigureSubject *subject;
    Steady *steady;
    Drawing drawing;
    double margin, edge; // the least and the greatest x
    int pane;            // the number of the one being drawn
    double top;          // of that pane
    VEC(Fold) folds;
    Error left_out;   // its cause says what a slide had no room for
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
Slide slide_new(const FigureSubject *subject, const Medium *medium, Steady *steady);

static inline double slide_room(const Slide *slide) {
    return slide->edge - slide->margin;
}

// Gives the greatest of `value` and of what other frames have put in `kept`, a field of `steady`.
double slide_steady(Slide *slide, double *kept, double value);

// A role's foreground, and its background or else a tint of that.
Rgb slide_ink(const Slide *slide, Role role);
Rgb slide_fill(const Slide *slide, Role role);
Font slide_font(const Slide *slide, Role role, double size, Anchor anchor);
// The same for the program's own wording, whose formulas are set as such.
Font slide_maths_font(const Slide *slide, Role role, double size, Anchor anchor);
// At the size that fits a row.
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
// Moves below the heading and its legend.
void slide_end_heading(Slide *slide);

// An explanation's lines: prose, formulas and tables. A slide may be cut before each.
void slide_line(Slide *slide, const char *text, Tone tone, int indent);
void slide_lines(Slide *slide, const Explanation *explanation);
// A step's, under its title. A slide leaves out the last, the tally of all steps so far.
void slide_step_lines(Slide *slide, const Explanation *step);

// Draws a state's mark in a square of this side. False when it has none.
bool slide_mark(Slide *slide, CellState state, Xy centre, double side, Rgb colour);
