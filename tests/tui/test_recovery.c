// Unsaved work outlives the explorer, and is offered at the next start.
#include <signal.h>

#include "support/check.h"
#include "support/screen.h"

#define QUESTION "(y/n)"

static Term *open_sharing(const char *arguments) {
    return term_open_with(
        (TermOptions){.environment = "XDG_STATE_HOME=\"$PWD/state\" ASAN_OPTIONS=handle_segv=0"},
        arguments);
}

// Ends it by a signal or, for 0, by closing its terminal.
static void end(Term *term, int signal_number) {
    if (signal_number)
        term_signal(term, signal_number);
    else
        term_hang_up(term);
    term_wait_status(term);
    term_close(term);
}

static void leave_work(const char *instance, const char *commands, int signal_number) {
    Term *term = open_sharing(instance);
    term_press(term, "Esc"); // earlier work stays
    term_command(term, "%s", commands);
    end(term, signal_number);
}

static void assert_kept(int count) {
    char *listed = run_text("ls -A $SCRATCH/state/nooverlap | grep -v discarded | wc -l");
    assert_int_equal(strtol(listed, NULL, 10), count);
    free(listed);
}

static int clear_state(void **unused) {
    (void)unused;
    free(run_text("rm -rf $SCRATCH/state"));
    return 0;
}

TEST(work_survives_every_way_of_ending) {
    static const int SIGNALS[] = {0, SIGHUP, SIGTERM, SIGSEGV, SIGABRT, SIGKILL};
    for (int k = 0; k < COUNT_OF(SIGNALS); k++) {
        leave_work("e0", "window A 0 9; fix A 3", SIGNALS[k]);
        Term *term = open_sharing("vilim-table");
        assert_shows(term, "Unsaved work on e0");
        term_press(term, "y");
        assert_shows(term, "is restored");
        term_command(term, "save! back.yaml");
        assert_prints("cat $SCRATCH/back.yaml", "window A 0 9");
        assert_prints("cat $SCRATCH/back.yaml", "fix A 3");
        assert_kept(0);
        term_press(term, "q");
        assert_int_equal(term_wait_status(term), 0);
        term_close(term);
    }
}

TEST(restored_work_stays_unsaved_and_remembers_its_file) {
    scratch_write("mine.yaml", "tasks: [{name: A, lct: 4, p: 1}]\n");
    leave_work("mine.yaml", "window A 0 9", SIGTERM);
    for (int round = 0; round < 2; round++) {
        Term *term = open_sharing("e0");
        term_press(term, "y q");
        assert_shows(term, "have not saved it");
        end(term, SIGKILL);
        assert_kept(1);
    }
    Term *term = open_sharing("");
    assert_shows(term, "Unsaved work on mine");
    term_press(term, "Enter");
    term_command(term, "save");
    term_press(term, "y");
    assert_prints("cat $SCRATCH/mine.yaml", "window A 0 9");
    term_close(term);
    assert_kept(0);
}

TEST(no_discards_and_esc_asks_again) {
    leave_work("e0", "window A 0 9", SIGTERM);
    leave_work("vilim-table", "window C 0 19", SIGTERM);
    Term *term = open_sharing("holes");
    assert_shows(term, "work on vilim-table");
    term_press(term, "Esc");
    assert_shows(term, "work on e0");
    term_press(term, "n");
    assert_hides(term, QUESTION);
    term_close(term);
    assert_prints("cat $SCRATCH/state/nooverlap/discarded.yaml", "window A 0 9");
    term = open_sharing("holes");
    assert_shows(term, "work on vilim-table");
    term_close(term);
    assert_kept(1);
}

TEST(explorers_leave_each_others_work_alone) {
    Term *first = open_sharing("e0");
    term_command(first, "window A 0 8");
    term_press(first, "O"); // which lists the leftovers, once it is confirmed
    term_press(first, "y");
    assert_hides(first, "Unsaved work");
    term_press(first, "Esc");
    Term *second = open_sharing("e0");
    assert_hides(second, QUESTION);
    term_command(second, "window A 0 9");
    assert_kept(2);
    term_close(second);
    end(first, SIGKILL);
    assert_kept(1);

    first = open_sharing("e0");
    second = open_sharing("e0");
    term_press(first, "y");
    term_press(second, "n");
    term_close(second);
    assert_prints("cat $SCRATCH/state/nooverlap/unsaved-*", "window A 0 8");
    term_close(first);
}

TEST(nothing_is_kept_that_quitting_would_not_ask_about) {
    leave_work("e0", "window A 0 9\r:undo\r:fix A 1", SIGTERM);
    leave_work("e0", "window A 0 9\r:open! holes", SIGTERM);
    scratch_write("taught.yaml", "tasks: [{name: A, lct: 4, p: 1}]\n"
                                 "lesson: [{text: Wider., do: [window A 0 9]}]\n");
    Term *term = open_sharing("taught.yaml");
    assert_kept(0);
    term_press(term, "q");
    assert_int_equal(term_wait_status(term), 0);
    term_close(term);
}

TEST(the_default_folder_is_private_and_a_failure_is_told) {
    Term *term = term_open_with((TermOptions){.environment = "XDG_STATE_HOME="}, "e0");
    term_command(term, "window A 0 9");
    assert_prints("ls -l $SCRATCH/.local/state/nooverlap", "-rw-------");
    term_close(term);
    scratch_write("state", "a file, where a folder should be");
    term = open_sharing("e0");
    term_command(term, "window A 0 9");
    assert_shows(term, "would not survive a crash");
    term_close(term);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup(work_survives_every_way_of_ending, clear_state),
        cmocka_unit_test_setup(restored_work_stays_unsaved_and_remembers_its_file, clear_state),
        cmocka_unit_test_setup(no_discards_and_esc_asks_again, clear_state),
        cmocka_unit_test_setup(explorers_leave_each_others_work_alone, clear_state),
        cmocka_unit_test_setup(nothing_is_kept_that_quitting_would_not_ask_about, clear_state),
        cmocka_unit_test_setup(the_default_folder_is_private_and_a_failure_is_told, clear_state),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
