// Supposing a start: fixing it on top of what has been deduced, to see whether the rules then fail.
// It is what the singleton filter does, and it changes no state.
#pragma once

#include "nooverlap/explore/analysis.h"

// {0} supposes nothing.
typedef struct {
    bool on;
    int task;
    Time t;
} Supposition;

// The rules of a finished analysis, run again with the start fixed, from the domains on which it
// was last judged. If they fail, the steps are only the deductions that lead there. Of the wants,
// only those for M1 count. The caller releases the result.
const Analysis *analysis_supposing(const Analysis *done, Supposition supposed,
                                   AnalysisOptions options);

// analyse() and then, if there is a supposition, that.
const Analysis *analyse_supposed(const State *state, Supposition supposed, AnalysisOptions options);

static inline bool supposition_equal(Supposition a, Supposition b) {
    return a.on == b.on && a.task == b.task && a.t == b.t;
}
