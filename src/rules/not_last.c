// Not-last, and mirrored, not-first (Vilím, Global Constraints in Scheduling, 2007):
//
//     est_W + p_W > lst_i   =>   lct_i <= max of lst_j over W
//
// Vilím's sweep finds the tasks that move. Its bound, that of the largest W, has the same fixpoint,
// but lets two short tasks beside a long one lower each other's lct a step at a time. So a second
// sweep catches each of them the moment that ECT(Θ - i) passes lst_i, which gives the best bound.
#include "rules/logic.h"

// Lists, in engine->leaves, each i that cannot follow Θ = {j != i : lst_j < lct_i}.
TAPED int find_late_tasks(Engine *engine, const Sweep *sweep, Tape *tape) {
    ThetaTree *tree = &engine->theta;
    int count = 0;
    theta_clear(tree, sweep->n);
    for (int k = sweep->n - 1, next = k; k >= 0 && engine_spend(engine, 2); k--) {
        const Slot *slot = sweep_latest_lct(sweep, k);
        note_turn(tape, slot);
        for (; next >= 0 && slot_lst(sweep_latest_lst(sweep, next)) < slot->lct; next--) {
            const Slot *other = sweep_latest_lst(sweep, next);
            theta_insert(tree, other->leaf, other->est, other->p);
            note(tape, SWEEP_INSERT, other);
        }
        if (exceeds_quietly(tape, SWEEP_TEST_QUICK, slot, theta_ect(tree), slot_lst(slot)) &&
            exceeds(tape, SWEEP_TEST_WITHOUT, slot, theta_ect_without(tree, slot->leaf),
                    slot_lst(slot)))
            engine->leaves[count++] = slot->leaf;
    }
    return count;
}

// A watched task that cannot follow the rest of Θ, or -1. The root holds the test of them all.
TAPED int take_late_task(LastTree *tree, const Sweep *sweep, Tape *tape) {
    const LastNode root = tree->nodes[1];
    const int leaf = last_tree_take(tree);
    if (leaf >= 0) {
        const Slot *slot = sweep_leaf(sweep, leaf);
        note_test(tape, SWEEP_TEST_LATE, slot, root.late_ect + slot_lst(slot), slot_lst(slot));
    } else if (root.late != NO_ECT) {
        note_test(tape, SWEEP_TEST_NO_LATE, NULL, root.late_ect, 0);
    }
    return leaf;
}

// Bounds the watched tasks that cannot follow the rest of Θ now that `newest` is in it. Returns how
// many it watches no more.
TAPED int bound_late_tasks(Engine *engine, const Sweep *sweep, Tape *tape, const Slot *newest) {
    LastTree *tree = &engine->last_tree;
    const bool moved = engine_lct(engine, sweep->side, newest->task) != newest->lct;
    int count = 0;
    for (int leaf; engine_spend(engine, 2) && (leaf = take_late_task(tree, sweep, tape)) >= 0;
         count++)
        if (!skips(tape, SWEEP_WAIT, sweep_leaf(sweep, leaf), moved))
            conclude(engine, sweep, tape,
                     &(Finding){RULE_NOT_FIRST_NOT_LAST, sweep_leaf(sweep, leaf), slot_lst(newest),
                                tree->colours, NULL});
    return count;
}

TAPED void not_last_sweep(Engine *engine, const Sweep *sweep, Tape *tape) {
    LastTree *tree = &engine->last_tree;
    note_start(tape, USES_THETA, RISING(BY_LCT), RISING(BY_LST));
    int watched = find_late_tasks(engine, sweep, tape);
    if (!watched)
        return;
    last_tree_clear(tree, sweep->n);
    for (int k = 0; k < watched; k++)
        last_tree_watch(tree, engine->leaves[k], slot_lst(sweep_leaf(sweep, engine->leaves[k])));
    last_tree_build(tree);
    note(tape, SWEEP_SECOND, NULL);
    for (int k = sweep->n - 1; watched && engine->status == ANSWER_YES; k--) {
        const Slot *slot = sweep_latest_lst(sweep, k);
        note_turn(tape, slot);
        last_tree_insert(tree, slot->leaf, slot->est, slot->p);
        note(tape, SWEEP_INSERT, slot);
        watched -= bound_late_tasks(engine, sweep, tape, slot);
    }
}

COMPILE_TWICE(not_last_sweep)

static bool passes_test(const Slot *own, SetBounds set) {
    return set.est + set.p > slot_lst(own);
}

static bool in_theta(const DeductionView *view, const Slot *slot) {
    return slot_lst(slot) <= view->value;
}

static Time limit(const DeductionView *view) {
    return slot_lst(view->own);
}

static const RuleTree TREE = {in_theta, limit};

const RuleLogic NOT_FIRST_NOT_LAST_LOGIC =
    RULE_LOGIC(.traits = RULE_LOWERS_LCT, .sweep = not_last_sweep_plain,
               .taped_sweep = not_last_sweep_taped, .passes_test = passes_test, .tree = &TREE);
