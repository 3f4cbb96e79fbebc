// Stepping, why, the tree, and a lesson of the user's own.
#include "support/check.h"
#include "support/screen_grid.h"

TEST(a_step_shows_its_numbers_and_can_be_taken_back) {
    Term *term = term_open("edge-finding --rules edge-finding");
    term_command(term, "goto C 4"); // where the step leaves the cursor
    char *opening = grid_snapshot(term, "F");
    term_press(term, "s");
    assert_shows(term, "19 > 18");
    assert_shows(term, "{D, E, F}");
    assert_figure(term, "dr", "36");
    assert_hides(term, "est C ≥");
    term_press(term, "s");
    assert_shows(term, "est C ≥ 13 + 5 = 18");
    assert_figure(term, "dr", "22");
    term_press(term, "b");
    assert_shows(term, "the test");
    assert_figure(term, "dr", "36");
    term_press(term, "b");
    assert_hides(term, "19 > 18");
    assert_figure(term, "dr", "36");
    term_press(term, "s t");
    assert_shows(term, "Θ-Λ-tree");
    assert_shows(term, "ECT 19");
    term_press(term, "Esc");
    assert_hides(term, "Θ-Λ-tree");
    assert_shows(term, "19 > 18");
    term_press(term, "Esc");
    assert_snapshot(term, "F", opening);
    free(opening);
    term_close(term);
}

TEST(steps_go_through_the_probes_to_the_fixpoint) {
    Term *term = term_open("holes");
    term_press(term, "s");
    assert_shows(term, "step 1 of 20");
    assert_shows(term, "if A at 1");
    assert_figure(term, "dr", "20");
    term_type(term, "sss");
    assert_shows(term, "step 4 of 20");
    term_press(term, "z");
    assert_figure(term, "dr", "12");
    term_press(term, "B B B B B B S");
    assert_shows(term, "step ");
    term_press(term, "3"); // another state has other steps
    assert_hides(term, " of 20");
    term_close(term);
}

TEST(play_steps_by_itself_until_a_key) {
    Term *term = term_open("holes");
    term_press(term, "a");
    term_wait_for(term, " of 20");
    term_wait_gone(term, "step 1 of");
    term_press(term, "a");
    term_sync(term);
    while (term_next_frame(term, 0.2))
        continue;
    assert_false(term_next_frame(term, 1.3)); // longer than a step lasts
    term_close(term);
}

TEST(why_answers_for_each_kind_of_cell) {
    static const char *const CELLS[][2] = {
        {"goto E 7", "z = 0.3"},
        {"goto E 8", "F at 11"},
        {"goto E 6", "No schedule"},
        {"forbid E 8; goto E 8", "You forbade"},
        {"reset; rules all; goto C 10", "lct of C"},
    };
    Term *term = term_open("vilim-table --cuts 11");
    term_press(term, "w");
    assert_shows(term, "why C at 4");
    term_press(term, "Down Right");
    assert_shows(term, "why D at 5");
    for (int k = 0; k < COUNT_OF(CELLS); k++) {
        term_command(term, "%s", CELLS[k][0]);
        const int title = term_find(term, "─ why ").y;
        Text note = {0};
        for (int y = title; y < 22; y++)
            text_add(&note, term_row(term, y));
        assert_contains(text_string(&note), CELLS[k][1]);
        text_free(&note);
    }
    term_press(term, "w");
    assert_hides(term, "─ why ");
    term_close(term);
}

static Term *open_lesson(const char *arguments) {
    scratch_write("mine.yaml",
                  "tasks: [{name: A, lct: 4, p: 2}, {name: B, lct: 4, p: 3}]\n"
                  "start: [cuts none, rules none]\n"
                  "lesson:\n"
                  "  - {title: First, text: No overlap is seen., expect: {zLP: 0}}\n"
                  "  - {title: Second, text: Cut 11 goes on., do: [cut 11 on], ask: zLP,\n"
                  "     answer: One unit is left over.}\n"
                  "  - {title: Third, text: A wrong claim., expect: {zLP: 7}}\n");
    return term_open(arguments);
}

TEST(a_lesson_asks_before_it_shows) {
    Term *term = open_lesson("mine.yaml");
    assert_shows(term, "No overlap is seen.");
    term_press(term, ".");
    assert_shows(term, "Cut 11 goes on.");
    assert_hides(term, "One unit");
    assert_figure(term, "zLP", "0");
    term_press(term, ". 5 Esc");
    assert_figure(term, "zLP", "0");
    term_press(term, ". 2 Enter");
    assert_figure(term, "zLP", "1");
    assert_shows(term, "You said 2");
    assert_shows(term, "One unit is left over.");
    term_press(term, ", PgDn PgDn 1 Enter");
    assert_hides(term, "but zLP");
    term_press(term, ".");
    assert_shows(term, "mine.yaml:7:"); // the teacher's figure is wrong
    term_press(term, ".");
    assert_shows(term, "last page");
    term_close(term);
}

TEST(a_learner_can_leave_a_lesson_and_come_back) {
    Term *term = open_lesson("mine.yaml");
    term_press(term, ". . 1 Enter Right Enter");
    assert_figure(term, "zLP", "2");
    term_press(term, "L");
    assert_figure(term, "zLP", "1");
    term_press(term, "L");
    assert_hides(term, "Second");
    term_press(term, "1 L");
    assert_shows(term, "One unit is left over.");
    assert_figure(term, "zLP", "1");
    term_close(term);
}

TEST(flags_keep_a_lesson_waiting) {
    Term *term = open_lesson("mine.yaml --cuts 11");
    assert_figure(term, "zLP", "1");
    assert_hides(term, "First");
    term_press(term, "L");
    assert_shows(term, "First");
    assert_figure(term, "zLP", "0");
    term_command(term, "open e0");
    term_press(term, "L");
    assert_shows(term, "no lesson");
    term_close(term);
}

TEST(a_prediction_is_judged_only_once_it_can_be_one) {
    Term *term = open_lesson("mine.yaml");
    term_press(term, ". .");
    term_type(term, "yes\r");
    assert_shows(term, "Type a number.");
    assert_figure(term, "zLP", "0");
    term_type(term, "zLP = 1\r");
    assert_shows(term, "Right: zLP is 1.");
    term_close(term);
}

TEST(a_clicker_alone_gets_through_a_question) {
    Term *term = open_lesson("mine.yaml");
    term_press(term, "PgDn PgDn PgUp");
    assert_hides(term, "Your prediction");
    term_press(term, "PgDn PgDn");
    assert_shows(term, "One unit is left over.");
    term_close(term);
}

TEST(a_lesson_ends_with_the_score_of_the_first_tries) {
    Term *term = open_lesson("mine.yaml");
    term_press(term, ". . 2 Enter , . . 1 Enter .");
    assert_shows(term, "Your score: 0 of 1");
    term_command(term, "open! mine.yaml");
    term_press(term, ". . 1 Enter , . . 2 Enter .");
    assert_shows(term, "Your score: 1 of 1");
    term_close(term);
}

TEST(a_lesson_names_the_keys_in_force_and_keeps_other_braces) {
    scratch_write("keys.yaml", "keys: {step: N, undo: t}\n");
    scratch_write(
        "mine.yaml",
        "tasks: [{name: A, lct: 4, p: 2}]\n"
        "lesson:\n"
        "  - {text: '{key:step} {key:tree} {key:back} {A, B} {key:x} {{ {key:', ask: dr,\n"
        "     answer: 'You have {score}.'}\n");
    Term *term = term_open("mine.yaml --config keys.yaml");
    assert_shows(term, "N :view tree b {A, B} {key:x} {{ {key:");
    term_press(term, ". 3 Enter");
    assert_shows(term, "You have 1 of 1.");
    assert_hides(term, "Your score");
    term_close(term);
}

TEST(the_rest_of_the_screen_names_the_keys_in_force_too) {
    scratch_write("keys.yaml",
                  "keys: {edge-finding: X, cut-file-1: Z, page-down: D, page-up: U, open: []}\n");
    Term *term =
        term_open_with((TermOptions){60, 16, NULL}, "e0 --cut-file cut13 --config keys.yaml");
    assert_shows(term, "○X ");
    assert_shows(term, "Z ●cut13");
    term_press(term, "L");
    assert_shows(term, "no lesson. :open lists");
    term_press(term, "?");
    assert_shows(term, "▼ U D");
    term_close(term);
}

TEST(a_probe_is_drawn_on_its_own_resource_only) {
    scratch_write("two.yaml", "horizon: 8\nresources: {M: [A], N: [B, C, D]}\n"
                              "tasks: [{name: A, p: 2}, {name: B, p: 2}, {name: C, p: 2}, "
                              "{name: D, p: 2}]\n");
    Term *term = term_open("two.yaml");
    term_press(term, "s");
    assert_shows(term, "if A at 0");
    term_press(term, "Tab");
    assert_hides(term, "if A at 0");
    assert_lacks(term_row(term, grid_row(term, 'y', "B")), "1");
    term_command(term, "export other.svg");
    char *svg = run_text("cat \"$SCRATCH/other.svg\"");
    assert_lacks(svg, "runs at t");
    free(svg);
    term_press(term, "Tab");
    assert_shows(term, "if A at 0");
    term_close(term);
}

TEST(a_panel_opened_by_command_speaks_of_the_finished_analysis) {
    Term *term = term_open("ft06");
    term_press(term, "s s");
    term_command(term, "view why");
    assert_figure(term, "dr", "631");
    term_command(term, "step; view summary");
    assert_shows(term, "all tasks");
    term_close(term);
}

TEST(a_tree_that_is_cut_short_says_so) {
    Term *term = term_open("edge-finding");
    term_press(term, "t");
    assert_hides(term, "enlarge");
    term_resize(term, 80, 12);
    assert_shows(term, "enlarge the window");
    term_close(term);
}

TEST(a_digit_starts_the_answer_where_no_cut_is_shown) {
    Term *term = term_open("lesson-edge-finding");
    term_press(term, ". . . Enter . .");
    assert_shows(term, "Predict est C");
    term_type(term, "..18\r");
    assert_shows(term, "Type a whole number.");
    term_press(term, "Esc 1 8 Enter");
    assert_shows(term, "Right: est C is 18.");
    term_close(term);
    term = open_lesson("mine.yaml");
    term_press(term, ". 1");
    assert_hides(term, "Your prediction");
    assert_figure(term, "zLP", "1");
    term_close(term);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_step_shows_its_numbers_and_can_be_taken_back),
        cmocka_unit_test(steps_go_through_the_probes_to_the_fixpoint),
        cmocka_unit_test(play_steps_by_itself_until_a_key),
        cmocka_unit_test(why_answers_for_each_kind_of_cell),
        cmocka_unit_test(a_lesson_asks_before_it_shows),
        cmocka_unit_test(a_learner_can_leave_a_lesson_and_come_back),
        cmocka_unit_test(flags_keep_a_lesson_waiting),
        cmocka_unit_test(a_prediction_is_judged_only_once_it_can_be_one),
        cmocka_unit_test(a_clicker_alone_gets_through_a_question),
        cmocka_unit_test(a_lesson_ends_with_the_score_of_the_first_tries),
        cmocka_unit_test(a_lesson_names_the_keys_in_force_and_keeps_other_braces),
        cmocka_unit_test(the_rest_of_the_screen_names_the_keys_in_force_too),
        cmocka_unit_test(a_probe_is_drawn_on_its_own_resource_only),
        cmocka_unit_test(a_panel_opened_by_command_speaks_of_the_finished_analysis),
        cmocka_unit_test(a_tree_that_is_cut_short_says_so),
        cmocka_unit_test(a_digit_starts_the_answer_where_no_cut_is_shown),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
