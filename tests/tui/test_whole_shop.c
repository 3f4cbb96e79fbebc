// The whole shop on screen: which starts a schedule uses, and why the others are in none.
#include "support/check.h"
#include "support/program.h"
#include "support/screen.h"

// The colour of the cursor's own cell is the cursor's, so this reads it from another row.
static TermCell start_of_j11(Term *term, int t) {
    Place row = term_find(term, "29 of 55");
    row.x = term_find(term, "0    5").x + t;
    return term_cell(term, row);
}

TEST(a_start_in_no_whole_schedule_does_not_look_usable) {
    Term *term = term_open("ft06 --do 'goto J1.1 20'");
    assert_figure(term, "used", "189");
    assert_shows(term, "J1.1 at 20 fits M2 alone, but no schedule of the whole shop uses it.");
    assert_shows(term, "fits its machine only");
    term_press(term, "Down");
    assert_string_equal(start_of_j11(term, 20).text, "¬");
    assert_int_not_equal(start_of_j11(term, 20).bg, start_of_j11(term, 5).bg);
    term_close(term);
}

TEST(the_chain_from_a_fix_to_its_failure_is_stepped_and_changes_nothing) {
    Term *term = term_open("ft06 --filter singleton --do 'goto J1.1 20'");
    term_press(term, "w");
    assert_shows(term, "Suppose that J1.1 starts at 20. Then:");
    assert_shows(term, "s step through it");
    term_press(term, "s");
    assert_shows(term, "supposing that J1.1 starts at 20");
    assert_shows(term, "step 1 of 52: a precedence");
    term_press(term, "s t");
    assert_shows(term, "step 2 of 52: not-first on M0");
    assert_shows(term, "at the root");
    term_press(term, "t z");
    assert_shows(term, "but J5.1 must start by 18");
    term_press(term, "Esc");
    assert_hides(term, "supposing");
    assert_shows(term, "J1.1 at 20");
    assert_figure(term, "dr", "209");
    term_press(term, "u");
    assert_shows(term, "nothing to undo");
    term_close(term);
}

TEST(why_draws_a_schedule_of_all_machines) {
    Term *term = term_open("ft06 --do 'goto J1.1 5'");
    term_press(term, "w");
    assert_shows(term, "all machines");
    assert_shows(term, "J1.1 from 5 to 6");
    assert_shows(term, "A schedule of the whole shop starts J1.1 at 5");
    term_close(term);
}

TEST(a_key_lists_the_filters_and_switches_to_one) {
    Term *term = term_open("ft06");
    term_press(term, "Ctrl-F");
    assert_shows(term, "singleton  209");
    term_press(term, "Down Down Down Down Down Enter");
    assert_shows(term, "filter global");
    assert_figure(term, "dr", "189");
    term_press(term, "f");
    assert_shows(term, "filter lp");
    term_close(term);
}

TEST(a_conflict_that_only_a_search_finds_is_named) {
    Term *term = term_open("ft06 --rules none --filter none --fix J1.1=20");
    assert_figure(term, "used", "0");
    assert_shows(term, "Nothing has failed, but a search proves");
    term_press(term, "w");
    assert_shows(term, "These conflict");
    term_close(term);
}

TEST(the_elementary_rules_have_keys_and_steps) {
    Term *term = term_open("edge-finding --rules none --filter none --do 'window C 10 30'");
    term_press(term, "T s");
    assert_shows(term, "Wherever it starts, D runs during [13, 18)");
    term_press(term, "T W s");
    assert_shows(term, "the pairwise rule");
    term_close(term);
}

TEST(a_files_domains_are_shown_against_the_explorers_own) {
    scratch_write("mine.csv", "task,first,last\nC,4,4\nD,14,14\nE,5,11\nF,8,8\n");
    Term *term = term_open("vilim-table --cuts 11,12");
    term_command(term, "pin mine.csv");
    assert_shows(term, "starts against mine.csv: 5 lost, 1 gained");
    term_command(term, "pin nothing.csv");
    assert_shows(term, "nothing.csv");
    assert_shows(term, "starts against mine.csv");
    term_press(term, "P");
    assert_hides(term, "starts against");
    term_close(term);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_start_in_no_whole_schedule_does_not_look_usable),
        cmocka_unit_test(the_chain_from_a_fix_to_its_failure_is_stepped_and_changes_nothing),
        cmocka_unit_test(why_draws_a_schedule_of_all_machines),
        cmocka_unit_test(a_key_lists_the_filters_and_switches_to_one),
        cmocka_unit_test(a_conflict_that_only_a_search_finds_is_named),
        cmocka_unit_test(the_elementary_rules_have_keys_and_steps),
        cmocka_unit_test(a_files_domains_are_shown_against_the_explorers_own),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
