// A first order of the tasks: no resource idles while it could run one, and the least lct goes
// first.
#pragma once

#include "nooverlap/rules/engine.h"

// Fills `order` with the tasks by their start, which may miss some lct. False when the precedences
// have a cycle, of zero durations, so that no order of tasks obeys them all.
bool dispatch(const Engine *engine, int *order);
