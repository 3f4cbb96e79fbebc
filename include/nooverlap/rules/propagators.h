// The rules themselves. Each is one sweep of one resource in one direction of time.
//
// A sweep reads a copy of the windows, and yet each deduction has to follow from the windows as
// they are at that moment. So a sweep leaves out what rests on a bound that it has just moved: the
// move has put the resource back on the agenda, and the next sweep gets it.
#pragma once

#include "nooverlap/rules/engine.h"

void overload_sweep(Engine *engine, const Sweep *sweep);
void detectable_sweep(Engine *engine, const Sweep *sweep);
void not_last_sweep(Engine *engine, const Sweep *sweep);
void edge_finding_sweep(Engine *engine, const Sweep *sweep);
void precedence_graph_sweep(Engine *engine, const Sweep *sweep);

// Keeps {j : lst_j < ect} in the engine's Θ-tree while `ect` falls.
typedef struct {
    ThetaTree *tree;
    const Sweep *sweep;
    int gone; // how many tasks, by falling lst, are out of the tree
} Detected;

Detected detected_start(Engine *engine, const Sweep *sweep, Time ect);
void detected_lower(Detected *detected, Time ect);

// Fails on a cycle that has a duration. Otherwise puts every precedence up for propagation.
void precedences_start(Engine *engine);
// Runs the precedences to their fixpoint. False on a failure or a stop.
bool precedences_propagate(Engine *engine);
// Has the successors of a task hear of its est. Tasks take their turn by rising `key`.
void precedences_wake(Direction *direction, int task, Time key);
// Forgets what was left to propagate.
void precedences_clear(Engine *engine);
