// A minimal set of tasks and decisions on which the pipeline still fails.
#pragma once

#include "nooverlap/explore/analysis.h"

// Owns its lists.
typedef struct {
    IntList tasks;
    VEC(Decision) decisions;
    bool minimal;        // false when a stop or a limit left open whether one of them can go
    bool without_filter; // a filter is on, but the failure came first, so it was not asked
} Conflict;

// `analysis` has failed.
Conflict conflict_find(const Analysis *analysis, const Stop *stop);
void conflict_free(Conflict *conflict);
