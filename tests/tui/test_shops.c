// Job shops: machines, zoom, the overview, jumps and the charts.
#include <string.h>

#include "support/check.h"
#include "support/screen_grid.h"
#include "support/screen_theme.h"

static bool row_has(Term *term, const char *task, const char *mark) {
    return strstr(term_row(term, grid_row(term, 'y', task)), mark) != NULL;
}

TEST(ft06_is_explored_machine_by_machine) {
    static const char *const FIRST_TASKS[] = {"J1.2", "J1.3", "J1.1", "J1.4", "J1.6", "J1.5"};
    Term *term = term_open("ft06 --horizon 55");
    for (int machine = 0; machine < 6; machine++) {
        assert_contains(term_row(term, 0), (const char[]){'M', (char)('0' + machine), 0});
        assert_figure(term, "db", "723");
        assert_figure(term, "dr", "631");
        assert_figure(term, "zLP", "0");
        assert_true(row_has(term, FIRST_TASKS[machine], "▫"));
        term_press(term, "Tab");
    }
    assert_contains(term_row(term, 0), "M0");
    term_press(term, "Shift-Tab");
    assert_contains(term_row(term, 0), "M5");
    term_close(term);
}

TEST(a_hole_survives_every_zoom) {
    // B is held to [700, 701), which takes that one start from A.
    scratch_write("speck.yaml",
                  "tasks: [{name: A, lct: 2000, p: 1}, {name: B, est: 700, lct: 701, p: 1}]\n");
    Term *term = term_open("speck.yaml");
    term_press(term, "}");
    assert_cursor(term, "A", 700);
    for (int k = 0; k < 24; k++) {
        assert_true(row_has(term, "A", "○"));
        term_press(term, k < 12 ? "+" : "-");
        assert_cursor(term, "A", 700);
        if (k == 11)
            assert_mark(term, "A", 700, "○");
    }
    term_press(term, "Right");
    assert_hides(term, "A at 701 "); // a column is many steps
    term_close(term);
}

TEST(the_overview_shows_the_whole_horizon_and_takes_a_click) {
    Term *term = term_open("ft06");
    assert_hides(term, "0..54");
    term_press(term, "+ +");
    const int strip = term_find(term, "0..54").y;
    assert_contains(term_row(term, strip), "○");
    assert_hides(term, " 50 ");
    term_click(term, 1, (Place){term_find(term, "0..54").x - 2, strip});
    assert_shows(term, "J1.2 at 5");
    assert_shows(term, " 50 ");
    term_press(term, "0");
    assert_hides(term, "0..54");
    term_close(term);
}

TEST(jumps_cross_tasks_and_machines) {
    Term *term = term_open("ft06");
    term_press(term, "}");
    assert_cursor(term, "J1.2", 20);
    term_press(term, "}");
    assert_cursor(term, "J3.4", 23);
    term_press(term, "{ {");
    assert_contains(term_row(term, 0), "M5");
    term_press(term, ")");
    assert_cursor(term, "J1.2", 20);
    term_command(term, "filter none");
    term_press(term, "}");
    assert_shows(term, "no hole");
    term_press(term, "(");
    assert_shows(term, "pruned nothing");
    term_close(term);
}

TEST(the_chart_has_every_machine_and_a_colour_a_job) {
    Term *term = term_open("ft06");
    term_press(term, "g");
    assert_shows(term, "makespan 55");
    assert_shows(term, " M5 ");
    for (int job = 0; job < 6; job++)
        assert_true(count_background(term, background_of((Role)(ROLE_JOB_1 + job))) > 20);
    term_press(term, "g");
    assert_hides(term, "makespan 55");
    term_close(term);
}

TEST(the_summary_adds_up_and_leads_to_a_machine) {
    Term *term = term_open("ft06");
    term_press(term, "m");
    const char *total = term_row(term, term_find(term, "all tasks").y);
    assert_contains(total, " 93 "); // of the 724 starts that the rules leave
    assert_contains(total, " 631 ");
    term_press(term, "Down Down Enter");
    assert_contains(term_row(term, 0), "M2");
    assert_hides(term, "all tasks");
    term_close(term);
}

TEST(tasks_and_panes_that_do_not_fit_can_be_reached) {
    Term *term = term_open("la01 --filter none");
    assert_hides(term, "J10.");
    assert_hides(term, "─ x ");
    term_press(term, "PgDn PgDn");
    assert_shows(term, "▸J10.");
    term_press(term, "v");
    assert_shows(term, "─ x ");
    term_close(term);
}

TEST(enter_in_the_chart_fixes_the_start_that_it_shows) {
    Term *term = term_open("ft06");
    term_press(term, "g");
    const char *from = strstr(term_text(term), "J1.2 from ");
    assert_non_null(from);
    const int start = (int)strtol(from + strlen("J1.2 from "), NULL, 10);
    term_press(term, "Enter");
    assert_shows(term, "Makespan 55, proved least under your decisions");
    term_command(term, "goto J1.2 %d", start);
    term_press(term, "Esc");
    assert_shows(term, ", fixed");
    term_close(term);
}

TEST(a_failure_elsewhere_leaves_no_tidy_schedule_on_screen) {
    Term *term = term_open("ft06 --horizon 54");
    assert_shows(term, "on M4");
    assert_lacks(term_row(term, term_find(term, "J2.5").y), "▒");
    term_close(term);
}

TEST(the_chart_scrolls_with_its_marker) {
    Term *term = term_open_with((TermOptions){80, 12, NULL}, "ft06");
    term_press(term, "g Down Down Down Down Down Down");
    assert_hides(term, "↓ 1 more");
    term_press(term, "Up Up Up");
    assert_shows(term, "↓ 1 more");
    term_close(term);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ft06_is_explored_machine_by_machine),
        cmocka_unit_test(a_hole_survives_every_zoom),
        cmocka_unit_test(the_overview_shows_the_whole_horizon_and_takes_a_click),
        cmocka_unit_test(jumps_cross_tasks_and_machines),
        cmocka_unit_test(the_chart_has_every_machine_and_a_colour_a_job),
        cmocka_unit_test(the_summary_adds_up_and_leads_to_a_machine),
        cmocka_unit_test(tasks_and_panes_that_do_not_fit_can_be_reached),
        cmocka_unit_test(enter_in_the_chart_fixes_the_start_that_it_shows),
        cmocka_unit_test(a_failure_elsewhere_leaves_no_tidy_schedule_on_screen),
        cmocka_unit_test(the_chart_scrolls_with_its_marker),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
