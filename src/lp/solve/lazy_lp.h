// The LP behind lazy.h: M1's variables, the few rows that it always has, and those added since.
//
// With cuts 11 and 12, x[i,t] is the sum of the y that cover t. The LP then has no x, and row (1)
// is stated by its difference from the step before, so that each y is in two such rows only.
#pragma once

#include "lp/m1/glpk_guard.h"
#include "lp/m1/glpk_vector.h"
#include "lp/m1/rows.h"

// Borrows its model, and owns the rest.
typedef struct {
    const M1 *m1;
    GlpkProblem problem;
    bool rigid; // it has no x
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
M1Status lazy_lp_build(LazyLp *lp, const M1 *m1, Error *error);
void lazy_lp_free(LazyLp *lp);
// From 1; 0 when there is no such variable.
int lazy_lp_column(const LazyLp *lp, VariableKind kind, int task, Time t);
// False, with the cause, when GLPK fails.
bool lazy_lp_add(LazyLp *lp, const Row *row, Error *error);

// These belong inside a guard.
// Drops the added rows that do not bind, which keeps the basis.
void lazy_lp_drop_slack_rows(LazyLp *lp);
// The caller frees the point.
Point *lazy_lp_point(const LazyLp *lp, double (*value_of)(glp_prob *, int));
