// nooverlap worksheet.
#include <string.h>

#include "support/check.h"
#include "support/screen.h"

#define WORKSHEET "nooverlap worksheet "
#define EDGE WORKSHEET "--weak 'filter none; rule edge-finding off' --strong 'filter none' "
#define PAIRS WORKSHEET "--weak 'filter none; rules none' --strong 'filter none; rules pairwise' "

static const json_t *exercise_at(const json_t *sheet, int k) {
    return json_array_get(json_object_get(sheet, "exercises"), (size_t)k);
}

static int count_in(const char *text, const char *part) {
    int count = 0;
    for (const char *at = strstr(text, part); at; at = strstr(at + 1, part))
        count++;
    return count;
}

TEST(the_key_has_the_answers_and_the_student_s_copy_has_none) {
    static const char *const FORMATS[] = {"tex", "md", "txt"};
    for (int k = 0; k < COUNT_OF(FORMATS); k++) {
        json_t *sheet = run_json(EDGE "--count 1 --json -o $SCRATCH/s.%s --answers $SCRATCH/k.%s",
                                 FORMATS[k], FORMATS[k]);
        char *copy = run_text("cat $SCRATCH/s.%s", FORMATS[k]);
        char *key = run_text("cat $SCRATCH/k.%s", FORMATS[k]);
        char *moved = string_format(" to %d.", (int)integer_at(exercise_at(sheet, 0), "value"));
        const char *const secrets[] = {moved, "there is no room", "One schedule", "--weak"};
        for (int s = 0; s < COUNT_OF(secrets); s++) {
            assert_contains(key, secrets[s]);
            assert_lacks(copy, secrets[s]);
        }
        assert_contains(copy, "new est");
        const char *bar = k ? "###" : "\\fill[";
        assert_true(count_in(key, bar) > count_in(copy, bar));
        assert_lacks(copy, "###");
        assert_int_equal(count_in(key, "\\begin{"), count_in(key, "\\end{"));
        free(moved);
        free(copy);
        free(key);
        json_decref(sheet);
    }
}

TEST(an_instance_opens_on_the_weak_setting_and_the_literal_model_agrees) {
    json_t *sheet = run_json(WORKSHEET "--weak 'cuts 11' --strong 'cuts 11,12' --count 1 --json");
    const json_t *exercise = exercise_at(sheet, 0);
    scratch_write("one.yaml", string_at(exercise, "instance"));
    json_t *starts[2];
    for (int strong = 0; strong < 2; strong++) {
        json_t *left = run_json("nooverlap filter $SCRATCH/one.yaml --method literal --json %s",
                                strong ? "--cuts 11,12" : "");
        const size_t task = (size_t)(*string_at(exercise, "task") - 'A');
        starts[strong] = json_incref(
            json_object_get(json_array_get(json_object_get(left, "tasks"), task), "starts"));
        json_decref(left);
    }
    assert_string_equal(string_at(exercise, "kind"), "starts");
    assert_false(json_equal(starts[0], json_object_get(exercise, "starts")));
    assert_true(json_equal(starts[1], json_object_get(exercise, "starts")));
    json_decref(starts[0]);
    json_decref(starts[1]);
    json_decref(sheet);
}

TEST(a_seed_repeats_a_sheet_whatever_the_threads_and_so_does_the_key_s_command) {
    char *one = run_text("export NOOVERLAP_THREADS=1; " PAIRS "--count 2 --seed 7 --answers -");
    char *again = run_text("export NOOVERLAP_THREADS=3; %.*s --answers -",
                           (int)strlen(strstr(one, WORKSHEET)) - 1, strstr(one, WORKSHEET));
    char *other = run_text(PAIRS "--count 2 --seed 8 --answers -");
    assert_string_equal(one, again);
    *strstr(one, WORKSHEET) = *strstr(other, WORKSHEET) = '\0';
    assert_string_not_equal(one, other);
    free(one);
    free(again);
    free(other);
}

TEST(a_range_of_sizes_grows_and_its_lesson_holds) {
    json_t *sheet = run_json(PAIRS "--count 3 --tasks 2..4 --json -o $SCRATCH/grows.yaml");
    for (int k = 0; k < 3; k++)
        assert_int_equal(count_in(string_at(exercise_at(sheet, k), "instance"), "{name:"), 2 + k);
    assert_prints("nooverlap lesson $SCRATCH/grows.yaml", "Checked: 3 figures");
    json_decref(sheet);
}

TEST(lessons_of_failures_and_of_shops_hold) {
    assert_prints(WORKSHEET
                  "--weak 'rules none; filter none' --strong 'rules overload; filter none' "
                  "--count 1 -o $SCRATCH/fails.yaml && nooverlap lesson $SCRATCH/fails.yaml",
                  "Checked: 2 figures");
    assert_prints(WORKSHEET "--weak 'filter exact' --strong 'filter global' --count 2 --tasks 4..5 "
                            "-o $SCRATCH/shops.yaml && nooverlap lesson $SCRATCH/shops.yaml",
                  "Checked: 2 figures");
}

TEST(a_lesson_is_played_to_its_score) {
    json_t *sheet = run_json(EDGE "--count 2 --json -o $SCRATCH/play.yaml");
    Term *term = term_open("play.yaml");
    for (int k = 0; k < 2; k++) {
        term_press(term, ". .");
        assert_shows(term, "Where to?");
        assert_hides(term, "by a rule");
        assert_hides(term, "goes from");
        char *guess = string_format("%d", (int)integer_at(exercise_at(sheet, k), "value") + k);
        term_press(term, ".");
        term_type(term, guess);
        term_press(term, "Enter");
        term_wait_for(term, k ? "You said" : "Right: ");
        term_wait_for(term, "goes from");
        free(guess);
    }
    term_press(term, ".");
    term_wait_for(term, "You got 1 of 2 right");
    term_close(term);
    json_decref(sheet);
}

static void assert_falls_short(const char *line, const char *status, const char *reason) {
    Run ran = run("%s --json", line);
    json_t *sheet = json_loads(ran.out, 0, NULL);
    assert_int_equal(ran.status, 0);
    assert_string_equal(string_at(sheet, "status"), status);
    assert_contains(string_at(sheet, "reason"), reason);
    assert_contains(ran.err, reason);
    json_decref(sheet);
    run_free(&ran);
}

TEST(a_sheet_that_falls_short_says_why) {
    assert_falls_short(WORKSHEET "--weak '' --strong 'cut 14'", "none", "implies the strong one");
    assert_falls_short(WORKSHEET "--weak 'cuts all' --strong ''", "none", "the wrong way round");
    assert_falls_short(EDGE "--tasks 3 --tries 500", "none", "of 500 random instances of 3 tasks");
    assert_falls_short(EDGE "--tasks 3 --tries 999999999 --time-limit 0.05", "none", "stopped");
    assert_falls_short(WORKSHEET "--weak 'filter exact' --strong 'cut-file no-idle' --tries 12",
                       "none", "unsound");
    scratch_write("kept.tex", "mine");
    Run ran = run(WORKSHEET "--weak '' --strong '' -o $SCRATCH/kept.tex");
    assert_int_equal(ran.status, 1);
    assert_prints("cat $SCRATCH/kept.tex", "mine");
    run_free(&ran);
}

TEST(a_cut_file_s_name_stays_text) {
    scratch_write("a_b#[c]&.mod", "s.t. c {i in TASKS}: sum {t in TIMES} x[i,t] = p[i];\n");
    const char *line =
        WORKSHEET "--weak 'rules none; cuts none' --count 1 --tasks 3 --longest 3 "
                  "--strong \"rules none; cuts none; cut-file '$SCRATCH/a_b#[c]&.mod'\"";
    free(run_text("%s -o $SCRATCH/odd.tex --answers $SCRATCH/odd.md", line));
    assert_prints("cat $SCRATCH/odd.md", "a\\_b\\#\\[c\\]\\&");
    char *copy = run_text("cat $SCRATCH/odd.tex"),
         *lesson = string_format("%s -o $SCRATCH/x.yaml", line);
    assert_lacks(copy, "b#");
    assert_refused(lesson, "a lesson cannot load your cut file");
    free(lesson);
    free(copy);
}

TEST(bad_usage_is_refused) {
    assert_refused(WORKSHEET "--weak ''", "worksheet --weak COMMANDS --strong COMMANDS");
    assert_refused(EDGE "--count 0", "--count: expected");
    assert_refused(EDGE "--count 101", "at most 100");
    assert_refused(EDGE "--tasks 1", "--tasks: expected a number from 2 to 12");
    assert_refused(EDGE "--tasks 1..4", "--tasks: expected a number from 2 to 12");
    assert_refused(EDGE "--longest 21", "from 1 to 20");
    assert_refused(EDGE "-o $SCRATCH/s.pdf", "ends in .tex, .md, .txt or .yaml");
    assert_refused(EDGE "--answers $SCRATCH/k.yaml", "--answers: expected");
    assert_refused(EDGE "-o $SCRATCH/new.md --answers $SCRATCH/./new.md", "the same file");
    assert_refused(EDGE "--json --answers -", "--json takes standard output");
}

TEST(without_settings_it_gives_an_example_that_works) {
    assert_prints("eval \"$(nooverlap worksheet 2>&1 | sed 's/.*as in: //') --count 1\"",
                  "Exercise 1");
    assert_prints("eval \"$(nooverlap hunt 2>&1 | sed 's/.*as in: //')\"", "tasks:");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_key_has_the_answers_and_the_student_s_copy_has_none),
        cmocka_unit_test(an_instance_opens_on_the_weak_setting_and_the_literal_model_agrees),
        cmocka_unit_test(a_seed_repeats_a_sheet_whatever_the_threads_and_so_does_the_key_s_command),
        cmocka_unit_test(a_range_of_sizes_grows_and_its_lesson_holds),
        cmocka_unit_test(lessons_of_failures_and_of_shops_hold),
        cmocka_unit_test(a_lesson_is_played_to_its_score),
        cmocka_unit_test(a_sheet_that_falls_short_says_why),
        cmocka_unit_test(a_cut_file_s_name_stays_text),
        cmocka_unit_test(bad_usage_is_refused),
        cmocka_unit_test(without_settings_it_gives_an_example_that_works),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
