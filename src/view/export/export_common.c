#include "view/export/export_common.h"

#include "nooverlap/explore/explanation.h"
#include "nooverlap/explore/spelling.h"
#include "nooverlap/io/file.h"

enum { MOST_DECISIONS = 12 };

void spell_export_horizon(ResolvedHorizon horizon, Text *out) {
    text_addf(out, "horizon %" PRItime, horizon.value);
    if (*horizon_caveat(horizon.basis))
        text_addf(out, " (%s)", horizon_caveat(horizon.basis));
}

char *export_settings(const Analysis *analysis) {
    const State *state = &analysis->state;
    const Cuts cuts = state_cuts(state);
    Text out = {0};
    spell_export_horizon(analysis->horizon, &out);
    text_add(&out, "; ");
    spell_cuts_in_words(&cuts, &out);
    text_add(&out, "; rules ");
    spell_rules(state->rules, &out);
    if (analysis->decided) {
        text_addf(&out, "; supposing that %s starts at %" PRItime,
                  task_name(analysis, analysis->supposed_task), analysis->supposed_start);
    } else {
        text_addf(&out, "; filter %s; passes ", filter_name(state->filter));
        spell_passes(state->passes, &out);
    }
    for (int k = 0; k < int_min(state->decisions.count, MOST_DECISIONS); k++) {
        const Decision *decision = &state->decisions.items[k];
        if (analysis->decided && decision->kind == DECISION_FIX &&
            decision->task == analysis->supposed_task)
            continue;
        text_add(&out, "; ");
        spell_decision(state->instance, decision, &out);
    }
    if (state->decisions.count > MOST_DECISIONS)
        text_addf(&out, "; and %d more", state->decisions.count - MOST_DECISIONS);
    return text_take(&out);
}

const Analysis *export_analyse(const ExportRequest *request, unsigned wants) {
    const AnalysisOptions options = {.wants = wants,
                                     .resource = request->cursor.lane,
                                     .cache = request->cache,
                                     .stop = request->stop};
    // Only a figure shows a step, and so a supposition.
    const Analysis *done = analyse_supposed(
        request->state, wants & WANT_TRACE ? request->supposed : (Supposition){0}, options);
    const Analysis *analysis = analysis_complete(done, &options);
    shared_release(done);
    return analysis;
}

static bool is_cancelled(const Stop *stop) {
    return stop && (atomic_load(&stop->cancelled) || is_cancelled(stop->parent));
}

ExportStatus export_write(const ExportRequest *request, const char *path, const Text *content,
                          Error *error) {
    if (!is_cancelled(request->stop))
        return file_write(path, content, error) ? EXPORT_DONE : EXPORT_UNWRITABLE;
    error_at(error, 0, "the export was cancelled");
    return EXPORT_REFUSED;
}

ExportRequest export_request_at(const Workspace *workspace, ExportRequest request) {
    request.state = workspace_shown(workspace);
    request.search = workspace->search.on ? &workspace->search : NULL;
    request.lane = workspace_lane(workspace, workspace->cursor.lane);
    request.cursor = workspace->cursor;
    request.step = workspace->step;
    request.at_test = workspace->at_test;
    request.sweep_event = workspace->sweep_event;
    request.supposed = workspace->supposed;
    return request;
}
