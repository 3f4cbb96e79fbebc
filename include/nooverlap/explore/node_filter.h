// A state's filter, run at the nodes of a search.
#pragma once

#include "nooverlap/explore/analysis.h"

// Owns its state and its cache.
typedef struct {
    State state;
    AnalysisOptions options;
    int64_t calls, narrowed, refuted; // nodes given, those where a bound moved, those that failed
    const Analysis *troubled;         // the first in which the LP could not run, or NULL; shared
} NodeFilter;

// Cut files are left out: one that is not valid would turn a proof of optimality into a guess.
NodeFilter node_filter_new(const State *state, const Stop *stop);
void node_filter_free(NodeFilter *filter);
// Narrows the node's domains. False when no schedule is left.
bool node_filter_run(NodeFilter *filter, Problem *node);
