// A quick way to reject starts near an end of a long resource, in a rigid grid.
#pragma once

#include "lp/filter/probe.h"

// Whether the block has so little time on one side that the methods for an end are worth trying.
bool is_near_an_end(const ProbeGrid *grid, ForcedSpan block);

static inline ProbeSide short_side(const ProbeGrid *grid, ForcedSpan block) {
    return block.first <= grid->length - block.end ? SIDE_BEFORE : SIDE_AFTER;
}

// Borrows its grid and owns the rest. Use it on one thread only. It guards its own GLPK calls.
typedef struct {
    Prober prober; // its master has paths of one side only
    ProbeSide side;
} EnergyProber;

EnergyProber energy_prober_new(const ProbeGrid *grid);
void energy_prober_free(EnergyProber *energy);

// Starts of the block's task that are rejected even if the long side takes any work that fits in
// its length. None if the block's own start is not. The caller frees them.
Domain energy_rejected(EnergyProber *energy, ForcedSpan block);
