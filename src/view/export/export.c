#include "nooverlap/view/export.h"

#include <string.h>
#include <strings.h>

#include "nooverlap/explore/steps.h"
#include "nooverlap/io/writer.h"
#include "nooverlap/lp/write.h"
#include "view/export/export_common.h"
#include "view/export/export_figure.h"

// A comment that says what the model is of.
static void add_origin(const Analysis *analysis, const char *mark, Text *out) {
    const Instance *instance = analysis->state.instance;
    char *settings = export_settings(analysis);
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
    const Analysis *analysis = export_analyse(request, 0);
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
    spell_export_horizon(horizon, out);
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

static const char *extension_of(const char *path) {
    const char *dot = strrchr(path, '.');
    return dot ? dot : "";
}

// NULL when the file is no figure.
static const Medium *medium_of(const char *path) {
    const char *extension = extension_of(path);
    return !strcasecmp(extension, ".svg")   ? &MEDIUM_SVG
           : !strcasecmp(extension, ".tex") ? &MEDIUM_TIKZ
                                            : NULL;
}

static ExportStatus add_content(const ExportRequest *request, const char *path, Text *out,
                                Error *error) {
    const char *extension = extension_of(path);
    if (request->pane || request->slide || request->frames) {
        error_at(error, 0,
                 "%s only in a figure: expected a name that ends in .svg or .tex, not '%s'",
                 request->pane    ? "a pane is drawn"
                 : request->slide ? "a slide is drawn"
                                  : "frames are drawn",
                 path);
        return EXPORT_REFUSED;
    }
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

ExportStatus export_file(const ExportRequest *request, const char *path, Error *error) {
    *error = (Error){0};
    if (medium_of(path))
        return export_figure(request, medium_of(path), path, error);
    Text content = {0};
    ExportStatus status = add_content(request, path, &content, error);
    if (status == EXPORT_DONE)
        status = export_write(request, path, &content, error);
    text_free(&content);
    return status;
}

ExportStatus export_workspace_as(Workspace *workspace, ExportRequest how, const char *path,
                                 Error *error) {
    how.cache = cache_new(); // so that the figure reuses what settling the moves worked out
    workspace->search.on |= how.pane && strcasecmp(how.pane, PANEL_NAMES[PANEL_SEARCH]) == 0;
    if (workspace->moves.count || workspace->search.on)
        shared_release(workspace_analyse(
            workspace, (AnalysisOptions){.wants = WANT_ALL, .cache = how.cache, .stop = how.stop}));
    Text yaml = {0};
    workspace_write(workspace, &yaml);
    how.yaml = text_string(&yaml);
    const ExportRequest request = export_request_at(workspace, how);
    *error = (Error){0};
    const ExportStatus status =
        how.frames && medium_of(path)
            ? export_frames(workspace, &request, medium_of(path), path, error)
            : export_file(&request, path, error);
    text_free(&yaml);
    cache_free(how.cache);
    return status;
}

ExportStatus export_workspace(Workspace *workspace, const char *path, bool integer,
                              const Stop *stop, Error *error) {
    return export_workspace_as(workspace, (ExportRequest){.integer = integer, .stop = stop}, path,
                               error);
}
