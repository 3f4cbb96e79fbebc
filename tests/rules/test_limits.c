// The edges: no task, cycles, huge times, many tasks, a stop. Cost is counted, never timed.
#include "nooverlap/rules/engine.h"
#include "support/check.h"
#include "support/problems.h"

// Returns the number of deductions, and frees the problem.
static int expect_answer(Problem problem, RuleSet rules, Answer answer) {
    Trace trace = {0};
    assert_int_equal(rules_propagate(&problem, rules, &trace, NULL), answer);
    const int count = trace.deductions.count;
    trace_free(&trace);
    problem_free(&problem);
    return count;
}

TEST(no_task_one_task_and_no_start) {
    assert_int_equal(expect_answer(problem_from(NULL, 0), RULES_ALL, ANSWER_YES), 0);
    assert_int_equal(expect_answer(problem_from(WINDOWS({-3, 0, 3})), RULES_ALL, ANSWER_YES), 0);
    assert_int_equal(expect_answer(problem_from(WINDOWS({0, 2, 3})), RULES_ALL, ANSWER_NO), 0);
}

TEST(a_task_with_no_duration_sits_inside_another) {
    assert_int_equal(
        expect_answer(problem_from(WINDOWS({0, 4, 4}, {2, 2, 0})), RULES_ALL, ANSWER_YES), 0);
}

static Problem ring(Time p) {
    Problem problem = problem_from(
        WINDOWS({0, LIMIT_TIME, 1}, {3, LIMIT_TIME, 0}, {0, LIMIT_TIME, p}, {0, 50, 0}));
    VEC_PUSH(problem.precedences, (Precedence){0, 1});
    VEC_PUSH(problem.precedences, (Precedence){1, 3});
    VEC_PUSH(problem.precedences, (Precedence){3, 2});
    VEC_PUSH(problem.precedences, (Precedence){2, 1});
    return problem;
}

TEST(a_cycle_with_a_duration_fails_at_once) {
    Problem problem = ring(1);
    Trace trace = {0};
    assert_int_equal(rules_propagate(&problem, 0, &trace, NULL), ANSWER_NO);
    assert_int_equal(trace.deductions.count, 1);
    assert_int_equal(trace.deductions.items[0].rule, RULE_CYCLE);
    assert_int_equal(trace.cited.count, 3);
    assert_int_equal(domain_est(&problem.domains[2]), 0);
    trace_free(&trace);
    problem_free(&problem);
}

TEST(a_cycle_of_zero_durations_shares_one_window) {
    Problem problem = ring(0);
    assert_int_equal(rules_propagate(&problem, RULES_ALL, NULL, NULL), ANSWER_YES);
    for (int i = 1; i < problem.n; i++)
        assert_true(domain_est(&problem.domains[i]) == 3 && domain_lst(&problem.domains[i]) == 50);
    problem_free(&problem);
}

TEST(short_tasks_beside_a_long_one_do_not_creep) {
    const Time end = LIMIT_TIME;
    const Problem problem = problem_from(WINDOWS({10, end, end - 10}, {0, end, 1}, {0, end, 1}));
    assert_int_equal(expect_answer(problem, RULE_BIT(RULE_NOT_FIRST_NOT_LAST), ANSWER_YES), 2);
}

// Stretches time, then makes some tasks very short, so that there is room to creep.
static void stretch(Problem *problem, Random *random) {
    const Time scale = 10000000;
    for (int i = 0; i < problem->n; i++) {
        problem->p[i] *= random_chance(random, 60) ? 1 : scale;
        VEC_EACH (Range, range, problem->domains[i])
            *range = (Range){range->first * scale - random_between(random, 0, 3),
                             range->last * scale + random_between(random, 0, 3)};
    }
}

static int64_t work_of(const Problem *problem, RuleSet rules, int64_t limit) {
    Engine engine = engine_new(problem, rules, NULL, NULL);
    engine_allow(&engine, limit);
    const int64_t work = engine_propagate(&engine) == ANSWER_UNDECIDED ? -1 : engine.work;
    engine_free(&engine);
    return work;
}

TEST(the_work_does_not_follow_the_size_of_times) {
    Random random = {1};
    for (int round = 0; round < 30000; round++) {
        Problem problem =
            random_problem(&random, (Shape){7, 5, round % 5 == 0, round % 3, round % 4});
        stretch(&problem, &random);
        const RuleSet rules = (RuleSet)random_between(&random, 0, RULES_ALL);
        if (work_of(&problem, rules, 20000) < 0) {
            print_problem(&problem);
            fail_msg("rules %#x creep", rules);
        }
        problem_free(&problem);
    }
}

// Tasks of two steps on one resource, each with the window [0, horizon).
static Problem crowd(int n, Time horizon) {
    Window *windows = NEW(Window, n);
    for (int i = 0; i < n; i++)
        windows[i] = (Window){0, horizon, 2};
    const Problem problem = problem_from(windows, n);
    free(windows);
    return problem;
}

TEST(a_long_chain_costs_a_few_sweeps) {
    const int n = 10000;
    Problem problem = crowd(n, LIMIT_TIME);
    for (int i = 1; i < n; i++)
        VEC_PUSH(problem.precedences, (Precedence){i, i - 1});
    assert_in_range(work_of(&problem, RULES_ALL, INT64_MAX), n, 100 * n);
    assert_int_equal(rules_propagate(&problem, RULES_ALL, NULL, NULL), ANSWER_YES);
    assert_int_equal(domain_est(&problem.domains[0]), 2 * (n - 1));
    problem_free(&problem);
}

TEST(a_long_trace_is_cut_but_keeps_its_failure) {
    // Each task of the second half cites the whole first half, and the last to move has no room.
    const int half = 1500;
    Problem problem = crowd(2 * half, 4 * (Time)half);
    for (int i = 0; i < half; i++) {
        domain_keep(&problem.domains[i], 0, 2 * half - 2);
        domain_keep(&problem.domains[half + i], 2 * half - 1, TIME_INFINITY);
    }
    domain_keep(&problem.domains[half], 0, 2 * half - 1);
    Trace trace = {0};
    assert_int_equal(rules_propagate(&problem, RULE_BIT(RULE_DETECTABLE), &trace, NULL), ANSWER_NO);
    assert_true(trace.truncated && VEC_LAST(trace.deductions).fails);
    assert_in_range(trace.cited.count, TRACE_LIMIT, TRACE_LIMIT + 2 * half);
    trace_free(&trace);
    problem_free(&problem);
}

TEST(a_stop_leaves_the_answer_undecided) {
    Problem problem = crowd(2000, 3999);
    Stop stop = {0};
    stop_cancel(&stop);
    assert_int_equal(rules_propagate(&problem, RULES_ALL, NULL, &stop), ANSWER_UNDECIDED);
    assert_int_equal(rules_propagate(&problem, RULES_ALL, NULL, NULL), ANSWER_NO);
    problem_free(&problem);
}

TEST(a_sweep_stops_part_of_the_way_through) {
    Problem problem = crowd(10000, 20000);
    for (Rule rule = 0; rule < RULE_COUNT; rule++) {
        const int64_t all = work_of(&problem, RULE_BIT(rule), INT64_MAX);
        assert_int_equal(work_of(&problem, RULE_BIT(rule), all - 5000), -1);
    }
    problem_free(&problem);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_task_one_task_and_no_start),
        cmocka_unit_test(a_task_with_no_duration_sits_inside_another),
        cmocka_unit_test(a_cycle_with_a_duration_fails_at_once),
        cmocka_unit_test(a_cycle_of_zero_durations_shares_one_window),
        cmocka_unit_test(short_tasks_beside_a_long_one_do_not_creep),
        cmocka_unit_test(the_work_does_not_follow_the_size_of_times),
        cmocka_unit_test(a_long_chain_costs_a_few_sweeps),
        cmocka_unit_test(a_long_trace_is_cut_but_keeps_its_failure),
        cmocka_unit_test(a_stop_leaves_the_answer_undecided),
        cmocka_unit_test(a_sweep_stops_part_of_the_way_through),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
