// Not-last, and mirrored, not-first (Vilím, Global Constraints in Scheduling, 2007):
//
//     est_W + p_W > lst_i   =>   lct_i <= max of lst_j over W
//
// Vilím's sweep finds the tasks that move. Its bound, that of the largest W, has the same fixpoint,
// but lets two short tasks beside a long one lower each other's lct a step at a time. So a second
// sweep catches each of them the moment that ECT(Θ - i) passes lst_i, which gives the best bound.
#include "rules/logic.h"

// Lists, in engine->leaves, each i that cannot follow Θ = {j != i : lst_j < lct_i}.
static int find_late_tasks(Engine *engine, const Sweep *sweep) {
    ThetaTree *tree = &engine->theta;
    int count = 0;
    theta_clear(tree, sweep->n);
    for (int k = sweep->n - 1, next = k; k >= 0 && engine_spend(engine, 2); k--) {
        const Slot *slot = sweep_latest_lct(sweep, k);
        for (; next >= 0 && slot_lst(sweep_latest_lst(sweep, next)) < slot->lct; next--) {
            const Slot *other = sweep_latest_lst(sweep, next);
            theta_insert(tree, other->leaf, other->est, other->p);
        }
        if (theta_ect(tree) > slot_lst(slot) &&
            theta_ect_without(tree, slot->leaf) > slot_lst(slot))
            engine->leaves[count++] = slot->leaf;
    }
    return count;
}

// Bounds the watched tasks that cannot follow the rest of Θ now that `newest` is in it. Returns how
// many it watches no more.
static int bound_late_tasks(Engine *engine, const Sweep *sweep, const Slot *newest) {
    LastTree *tree = &engine->last_tree;
    const bool moved = engine_lct(engine, sweep->side, newest->task) != newest->lct;
    int count = 0;
    for (int leaf; engine_spend(engine, 2) && (leaf = last_tree_take(tree)) >= 0; count++)
        if (!moved)
            deduce(engine, sweep,
                   &(Finding){RULE_NOT_FIRST_NOT_LAST, sweep_leaf(sweep, leaf), slot_lst(newest),
                              tree->colours, NULL});
    return count;
}

static void not_last_sweep(Engine *engine, const Sweep *sweep) {
    LastTree *tree = &engine->last_tree;
    int watched = find_late_tasks(engine, sweep);
    if (!watched)
        return;
    last_tree_clear(tree, sweep->n);
    for (int k = 0; k < watched; k++)
        last_tree_watch(tree, engine->leaves[k], slot_lst(sweep_leaf(sweep, engine->leaves[k])));
    last_tree_build(tree);
    for (int k = sweep->n - 1; watched && engine->status == ANSWER_YES; k--) {
        const Slot *slot = sweep_latest_lst(sweep, k);
        last_tree_insert(tree, slot->leaf, slot->est, slot->p);
        watched -= bound_late_tasks(engine, sweep, slot);
    }
}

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
    RULE_LOGIC(.traits = RULE_LOWERS_LCT, .sweep = not_last_sweep, .passes_test = passes_test,
               .tree = &TREE);
