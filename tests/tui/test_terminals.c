// Colours, locales, names and sizes: whatever terminal the classroom has.
#include <string.h>

#include "support/check.h"
#include "support/screen_grid.h"
#include "support/screen_theme.h"

static Term *open_in(const char *environment, const char *arguments) {
    return term_open_with((TermOptions){.environment = environment}, arguments);
}

static void assert_ascii(const char *output) {
    for (const char *at = output; *at; at++)
        assert_true((unsigned char)*at < 0x80);
}

TEST(a_direct_colour_terminal_gets_the_exact_colour_and_others_the_nearest) {
    scratch_write("direct.ti",
                  "direct|24 bits of colour,\n"
                  "\tRGB, colors#0x1000000, pairs#0x10000, ccc@, initc@,\n"
                  "\tsetaf=\\E[38;2;%p1%{65536}%/%d;%p1%{256}%/%{255}%&%d;%p1%{255}%&%dm,\n"
                  "\tsetab=\\E[48;2;%p1%{65536}%/%d;%p1%{256}%/%{255}%&%d;%p1%{255}%&%dm,\n"
                  "\tuse=tmux-256color,\n");
    free(run_text("tic -x -o \"$SCRATCH/terminfo\" \"$SCRATCH/direct.ti\""));
    scratch_write("exact.yaml", "base: dark\nstyles: {hole: \"white on #5a82d2\"}\n");
    Term *term = open_in("TERMINFO=terminfo TERM=direct", "vilim-table --theme exact.yaml");
    assert_int_equal(grid_mark(term, "E", 9).bg, 0x5A82D2);
    assert_int_equal(grid_mark(term, "E", 8).bg, background_of(ROLE_SUPPORTED));
    term_close(term);
    term = term_open("vilim-table --theme exact.yaml");
    assert_int_equal(grid_mark(term, "E", 9).bg, 0x5F87D7);
    term_close(term);
}

TEST(eight_colours_keep_the_terminals_background) {
    Term *term = open_in("TERM=screen", "vilim-table --cuts 11");
    const int hole = grid_mark(term, "E", 7).bg, missed = grid_mark(term, "E", 6).bg;
    assert_int_not_equal(hole, DEFAULT_COLOUR);
    assert_int_not_equal(hole, missed);
    assert_int_not_equal(missed, grid_mark(term, "E", 8).bg);
    assert_int_equal(grid_mark(term, "D", 4).bg, DEFAULT_COLOUR);
    term_command(term, "theme dark"); // no text is lost in a small palette
    for (int t = 4; t <= 18; t++)
        assert_int_not_equal(grid_mark(term, "E", t).fg, grid_mark(term, "E", t).bg);
    assert_lacks(term_output(term), "8;5;");
    term_close(term);
}

TEST(without_colour_none_is_sent) {
    static const char *const ENVIRONMENTS[] = {"TERM=vt100", "NO_COLOR=1"};
    for (int k = 0; k < COUNT_OF(ENVIRONMENTS); k++) {
        Term *term = open_in(ENVIRONMENTS[k], "vilim-table --theme dark");
        assert_int_equal(count_background(term, DEFAULT_COLOUR), 80 * 24);
        for (int t = 4; t <= 18; t++)
            assert_int_equal(grid_mark(term, "E", t).fg, DEFAULT_COLOUR);
        assert_true(grid_mark(term, "C", 4).reverse); // the cursor
        assert_false(grid_mark(term, "C", 5).reverse);
        term_close(term);
    }
}

TEST(the_environment_chooses_between_dark_and_light) {
    Term *term = open_in("COLORFGBG='0;15' NO_COLOR=", "vilim-table");
    assert_int_equal(grid_mark(term, "D", 4).bg, background_in("light", ROLE_TEXT));
    term_command(term, "theme dark");
    assert_int_equal(grid_mark(term, "D", 4).bg, background_of(ROLE_TEXT));
    assert_int_equal(count_background(term, background_in("light", ROLE_TEXT)), 0);
    term_close(term);
}

TEST(every_panel_is_ascii_outside_utf8) {
    Term *term = open_in("LC_ALL=C", "");
    term_type(term, "vilim-table\r");
    term_press(term, "w c i m g ? End Esc e s t Esc Esc : é Esc");
    term_command(term, "goto C 5");
    assert_shows(term, "C at 5");
    assert_ascii(term_output(term));
    term_close(term);
}

TEST(every_cell_state_has_its_own_mark_in_plain_ascii) {
    static const struct {
        const char *commands, *task;
        int t;
    } STATES[] = {
        {"cuts 11", "D", 4},                       // outside
        {"", "E", 8},                              // supported
        {"", "E", 6},                              // missed
        {"", "C", 5},                              // pruned
        {"", "E", 7},                              // a hole
        {"step", "E", 8},                          // possible
        {"forbid E 8", "E", 8},                    // by the user
        {"reset; fix E 8", "E", 8},                // fixed
        {"reset; rules all", "C", 15},             // by a rule
        {"fix C 8", "E", 6},                       // failed
        {"reset; cut-file undecided.mod", "E", 8}, // undecided
    };
    scratch_write("undecided.mod", "check {i in TASKS}: lct[i] != 19;\n");
    char marks[COUNT_OF(STATES) + 1] = {0};
    Term *term = open_in("LC_ALL=C NO_COLOR=1", "vilim-table");
    for (int k = 0; k < COUNT_OF(STATES); k++) {
        term_command(term, "%s", STATES[k].commands);
        const char mark = *grid_mark(term, STATES[k].task, STATES[k].t).text;
        if (strchr(marks, mark))
            fail_msg("state %d has the mark '%c' too:\n%s", k, mark, term_text(term));
        marks[k] = mark;
    }
    assert_ascii(term_output(term));
    term_close(term);
}

TEST(an_unknown_terminal_is_taken_for_a_common_one) {
    Term *term = open_in("TERM=no-such-terminal", "e0");
    term_press(term, "1");
    assert_figure(term, "zLP", "1");
    term_close(term);
}

TEST(show_colours_its_panes_on_a_terminal) {
    Term *term = term_start((TermOptions){0}, "show vilim-table --theme dark");
    assert_int_equal(term_wait_status(term), 0);
    assert_int_equal(grid_mark(term, "E", 9).bg, background_of(ROLE_HOLE));
    assert_int_equal(grid_mark(term, "E", 8).bg, background_of(ROLE_SUPPORTED));
    term_close(term);
    term = term_start((TermOptions){.environment = "NO_COLOR=1"}, "show vilim-table");
    assert_int_equal(term_wait_status(term), 0);
    assert_int_equal(grid_mark(term, "E", 9).bg, DEFAULT_COLOUR);
    term_close(term);
}

TEST(a_dumb_terminal_gets_the_panes_printed_once) {
    Term *term = term_start((TermOptions){.environment = "TERM=dumb"}, "vilim-table");
    assert_int_equal(term_wait_status(term), 0);
    assert_contains(term_output(term), "cannot run the explorer");
    assert_contains(term_output(term), "dr 6");
    assert_lacks(term_output(term), "\033");
    assert_true(term_is_restored(term));
    term_close(term);
}

TEST(keys_that_the_terminal_does_not_describe_do_no_harm) {
    Term *term = term_open("vilim-table");
    term_type(term, "\033[1;9C\033[C\033[99;5~\033[15;2~\033[I");
    assert_cursor(term, "C", 6);
    assert_shows(term, "●11 ●12 ○13 ○14 ○15");
    term_type(term, "\033[7~");
    assert_cursor(term, "C", 4);
    term_close(term);
}

TEST(wide_and_combining_names_keep_the_columns_straight) {
    static const char *const NAMES[] = {"plain", "作業一", "Ta\u0302che", "🙂"};
    scratch_write(
        "names.yaml",
        "name: 例\ntasks:\n  - {name: plain, lct: 9, p: 2}\n  - {name: 作業一, lct: 9, p: 2}\n"
        "  - {name: Ta\u0302che, lct: 9, p: 2}\n  - {name: 🙂, lct: 9, p: 2}\n");
    Term *term = term_open("names.yaml");
    for (int k = 0; k < COUNT_OF(NAMES); k++) {
        assert_mark(term, NAMES[k], 8, "·");
        assert_mark(term, NAMES[k], 7, " ");
        assert_cursor(term, NAMES[k], 0);
        term_press(term, "Down");
    }
    term_command(term, "fix 作業一 2");
    assert_mark(term, "作業一", 2, "◆");
    term_close(term);
}

TEST(control_characters_never_reach_the_terminal) {
    scratch_write("a\033]0;title\a.yaml",
                  "description: \"\\e]0;title\\a \\u009b2J\"\ntasks: [{name: A, lct: 4, p: 2}]\n"
                  "lesson: [{title: \"\\e]0;title\\a\", text: \"bell\\a \\u202e \\u009b2J\"}]\n");
    Term *term = term_open("a?]0*.yaml");
    assert_shows(term, "bell");
    term_press(term, ": s a v e Enter");
    assert_shows(term, "exists");
    static const char *const CONTROLS[] = {"\033]", "\a", "\xC2\x9B", "\xE2\x80\xAE"};
    for (int k = 0; k < COUNT_OF(CONTROLS); k++)
        assert_null(strstr(term_output(term), CONTROLS[k]));
    term_close(term);
}

TEST(a_tiny_window_says_so_and_recovers) {
    Term *term = term_open_with((TermOptions){20, 5, "LINES=40 COLUMNS=100"}, "vilim-table");
    assert_shows(term, "too small");
    term_resize(term, 80, 24);
    term_settle(term);
    char *snapshot = grid_snapshot(term, "F");
    term_press(term, ": c u t");
    static const Place SIZES[] = {{2, 2}, {200, 3}, {30, 9}, {10, 60}, {45, 12}, {80, 24}};
    for (int k = 0; k < COUNT_OF(SIZES); k++) {
        term_resize(term, SIZES[k].x, SIZES[k].y);
        if (SIZES[k].x >= 30 && SIZES[k].y >= 9)
            assert_contains(term_row(term, SIZES[k].y - 1), ":cut");
    }
    assert_snapshot(term, "F", snapshot);
    term_type(term, " 12\r");
    assert_figure(term, "dr", "14");
    free(snapshot);
    term_close(term);
}

TEST(a_standard_window_never_flashes_a_whole_why) {
    Term *term = term_open("edge-finding");
    term_press(term, "c Esc s t Esc Esc ? Esc");
    assert_shows(term, "─ C at 4 ");
    assert_lacks(term_output(term), "why C");
    term_close(term);
}

TEST(panes_give_way_in_a_small_window_and_fill_a_large_one) {
    Term *term = term_open("vilim-table");
    const int narrow = grid_place(term, 'y', "C", 18).x;
    term_resize(term, 50, 12);
    assert_hides(term, "─ x ");
    assert_shows(term, "─ y ");
    term_resize(term, 160, 50);
    term_settle(term);
    assert_true(grid_place(term, 'y', "C", 18).x > narrow * 3 / 2);
    assert_shows(term, "F at 11"); // a whole why
    term_close(term);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_direct_colour_terminal_gets_the_exact_colour_and_others_the_nearest),
        cmocka_unit_test(eight_colours_keep_the_terminals_background),
        cmocka_unit_test(without_colour_none_is_sent),
        cmocka_unit_test(the_environment_chooses_between_dark_and_light),
        cmocka_unit_test(every_panel_is_ascii_outside_utf8),
        cmocka_unit_test(every_cell_state_has_its_own_mark_in_plain_ascii),
        cmocka_unit_test(an_unknown_terminal_is_taken_for_a_common_one),
        cmocka_unit_test(show_colours_its_panes_on_a_terminal),
        cmocka_unit_test(a_dumb_terminal_gets_the_panes_printed_once),
        cmocka_unit_test(keys_that_the_terminal_does_not_describe_do_no_harm),
        cmocka_unit_test(wide_and_combining_names_keep_the_columns_straight),
        cmocka_unit_test(control_characters_never_reach_the_terminal),
        cmocka_unit_test(a_tiny_window_says_so_and_recovers),
        cmocka_unit_test(a_standard_window_never_flashes_a_whole_why),
        cmocka_unit_test(panes_give_way_in_a_small_window_and_fill_a_large_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
