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
void detected_lower(Detected *detected, Time ect);

extern const RuleTree PREDECESSORS_TREE;
