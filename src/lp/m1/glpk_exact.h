// GLPK's simplex in rational arithmetic, for rows that defeat its tolerances.
#pragma once

#include "lp/m1/glpk_guard.h"

// Inside a guard: solves `copy`, which it makes from `lp`, with each row k from 1 loosened by
// rounding[k - 1]. M1_OPTIMAL, M1_INFEASIBLE, or M1_UNDECIDED when stopped or past its limits. It
// leaves in `lp` the basis of a solve in floating point, whose verdict means nothing.
M1Status glpk_exact(glp_prob *lp, const double *rounding, glp_prob *copy, const Stop *stop);
