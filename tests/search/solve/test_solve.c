// solve() on small problems against brute force, and its limits and callbacks.
#include "nooverlap/search/solve.h"
#include "support/check.h"
#include "support/problems.h"
#include "support/rule_definitions.h"

#define NO_SCHEDULE TIME_INFINITY

static bool shares_resource(const Problem *problem, int a, int b) {
    VEC_EACH (const IntList, tasks, problem->resources) {
        int found = 0;
        VEC_EACH (const int, task, *tasks)
            found += *task == a || *task == b;
        if (found == 2)
            return true;
    }
    return false;
}

// Tries every order of the tasks, each as early as those before it allow. A precedence that an
// order breaks is left to problem_accepts(), so the precedences must have no cycle.
static Time best_order(const Problem *problem, unsigned placed, Time *starts) {
    if (placed + 1 == 1U << problem->n)
        return problem_accepts(problem, starts) ? problem_makespan(problem, starts) : NO_SCHEDULE;
    Time best = NO_SCHEDULE;
    for (int i = 0; i < problem->n; i++) {
        if (placed >> i & 1)
            continue;
        Time start = -TIME_INFINITY;
        for (int j = 0; j < problem->n; j++)
            if (placed >> j & 1 && shares_resource(problem, i, j))
                start = time_max(start, starts[j] + problem->p[j]);
        VEC_EACH (const Precedence, arc, problem->precedences)
            if (arc->after == i)
                start = placed >> arc->before & 1
                            ? time_max(start, starts[arc->before] + problem->p[arc->before])
                            : NO_SCHEDULE;
        starts[i] = domain_next(&problem->domains[i], start);
        if (starts[i] != NO_SCHEDULE)
            best = time_min(best, best_order(problem, placed | 1U << i, starts));
    }
    return best;
}

// Returns the number of nodes.
static int64_t expect_optimum(const Problem *problem, const SolveOptions *options, Time optimum) {
    SolveResult result = solve(problem, options);
    const bool right = optimum == NO_SCHEDULE
                           ? result.status == SOLVE_INFEASIBLE && !result.starts
                           : result.status == SOLVE_OPTIMAL && result.makespan == optimum &&
                                 result.bound == optimum &&
                                 problem_accepts(problem, result.starts) &&
                                 problem_makespan(problem, result.starts) == optimum;
    if (!right) {
        print_problem(problem);
        fail_msg("rules %#x: status %d, makespan %" PRItime ", wanted %" PRItime, options->rules,
                 (int)result.status, result.makespan, optimum);
    }
    solve_result_free(&result);
    return result.nodes;
}

static void lift_deadlines(Problem *problem) {
    for (int i = 0; i < problem->n; i++)
        domain_add(&problem->domains[i], domain_lst(&problem->domains[i]),
                   TIME_INFINITY - problem->p[i]);
}

TEST(small_problems_match_every_order) {
    Random random = {1};
    int branched = 0, infeasible = 0;
    for (int round = 0; round < 2500; round++) {
        Problem problem = random_problem(&random, (Shape){6, 9, round % 2, round % 3, round % 5});
        if (round % 7 < 2)
            lift_deadlines(&problem);
        Time starts[6];
        const Time optimum = best_order(&problem, 0, starts);
        expect_optimum(&problem, &(SolveOptions){.rules = RULES_ALL}, optimum);
        expect_optimum(&problem, &(SolveOptions){.rules = (RuleSet)round % RULES_ALL}, optimum);
        branched += expect_optimum(&problem, &(SolveOptions){0}, optimum) > 1;
        infeasible += optimum == NO_SCHEDULE;
        problem_free(&problem);
    }
    assert_true(branched > 500 && infeasible > 100);
}

static bool has_schedule_by(const Problem *problem, Time horizon) {
    Problem capped = problem_copy(problem);
    for (int i = 0; i < capped.n; i++)
        domain_keep(&capped.domains[i], -TIME_INFINITY, horizon - capped.p[i]);
    Domain *used = brute_force_starts(&capped);
    const bool found = !domain_is_empty(&used[0]);
    domains_free(used, problem->n);
    problem_free(&capped);
    return found;
}

TEST(cycles_of_precedences_match_every_start) {
    Random random = {2};
    for (int round = 0; round < 300; round++) {
        Problem problem = random_problem(&random, (Shape){3, 3, true, true, 0});
        Problem wider = problem_new(problem.n + 2);
        for (int i = 0; i < wider.n; i++) {
            wider.p[i] = i < problem.n ? problem.p[i] : round % 9 == 0;
            wider.domains[i] =
                i < problem.n ? domain_copy(&problem.domains[i]) : domain_range(-6, 6);
            VEC_PUSH(wider.precedences, (Precedence){i, random_between(&random, i, wider.n - 1)});
            wider.precedences.count -= VEC_LAST(wider.precedences).after == i && wider.p[i];
        }
        VEC_PUSH(wider.precedences, (Precedence){problem.n, problem.n + 1});
        VEC_PUSH(wider.precedences, (Precedence){problem.n + 1, problem.n});
        problem_add_resource(&wider, problem.resources.items[0].items,
                             problem.resources.items[0].count);
        Time optimum = -10;
        while (optimum < 20 && !has_schedule_by(&wider, optimum))
            optimum++;
        expect_optimum(&wider, &(SolveOptions){.rules = (RuleSet)round % RULES_ALL},
                       optimum < 20 ? optimum : NO_SCHEDULE);
        problem_free(&wider);
        problem_free(&problem);
    }
}

TEST(the_optimum_does_not_depend_on_the_rules) {
    for (uint64_t seed = 0; seed < 600; seed++) {
        Problem problem = tight_problem(seed, 16);
        SolveResult plain = solve(&problem, &(SolveOptions){.rules = RULE_BIT(RULE_OVERLOAD)});
        expect_optimum(&problem, &(SolveOptions){.rules = RULES_ALL},
                       plain.starts ? plain.makespan : NO_SCHEDULE);
        solve_result_free(&plain);
        problem_free(&problem);
    }
}

TEST(no_task_and_no_start) {
    Problem none = problem_new(0), homeless = problem_new(1);
    expect_optimum(&none, &(SolveOptions){0}, 0);
    expect_optimum(&homeless, &(SolveOptions){0}, NO_SCHEDULE);
    problem_free(&none);
    problem_free(&homeless);
}

TEST(the_size_of_times_does_not_matter) {
    const Time big = LIMIT_TIME;
    Problem problem =
        problem_from(WINDOWS({-big, TIME_INFINITY, big}, {-big, TIME_INFINITY, big - 1},
                             {1 - big, TIME_INFINITY, 1}, {-1, 0, 1}));
    expect_optimum(&problem, &(SolveOptions){.rules = RULES_ALL}, big + 1);
    expect_optimum(&problem, &(SolveOptions){0}, big + 1);
    problem_free(&problem);
}

TEST(a_limited_effort_repeats_and_claims_no_proof) {
    Problem problem = bundled_problem("ft10", TIME_INFINITY);
    for (int64_t effort = 1; effort <= 100000; effort *= 18) {
        const SolveOptions options = {.rules = RULES_ALL, .effort = effort};
        SolveResult first = solve(&problem, &options), second = solve(&problem, &options);
        assert_int_equal(first.status, SOLVE_FEASIBLE);
        assert_true(first.bound < 930 && 930 <= first.makespan);
        assert_true(problem_accepts(&problem, first.starts));
        assert_memory_equal(first.starts, second.starts, (size_t)problem.n * sizeof(Time));
        assert_int_equal(first.nodes, second.nodes);
        solve_result_free(&first);
        solve_result_free(&second);
    }
    problem_free(&problem);
}

typedef struct {
    const Problem *problem;
    Stop stop;
    int calls, stop_after;
    Time makespan, bound;
} Listener;

static void listen(void *context, const SolveResult *so_far) {
    Listener *listener = context;
    const Time makespan = so_far->starts ? so_far->makespan : NO_SCHEDULE;
    assert_true(makespan <= listener->makespan && so_far->bound >= listener->bound);
    assert_true(makespan < listener->makespan || so_far->bound > listener->bound);
    assert_true(!so_far->starts || problem_accepts(listener->problem, so_far->starts));
    listener->makespan = makespan;
    listener->bound = so_far->bound;
    if (++listener->calls == listener->stop_after)
        stop_cancel(&listener->stop);
}

TEST(a_stop_leaves_the_best_that_was_heard) {
    Problem problem = bundled_problem("ft10", TIME_INFINITY);
    for (int calls = 1; calls < 20; calls += 3) {
        Listener listener = {.problem = &problem, .stop_after = calls, .makespan = NO_SCHEDULE};
        SolveResult result = solve(&problem, &(SolveOptions){.rules = RULES_ALL,
                                                             .stop = &listener.stop,
                                                             .improved = listen,
                                                             .context = &listener});
        assert_int_equal(result.status, calls == 1 ? SOLVE_UNKNOWN : SOLVE_FEASIBLE);
        assert_int_equal(result.bound, listener.bound);
        assert_int_equal(result.starts ? result.makespan : NO_SCHEDULE, listener.makespan);
        solve_result_free(&result);
    }
    problem_free(&problem);
}

static bool filter_by_rules(void *context, Problem *node) {
    int *most_precedences = context;
    *most_precedences = int_max(*most_precedences, node->precedences.count);
    return rules_propagate(node, RULES_ALL, NULL, NULL) == ANSWER_YES;
}

TEST(a_filter_sees_the_decisions_and_saves_nodes) {
    Problem problem = bundled_problem("la04", TIME_INFINITY);
    int most_precedences = 0;
    const int64_t plain =
        expect_optimum(&problem, &(SolveOptions){.rules = RULE_BIT(RULE_DETECTABLE)}, 590);
    const int64_t filtered = expect_optimum(&problem,
                                            &(SolveOptions){.rules = RULE_BIT(RULE_DETECTABLE),
                                                            .filter = filter_by_rules,
                                                            .context = &most_precedences},
                                            590);
    assert_true(filtered < plain);
    assert_true(most_precedences > problem.precedences.count);
    problem_free(&problem);
}

static bool give_up(void *context, Problem *node) {
    (void)node;
    stop_cancel(context);
    return false;
}

TEST(a_filter_that_was_stopped_proves_nothing) {
    Problem problem = bundled_problem("la04", TIME_INFINITY);
    Stop stop = {0};
    SolveResult result = solve(
        &problem,
        &(SolveOptions){.rules = RULES_ALL, .stop = &stop, .filter = give_up, .context = &stop});
    assert_int_equal(result.status, SOLVE_FEASIBLE);
    assert_int_equal(result.bound, 583);
    solve_result_free(&result);
    problem_free(&problem);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(small_problems_match_every_order),
        cmocka_unit_test(cycles_of_precedences_match_every_start),
        cmocka_unit_test(the_optimum_does_not_depend_on_the_rules),
        cmocka_unit_test(no_task_and_no_start),
        cmocka_unit_test(the_size_of_times_does_not_matter),
        cmocka_unit_test(a_limited_effort_repeats_and_claims_no_proof),
        cmocka_unit_test(a_stop_leaves_the_best_that_was_heard),
        cmocka_unit_test(a_filter_sees_the_decisions_and_saves_nodes),
        cmocka_unit_test(a_filter_that_was_stopped_proves_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
