// The event loop.

#include <math.h>
#include <string.h>
#include <strings.h>

#include "nooverlap/explore/steps.h"
#include "nooverlap/view/note.h"
#include "tui/cut_jobs.h"
#include "tui/editing.h"
#include "tui/events.h"
#include "tui/frame.h"
#include "tui/requests.h"
#include "tui/search_keys.h"
#include "tui/tutor.h"
#include "tui/unsaved.h"
#include "tui/watch.h"

// A result that comes this soon is drawn with its key, and not a flicker after it.
#define SECONDS_OF_GRACE 0.004
#define SECONDS_A_FRAME 0.008
#define SECONDS_A_STEP 1.2
#define SECONDS_BETWEEN_LOOKS 0.25
#define SECONDS_TO_END_AN_EXPORT 1

enum { MOST_NOTES = 4 };

void explorer_say(Explorer *explorer, Tone tone, const char *format, ...) {
    text_clear(&explorer->message);
    explorer->tone = tone;
    va_list arguments;
    va_start(arguments, format);
    text_addv(&explorer->message, format, arguments);
    va_end(arguments);
}

void explorer_complain(Explorer *explorer, const Error *error) {
    text_clear(&explorer->message);
    explorer->tone = TONE_BAD;
    error_describe(error, &explorer->message);
}

// What follows the first `open` of a line: its end when there is none.
static const char *after_open(const char *commands) {
    for (bool opens = false; *commands && !opens;) {
        StringList words = {0};
        Error ignored = {0};
        if (!command_split(&commands, &words, &ignored))
            commands += strlen(commands);
        opens = words.count &&
                (!strcasecmp(words.items[0], "open") || !strcasecmp(words.items[0], "open!"));
        string_list_free(&words);
    }
    return commands;
}

void explorer_do(Explorer *explorer, const char *commands) {
    Error error = {0};
    const char *rest = after_open(commands);
    char *now = string_format("%.*s", (int)(rest - commands), commands);
    if (cut_jobs_hold(explorer, now, commands)) {
        free(now);
        return;
    }
    if (command_run(explorer->workspace, now, FROM_USER, &error))
        text_add(&explorer->sequel, rest);
    else if (*error.cause)
        explorer_complain(explorer, &error);
    free(now);
    if (explorer->workspace->moves.count && !panel_has(explorer->panel, PANEL_NEEDS_STEP))
        explorer_show_panel(explorer, PANEL_NONE);
}

void explorer_show_panel(Explorer *explorer, Panel panel) {
    if (panel != explorer->panel)
        explorer->viewport.scroll = explorer->viewport.selected = 0;
    explorer->panel = panel;
}

static void leave_workspace(Explorer *explorer) {
    if (!explorer->workspace)
        return;
    unsaved_leave(explorer);
    const bool exporter_ended = worker_free(explorer->exporter, SECONDS_TO_END_AN_EXPORT);
    const bool trials_ended = cut_jobs_end(explorer);
    tutor_free(&explorer->tutor);
    if (backend_stop(&explorer->backend) && exporter_ended && trials_ended)
        workspace_free(explorer->workspace);
    explorer_unwatch_cuts(explorer);
    string_list_free(&explorer->offers);
    free(explorer->path);
    explorer->path = NULL;
    explorer->workspace = NULL;
}

static void tell_how_it_was_read(Explorer *explorer, const StringList *notes) {
    const int told = int_min(notes->count, MOST_NOTES);
    if (!told)
        return;
    text_clear(&explorer->message);
    explorer->tone = TONE_PLAIN;
    for (int k = 0; k < told; k++)
        text_addf(&explorer->message, "%s%s", k ? "; " : "", notes->items[k]);
    if (told < notes->count)
        text_addf(&explorer->message, "; and %d more, which `nooverlap info` lists",
                  notes->count - told);
}

static void enter_workspace(Explorer *explorer, Workspace *workspace) {
    const bool first = !explorer->workspace;
    leave_workspace(explorer);
    const Instance *instance = workspace->instance;
    explorer->workspace = workspace;
    explorer->next = NULL;
    workspace->host = (Host){explorer_serve, explorer};
    backend_start(&explorer->backend, explorer->config->time_limit);
    explorer->exporter = worker_new(explorer->config->time_limit);
    cut_jobs_begin(explorer);
    explorer->viewport = (Viewport){0};
    explorer->layout = (Layout){0};
    explorer->handle = HANDLE_NONE;
    explorer->drag = (Drag){0};
    explorer->roomy = false;
    explorer->next_step = 0;
    tell_how_it_was_read(explorer, &instance->notes);
    unsaved_enter(explorer);
    // With flags that change the state, the lesson is not shown until its key is pressed.
    if (instance->lesson.count && workspace->current == 0 && !explorer->unsaved.restored)
        tutor_turn_to(explorer, 0);
    for (int k = workspace->asked_cuts.count - 1; k >= 0; k--)
        VEC_PUSH(explorer->offers, string_copy(workspace->asked_cuts.items[k].text));
    char *sequel = text_take(&explorer->sequel);
    if (*sequel)
        explorer_do(explorer, sequel);
    free(sequel);
    if (first)
        unsaved_offer(explorer);
    explorer_offer_cut(explorer);
}

// While a list fills in, the current state's line stays selected, until the user picks another.
static void choose_current_line(Explorer *explorer) {
    const Explanation *note = explorer->backend.note;
    Viewport *viewport = &explorer->viewport;
    const int held = viewport->selected - 1;
    if (held >= 0 && viewport->selected != explorer->followed && held < note->lines.count &&
        line_is_selectable(&note->lines.items[held]))
        return;
    viewport->selected = 0;
    for (int k = 0; k < note->lines.count; k++)
        if (note->lines.items[k].current)
            viewport->selected = k + 1;
    explorer->followed = viewport->selected;
}

static void play_on(Explorer *explorer) {
    const Backend *backend = &explorer->backend;
    if (explorer->next_step == 0 || clock_seconds() < explorer->next_step)
        return;
    explorer->next_step = clock_seconds() + SECONDS_A_STEP;
    if (explorer->panel == PANEL_SEARCH)
        explorer->next_step *= search_play_on(explorer);
    else if (backend->current && explorer->workspace->step >= steps_last(backend->analysis))
        explorer->next_step = 0;
    else if (!explorer->workspace->moves.count)
        explorer_do(explorer, "step frame");
}

// The next event may come before the next frame, and must not find the rows of another instance.
static void follow_edits(Explorer *explorer) {
    const Workspace *workspace = explorer->workspace;
    Layout *layout = &explorer->layout;
    layout->lane = workspace_lane(workspace, workspace->cursor.lane);
    layout->rows = int_min(layout->rows, layout->lane.count);
    layout->top = int_min(layout->top, layout->lane.count - layout->rows);
    explorer->tutor.shown &= workspace->instance->lesson.count > 0;
    editing_keep_up(explorer);
}

static void keep_up(Explorer *explorer) {
    Backend *backend = &explorer->backend;
    cut_jobs_keep_up(explorer);
    follow_edits(explorer);
    unsaved_keep_up(explorer);
    search_keep_up(explorer);
    backend->weighs_cuts = explorer->layout.side.height;
    if (backend_sync(backend, explorer->workspace, explorer_explained_panel(explorer)))
        choose_current_line(explorer);
    backend->analysing |= explorer->cut_jobs.trying; // a trial is the start of the next analysis
    // A lesson's page explains its own changes, so no message is shown for them.
    const bool told = explorer->tutor.shown && state_equal(&explorer->tutor.state, &backend->asked);
    if (backend->change && !explorer->message.length && !told && explorer->mode != MODE_CONFIRM)
        explorer_say(explorer, TONE_PLAIN, "%s", backend->change);
    free(backend->change);
    backend->change = NULL;
    search_tell_missed(explorer);
    explorer_take_export(explorer);
    tutor_keep_up(explorer);
}

static bool carries_on(const Explorer *explorer) {
    return !explorer->quitting && !terminal_has_ended() && !explorer->picking && !explorer->next;
}

// When Esc has nothing to close, it stops any work on a cut file.
static void handle(Explorer *explorer, const Event *event) {
    const bool stops = event->kind == EVENT_KEY && string_equal(event->key, "Esc") &&
                       explorer->mode == MODE_KEYS && explorer->panel == PANEL_NONE &&
                       explorer->workspace->step == NOT_STEPPING;
    if (!stops || !cut_jobs_stop(explorer))
        explorer_handle(explorer, event);
}

// Takes the keys that are waiting, so that a held key never builds a queue of frames.
static void take_events(Explorer *explorer, Event event) {
    const double began = clock_seconds();
    const Backend *backend = &explorer->backend;
    // An analysis that began before the key will not end soon enough to wait for.
    const bool slow = backend->analysing;
    bool keyed = false;
    for (;;) {
        keyed |= event.kind != EVENT_NONE;
        handle(explorer, &event);
        if (!carries_on(explorer))
            return;
        keep_up(explorer);
        const double spent = clock_seconds() - began;
        const bool expecting = keyed && (slow ? backend->explaining : backend_is_busy(backend)) &&
                               spent < SECONDS_OF_GRACE;
        if (spent >= SECONDS_A_FRAME || (event.kind == EVENT_NONE && !expecting))
            return;
        event = terminal_wait(expecting ? SECONDS_OF_GRACE - spent : 0);
    }
}

// Waits for a reason to draw.
static Event next_event(Explorer *explorer) {
    for (;;) {
        const double to_step =
            explorer->next_step > 0 ? fmax(0, explorer->next_step - clock_seconds()) : INFINITY;
        if (to_step <= SECONDS_BETWEEN_LOOKS || !explorer_has_cuts_to_watch(explorer))
            return terminal_wait(isinf(to_step) ? -1 : to_step);
        const Event event = terminal_wait(SECONDS_BETWEEN_LOOKS);
        if (!event.timed_out)
            return event;
        explorer_watch_cuts(explorer);
        if (cut_jobs_keep_up(explorer))
            return event;
    }
}

static void explore(Explorer *explorer) {
    while (carries_on(explorer)) {
        explorer_watch_cuts(explorer);
        play_on(explorer);
        keep_up(explorer);
        const Panel explained = explorer_explained_panel(explorer);
        explorer_draw(explorer);
        const bool resized =
            explained != explorer_explained_panel(explorer) || explorer_awaits_ledger(explorer);
        take_events(explorer, resized ? terminal_wait(0) : next_event(explorer));
    }
}

// It opens on the entry that is open or, from the last page of a lesson, on the one after it.
static void pick(Explorer *explorer) {
    const Instance *instance = explorer->workspace->instance;
    char *name =
        picker_run_bundled(&explorer->unsaved.file, instance->bundled ? instance->name : NULL,
                           explorer->tutor.page + 1 == instance->lesson.count, explorer->ascii);
    Error error = {0};
    explorer->picking = false;
    if (name &&
        !explorer_serve(explorer, NULL,
                        &(Request){.kind = REQUEST_OPEN, .argument = name, .forced = true}, &error))
        explorer_complain(explorer, &error);
    if (!explorer->next)
        text_clear(&explorer->sequel);
    explorer_offer_cut(explorer);
    free(name);
}

void explorer_run(const Config *config, Workspace *workspace, Panel panel) {
    Explorer explorer = {.config = config,
                         .ascii = config_is_ascii(config),
                         .next = workspace,
                         .panel = panel,
                         .help = help_page(&config->bindings, HELP_KEYS),
                         .invitation = editing_invitation(&config->bindings)};
    while (!explorer.quitting && !terminal_has_ended()) {
        if (explorer.next)
            enter_workspace(&explorer, explorer.next);
        else if (explorer.picking)
            pick(&explorer);
        else
            explore(&explorer);
    }
    workspace_free(explorer.next);
    leave_workspace(&explorer);
    explanation_free(&explorer.help);
    explanation_free(&explorer.invitation);
    prompt_free(&explorer.prompt);
    text_free(&explorer.message);
    text_free(&explorer.sequel);
    free(explorer.question);
    free(explorer.if_yes);
}
