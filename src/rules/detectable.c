// Detectable precedences (Vilím, Global Constraints in Scheduling, 2007):
//
//     est_i >= ECT({j != i : ect_i > lst_j})
//
// Tasks are taken by falling ect, so Θ only shrinks, and a task seldom rests on one that has moved.
#include "rules/detectable.h"

Detected detected_start(Engine *engine, const Sweep *sweep, Time ect) {
    Detected detected = {&engine->theta, sweep, sweep->n};
    theta_clear(detected.tree, sweep->n);
    for (; detected.gone > 0; detected.gone--) {
        const Slot *slot = sweep_latest_lst(sweep, detected.gone - 1);
        if (slot_lst(slot) >= ect)
            break;
        theta_put(detected.tree, slot->leaf, slot->est, slot->p);
    }
    if (detected.gone < sweep->n)
        theta_build(detected.tree);
    return detected;
}

void detected_lower(Detected *detected, Time ect) {
    for (; detected->gone < detected->sweep->n; detected->gone++) {
        const Slot *slot = sweep_latest_lst(detected->sweep, detected->gone);
        if (slot_lst(slot) < ect)
            break;
        theta_remove(detected->tree, slot->leaf);
    }
}

static void detectable_sweep(Engine *engine, const Sweep *sweep) {
    Detected detected = detected_start(engine, sweep, slot_ect(sweep_latest_ect(sweep, 0)));
    Time moved_lst = TIME_INFINITY; // the least among the tasks that have moved
    for (int k = 0; k < sweep->n && detected.gone < sweep->n && engine_spend(engine, 1); k++) {
        const Slot *slot = sweep_latest_ect(sweep, k);
        detected_lower(&detected, slot_ect(slot));
        if (theta_ect(detected.tree) <= slot->est || moved_lst < slot_ect(slot))
            continue;
        const Time est = theta_ect_without(detected.tree, slot->leaf);
        if (est > slot->est) {
            deduce(engine, sweep,
                   &(Finding){RULE_DETECTABLE, slot, est, detected.tree->colours, NULL});
            moved_lst = time_min(moved_lst, slot_lst(slot));
        }
    }
}

// Stated predecessors that play no part in the bound are left out.
static bool in_theta(const DeductionView *view, const Slot *slot) {
    return view->cited[slot->task] || (view->detects && slot_lst(slot) < slot_ect(view->own));
}

static Time limit(const DeductionView *view) {
    return view->own->est;
}

const RuleTree PREDECESSORS_TREE = {in_theta, limit};

const RuleLogic DETECTABLE_LOGIC = RULE_LOGIC(.traits = RULE_GIVES_ECT, .sweep = detectable_sweep,
                                              .passes_test = NULL, .tree = &PREDECESSORS_TREE);
