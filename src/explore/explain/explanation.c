#include "nooverlap/explore/explanation.h"

#include <string.h>

static Text text_copy(const Text *text) {
    Text copy = {0};
    text_add(&copy, text_string(text));
    return copy;
}

Explanation explanation_copy(const Explanation *explanation) {
    Explanation copy = *explanation;
    copy.title = text_copy(&explanation->title);
    VEC_COPY(copy.scene.whole, explanation->scene.whole);
    VEC_COPY(copy.lines, explanation->lines);
    VEC_EACH (Line, line, copy.lines) {
        const SpotList spots = line->spots;
        line->text = text_copy(&line->text);
        line->command = string_copy(line->command);
        VEC_COPY(line->spots, spots);
    }
    VEC_COPY(copy.scene.bars, explanation->scene.bars);
    VEC_COPY(copy.scene.overruns, explanation->scene.overruns);
    VEC_COPY(copy.scene.tags, explanation->scene.tags);
    VEC_COPY(copy.scene.windows, explanation->scene.windows);
    shared_retain(copy.scene.solution);
    return copy;
}

void explanation_free(Explanation *explanation) {
    VEC_EACH (Line, line, explanation->lines) {
        text_free(&line->text);
        free(line->command);
        VEC_FREE(line->spots);
    }
    VEC_FREE(explanation->lines);
    VEC_FREE(explanation->scene.bars);
    VEC_FREE(explanation->scene.whole);
    VEC_FREE(explanation->scene.tags);
    VEC_FREE(explanation->scene.overruns);
    VEC_FREE(explanation->scene.windows);
    shared_release(explanation->scene.solution);
    text_free(&explanation->title);
    *explanation = (Explanation){0};
}

Text *explanation_line(Explanation *explanation, Tone tone, int indent) {
    VEC_PUSH(explanation->lines, (Line){.tone = tone, .indent = indent});
    return &VEC_LAST(explanation->lines).text;
}

Text *explanation_say(Explanation *explanation, Tone tone, const char *format, ...) {
    Text *text = explanation_line(explanation, tone, 0);
    va_list arguments;
    va_start(arguments, format);
    text_addv(text, format, arguments);
    va_end(arguments);
    return text;
}

void explanation_prose(Explanation *explanation, Tone tone, const char *prose) {
    while (*prose) {
        const size_t length = strcspn(prose, "\n");
        explanation_say(explanation, *prose == ' ' ? TONE_FORMULA : tone, "%.*s", (int)length,
                        prose);
        prose += length + (prose[length] == '\n');
    }
}

int text_width(const Text *text) {
    int width = 0;
    for (const char *at = text_string(text); *at; width++)
        utf8_next(&at);
    return width;
}

void question_publish(const Question *question, const Explanation *so_far) {
    if (question->publish)
        question->publish(question->context, so_far);
}
