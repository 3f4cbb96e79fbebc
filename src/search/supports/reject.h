// Quick proofs that no schedule uses a start.
#pragma once

#include "search/supports/machine.h"

// Moves from open[i] to rejected[i] the starts that would overload a window of other tasks.
void overloads_reject(Machine *machine, Domain *open, Domain *rejected);

// The same for starts that no subset sum of durations can reach. The machine must have a schedule.
void sums_reject(Machine *machine, Domain *open, Domain *rejected);
