// Comparing cuts, inspecting rows, and the user's own cut files.
#include <fcntl.h>
#include <signal.h>
#include <sys/stat.h>
#include <unistd.h>

#include "support/check.h"
#include "support/screen_grid.h"
#include "support/screen_theme.h"

// Cut 11, which on e0 takes zLP from 0 to 1.
#define DURATION "subject to duration {i in TASKS}: sum {t in TIMES} x[i,t] = p[i];\n"
#define HARMLESS "subject to harmless {i in TASKS}: y[i,est[i]] <= 1;\n"

TEST(compare_opens_on_the_set_in_force_and_switches) {
    Term *term = term_open("vilim-table");
    term_press(term, "c");
    assert_shows(term, "32 cut sets");
    assert_contains(term_row(term, term_find(term, "13 or 11+12").y), "▸");
    term_press(term, "Up Enter");
    assert_hides(term, "32 cut sets");
    assert_figure(term, "dr", "14");
    assert_shows(term, "●11 ○12");
    term_press(term, "c");
    const Place none = term_find(term, " none ");
    term_click(term, 1, none);
    term_click(term, 1, none);
    assert_figure(term, "dr", "18");
    term_close(term);
}

TEST(a_pin_marks_what_is_gained_and_lost) {
    Term *term = term_open("vilim-table --cuts 11");
    term_press(term, "P 2");
    assert_shows(term, "8 lost");
    assert_int_equal(grid_mark(term, "E", 6).bg, background_of(ROLE_LOST));
    assert_int_equal(grid_mark(term, "E", 7).bg, background_of(ROLE_PRUNED));
    term_press(term, "1 2");
    assert_shows(term, "4 gained");
    assert_int_equal(grid_mark(term, "C", 5).bg, background_of(ROLE_GAINED));
    term_press(term, "P");
    assert_int_equal(grid_mark(term, "C", 5).bg, background_of(ROLE_MISSED));
    term_close(term);
}

TEST(one_line_says_what_a_toggle_changed) {
    Term *term = term_open("e0");
    term_press(term, "1");
    assert_shows(term, "zLP 0 → 1");
    assert_shows(term, "2 rows added");
    term_press(term, "4");
    assert_shows(term, "restates row (2)");
    term_command(term, "open vilim-table");
    term_press(term, "2");
    assert_shows(term, "8 starts restored");
    term_close(term);
}

TEST(the_inspector_marks_the_cells_of_a_violated_row) {
    Term *term = term_open_with((TermOptions){.height = 50}, "e0-drawn");
    term_press(term, "i");
    assert_shows(term, "violates cut 11");
    assert_int_equal(count_background(term, background_of(ROLE_MARKED)), 0);
    term_click(term, 1, term_find(term, "x[B,0..3] = 3"));
    for (int t = 0; t < 4; t++)
        assert_int_equal(term_cell(term, grid_place(term, 'x', "B", t)).bg,
                         background_of(ROLE_MARKED));
    assert_int_not_equal(term_cell(term, grid_place(term, 'x', "A", 1)).bg,
                         background_of(ROLE_MARKED));
    term_press(term, "Down");
    assert_int_equal(term_cell(term, grid_place(term, 'x', "A", 1)).bg, background_of(ROLE_MARKED));
    term_press(term, "1");
    assert_hides(term, "violates cut 11");
    term_close(term);
}

TEST(cut_files_take_the_keys_6_to_9) {
    scratch_write("duration.mod", DURATION);
    scratch_write("harmless.mod", HARMLESS);
    Term *term = term_open("lp-blind");
    term_press(term, "6");
    assert_shows(term, ":cut-file");
    term_command(term, "cut-file duration.mod; cut-file harmless.mod; cut-file cut13");
    assert_mark(term, "A", 4, "?");
    term_command(term, "cut-file sousa-wolsey");
    assert_mark(term, "A", 4, "○");
    term_press(term, "9");
    assert_mark(term, "A", 4, "?");
    term_press(term, "6");
    assert_shows(term, "duration off");
    term_press(term, "7");
    assert_shows(term, "harmless off");
    term_press(term, "8");
    assert_shows(term, "cut13 off");
    term_close(term);
}

TEST(a_saved_cut_file_is_reloaded_and_a_broken_one_is_not) {
    scratch_write("idea.mod", HARMLESS);
    Term *term = term_open("e0 --cut-file idea.mod");
    assert_figure(term, "zLP", "0");
    scratch_write("idea.mod", DURATION);
    term_wait_for(term, "zLP 1");
    scratch_write("idea.mod", "# a comment\n\nsubject to broken: z[1] <= 1;\n");
    term_wait_for(term, "idea.mod:3:");
    assert_shows(term, "last good");
    term_press(term, "6");
    assert_figure(term, "zLP", "0");
    term_press(term, "u Right");
    assert_figure(term, "zLP", "1");
    assert_shows(term, "idea has an error");
    scratch_write("idea.mod", HARMLESS);
    term_wait_for(term, "zLP 0");
    term_press(term, "Left");
    assert_hides(term, "has an error");
    term_close(term);
}

TEST(saved_work_asks_before_it_loads_a_cut_file) {
    scratch_write("writer.mod", DURATION "printf \"ran\" > \"proof\";\n");
    Term *term = term_open("e0 --cut-file writer.mod");
    term_command(term, "save with-cut.yaml");
    term_close(term);
    free(run_text("rm \"$SCRATCH/proof\""));

    term = term_open("with-cut.yaml");
    assert_shows(term, "writer.mod");
    assert_shows(term, "(y/n)");
    term_press(term, "Enter n 6");
    assert_figure(term, "zLP", "0");
    free(run_text("test ! -e \"$SCRATCH/proof\""));
    term_command(term, "open with-cut.yaml");
    term_press(term, "y");
    assert_figure(term, "zLP", "1");
    term_close(term);
}

// Each passes the trial on loading, and fails where a task ends by 19.
TEST(a_failure_in_glpk_is_a_message_and_the_work_stays) {
    static const char *const FILES[][2] = {
        {"\nsubject to r {i in TASKS}: y[i,est[i]] / (lct[i] - 19) <= 1;\n", "fails.mod:2:"},
        {"set BIG := setof {i in TASKS, a in 1..2000, b in 1..2000: lct[i] = 19} (a, b, a, b, a, "
         "b, a, b, a, b, a, b, a, b, a, b);\n"
         "check {i in TASKS: lct[i] = 19}: card(BIG) > 0;\n",
         "MB"},
    };
    Term *term = term_open("vilim-table --cut-memory 32");
    term_command(term, "forbid E 8");
    char *snapshot = grid_snapshot(term, "F");
    for (int k = 0; k < COUNT_OF(FILES); k++) {
        scratch_write("fails.mod", FILES[k][0]);
        term_command(term, "cut-file fails.mod");
        assert_shows(term, FILES[k][1]);
        assert_mark(term, "E", 8, "/");
        term_press(term, "u");
        assert_snapshot(term, "F", snapshot);
    }
    free(snapshot);
    term_close(term);
}

TEST(a_reloaded_cut_file_ends_the_steps_of_the_old_one) {
    scratch_write("stepped.mod", HARMLESS);
    Term *term = term_open("e0 --cut-file stepped.mod");
    term_press(term, "s s");
    assert_shows(term, "step 2 of");
    scratch_write("stepped.mod", DURATION);
    term_wait_for(term, "Reloaded");
    term_settle(term);
    assert_hides(term, "step 2 of");
    term_close(term);
}

TEST(a_narrow_window_shows_the_whole_warning_about_a_cut_file) {
    scratch_write("my-first-idea.mod", HARMLESS);
    Term *term = term_open_with((TermOptions){40, 12, NULL}, "e0 --cut-file my-first-idea.mod");
    term_command(term, "save asks.yaml; open asks.yaml");
    assert_shows(term, "This work");
    assert_shows(term, "(y/n)");
    term_close(term);
}

static void save_case_over(const char *name, const char *watched) {
    free(run_text("cp tests/lp/m1/cases/%s \"$SCRATCH/%s\"", name, watched));
}

TEST(saving_a_recursive_file_leaves_the_work_and_the_last_good_version) {
    scratch_write("draft.mod", DURATION);
    Term *term = term_open("vilim-table --cuts none --cut-file draft.mod");
    term_command(term, "forbid E 8");
    char *snapshot = grid_snapshot(term, "F");
    save_case_over("recursive.mod", "draft.mod");
    term_wait_for(term, "last good");
    term_press(term, "6 6");
    assert_mark(term, "E", 8, "/");
    assert_snapshot(term, "F", snapshot);
    assert_shows(term, "draft has an error");
    free(snapshot);
    term_close(term);
}

TEST(a_slow_file_answers_keys_and_is_stopped_by_esc_or_a_newer_state) {
    scratch_write("draft.mod", HARMLESS);
    Term *term = term_open("vilim-table --rules none --cut-file draft.mod");
    term_command(term, "forbid E 8");
    save_case_over("slow.mod", "draft.mod");
    term_wait_for(term, "Still translating draft");
    term_tap(term, ":");
    assert_shows(term, "solving");
    term_tap(term, "Esc");
    term_press(term, "Esc");
    assert_shows(term, "Stopped translating");
    assert_mark(term, "E", 8, "/");
    term_press(term, "Down Right w");
    term_tap(term, "Esc 1");
    term_wait_for(term, "Still translating draft");
    term_press(term, "6");
    assert_figure(term, "zLP", "0");
    assert_mark(term, "E", 8, "/");
    term_close(term);
}

// Opening a pipe blocks until the test opens it too, and reading it then tells when the child has
// ended. `condition` chooses the instances on which the file does that, and never ends.
static char *write_endless(const char *name, const char *condition) {
    char *pipe = string_format("%s/%s.pipe", scratch_folder(), name);
    char *source = string_format("for {0..0: %s} printf '' > '%s';\n"
                                 "check {0..0: %s}: sum {i in 1..1e9, j in 1..1e9} 1 > 0;\n",
                                 condition, pipe, condition);
    assert_int_equal(mkfifo(pipe, 0600), 0);
    scratch_write(name, source);
    free(source);
    return pipe;
}

TEST(no_child_outlives_the_explorer) {
    static const int SIGNALS[] = {0, SIGTERM, SIGKILL};
    char *path = write_endless("endless.mod", "n = 2");
    for (int k = 0; k < COUNT_OF(SIGNALS); k++) {
        Term *term = term_start((TermOptions){0}, "e0 --cut-file endless.mod");
        term_wait_for(term, "solving");
        const int pipe = open(path, O_RDONLY);
        if (SIGNALS[k])
            term_signal(term, SIGNALS[k]);
        else
            term_send_keys(term, "q");
        term_wait_status(term);
        assert_int_equal(read(pipe, &(char){0}, 1), 0);
        close(pipe);
        term_close(term);
    }
    free(path);
}

// The trial waits at a pipe that nobody opens, so it takes no processor time and never passes.
TEST(a_file_on_trial_holds_only_its_own_line) {
    free(write_endless("stuck.mod", "n > 0"));
    Term *term = term_open("e0");
    term_send(term, ":cuts 11; cut-file stuck.mod\r");
    term_wait_for(term, "Still trying the cut file");
    term_tap(term, "2");
    assert_shows(term, "○11 ●12");
    term_press(term, "Esc");
    assert_shows(term, "was not loaded");
    assert_shows(term, "○11 ●12");
    assert_hides(term, "stuck");
    term_close(term);
}

TEST(a_refused_file_undoes_its_line_and_a_warning_is_shown) {
    scratch_write("slip.mod", "\ns.t. a: w <= 1;\n");
    scratch_write("noted.mod", HARMLESS "end;\nA note.\n");
    Term *term = term_open("e0");
    term_command(term, "cuts 11; cut-file slip.mod");
    assert_shows(term, "slip.mod:2: w not defined");
    assert_figure(term, "zLP", "0");
    term_command(term, "cut-file noted.mod");
    assert_shows(term, "noted.mod:3: warning:");
    term_press(term, "Right");
    assert_hides(term, "warning");
    term_close(term);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(compare_opens_on_the_set_in_force_and_switches),
        cmocka_unit_test(a_pin_marks_what_is_gained_and_lost),
        cmocka_unit_test(one_line_says_what_a_toggle_changed),
        cmocka_unit_test(the_inspector_marks_the_cells_of_a_violated_row),
        cmocka_unit_test(cut_files_take_the_keys_6_to_9),
        cmocka_unit_test(a_saved_cut_file_is_reloaded_and_a_broken_one_is_not),
        cmocka_unit_test(saved_work_asks_before_it_loads_a_cut_file),
        cmocka_unit_test(a_failure_in_glpk_is_a_message_and_the_work_stays),
        cmocka_unit_test(a_reloaded_cut_file_ends_the_steps_of_the_old_one),
        cmocka_unit_test(a_narrow_window_shows_the_whole_warning_about_a_cut_file),
        cmocka_unit_test(saving_a_recursive_file_leaves_the_work_and_the_last_good_version),
        cmocka_unit_test(a_slow_file_answers_keys_and_is_stopped_by_esc_or_a_newer_state),
        cmocka_unit_test(no_child_outlives_the_explorer),
        cmocka_unit_test(a_file_on_trial_holds_only_its_own_line),
        cmocka_unit_test(a_refused_file_undoes_its_line_and_a_warning_is_shown),
    };
    alarm(300); // a child that lives on would leave a test waiting for ever
    return cmocka_run_group_tests(tests, NULL, NULL);
}
