// The propagation of precedences, which is always on.
#pragma once

#include "nooverlap/rules/engine.h"

// Fails on a cycle that has a duration. Otherwise puts every precedence up for propagation.
void precedences_start(Engine *engine);
// Runs the precedences to their fixpoint. False on a failure or a stop.
bool precedences_propagate(Engine *engine);
// Queues a task, to propagate its est to its successors. Tasks are taken by rising `key`.
void precedences_wake(Direction *direction, int task, Time key);
// Forgets what was left to propagate.
void precedences_clear(Engine *engine);
