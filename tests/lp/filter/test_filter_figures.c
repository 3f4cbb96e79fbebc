// Figures that were computed with other programs: HiGHS, Gecode and enumeration.
#include "nooverlap/rules/rules.h"
#include "nooverlap/search/supports.h"
#include "support/check.h"
#include "support/problems.h"
#include "support/tight.h"

static Verdicts pass(const Unary *unary, const char *cuts, Method method, bool integer) {
    return filter_fully(
        &(M1){unary, .cuts.builtin = cuts_named(cuts), .method = method, .integer = integer});
}

static void check_sizes(const Unary *unary, const char *cuts, bool integer, int db, int dr) {
    for (Method method = METHOD_FAST; method <= METHOD_LITERAL; method++) {
        Verdicts verdicts = pass(unary, cuts, method, integer);
        int64_t span = 0;
        for (int i = 0; i < unary->n; i++)
            span += domain_span(&verdicts.kept[i]);
        assert_int_equal(span, db);
        assert_int_equal(kept_count(&verdicts), dr);
        verdicts_free(&verdicts);
    }
}

TEST(the_table_of_the_report) {
    Unary unary = unary_from(WINDOWS({4, 19, 4}, {14, 19, 5}, {5, 14, 3}, {5, 14, 3}));
    check_sizes(&unary, "", false, 22, 18);
    check_sizes(&unary, "11", false, 16, 14);
    check_sizes(&unary, "12", false, 22, 18);
    check_sizes(&unary, "11 12", false, 10, 6);
    check_sizes(&unary, "", true, 10, 6);
    unary_free(&unary);
}

TEST(holes_are_cut_and_a_bound_moves) {
    Unary unary = unary_from(WINDOWS({1, 6, 3}, {0, 7, 2}, {1, 7, 1}, {0, 5, 1}));
    Verdicts verdicts = pass(&unary, "11 12", METHOD_FAST, false);
    assert_int_equal(kept_count(&verdicts), 12);
    assert_int_equal(domain_lst(&verdicts.kept[3]), 2);
    verdicts_free(&verdicts);
    unary_free(&unary);
}

TEST(the_lp_sees_what_the_rules_cannot) {
    Unary unary = unary_from(WINDOWS({0, 11, 3}, {0, 11, 4}, {0, 11, 3}, {5, 6, 1}));
    Verdicts verdicts = pass(&unary, "11 12", METHOD_FAST, false);
    assert_true(domain_is_empty(&verdicts.kept[3]));
    verdicts_free(&verdicts);
    unary_free(&unary);
}

static void check_start(const Unary *unary, const char *cuts, bool integer, int i, Time t,
                        Answer answer) {
    M1 m1 = {
        unary,     .cuts.builtin = cuts_named(cuts), .integer = integer, .forced = true, .task = i,
        .start = t};
    for (m1.method = METHOD_FAST; m1.method <= METHOD_LITERAL; m1.method++)
        assert_int_equal(lp_keeps(&m1), answer);
}

TEST(cut_13_removes_a_start_that_11_and_12_miss) {
    Unary unary = unary_from(WINDOWS({0, 7, 2}, {0, 7, 3}, {0, 4, 1}, {3, 7, 1}));
    check_start(&unary, "11 12", false, 1, 2, ANSWER_YES);
    check_start(&unary, "11 12 13", false, 1, 2, ANSWER_NO);
    check_start(&unary, "", false, 1, 5, ANSWER_NO); // outside the domain
    unary_free(&unary);
}

TEST(all_five_cuts_miss_a_start) {
    Unary unary = unary_from(WINDOWS({2, 7, 1}, {0, 6, 2}, {3, 9, 2}, {1, 9, 3}));
    check_start(&unary, "11 12 13 14 15", false, 0, 4, ANSWER_YES);
    check_start(&unary, "", true, 0, 4, ANSWER_NO);
    unary_free(&unary);
}

static Problem after_rules(const char *name, Time horizon) {
    Problem problem = bundled_problem(name, horizon);
    assert_int_equal(rules_propagate(&problem, RULES_ALL, NULL, NULL), ANSWER_YES);
    return problem;
}

// dr after one pass; with no cuts named, of the exact filter.
static int64_t shop_dr(const Problem *problem, const char *cuts) {
    int64_t dr = 0;
    for (int r = 0; r < problem->resources.count; r++) {
        Unary unary = unary_of(problem, r);
        unary_add_orders(&unary, problem);
        Verdicts verdicts = cuts ? pass(&unary, cuts, METHOD_FAST, false)
                                 : supports_find(&unary, EFFORT_UNLIMITED, NULL, NULL);
        assert_int_equal(verdicts_open_count(&verdicts, &unary), 0);
        dr += kept_count(&verdicts);
        verdicts_free(&verdicts);
        unary_free(&unary);
    }
    return dr;
}

TEST(ft06_under_each_cut_set) {
    static const struct {
        const char *cuts;
        int dr;
    } figures[] = {{"", 678},      {"15", 678},    {"11", 675},      {"13", 656},
                   {"11 13", 654}, {"11 12", 631}, {"11 12 13", 631}};
    Problem problem = after_rules("ft06", 55);
    for (int k = 0; k < COUNT_OF(figures); k++)
        assert_int_equal(shop_dr(&problem, figures[k].cuts), figures[k].dr);
    problem_free(&problem);
}

TEST(the_job_shops_at_their_optima) {
    static const struct {
        const char *name;
        int horizon, lp_dr, exact_dr;
    } shops[] = {
        {"ft06", 55, 631, 630},      {"la01", 666, 14542, 14542},  {"la02", 655, 15365, 15339},
        {"la03", 597, 6292, 6292},   {"la04", 590, 12441, 12377},  {"la05", 593, 14956, 14954},
        {"ft10", 930, 42004, 42004}, {"ft20", 1165, 74956, 74842}, {"la19", 842, 30835, 30835}};
    for (int k = 0; k < COUNT_OF(shops); k++) {
        Problem problem = after_rules(shops[k].name, shops[k].horizon);
        assert_int_equal(shop_dr(&problem, "11 12"), shops[k].lp_dr);
        assert_int_equal(shop_dr(&problem, NULL), shops[k].exact_dr);
        problem_free(&problem);
    }
}

// More cuts never keep more. On la03 most of these steps are strict, and each is decided.
TEST(the_classes_are_ordered_at_full_size) {
    static const char *const chain[][2] = {
        {"", "13"}, {"15", "15 13"}, {"11 15", "11 15 13"}, {"11 12", "11 12 13"}};
    Problem problem = after_rules("la03", 597);
    int64_t weaker[2] = {INT64_MAX, INT64_MAX};
    for (int k = 0; k < COUNT_OF(chain); k++) {
        const int64_t without = shop_dr(&problem, chain[k][0]),
                      with = shop_dr(&problem, chain[k][1]);
        assert_true(with <= without && without <= weaker[0] && with <= weaker[1]);
        weaker[0] = without;
        weaker[1] = with;
    }
    assert_true(weaker[1] >= shop_dr(&problem, NULL));
    problem_free(&problem);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_table_of_the_report),
        cmocka_unit_test(holes_are_cut_and_a_bound_moves),
        cmocka_unit_test(the_lp_sees_what_the_rules_cannot),
        cmocka_unit_test(cut_13_removes_a_start_that_11_and_12_miss),
        cmocka_unit_test(all_five_cuts_miss_a_start),
        cmocka_unit_test(ft06_under_each_cut_set),
        cmocka_unit_test(the_job_shops_at_their_optima),
        cmocka_unit_test(the_classes_are_ordered_at_full_size),
    };
    return cmocka_run_group_tests(tests, NULL, end_lp_thread);
}
