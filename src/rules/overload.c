// Overload checking (Vilím, Global Constraints in Scheduling, 2007):
//
//     est_W + p_W > lct_W   =>   fail
//
// Tasks enter Θ by rising lct, and ECT(Θ) must never pass the lct of the newest.
#include "rules/overload.h"

static void overload_sweep(Engine *engine, const Sweep *sweep) {
    ThetaTree *tree = &engine->theta;
    theta_clear(tree, sweep->n);
    for (int k = sweep->n - 1; k >= 0 && engine_spend(engine, 1); k--) {
        const Slot *slot = sweep_latest_lct(sweep, k);
        theta_insert(tree, slot->leaf, slot->est, slot->p);
        if (theta_ect(tree) > slot->lct)
            deduce(engine, sweep, &(Finding){RULE_OVERLOAD, NULL, slot->lct, tree->colours, NULL});
    }
}

static bool passes_test(const Slot *own, SetBounds set) {
    (void)own;
    return set.est + set.p > set.lct;
}

static bool in_theta(const DeductionView *view, const Slot *slot) {
    return slot->lct <= view->lct_of_w;
}

static Time limit(const DeductionView *view) {
    return view->lct_of_w;
}

const RuleTree DEADLINE_TREE = {in_theta, limit};

const RuleLogic OVERLOAD_LOGIC = RULE_LOGIC(.traits = RULE_IS_SYMMETRIC, .sweep = overload_sweep,
                                            .passes_test = passes_test, .tree = &DEADLINE_TREE);
