// The bundled lessons, and what `nooverlap lesson` tells a teacher about a file of their own.
#include <string.h>

#include "nooverlap/explore/catalogue.h"
#include "nooverlap/explore/lesson.h"
#include "nooverlap/io/reader.h"
#include "nooverlap/view/note.h"
#include "support/check.h"
#include "support/program.h"

// What an 80 x 24 screen can give a page's text and still show its picture.
enum { COLUMNS = 80, ROWS = 5, ROWS_BESIDE_A_PANEL = 3 };
// What the picker shows in full.
enum { LONGEST_NAME = 23, LONGEST_SUMMARY = 55 };

typedef void LessonCheck(const Entry *entry, const Instance *instance);

static void each_lesson(LessonCheck *check) {
    Catalogue catalogue = catalogue_bundled();
    int lessons = 0;
    VEC_EACH (const Entry, entry, catalogue) {
        if (!string_starts_with(entry->name, "lesson-"))
            continue;
        Error error = {0};
        Instance *instance = instance_open(entry->name, NULL, &error);
        assert_non_null(instance);
        check(entry, instance);
        instance_free(instance);
        lessons++;
    }
    assert_true(lessons >= 15);
    catalogue_free(&catalogue);
}

static void check_plays(const Entry *entry, const Instance *instance) {
    int figures = 0;
    VEC_EACH (const LessonPage, page, instance->lesson)
        figures += page->expectations.count;
    if (2 * figures < instance->lesson.count || !figures)
        fail_msg("%s expects only %d figures", entry->name, figures);
    char *out = run_text("nooverlap lesson %s", entry->name);
    char *verdict = string_format("Checked: %d figures", figures);
    assert_contains(out, verdict);
    free(verdict);
    free(out);
}

TEST(every_lesson_plays_with_the_figures_that_it_expects) {
    each_lesson(check_plays);
}

static bool expects(const LessonPage *page, const char *figure) {
    VEC_EACH (const Expectation, expectation, page->expectations)
        if (string_equal(expectation->figure, figure))
            return true;
    return false;
}

static void check_questions(const Entry *entry, const Instance *instance) {
    int questions = 0;
    VEC_EACH (const LessonPage, page, instance->lesson) {
        if (page->ask && !(page->answer && expects(page, page->ask)))
            fail_msg("%s:%d: a question needs an answer and an expectation", entry->name,
                     page->line);
        questions += page->ask != NULL;
    }
    if (!questions)
        fail_msg("%s asks for no prediction", entry->name);
}

TEST(every_lesson_asks_a_question_and_checks_its_answer) {
    each_lesson(check_questions);
}

static bool opens_a_panel(const LessonPage *page) {
    VEC_EACH (const ScriptLine, command, page->commands)
        if (string_starts_with(command->text, "view "))
            return true;
    return false;
}

// Most keys are one character.
static bool add_any_key(const void *bindings, const char *action, Text *out) {
    (void)bindings, (void)action;
    text_add(out, "k");
    return true;
}

static int page_rows(const Instance *instance, int page, bool revealed) {
    Explanation shown = lesson_page(instance, page, revealed, "0", "0");
    lesson_fill(&shown, instance, &(LessonReader){add_any_key, NULL, 0}, false);
    const int prompt = !revealed && instance->lesson.items[page].ask;
    const int rows = prompt + note_rows(&shown, shown.lines.count, COLUMNS, false);
    explanation_free(&shown);
    return rows;
}

static void check_fits(const Entry *entry, const Instance *instance) {
    assert_in_range(strlen(entry->name), 1, LONGEST_NAME);
    assert_in_range(strlen(entry->summary), 1, LONGEST_SUMMARY);
    for (int k = 0; k < instance->lesson.count; k++) {
        const LessonPage *page = &instance->lesson.items[k];
        const int room = opens_a_panel(page) ? ROWS_BESIDE_A_PANEL : ROWS;
        if (page_rows(instance, k, false) > ROWS || page_rows(instance, k, true) > room)
            fail_msg("%s:%d: the page is too long", entry->name, page->line);
    }
}

TEST(every_page_leaves_room_for_its_picture) {
    each_lesson(check_fits);
}

// A word of one character after "key" or "press", or a key's name anywhere.
static void check_keys_are_blanks(const Entry *entry, const Instance *instance) {
    (void)instance;
    char *found = run_text(
        "sed -n '/^lesson:/,$p' instances/lessons/*-%s.yaml | tr -s ' \\n' ' ' | grep -Eo "
        "'\\b([Kk]eys?|[Pp]ress) [^ ][ ,.;:)]|\\b(Enter|Tab|Esc|Space|PgUp|PgDn|Ctrl-.)\\b'; true",
        entry->name + strlen("lesson-"));
    if (*found)
        fail_msg("%s names a key that may be rebound: %s", entry->name, found);
    free(found);
}

TEST(no_lesson_names_a_default_key) {
    each_lesson(check_keys_are_blanks);
}

TEST(the_tour_comes_first_and_each_lesson_names_the_next) {
    Catalogue catalogue = catalogue_bundled();
    assert_string_equal(catalogue.items[0].name, "lesson-tour");
    for (int k = 0; k + 1 < catalogue.count && catalogue.items[k + 1].pages; k++) {
        Error error = {0};
        Instance *instance = instance_open(catalogue.items[k].name, NULL, &error);
        assert_non_null(instance);
        assert_contains(VEC_LAST(instance->lesson).text, catalogue.items[k + 1].name);
        instance_free(instance);
    }
    catalogue_free(&catalogue);
}

static bool is_half(const json_t *point, const char *grid, int task, int t) {
    const json_t *row = json_array_get(json_object_get(point, grid), (size_t)task);
    const double value = json_number_value(json_array_get(row, (size_t)t));
    return value > 0.499 && value < 0.501;
}

// `expect` cannot name a value of x or y, since another optimum would do as well.
TEST(the_halves_that_lessons_describe_are_those_shown) {
    json_t *point = run_json("nooverlap lp lesson-e0 --json");
    for (int task = 0; task < 2; task++)
        assert_true(is_half(point, "y", task, 0) && is_half(point, "y", task, 1));
    for (int t = 0; t < 3; t++)
        assert_true(is_half(point, "x", 0, t));
    json_decref(point);

    static const char *const LESSONS[] = {"lesson-lp-blind", "lesson-own-cuts"};
    static const int STARTS[][2] = {{0, 2}, {5, 7}, {1, 6}}; // of B, C and D
    for (int k = 0; k < COUNT_OF(LESSONS); k++) {
        point = run_json("nooverlap why %s A 4 --json", LESSONS[k]);
        for (int j = 0; j < COUNT_OF(STARTS); j++)
            assert_true(is_half(point, "y", j + 1, STARTS[j][0]) &&
                        is_half(point, "y", j + 1, STARTS[j][1]));
        json_decref(point);
    }
}

// A teacher's lesson whose line 7 is `line`.
static const char *lesson_with(const char *line) {
    char *file = string_format("tasks: [{name: A, lct: 4, p: 3}, {name: B, lct: 9, p: 2}]\n"
                               "start: [rules none, filter none]\n"
                               "lesson:\n"
                               "  - text: First.\n"
                               "    do: [rules all]\n"
                               "  - text: Second.\n"
                               "    %s\n",
                               line);
    scratch_write("mine.yaml", file);
    free(file);
    return "nooverlap lesson $SCRATCH/mine.yaml";
}

TEST(a_page_builds_on_those_before_it) {
    assert_prints(lesson_with("expect: {est B: 3, starts A: 0..1}"), "Checked: 2 figures");
    assert_prints(lesson_with("ask: est B"), "Predict est B. It is 3");
}

TEST(a_wrong_expectation_is_reported_with_its_line) {
    Run played = run("%s", lesson_with("expect: {est B: 2}"));
    assert_int_equal(played.status, 2);
    assert_contains(played.err, "mine.yaml:7: the lesson expects est B to be 2, but it is 3");
    assert_lacks(played.out, "Checked");
    run_free(&played);
    assert_refused(lesson_with("expect: {est Z: 3}"), "mine.yaml:7:");
    assert_refused(lesson_with("expect: {colour: 3}"), "mine.yaml:7:");
    assert_refused(lesson_with("expect: {est: 3}"), "mine.yaml:7:");
}

TEST(a_wrong_command_is_reported_with_its_line) {
    assert_refused(lesson_with("do: [fixx A 0]"), "mine.yaml:7:");
    assert_refused(lesson_with("do: [fix Z 0]"), "mine.yaml:7:");
    assert_refused(lesson_with("do: [view nothing]"), "mine.yaml:7:");
    assert_refused(lesson_with("do: [quit]"), "mine.yaml:7:");
}

TEST(a_question_has_its_setup_behind_it) {
    const char *command = lesson_with("setup: [window A 0 5, task Z 0 9 1]\n    ask: est Z");
    assert_prints(command, "Predict est Z. It is 0");
    assert_refused(lesson_with("setup: [fixx A 0]"), "mine.yaml:7:");
}

TEST(a_printed_lesson_names_keys_and_warns_of_an_action_that_there_is_not) {
    Run played = run("%s", lesson_with("title: '{key:step} {key:stpe} {score}'\n    ask: dr"));
    assert_int_equal(played.status, 0);
    assert_contains(played.out, "s {key:stpe} __ of 1");
    assert_contains(played.err, "mine.yaml:6: {key:stpe} names no action");
    run_free(&played);
}

TEST(the_manuals_example_is_a_sound_lesson) {
    assert_prints("sed -n '/^```yaml/,/^```$/p' docs/lessons.md | nooverlap lesson -",
                  "Checked: 5 figures");
}

TEST(an_instance_may_have_no_lesson) {
    assert_refused("nooverlap lesson e0", "has no lesson");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_lesson_plays_with_the_figures_that_it_expects),
        cmocka_unit_test(every_lesson_asks_a_question_and_checks_its_answer),
        cmocka_unit_test(every_page_leaves_room_for_its_picture),
        cmocka_unit_test(no_lesson_names_a_default_key),
        cmocka_unit_test(the_tour_comes_first_and_each_lesson_names_the_next),
        cmocka_unit_test(the_halves_that_lessons_describe_are_those_shown),
        cmocka_unit_test(a_page_builds_on_those_before_it),
        cmocka_unit_test(a_wrong_expectation_is_reported_with_its_line),
        cmocka_unit_test(a_wrong_command_is_reported_with_its_line),
        cmocka_unit_test(a_question_has_its_setup_behind_it),
        cmocka_unit_test(a_printed_lesson_names_keys_and_warns_of_an_action_that_there_is_not),
        cmocka_unit_test(the_manuals_example_is_a_sound_lesson),
        cmocka_unit_test(an_instance_may_have_no_lesson),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
