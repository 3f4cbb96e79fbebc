// Supports by dynamic programming over the subsets of the tasks.
#pragma once

#include "search/supports/machine.h"

enum { SUBSETS_MOST_TASKS = 20 };

// Adds to used[i] every start of task i that a schedule uses, and perhaps times outside its
// domain. False when the budget ended it early; what it added still holds.
bool subsets_collect(Machine *machine, Domain *used);
