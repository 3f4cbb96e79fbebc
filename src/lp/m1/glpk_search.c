#include "lp/m1/glpk_search.h"

#include <math.h>

static void raise_bound(IntegerSearch *search, double bound) {
    search->lower = fmax(search->lower, ceil(bound - Z_TOLERANCE));
}

// A node costs about a microsecond for every few non-zeros.
static void watch_search(glp_tree *tree, void *context) {
    IntegerSearch *search = context;
    const M1 *m1 = search->m1;
    if (glp_ios_reason(tree) == GLP_ISELECT) {
        search->work += 20 + glp_get_num_nz(glp_ios_get_prob(tree)) / 4;
        raise_bound(search, glp_ios_node_bound(tree, glp_ios_best_node(tree)));
    }
    if (stop_requested(m1->stop) || search->work > m1_effort(m1))
        glp_ios_terminate(tree);
}

M1Status glpk_search(glp_prob *lp, IntegerSearch *search) {
    glp_iocp options;
    glp_init_iocp(&options);
    options.msg_lev = GLP_MSG_OFF;
    options.cb_func = watch_search;
    options.cb_info = search;
    search->found = false;
    raise_bound(search, glp_get_obj_val(lp));
    const int code = glp_intopt(lp, &options);
    if (code != 0 && code != GLP_ESTOP)
        return M1_BROKEN;
    const int status = glp_mip_status(lp);
    search->found = status == GLP_OPT || status == GLP_FEAS;
    if (status == GLP_OPT)
        raise_bound(search, glp_mip_obj_val(lp));
    if (search->found && glp_mip_obj_val(lp) <= search->lower + Z_TOLERANCE)
        return M1_OPTIMAL;
    return status == GLP_NOFEAS ? M1_INFEASIBLE : M1_UNDECIDED;
}
