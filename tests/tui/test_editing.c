// Making an example up: by keys, by dragging, and from nothing.
#include <signal.h>
#include <string.h>

#include "nooverlap/explore/panel_table.h"
#include "support/check.h"
#include "support/screen_grid.h"

// The tasks as they would be saved.
static void assert_task(Term *term, const char *stated) {
    term_command(term, "export! now.yaml");
    assert_prints("cat $SCRATCH/now.yaml", stated);
}

// In the Gantt chart's row of a task, the column of the first or the last of some glyphs.
static Place glyph_place(Term *term, int row, const char *glyphs, bool last) {
    Place found = {-1, term_find(term, "est lct").y + 1 + row};
    for (int x = 0; x < term_size(term).x && (last || found.x < 0); x++) {
        const TermCell cell = term_cell(term, (Place){x, found.y});
        if (*cell.text && strstr(glyphs, cell.text))
            found.x = x;
    }
    assert_true(found.x >= 0);
    return found;
}

// The same place, some time steps later.
static Place later(Term *term, Place place, int steps) {
    return (Place){place.x + grid_place(term, 'y', "A", 4 + steps).x -
                       grid_place(term, 'y', "A", 4).x,
                   place.y};
}

static void drag(Term *term, Place from, int steps) {
    term_hold(term, from, later(term, from, steps));
    term_let_go(term);
}

static Term *open_three(const char *environment) {
    scratch_write("three.yaml",
                  "tasks: [{name: A, est: 2, lct: 9, p: 2}, {name: B, lct: 14, p: 1},\n"
                  "  {name: C, est: 9, lct: 14, p: 2}]\n");
    return term_open_with((TermOptions){.environment = environment}, "three.yaml");
}

TEST(e0_is_built_from_nothing_with_keys_saved_and_opened_again) {
    Term *term = term_open("new");
    assert_shows(term, "Press A to add a task");
    term_press(term, "1 2 o d n e p");
    term_press(term, "A Tab Left Left Left Left Tab Left");
    term_press(term, "A Right Enter");
    assert_figure(term, "zLP", "0");
    assert_figure(term, "zNE", "1");
    char *built = grid_snapshot(term, "B");
    term_press(term, "1");
    assert_figure(term, "zLP", "1");
    term_command(term, "save mine.yaml");
    term_close(term);
    assert_prints("cat $SCRATCH/mine.yaml", "name: mine\n"
                                            "tasks:\n"
                                            "- {name: A, est: 0, lct: 4, p: 2}\n"
                                            "- {name: B, est: 0, lct: 4, p: 3}\n");
    term = term_open("mine.yaml");
    assert_figure(term, "zLP", "1");
    term_command(term, "open e0");
    term_press(term, "Down");
    char *bundled = grid_snapshot(term, "B");
    assert_string_equal(strchr(built, '\n'), strchr(bundled, '\n')); // all but the name
    free(built);
    free(bundled);
    term_close(term);
}

TEST(a_key_that_would_make_bad_input_is_refused_and_each_edit_is_undone) {
    Term *term = term_open("e0");
    term_press(term, "Down E Right Right");
    assert_shows(term, "'B' cannot fit its window: est 2 + p 3 > lct 4");
    term_press(term, "Shift-Tab Right Right");
    assert_task(term, "{name: B, est: 3, lct: 6, p: 3}");
    term_press(term, "Up Delete");
    assert_shows(term, "Removed A. u brings it back.");
    term_press(term, "u");
    assert_shows(term, "▸A");
    term_press(term, "r");
    assert_shows(term, "u brings your edits back");
    term_press(term, "u u u u");
    assert_task(term, "{name: B, est: 0, lct: 4, p: 3}");
    term_press(term, "Ctrl-R Esc Right");
    assert_task(term, "{name: B, est: 1, lct: 4, p: 3}");
    term_press(term, "q");
    assert_shows(term, "have not saved");
    term_press(term, "y");
    term_close(term);
}

TEST(a_shop_gains_a_job_and_a_deadline) {
    Term *term = term_open("ft06 --filter none --horizon 60");
    term_press(term, "Tab A Tab Right");
    assert_shows(term, "J7.1 has no deadline");
    term_press(term, "Shift-Left Shift-Right Shift-Right");
    assert_shows(term, "The horizon, 60, caps this lct");
    assert_task(term, "{name: J7.1, est: 0, lct: 61, p: 6, job: 7}");
    assert_prints("grep -A1 M1: $SCRATCH/now.yaml", "J7.1]");
    term_press(term, "g");
    assert_shows(term, "J7");
    term_press(term, "q y");
    term_close(term);
}

// The two terminals report the mouse in different ways.
TEST(a_drag_moves_an_end_and_is_one_step_of_undo) {
    static const char *const TERMINALS[] = {"TERM=tmux-256color", "TERM=xterm-256color"};
    for (int k = 0; k < COUNT_OF(TERMINALS); k++) {
        Term *term = open_three(TERMINALS[k]);
        const Place end = glyph_place(term, 0, "┤", true);
        term_hold(term, end, later(term, end, 3));
        assert_shows(term, "A: est 2, lct 12, p 2");
        assert_mark(term, "A", 10, " ");
        term_let_go(term);
        drag(term, glyph_place(term, 0, "▆", true), 3);
        drag(term, glyph_place(term, 0, "▆█", false), -2);
        assert_task(term, "{name: A, est: 0, lct: 12, p: 5}");
        term_press(term, "u");
        assert_task(term, "{name: A, est: 2, lct: 12, p: 5}");
        term_press(term, "u u");
        assert_task(term, "{name: A, est: 2, lct: 9, p: 2}");
        term_press(term, "u");
        assert_shows(term, "nothing to undo");
        term_close(term);
    }
}

TEST(a_drag_stops_at_what_fits_and_one_that_returns_changes_nothing) {
    Term *term = open_three(NULL);
    const Place end = glyph_place(term, 0, "┤", true);
    term_hold(term, end, (Place){0, 20});
    assert_shows(term, "A: est 2, lct 4, p 2");
    term_move(term, end);
    term_let_go(term);
    term_press(term, "u");
    assert_shows(term, "nothing to undo");
    term_click(term, 1, glyph_place(term, 0, "▆", true)); // still only moves the cursor
    assert_cursor(term, "A", 3);
    term_press(term, "E");
    drag(term, later(term, glyph_place(term, 2, "┤", true), -1), 2);
    assert_shows(term, "move window");
    assert_task(term, "{name: C, est: 11, lct: 16, p: 2}");
    term_press(term, "u");
    term_close(term);
}

TEST(save_never_puts_a_new_example_over_the_last_ones_file) {
    Term *term = open_three(NULL);
    term_press(term, "D");
    term_command(term, "save");
    assert_shows(term, "three.yaml exists. Overwrite it?");
    term_press(term, "y");
    term_command(term, "new; task P 0 5 1; save");
    assert_shows(term, "no file yet");
    term_command(term, "save three.yaml");
    assert_shows(term, "Overwrite it?");
    term_press(term, "n u");
    term_command(term, "save");
    assert_shows(term, "Saved three.yaml");
    assert_prints("cat $SCRATCH/three.yaml", "name: C");
    term_close(term);
}

TEST(an_example_that_was_not_saved_is_recovered) {
    const TermOptions options = {.environment = "XDG_STATE_HOME=\"$PWD/state\""};
    Term *term = term_open_with(options, "new");
    term_press(term, "A A Right");
    term_signal(term, SIGKILL);
    term_wait_status(term);
    term_close(term);
    term = term_open_with(options, "e0");
    term_press(term, "y");
    assert_task(term, "{name: B, est: 1, lct: 8, p: 3}");
    term_press(term, "q y");
    term_close(term);
}

TEST(the_picker_offers_new_and_a_file_of_that_name_wins) {
    Term *term = term_start((TermOptions){0}, "");
    term_wait_for(term, "▸lesson-");
    term_press(term, "Up Enter");
    assert_shows(term, "Press A to add a task");
    term_close(term);
    scratch_write("new", "tasks: [{name: Mine, p: 1}]\n");
    assert_prints("cd $SCRATCH && nooverlap show new && rm new", "Mine");
}

TEST(a_lesson_is_left_by_new_and_regained_by_undo) {
    Term *term = term_open("lesson-tour");
    term_press(term, "P A");
    term_command(term, "new");
    term_press(term, ". L");
    assert_shows(term, "has no lesson");
    term_press(term, "A u u L");
    assert_shows(term, "next page");
    term_close(term);
}

TEST(the_search_tree_follows_edits_made_under_it) {
    Term *term = term_open("new --rules none --filter none --do 'task A 0 9 2; task B 0 9 3'");
    term_command(term, "view search");
    term_press(term, "z Down");
    term_command(term, "task C 0 9 4; remove A");
    term_press(term, "z Down u Down Ctrl-R z D D A");
    assert_task(term, "tasks:\n- {name: A, est: 0, lct: 8, p: 3}\nstart:");
    term_press(term, "q y");
    term_close(term);
}

TEST(no_key_panel_or_export_fails_without_a_task) {
    static const char *const FILES[] = {"a.svg", "a.tex", "a.lp", "a.mps", "a.mzn", "a.yaml"};
    for (int width = 80; width <= 140; width += 60) {
        Term *term = term_open_with((TermOptions){width, 36, NULL}, "ft06 --filter none");
        term_command(term, "pin; step; new");
        for (int panel = 0; PANEL_NAMES[panel]; panel++) {
            term_command(term, "view %s", PANEL_NAMES[panel]);
            term_tap(term, "Enter x < D E Left Down Home End PgDn } ) + - 0 v Tab");
            term_click(term, 1, (Place){50, 4});
            term_press(term, "s S J K z b B a a f F ] [ Esc Esc");
        }
        for (int k = 0; k < COUNT_OF(FILES); k++)
            term_command(term, "export! %s", FILES[k]);
        assert_shows(term, "Exported a.yaml");
        term_command(term, "open a.yaml");
        assert_shows(term, "Press A to add a task");
        term_close(term);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(e0_is_built_from_nothing_with_keys_saved_and_opened_again),
        cmocka_unit_test(a_key_that_would_make_bad_input_is_refused_and_each_edit_is_undone),
        cmocka_unit_test(a_shop_gains_a_job_and_a_deadline),
        cmocka_unit_test(a_drag_moves_an_end_and_is_one_step_of_undo),
        cmocka_unit_test(a_drag_stops_at_what_fits_and_one_that_returns_changes_nothing),
        cmocka_unit_test(save_never_puts_a_new_example_over_the_last_ones_file),
        cmocka_unit_test(an_example_that_was_not_saved_is_recovered),
        cmocka_unit_test(the_picker_offers_new_and_a_file_of_that_name_wins),
        cmocka_unit_test(a_lesson_is_left_by_new_and_regained_by_undo),
        cmocka_unit_test(the_search_tree_follows_edits_made_under_it),
        cmocka_unit_test(no_key_panel_or_export_fails_without_a_task),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
