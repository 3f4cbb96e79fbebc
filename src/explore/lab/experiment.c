#include "nooverlap/explore/experiment.h"

#include <math.h>

static const struct {
    const char *name;
    Filter filter;
} LAYERS[LAYER_COUNT] = {{"rules", FILTER_NONE}, {"lp", FILTER_LP}, {"exact", FILTER_EXACT}};

const char *layer_name(Layer layer) {
    return LAYERS[layer].name;
}

// Whatever is timed starts with an empty cache.
static Outcome run_layer(Experiment *experiment, State state, AnalysisOptions options) {
    Outcome outcome = {0};
    options.cache = cache_new();
    state.passes = 1;
    double began = clock_seconds();
    outcome.one_pass = size_left(&state, experiment->horizon, &options, &experiment->troubled);
    outcome.seconds = clock_seconds() - began;

    state.passes = PASSES_ALL;
    outcome.all_passes = size_left(&state, experiment->horizon, &options, &experiment->troubled);
    cache_free(options.cache);

    options.cache = cache_new();
    began = clock_seconds();
    outcome.bound = bound_find(&state, &options, &experiment->troubled);
    outcome.bound_seconds = clock_seconds() - began;
    cache_free(options.cache);
    return outcome;
}

Experiment experiment_run(const State *state, const AnalysisOptions *options) {
    Experiment experiment = {.horizon = horizon_resolve(state, NULL, options->stop)};
    for (Layer layer = 0; layer < LAYER_COUNT; layer++) {
        State setting = *state; // borrows what that owns
        setting.filter = LAYERS[layer].filter;
        experiment.layers[layer] = run_layer(&experiment, setting, *options);
    }
    return experiment;
}

// What the LP removes, over what lies between the rules and `floor`.
static double share_down_to(const Experiment *experiment, Size floor) {
    const Size rules = experiment->layers[LAYER_RULES].one_pass;
    const Size lp = experiment->layers[LAYER_LP].one_pass;
    if (rules.dr == floor.dr || rules.undecided || lp.undecided || floor.undecided)
        return NAN;
    return (double)(rules.dr - lp.dr) / (double)(rules.dr - floor.dr);
}

double experiment_removed(const Experiment *experiment) {
    return share_down_to(experiment, (Size){0});
}

double experiment_share(const Experiment *experiment) {
    return share_down_to(experiment, experiment->layers[LAYER_EXACT].one_pass);
}
