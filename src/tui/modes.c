// Sends each event to whatever is listening: the keys' actions, a prompt or a question.
#include "tui/actions.h"
#include "tui/editing.h"
#include "tui/events.h"
#include "tui/search_keys.h"
#include "tui/tutor.h"
#include "tui/watch.h"

enum { MOST_CANDIDATES = 40 };

void explorer_confirm(Explorer *explorer, char *if_yes, const char *format, ...) {
    Text question = {0};
    va_list arguments;
    va_start(arguments, format);
    text_addv(&question, format, arguments);
    va_end(arguments);
    text_add(&question, " (y/n)");
    free(explorer->question);
    free(explorer->if_yes);
    explorer->question = text_take(&question);
    explorer->if_yes = if_yes;
    explorer->if_not = NULL;
    explorer->mode = MODE_CONFIRM;
}

static void answer(Explorer *explorer, const char *key) {
    const bool yes = string_equal(key, "y") || string_equal(key, "Y");
    if (!yes && !string_equal(key, "n") && !string_equal(key, "N") && !string_equal(key, "Esc"))
        return;
    char *command = explorer->if_yes;
    explorer->if_yes = NULL;
    explorer->mode = MODE_KEYS;
    text_clear(&explorer->message);
    if (yes)
        explorer_do(explorer, command);
    else if (explorer->if_not)
        explorer->if_not(explorer, !string_equal(key, "Esc"));
    explorer_offer_cut(explorer);
    free(command);
}

static void complete(Explorer *explorer) {
    StringList candidates =
        command_completions(explorer->workspace, text_string(&explorer->prompt.text));
    prompt_complete(&explorer->prompt, &candidates);
    explorer->tone = TONE_QUIET;
    for (int k = 0; candidates.count > 1 && k < int_min(candidates.count, MOST_CANDIDATES); k++)
        text_addf(&explorer->message, "%s  ", candidates.items[k]);
    if (candidates.count > MOST_CANDIDATES)
        text_addf(&explorer->message, "and %d more: type on to narrow them",
                  candidates.count - MOST_CANDIDATES);
    string_list_free(&candidates);
}

static void type(Explorer *explorer, const Event *event) {
    Prompt *prompt = &explorer->prompt;
    const Mode mode = explorer->mode;
    const bool clicker = mode == MODE_PREDICTION; // it has only PgDn and PgUp
    if (string_equal(event->key, "Enter") || (clicker && string_equal(event->key, "PgDn"))) {
        explorer->mode = MODE_KEYS;
        if (mode == MODE_PREDICTION) {
            tutor_reveal(explorer, text_string(&prompt->text));
            return;
        }
        prompt_remember(prompt);
        explorer_do(explorer, text_string(&prompt->text));
    } else if (string_equal(event->key, "Esc") || (clicker && string_equal(event->key, "PgUp")) ||
               (string_equal(event->key, "Backspace") && !prompt->text.length)) {
        explorer->mode = MODE_KEYS;
    } else if (string_equal(event->key, "Tab") && mode == MODE_COMMAND) {
        complete(explorer);
    } else {
        prompt_edit(prompt, event);
    }
}

// The help narrows with each key. Enter keeps what it shows, and Esc puts the page back.
static void search(Explorer *explorer, const Event *event) {
    const bool cancels = string_equal(event->key, "Esc");
    if (cancels || string_equal(event->key, "Enter"))
        explorer->mode = MODE_KEYS;
    else if (!string_equal(event->key, "Up") && !string_equal(event->key, "Down"))
        prompt_edit(&explorer->prompt, event);
    show_help_search(explorer, cancels ? "" : text_string(&explorer->prompt.text));
}

// Pasted text is never taken for keys: it waits at the prompt for Enter.
static void paste(Explorer *explorer, const char *pasted) {
    if (explorer->mode == MODE_CONFIRM) {
        explorer_say(explorer, TONE_PLAIN, "Pasted text is no answer.");
        return;
    }
    if (explorer->mode == MODE_KEYS || explorer->mode == MODE_ORDER)
        act_prompt(explorer, "");
    if (!prompt_paste(&explorer->prompt, pasted, explorer->mode == MODE_COMMAND ? "; " : " "))
        explorer_say(explorer, TONE_BAD,
                     "Nothing was pasted: the prompt holds %d bytes. Put a longer list of commands "
                     "in a file's start:",
                     PROMPT_LONGEST);
    if (explorer->mode == MODE_SEARCH)
        show_help_search(explorer, text_string(&explorer->prompt.text));
    explorer->next_step = 0;
}

static void act(Explorer *explorer, const char *key) {
    const Action *action = bindings_action(&explorer->config->bindings, key);
    if (!action)
        return;
    if (action->run != act_play)
        explorer->next_step = 0;
    if (editing_takes(explorer, action))
        return;
    if (explorer->mode == MODE_ORDER && action->run != act_down) {
        if (action->run == act_fix || action->run == act_order)
            act_order(explorer, "");
        explorer->mode = MODE_KEYS;
    } else if (search_act(explorer, action->name)) {
        return;
    } else if (action->run) {
        action->run(explorer, action->command);
    } else {
        explorer_do(explorer, action->command);
    }
}

// Ctrl-C cancels a prompt, and otherwise quits. At the question whether to quit, it answers yes.
static void interrupt(Explorer *explorer) {
    const Mode mode = explorer->mode;
    explorer->mode = MODE_KEYS;
    if (mode == MODE_CONFIRM && string_equal(explorer->if_yes, "quit!"))
        explorer_do(explorer, "quit!");
    else if (mode == MODE_KEYS || mode == MODE_CONFIRM)
        explorer_do(explorer, "quit");
}

void explorer_handle(Explorer *explorer, const Event *event) {
    if (event->kind == EVENT_DRAG)
        drag_to(explorer, event->x);
    if (event->kind == EVENT_RELEASE)
        explorer_release(explorer);
    if (event->kind == EVENT_NONE || event->kind == EVENT_DRAG || event->kind == EVENT_RELEASE)
        return;
    drag_end(explorer);
    if (explorer->mode != MODE_CONFIRM || event->kind == EVENT_INTERRUPT) // a question keeps it
        text_clear(&explorer->message);
    if (event->kind == EVENT_INTERRUPT)
        interrupt(explorer);
    else if (event->kind == EVENT_CLICK &&
             (explorer->mode == MODE_KEYS || explorer->mode == MODE_ORDER))
        explorer_click(explorer, event->x, event->y);
    else if (event->kind == EVENT_WHEEL && explorer->mode == MODE_KEYS)
        explorer_wheel(explorer, event);
    else if (event->kind == EVENT_PASTE)
        paste(explorer, event->pasted);
    else if (event->kind != EVENT_KEY)
        return;
    else if (explorer->mode == MODE_CONFIRM)
        answer(explorer, event->key);
    else if (explorer->mode == MODE_COMMAND || explorer->mode == MODE_PREDICTION)
        type(explorer, event);
    else if (explorer->mode == MODE_SEARCH)
        search(explorer, event);
    else if (explorer->mode != MODE_KEYS || !tutor_takes_digit(explorer, event->key))
        act(explorer, event->key);
    if (explorer->mode == MODE_ORDER)
        explorer_say(explorer, TONE_FORMULA, "Order %s before which task?",
                     explorer->workspace->instance->tasks.items[explorer->ordered].name);
}
