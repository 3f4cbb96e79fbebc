#include "lp/m1/glpk_exact.h"

#include <float.h>
#include <math.h>

enum { MOST_EXACT_ROWS = 20000 };
enum { ROUGH_SLICES = 50, ROUGH_ITERATIONS = 200, EXACT_SLICES = 200, EXACT_ITERATIONS = 50 };

// Beyond this the floating-point simplex may fail its own assertions.
#define LARGEST_ROUGH 1e15

// One row of a problem, in GLPK's own memory so that a failure frees it.
typedef struct {
    int length;
    int *indices;
    double *values;
} MatrixRow;

// Scales each row to a largest coefficient of 1, for the floating-point simplex alone. False when
// the problem is beyond that simplex even so.
static bool tame(glp_prob *lp, MatrixRow row) {
    for (int k = 1; k <= glp_get_num_rows(lp); k++) {
        double largest = DBL_EPSILON;
        row.length = glp_get_mat_row(lp, k, row.indices, row.values);
        for (int term = 1; term <= row.length; term++)
            largest = fmax(largest, fabs(row.values[term]));
        if (largest > LARGEST_ROUGH)
            return false;
        glp_set_rii(lp, k, row.length ? ldexp(1, -ilogb(largest)) : 1);
    }
    return true;
}

// Runs `simplex` until it ends, fails, is stopped, or has had its slices. Gives its last code.
static int in_slices(int (*simplex)(glp_prob *, const glp_smcp *), glp_prob *lp, int slices,
                     int iterations, const Stop *stop) {
    glp_smcp options;
    glp_init_smcp(&options);
    options.msg_lev = GLP_MSG_OFF;
    options.meth = GLP_DUALP;
    int code = GLP_EITLIM;
    for (int slice = 0; slice < slices && code == GLP_EITLIM && !stop_requested(stop); slice++) {
        options.it_lim = iterations + slice;
        code = simplex(lp, &options);
    }
    return code;
}

// glp_exact() takes a whole number as it is, but any other only to nine digits. So the row is
// doubled until its coefficients are whole, and then until its bounds are.
static void make_whole(glp_prob *lp, int k, MatrixRow row, double rounding) {
    const int type = glp_get_row_type(lp, k);
    double least = type == GLP_UP ? 0 : glp_get_row_lb(lp, k) - rounding;
    double most = type == GLP_LO ? 0 : glp_get_row_ub(lp, k) + rounding;
    row.length = glp_get_mat_row(lp, k, row.indices, row.values);
    double factor = 1;
    for (int term = 1; term <= row.length; term++)
        while (row.values[term] * factor != floor(row.values[term] * factor))
            factor *= 2;
    while (least * factor != floor(least * factor) || most * factor != floor(most * factor))
        factor *= 2;
    if (factor == 1 && rounding == 0)
        return;
    for (int term = 1; term <= row.length; term++)
        row.values[term] *= factor;
    glp_set_mat_row(lp, k, row.length, row.indices, row.values);
    glp_set_row_bnds(lp, k, type == GLP_FX && least < most ? GLP_DB : type, least * factor,
                     most * factor);
}

static M1Status solve_copy(glp_prob *copy, const Stop *stop) {
    int code = in_slices(glp_exact, copy, EXACT_SLICES, EXACT_ITERATIONS, stop);
    if (code == GLP_EBADB || code == GLP_ESING) {
        glp_std_basis(copy);
        code = in_slices(glp_exact, copy, EXACT_SLICES, EXACT_ITERATIONS, stop);
    }
    if (code == 0 && glp_get_status(copy) == GLP_OPT)
        return M1_OPTIMAL;
    return code == 0 && glp_get_status(copy) == GLP_NOFEAS ? M1_INFEASIBLE : M1_UNDECIDED;
}

M1Status glpk_exact(glp_prob *lp, const double *rounding, glp_prob *copy, const Stop *stop) {
    if (glp_get_num_rows(lp) > MOST_EXACT_ROWS)
        return M1_UNDECIDED;
    const int room = glp_get_num_cols(lp) + 1;
    const MatrixRow row = {0, glp_alloc(room, sizeof(int)), glp_alloc(room, sizeof(double))};
    if (tame(lp, row) && in_slices(glp_simplex, lp, ROUGH_SLICES, ROUGH_ITERATIONS, stop) != 0)
        glp_std_basis(lp);
    glp_copy_prob(copy, lp, GLP_OFF);
    for (int k = 1; k <= glp_get_num_rows(copy); k++)
        make_whole(copy, k, row, rounding[k - 1]);
    glp_free(row.indices);
    glp_free(row.values);
    return solve_copy(copy, stop);
}
