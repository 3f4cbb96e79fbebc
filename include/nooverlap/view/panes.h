// The panes of the explorer, a file each.
#pragma once

#include "nooverlap/explore/marks.h"
#include "nooverlap/view/screen.h"

// What every pane is given.
typedef struct {
    Canvas *canvas;
    const Screen *screen;
    const Layout *layout;
    const Viewport *viewport;
} Frame;

int header_height(const Screen *screen);
void draw_header(const Frame *frame);
void draw_overview(const Frame *frame);
void draw_panes(const Frame *frame); // the next three, where the layout has them
void draw_gantt(const Frame *frame);
void draw_x_grid(const Frame *frame);
void draw_y_grid(const Frame *frame);
void draw_legend(const Frame *frame); // after the panes, whose cells it reads
void draw_hints(const Frame *frame);
void draw_message(const Frame *frame);
int chart_height(const Screen *screen, int width);
void draw_chart(const Frame *frame);
int tree_height(const Screen *screen, int width);
void draw_tree(const Frame *frame);

// Says so, and gives true, when the canvas is below the least size.
bool draw_if_too_small(Canvas *canvas);
// The last two hints stay when others do not fit.
void draw_key_bar(Pen pen, const Hint *hints, int count);
// A rule across the box's first row, with a title at its left and an aside at its right.
void draw_rule(Canvas *canvas, Box box, const char *title, const char *aside);
// The first row of a pane on the time axis: its letter, the times, and what it shows.
void draw_pane_title(const Frame *frame, Box box, const char *letter, const char *meaning);
// Writes the name of the task of a shown row, and gives the pen for the margin after its cells.
Pen draw_row_label(const Frame *frame, Box box, int row);
// The screen row of a shown row of a pane.
int row_y(const Frame *frame, Box box, int row);
int row_task(const Layout *layout, int row);

// How each state of a start looks.
Role cell_role(CellState state);
const char *cell_mark(CellState state);
// The state that a cell of several starts is drawn in. A hole is never outvoted.
CellState cell_summary(const int64_t counts[CELL_STATES]);
CellState look_summary(const int64_t counts[CELL_LOOKS]);
// Fills a cell with a value, as digits or as a shade, and a mark. NAN is no value.
void draw_value(const Frame *frame, int cell, int y, double value, const char *mark, Role role);
// Whether the note's chosen line marks any of these times in a grid.
bool is_marked(const Frame *frame, VariableKind grid, int task, Range times);
// The index in a solution's point of each shown row, or -1. The caller frees them.
int *point_rows(const Frame *frame);
