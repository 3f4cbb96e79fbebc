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

TAPED void detectable_sweep(Engine *engine, const Sweep *sweep, Tape *tape) {
    note_start(tape, USES_THETA, FALLING(BY_ECT), FALLING(BY_LST));
    Detected detected = detected_start(engine, sweep, slot_ect(sweep_latest_ect(sweep, 0)));
    note(tape, SWEEP_FILL, sweep_latest_ect(sweep, 0));
    Time moved_lst = TIME_INFINITY; // the least among the tasks that have moved
    for (int k = 0; k < sweep->n && detected.gone < sweep->n && engine_spend(engine, 1); k++) {
        const Slot *slot = sweep_latest_ect(sweep, k);
        note_turn(tape, slot);
        detected_lower(&detected, tape, slot_ect(slot));
        if (!exceeds_quietly(tape, SWEEP_TEST_QUICK, slot, theta_ect(detected.tree), slot->est) ||
            skips(tape, SWEEP_WAIT, slot, moved_lst < slot_ect(slot)))
            continue;
        const Time est = theta_ect_without(detected.tree, slot->leaf);
        if (exceeds(tape, SWEEP_TEST_WITHOUT, slot, est, slot->est)) {
            conclude(engine, sweep, tape,
                     &(Finding){RULE_DETECTABLE, slot, est, detected.tree->colours, NULL});
            moved_lst = time_min(moved_lst, slot_lst(slot));
        }
    }
}

COMPILE_TWICE(detectable_sweep)

// Stated predecessors that play no part in the bound are left out.
static bool in_theta(const DeductionView *view, const Slot *slot) {
    return view->cited[slot->task] || (view->detects && slot_lst(slot) < slot_ect(view->own));
}

static Time limit(const DeductionView *view) {
    return view->own->est;
}

const RuleTree PREDECESSORS_TREE = {in_theta, limit};

const RuleLogic DETECTABLE_LOGIC =
    RULE_LOGIC(.traits = RULE_GIVES_ECT, .sweep = detectable_sweep_plain,
               .taped_sweep = detectable_sweep_taped, .passes_test = NULL,
               .tree = &PREDECESSORS_TREE);
