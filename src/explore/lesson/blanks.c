// The blanks in a lesson's text: {key:ACTION} and {score}.
#include <string.h>

#include "nooverlap/explore/lesson.h"

static const char KEY[] = "{key:", SCORE[] = "{score}";

static int count_questions(const Instance *instance) {
    int questions = 0;
    VEC_EACH (const LessonPage, page, instance->lesson)
        questions += page->ask != NULL;
    return questions;
}

// Gives the length of the blank at `at`, or 0 if it names no action.
static size_t fill_key(const char *at, const LessonReader *reader, Text *out) {
    const char *end = string_starts_with(at, KEY) ? strchr(at, '}') : NULL;
    if (!end)
        return 0;
    const char *name = at + strlen(KEY);
    char *action = string_format("%.*s", (int)(end - name), name);
    const bool known = reader->add_key(reader->bindings, action, out);
    free(action);
    return known ? (size_t)(end + 1 - at) : 0;
}

static void add_score(const Instance *instance, const LessonReader *reader, Text *out) {
    if (reader->right < 0)
        text_add(out, "__");
    else
        text_addf(out, "%d", reader->right);
    text_addf(out, " of %d", count_questions(instance));
}

// Without questions there is no score, and with a task of that name it is a set of one task.
static bool is_score(const char *at, const Instance *instance) {
    return string_starts_with(at, SCORE) && count_questions(instance) &&
           instance_find_task(instance, "score") < 0;
}

// Tells whether the text holds the score.
static bool fill(Text *text, const Instance *instance, const LessonReader *reader) {
    Text filled = {0};
    bool scored = false;
    for (const char *at = text_string(text); *at;) {
        const size_t key = fill_key(at, reader, &filled);
        if (key) {
            at += key;
        } else if (is_score(at, instance)) {
            add_score(instance, reader, &filled);
            at += strlen(SCORE);
            scored = true;
        } else {
            text_add_bytes(&filled, at++, 1);
        }
    }
    text_free(text);
    *text = filled;
    return scored;
}

void lesson_fill(Explanation *page, const Instance *instance, const LessonReader *reader,
                 bool last) {
    bool scored = fill(&page->title, instance, reader);
    VEC_EACH (Line, line, page->lines)
        scored |= fill(&line->text, instance, reader);
    if (last && !scored && count_questions(instance)) {
        Text *line = explanation_say(page, TONE_HEADING, "Your score: ");
        add_score(instance, reader, line);
        text_add(line, " right at the first try.");
    }
}
