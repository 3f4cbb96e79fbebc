// nooverlap experiment: the rules, against the LP, against the other filters.
#include "cli/commands/experiment_text.h"
#include "cli/commands/subcommands.h"
#include "cli/common/batch.h"
#include "cli/common/json.h"
#include "cli/common/sheet.h"

static const char *const REPORT_SHOPS[] = {"ft06", "ft10", "ft20", "la01",
                                           "la02", "la03", "la04", "la05"};

// Takes the value, and names it after the layer.
static void set_column(json_t *row, const char *before, Layer layer, const char *after,
                       json_t *value) {
    char *key = string_format("%s%s%s", before, layer_name(layer), after);
    json_object_set_new(row, key, value);
    free(key);
}

static json_t *json_of_seconds(double seconds) {
    return json_real((double)(int64_t)(seconds * 1e6) / 1e6);
}

static void set_layer(json_t *row, Layer layer, const Outcome *outcome) {
    const Size one = outcome->one_pass, all = outcome->all_passes;
    const DestructiveBound bound = outcome->bound;
    set_column(row, "", layer, "_db", json_integer(one.db));
    set_column(row, "", layer, "_dr", json_integer(one.dr));
    set_column(row, "", layer, "_holes", json_integer(one.db - one.dr));
    set_column(row, "", layer, "_undecided", json_integer(one.undecided));
    set_column(row, "", layer, "_seconds", json_of_seconds(outcome->seconds));
    if (layer != LAYER_RULES) {
        set_column(row, "", layer, "_all_db", json_integer(all.db));
        set_column(row, "", layer, "_all_dr", json_integer(all.dr));
        set_column(row, "", layer, "_all_undecided", json_integer(all.undecided));
    }
    set_column(row, "bound_", layer, "",
               bound.status == BOUND_NONE ? json_null() : json_integer(bound.value));
    set_column(row, "bound_", layer, "_proved", json_boolean(bound.status != BOUND_AT_LEAST));
    set_column(row, "bound_", layer, "_seconds", json_of_seconds(outcome->bound_seconds));
}

// The one list of the columns, for JSON and CSV alike.
static json_t *json_of_result(const ExperimentRow *result) {
    const Experiment *experiment = &result->experiment;
    json_t *row = json_pack("{ss sI}", "instance", result->workspace->instance->name, "horizon",
                            (json_int_t)experiment->horizon.value);
    for (Layer layer = 0; layer < LAYER_COUNT; layer++)
        set_layer(row, layer, &experiment->layers[layer]);
    json_object_set_new(row, "lp_removed", json_of_value(experiment_removed(experiment)));
    json_object_set_new(row, "lp_share", json_of_value(experiment_share(experiment)));
    json_object_set_new(row, "horizon_caveat",
                        json_string(horizon_caveat(experiment->horizon.basis)));
    for (Layer layer = LAYER_COUNT; layer < LAYER_KINDS; layer++)
        if (experiment->layers[layer].is_known)
            set_layer(row, layer, &experiment->layers[layer]);
    for (Layer layer = LAYER_LP; layer < LAYER_GLOBAL; layer++)
        set_column(row, "", layer, "_share_of_global",
                   json_of_value(experiment_share_of_truth(experiment, layer)));
    return row;
}

static void print_as_json(const ExperimentRows *results) {
    json_t *rows = json_array();
    VEC_EACH (const ExperimentRow, result, *results) {
        json_t *row = json_of_result(result);
        json_set_horizon(row, result->experiment.horizon);
        json_array_append_new(rows, row);
    }
    print_json(json_pack("{so}", "instances", rows));
}

static void add_value(Sheet *sheet, const json_t *value) {
    if (json_is_integer(value))
        sheet_cell(sheet, "%" JSON_INTEGER_FORMAT, json_integer_value(value));
    else if (json_is_real(value))
        sheet_cell(sheet, "%.6f", json_real_value(value));
    else if (json_is_boolean(value))
        sheet_cell(sheet, json_is_true(value) ? "true" : "false");
    else
        sheet_cell(sheet, "%s", json_is_string(value) ? json_string_value(value) : "");
}

static void print_as_csv(const ExperimentRows *results) {
    Sheet sheet = {0};
    VEC_EACH (const ExperimentRow, result, *results) {
        json_t *row = json_of_result(result);
        if (!sheet.count) {
            sheet_row(&sheet, NULL);
            for (void *at = json_object_iter(row); at; at = json_object_iter_next(row, at))
                sheet_cell(&sheet, "%s", json_object_iter_key(at));
        }
        sheet_row(&sheet, NULL);
        for (void *at = json_object_iter(row); at; at = json_object_iter_next(row, at))
            add_value(&sheet, json_object_iter_value(at));
        json_decref(row);
    }
    Text out = {0};
    sheet_csv(&sheet, &out);
    print_data(&out);
}

static void print_results(const Invocation *invocation, const ExperimentRows *results) {
    Text out = {0};
    if (option_given(invocation, OPTION_JSON)) {
        print_as_json(results);
    } else if (option_given(invocation, OPTION_CSV)) {
        print_as_csv(results);
    } else {
        spell_experiments(results, &out);
        print_text(invocation, &out);
    }
}

// All of them before any work, so that a slip in the last name costs no time.
static ExitStatus open_instances(Invocation *invocation, ExperimentRows *results) {
    const int given = invocation->operand_count;
    for (int k = 0; k < (given ? given : COUNT_OF(REPORT_SHOPS)); k++) {
        Error error = {0};
        Workspace *workspace = invocation_open(
            invocation, given ? invocation->operands[k] : REPORT_SHOPS[k], NULL, &error);
        if (!workspace)
            return report_unopened(invocation, &error);
        report_notes(workspace);
        VEC_PUSH(*results, (ExperimentRow){.workspace = workspace});
    }
    return EXIT_ANSWER;
}

static void show_stage(void *stage, const Analysis *so_far) {
    if (progress_is_due())
        progress_show("%s, horizon %" PRItime ", pass %d: %d%%", text_string(stage),
                      so_far->horizon.value, so_far->passes.count, analysis_percent(so_far));
}

// The filters of the whole instance take most of the time, so --filter leaves out all but itself.
static void run_instance(const Invocation *invocation, ExperimentRows *results, int k,
                         AnalysisOptions options) {
    ExperimentRow *result = &results->items[k];
    const State *state = workspace_state(result->workspace);
    Text stage = {0};
    options.publish = options.publish ? show_stage : NULL;
    options.context = &stage;
    // A time limit is shared out evenly, and what one part does not use goes to the rest.
    const Stop share = stop_share(options.stop, 1.0 / (results->count - k));
    result->experiment.horizon = horizon_resolve(state, NULL, &share);
    for (Layer layer = 0; layer < LAYER_KINDS; layer++) {
        if (layer >= LAYER_COUNT && option_given(invocation, OPTION_FILTER) &&
            layer_filter(layer) != state->filter)
            continue;
        text_addf(&stage, "%s (%d of %d): %s", state->instance->name, k + 1, results->count,
                  layer_name(layer));
        const Stop part = stop_share(&share, 1.0 / (LAYER_KINDS - layer));
        options.stop = &part;
        experiment_add(&result->experiment, layer, state, &options);
        text_clear(&stage);
    }
    text_free(&stage);
}

ExitStatus run_experiment(Invocation *invocation) {
    warn_if_given(invocation, OPTION_PASSES, "the experiment runs one pass, and then all");
    ExperimentRows results = {0};
    ExitStatus status = open_instances(invocation, &results);
    const AnalysisOptions options = batch_options(invocation);
    for (int k = 0; k < results.count && status == EXIT_ANSWER; k++) {
        ExperimentRow *result = &results.items[k];
        run_instance(invocation, &results, k, options);
        status = batch_trouble(result->experiment.troubled);
        shared_release(result->experiment.troubled);
    }
    if (status == EXIT_ANSWER)
        print_results(invocation, &results);
    VEC_EACH (ExperimentRow, result, results)
        workspace_free(result->workspace);
    VEC_FREE(results);
    cache_free(options.cache);
    return status;
}
