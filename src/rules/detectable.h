// The parts of detectable precedences that the precedence graph shares.
#pragma once

#include "rules/logic.h"

// Keeps {j : lst_j < ect} in the engine's Θ-tree while `ect` falls.
typedef struct {
    ThetaTree *tree;
    const Sweep *sweep;
    int gone; // how many tasks, by falling lst, are out of the tree
} Detected;

Detected detected_start(Engine *engine, const Sweep *sweep, Time ect);

TAPED void detected_lower(Detected *detected, Tape *tape, Time ect) {
    for (; detected->gone < detected->sweep->n; detected->gone++) {
        const Slot *slot = sweep_latest_lst(detected->sweep, detected->gone);
        if (slot_lst(slot) < ect)
            break;
        theta_remove(detected->tree, slot->leaf);
        note(tape, SWEEP_REMOVE, slot);
    }
}

extern const RuleTree PREDECESSORS_TREE;
