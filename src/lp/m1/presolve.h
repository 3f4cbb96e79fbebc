// The y that rows (2), (3) and cut 13 force to 0, found in whole numbers.
//
// It saves time, but it is also needed for the right answer. Under cut 13, two tasks that must
// overlap rule out each other's starts one by one. In floating point, an error of 2^-k at the first
// doubles along that chain, so a simplex finds a point where there is none.
#pragma once

#include "nooverlap/lp/m1.h"

// The other starts of each task of `unary`, under m1's built-in cuts. The caller frees them.
Domain *possible_starts(const M1 *m1, const Unary *unary);

// Whether rows (2) and (3) lack a start for some task, or a time step for each to start in. If not,
// the limit on cells allows at most 1,414 tasks, which the quadratic steps rely on.
bool plainly_infeasible(const Unary *unary);

// m1->unary without its orders, and with the forced start as its task's domain. Under the built-in
// cuts that has the same z as forcing it. The caller frees it.
Unary with_forced_start(const M1 *m1);
