// Gathers what a frame shows, and draws it.
#include "tui/frame.h"
#include "nooverlap/view/side.h"
#include "tui/tutor.h"

static bool is_idle(const Explorer *explorer) {
    return explorer->panel == PANEL_NONE && explorer->workspace->step == NOT_STEPPING;
}

Panel explorer_explained_panel(const Explorer *explorer) {
    return is_idle(explorer) && explorer->roomy ? PANEL_WHY : explorer->panel;
}

bool explorer_awaits_ledger(const Explorer *explorer) {
    return explorer->layout.side.height && !explorer->backend.weighs_cuts;
}

// A panel, a step or a missing analysis frees rows that the panes will want back.
static void measure_room(Explorer *explorer, Screen *screen) {
    const Layout *layout = &explorer->layout;
    if (!is_idle(explorer) || !screen->analysis)
        return;
    const bool roomy = layout->roomy;
    screen->solving |= roomy != explorer->roomy; // another note is about to be asked for
    explorer->roomy = roomy;
}

static void choose_marks(const Explorer *explorer, Screen *screen) {
    const Backend *backend = &explorer->backend;
    screen->marks = backend->analysis ? &backend->analysis->marks : NULL;
    if (!backend->current)
        return;
    screen->pinned = backend->pinned;
    screen->ledger = backend->has_ledger ? &backend->ledger : NULL;
    if (backend->marked_step != NOT_STEPPING) {
        screen->marks = backend->step_marks;
        screen->before = backend->analysis;
        screen->marks_before = backend->marks_before_step;
    } else if (backend->before) {
        screen->before = backend->before;
        screen->marks_before = &backend->before->marks;
    }
}

static void choose_note(const Explorer *explorer, Screen *screen) {
    const Backend *backend = &explorer->backend;
    if (panel_has(explorer->panel, PANEL_IS_HELP)) {
        screen->note = &explorer->help;
    } else if (is_idle(explorer) && explorer->workspace->cursor.task < 0) {
        screen->note = &explorer->invitation;
    } else if (backend->note_is_current) {
        screen->note = backend->note;
        screen->scene = &backend->note->scene;
    }
}

static const char *key_of(const void *bindings, const char *action) {
    return bindings_key(bindings, action);
}

// A switch that the learner has found for themselves is not kept from them.
static Features hidden_features(const Explorer *explorer) {
    const Workspace *workspace = explorer->workspace;
    if (!explorer->tutor.shown || explorer->viewport.flips_side)
        return 0;
    return workspace->hidden &
           ~features_switched(&explorer->tutor.state, workspace_state(workspace));
}

Screen explorer_screen(const Explorer *explorer) {
    const Backend *backend = &explorer->backend;
    Screen screen = {.workspace = explorer->workspace,
                     .analysis = backend->analysis,
                     .stale = !backend->current,
                     .solving = backend_is_busy(backend) || explorer->exporting,
                     .panel = explorer->panel,
                     .message = explorer->message.length ? text_string(&explorer->message) : NULL,
                     .message_tone = explorer->tone,
                     .hidden = hidden_features(explorer),
                     .keys = {key_of, &explorer->config->bindings}};
    screen.handle = is_idle(explorer) ? explorer->handle : HANDLE_NONE;
    choose_marks(explorer, &screen);
    choose_note(explorer, &screen);
    return screen;
}

bool explorer_hides_cursor(const Explorer *explorer) {
    const Layout *layout = &explorer->layout;
    if (panel_has(explorer->panel, PANEL_IS_HELP) || !layout->header.height)
        return true;
    const bool is_list = panel_has(explorer->panel, PANEL_IS_MENU);
    return is_list && !layout->rows;
}

bool explorer_offers_chain(const Explorer *explorer) {
    const Backend *backend = &explorer->backend;
    return panel_has(explorer->panel, PANEL_OF_CELL) && backend->note_is_current &&
           backend->note->has_chain;
}

// The line in place of the key bar, or NULL. The caller frees it.
static char *prompt_line(const Explorer *explorer, int *caret) {
    Text line = {0};
    if (explorer->mode == MODE_COMMAND)
        text_add(&line, ":");
    else if (explorer->mode == MODE_SEARCH)
        text_add(&line, "Search the help: ");
    else if (explorer->mode == MODE_PREDICTION)
        text_addf(&line, "Your prediction for %s: ",
                  explorer->workspace->instance->lesson.items[explorer->tutor.page].ask);
    else
        return NULL;
    *caret = (int)(line.length + explorer->prompt.caret);
    text_add(&line, text_string(&explorer->prompt.text));
    return text_take(&line);
}

// An open question comes after the message, and does not hide it. The caller frees it.
static char *question_line(const Explorer *explorer) {
    Text line = {0};
    text_add(&line, text_string(&explorer->message));
    text_separate(&line, string_ends_with(text_string(&line), ".") ? " " : ". ");
    text_add(&line, explorer->question);
    return text_take(&line);
}

char *explorer_side_command(const Explorer *explorer, int y) {
    Screen screen = explorer_screen(explorer);
    const Explanation page = {0}; // only whether there is one matters
    screen.page = explorer->tutor.shown ? &page : NULL;
    return side_command_at(&screen, &explorer->layout, y);
}

void explorer_draw(Explorer *explorer) {
    Screen screen = explorer_screen(explorer);
    Hint hints[MOST_HINTS];
    Explanation page = explorer->tutor.shown ? tutor_page(explorer) : (Explanation){0};
    char *prompt = prompt_line(explorer, &screen.caret);
    screen.prompt = prompt;
    screen.page = explorer->tutor.shown ? &page : NULL;
    screen.asking = explorer->tutor.shown && !explorer->tutor.revealed;
    screen.hints = hints;
    char *question = explorer->mode == MODE_CONFIRM ? question_line(explorer) : NULL;
    if (question) {
        screen.message_tone =
            screen.message && explorer->tone == TONE_BAD ? TONE_BAD : TONE_FORMULA;
        screen.message = question;
    }
    Canvas canvas = terminal_canvas(explorer->ascii);
    explorer->layout =
        screen_fits(&canvas) ? screen_layout(&screen, &explorer->viewport, &canvas) : (Layout){0};
    measure_room(explorer, &screen);
    screen.solving |= explorer_awaits_ledger(explorer);
    screen.hint_count = explorer_hints(explorer, hints);
    screen_draw(&canvas, &screen, &explorer->layout, &explorer->viewport);
    terminal_show(&canvas);
    canvas_free(&canvas);
    explanation_free(&page);
    free(question);
    free(prompt);
}
