// The y that a model's rows force to 0 one after another, found without a simplex, whose rounding
// would grow along such a chain: see presolve.h, which this extends to the rows of cut files.
#pragma once

#include "nooverlap/lp/m1.h"

// Removes those starts from the domains of `narrowed`, a copy of m1->unary that may lack some
// already. False when a task is left with none, so that the model has no such point.
bool zeros_remove(const M1 *m1, Unary *narrowed);
// Whether it is false with y[task][start] = 1, or with nothing forced when task is -1.
bool zeros_leave_no_start(const M1 *m1, int task, Time start);
