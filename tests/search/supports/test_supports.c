#include "search/supports/method.h"
#include "search/supports/subsets.h"
#include "support/check.h"
#include "support/problems.h"
#include "support/tight.h"

static void expect(bool holds, const Unary *unary) {
    if (!holds)
        print_unary(unary);
    assert_true(holds);
}

static Unary ordered_unary(const Problem *problem) {
    Unary unary = unary_of(problem, 0);
    unary_add_orders(&unary, problem);
    return unary;
}

static Domain *used_starts(const Unary *unary) {
    Problem problem = {unary->n, unary->p, unary->domains, {0}, unary->orders};
    IntList all = {0};
    for (int i = 0; i < unary->n; i++)
        VEC_PUSH(all, i);
    VEC_PUSH(problem.resources, all);
    Domain *used = brute_force_starts(&problem);
    VEC_FREE(all);
    VEC_FREE(problem.resources);
    return used;
}

// Every verdict agrees with `used`. Returns how many starts have none.
static int64_t check_verdicts(const Verdicts *verdicts, const Unary *unary, const Domain *used) {
    for (int i = 0; i < unary->n; i++) {
        Domain unused = domain_difference(&unary->domains[i], &used[i]);
        Domain wrongly_kept = domain_difference(&verdicts->kept[i], &used[i]);
        Domain wrongly_rejected = domain_difference(&verdicts->rejected[i], &unused);
        expect(domain_is_empty(&wrongly_kept) && domain_is_empty(&wrongly_rejected), unary);
        domain_free(&unused);
        domain_free(&wrongly_kept);
        domain_free(&wrongly_rejected);
    }
    return verdicts_open_count(verdicts, unary);
}

static void check_method(SupportMethod method, const Unary *unary, const Domain *used) {
    Verdicts verdicts = supports_by(method, unary, EFFORT_UNLIMITED, NULL, NULL);
    expect(check_verdicts(&verdicts, unary, used) == 0, unary);
    verdicts_free(&verdicts);
}

static void check_schedules(const Unary *unary, const Domain *used) {
    Time *starts = NEW(Time, unary->n);
    for (int i = 0; i < unary->n; i++) {
        for (Time t = unary_est(unary, i) - 1; t <= unary_lst(unary, i) + 1; t++) {
            const Answer answer = supports_schedule(unary, i, t, EFFORT_UNLIMITED, NULL, starts);
            expect(answer == (domain_contains(&used[i], t) ? ANSWER_YES : ANSWER_NO), unary);
            expect(answer == ANSWER_NO || (starts[i] == t && unary_accepts(unary, starts)), unary);
        }
    }
    const Answer any = supports_schedule(unary, -1, 0, EFFORT_UNLIMITED, NULL, starts);
    expect(any == (unary->n == 0 || used[0].count ? ANSWER_YES : ANSWER_NO), unary);
    expect(any == ANSWER_NO || unary_accepts(unary, starts), unary);
    free(starts);
}

TEST(both_methods_agree_with_brute_force) {
    Random random = {1};
    for (int round = 0; round < 1500; round++) {
        Problem problem = random_problem(&random, (Shape){6, 4, round % 3, round % 2, 1});
        Unary unary = ordered_unary(&problem);
        Domain *used = used_starts(&unary);
        check_method(SUPPORTS_BY_SUBSETS, &unary, used);
        check_method(SUPPORTS_BY_SEARCH, &unary, used);
        check_schedules(&unary, used);
        domains_free(used, unary.n);
        unary_free(&unary);
        problem_free(&problem);
    }
}

TEST(the_search_agrees_with_the_subsets_at_any_effort) {
    Random random = {2};
    int cut_short = 0;
    for (int round = 0; round < 400; round++) {
        const Shape shape = {13, round % 5 ? 30 : 3, round % 3 == 0, round % 4 == 0, 1};
        Problem problem = random_problem(&random, shape);
        Unary unary = ordered_unary(&problem);
        Verdicts all = supports_by(SUPPORTS_BY_SUBSETS, &unary, EFFORT_UNLIMITED, NULL, NULL);
        check_method(SUPPORTS_BY_SEARCH, &unary, all.kept);
        check_method(SUPPORTS_BY_EITHER, &unary, all.kept);
        Verdicts some = supports_find(&unary, random_between(&random, 0, 100), NULL, NULL);
        cut_short += check_verdicts(&some, &unary, all.kept) > 0;
        verdicts_free(&some);
        verdicts_free(&all);
        unary_free(&unary);
        problem_free(&problem);
    }
    assert_true(cut_short > 50);
}

TEST(the_search_agrees_with_the_subsets_with_little_slack) {
    Random random = {3};
    for (int round = 0; round < 600; round++) {
        Unary unary = tight_unary(&random, 11, round % 2 ? 40 : 9);
        for (int pins = round % 3; pins > 0; pins--) {
            Domain *domain = &unary.domains[random_between(&random, 0, unary.n - 1)];
            const Time t = domain_next(domain, (domain_est(domain) + domain_lst(domain)) / 2);
            domain_keep(domain, t, t + random_between(&random, 0, 6));
        }
        Verdicts all = supports_by(SUPPORTS_BY_SUBSETS, &unary, EFFORT_UNLIMITED, NULL, NULL);
        check_method(SUPPORTS_BY_SEARCH, &unary, all.kept);
        verdicts_free(&all);
        unary_free(&unary);
    }
}

// Durations of 20 to 59 fill the resource around a fixed task: nothing fills a gap of 1 to 19.
TEST(a_task_fixed_among_forty_leaves_holes_beside_it) {
    Unary unary = unary_new(40);
    for (int i = 0; i < unary.n; i++) {
        unary.p[i] = 20 + i;
        unary.domains[i] = domain_range(0, 1580 - unary.p[i]);
    }
    domain_keep(&unary.domains[39], 800, 800);
    Verdicts verdicts = supports_find(&unary, 2000000, NULL, NULL);
    assert_int_equal(verdicts_open_count(&verdicts, &unary), 0);
    for (int i = 1; i < 39; i++) {
        assert_true(domain_contains(&verdicts.kept[i], 859));
        assert_int_equal(domain_next(&verdicts.kept[i], 860), 879);
        assert_int_equal(domain_previous(&verdicts.kept[i], 799 - unary.p[i]), 780 - unary.p[i]);
    }
    verdicts_free(&verdicts);
    unary_free(&unary);
}

// n tasks that fill [0, n * p) exactly.
static Unary packed(int n, Time p) {
    Unary unary = unary_new(n);
    for (int i = 0; i < n; i++) {
        unary.p[i] = p;
        unary.domains[i] = domain_range(0, (n - 1) * p);
    }
    return unary;
}

TEST(equal_tasks_with_huge_times_start_only_at_multiples) {
    const Time p = 30000000;
    Unary unary = packed(30, p);
    Verdicts verdicts = supports_find(&unary, 1000000, NULL, NULL);
    assert_int_equal(verdicts_open_count(&verdicts, &unary), 0);
    for (int i = 0; i < unary.n; i++) {
        assert_int_equal(domain_size(&verdicts.kept[i]), 30);
        VEC_EACH (const Range, range, verdicts.kept[i])
            assert_int_equal(range->first % p, 0);
    }
    verdicts_free(&verdicts);
    unary_free(&unary);
}

TEST(a_cycle_or_an_empty_domain_rejects_everything) {
    for (int cycle = 0; cycle < 2; cycle++) {
        Unary unary = packed(3, 2);
        if (cycle) {
            VEC_PUSH(unary.orders, (Precedence){0, 1});
            VEC_PUSH(unary.orders, (Precedence){1, 0});
        } else {
            domain_free(&unary.domains[1]);
        }
        Verdicts verdicts = supports_find(&unary, EFFORT_UNLIMITED, NULL, NULL);
        assert_true(domains_equal(verdicts.rejected, unary.domains, unary.n));
        Time starts[3];
        assert_int_equal(supports_schedule(&unary, -1, 0, 100, NULL, starts), ANSWER_NO);
        verdicts_free(&verdicts);
        unary_free(&unary);
    }
}

static void cancel(void *stop, const Verdicts *so_far) {
    assert_true(so_far->kept[0].count > 0);
    stop_cancel(stop);
}

TEST(effort_and_stop_leave_a_large_resource_undecided) {
    Unary large = packed(20000, 3), medium = packed(60, 3);
    Verdicts limited = supports_find(&large, 30000, NULL, NULL);
    assert_true(limited.kept[0].count > 0);
    assert_true(verdicts_open_count(&limited, &large) > 0);
    Stop stop = {0};
    Verdicts stopped = supports_find(&medium, EFFORT_UNLIMITED, &(Progress){cancel, &stop}, &stop);
    assert_true(verdicts_open_count(&stopped, &medium) > 0);
    Time starts[60];
    assert_int_equal(supports_schedule(&medium, 0, 3, EFFORT_UNLIMITED, &stop, starts),
                     ANSWER_UNDECIDED);
    verdicts_free(&limited);
    verdicts_free(&stopped);
    unary_free(&large);
    unary_free(&medium);
}

// No two sets of these durations have the same sum, so each task has 2^13 single starts.
TEST(with_no_slack_each_sum_of_durations_is_a_start) {
    Unary unary = unary_new(14);
    const Time total = ((Time)2 << unary.n) - 2;
    for (int i = 0; i < unary.n; i++) {
        unary.p[i] = (Time)2000 << (5 * i % unary.n);
        unary.domains[i] = domain_range(0, 1000 * total - unary.p[i]);
    }
    Verdicts verdicts = supports_find(&unary, 100000, NULL, NULL);
    assert_int_equal(verdicts_open_count(&verdicts, &unary), 0);
    for (int i = 0; i < unary.n; i++) {
        assert_int_equal(domain_size(&verdicts.kept[i]), 1 << 13);
        VEC_EACH (const Range, range, verdicts.kept[i])
            assert_true(range->first % 2000 == 0 && !(range->first / 1000 & unary.p[i] / 1000));
    }
    verdicts_free(&verdicts);
    unary_free(&unary);
}

// Half of the tasks precede a milestone, and half follow it: every such pair is an order.
TEST(too_many_orders_leave_everything_undecided) {
    Problem problem = problem_new(10001);
    int *all = NEW(int, problem.n);
    for (int i = 0; i < problem.n; i++) {
        all[i] = i;
        problem.p[i] = i > 0;
        problem.domains[i] = domain_range(0, problem.n);
        if (i)
            VEC_PUSH(problem.precedences, i % 2 ? (Precedence){i, 0} : (Precedence){0, i});
    }
    problem_add_resource(&problem, all, problem.n);
    Unary unary = ordered_unary(&problem);
    assert_true(unary.orders.count <= LIMIT_ORDERS + unary.n);
    Verdicts verdicts = supports_find(&unary, EFFORT_UNLIMITED, NULL, NULL);
    assert_int_equal(verdicts_open_count(&verdicts, &unary), unary.n * (problem.n + 1));
    Time *starts = NEW(Time, unary.n);
    assert_int_equal(supports_schedule(&unary, -1, 0, EFFORT_UNLIMITED, NULL, starts),
                     ANSWER_UNDECIDED);
    free(starts);
    free(all);
    verdicts_free(&verdicts);
    unary_free(&unary);
    problem_free(&problem);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(both_methods_agree_with_brute_force),
        cmocka_unit_test(the_search_agrees_with_the_subsets_at_any_effort),
        cmocka_unit_test(the_search_agrees_with_the_subsets_with_little_slack),
        cmocka_unit_test(a_task_fixed_among_forty_leaves_holes_beside_it),
        cmocka_unit_test(equal_tasks_with_huge_times_start_only_at_multiples),
        cmocka_unit_test(a_cycle_or_an_empty_domain_rejects_everything),
        cmocka_unit_test(effort_and_stop_leave_a_large_resource_undecided),
        cmocka_unit_test(with_no_slack_each_sum_of_durations_is_a_start),
        cmocka_unit_test(too_many_orders_leave_everything_undecided),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
