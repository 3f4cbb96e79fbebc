// Commands that move the cursor, step or undo, and those that are passed on to the host.
#include <string.h>
#include <strings.h>

#include "nooverlap/explore/verbs.h"

enum { MOST_STEPS = 100000 };

bool verb_resource(Call *call) {
    const Instance *instance = call->workspace->instance;
    const int found = find_resource(instance, call->words[0]);
    Nearest nearest = {.word = call->words[0]};
    for (int r = 0; found < 0 && r < instance->resources.count; r++)
        nearest_offer(&nearest, instance->resources.items[r].name);
    if (found < 0)
        return error_at(call->error, 0, "there is no resource '%s'; the nearest name is '%s'",
                        call->words[0], nearest.best);
    workspace_show_lane(call->workspace, found);
    return true;
}

bool verb_goto(Call *call) {
    const int task = parse_task(call->workspace->instance, call->words[0], call->error);
    if (task < 0)
        return false;
    Time t = state_task(call->state, task).est;
    if (call->count > 1 && !parse_time(call->words[1], &t, call->error))
        return false;
    workspace_go_to(call->workspace, task, t);
    return true;
}

// Queues `single` a number of times, or the move that stands at a keyword's place in `moves`.
static bool queue_moves(const Call *call, StepMove single, const char *const *keywords,
                        const StepMove *moves) {
    int64_t count = 1;
    if (call->count && (!string_to_integer(call->words[0], MOST_STEPS, &count) || count < 1)) {
        const int choice = parse_choice(call->words[0], keywords, "a number of steps", call->error);
        if (choice < 0)
            return false;
        single = moves[choice];
        count = 1;
    }
    while (count-- && call->workspace->moves.count < MOST_STEPS)
        VEC_PUSH(call->workspace->moves, single);
    return true;
}

// As queue_moves(), but a last word `test` stops at the first frame of the step that is reached.
static bool queue_steps(const Call *call, StepMove single, const char *const *keywords,
                        const StepMove *moves) {
    Call rest = *call;
    const bool to_test = call->count && strcasecmp(call->words[call->count - 1], "test") == 0;
    rest.count -= to_test;
    if (rest.count > 1)
        return error_at(call->error, 0, "only 'test' may follow '%s'", call->words[0]);
    if (!queue_moves(&rest, single, keywords, moves))
        return false;
    if (to_test)
        VEC_PUSH(call->workspace->moves, MOVE_TEST);
    return true;
}

bool verb_step(Call *call) {
    static const char *const KEYWORDS[] = {"rule", "end", "frame", "bound", NULL};
    static const StepMove MOVES[] = {MOVE_NEXT_RULE, MOVE_FIXPOINT, MOVE_NEXT_FRAME, MOVE_BOUND};
    if (call->count == 1 && strcasecmp(call->words[0], "off") == 0) {
        workspace_stop_stepping(call->workspace);
        return true;
    }
    return queue_steps(call, MOVE_FORWARD, KEYWORDS, MOVES);
}

bool verb_back(Call *call) {
    static const char *const KEYWORDS[] = {"rule", "start", "frame", NULL};
    static const StepMove MOVES[] = {MOVE_PREVIOUS_RULE, MOVE_START, MOVE_PREVIOUS_FRAME};
    return queue_steps(call, MOVE_BACK, KEYWORDS, MOVES);
}

bool verb_suppose(Call *call) {
    Workspace *workspace = call->workspace;
    Supposition supposed = {true, parse_task(workspace->instance, call->words[0], call->error), 0};
    if (supposed.task < 0 || !parse_time(call->words[1], &supposed.t, call->error))
        return false;
    workspace_stop_stepping(workspace);
    workspace_go_to(workspace, supposed.task, supposed.t);
    workspace->supposed = supposed;
    VEC_PUSH(workspace->moves, MOVE_FORWARD);
    return true;
}

bool verb_reveal(Call *call) {
    Workspace *workspace = call->workspace;
    Features revealed = 0;
    for (int k = 0; k < call->count; k++)
        if (!features_parse(call->words[k], &revealed, call->error))
            return false;
    workspace->hidden = (workspace->reveals ? workspace->hidden : FEATURES_ALL) & ~revealed;
    workspace->reveals = true;
    return true;
}

// A lesson's pages name the tasks of the opening state, and work in it is saved as edits to those.
bool verb_mark(Call *call) {
    const bool other_tasks = call->workspace->opening.instance->lesson.count &&
                             call->state->instance != call->workspace->opening.instance;
    if (other_tasks && call->origin == FROM_USER)
        return error_at(call->error, 0,
                        "the lesson builds on its own tasks, so edited ones cannot be marked");
    if (other_tasks)
        workspace_mark_opened(call->workspace);
    state_free(&call->workspace->opening);
    call->workspace->opening = state_copy(call->state);
    call->workspace->marked = true;
    return true;
}

bool verb_undo(Call *call) {
    return workspace_travel(call->workspace, -1) || error_at(call->error, 0, "nothing to undo");
}

bool verb_redo(Call *call) {
    return workspace_travel(call->workspace, 1) || error_at(call->error, 0, "nothing to redo");
}

static bool ask_host(const Call *call, Request asked) {
    const Host *host = &call->workspace->host;
    asked.argument = call->count ? call->words[0] : NULL;
    asked.forced = call->forced;
    if (host->serve)
        return host->serve(host->context, call->workspace, &asked, call->error);
    return asked.kind == REQUEST_THEME || asked.kind == REQUEST_PANEL ||
           error_at(call->error, 0, "that command does not work here");
}

static bool request(const Call *call, RequestKind kind) {
    return ask_host(call, (Request){.kind = kind});
}

bool verb_theme(Call *call) {
    for (const char *c = call->words[0]; *c && call->origin == FROM_FILE; c++)
        if (*c == '/' || *c == '.')
            return error_at(call->error, 0, "a file may name a theme, but not a theme's path");
    return request(call, REQUEST_THEME);
}

bool verb_view(Call *call) {
    const int panel = parse_choice(call->words[0], PANEL_NAMES, "a panel", call->error);
    if (panel >= 0 && panel_ends_stepping((Panel)panel))
        workspace_stop_stepping(call->workspace);
    if (panel == PANEL_NONE)
        search_view_close(&call->workspace->search);
    call->workspace->search.on |= panel == PANEL_SEARCH;
    return panel >= 0 && request(call, REQUEST_PANEL);
}

bool verb_sweep(Call *call) {
    static const char *const KEYWORDS[] = {"back", "start", "end", NULL};
    static const StepMove MOVES[] = {MOVE_SWEEP_BACK, MOVE_SWEEP_START, MOVE_SWEEP_END};
    const Host *host = &call->workspace->host;
    const Request tree = {.kind = REQUEST_PANEL, .argument = PANEL_NAMES[PANEL_TREE]};
    return queue_moves(call, MOVE_SWEEP_ON, KEYWORDS, MOVES) &&
           (!host->serve || host->serve(host->context, call->workspace, &tree, call->error));
}

bool verb_open(Call *call) {
    return request(call, REQUEST_OPEN);
}

bool verb_save(Call *call) {
    return request(call, REQUEST_SAVE);
}

bool verb_export(Call *call) {
    Request asked = {.kind = REQUEST_EXPORT};
    for (int k = 1; k < call->count; k++) {
        const char *word = call->words[k], *bare = word + strspn(word, "-"); // as in "--slide"
        if (strcasecmp(bare, "frames") == 0)
            return error_at(call->error, 0,
                            "frames are written from the shell: save FILE, and run nooverlap "
                            "export FILE --frames");
        if (strcasecmp(bare, "slide") == 0)
            asked.slide = true;
        else if (asked.pane)
            return error_at(call->error, 0, "only 'slide' may follow '%s'", asked.pane);
        else
            asked.pane = word;
    }
    return ask_host(call, asked);
}

bool verb_quit(Call *call) {
    return request(call, REQUEST_QUIT);
}
