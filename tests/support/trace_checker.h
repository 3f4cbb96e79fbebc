// Checks a trace without the code that made it.
#pragma once

#include "nooverlap/rules/rules.h"

// Replays the trace on the domains of `problem`. Each step must cite the windows as they then are,
// follow from the cited tasks alone, and need every one of them. Returns what is wrong with the
// first step that does not, or NULL.
const char *trace_replay(Problem *problem, RuleSet rules, const Trace *trace);

// Moves the bound of one step, unless it fails.
void trace_apply(Problem *problem, const Deduction *step);
