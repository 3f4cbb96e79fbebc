// Not-last, and mirrored, not-first (Vilím, Global Constraints in Scheduling, 2007):
//
//     est_W + p_W > lst_i   =>   lct_i <= max of lst_j over W
//
// Tasks enter Θ by rising lst, and each i is caught the moment that ECT(Θ - i) passes lst_i, which
// gives it the best bound of any W. Vilím's sweep asks once for each i, and has the same fixpoint,
// but with it two short tasks beside a long one can lower each other's lct a step at a time.
#include "nooverlap/rules/deduce.h"
#include "nooverlap/rules/propagators.h"

// Bounds the tasks that cannot follow the rest of Θ now that `newest` is in it.
static void bound_late_tasks(Engine *engine, const Sweep *sweep, const Slot *newest) {
    LastTree *tree = &engine->last_tree;
    const Time lst = slot_lst(newest);
    const bool moved = engine_lct(engine, sweep->side, newest->task) != newest->lct;
    for (int leaf; engine_spend(engine, 2) && (leaf = last_tree_take(tree)) >= 0;) {
        const Slot *slot = sweep_leaf(sweep, leaf);
        if (lst < slot->lct && !moved)
            deduce(engine, sweep, &(Finding){RULE_NOT_FIRST_NOT_LAST, slot, lst, tree->colours});
    }
}

void not_last_sweep(Engine *engine, const Sweep *sweep) {
    LastTree *tree = &engine->last_tree;
    last_tree_clear(tree, sweep->n);
    for (int k = 0; k < sweep->n; k++)
        last_tree_watch(tree, sweep->slots[k].leaf, slot_lst(&sweep->slots[k]));
    last_tree_build(tree);
    for (int k = sweep->n - 1; k >= 0 && engine->status == ANSWER_YES; k--) {
        const Slot *slot = sweep_latest_lst(sweep, k);
        last_tree_insert(tree, slot->leaf, slot->est, slot->p);
        bound_late_tasks(engine, sweep, slot);
    }
}
