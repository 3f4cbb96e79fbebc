// Runs any bytes as a file's commands, then analyses, explains and draws what they leave, and
// checks that saving it and opening it again gives the same work.
#include <assert.h>

#include "nooverlap/explore/marks.h"
#include "nooverlap/explore/panels.h"
#include "nooverlap/explore/steps.h"
#include "nooverlap/io/reader.h"
#include "nooverlap/view/screen.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

enum { LONGEST_FOR_THE_LP = 40, MOST_NODES = 50 };

static const char INSTANCE[] = "tasks: [{name: A, lct: 7, p: 2}, {name: B, est: 1, lct: 7, p: 3},\n"
                               "  {name: C, est: -2, lct: 6, p: 1}, {name: Z, lct: 9, p: 0},\n"
                               "  {name: I, lct: 5, p: 1}]\n"
                               "resources: {M: [A, B, C, Z], N: [B, C], E: []}\n"
                               "precedences: [[C, Z, B]]\n";

static Workspace *open_text(const char *text, size_t size) {
    Error error = {0};
    Instance *instance = instance_parse(text, size, "fuzz", NULL, &error);
    assert(instance);
    Workspace *workspace = workspace_new(instance);
    const bool started = workspace_start(workspace, &error);
    assert(started);
    return workspace;
}

static void check_round_trip(const Workspace *workspace) {
    Text saved = {0}, again = {0};
    workspace_write(workspace, &saved);
    Workspace *opened = open_text(saved.bytes, saved.length);
    workspace_write(opened, &again);
    assert(string_equal(saved.bytes, again.bytes));
    workspace_free(opened);
    text_free(&saved);
    text_free(&again);
}

static void draw(Workspace *workspace, const Analysis *analysis, Panel panel, int width,
                 int height) {
    const Cursor *cursor = &workspace->cursor;
    const Question question = {
        .analysis = analysis, .resource = cursor->lane, .task = cursor->task, .t = cursor->t};
    Explanation note = explain_panel(&question, panel, workspace->step);
    Marks marks = step_marks(
        analysis, workspace->step == NOT_STEPPING ? steps_last(analysis) : workspace->step, NULL);
    const Screen screen = {.workspace = workspace,
                           .analysis = analysis,
                           .marks = &marks,
                           .panel = panel,
                           .scene = &note.scene,
                           .note = &note};
    Canvas canvas = canvas_new(width, height, width % 2);
    Viewport viewport = {0};
    const Layout layout = screen_layout(&screen, &viewport, &canvas);
    screen_draw(&canvas, &screen, &layout, &viewport);
    canvas_free(&canvas);
    marks_free(&marks);
    explanation_free(&note);
}

// A wide window is legal, but its LP would spend the run on one input.
static bool is_quick(const State *state) {
    Time horizon = 0;
    for (int i = 0; i < state->instance->tasks.count; i++) {
        const Task task = state_task(state, i);
        horizon = time_max(horizon, time_max(task.lct, -task.est));
    }
    return horizon <= LONGEST_FOR_THE_LP || state->filter == FILTER_NONE ||
           state->filter == FILTER_EXACT;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const Panel PANELS[] = {PANEL_NONE,    PANEL_WHY,      PANEL_TREE,
                                   PANEL_SUMMARY, PANEL_MACHINES, PANEL_SEARCH};
    Text bytes = {0}, commands = {0};
    text_add_bytes(&bytes, (const char *)data, size);
    text_add_printable(&commands, text_string(&bytes)); // a file's text is decoded before it runs
    Workspace *workspace = open_text(INSTANCE, sizeof INSTANCE - 1);
    Error error = {0};
    command_run(workspace, text_string(&commands), FROM_FILE, &error);
    StringList offers = command_completions(workspace, text_string(&commands));
    string_list_free(&offers);
    check_round_trip(workspace);
    if (is_quick(workspace_state(workspace))) {
        const AnalysisOptions options = {.wants = WANT_FILTER | WANT_SUPPORTS | WANT_TRACE,
                                         .threads = 1};
        const Panel panel = PANELS[size % COUNT_OF(PANELS)];
        workspace->search.on |= panel == PANEL_SEARCH;
        workspace_grow_search(workspace, (SearchOptions){.most_nodes = MOST_NODES});
        const Analysis *analysis = workspace_analyse(workspace, options);
        draw(workspace, analysis, panel, 1 + (int)(size * 7 % 120), 1 + (int)(size * 3 % 40));
        shared_release(analysis);
    }
    workspace_free(workspace);
    text_free(&bytes);
    text_free(&commands);
    return 0;
}
