// Pasted text, the numeric keypad and AZERTY's top row.
#include <signal.h>
#include <string.h>
#include <sys/wait.h>

#include "support/check.h"
#include "support/screen_grid.h"

// Checks a line of the work as `save` writes it.
static void assert_saves(Term *term, const char *part) {
    term_command(term, "save! work.yaml");
    assert_prints("cat $SCRATCH/work.yaml", part);
}

TEST(pasted_text_waits_at_the_prompt_for_enter) {
    Term *term = term_open("vilim-table");
    term_paste(term, ":fix\tE 8\r\n\r\n  :forbid\u00A0C 5..6\r");
    assert_shows(term, ":fix E 8; forbid C 5..6");
    assert_mark(term, "E", 8, " ");
    term_press(term, "Enter");
    assert_mark(term, "E", 8, "◆");
    assert_saves(term, "forbid C 5..6");
    term_close(term);
}

TEST(nothing_in_a_paste_is_a_key) {
    Term *term = term_open("vilim-table");
    term_paste(term, "q\033OA\033\001\377é\303");
    assert_shows(term, ":q?é?");
    term_press(term, "Esc");
    term_type(term, ":fix 8");
    term_press(term, "Left Left");
    term_paste(term, " E");
    assert_shows(term, ":fix E 8");
    term_press(term, "Esc");
    term_command(term, "window C 4 18; quit");
    term_paste(term, "y\r");
    assert_shows(term, "Quit anyway?");
    term_close(term);
}

TEST(a_paste_that_is_too_long_is_refused_whole) {
    Term *term = term_open("e0");
    for (int length = 5000; length < 50000; length *= 4) {
        char *text = NEW(char, length + 1);
        memset(text, 'q', (size_t)length);
        term_paste(term, text);
        assert_shows(term, "Nothing was pasted");
        assert_hides(term, "qq");
        term_press(term, "Esc");
        free(text);
    }
    term_close(term);
}

TEST(a_paste_goes_to_the_picker_and_works_after_ctrl_z) {
    Term *term = term_open("");
    term_paste(term, "vilim-table\n");
    assert_shows(term, "search: vilim-table");
    term_press(term, "Enter");
    term_send_keys(term, "Ctrl-Z");
    assert_true(WIFSTOPPED(term_wait_status(term)));
    assert_true(term_is_restored(term));
    term_signal(term, SIGCONT);
    term_wait_for(term, "zLP");
    term_settle(term);
    term_paste(term, "quit");
    assert_shows(term, ":quit");
    term_close(term);
}

TEST(the_keypad_works_whatever_terminfo_calls_its_keys) {
    static const char *const TERMINALS[] = {"TERM=xterm-256color", "TERM=tmux-256color",
                                            "TERM=vt100"};
    for (int k = 0; k < COUNT_OF(TERMINALS); k++) {
        Term *term = term_open_with((TermOptions){.environment = TERMINALS[k]}, "vilim-table");
        term_press(term, ":");
        for (const char *letter = "pqrstuvwxykmjon"; *letter; letter++)
            term_send(term, (const char[]){'\033', 'O', *letter, '\0'});
        term_settle(term);
        assert_shows(term, ":0123456789+-*/.");
        term_press(term, "Esc");
        term_type(term, "\033Oq\033Ou\033OM");
        assert_saves(term, "cuts 12,15");
        assert_saves(term, "fix C 4");
        term_close(term);
    }
}

TEST(azertys_top_row_stands_for_the_digits_where_it_is_free) {
    Term *term = term_open("vilim-table");
    term_press(term, "& é \" ' (");
    assert_saves(term, "cuts 13,14");
    term_press(term, "è");
    assert_shows(term, "No cut file is on this key");
    term_close(term);

    scratch_write("azerty.yaml", "keys: {forbid: é, previous-pruned: N}\n");
    term = term_open("vilim-table --config azerty.yaml");
    term_press(term, "é (");
    assert_saves(term, "cuts 11,12,15");
    assert_saves(term, "forbid C 4");
    term_close(term);
}

TEST(x_takes_one_start_out_of_a_forbidden_range_and_puts_it_back) {
    Term *term = term_open("vilim-table --forbid C=5..9 --do 'goto C 7'");
    term_press(term, "x");
    assert_saves(term, "forbid C 5..6");
    assert_saves(term, "forbid C 8..9");
    term_press(term, "x");
    assert_saves(term, "forbid C 5..9");
    term_press(term, "u");
    assert_saves(term, "forbid C 8..9");
    term_close(term);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pasted_text_waits_at_the_prompt_for_enter),
        cmocka_unit_test(nothing_in_a_paste_is_a_key),
        cmocka_unit_test(a_paste_that_is_too_long_is_refused_whole),
        cmocka_unit_test(a_paste_goes_to_the_picker_and_works_after_ctrl_z),
        cmocka_unit_test(the_keypad_works_whatever_terminfo_calls_its_keys),
        cmocka_unit_test(azertys_top_row_stands_for_the_digits_where_it_is_free),
        cmocka_unit_test(x_takes_one_start_out_of_a_forbidden_range_and_puts_it_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
