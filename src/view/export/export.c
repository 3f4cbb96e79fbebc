#include "nooverlap/view/export.h"

#include <string.h>
#include <strings.h>

#include "nooverlap/explore/marks.h"
#include "nooverlap/explore/panels.h"
#include "nooverlap/explore/spelling.h"
#include "nooverlap/explore/steps.h"
#include "nooverlap/io/file.h"
#include "nooverlap/io/writer.h"
#include "nooverlap/lp/write.h"
#include "nooverlap/view/screen.h"
#include "view/export/figure.h"

enum { MOST_DECISIONS = 12 };

static void spell_horizon(ResolvedHorizon horizon, Text *out) {
    text_addf(out, "horizon %" PRItime, horizon.value);
    if (*horizon_caveat(horizon.basis))
        text_addf(out, " (%s)", horizon_caveat(horizon.basis));
}

// All that the figures depend on. The caller frees it.
static char *settings_of(const Analysis *analysis) {
    const State *state = &analysis->state;
    const Cuts cuts = state_cuts(state);
    Text out = {0};
    spell_horizon(analysis->horizon, &out);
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

static const Analysis *analyse_for(const ExportRequest *request, unsigned wants) {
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

// Amid the deductions there is no M1 yet, and a probe has its own.
static const M1Solution *solution_shown(const ExportRequest *request, const Analysis *analysis,
                                        const Scene *scene) {
    if (request->step != NOT_STEPPING && request->step < steps_last(analysis))
        return step_is_on_lane(analysis, request->step, request->cursor.lane) ? scene->solution
                                                                              : NULL;
    return request->integer ? analysis->integer : analysis->relaxed;
}

static ExportStatus add_figure(const ExportRequest *request, const Medium *medium, Text *out,
                               Error *error) {
    Theme theme;
    if (!theme_load("light", &theme, error))
        return EXPORT_REFUSED;
    const Instance *instance = request->state->instance;
    const Cursor cursor = request->cursor;
    const Analysis *analysis = analyse_for(request, WANT_ALL | WANT_WHOLE);
    const Question question = {.analysis = analysis,
                               .resource = cursor.lane,
                               .task = cursor.task,
                               .t = cursor.t,
                               .stop = request->stop,
                               .at_test = request->at_test};
    const bool stepping = request->step != NOT_STEPPING, whole = instance->job_count && !stepping;
    Explanation cell = explain_panel(&question, PANEL_NONE, request->step);
    Explanation shop = whole ? explain_machines(&question) : (Explanation){0};
    Marks marks = stepping
                      ? frame_marks(analysis, (StepFrame){request->step, request->at_test}, NULL)
                      : (Marks){0};
    char *settings = settings_of(analysis);
    const FigureSubject subject = {.analysis = analysis,
                                   .lane = request->lane,
                                   .cursor = cursor,
                                   .settings = settings,
                                   .stepping = stepping,
                                   .marks = stepping ? &marks : &analysis->marks,
                                   .cell = &cell,
                                   .solution = solution_shown(request, analysis, &cell.scene),
                                   .shop = whole ? &shop : NULL,
                                   .theme = &theme};
    figure_write(&subject, medium, out);
    free(settings);
    marks_free(&marks);
    explanation_free(&shop);
    explanation_free(&cell);
    shared_release(analysis);
    return EXPORT_DONE;
}

// A comment that says what the model is of.
static void add_origin(const Analysis *analysis, const char *mark, Text *out) {
    const Instance *instance = analysis->state.instance;
    char *settings = settings_of(analysis);
    char *line = string_format("%s %s, %s: %s", mark, instance->name,
                               analysis->resource < instance->resources.count
                                   ? resource_name(analysis, analysis->resource)
                                   : "no resource",
                               settings);
    text_add_printable(out, line);
    text_add(out, "\n");
    free(line);
    free(settings);
}

static ExportStatus add_m1(const ExportRequest *request, M1FileFormat format, Text *out,
                           Error *error) {
    const Analysis *analysis = analyse_for(request, 0);
    Unary unary = analysis_unary(analysis, request->cursor.lane);
    const char **names = NEW(const char *, unary.n);
    for (int i = 0; i < unary.n; i++)
        names[i] = task_name(analysis, unary.task[i]);
    M1 m1 = state_m1(request->state, &unary, request->stop);
    m1.integer = request->integer;
    add_origin(analysis, format == M1_AS_LP ? "\\" : "*", out);
    M1WriteStatus status = M1_WRITE_REFUSED;
    if (analysis->rounds.items[0]->outcome == ANSWER_UNDECIDED)
        error_at(error, 0, "stopped before the rules' fixpoint");
    else
        status = m1_write_checked(&m1, format, names, out, error);
    free(names);
    unary_free(&unary);
    shared_release(analysis);
    if (status == M1_WRITTEN)
        return EXPORT_DONE;
    return status == M1_WRITE_FAILED ? EXPORT_UNWRITABLE : EXPORT_REFUSED;
}

static ExportStatus add_minizinc(const ExportRequest *request, Text *out, Error *warning) {
    const ResolvedHorizon horizon = horizon_resolve(request->state, NULL, request->stop);
    Problem problem = state_problem(request->state, horizon.value);
    write_minizinc(request->state->instance, &problem, out);
    text_add(out, "\n% The starts are those within the ");
    spell_horizon(horizon, out);
    text_add(out, ".\n");
    if (!minizinc_fits_32_bits(&problem)) {
        error_at(
            warning, 0,
            "its times do not fit in 32 bits, so solvers such as Gecode and Chuffed cannot run it");
        text_addf(out, "%% Warning: %s.\n", warning->cause);
    }
    problem_free(&problem);
    return EXPORT_DONE;
}

static ExportStatus add_content(const ExportRequest *request, const char *path, Text *out,
                                Error *error) {
    const char *dot = strrchr(path, '.'), *extension = dot ? dot : "";
    if (!strcasecmp(extension, ".svg"))
        return add_figure(request, &MEDIUM_SVG, out, error);
    if (!strcasecmp(extension, ".tex"))
        return add_figure(request, &MEDIUM_TIKZ, out, error);
    if (!strcasecmp(extension, ".lp"))
        return add_m1(request, M1_AS_LP, out, error);
    if (!strcasecmp(extension, ".mps"))
        return add_m1(request, M1_AS_MPS, out, error);
    if (!strcasecmp(extension, ".mzn"))
        return add_minizinc(request, out, error);
    if (!strcasecmp(extension, ".yaml") || !strcasecmp(extension, ".yml")) {
        text_add(out, request->yaml);
        return EXPORT_DONE;
    }
    error_at(error, 0,
             "cannot tell the format of '%s': expected a name that ends in .svg, .tex, "
             ".lp, .mps, .mzn or .yaml",
             path);
    return EXPORT_REFUSED;
}

// After a time limit the file is written, with undecided starts. After a cancel it is not.
static bool is_cancelled(const Stop *stop) {
    return stop && (atomic_load(&stop->cancelled) || is_cancelled(stop->parent));
}

ExportStatus export_file(const ExportRequest *request, const char *path, Error *error) {
    Text content = {0};
    *error = (Error){0};
    ExportStatus status = add_content(request, path, &content, error);
    if (is_cancelled(request->stop)) {
        error_at(error, 0, "the export was cancelled");
        status = EXPORT_REFUSED;
    } else if (status == EXPORT_DONE && !file_write(path, &content, error)) {
        status = EXPORT_UNWRITABLE;
    }
    text_free(&content);
    return status;
}

ExportStatus export_workspace(Workspace *workspace, const char *path, bool integer,
                              const Stop *stop, Error *error) {
    Cache *cache = cache_new(); // so that the figure reuses what settling the moves worked out
    if (workspace->moves.count)
        shared_release(workspace_analyse(
            workspace, (AnalysisOptions){.wants = WANT_ALL, .cache = cache, .stop = stop}));
    Text yaml = {0};
    workspace_write(workspace, &yaml);
    const ExportRequest request = {.state = workspace_state(workspace),
                                   .lane = workspace_lane(workspace, workspace->cursor.lane),
                                   .cursor = workspace->cursor,
                                   .step = workspace->step,
                                   .at_test = workspace->at_test,
                                   .supposed = workspace->supposed,
                                   .yaml = text_string(&yaml),
                                   .integer = integer,
                                   .cache = cache,
                                   .stop = stop};
    const ExportStatus status = export_file(&request, path, error);
    text_free(&yaml);
    cache_free(cache);
    return status;
}
