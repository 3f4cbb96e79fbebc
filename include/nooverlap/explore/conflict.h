// A minimal set of tasks and decisions on which the pipeline still fails.
#pragma once

#include "nooverlap/explore/analysis.h"

// Owns its lists.
typedef struct {
    IntList tasks;
    VEC(Decision) decisions;
    bool minimal; // false when a stop ended the search early
} Conflict;

// `analysis` has failed.
Conflict conflict_find(const Analysis *analysis, const Stop *stop);
void conflict_free(Conflict *conflict);
