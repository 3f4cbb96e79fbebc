// The destructive bound: the least horizon at which the pipeline, with all passes, does not fail.
#pragma once

#include "nooverlap/explore/analysis.h"

typedef enum {
    BOUND_PROVED,
    BOUND_AT_LEAST, // starts were left undecided, so the pipeline may fail at `value` too
    BOUND_NONE,     // it fails at every horizon
} BoundStatus;

typedef struct {
    BoundStatus status;
    Time value;   // it fails at every horizon below this
    Time at_most; // it does not fail here; TIME_INFINITY when no such horizon is known
} DestructiveBound;

// Ignores the state's horizon and passes, and the wants of `options`. Keeps in *troubled, if that
// is NULL, an analysis in which the LP was refused or broke; the caller releases it.
DestructiveBound bound_find(const State *state, const AnalysisOptions *options,
                            const Analysis **troubled);
