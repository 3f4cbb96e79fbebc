// Witness checks for INVARIANT(). They share no code with the pricer, the master or the spread
// points. Each passes a grid that is too large to check quickly.
#pragma once

#include "lp/filter/probe.h"

// After ANSWER_YES: whether the master's mix of paths is a point with z = 0 that avoids the block.
bool verify_mix(const Master *master, ForcedSpan block);
// Whether a point with z = 0 gives task j a y of outer_y[j] on the first and the last of starts[j],
// and equal parts of the rest on the others.
bool verify_spread(const ProbeGrid *grid, ForcedSpan block, const Domain *starts,
                   const double *outer_y);

// After ANSWER_NO: whether the prices reject the block, when paths are confined to `starts`.
bool verify_weights(const Prober *prober, const Domain *starts, ForcedSpan block);
// The same for each of the `rejected` starts of task i, on all the starts of the grid.
bool verify_rejected(const Prober *prober, int i, const Domain *rejected);
