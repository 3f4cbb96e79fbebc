// M1 written out on GLPK, cut files included: the reference for every fast method. It is in
// floating point, so its verdicts hold only for rows of SCALE_EVEN.
#pragma once

#include "lp/m1/glpk_guard.h"
#include "lp/m1/rows.h"

// It guards its own GLPK calls, and stays on the thread that made it.
typedef struct Literal Literal;

// Builds the model of m1's domains and cuts, with no start forced. It copies `m1`, and borrows what
// that points to. NULL on failure, with `failure` saying why: stopped, refused or broken.
Literal *literal_new(const M1 *m1, M1Solution *failure);
// The same with the rows of cut files conditioned. It has the same points, but other duals.
Literal *literal_conditioned(const M1 *m1, M1Solution *failure);
void literal_free(Literal *literal); // takes NULL

// Solves with y[task][start] = 1, or with nothing forced when task is -1, from the last basis.
// m1->integer, m1->effort (for each probe) and m1->stop apply. The caller frees the solution.
// Stopping a large model loses this thread's GLPK problems, as a failure does.
M1Solution literal_probe(Literal *literal, int task, Time start);

// One model, one probe: m1_solve() by METHOD_LITERAL.
M1Solution literal_solve(const M1 *m1);

// Rows are in the order of rows_of_model(), from 1.
glp_prob *literal_problem(const Literal *literal);
int literal_row_count(const Literal *literal, RowSource source);
// From 1; 0 when there is no such variable.
int literal_column(const Literal *literal, VariableKind kind, int task, Time t);
