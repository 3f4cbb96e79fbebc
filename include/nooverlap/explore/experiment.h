// The report's experiment on one instance: the rules, against the LP, against the other filters.
#pragma once

#include "nooverlap/explore/bound.h"
#include "nooverlap/explore/table.h"

typedef enum {
    LAYER_RULES,
    LAYER_LP,
    LAYER_EXACT,
    LAYER_COUNT, // those above look at one resource at a time
    LAYER_SHAVE = LAYER_COUNT,
    LAYER_SINGLETON,
    LAYER_GLOBAL,
    LAYER_KINDS
} Layer;

// What the rules do with one filter after them, or none.
typedef struct {
    Size one_pass, all_passes;
    DestructiveBound bound;
    double seconds, bound_seconds; // of the one pass with its rules, and of the bound
    bool is_known;                 // false for a layer that was not run
} Outcome;

typedef struct {
    ResolvedHorizon horizon;
    Outcome layers[LAYER_KINDS];
    const Analysis *troubled; // the first in which the LP could not run, or NULL; shared
} Experiment;

// The layers below LAYER_COUNT, with the state's cuts, rules and horizon. Of `options`, the wants
// and the cache are ignored. The caller releases `troubled`.
Experiment experiment_run(const State *state, const AnalysisOptions *options);

// Fills in one more layer likewise.
void experiment_add(Experiment *experiment, Layer layer, const State *state,
                    const AnalysisOptions *options);

Filter layer_filter(Layer layer);
// "rules", or the name of its filter.
const char *layer_name(Layer layer);
// Of the starts that the rules leave, the share that one pass of the LP removes, from 0 to 1.
// NAN when there are none, or some are undecided.
double experiment_removed(const Experiment *experiment);
// The same, of the starts that one pass of the exact filter removes.
double experiment_share(const Experiment *experiment);

// Of the starts that the rules leave and no whole schedule uses, the share that one pass of a layer
// removes. NAN when there are none, or some are undecided.
double experiment_share_of_truth(const Experiment *experiment, Layer layer);
