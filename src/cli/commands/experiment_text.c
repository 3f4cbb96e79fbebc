#include "cli/commands/experiment_text.h"

#include <math.h>

#include "cli/common/batch.h"
#include "cli/common/sheet.h"
#include "nooverlap/explore/spelling.h"

enum { BAR_WIDTH = 12 };

static const char *name_of(const ExperimentRow *result) {
    return result->workspace->instance->name;
}

// Whatever is not nothing shows, and whatever is not everything leaves a gap.
static void add_bar(Sheet *sheet, double share) {
    if (isnan(share)) {
        sheet_cell(sheet, "-");
        sheet_cell(sheet, "%s", "");
        return;
    }
    const int full = int_clamp((int)lround(share * BAR_WIDTH), share > 0, BAR_WIDTH - (share < 1));
    Text bar = {0};
    for (int k = 0; k < BAR_WIDTH; k++)
        text_add(&bar, k < full ? "█" : "·");
    sheet_cell(sheet, "%.*f%%", share > 0 && share < 0.001 ? 2 : 1, 100 * share);
    sheet_take(sheet, &bar);
}

static void add_bound(Sheet *sheet, DestructiveBound bound) {
    if (bound.status == BOUND_NONE)
        sheet_cell(sheet, "none");
    else
        sheet_cell(sheet, "%s%" PRItime, bound.status == BOUND_PROVED ? "" : ">=", bound.value);
}

static void add_sizes(Sheet *sheet, Size size) {
    sheet_size(sheet, size.db, size.undecided);
    sheet_size(sheet, size.dr, size.undecided);
}

static void add_seconds(Sheet *sheet, double seconds) {
    Text cell = {0};
    spell_seconds(seconds, &cell);
    sheet_take(sheet, &cell);
}

static void add_layer(Sheet *sheet, const ExperimentRow *result, Layer layer) {
    const Outcome *outcome = &result->experiment.layers[layer];
    sheet_row(sheet, layer ? "|" : NULL);
    if (!layer) {
        sheet_cell(sheet, "%s", name_of(result));
        sheet_cell(sheet, "%" PRItime, result->experiment.horizon.value);
    }
    sheet_cell(sheet, "%s", layer_name(layer));
    add_sizes(sheet, outcome->one_pass);
    sheet_cell(sheet, "%" PRId64, outcome->one_pass.db - outcome->one_pass.dr);
    add_sizes(sheet, outcome->all_passes);
    add_bound(sheet, outcome->bound);
    add_seconds(sheet, outcome->seconds);
}

static void spell_layers(const ExperimentRows *results, Text *out) {
    Sheet sheet = {0};
    sheet_row(&sheet, "instance|horizon|after|db|dr|holes|db all|dr all|bound|time");
    VEC_EACH (const ExperimentRow, result, *results)
        for (Layer layer = 0; layer < LAYER_KINDS; layer++)
            if (result->experiment.layers[layer].is_known)
                add_layer(&sheet, result, layer);
    sheet_align(&sheet, 1U << 0 | 1U << 2, out);
}

static void spell_shares(const ExperimentRows *results, Text *out) {
    Sheet sheet = {0};
    sheet_row(&sheet, "LP removes||of rules' dr||of exact's||of global's");
    VEC_EACH (const ExperimentRow, result, *results) {
        sheet_row(&sheet, NULL);
        sheet_cell(&sheet, "%s", name_of(result));
        add_bar(&sheet, experiment_removed(&result->experiment));
        add_bar(&sheet, experiment_share(&result->experiment));
        add_bar(&sheet, experiment_share_of_truth(&result->experiment, LAYER_LP));
    }
    sheet_align(&sheet, 1U << 0 | 1U << 2 | 1U << 4 | 1U << 6, out);
}

static void spell_setting(const ExperimentRow *result, Text *out) {
    const State *state = workspace_state(result->workspace);
    const Cuts cuts = state_cuts(state);
    text_add(out, "rules ");
    spell_rules(state->rules, out);
    text_add(out, "; the LP has ");
    spell_cuts_in_words(&cuts, out);
}

// What sets an instance apart: a horizon that is not proved, or a `start:` of its own.
static void spell_notes(const ExperimentRow *result, const Text *usual, Text *out) {
    Text setting = {0};
    spell_setting(result, &setting);
    const ResolvedHorizon horizon = result->experiment.horizon;
    if (*horizon_caveat(horizon.basis) || !string_equal(setting.bytes, usual->bytes)) {
        spell_heading(result->workspace->instance, horizon, out);
        text_addf(out, ": %s\n", text_string(&setting));
    }
    text_free(&setting);
}

static bool is_settled(const ExperimentRows *results) {
    bool settled = true;
    VEC_EACH (const ExperimentRow, result, *results) {
        for (Layer layer = 0; layer < LAYER_KINDS; layer++) {
            const Outcome *outcome = &result->experiment.layers[layer];
            settled &= !outcome->one_pass.undecided && !outcome->all_passes.undecided &&
                       outcome->bound.status != BOUND_AT_LEAST;
        }
    }
    return settled;
}

void spell_experiments(const ExperimentRows *results, Text *out) {
    Text usual = {0};
    spell_setting(&results->items[0], &usual);
    text_addf(out, "%s\n", text_string(&usual));
    VEC_EACH (const ExperimentRow, result, *results)
        spell_notes(result, &usual, out);
    text_free(&usual);
    text_add(out, "\n");
    spell_layers(results, out);
    text_add(out, "\n");
    spell_shares(results, out);
    text_add(out,
             "\ndr counts the starts left, and db the same with the holes filled in.\n"
             "They and the time are of one pass; \"all\" and the bound are of all passes.\n"
             "exact removes all that each machine alone can tell, and global every start that is\n"
             "in no schedule of the whole shop.\n");
    if (!is_settled(results))
        text_add(out, "<= and >= mark figures that a limit left undecided.\n");
}
