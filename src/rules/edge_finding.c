// Edge finding (Vilím, Global Constraints in Scheduling, 2007):
//
//     min(est_W, est_i) + p_W + p_i > lct_W   =>   est_i >= ECT(W)
//
// Θ starts with every task. By falling lct they turn grey, and a grey task that would take ECT(Θ)
// past lct_Θ has to follow all of Θ.
#include "rules/overload.h"

static void put_after_theta(Engine *engine, const Sweep *sweep, int leaf) {
    ThetaLambdaTree *tree = &engine->theta_lambda;
    const Slot *slot = sweep_leaf(sweep, leaf);
    const Time est = theta_lambda_ect(tree);
    if (est > slot->est)
        deduce(engine, sweep, &(Finding){RULE_EDGE_FINDING, slot, est, tree->colours, NULL});
    theta_lambda_remove(tree, leaf);
}

// Any task of an overloaded set has to follow the others, where it has no room.
static void fail_on_overload(Engine *engine, const Sweep *sweep) {
    const int leaf = theta_lambda_critical(&engine->theta_lambda);
    theta_lambda_grey(&engine->theta_lambda, leaf);
    put_after_theta(engine, sweep, leaf);
}

static void edge_finding_sweep(Engine *engine, const Sweep *sweep) {
    ThetaLambdaTree *tree = &engine->theta_lambda;
    theta_lambda_clear(tree, sweep->n);
    for (const Slot *slot = sweep->slots; slot < sweep->slots + sweep->n; slot++)
        theta_lambda_put(tree, slot->leaf, slot->est, slot->p);
    theta_lambda_build(tree);
    for (int k = 0; k < sweep->n; k++) {
        const Slot *latest = sweep_latest_lct(sweep, k);
        if (theta_lambda_ect(tree) > latest->lct)
            fail_on_overload(engine, sweep);
        while (engine_spend(engine, 2) && theta_lambda_grey_ect(tree) > latest->lct)
            put_after_theta(engine, sweep, theta_lambda_responsible(tree));
        if (engine->status != ANSWER_YES)
            return;
        theta_lambda_grey(tree, latest->leaf);
    }
}

static bool passes_test(const Slot *own, SetBounds set) {
    return time_min(set.est, own->est) + set.p + own->p > set.lct;
}

const RuleLogic EDGE_FINDING_LOGIC =
    RULE_LOGIC(.traits = RULE_GIVES_ECT | RULE_HAS_GREY, .sweep = edge_finding_sweep,
               .passes_test = passes_test, .tree = &DEADLINE_TREE);
