// GLPK's branch and bound on a form of M1, within the model's effort.
#pragma once

#include "lp/m1/glpk_guard.h"

// Several searches may share one, and so share the effort.
typedef struct {
    const M1 *m1; // its stop and its effort apply
    int64_t work;
    double lower; // proved of z, which is whole
    bool found;   // the last search left a point in glp_mip_col_val()
} IntegerSearch;

// Inside a guard, from an optimal basis. M1_UNDECIDED when it ends early with a gap left.
M1Status glpk_search(glp_prob *lp, IntegerSearch *search);
