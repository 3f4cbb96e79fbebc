// Keys that come while the solver is busy. `make races` runs this under ThreadSanitizer.
#include "support/check.h"
#include "support/screen.h"

static void hold(Term *term, const char *key) {
    for (int repeat = 0; repeat < 12; repeat++)
        term_tap(term, key);
}

static void hurry_through(const char *instance) {
    Term *term = term_start((TermOptions){.environment = "NOOVERLAP_THREADS=2"}, instance);
    hold(term, "Right");
    term_settle(term);
    static const char *const KEYS[] = {"3",     "2", "Tab", "P", "1", "w", "3",
                                       "Enter", "u", "i",   "s", "g", "c", "m"};
    for (int k = 0; k < COUNT_OF(KEYS); k++) {
        term_tap(term, KEYS[k]);
        hold(term, k % 2 ? "Right" : "Down");
    }
    term_send(term, ":cuts 11,13; goto J2.1 100\r");
    term_tap(term, "Esc");
    assert_shows(term, "●11 ○12 ●13");
    term_send(term, "]q");
    assert_int_equal(term_wait_status(term), 0);
    assert_true(term_is_restored(term));
    term_close(term);
}

TEST(la01_takes_keys_and_quits_mid_solve) {
    hurry_through("la01");
}

TEST(ft10_takes_keys_and_quits_mid_solve) {
    hurry_through("ft10");
}

TEST(work_is_exported_and_replaced_mid_solve) {
    Term *term = term_open("ft06");
    term_send(term, "3:export shop.svg\r");
    hold(term, "Tab");
    term_settle(term);
    assert_prints("cat \"$SCRATCH/shop.svg\"", "</svg>");
    term_type(term, "2c:open lp-blind\r:cut-file sousa-wolsey\r");
    assert_figure(term, "dr", "17");
    term_close(term);
}

TEST(a_growing_search_tree_takes_keys_and_is_exported) {
    Term *term = term_start((TermOptions){.environment = "NOOVERLAP_THREADS=2"},
                            "ft10 --horizon 929 --filter none --do 'view search'");
    term_wait_for(term, "undecided so far");
    static const char *const KEYS[] = {"P",     "o", "End", "w", "Esc", "-", "d",
                                       "Enter", "u", "f",   "u", "J",   "z"};
    for (int k = 0; k < COUNT_OF(KEYS); k++) {
        term_tap(term, KEYS[k]);
        hold(term, k % 2 ? "}" : "Down");
    }
    term_wait_for(term, "node ");
    term_send(term, ":export tree.svg search\r");
    term_wait_for(term, "tree.svg");
    term_send(term, "]q");
    assert_int_equal(term_wait_status(term), 0);
    assert_true(term_is_restored(term));
    term_close(term);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(la01_takes_keys_and_quits_mid_solve),
        cmocka_unit_test(ft10_takes_keys_and_quits_mid_solve),
        cmocka_unit_test(work_is_exported_and_replaced_mid_solve),
        cmocka_unit_test(a_growing_search_tree_takes_keys_and_is_exported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
