#include "view/export/export_figure.h"

#include <string.h>

#include "nooverlap/explore/steps.h"
#include "nooverlap/io/file.h"
#include "view/export/export_common.h"
#include "view/export/figure_panes.h"
#include "view/export/still.h"

enum { MOST_FRAMES = 500 };

// The stills of one export. Owns them, and the analysis.
typedef struct {
    const ExportRequest *request;
    const FigurePane *pane; // NULL for the whole figure
    const Analysis *analysis;
    Theme theme;
    SearchView search; // when the tree is drawn alone
    VEC(Still *) stills;
    Error refusal; // why a still was left out, or its open panel was
} Reel;

static bool is_of_search(const Reel *reel) {
    return reel->pane && reel->pane->panel == PANEL_SEARCH;
}

// The tree alone is headed by the figures of its root. It is grown here unless it is on screen.
static const Analysis *open_search(Reel *reel) {
    ExportRequest of_root = *reel->request;
    if (of_root.search)
        reel->search = search_view_copy(of_root.search);
    else
        search_view_aim(&reel->search, of_root.state, &(State){0});
    search_view_grow(&reel->search, (SearchOptions){.cache = of_root.cache, .stop = of_root.stop});
    of_root.state = &reel->search.root;
    return export_analyse(&of_root, WANT_ALL);
}

static bool reel_open(Reel *reel, const ExportRequest *request, Error *error) {
    *reel =
        (Reel){.request = request, .pane = request->slide ? figure_pane_of(request->panel) : NULL};
    if (request->pane)
        reel->pane = figure_pane_named(request->pane, error);
    if ((request->pane && !reel->pane) || !theme_load("light", &reel->theme, error))
        return false;
    const Panel panel = reel->pane ? reel->pane->panel : request->panel;
    if (request->frames && panel != PANEL_NONE && !is_of_search(reel) &&
        !(figure_pane_of(panel)->traits & FIGURE_OF_LANE))
        return error_at(error, 0, "%s has no frames: gantt, x, y, tree and search have",
                        PANEL_NAMES[panel]);
    reel->analysis =
        is_of_search(reel) ? open_search(reel) : export_analyse(request, WANT_ALL | WANT_WHOLE);
    return true;
}

static void reel_close(Reel *reel) {
    VEC_EACH (Still *, still, reel->stills)
        still_free(*still);
    search_view_free(&reel->search);
    VEC_FREE(reel->stills);
    shared_release(reel->analysis);
}

static void reel_add(Reel *reel, const ExportRequest *at) {
    // Of the steps only the end shows the analysis's own M1, which is of one resource.
    if (at->step == steps_last(reel->analysis) && at->cursor.lane != reel->analysis->resource) {
        shared_release(reel->analysis);
        reel->analysis = export_analyse(at, WANT_ALL | WANT_WHOLE);
    }
    Still *still = still_new(at, reel->analysis, reel->pane, &reel->theme);
    const FigurePane *pane = reel->pane ? reel->pane : figure_pane_of(at->panel);
    const char *refusal = figure_refusal(&still->subject, pane);
    if (refusal)
        error_at(&reel->refusal, 0, reel->pane ? "cannot draw %s: %s" : "%s is left out: %s",
                 pane->name, refusal);
    if (refusal && reel->pane)
        still_free(still);
    else
        VEC_PUSH(reel->stills, still);
}

// "name-01.svg" for frames, and for the pages of a slide "name.svg", "name-2.svg". The caller
// frees it.
static char *page_name(const char *path, bool frames, int number, int count) {
    const char *dot = strrchr(path, '.');
    if (!frames && number == 1)
        return string_copy(path);
    return string_format("%.*s-%0*d%s", (int)(dot - path), path,
                         !frames       ? 1
                         : count < 100 ? 2
                                       : 3,
                         number, dot);
}

static void warn_of(Error *warning, const char *cause) {
    if (*cause)
        error_at(warning, 0, "%s%s%s", warning->cause, *warning->cause ? "; " : "", cause);
}

// A deck that loops over the numbers would show what is left of a longer series.
static void warn_of_pages(const Reel *reel, const char *path, int count, Error *warning) {
    const bool frames = reel->request->frames;
    char *last = page_name(path, frames, count, count),
         *next = page_name(path, frames, count + 1, count);
    Error more = {0};
    if (!frames && count > 1)
        error_at(&more, 0, "it takes %d slides, and ends in %s", count, last);
    else if (count > reel->stills.count)
        error_at(&more, 0, "a text that is too long for its slide goes on in the next frame");
    warn_of(warning, more.cause);
    if (frames && file_exists(next)) {
        error_at(&more, 0, "%s is from an earlier export", next);
        warn_of(warning, more.cause);
    }
    free(last);
    free(next);
}

// Before any is written. A further page of a slide was not asked for, so `warning` tells when it
// will replace a file.
static bool check_numbered_files(const ExportRequest *request, const char *path, int count,
                                 Error *warning, Error *error) {
    bool allowed = true;
    for (int number = request->frames ? 1 : 2; allowed && number <= count; number++) {
        char *name = page_name(path, request->frames, number, count);
        if (file_is_same(request->input, name))
            allowed = error_at(error, 0, "%s is the input file; export to another", name);
        else if (request->keeps_files && file_exists(name))
            allowed =
                error_at(error, 0, "it goes on in %s, which exists; export! overwrites it", name);
        else if (!request->frames && file_exists(name) && !*warning->cause)
            error_at(warning, 0, "it has replaced %s", name);
        free(name);
    }
    return allowed;
}

static ExportStatus write_pages(const Reel *reel, const DrawingList *pages, const char *path,
                                Error *error) {
    const ExportRequest *request = reel->request;
    ExportStatus status = EXPORT_DONE;
    char *origin =
        string_format("%s: %s", request->state->instance->name, reel->stills.items[0]->settings);
    Text about = {0};
    text_add_printable(&about, origin);
    for (int k = 0; k < pages->count && status == EXPORT_DONE; k++) {
        Drawing page = pages->items[k];
        char *name = page_name(path, request->frames, k + 1, pages->count);
        Text content = {0};
        page.about = request->slide ? text_string(&about) : NULL;
        page.medium->write(&page, &content);
        status = export_write(request, name, &content, error);
        if (status == EXPORT_DONE && request->written)
            VEC_PUSH(*request->written, string_copy(name));
        text_free(&content);
        free(name);
    }
    text_free(&about);
    free(origin);
    return status;
}

static ExportStatus reel_write(const Reel *reel, const Medium *medium, const char *path,
                               Error *error) {
    const int count = reel->stills.count;
    if (!count) {
        *error = reel->refusal;
        return EXPORT_REFUSED;
    }
    FigureSubject *subjects = NEW(FigureSubject, count);
    for (int k = 0; k < count; k++)
        subjects[k] = reel->stills.items[k]->subject;
    Error left_out = {0}, replaced = {0};
    DrawingList pages = figure_draw(subjects, count, medium, &left_out);
    const ExportStatus status =
        check_numbered_files(reel->request, path, pages.count, &replaced, error)
            ? write_pages(reel, &pages, path, error)
            : EXPORT_REFUSED;
    if (status == EXPORT_DONE) {
        warn_of(error, reel->pane ? "" : reel->refusal.cause);
        warn_of(error, left_out.cause);
        warn_of_pages(reel, path, pages.count, error);
        warn_of(error, replaced.cause);
    }
    drawing_list_free(&pages);
    free(subjects);
    return status;
}

// Before any step, the tree that is meant is the first.
static ExportRequest at_first_tree(const Reel *reel) {
    const Analysis *analysis = reel->analysis;
    ExportRequest at = *reel->request;
    at.step = first_step_with_tree(analysis);
    if (at.step == NOT_STEPPING)
        return at;
    const int resource = step_at(analysis, at.step).resource;
    const IntList *tasks = &analysis->posed->resources.items[resource];
    at.lane = (Lane){resource_name(analysis, resource), tasks->items, tasks->count};
    at.cursor = (Cursor){.lane = resource, .task = tasks->items[0]};
    return at;
}

ExportStatus export_figure(const ExportRequest *request, const Medium *medium, const char *path,
                           Error *error) {
    Reel reel;
    if (!reel_open(&reel, request, error))
        return EXPORT_REFUSED;
    const bool first_tree = reel.pane && reel.pane->panel == PANEL_TREE && request->step <= 0;
    ExportRequest at = first_tree ? at_first_tree(&reel) : *request;
    if (is_of_search(&reel))
        at.search = &reel.search;
    reel_add(&reel, &at);
    const ExportStatus status = reel_write(&reel, medium, path, error);
    reel_close(&reel);
    return status;
}

// False when the move changes nothing.
static bool move(Workspace *workspace, const Analysis *analysis, StepMove how) {
    const Workspace before = *workspace;
    VEC_PUSH(workspace->moves, how);
    steps_settle(workspace, analysis);
    return workspace->step != before.step || workspace->at_test != before.at_test ||
           workspace->sweep_event != before.sweep_event;
}

static bool add_search_frames(Reel *reel, Error *error) {
    const int count = search_view_shown(&reel->search).count;
    if (count > MOST_FRAMES)
        return error_at(error, 0, "there are more than %d nodes: --do 'grow N' shows the first N",
                        MOST_FRAMES);
    ExportRequest at = *reel->request;
    at.search = &reel->search;
    for (int k = 0; k < int_max(1, count); k++) {
        search_view_move(&reel->search, (SearchMove){k ? SEARCH_GROW : SEARCH_SOW, 1});
        reel_add(reel, &at);
    }
    return true;
}

// The frames are what the keys would show, one after the other.
static bool add_frames(Reel *reel, Workspace *workspace, Error *error) {
    if (is_of_search(reel))
        return add_search_frames(reel, error);
    const bool sweep =
        reel->request->panel == PANEL_TREE || (reel->pane && reel->pane->panel == PANEL_TREE);
    move(workspace, reel->analysis, sweep ? MOVE_SWEEP_START : MOVE_START);
    if (sweep && !workspace->sweep_event)
        return error_at(error, 0, "there is no sweep to show: no rule that is on sweeps here");
    const bool hopeless = !sweep && steps_last(reel->analysis) >= MOST_FRAMES;
    for (int count = 1; count <= MOST_FRAMES && !hopeless; count++) {
        const ExportRequest at = export_request_at(workspace, *reel->request);
        reel_add(reel, &at);
        if (!move(workspace, reel->analysis, sweep ? MOVE_SWEEP_ON : MOVE_NEXT_FRAME))
            return true;
    }
    return error_at(error, 0, "there are more than %d frames%s", MOST_FRAMES,
                    sweep ? " in this sweep" : ": try fewer rules, or --filter none");
}

ExportStatus export_frames(Workspace *workspace, const ExportRequest *request, const Medium *medium,
                           const char *path, Error *error) {
    Reel reel;
    if (!reel_open(&reel, request, error))
        return EXPORT_REFUSED;
    const ExportStatus status = add_frames(&reel, workspace, error)
                                    ? reel_write(&reel, medium, path, error)
                                    : EXPORT_REFUSED;
    reel_close(&reel);
    return status;
}
