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
int header_height_over_side(const Screen *screen); // the switches are then in the side column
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
// The task whose bar the chart of all machines has at a place on screen, or -1.
int chart_task_at(const Screen *screen, const Layout *layout, const Viewport *viewport, int x,
                  int y);
int tree_height(const Screen *screen, int width);
void draw_tree(const Frame *frame);

// Says so, and gives true, when the canvas is below the least size.
bool draw_if_too_small(Canvas *canvas);
// The last two hints stay when others do not fit.
void draw_key_bar(Pen pen, const Hint *hints, int count);
// A rule across the box's first row, with a title at its left and an aside at its right.
void draw_rule(Canvas *canvas, Box box, const char *title, const char *aside);
// A frame with round corners, and the joints where a rule in row y meets it.
void draw_border(Canvas *canvas, Box box);
void join_border(Canvas *canvas, Box box, int y);
// The first rows of a pane on the time axis: its letter, the times, and what it shows.
void draw_pane_title(const Frame *frame, Box box, const char *letter, const char *meaning);
// Writes the name of the task of a shown row, and gives the pen for its margin.
Pen draw_row_label(const Frame *frame, Box box, int row);
// It has no room when the margin is too narrow to use.
Pen margin_pen(const Frame *frame, int y);
// Spreads what was drawn in a task's row y over the task's thickness.
void thicken_row(const Frame *frame, int y);
// The screen row of a shown row of a pane.
int row_y(const Frame *frame, Box box, int row);
int row_task(const Layout *layout, int row);

// Lines that begin with a term, in columns under a title; and the rows that the columns take.
void draw_glossary(Canvas *canvas, Box box, const Explanation *note, int scroll, const char *more);
int glossary_height(const Explanation *note, Box box, bool ascii);

// The key that an action has, or "". A printed screen has no bindings, and gives `usual`.
const char *screen_key(const Screen *screen, const char *action, const char *usual);
const char *switch_mark(const Canvas *canvas, bool on);

// How each state of a start looks.
Role cell_role(CellState state);
const char *cell_mark(CellState state);
// The state that a cell of several starts is drawn in. A hole is never outvoted.
CellState cell_summary(const int64_t counts[CELL_STATES]);
CellState look_summary(const int64_t counts[CELL_LOOKS]);
// A value from 0 to 1 as the height of a bar.
const char *value_level(double value);
// Fills a cell with a value, as digits or as a level, and a mark. NAN is no value.
void draw_value(const Frame *frame, int cell, int y, double value, const char *mark, Role role);
// The value of y under the cursor, or NAN.
double cursor_y(const Frame *frame);
// Whether the note's chosen line marks any of these times in a grid.
bool is_marked(const Frame *frame, VariableKind grid, int task, Range times);
// The index in a solution's point of each shown row, or -1. The caller frees them.
int *point_rows(const Frame *frame);
