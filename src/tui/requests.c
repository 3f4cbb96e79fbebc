// Commands that reach beyond the workspace: files, themes, panels, and leaving.
#include "tui/requests.h"
#include "nooverlap/explore/spelling.h"
#include "nooverlap/io/file.h"
#include "nooverlap/io/reader.h"
#include "nooverlap/view/export.h"
#include "tui/events.h"
#include "tui/unsaved.h"

// The forced form of a request, which skips the confirmation: "save! FILE".
static char *forced_command(const char *verb, const Request *request) {
    Text command = {0};
    const char *const words[] = {request->argument, request->pane, request->slide ? "slide" : NULL};
    text_addf(&command, "%s!", verb);
    for (int k = 0; k < COUNT_OF(words); k++) {
        if (!words[k])
            continue;
        text_add(&command, " ");
        spell_word(words[k], &command);
    }
    return text_take(&command);
}

// Each gives true when it has asked. The request then fails without a message, so that what
// follows it on the line does not run.
static bool asks_before_leaving(Explorer *explorer, const char *verb, const Request *request) {
    const bool edited = unsaved_any(explorer);
    if (request->forced || !(explorer->exporting || edited))
        return false;
    if (explorer->exporting) // as a message, so that the export's outcome takes its place
        explorer_say(explorer, TONE_PLAIN, "An export is still under way.");
    explorer_confirm(explorer, forced_command(verb, request), "%s%s anyway?",
                     edited ? "You changed the instance, and have not saved it. " : "",
                     request->kind == REQUEST_QUIT ? "Quit" : "Open another");
    return true;
}

static bool asks_to_overwrite(Explorer *explorer, const char *verb, const Request *request) {
    if (request->forced || !file_exists(request->argument))
        return false;
    explorer_confirm(explorer, forced_command(verb, request), "%s exists. Overwrite it?",
                     request->argument);
    return true;
}

static Instance *read_chosen(const Explorer *explorer, const char *where, Error *error) {
    StringList choices = {0};
    Instance *instance = instance_open(where, &(ReadOptions){.choices = &choices}, error);
    if (choices.count) {
        Catalogue catalogue = catalogue_of_names(&choices);
        char *name = picker_run(&catalogue, 0, where, explorer->ascii);
        *error = (Error){0};
        instance = name ? instance_open(where, &(ReadOptions){.name = name}, error) : NULL;
        free(name);
        catalogue_free(&catalogue);
    }
    string_list_free(&choices);
    return instance;
}

static bool open_instance(Explorer *explorer, const char *where, Error *error) {
    if (string_equal(where, "-"))
        return error_at(error, 0, "standard input can be opened only from the command line");
    Instance *instance = read_chosen(explorer, where, error);
    if (!instance)
        return false;
    Workspace *workspace = workspace_new(instance);
    workspace->host = (Host){explorer_serve, explorer};
    explorer_show_panel(explorer, PANEL_NONE);
    if (!config_start(explorer->config, workspace, error)) {
        workspace_free(workspace);
        return false;
    }
    workspace_free(explorer->next);
    explorer->next = workspace;
    return true;
}

// Only the file that this work was last saved to is written without asking.
static bool save(Explorer *explorer, Request request, Error *error) {
    if (!request.argument)
        request.argument = unsaved_destination(explorer);
    if (!request.argument)
        return error_at(error, 0, "this work has no file yet; expected: save FILE");
    const char *last = unsaved_last_path(explorer);
    request.forced |= last && string_equal(last, request.argument);
    if (asks_to_overwrite(explorer, "save", &request) ||
        !workspace_save(explorer->workspace, request.argument, error))
        return false;
    char *path = string_copy(request.argument);
    free(explorer->path);
    explorer->path = path;
    explorer->path_example = workspace_state(explorer->workspace)->example;
    explorer->unsaved.restored = false;
    unsaved_keep_up(explorer);
    explorer_say(explorer, TONE_GOOD, "Saved %s.", path);
    return true;
}

typedef struct {
    State state;
    Lane lane; // its name is the state's, and its tasks are `rows`
    int *rows;
    Cursor cursor;
    int64_t step;
    Supposition supposed;
    Panel panel;
    int sweep_event;
    bool at_test, slide, forced;
    SearchView search;
    char *yaml, *path, *pane, *input;
} ExportJob;

typedef struct {
    bool done;
    Error error; // when done, its file is the one written, and its cause any warning
} ExportResult;

static void clear_export_job(void *value) {
    ExportJob *job = value;
    state_free(&job->state);
    search_view_free(&job->search);
    free(job->rows);
    free(job->yaml);
    free(job->path);
    free(job->pane);
    free(job->input);
}

static void run_export(const void *data, JobContext *context) {
    const ExportJob *job = data;
    const ExportRequest request = {.state = &job->state,
                                   .lane = job->lane,
                                   .cursor = job->cursor,
                                   .step = job->step,
                                   .supposed = job->supposed,
                                   .panel = job->panel,
                                   .sweep_event = job->sweep_event,
                                   .at_test = job->at_test,
                                   .pane = job->pane,
                                   .slide = job->slide,
                                   .input = job->input,
                                   .keeps_files = !job->forced,
                                   .search = job->search.on ? &job->search : NULL,
                                   .yaml = job->yaml,
                                   .stop = context->stop};
    ExportResult *result = shared_new(sizeof *result, NULL);
    result->done = export_file(&request, job->path, &result->error) == EXPORT_DONE;
    if (result->done)
        error_set_file(&result->error, job->path);
    worker_post(context, result);
}

static bool start_export(Explorer *explorer, const Request *request, Error *error) {
    if (explorer->exporting)
        return error_at(error, 0, "an export is still under way");
    Workspace *workspace = explorer->workspace;
    workspace_settle_search(workspace); // the same line of commands may have changed the state
    if (workspace->moves.count || workspace->search.moves.count)
        return error_at(error, 0, "the %s is not on screen yet; export once it is",
                        workspace->moves.count ? "step" : "node");
    Text yaml = {0};
    workspace_write(workspace, &yaml);
    ExportJob *job = shared_new(sizeof *job, clear_export_job);
    *job = (ExportJob){
        .state = state_copy(workspace_shown(workspace)),
        .search = search_view_copy(&workspace->search),
        .lane = workspace_lane(workspace, workspace->cursor.lane),
        .cursor = workspace->cursor,
        .step = workspace->step,
        .supposed = workspace->supposed,
        .yaml = text_take(&yaml),
        .panel = explorer->panel,
        .sweep_event = workspace->sweep_event,
        .at_test = workspace->at_test,
        .path = string_copy(request->argument),
        .pane = string_copy(request->pane),
        .slide = request->slide,
        .forced = request->forced,
        .input = workspace->instance->bundled ? NULL : string_copy(workspace->instance->source)};
    job->lane.tasks = job->rows = CLONE(job->lane.tasks, job->lane.count);
    worker_submit(explorer->exporter, run_export, job);
    explorer->exporting = true;
    return true;
}

void explorer_take_export(Explorer *explorer) {
    const ExportResult *result = worker_take(explorer->exporter, &explorer->exporting);
    if (result && result->done && *result->error.cause)
        explorer_say(explorer, TONE_BAD, "Exported %s, but %s.", result->error.file,
                     result->error.cause);
    else if (result && result->done)
        explorer_say(explorer, TONE_GOOD, "Exported %s.", result->error.file);
    else if (result)
        explorer_complain(explorer, &result->error);
    shared_release(result);
}

bool explorer_serve(void *context, Workspace *workspace, const Request *request, Error *error) {
    (void)workspace; // the explorer's own, or one that it is opening
    Explorer *explorer = context;
    switch (request->kind) {
    case REQUEST_OPEN:
        if (asks_before_leaving(explorer, "open", request))
            return false;
        explorer->picking = !request->argument;
        return explorer->picking || open_instance(explorer, request->argument, error);
    case REQUEST_SAVE:
        return save(explorer, *request, error);
    case REQUEST_EXPORT:
        return !asks_to_overwrite(explorer, "export", request) &&
               start_export(explorer, request, error);
    case REQUEST_THEME:
        return terminal_set_theme(request->argument, error);
    case REQUEST_PANEL:
        explorer_show_panel(explorer,
                            (Panel)parse_choice(request->argument, PANEL_NAMES, "a panel", error));
        return true;
    case REQUEST_QUIT:
        break;
    }
    explorer->quitting = !asks_before_leaving(explorer, "quit", request);
    return explorer->quitting;
}
