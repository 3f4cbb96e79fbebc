// nooverlap lesson
#include <string.h>

#include "cli/commands/subcommands.h"
#include "cli/common/output.h"
#include "nooverlap/explore/lesson.h"

// A blank that could not be filled is most likely a slip.
static void warn_of_blank(const Instance *instance, int line, const Text *filled) {
    const char *blank = strstr(text_string(filled), "{key:");
    if (blank && strchr(blank, '}'))
        warn("%s:%d: %.*s} names no action; `nooverlap config` lists them", instance->source, line,
             (int)strcspn(blank, "}"), blank);
}

static void print_page(const Invocation *invocation, int page, const Analysis *analysis) {
    const Instance *instance = invocation->workspace->instance;
    const LessonPage *shown = &instance->lesson.items[page];
    Explanation out = lesson_page(instance, page, false, NULL, NULL);
    if (shown->ask) {
        lesson_figure(invocation->workspace, analysis, shown->ask,
                      explanation_say(&out, TONE_FORMULA, "Predict %s. It is ", shown->ask));
        explanation_prose(&out, TONE_PLAIN, shown->answer ? shown->answer : "");
    }
    lesson_fill(&out, instance, &(LessonReader){bindings_add_key, &invocation->config.bindings, -1},
                false);
    warn_of_blank(instance, shown->line, &out.title);
    VEC_EACH (const Line, line, out.lines)
        warn_of_blank(instance, shown->line, &line->text);
    explanation_line(&out, TONE_PLAIN, 0);
    print_explanation(invocation, &out);
    explanation_free(&out);
}

ExitStatus run_lesson(Invocation *invocation) {
    Workspace *workspace = invocation->workspace;
    const Instance *instance = workspace->instance;
    Error error = {0};
    if (!instance->lesson.count) {
        error_at(&error, 0, "%s has no lesson; `nooverlap list` names those that are bundled",
                 instance->name);
        return complain(&error, EXIT_BAD_INPUT);
    }
    ExitStatus status = EXIT_ANSWER;
    int figures = 0;
    for (int page = 0; page < instance->lesson.count; page++) {
        lesson_turn_to(workspace, page, true);
        const Analysis *analysis = invocation_analyse(invocation, WANT_ALL | WANT_WHOLE);
        print_page(invocation, page, analysis);
        if (!lesson_verify(workspace, page, analysis, &error))
            status = complain(&error, EXIT_BAD_INPUT);
        figures += instance->lesson.items[page].expectations.count;
        shared_release(analysis);
    }
    Text out = {0};
    if (status == EXIT_ANSWER)
        text_addf(&out, "Checked: %d figure%s, all as the lesson expects.\n", figures,
                  plural(figures));
    print_text(invocation, &out);
    return status;
}
