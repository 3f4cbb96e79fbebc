// The explorer's main job: switch cuts and rules, decide, and take it back.
#include "support/check.h"
#include "support/screen_grid.h"
#include "support/screen_theme.h"

TEST(e0_shows_the_overlap_that_cut_11_and_a_fix_force) {
    Term *term = term_open("e0");
    assert_figure(term, "zLP", "0");
    assert_figure(term, "zNE", "1");
    assert_int_not_equal(term_cell(term, grid_place(term, 'x', "s", 1)).bg,
                         background_of(ROLE_OVERLAP));
    term_press(term, "1");
    assert_figure(term, "zLP", "1");
    term_press(term, "Right");
    char *before = grid_snapshot(term, "B");
    term_press(term, "Enter");
    assert_figure(term, "zLP", "2");
    assert_mark(term, "A", 1, "◆");
    assert_mark(term, "A", 0, "/");
    assert_int_equal(term_cell(term, grid_place(term, 'x', "s", 1)).bg,
                     background_of(ROLE_OVERLAP));
    term_press(term, "Left");
    assert_int_equal(grid_mark(term, "A", 1).bg, background_of(ROLE_FIXED));
    term_press(term, "Right u");
    assert_snapshot(term, "B", before);
    free(before);
    term_close(term);
}

TEST(the_table_of_the_report_falls_from_18_to_14_to_6) {
    Term *term = term_open("vilim-table --cuts none");
    assert_figure(term, "dr", "18");
    term_press(term, "1");
    assert_figure(term, "dr", "14");
    assert_figure(term, "db", "16");
    static const struct {
        const char *task, *mark;
        int t;
        Role role;
    } CELLS[] = {{"E", "○", 7, ROLE_HOLE},
                 {"E", "?", 6, ROLE_MISSED},
                 {"E", " ", 8, ROLE_SUPPORTED},
                 {"C", "×", 5, ROLE_PRUNED},
                 {"D", "·", 4, ROLE_OUTSIDE}};
    for (int k = 0; k < COUNT_OF(CELLS); k++) {
        assert_mark(term, CELLS[k].task, CELLS[k].t, CELLS[k].mark);
        assert_int_equal(grid_mark(term, CELLS[k].task, CELLS[k].t).bg,
                         background_of(CELLS[k].role));
    }
    assert_int_equal(grid_mark(term, "C", 4).bg, background_of(ROLE_CURSOR));
    term_press(term, "2");
    assert_figure(term, "dr", "6");
    assert_mark(term, "E", 7, "×");
    assert_true(grid_mark(term, "E", 6).underline); // it has just changed
    assert_false(grid_mark(term, "C", 15).underline);
    term_close(term);
}

TEST(the_table_fits_a_standard_window_whole) {
    Term *term = term_open("vilim-table");
    assert_shows(term, "Gantt");
    assert_true(grid_place(term, 'x', "s", 18).y < grid_place(term, 'y', "C", 4).y);
    assert_mark(term, "F", 18, "·");
    assert_shows(term, "○ hole");
    assert_contains(term_row(term, 23), "? help");
    term_close(term);
}

TEST(keys_move_the_cursor) {
    static const struct {
        const char *keys, *task;
        int t;
    } MOVES[] = {{"", "C", 4},
                 {"Left Up", "C", 4},
                 {"Right l", "C", 6},
                 {"Down j", "E", 6},
                 {"h", "E", 5},
                 {"k Up", "C", 5},
                 {"Left", "C", 4},
                 {"j j j j", "F", 4},
                 {"Home", "F", 8},
                 {"Home", "F", 5},
                 {"End", "F", 11},
                 {"Shift-Left", "F", 10},
                 {"Shift-Right", "F", 11},
                 {"PgDn", "F", 18},
                 {"Right", "F", 18},
                 {"PgUp", "F", 4},
                 {"}", "F", 9},
                 {"}", "E", 9},
                 {"{", "F", 10},
                 {")", "C", 5}};
    Term *term = term_open("vilim-table");
    for (int k = 0; k < COUNT_OF(MOVES); k++) {
        term_press(term, MOVES[k].keys);
        assert_cursor(term, MOVES[k].task, MOVES[k].t);
    }
    term_close(term);
}

TEST(keys_switch_each_cut_and_rule) {
    static const char *const SWITCHES[][2] = {
        {"1", "●11"},   {"2", "●12"},     {"3", "●13"},    {"4", "●14"},   {"5", "●15"},
        {"o", "●over"}, {"d", "●detect"}, {"n", "●not-f"}, {"e", "●edge"}, {"p", "●prec"}};
    Term *term = term_open("vilim-table --cuts none");
    for (int k = 0; k < COUNT_OF(SWITCHES); k++) {
        term_press(term, SWITCHES[k][0]);
        for (int other = 0; other < COUNT_OF(SWITCHES); other++)
            (other == k ? assert_shows : assert_hides)(term, SWITCHES[other][1]);
        term_press(term, SWITCHES[k][0]);
    }
    assert_figure(term, "dr", "18");
    term_close(term);
}

TEST(keys_change_the_filter_its_passes_and_the_horizon) {
    static const char *const FILTERS[][2] = {
        {"filter milp", "6"}, {"filter exact", "6"}, {"filter none", "27"}, {"filter lp", "18"}};
    Term *term = term_open("vilim-table --cuts none");
    for (int k = 0; k < COUNT_OF(FILTERS); k++) {
        term_press(term, "f");
        assert_contains(term_row(term, 1), FILTERS[k][0]);
        assert_figure(term, "dr", FILTERS[k][1]);
    }
    term_press(term, "F");
    assert_shows(term, "passes all");
    term_press(term, "F ]");
    assert_hides(term, "passes all");
    assert_figure(term, "horizon", "20");
    term_press(term, "[ [");
    assert_figure(term, "horizon", "18");
    assert_figure(term, "dr", "0");
    assert_contains(term_row(term, 0), "failed");
    term_close(term);
}

TEST(a_second_press_takes_a_decision_back) {
    Term *term = term_open("vilim-table --do 'goto E 8'");
    char *opening = grid_snapshot(term, "F");
    term_press(term, "Space");
    assert_mark(term, "E", 8, "◆");
    assert_figure(term, "dr", "4");
    term_press(term, "Enter");
    assert_snapshot(term, "F", opening);
    term_press(term, "x");
    assert_mark(term, "E", 8, "/");
    assert_figure(term, "dr", "4");
    term_press(term, "x");
    assert_snapshot(term, "F", opening);
    term_press(term, "<");
    assert_shows(term, "Order E before");
    term_press(term, "Enter");
    assert_shows(term, "order E F");
    assert_figure(term, "dr", "4");
    term_press(term, "Up < Enter Up");
    assert_snapshot(term, "F", opening);
    term_press(term, "< Esc Up < Ctrl-C Up");
    assert_snapshot(term, "F", opening);
    free(opening);
    term_close(term);
}

TEST(undo_and_redo_restore_every_figure_and_mark) {
    static const char *const KEYS[] = {"2", "e", "x", "]", "f", "Enter", "1", "o"};
    char *snapshots[COUNT_OF(KEYS) + 1];
    Term *term = term_open_with((TermOptions){.height = 30}, "vilim-table --do 'goto E 8'");
    snapshots[0] = grid_snapshot(term, "F");
    for (int k = 0; k < COUNT_OF(KEYS); k++) {
        term_press(term, KEYS[k]);
        snapshots[k + 1] = grid_snapshot(term, "F");
        assert_string_not_equal(snapshots[k], snapshots[k + 1]);
    }
    for (int k = COUNT_OF(KEYS) - 1; k >= 0; k--) {
        term_press(term, "u");
        assert_snapshot(term, "F", snapshots[k]);
    }
    for (int k = 1; k <= COUNT_OF(KEYS); k++) {
        term_press(term, "Ctrl-R");
        assert_snapshot(term, "F", snapshots[k]);
    }
    term_press(term, "r");
    assert_snapshot(term, "F", snapshots[0]);
    term_press(term, "u");
    assert_snapshot(term, "F", snapshots[COUNT_OF(KEYS)]);
    for (int k = 0; k <= COUNT_OF(KEYS); k++)
        free(snapshots[k]);
    term_close(term);
}

TEST(a_state_looks_the_same_however_it_was_reached) {
    static const char *const INSTANCES[][2] = {{"e0", "B"},
                                               {"vilim-table", "F"},
                                               {"holes", "D"},
                                               {"lp-blind", "D"},
                                               {"edge-finding", "F"}};
    for (int k = 0; k < COUNT_OF(INSTANCES); k++) {
        char *flags =
            string_format("%s --cuts 11,13 --rules edge-finding --filter lp", INSTANCES[k][0]);
        Term *direct = term_open(flags), *roundabout = term_open(INSTANCES[k][0]);
        char *snapshot = grid_snapshot(direct, INSTANCES[k][1]);
        term_command(roundabout, "cuts all; rules all; filter lp");
        term_press(roundabout, "Enter 2 o Enter x");
        term_type(roundabout, "4dx5np"); // ahead of the solver
        assert_snapshot(roundabout, INSTANCES[k][1], snapshot);
        term_close(direct);
        term_close(roundabout);
        free(snapshot);
        free(flags);
    }
}

TEST(a_failure_says_why_and_keeps_the_grids) {
    Term *term = term_open("e0 --rules overload --cuts 11");
    assert_contains(term_row(term, 0), "failed");
    assert_shows(term, "verload");
    assert_figure(term, "zLP", "1");
    assert_mark(term, "B", 1, "!");
    term_close(term);
}

TEST(q_quits) {
    Term *term = term_open("e0");
    term_press(term, "1 Enter q");
    assert_int_equal(term_wait_status(term), 0);
    assert_true(term_is_restored(term));
    term_close(term);
}

TEST(a_start_that_is_hidden_is_left_alone) {
    Term *term = term_open_with((TermOptions){40, 12, NULL}, "vilim-table");
    term_press(term, "c x Esc");
    term_resize(term, 29, 24);
    term_press(term, "Enter");
    for (int y = 0; y < 24; y++)
        term_click(term, 1, (Place){10, y});
    term_resize(term, 80, 24);
    term_settle(term);
    assert_cursor(term, "C", 4);
    assert_mark(term, "C", 4, " ");
    term_close(term);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(e0_shows_the_overlap_that_cut_11_and_a_fix_force),
        cmocka_unit_test(the_table_of_the_report_falls_from_18_to_14_to_6),
        cmocka_unit_test(the_table_fits_a_standard_window_whole),
        cmocka_unit_test(keys_move_the_cursor),
        cmocka_unit_test(keys_switch_each_cut_and_rule),
        cmocka_unit_test(keys_change_the_filter_its_passes_and_the_horizon),
        cmocka_unit_test(a_second_press_takes_a_decision_back),
        cmocka_unit_test(undo_and_redo_restore_every_figure_and_mark),
        cmocka_unit_test(a_state_looks_the_same_however_it_was_reached),
        cmocka_unit_test(a_failure_says_why_and_keeps_the_grids),
        cmocka_unit_test(q_quits),
        cmocka_unit_test(a_start_that_is_hidden_is_left_alone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
