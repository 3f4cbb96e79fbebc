// The witness check of m1_solve(), for INVARIANT().
#pragma once

#include "nooverlap/lp/m1.h"

// Whether the solution's point obeys the literal rows, and has the z that is reported. Passes a
// model that is too large to check quickly.
bool verify_solution(const M1 *m1, const M1Solution *solution);
