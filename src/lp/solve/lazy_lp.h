// The LP behind lazy.h: M1's variables, the few rows that it always has, and those added since.
//
// With cuts 11 and 12, x[i,t] is the sum of the y that cover t. The LP then has no x, and row (1)
// is stated by its difference from the step before, so that each y is in two such rows only.
#pragma once

#include "lp/m1/file_rows.h"
#include "lp/m1/glpk_guard.h"
#include "lp/m1/glpk_vector.h"

// Borrows its model, and owns the rest.
typedef struct {
    const M1 *m1;
    GlpkProblem problem;
    bool rigid;           // it has no x
    RowScale scale;       // from SCALE_BAD on, it has the rows of the files from the start
    VEC(double) rounding; // of each row, from 0
    Range extent;
    int *columns[3]; // by kind, then by cell; 0 where there is no variable
    int core_rows;   // come first, and stay
    double *dense;   // the row being written, by column; otherwise all 0
    IntList written; // its columns, some of them twice
    GlpkVector vector;
} LazyLp;

// Whether the LP leaves this source's rows out until they are violated.
bool lazy_lp_defers(const LazyLp *lp, RowSource source);

// The caller frees it whatever the status.
M1Status lazy_lp_build(LazyLp *lp, const M1 *m1, RowScale scale, Error *error);
void lazy_lp_free(LazyLp *lp);
// From 1; 0 when there is no such variable.
int lazy_lp_column(const LazyLp *lp, VariableKind kind, int task, Time t);
// False, with the cause, when GLPK fails.
bool lazy_lp_add(LazyLp *lp, const Row *row, Error *error);
// The column of the point's largest fractional y, or else x; 0 when it is whole.
int lazy_lp_fractional(const LazyLp *lp, const Point *point);
// Does nothing once GLPK has failed.
void lazy_lp_bound(LazyLp *lp, int column, double least, double most);

// These belong inside a guard.
// Fixes every s at 0, and replaces z by a preference for early starts. With no objective, the
// simplex would wander over the points that violate rows yet to be added.
void lazy_lp_forbid_overlap(LazyLp *lp);
// Fixes at 0 each y outside `starts`, by task, and frees the others.
void lazy_lp_confine(LazyLp *lp, const Domain *starts);
// Drops the added rows that do not bind, which keeps the basis.
void lazy_lp_drop_slack_rows(LazyLp *lp);
// Drops them all, and the basis.
void lazy_lp_restart(LazyLp *lp);
// From `solved`, the problem or a copy of it. The caller frees the point.
Point *lazy_lp_point(const LazyLp *lp, glp_prob *solved, double (*value_of)(glp_prob *, int));
