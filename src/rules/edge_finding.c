// Edge finding (Vilím, Global Constraints in Scheduling, 2007):
//
//     min(est_W, est_i) + p_W + p_i > lct_W   =>   est_i >= ECT(W)
//
// Θ starts with every task. By falling lct they turn grey, and a grey task that would take ECT(Θ)
// past lct_Θ has to follow all of Θ.
#include "rules/overload.h"

TAPED void put_after_theta(Engine *engine, const Sweep *sweep, Tape *tape, int leaf) {
    ThetaLambdaTree *tree = &engine->theta_lambda;
    const Slot *slot = sweep_leaf(sweep, leaf);
    const Time est = theta_lambda_ect(tree);
    if (exceeds_quietly(tape, SWEEP_TEST_GAIN, slot, est, slot->est))
        conclude(engine, sweep, tape,
                 &(Finding){RULE_EDGE_FINDING, slot, est, tree->colours, NULL});
    theta_lambda_remove(tree, leaf);
    note(tape, SWEEP_REMOVE, slot);
}

// Any task of an overloaded set has to follow the others, where it has no room.
TAPED void fail_on_overload(Engine *engine, const Sweep *sweep, Tape *tape) {
    const int leaf = theta_lambda_critical(&engine->theta_lambda);
    theta_lambda_grey(&engine->theta_lambda, leaf);
    note(tape, SWEEP_GREY_OVERLOADED, sweep_leaf(sweep, leaf));
    put_after_theta(engine, sweep, tape, leaf);
}

TAPED void edge_finding_sweep(Engine *engine, const Sweep *sweep, Tape *tape) {
    ThetaLambdaTree *tree = &engine->theta_lambda;
    note_start(tape, USES_THETA_LAMBDA, FALLING(BY_LCT), NO_ORDER);
    theta_lambda_clear(tree, sweep->n);
    for (const Slot *slot = sweep->slots; slot < sweep->slots + sweep->n; slot++)
        theta_lambda_put(tree, slot->leaf, slot->est, slot->p);
    theta_lambda_build(tree);
    note(tape, SWEEP_FILL, NULL);
    for (int k = 0; k < sweep->n; k++) {
        const Slot *latest = sweep_latest_lct(sweep, k);
        note_turn(tape, latest);
        if (exceeds(tape, SWEEP_TEST, NULL, theta_lambda_ect(tree), latest->lct))
            fail_on_overload(engine, sweep, tape);
        while (engine_spend(engine, 2) &&
               exceeds_quietly(tape, SWEEP_TEST_GREY, NULL, theta_lambda_grey_ect(tree),
                               latest->lct)) {
            const int leaf = theta_lambda_responsible(tree);
            note_test(tape, SWEEP_TEST_GREY, sweep_leaf(sweep, leaf), theta_lambda_grey_ect(tree),
                      latest->lct);
            put_after_theta(engine, sweep, tape, leaf);
        }
        if (engine->status != ANSWER_YES)
            return;
        theta_lambda_grey(tree, latest->leaf);
        note(tape, SWEEP_GREY, latest);
    }
}

COMPILE_TWICE(edge_finding_sweep)

static bool passes_test(const Slot *own, SetBounds set) {
    return time_min(set.est, own->est) + set.p + own->p > set.lct;
}

const RuleLogic EDGE_FINDING_LOGIC =
    RULE_LOGIC(.traits = RULE_GIVES_ECT | RULE_HAS_GREY, .sweep = edge_finding_sweep_plain,
               .taped_sweep = edge_finding_sweep_taped, .passes_test = passes_test,
               .tree = &DEADLINE_TREE);
