// A rule's sweep on the screen, an event at a time.
#include "support/check.h"
#include "support/screen.h"

TEST(edge_finding_runs_event_by_event) {
    Term *term = term_open("edge-finding");
    term_press(term, "J");
    assert_shows(term, "step 1, event 1 of 21: edge finding");
    assert_shows(term, "by falling lct   · C 30  · D 18");
    assert_shows(term, "▸sort the tasks");
    assert_figure(term, "dr", "36");
    term_type(term, "JJJJ");
    assert_shows(term, "▸  move j from Θ to Λ");
    assert_shows(term, "▸● C 30");
    assert_shows(term, "━━▲");
    assert_shows(term, "p 15 ECT 19");
    assert_shows(term, "4  30 4 grey");
    assert_shows(term, "D ○");
    term_type(term, "JJ");
    assert_shows(term, "ECT(Θ, Λ) = 19 > 18 = lct D");
    assert_shows(term, "4  30 4 test");
    char *test = term_picture(term, 0, 23);
    term_press(term, "J");
    assert_shows(term, "So est of C goes from 4 to 18.");
    assert_figure(term, "dr", "22");
    term_press(term, "K");
    char *again = term_picture(term, 0, 23);
    assert_string_equal(again, test);
    term_command(term, "sweep end; sweep 5");
    assert_shows(term, "event 21 of 21");
    assert_shows(term, "It moved 1 bound.");
    term_command(term, "sweep start; sweep back");
    assert_shows(term, "19 > 18 at the root");
    term_press(term, "J Esc");
    assert_hides(term, "event");
    assert_figure(term, "dr", "22");
    free(test);
    free(again);
    term_close(term);
}

TEST(the_end_has_the_sweeps_that_find_nothing) {
    Term *term = term_open("holes --rules overload,not-last");
    term_press(term, "J");
    assert_shows(term, "at the fixpoint, event 1 of");
    assert_shows(term, ": overload checking");
    term_press(term, "S K");
    assert_shows(term, "It found nothing.");
    term_press(term, "J S");
    assert_shows(term, ": not-first, mirrored");
    assert_shows(term, "for i by falling est:");
    term_press(term, "B");
    assert_shows(term, ": not-last");
    term_command(term, "sweep end");
    assert_shows(term, "the rules' fixpoint");
    term_close(term);
}

TEST(a_mirrored_sweep_is_in_real_times) {
    char *out = run_text("nooverlap show vilim-table --rules detectable --do 'sweep 6'");
    assert_contains(out, "LST(Θ - C) = 14 < 19 = lct C");
    assert_contains(out, "The successors of C reach past its lct.");
    assert_contains(out, "lct_i := LST(Θ - i)");
    assert_contains(out, "p 5 LST 14");
    assert_contains(out, "○ D lct 19");
    free(out);
}

TEST(a_step_without_a_tree_says_so) {
    static const char *const CASES[][2] = {
        {"precedence-graph --do 'step; view tree'", "A precedence needs no tree"},
        {"precedence-graph --do 'step; sweep'", "step 4, event 1 of 8"},
        {"detectable --rules pairwise --do 'sweep'", "This rule needs no tree"},
        {"detectable --rules none --do 'sweep'", "There is no sweep to show"}};
    for (int k = 0; k < COUNT_OF(CASES); k++) {
        char *out = run_text("nooverlap show %s", CASES[k][0]);
        assert_contains(out, CASES[k][1]);
        free(out);
    }
}

TEST(a_large_tree_is_an_outline_beside_the_code) {
    Term *term = term_open("ft20 --rules edge-finding --filter none");
    term_command(term, "sweep 5");
    assert_shows(term, "▲━ 20 tasks");
    assert_shows(term, "▸  move j from Θ to Λ");
    assert_shows(term, "its leaf turns grey");
    assert_hides(term, "enlarge");
    term_close(term);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(edge_finding_runs_event_by_event),
        cmocka_unit_test(the_end_has_the_sweeps_that_find_nothing),
        cmocka_unit_test(a_mirrored_sweep_is_in_real_times),
        cmocka_unit_test(a_step_without_a_tree_says_so),
        cmocka_unit_test(a_large_tree_is_an_outline_beside_the_code),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
