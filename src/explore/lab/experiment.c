#include "nooverlap/explore/experiment.h"
#include "nooverlap/explore/spelling.h"

#include <math.h>

static const Filter LAYERS[LAYER_KINDS] = {FILTER_NONE,  FILTER_LP,        FILTER_EXACT,
                                           FILTER_SHAVE, FILTER_SINGLETON, FILTER_GLOBAL};

Filter layer_filter(Layer layer) {
    return LAYERS[layer];
}

const char *layer_name(Layer layer) {
    return layer == LAYER_RULES ? "rules" : filter_name(LAYERS[layer]);
}

// Whatever is timed starts with an empty cache.
static Outcome run_layer(Experiment *experiment, State state, AnalysisOptions options) {
    Outcome outcome = {.is_known = true};
    options.cache = cache_new();
    state.passes = 1;
    const Stop *whole = options.stop;
    const Stop first = stop_share(whole, 0.5);
    options.stop = &first;
    double began = clock_seconds();
    outcome.one_pass = size_left(&state, experiment->horizon, &options, &experiment->troubled);
    outcome.seconds = clock_seconds() - began;

    state.passes = PASSES_ALL;
    const Stop second = stop_share(whole, 0.5);
    options.stop = &second;
    outcome.all_passes = size_left(&state, experiment->horizon, &options, &experiment->troubled);
    cache_free(options.cache);

    options.cache = cache_new();
    options.stop = whole;
    began = clock_seconds();
    outcome.bound = bound_find(&state, &options, &experiment->troubled);
    outcome.bound_seconds = clock_seconds() - began;
    cache_free(options.cache);
    return outcome;
}

void experiment_add(Experiment *experiment, Layer layer, const State *state,
                    const AnalysisOptions *options) {
    State setting = *state; // borrows what that owns
    setting.filter = LAYERS[layer];
    experiment->layers[layer] = run_layer(experiment, setting, *options);
}

Experiment experiment_run(const State *state, const AnalysisOptions *options) {
    Experiment experiment = {.horizon = horizon_resolve(state, NULL, options->stop)};
    for (Layer layer = 0; layer < LAYER_COUNT; layer++)
        experiment_add(&experiment, layer, state, options);
    return experiment;
}

// What a layer removes, over what lies between the rules and `floor`.
static double share_down_to(const Experiment *experiment, Layer layer, Size floor) {
    const Size rules = experiment->layers[LAYER_RULES].one_pass;
    const Size left = experiment->layers[layer].one_pass;
    if (rules.dr == floor.dr || rules.undecided || left.undecided || floor.undecided)
        return NAN;
    return (double)(rules.dr - left.dr) / (double)(rules.dr - floor.dr);
}

double experiment_removed(const Experiment *experiment) {
    return share_down_to(experiment, LAYER_LP, (Size){0});
}

double experiment_share(const Experiment *experiment) {
    return share_down_to(experiment, LAYER_LP, experiment->layers[LAYER_EXACT].one_pass);
}

double experiment_share_of_truth(const Experiment *experiment, Layer layer) {
    const Outcome *truth = &experiment->layers[LAYER_GLOBAL];
    return truth->is_known && experiment->layers[layer].is_known
               ? share_down_to(experiment, layer, truth->one_pass)
               : NAN;
}
