// Pages through the instance's lesson.
#include <ctype.h>
#include <string.h>

#include "nooverlap/explore/figures.h"
#include "nooverlap/explore/lesson.h"
#include "tui/actions.h"
#include "tui/tutor.h"

// Says `before`, the key that opens the picker, and `after`.
static void point_to_picker(Explorer *explorer, Tone tone, const char *before, const char *after) {
    Text key = {0};
    bindings_add_key(&explorer->config->bindings, "open", &key);
    explorer_say(explorer, tone, "%s %s %s", before, text_string(&key), after);
    text_free(&key);
}

static const LessonPage *current_page(const Explorer *explorer) {
    return &explorer->workspace->instance->lesson.items[explorer->tutor.page];
}

static void show(Explorer *explorer) {
    Tutor *tutor = &explorer->tutor;
    explorer_show_panel(explorer, PANEL_NONE);
    lesson_turn_to(explorer->workspace, tutor->page, tutor->revealed);
    state_free(&tutor->state);
    tutor->state = state_copy(workspace_state(explorer->workspace));
    tutor->shown = true;
}

static void leave_page(Tutor *tutor) {
    free(tutor->guess);
    free(tutor->result);
    tutor->guess = tutor->result = NULL;
}

void tutor_turn_to(Explorer *explorer, int page) {
    Tutor *tutor = &explorer->tutor;
    leave_page(tutor);
    while (tutor->tries.count <= page)
        VEC_PUSH(tutor->tries, (FirstTry){0});
    tutor->page = page;
    tutor->revealed = !current_page(explorer)->ask;
    show(explorer);
}

static void ask_for_prediction(Explorer *explorer, const char *form) {
    prompt_set(&explorer->prompt, "");
    explorer->mode = MODE_PREDICTION;
    explorer_say(explorer, form ? TONE_BAD : TONE_QUIET, "Type %s. Enter alone shows the answer.",
                 form ? form : "it, then Enter");
}

static void judge_first_try(Tutor *tutor, const char *value) {
    FirstTry *first = &tutor->tries.items[tutor->page];
    first->right = first->guess && figure_matches(first->guess, value);
}

// The learner may turn the page before it is analysed, so what it expects decides until then.
static void note_first_try(Tutor *tutor, const LessonPage *page) {
    FirstTry *first = &tutor->tries.items[tutor->page];
    if (first->made)
        return;
    *first = (FirstTry){.made = true, .guess = string_copy(tutor->guess)};
    VEC_EACH (const Expectation, expected, page->expectations)
        if (string_equal(expected->figure, page->ask))
            judge_first_try(tutor, expected->value);
}

void tutor_reveal(Explorer *explorer, const char *typed) {
    const char *guess = strchr(typed, '=') ? strrchr(typed, '=') + 1 : typed; // "est C = 6"
    guess += strspn(guess, " ");
    const char *form = *guess ? figure_expected_form(current_page(explorer)->ask, guess) : NULL;
    if (form) {
        ask_for_prediction(explorer, form);
        return;
    }
    explorer->tutor.guess = *guess ? string_copy(guess) : NULL;
    explorer->tutor.revealed = true;
    note_first_try(&explorer->tutor, current_page(explorer));
    show(explorer);
}

void tutor_free(Tutor *tutor) {
    leave_page(tutor);
    VEC_EACH (FirstTry, first, tutor->tries)
        free(first->guess);
    VEC_FREE(tutor->tries);
    state_free(&tutor->state);
    *tutor = (Tutor){0};
}

static bool is_on_page(const Explorer *explorer) {
    return state_equal(&explorer->tutor.state, workspace_state(explorer->workspace));
}

// Where the lesson shows a cut, the digits stay its switches. So does one that the user has bound.
bool tutor_takes_digit(Explorer *explorer, const char *key) {
    const Action *action = bindings_action(&explorer->config->bindings, key);
    const bool asking = explorer->tutor.shown && !explorer->tutor.revealed;
    if (!asking || !isdigit((unsigned char)*key) || (action && !strstr(action->keys, key)) ||
        FEATURES_OF_CUTS & ~explorer->workspace->hidden ||
        workspace_state(explorer->workspace)->slots[0].file)
        return false;
    ask_for_prediction(explorer, NULL);
    prompt_set(&explorer->prompt, key);
    return true;
}

void act_turn_page(Explorer *explorer, const char *argument) {
    const Tutor *tutor = &explorer->tutor;
    const int page = tutor->page + direction_of(argument);
    if (!tutor->shown) {
        act_lesson(explorer, "");
    } else if (page > tutor->page && !tutor->revealed) {
        ask_for_prediction(explorer, NULL);
    } else if (page >= 0 && page < explorer->workspace->instance->lesson.count) {
        tutor_turn_to(explorer, page);
    } else if (page > 0) {
        point_to_picker(explorer, TONE_PLAIN, "That was the last page.", "picks another lesson.");
    }
}

void act_lesson(Explorer *explorer, const char *argument) {
    (void)argument;
    if (!explorer->workspace->instance->lesson.count)
        point_to_picker(explorer, TONE_QUIET, "This instance has no lesson.",
                        "lists those that are bundled.");
    else if (explorer->tutor.shown && is_on_page(explorer))
        explorer->tutor.shown = false;
    else if (!explorer->tutor.state.instance)
        tutor_turn_to(explorer, 0);
    else
        show(explorer);
}

// A page's figures are judged on the first finished analysis of it, and kept: the learner may move
// on to other states and steps while they still read the page.
void tutor_keep_up(Explorer *explorer) {
    Tutor *tutor = &explorer->tutor;
    const Backend *backend = &explorer->backend;
    const Workspace *workspace = explorer->workspace;
    if (!tutor->shown || !tutor->revealed || tutor->result || !is_on_page(explorer) ||
        !backend->current || backend->analysing || backend->searcher.searching ||
        workspace->moves.count)
        return;
    Text result = {0};
    if (current_page(explorer)->ask)
        lesson_figure(workspace, backend->analysis, current_page(explorer)->ask, &result);
    tutor->result = text_take(&result);
    judge_first_try(tutor, tutor->result);
    Error error = {0};
    if (!workspace->instance->bundled &&
        !lesson_verify(workspace, tutor->page, backend->analysis, &error))
        explorer_complain(explorer, &error);
}

Explanation tutor_page(const Explorer *explorer) {
    const Tutor *tutor = &explorer->tutor;
    const Instance *instance = explorer->workspace->instance;
    Explanation page =
        lesson_page(instance, tutor->page, tutor->revealed, tutor->guess, tutor->result);
    if (!tutor->revealed)
        explanation_say(&page, TONE_FORMULA, "Predict %s: press {key:next-page} and type it.",
                        current_page(explorer)->ask);
    LessonReader reader = {bindings_add_key, &explorer->config->bindings, 0};
    VEC_EACH (const FirstTry, first, tutor->tries)
        reader.right += first->right;
    lesson_fill(&page, instance, &reader,
                tutor->revealed && tutor->page + 1 == instance->lesson.count);
    return page;
}
