// Overload checking (Vilím, Global Constraints in Scheduling, 2007):
//
//     est_W + p_W > lct_W   =>   fail
//
// Tasks enter Θ by rising lct, and ECT(Θ) must never pass the lct of the newest.
#include "rules/overload.h"

TAPED void overload_sweep(Engine *engine, const Sweep *sweep, Tape *tape) {
    ThetaTree *tree = &engine->theta;
    note_start(tape, USES_THETA, RISING(BY_LCT), NO_ORDER);
    theta_clear(tree, sweep->n);
    for (int k = sweep->n - 1; k >= 0 && engine_spend(engine, 1); k--) {
        const Slot *slot = sweep_latest_lct(sweep, k);
        note_turn(tape, slot);
        theta_insert(tree, slot->leaf, slot->est, slot->p);
        note(tape, SWEEP_INSERT, slot);
        if (exceeds(tape, SWEEP_TEST, NULL, theta_ect(tree), slot->lct))
            conclude(engine, sweep, tape,
                     &(Finding){RULE_OVERLOAD, NULL, slot->lct, tree->colours, NULL});
    }
}

COMPILE_TWICE(overload_sweep)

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

const RuleLogic OVERLOAD_LOGIC =
    RULE_LOGIC(.traits = RULE_IS_SYMMETRIC, .sweep = overload_sweep_plain,
               .taped_sweep = overload_sweep_taped, .passes_test = passes_test,
               .tree = &DEADLINE_TREE);
