// The relaxation of M1 under built-in cuts, as a small LP that grows on demand.
//
// A column is a block: one task, a set of its starts that share one value of y, and the span of
// time over which x must then be as high. Every y is a sum of such layers, so rows (4) vanish. With
// cuts 11 and 12 a block has one start. With 11 alone, blocks with no start top x up to p.
//
// Each row (1) less the one before it conserves a flow through time: a block or an idle stretch
// carries it forward, and overlap carries it back at a cost of 1 a step. Only the times at which
// some block begins or ends need a row. Rows (3) and cut 13 are added once they are violated.
#pragma once

#include "lp/m1/glpk_guard.h"
#include "lp/m1/glpk_vector.h"
#include "lp/m1/rows.h"

// m1_solve() for the relaxation. `fixed` is m1->unary with the forced start as its task's domain.
M1Solution flow_solve(const M1 *m1, const Unary *fixed);

typedef struct {
    int task;
    Range span;
    Domain starts; // owned
    int column;
} FlowBlock;

// A time that has a row, and the columns of the stretch from there to the next.
typedef struct {
    Time t;
    int row, idle, overlap;
} FlowNode;

// A row on y alone.
typedef struct {
    VEC(Run) runs;
    int row;
} LazyRow;

// Owns all but `m1` and `unary`. Task i has row i + 1 for (2), and row n + i + 1 for cut 11.
typedef struct {
    const M1 *m1;
    const Unary *unary;
    Range extent;
    Domain *starts;    // see possible_starts()
    Range *compulsory; // where cut 15 sets x to 1, which blocks then skip; may be empty
    bool linked;       // cuts 11 and 12
    bool topped_up;    // cut 11 without 12
    bool phase_one;    // phase 1: the objective is to satisfy rows (2), not to lower z
    double floor;      // z is known to be at least this
    GlpkProblem problem;
    VEC(FlowNode) nodes; // in order of time
    VEC(FlowBlock) blocks;
    VEC(LazyRow) lazy;
    GlpkVector vector; // scratch
} Flow;

// The master LP. These belong inside a guard.
void flow_start(Flow *flow);
void flow_set_phase_one(Flow *flow, bool phase_one);
// Gives a column to each block from `first` on.
void flow_add_blocks(Flow *flow, int first);
void flow_add_row(Flow *flow, LazyRow *row);

// Appends the block of these starts of task i, and takes ownership of them. It has no column yet.
void flow_append_block(Flow *flow, int i, Domain starts);
// Appends blocks to begin with, or those that would improve the solved master. GLPK cannot fail
// in these.
void flow_seed(Flow *flow);
void flow_price(Flow *flow);

// Appends the level sets of the solved master's y. They give the same y with no more x than any
// other blocks do, which shortens the long tail that cut 13 can cause.
void flow_add_layers(Flow *flow);

// The point of m1->unary that the solved master stands for.
Point *flow_point(const Flow *flow);
