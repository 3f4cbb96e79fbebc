// The values of M1 on known examples by both methods, its limits, and its failures.
#include <math.h>

#include "lp/m1/literal.h"
#include "support/check.h"
#include "support/models.h"

#define E0 WINDOWS({0, 4, 2}, {0, 4, 3})
#define E0_DRAWN WINDOWS({0, 3, 2}, {0, 4, 3})
#define VILIM_TABLE WINDOWS({4, 19, 4}, {14, 19, 5}, {5, 14, 3}, {5, 14, 3})

TEST(e0_has_the_reports_values) {
    const unsigned cuts[] = {0,           CUT_BIT(11), CUT_BIT(12), CUT_BIT(13),
                             CUT_BIT(14), CUT_BIT(15), CUTS_LINKED};
    const double z[2][7] = {{0, 1, 0, Z_INFEASIBLE, 0, 2.0 / 3, 1},
                            {0, 1, 0, Z_INFEASIBLE, 0, 1, 1}};
    Unary unaries[] = {unary_from(E0), unary_from(E0_DRAWN)};
    for (int u = 0; u < 2; u++) {
        for (int k = 0; k < COUNT_OF(cuts); k++) {
            assert_z((M1){&unaries[u], .cuts.builtin = cuts[k]}, z[u][k]);
            assert_z((M1){&unaries[u], .cuts.builtin = cuts[k], .integer = true},
                     cuts[k] == CUT_BIT(13) ? Z_INFEASIBLE : 1);
        }
        M1 m1 = {&unaries[u], .cuts.builtin = CUTS_ALL & ~CUT_BIT(13), .forced = true};
        assert_z(m1, 1);
        m1.start = 1;
        assert_z(m1, 2);
        m1.start = 3;
        assert_z(m1, Z_INFEASIBLE);
        unary_free(&unaries[u]);
    }
}

TEST(without_cuts_every_y_of_e0_drawn_is_a_half) {
    Unary unary = unary_from(E0_DRAWN);
    for (Method method = METHOD_FAST; method <= METHOD_LITERAL; method++) {
        M1Solution solution = m1_solve(&(M1){&unary, .method = method});
        const Point *point = solution.point;
        for (int k = 0; k < 4; k++)
            assert_true(point_y(point, k / 2, k % 2) == 0.5);
        assert_true(point_x(point, 0, 1) == 0.5 && point_x(point, 0, 3) == 0 &&
                    point_s(point, 9) == 0);
        m1_solution_free(&solution);
    }
    unary_free(&unary);
}

TEST(vilim_table_has_no_overlap) {
    Unary unary = unary_from(VILIM_TABLE);
    for (unsigned cuts = 0; cuts <= CUTS_LINKED; cuts++) {
        assert_z((M1){&unary, .cuts.builtin = cuts}, 0);
        assert_z((M1){&unary, .cuts.builtin = cuts, .integer = true}, 0);
    }
    assert_z((M1){&unary, .cuts.builtin = CUT_BIT(11), .forced = true, .task = 2, .start = 7}, 0.3);
    unary_free(&unary);
}

TEST(cut_13_sees_what_11_and_12_miss) {
    Unary unary = unary_from(WINDOWS({0, 7, 2}, {0, 7, 3}, {0, 4, 1}, {3, 7, 1}));
    M1 m1 = {&unary, .cuts.builtin = CUTS_LINKED, .forced = true, .task = 1, .start = 2};
    assert_z(m1, 0);
    m1.cuts.builtin |= CUT_BIT(13);
    assert_true(checked_z(&m1) != 0);
    unary_free(&unary);
}

// Each rules out the other's first start, until none is left. Rounding hides that from a simplex.
TEST(two_long_tasks_that_must_overlap_are_infeasible_under_cut_13) {
    Unary unary = unary_from(WINDOWS({0, 94, 51}, {6, 94, 53}));
    for (unsigned cuts = 0; cuts < 32; cuts++)
        assert_z((M1){&unary, .cuts.builtin = cuts | CUT_BIT(13)}, Z_INFEASIBLE);
    unary_free(&unary);
}

// Under cut 13 these need values of y that span many orders of magnitude.
TEST(ill_conditioned_models_still_give_a_true_point) {
    Unary tail = unary_from(WINDOWS({9, 97, 31}, {2, 94, 34}, {17, 113, 53}));
    Unary steep = unary_from(WINDOWS({28, 154, 10}, {34, 139, 46}, {29, 168, 3}, {35, 133, 38},
                                     {0, 168, 51}, {0, 140, 14}, {0, 143, 36}));
    assert_true(checked_z(&(M1){&tail, .cuts.builtin = CUT_BIT(13) | CUT_BIT(15)}) < Z_TOLERANCE);
    assert_true(fabs(checked_z(&(M1){&steep, .cuts.builtin = CUTS_ALL}) - 30) < Z_TOLERANCE);
    unary_free(&tail);
    unary_free(&steep);
}

TEST(the_cut_sets_fall_into_ten_classes) {
    bool seen[32] = {0};
    int classes = 0;
    Random random = {7};
    for (unsigned round = 0; round < 32 * 6; round++) {
        const unsigned cuts = round % 32, least = cuts_class(cuts);
        classes += !seen[least];
        seen[least] = true;
        assert_int_equal(least & ~cuts, 0);
        Unary unary = random_tight_unary(&random, 4, 4);
        assert_z((M1){&unary, .cuts.builtin = cuts},
                 checked_z(&(M1){&unary, .cuts.builtin = least, .method = METHOD_LITERAL}));
        unary_free(&unary);
    }
    assert_int_equal(classes, 10);
}

TEST(no_task_is_no_overlap_and_no_start_is_infeasible) {
    Unary none = unary_new(0), stuck = unary_from(WINDOWS({0, 4, 2}, {0, 2, 3}));
    for (int integer = 0; integer < 2; integer++) {
        assert_z((M1){&none, .cuts.builtin = CUTS_ALL, .integer = integer}, 0);
        assert_z((M1){&stuck, .cuts.builtin = CUTS_ALL, .integer = integer}, Z_INFEASIBLE);
    }
    unary_free(&none);
    unary_free(&stuck);
}

TEST(the_orders_are_ignored) {
    Unary unary = unary_from(WINDOWS({2, 4, 2}, {0, 2, 2}));
    VEC_PUSH(unary.orders, (Precedence){0, 1});
    assert_z((M1){&unary, .integer = true}, 0);
    unary_free(&unary);
}

TEST(probes_of_one_model_do_not_disturb_each_other) {
    Unary unary = unary_from(E0);
    for (int integer = 0; integer < 2; integer++) {
        M1Solution solution;
        Literal *literal =
            literal_new(&(M1){&unary, .cuts.builtin = CUTS_LINKED, .integer = integer}, &solution);
        const double z[] = {1, 2, 1, 2};
        for (int k = 0; k < COUNT_OF(z); k++) {
            solution = literal_probe(literal, k == 2 ? -1 : 0, k % 2);
            assert_true(solution.status == M1_OPTIMAL && solution.z == z[k]);
            m1_solution_free(&solution);
        }
        literal_free(literal);
    }
    unary_free(&unary);
}

TEST(long_tasks_far_from_time_zero_are_solved_exactly) {
    const Time far = -999000000;
    Unary unary = unary_from(WINDOWS({far, far + 90000, 40000}, {far + 7, far + 90000, 50003}));
    assert_true(checked_z(&(M1){&unary, .cuts.builtin = CUTS_LINKED}) == 3);
    assert_true(checked_z(&(M1){&unary, .integer = true}) == 3);
    unary_free(&unary);
}

static void assert_limit(Window window, Method method, const char *refusal) {
    Unary unary = unary_from(&window, 1);
    const M1 m1 = {&unary, .method = method};
    Error error = {0};
    assert_int_equal(m1_within_limits(&m1, &error), !refusal);
    if (refusal) {
        const M1Solution solution = m1_solve(&m1);
        assert_int_equal(solution.status, M1_REFUSED);
        assert_contains(solution.error.cause, refusal);
    }
    unary_free(&unary);
}

TEST(the_limits_hold_from_both_sides) {
    assert_limit((Window){0, 2000000, 1}, METHOD_FAST, NULL);
    assert_limit((Window){0, 2000001, 1}, METHOD_FAST, "limit of 2,000,000");
    assert_limit((Window){-LIMIT_TIME, LIMIT_TIME, 1}, METHOD_LITERAL, "limit of 2,000,000");
    // One start: two non-zeros a step in (1), two in (4), and one each in (2) and (3).
    assert_limit((Window){0, 1249999, 1249999}, METHOD_LITERAL, NULL);
    assert_limit((Window){0, 1250000, 1250000}, METHOD_LITERAL, "limit of 5,000,000 non-zeros");
}

TEST(a_stop_leaves_it_undecided) {
    Unary unary = unary_from(WINDOWS({0, 11, 3}, {0, 11, 4}, {0, 11, 3}, {5, 6, 1}));
    Stop stop = {0};
    stop_cancel(&stop);
    for (int k = 0; k < 4; k++) {
        M1Solution solution =
            m1_solve(&(M1){&unary, .method = k / 2, .integer = k % 2, .stop = &stop});
        assert_int_equal(solution.status, M1_UNDECIDED);
        m1_solution_free(&solution);
    }
    unary_free(&unary);
}

// The deadline only has to fall somewhere in a solve that would take minutes.
TEST(a_large_literal_solve_can_be_abandoned) {
    Unary unary = unary_from(WINDOWS({0, 330, 40}, {0, 330, 61}, {0, 330, 73}, {0, 330, 55},
                                     {9, 320, 47}, {5, 330, 58}));
    Stop stop = {0};
    M1Solution solution;
    Literal *literal =
        literal_new(&(M1){&unary, .cuts.builtin = CUTS_LINKED, .stop = &stop}, &solution);
    stop.deadline = clock_seconds() + 0.1;
    for (int again = 0; again < 2; again++)
        assert_int_equal(literal_probe(literal, -1, 0).status, M1_UNDECIDED);
    literal_free(literal);
    assert_true(checked_z(&(M1){&unary, .cuts.builtin = CUTS_LINKED}) == 4);
    unary_free(&unary);
}

// Leaves GLPK this many bytes. The ballast goes with its environment.
static void leave_memory(int bytes) {
    size_t in_use;
    glp_mem_usage(NULL, NULL, &in_use, NULL);
    glp_mem_limit(4);
    glp_alloc(1, (4 << 20) - (int)in_use - bytes);
}

// Fails ever later, in building and then in solving, until there is memory enough.
static void assert_recovers(const M1 *m1, double z) {
    M1Status status = M1_BROKEN;
    int failures = 0;
    for (int bytes = 1000; status == M1_BROKEN; bytes += bytes / 4) {
        M1Solution solution;
        Literal *bystander = literal_new(m1, &solution);
        leave_memory(bytes);
        solution = m1_solve(m1);
        status = solution.status;
        if (status == M1_BROKEN) {
            failures++;
            assert_null(solution.point);
            assert_contains(solution.error.cause, "memory allocation limit exceeded");
            assert_int_equal(literal_probe(bystander, -1, 0).status, M1_BROKEN);
            assert_z(*m1, z);
        }
        m1_solution_free(&solution);
        literal_free(bystander);
        lp_thread_end();
    }
    assert_true(failures > 10 && status == M1_OPTIMAL);
}

TEST(a_failure_of_glpk_is_a_status_and_the_next_solve_works) {
    Unary unary = unary_from(E0);
    assert_recovers(&(M1){&unary, .cuts.builtin = CUTS_LINKED}, 1);
    assert_recovers(&(M1){&unary, .cuts.builtin = CUT_BIT(11), .method = METHOD_LITERAL}, 1);
    assert_recovers(&(M1){&unary, .method = METHOD_LITERAL, .integer = true}, 1);
    unary_free(&unary);
}

static Unary equal_tasks(Time p, Time lct) {
    Unary unary = unary_new(LIMIT_TASKS);
    for (int i = 0; i < unary.n; i++) {
        unary.p[i] = p;
        unary.domains[i] = domain_range(0, lct - p);
    }
    return unary;
}

TEST(the_largest_instances_are_refused_or_settled_at_once) {
    // Tasks times time steps is past 2^63.
    Unary longest = equal_tasks(LIMIT_TIME, LIMIT_TASKS * LIMIT_TIME);
    Error error = {0};
    assert_false(m1_within_limits(&(M1){.unary = &longest}, &error));
    assert_contains(error.cause, "(100000 tasks by 100000000000000 time steps)");
    unary_free(&longest);

    // More tasks than time steps takes no work, so even a stop leaves it decided.
    Unary crowded = equal_tasks(1, LIMIT_CELLS / LIMIT_TASKS);
    Stop stop = {0};
    stop_cancel(&stop);
    const M1 m1 = {&crowded, .cuts.builtin = CUTS_LINKED, .stop = &stop};
    assert_int_equal(m1_solve(&m1).status, M1_INFEASIBLE);
    unary_free(&crowded);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(e0_has_the_reports_values),
        cmocka_unit_test(without_cuts_every_y_of_e0_drawn_is_a_half),
        cmocka_unit_test(vilim_table_has_no_overlap),
        cmocka_unit_test(cut_13_sees_what_11_and_12_miss),
        cmocka_unit_test(two_long_tasks_that_must_overlap_are_infeasible_under_cut_13),
        cmocka_unit_test(ill_conditioned_models_still_give_a_true_point),
        cmocka_unit_test(the_cut_sets_fall_into_ten_classes),
        cmocka_unit_test(no_task_is_no_overlap_and_no_start_is_infeasible),
        cmocka_unit_test(the_orders_are_ignored),
        cmocka_unit_test(probes_of_one_model_do_not_disturb_each_other),
        cmocka_unit_test(long_tasks_far_from_time_zero_are_solved_exactly),
        cmocka_unit_test(the_limits_hold_from_both_sides),
        cmocka_unit_test(a_stop_leaves_it_undecided),
        cmocka_unit_test(a_large_literal_solve_can_be_abandoned),
        cmocka_unit_test(a_failure_of_glpk_is_a_status_and_the_next_solve_works),
        cmocka_unit_test(the_largest_instances_are_refused_or_settled_at_once),
    };
    const int failed = cmocka_run_group_tests(tests, NULL, NULL);
    lp_thread_end();
    return failed;
}
