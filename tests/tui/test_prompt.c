// The picker, the help and the command prompt.
#include "support/check.h"
#include "support/screen_grid.h"

static void assert_prompt(Term *term, const char *text) {
    const char *row = term_row(term, term_size(term).y - 1);
    assert_string_equal(row + (*row == ' '), text);
}

TEST(the_picker_searches_and_opens) {
    Term *term = term_open("");
    assert_shows(term, "lessons and examples");
    term_type(term, "no such thing");
    term_press(term, "Enter Down");
    assert_shows(term, "no such thing");
    term_press(term, "Esc");
    term_type(term, "LAWRENCE");
    assert_shows(term, "▸la01");
    assert_hides(term, "ft06");
    term_press(term, "Down Down Up");
    assert_shows(term, "▸la02");
    term_press(term, "End");
    assert_shows(term, "▸la19");
    term_press(term, "Ctrl-U");
    term_type(term, "vilim-table\r");
    assert_figure(term, "dr", "6");
    term_close(term);
}

TEST(the_picker_takes_flags_and_the_mouse) {
    Term *term = term_open("--horizon 57");
    term_type(term, "fisher");
    term_click(term, 5, (Place){5, 5});
    assert_shows(term, "▸ft10");
    term_click(term, 1, term_find(term, "ft06 "));
    term_click(term, 1, term_find(term, "ft06 "));
    assert_figure(term, "horizon", "57");
    term_close(term);
}

TEST(the_picker_offers_the_next_lesson_at_the_end_of_one) {
    Term *term = term_open("lesson-tour");
    term_press(term, "O");
    assert_shows(term, "▸lesson-tour");
    term_press(term, "Esc");
    for (int k = 0; k < 20 && !term_shows(term, "That was the last page"); k++)
        term_press(term, term_shows(term, "Your prediction") ? "Enter" : ".");
    term_press(term, "O");
    assert_shows(term, "▸lesson-pairs");
    term_close(term);
}

TEST(leaving_the_picker_ends_the_program_or_returns_to_the_work) {
    Term *term = term_open("");
    term_press(term, "Esc");
    assert_int_equal(term_wait_status(term), 0);
    assert_true(term_is_restored(term));
    term_close(term);

    term = term_open("e0");
    term_press(term, "1 O");
    assert_shows(term, "lessons and examples");
    term_press(term, "Esc");
    assert_figure(term, "zLP", "1");
    term_press(term, "O");
    term_type(term, "lp-blind\r");
    assert_figure(term, "dr", "18");
    term_close(term);
}

static void write_two_shops(void) {
    scratch_write("many.txt", " instance small\n 2 2\n 0 1 1 2\n 1 1 0 2\n"
                              " instance large\n 2 2\n 0 4 1 5\n 1 4 0 5\n");
}

TEST(a_file_of_many_instances_opens_the_picker) {
    write_two_shops();
    Term *term = term_open("many.txt");
    assert_shows(term, "▸small");
    term_press(term, "Down Enter");
    assert_figure(term, "horizon", "9");
    term_command(term, "open many.txt");
    term_press(term, "Esc");
    assert_figure(term, "horizon", "9");
    term_command(term, "open many.txt");
    term_press(term, "Enter");
    assert_figure(term, "horizon", "3");
    term_close(term);
}

TEST(standard_input_can_hold_the_instance) {
    scratch_write("piped", "tasks: [{name: A, lct: 4, p: 2}, {name: B, lct: 5, p: 3}]\n");
    Term *term = term_open("- < piped");
    assert_figure(term, "dr", "2");
    term_press(term, "Right");
    assert_cursor(term, "A", 1);
    term_close(term);

    write_two_shops();
    term = term_start((TermOptions){0}, "- < many.txt");
    assert_int_not_equal(term_wait_status(term), 0);
    assert_contains(term_output(term), "--name");
    term_close(term);
}

TEST(help_scrolls_through_keys_marks_and_commands) {
    Term *term = term_open("vilim-table");
    term_press(term, "?");
    assert_shows(term, "Enter Space");
    term_press(term, "Enter x PgDn");
    assert_hides(term, "Enter Space");
    term_press(term, "Tab");
    assert_shows(term, "est, lst");
    term_press(term, "Tab Tab End");
    assert_shows(term, "cut-file FILE");
    term_press(term, "Tab Home");
    assert_shows(term, "Enter Space");
    term_press(term, "Esc");
    assert_mark(term, "C", 4, " "); // keys in the help decide nothing
    term_press(term, "F1");
    assert_shows(term, "Enter Space");
    term_press(term, "F1");
    assert_hides(term, "Enter Space");
    term_close(term);
}

TEST(the_prompt_edits) {
    static const char *const EDITS[][2] = {
        {": f é x", ":féx"},
        {"Left Backspace i", ":fix"},
        {"End Space A Space 9", ":fix A 9"},
        {"Ctrl-W Ctrl-W", ":fix"},
        {"Home Delete Right 漢", ":i漢x"},
        {"Ctrl-U", ":x"},
        {"Ctrl-E y Ctrl-A w", ":wx y"},
    };
    Term *term = term_open("e0");
    for (int k = 0; k < COUNT_OF(EDITS); k++) {
        term_press(term, EDITS[k][0]);
        assert_prompt(term, EDITS[k][1]);
    }
    term_press(term, "Esc");
    assert_shows(term, "? help");
    term_press(term, ": Backspace");
    assert_shows(term, "? help");
    term_press(term, ": x Ctrl-C");
    term_wait_for(term, "? help");
    term_press(term, ":");
    for (int k = 0; k < 12; k++)
        term_type(term, "cuts none; ");
    term_type(term, "cut 11 on");
    assert_shows(term, "; cut 11 on"); // a long line scrolls
    term_press(term, "Enter");
    assert_figure(term, "zLP", "1");
    term_close(term);
}

TEST(the_prompt_remembers_and_completes) {
    Term *term = term_open("e0");
    term_command(term, "cut 11");
    term_command(term, "goto B 1");
    term_press(term, ": Up");
    assert_prompt(term, ":goto B 1");
    term_press(term, "Up Up");
    assert_prompt(term, ":cut 11");
    term_press(term, "Down Down");
    assert_prompt(term, ":");
    term_press(term, "Up Up Enter");
    assert_figure(term, "zLP", "0");
    term_press(term, ": r u Tab");
    assert_prompt(term, ":rule");
    assert_shows(term, "rule  rules");
    term_press(term, "Space e Tab");
    assert_prompt(term, ":rule edge-finding");
    term_press(term, "Enter");
    assert_shows(term, "●edge");
    term_close(term);
}

TEST(a_mistake_at_the_prompt_is_a_message_and_changes_nothing) {
    static const char *const MISTAKES[][2] = {
        {"fx A 1", "'fix'"},
        {"fix Z 1", "'Z'"},
        {"cut 16", "16"},
        {"fix A", "TASK START"},
        {"theme mauve", "'mauve'"},
        {"open missing.yaml", "missing.yaml"},
        {"save", "save FILE"},
        {"open -", "standard input"},
        {"save no/folder.yaml", "no/folder.yaml"},
    };
    Term *term = term_open("e0");
    char *opening = grid_snapshot(term, "B");
    for (int k = 0; k < COUNT_OF(MISTAKES); k++) {
        term_command(term, "%s", MISTAKES[k][0]);
        assert_shows(term, MISTAKES[k][1]);
        assert_snapshot(term, "B", opening);
    }
    term_press(term, "Left");
    assert_hides(term, "folder");
    free(opening);
    term_close(term);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_picker_searches_and_opens),
        cmocka_unit_test(the_picker_takes_flags_and_the_mouse),
        cmocka_unit_test(the_picker_offers_the_next_lesson_at_the_end_of_one),
        cmocka_unit_test(leaving_the_picker_ends_the_program_or_returns_to_the_work),
        cmocka_unit_test(a_file_of_many_instances_opens_the_picker),
        cmocka_unit_test(standard_input_can_hold_the_instance),
        cmocka_unit_test(help_scrolls_through_keys_marks_and_commands),
        cmocka_unit_test(the_prompt_edits),
        cmocka_unit_test(the_prompt_remembers_and_completes),
        cmocka_unit_test(a_mistake_at_the_prompt_is_a_message_and_changes_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
