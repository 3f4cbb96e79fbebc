// The side column, the figures beside the tasks, what a lesson holds back, the help and the chart.
#include <string.h>

#include "support/check.h"
#include "support/program.h"
#include "support/screen.h"
#include "support/screen_grid.h"

static Term *open_wide(const char *arguments) {
    return term_open_with((TermOptions){120, 36, NULL}, arguments);
}

// The side column's row with this label ends in this figure.
static void assert_side(Term *term, const char *label, const char *figure) {
    const char *after = strstr(term_row(term, term_find(term, label).y), label) + strlen(label);
    after += strspn(after, " ");
    if (!string_starts_with(after, figure) || after[strlen(figure)] != ' ')
        fail_msg("expected %s after '%s' in:\n%s", figure, label, term_text(term));
}

// The figures are those of the report's table: 18 starts with no cut, 14 with cut 11, 6 with both.
TEST(the_side_column_says_what_each_switch_removed) {
    Term *term = open_wide("vilim-table");
    assert_side(term, "11 runs for p", "12");
    assert_side(term, "12 after a start", "8");
    assert_side(term, "● LP", "21");
    assert_side(term, "in the windows", "27");
    assert_side(term, "after the LP", "6");
    assert_side(term, "in a schedule", "6");
    term_press(term, "e");
    assert_side(term, "edge finding", "17");
    assert_side(term, "after the rules", "10");
    term_close(term);
}

TEST(a_click_switches_a_cut_a_rule_or_a_filter) {
    Term *term = open_wide("vilim-table");
    static const char *const CLICKS[][2] = {
        {"12 after a start", "14"}, {"no filter", "27"}, {"edge finding", "10"}};
    for (int k = 0; k < COUNT_OF(CLICKS); k++) {
        term_click(term, 1, term_find(term, CLICKS[k][0]));
        term_settle(term);
        assert_figure(term, "dr", CLICKS[k][1]);
    }
    term_close(term);
}

TEST(in_a_standard_window_the_column_is_one_key_away) {
    Term *term = term_open("ft06");
    assert_hides(term, "in the windows");
    term_press(term, "|");
    assert_side(term, "in the windows", "1819");
    assert_side(term, "after the rules", "724");
    assert_side(term, "in a schedule", "189");
    term_press(term, "|");
    assert_hides(term, "in the windows");
    term_close(term);
}

TEST(a_step_lists_the_deductions_and_shows_the_values) {
    Term *term = open_wide("edge-finding --rules edge-finding");
    term_press(term, "s s");
    assert_shows(term, "▸est C ≥ 18");
    assert_shows(term, "C   18  30 4 was 4");
    assert_shows(term, "D   13  18 5 in W");
    term_click(term, 1, term_find(term, "the start  "));
    term_settle(term);
    assert_shows(term, "C    4  30 4");
    term_close(term);
}

static bool has_digit(const Term *term, int x, int y) {
    const TermCell cell = term_cell(term, (Place){x, y});
    return *cell.text >= '0' && *cell.text <= '9';
}

TEST(no_mark_touches_a_number_at_any_width) {
    Term *term = term_open("vilim-table --cuts none");
    for (int width = 50; width <= 140; width += 15) {
        term_resize(term, width, 24);
        term_settle(term);
        const int y = term_find(term, "▸C").y + 11;
        int marks = 0;
        for (int x = 1; x + 1 < width; x++) {
            const TermCell cell = term_cell(term, (Place){x, y});
            if (!string_equal(cell.text, "?") && !string_equal(cell.text, "×"))
                continue;
            marks++;
            assert_false(has_digit(term, x - 1, y) || has_digit(term, x + 1, y));
            assert_string_not_equal(term_cell(term, (Place){x + 1, y}).text, ".");
        }
        assert_true(marks > 5);
    }
    term_close(term);
}

TEST(it_opens_on_a_start_that_is_left) {
    Term *term = term_open("la01");
    assert_cursor(term, "J1.2", 21);
    assert_hides(term, "╳");
    term_close(term);
    term = term_open("la01 --do 'goto J1.2 0'");
    assert_cursor(term, "J1.2", 0);
    term_close(term);
}

TEST(a_failure_says_which_domains_z_is_of) {
    Term *term = term_open("ft06 --horizon 54");
    assert_contains(term_row(term, 0), "(before it failed)");
    term_close(term);
}

TEST(the_tour_shows_only_what_it_has_introduced) {
    Term *term = term_open("lesson-tour");
    assert_lacks(term_row(term, 0), "dr");
    assert_hides(term, "zLP");
    assert_hides(term, "●");
    term_press(term, ".");
    assert_figure(term, "dr", "21");
    term_press(term, "1"); // a switch that the learner finds is shown
    assert_shows(term, "○11");
    term_press(term, "1 L");
    assert_figure(term, "zLP", "0");
    term_close(term);
}

TEST(a_lesson_that_reveals_nothing_by_name_shows_all) {
    scratch_write("old.yaml", "tasks: [{name: A, est: 0, lct: 4, p: 2}]\nlesson: [{text: Hi.}]\n");
    Term *term = term_open("old.yaml");
    assert_figure(term, "zLP", "0");
    assert_shows(term, "●11 ●12");
    term_command(term, "reveal nonsense");
    assert_shows(term, "there is no 'nonsense' to reveal");
    term_close(term);
}

TEST(each_page_of_the_help_fits_and_can_be_searched) {
    Term *term = open_wide("vilim-table");
    static const char *const PAGES[] = {"redraw the screen", "a hole: pruned", "from leaf to leaf",
                                        "leave the explorer"};
    for (int k = 0; k < COUNT_OF(PAGES); k++) {
        term_press(term, k ? "Tab" : "?");
        assert_shows(term, PAGES[k]);
        assert_hides(term, "▼ PgUp");
    }
    term_press(term, "Esc /");
    term_type(term, "HOLE");
    assert_shows(term, "the next hole");
    assert_shows(term, "a hole: pruned");
    assert_hides(term, "zoom in");
    term_press(term, "Esc Esc");
    assert_hides(term, "the next hole");
    term_close(term);
}

TEST(a_narrow_help_cuts_no_command_short) {
    Term *term = term_open("e0");
    term_press(term, "? Shift-Tab PgDn");
    assert_shows(term, "step [N|rule|end|frame|bound|off] [test]");
    term_close(term);
}

TEST(completion_says_what_it_leaves_out) {
    Term *term = term_open("la01");
    term_type(term, ":fix \t");
    assert_shows(term, "and 10 more");
    term_press(term, "Esc");
    term_close(term);
}

TEST(the_arrows_and_the_mouse_move_through_the_chart) {
    Term *term = open_wide("ft06");
    term_press(term, "g");
    assert_shows(term, "▼ J1.2 from");
    term_press(term, "Right");
    assert_shows(term, "▼ J4.2 from");
    term_press(term, "Down");
    assert_contains(term_row(term, 0), "M1");
    term_click(term, 1, term_find(term, "J2.4"));
    term_settle(term);
    assert_shows(term, "▼ J2.4 from");
    assert_contains(term_row(term, 0), "M5");
    term_close(term);
}

TEST(enter_amid_a_supposition_fixes_the_supposed_start) {
    Term *term = term_open("ft06 --do 'goto J1.1 20'");
    term_press(term, "w s Enter");
    assert_shows(term, "J1.1 at 20, fixed");
    term_close(term);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_side_column_says_what_each_switch_removed),
        cmocka_unit_test(a_click_switches_a_cut_a_rule_or_a_filter),
        cmocka_unit_test(in_a_standard_window_the_column_is_one_key_away),
        cmocka_unit_test(a_step_lists_the_deductions_and_shows_the_values),
        cmocka_unit_test(no_mark_touches_a_number_at_any_width),
        cmocka_unit_test(it_opens_on_a_start_that_is_left),
        cmocka_unit_test(a_failure_says_which_domains_z_is_of),
        cmocka_unit_test(the_tour_shows_only_what_it_has_introduced),
        cmocka_unit_test(a_lesson_that_reveals_nothing_by_name_shows_all),
        cmocka_unit_test(each_page_of_the_help_fits_and_can_be_searched),
        cmocka_unit_test(a_narrow_help_cuts_no_command_short),
        cmocka_unit_test(completion_says_what_it_leaves_out),
        cmocka_unit_test(the_arrows_and_the_mouse_move_through_the_chart),
        cmocka_unit_test(enter_amid_a_supposition_fixes_the_supposed_start),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
