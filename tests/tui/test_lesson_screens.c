// Every bundled lesson, played on the real screen: its pages fit, and no question shows its answer.
#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "nooverlap/explore/catalogue.h"
#include "nooverlap/explore/figures.h"
#include "nooverlap/io/reader.h"
#include "support/check.h"
#include "support/screen.h"

// A question that is open on a screen.
typedef struct {
    Term *term;
    const char *ask, *answer;
    char kind[16], task[32]; // the first two words of `ask`
} Asked;

// Whether the text has `before` and the answer, with no further digit.
static bool gives(const char *text, const char *before, const char *answer) {
    char *phrase = string_format("%s%s", before, answer);
    bool found = false;
    for (const char *at = strstr(text, phrase); at && !found; at = strstr(at + 1, phrase)) {
        const char *after = at + strlen(phrase);
        found = !isdigit((unsigned char)after[*after == '.']);
    }
    free(phrase);
    return found;
}

static bool is_one_of(const char *word, const char *const *words) {
    while (*words && !string_equal(word, *words))
        words++;
    return *words;
}

static const char *const OVERLAPS[] = {"zLP", "zNE", NULL};
static const char *const COUNTS[] = {"dr", "db", "exact", "used", "holes", "undecided", NULL};

// A figure of the header, by its own name or by that of one that usually agrees with it.
static bool header_tells(const Asked *asked, const char *const *kin) {
    bool tells = false;
    for (const char *const *name = kin; is_one_of(asked->kind, kin) && *name; name++) {
        char *before = string_format("%s ", *name);
        tells |= gives(term_row(asked->term, 0), before, asked->answer);
        free(before);
    }
    return tells;
}

// The side column counts the starts that each stage leaves.
static bool side_tells(const Asked *asked) {
    static const char *const STAGES[] = {"after the", "after filtering", "in a schedule",
                                         "fit one machine"};
    bool tells = false;
    for (int k = 0; is_one_of(asked->kind, COUNTS) && k < COUNT_OF(STAGES); k++) {
        char *label = string_format("│ %s", STAGES[k]);
        for (const char *at = strstr(term_text(asked->term), label); at; at = strstr(at + 1, label))
            tells |= atoi(at + strcspn(at, "0123456789")) == atoi(asked->answer);
        free(label);
    }
    return tells;
}

static bool status_is_told(const Asked *asked) {
    static const char *const FAILED[] = {" failed  ", "exact 0", "used 0", "╳", "o schedule"};
    bool told = false;
    for (int k = 0; k < COUNT_OF(FAILED); k++)
        told |= term_shows(asked->term, FAILED[k]);
    return string_equal(asked->answer, "failed") ? told : term_shows(asked->term, "A schedule");
}

// The task's est, lct and p, as its row of the Gantt chart has them: the first three numbers after
// its name. False when the chart does not show it.
static bool read_window(const Asked *asked, long window[3]) {
    const int height = term_size(asked->term).y;
    int y = 0;
    while (y < height && !strstr(term_row(asked->term, y), "est lct"))
        y++;
    char *name = string_format("%s ", asked->task);
    const char *at = NULL;
    while (++y < height && !at && !strstr(term_row(asked->term, y), "domains")) {
        const char *row = term_row(asked->term, y), *side = strstr(row, "││");
        at = strstr(side ? side : row, name);
    }
    at = at ? at + strlen(name) : NULL;
    free(name);
    for (int k = 0; at && k < 3; k++) {
        char *end = NULL;
        window[k] = strtol(at + strcspn(at, "-0123456789"), &end, 10);
        at = end;
    }
    return at;
}

static bool chart_tells(const Asked *asked) {
    long window[3];
    if (!read_window(asked, window))
        return false;
    const long est = window[0], lct = window[1], p = window[2];
    char *shown = string_equal(asked->kind, "starts")
                      ? string_format("%ld..%ld", est, lct - p)
                      : string_format("%ld", string_equal(asked->kind, "est")   ? est
                                             : string_equal(asked->kind, "ect") ? est + p
                                             : string_equal(asked->kind, "lst") ? lct - p
                                                                                : lct);
    const bool tells = figure_matches(shown, asked->answer);
    free(shown);
    return tells;
}

// A task's bound or domain, or the state of one start.
static const char *task_leak(const Asked *asked) {
    static const char *const RESULTS[] = {"= ", "≥ ", "≤ ", "horizon "};
    if (term_shows(asked->term, "─ y ") || term_shows(asked->term, "─ y:"))
        return "the marks of the y grid";
    if (chart_tells(asked))
        return "the Gantt chart";
    for (int k = 0; k < COUNT_OF(RESULTS); k++)
        if (gives(term_text(asked->term), RESULTS[k], asked->answer))
            return "a formula or the horizon";
    return NULL;
}

// Where the screen shows the answer, or NULL.
static const char *leak(const Asked *asked) {
    static const char *const LINKS[] = {" ", " is ", " = ", ": "};
    for (int k = 0; k < COUNT_OF(LINKS); k++) {
        char *before = string_format("%s%s", asked->ask, LINKS[k]);
        const bool named = gives(term_text(asked->term), before, asked->answer);
        free(before);
        if (named)
            return "so many words";
    }
    char *counted = string_format(" %s", asked->ask); // "7 nodes"
    const bool told = gives(term_text(asked->term), asked->answer, counted);
    free(counted);
    if (told)
        return "so many words";
    if (header_tells(asked, OVERLAPS) || header_tells(asked, COUNTS))
        return "the header";
    if (side_tells(asked))
        return "the side column";
    if (string_ends_with(asked->kind, "root") &&
        (gives(term_text(asked->term), "ECT ", asked->answer) ||
         gives(term_text(asked->term), "LST ", asked->answer)))
        return "a node of the tree";
    if (string_equal(asked->kind, "status") && status_is_told(asked))
        return "a verdict";
    return *asked->task ? task_leak(asked) : NULL;
}

// Leaves the terminal as small as it found it.
static const char *leak_at_any_size(Term *term, const LessonPage *page) {
    Asked asked = {.term = term, .ask = page->ask};
    VEC_EACH (const Expectation, expected, page->expectations)
        if (string_equal(expected->figure, page->ask))
            asked.answer = expected->value;
    assert_non_null(asked.answer);
    assert_true(sscanf(page->ask, "%15s %31s", asked.kind, asked.task) > 0);
    const char *where = leak(&asked);
    if (where)
        return where;
    term_resize(term, 160, 48);
    term_settle(term);
    where = leak(&asked);
    if (!where) {
        term_resize(term, 80, 24);
        term_settle(term);
    }
    return where;
}

static void assert_page_is_whole(Term *term) {
    assert_hides(term, "enlarge the window");
    assert_hides(term, "{key:");
}

// Answers each question rightly, and so must end with the full score.
static void play(Term *term, const Instance *instance) {
    int questions = 0;
    VEC_EACH (const LessonPage, page, instance->lesson) {
        if (page > instance->lesson.items)
            term_press(term, ".");
        assert_page_is_whole(term);
        if (!page->ask)
            continue;
        const char *where = leak_at_any_size(term, page);
        if (where)
            fail_msg("%s:%d: the answer is given in %s:\n%s", instance->name, page->line, where,
                     term_text(term));
        VEC_EACH (const Expectation, expected, page->expectations) {
            char *typed = string_format(".%s\r", expected->value);
            if (string_equal(expected->figure, page->ask))
                term_type(term, typed);
            free(typed);
        }
        assert_shows(term, "Right: ");
        assert_page_is_whole(term);
        questions++;
    }
    char *score = string_format("%d of %d", questions, questions);
    assert_shows(term, score);
    free(score);
}

static Instance *must_open(const char *name) {
    Error error = {0};
    Instance *instance = instance_open(name, NULL, &error);
    assert_non_null(instance);
    return instance;
}

TEST(no_question_of_a_bundled_lesson_shows_its_answer) {
    Catalogue catalogue = catalogue_bundled();
    VEC_EACH (const Entry, entry, catalogue) {
        if (!entry->pages)
            continue;
        Instance *instance = must_open(entry->name);
        Term *term = term_open(entry->name);
        play(term, instance);
        term_close(term);
        instance_free(instance);
    }
    catalogue_free(&catalogue);
}

TEST(each_kind_of_leak_is_seen) {
    static const char *const LEAKS[][4] = {
        {"step off", "est C", "6", "the marks of the y grid"},
        {"rules all, step", "lst C", "9", "the Gantt chart"},
        {"back start", "starts B", "3..4", "the Gantt chart"},
        {"rules all, step test", "est A", "5", "a formula or the horizon"},
        {"rules detectable, step, view tree", "root", "6", "a node of the tree"},
        {"step off", "dr", "13", "the header"},
        {"step off", "zLP", "0", "so many words"},
        {"rules all, fix C 4, step test", "status", "failed", "a verdict"}};
    for (int k = 0; k < COUNT_OF(LEAKS); k++) {
        char *file =
            string_format("tasks: [{name: A, lct: 12, p: 2}, {name: B, est: 3, lct: 7, p: 3},\n"
                          "        {name: C, est: 2, lct: 12, p: 3}]\n"
                          "start: [rules none, filter none]\n"
                          "lesson: [{text: Guess., setup: [%s], ask: %s, expect: {%s: %s}}]\n",
                          LEAKS[k][0], LEAKS[k][1], LEAKS[k][1], LEAKS[k][2]);
        scratch_write("mine.yaml", file);
        char *path = string_format("%s/mine.yaml", getenv("SCRATCH"));
        Instance *instance = must_open(path);
        Term *term = term_open("mine.yaml");
        const char *where = leak_at_any_size(term, instance->lesson.items);
        assert_string_equal(where ? where : "none", LEAKS[k][3]);
        term_close(term);
        instance_free(instance);
        free(path);
        free(file);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_question_of_a_bundled_lesson_shows_its_answer),
        cmocka_unit_test(each_kind_of_leak_is_seen),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
