// Overload checking (Vilím, Global Constraints in Scheduling, 2007):
//
//     est_W + p_W > lct_W   =>   fail
//
// Tasks enter Θ by rising lct, and ECT(Θ) must never pass the lct of the newest.
#include "nooverlap/rules/deduce.h"
#include "nooverlap/rules/propagators.h"

void overload_sweep(Engine *engine, const Sweep *sweep) {
    ThetaTree *tree = &engine->theta;
    theta_clear(tree, sweep->n);
    for (int k = sweep->n - 1; k >= 0 && engine_spend(engine, 1); k--) {
        const Slot *slot = sweep_latest_lct(sweep, k);
        theta_insert(tree, slot->leaf, slot->est, slot->p);
        if (theta_ect(tree) > slot->lct)
            deduce(engine, sweep, &(Finding){RULE_OVERLOAD, NULL, slot->lct, tree->colours});
    }
}
