// The y that a model's rows force to 0 one after another, found without a simplex, whose rounding
// would grow along such a chain: see presolve.h, which this extends to the rows of cut files.
#pragma once

#include "nooverlap/lp/m1.h"

// Whether that leaves a task with no start, and so M1 infeasible, when y[task][start] = 1. With
// task -1 nothing is forced. False also when stopped.
bool zeros_leave_no_start(const M1 *m1, int task, Time start);
