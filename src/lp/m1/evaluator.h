// Evaluates rows at a point by prefix sums, in O(1) for each run of terms.
#pragma once

#include "lp/m1/rows.h"

// A row that is off by more than this is violated.
#define ROW_TOLERANCE 1e-6

// Borrows the point, and owns its running sums.
typedef struct {
    const Point *point;
    double **sums[2]; // of x and of y: sums[kind][i][k] covers the first k steps of i's window
} Evaluator;

Evaluator evaluator_new(const Point *point);
void evaluator_free(Evaluator *evaluator);

double row_value(const Evaluator *evaluator, const Row *row);
// Negative when a row with that value is violated.
double row_slack(const Row *row, double value);
// How far the point is outside the row's conditioned form; 0 when that is within the tolerance.
double row_violation(const Evaluator *evaluator, const Row *row);
// The same for a point that is exact but for its last digits, where the smallest value counts. It
// sums term by term, and its tolerance is relative to the terms.
double row_violation_precise(const Point *point, const Row *row);
