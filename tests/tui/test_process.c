// The mouse, signals, and every way out.
#include <signal.h>
#include <sys/wait.h>
#include <time.h>

#include "support/check.h"
#include "support/screen_grid.h"

// A cut file that never ends where a task meets the condition. No task of the trial on loading has
// an lct of 19.
#define LOOP_IF(condition) \
    "check {i in TASKS: " condition "}: sum {a in 1..1e5, b in 1..1e5, c in 1..1e5} 0 = 0;\n"

static void assert_killed_by(Term *term, int signal_number) {
    const int status = term_wait_status(term);
    assert_true(WIFSIGNALED(status));
    assert_int_equal(WTERMSIG(status), signal_number);
    assert_true(term_is_restored(term));
}

TEST(a_click_moves_a_second_fixes_and_the_wheel_scrolls) {
    Term *term = term_open("vilim-table");
    term_click(term, 1, grid_place(term, 'x', "F", 9));
    assert_cursor(term, "F", 9);
    term_click(term, 1, grid_place(term, 'y', "E", 8));
    assert_cursor(term, "E", 8);
    assert_mark(term, "E", 8, " ");
    term_click(term, 1, grid_place(term, 'y', "E", 8));
    assert_mark(term, "E", 8, "◆");
    term_click(term, 4, grid_place(term, 'y', "E", 8));
    assert_cursor(term, "D", 8);
    term_press(term, "?");
    term_click(term, 5, (Place){10, 10});
    assert_hides(term, "Enter Space");
    term_click(term, 4, (Place){10, 10});
    assert_shows(term, "Enter Space");
    term_close(term);
}

TEST(the_mouse_can_be_left_to_the_terminal) {
    scratch_write("no-mouse.yaml", "mouse: false\n");
    Term *term = term_open("vilim-table --config no-mouse.yaml");
    term_click(term, 1, grid_place(term, 'y', "E", 8));
    assert_cursor(term, "C", 4);
    assert_lacks(term_output(term), "1000h");
    term_close(term);
}

TEST(esc_does_not_wait_for_a_sequence) {
    Term *term = term_open_with((TermOptions){.environment = "ESCDELAY=29000"}, "e0");
    term_press(term, "?");
    term_send_keys(term, "Esc");
    while (term_shows(term, "Enter Space"))
        assert_true(term_next_frame(term, 20));
    term_close(term);
}

TEST(ctrl_z_gives_the_terminal_back_and_resumes) {
    Term *term = term_open("vilim-table");
    char *snapshot = grid_snapshot(term, "F");
    term_send_keys(term, "Ctrl-Z");
    assert_true(WIFSTOPPED(term_wait_status(term)));
    assert_true(term_is_restored(term));
    term_signal(term, SIGCONT);
    term_wait_for(term, "zLP");
    term_settle(term);
    assert_snapshot(term, "F", snapshot);
    term_press(term, "Right");
    term_click(term, 1, grid_place(term, 'y', "E", 5));
    term_press(term, "Right");
    assert_cursor(term, "E", 6);
    term_send_keys(term, "Ctrl-Z");
    assert_true(WIFSTOPPED(term_wait_status(term)));
    term_signal(term, SIGTERM);
    term_signal(term, SIGCONT);
    assert_killed_by(term, SIGTERM);
    free(snapshot);
    term_close(term);
}

TEST(ctrl_c_quits_and_asks_once_about_edits) {
    Term *term = term_open("e0");
    term_command(term, "window A 0 9");
    term_send_keys(term, "Ctrl-C");
    term_wait_for(term, "Quit anyway?");
    term_send_keys(term, "Ctrl-C");
    assert_int_equal(term_wait_status(term), 0);
    assert_true(term_is_restored(term));
    term_close(term);
}

TEST(a_signal_that_ends_the_program_restores_the_terminal) {
    static const int SIGNALS[] = {SIGTERM, SIGHUP, SIGQUIT, SIGABRT, SIGSEGV};
    for (int k = 0; k < 2 * COUNT_OF(SIGNALS); k++) {
        Term *term = term_open_with((TermOptions){.environment = "ASAN_OPTIONS=handle_segv=0"},
                                    k % 2 ? "e0" : "");
        assert_false(term_is_restored(term));
        term_signal(term, SIGNALS[k / 2]);
        assert_killed_by(term, SIGNALS[k / 2]);
        term_close(term);
    }
}

TEST(a_hang_up_ends_the_program_even_at_a_question) {
    static const char *const TYPED[] = {"", "O", ":window A 0 9\rq"};
    for (int k = 0; k < COUNT_OF(TYPED); k++) {
        Term *term = term_open("e0");
        term_type(term, TYPED[k]);
        term_hang_up(term);
        assert_true(WIFEXITED(term_wait_status(term)));
        term_close(term);
    }
}

TEST(a_solver_that_never_ends_holds_up_neither_keys_nor_quitting) {
    scratch_write("endless.mod", LOOP_IF("lct[i] = 19"));
    Term *term = term_open("vilim-table");
    term_send(term, ":cut-file endless.mod\r");
    term_tap(term, "Down");
    assert_contains(term_row(term, 0), "solving");
    assert_lacks(term_row(term, 0), "zLP 0"); // that figure is stale
    assert_shows(term, "▸D");
    term_tap(term, "q");
    assert_int_equal(term_wait_status(term), 0);
    assert_true(term_is_restored(term));
    term_close(term);
}

TEST(a_second_ctrl_c_ends_a_command_that_never_returns) {
    scratch_write("endless.mod", LOOP_IF("i > 0"));
    Term *term = term_open("vilim-table");
    term_send(term, ":cut-file endless.mod\r");
    while (term_next_frame(term, 0.2))
        continue;
    for (int tries = 0; tries < 300 && !term_has_ended(term); tries++) {
        term_signal(term, SIGINT);
        term_next_frame(term, 0.1);
    }
    assert_true(term_has_ended(term));
    assert_true(term_is_restored(term));
    term_close(term);
}

static double processor_seconds(const Term *term) {
    clockid_t clock = 0;
    struct timespec used = {0};
    assert_int_equal(clock_getcpuclockid(term_pid(term), &clock), 0);
    assert_int_equal(clock_gettime(clock, &used), 0);
    return (double)used.tv_sec + (double)used.tv_nsec / 1e9;
}

TEST(idle_it_neither_draws_nor_computes) {
    scratch_write("watched.mod", "subject to r {i in TASKS}: y[i,est[i]] <= 1;\n");
    Term *term = term_open("e0 --cut-file watched.mod");
    for (int frames = 0; term_next_frame(term, 0.3); frames++)
        assert_true(frames < 5); // those still on their way
    const double before = processor_seconds(term);
    term_next_frame(term, 0.6);
    assert_true(processor_seconds(term) - before < 0.05);
    term_close(term);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_click_moves_a_second_fixes_and_the_wheel_scrolls),
        cmocka_unit_test(the_mouse_can_be_left_to_the_terminal),
        cmocka_unit_test(esc_does_not_wait_for_a_sequence),
        cmocka_unit_test(ctrl_z_gives_the_terminal_back_and_resumes),
        cmocka_unit_test(ctrl_c_quits_and_asks_once_about_edits),
        cmocka_unit_test(a_signal_that_ends_the_program_restores_the_terminal),
        cmocka_unit_test(a_hang_up_ends_the_program_even_at_a_question),
        cmocka_unit_test(a_solver_that_never_ends_holds_up_neither_keys_nor_quitting),
        cmocka_unit_test(a_second_ctrl_c_ends_a_command_that_never_returns),
        cmocka_unit_test(idle_it_neither_draws_nor_computes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
