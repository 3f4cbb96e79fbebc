// solve() on shops: the published optima, which it is not told, and the parts of its search.
#include "search/solve/branch.h"
#include "search/solve/dispatch.h"
#include "search/solve/sequence.h"
#include "support/check.h"
#include "support/problems.h"
#include "support/rule_definitions.h"

// Frees the problem.
static void expect_proof(Problem problem, Time optimum) {
    SolveResult result = solve(&problem, &(SolveOptions){.rules = RULES_ALL});
    assert_int_equal(result.status, SOLVE_OPTIMAL);
    assert_int_equal(result.bound, optimum);
    assert_true(problem_accepts(&problem, result.starts));
    assert_int_equal(problem_makespan(&problem, result.starts), optimum);
    solve_result_free(&result);
    problem_free(&problem);
}

TEST(the_nine_job_shops_are_proved) {
    expect_proof(bundled_problem("ft06", TIME_INFINITY), 55);
    expect_proof(bundled_problem("la01", TIME_INFINITY), 666);
    expect_proof(bundled_problem("la02", TIME_INFINITY), 655);
    expect_proof(bundled_problem("la03", TIME_INFINITY), 597);
    expect_proof(bundled_problem("la04", TIME_INFINITY), 590);
    expect_proof(bundled_problem("la05", TIME_INFINITY), 593);
    expect_proof(bundled_problem("la19", TIME_INFINITY), 842);
    expect_proof(bundled_problem("ft20", TIME_INFINITY), 1165);
    expect_proof(bundled_problem("ft10", TIME_INFINITY), 930);
}

TEST(a_horizon_below_the_optimum_is_refuted) {
    Problem problem = bundled_problem("la04", 589);
    const SolveResult result = solve(&problem, &(SolveOptions){.rules = RULES_ALL});
    assert_int_equal(result.status, SOLVE_INFEASIBLE);
    assert_null(result.starts);
    problem_free(&problem);
}

// Puts a task with no duration in the middle of each precedence.
TEST(zero_durations_in_the_jobs_change_nothing) {
    Problem shop = bundled_problem("la04", TIME_INFINITY),
            problem = problem_new(shop.n + shop.precedences.count);
    for (int i = 0; i < problem.n; i++) {
        problem.p[i] = i < shop.n ? shop.p[i] : 0;
        problem.domains[i] = domain_range(0, TIME_INFINITY - problem.p[i]);
    }
    for (int k = 0; k < shop.precedences.count; k++) {
        VEC_PUSH(problem.precedences, (Precedence){shop.precedences.items[k].before, shop.n + k});
        VEC_PUSH(problem.precedences, (Precedence){shop.n + k, shop.precedences.items[k].after});
    }
    VEC_EACH (const IntList, tasks, shop.resources)
        problem_add_resource(&problem, tasks->items, tasks->count);
    problem_free(&shop);
    expect_proof(problem, 590);
}

// Job j runs on machine m for 1 + (j + m) % size. The tasks of one duration fit side by side, so
// the load of a machine is the optimum.
TEST(an_open_shop_reaches_its_load) {
    enum { SIZE = 6 };
    Problem problem = problem_new(SIZE * SIZE);
    for (int i = 0; i < problem.n; i++) {
        problem.p[i] = 1 + (i / SIZE + i % SIZE) % SIZE;
        problem.domains[i] = domain_range(0, TIME_INFINITY - problem.p[i]);
    }
    for (int a = 0; a < SIZE; a++) {
        int job[SIZE], machine[SIZE];
        for (int b = 0; b < SIZE; b++) {
            job[b] = a * SIZE + b;
            machine[b] = b * SIZE + a;
        }
        problem_add_resource(&problem, job, SIZE);
        problem_add_resource(&problem, machine, SIZE);
    }
    expect_proof(problem, SIZE * (SIZE + 1) / 2);
}

static Problem random_job_shop(int jobs, int machines) {
    Random random = {1};
    Problem problem = problem_new(jobs * machines);
    for (int m = 0; m < machines; m++)
        problem_add_resource(&problem, NULL, 0);
    for (int i = 0; i < problem.n; i++) {
        problem.p[i] = random_between(&random, 1, 99);
        problem.domains[i] = domain_range(0, TIME_INFINITY - problem.p[i]);
        IntList *machine = &problem.resources.items[random_between(&random, 0, machines - 1)];
        VEC_PUSH(*machine, i);
        if (i % machines)
            VEC_PUSH(problem.precedences, (Precedence){i - 1, i});
    }
    return problem;
}

TEST(the_least_effort_still_schedules_ten_thousand_tasks) {
    Problem problem = random_job_shop(100, 100);
    SolveResult result = solve(&problem, &(SolveOptions){.rules = RULES_ALL, .effort = 1});
    assert_int_equal(result.status, SOLVE_FEASIBLE);
    assert_true(problem_accepts(&problem, result.starts));
    solve_result_free(&result);
    problem_free(&problem);
}

// With no local search, in short turns, and with a trail so short that nodes are often rebuilt.
TEST(branch_and_bound_goes_on_from_where_it_stopped) {
    Problem problem = bundled_problem("la04", TIME_INFINITY);
    const SolveOptions options = {.rules = RULES_ALL};
    Solver solver = solver_new(&problem, &options);
    solver.result.bound = 0;
    solver.horizon = 1000;
    assert_int_equal(engine_propagate(&solver.engine), ANSWER_YES);
    Chooser chooser = chooser_new(problem.n);
    Brancher brancher = brancher_new(&solver, &chooser);
    brancher.longest_trail = 150;
    int turns = 0;
    do {
        engine_allow(&solver.engine, solver.engine.work + 100000);
        turns++;
    } while (!brancher_run(&brancher, solver.horizon));
    assert_true(turns > 10);
    assert_int_equal(solver.result.status, SOLVE_OPTIMAL);
    assert_int_equal(solver.result.makespan, 590);
    brancher_free(&brancher);
    chooser_free(&chooser);
    engine_free(&solver.engine);
    solve_result_free(&solver.result);
    problem_free(&problem);
}

static void check_sequence(Sequence *sequence) {
    const Problem *problem = sequence->problem;
    Time *ends = CLONE(sequence->end, problem->n), *tails = CLONE(sequence->tail, problem->n);
    sequence_evaluate(sequence);
    assert_memory_equal(ends, sequence->end, (size_t)problem->n * sizeof(Time));
    assert_memory_equal(tails, sequence->tail, (size_t)problem->n * sizeof(Time));
    VEC_EACH (const Precedence, arc, problem->precedences)
        assert_true(sequence->place[arc->before] < sequence->place[arc->after]);
    free(ends);
    free(tails);
}

// Returns how many of them were possible.
static int make_random_moves(Sequence *sequence, Random *random) {
    int made = 0;
    for (int k = 0; k < 10 * sequence->problem->resources.count; k++) {
        const IntList *tasks = &sequence->problem->resources.items[k / 10];
        if (tasks->count < 2)
            continue;
        const int a = random_between(random, 0, tasks->count - 1);
        const int task = tasks->items[a];
        const int other =
            tasks->items[(a + random_between(random, 1, tasks->count - 1)) % tasks->count];
        const bool was_first = sequence->place[task] < sequence->place[other];
        const bool moved = sequence_move(sequence, task, other, k / 10);
        assert_int_equal(sequence->place[task] < sequence->place[other], was_first != moved);
        check_sequence(sequence);
        made += moved;
    }
    return made;
}

TEST(a_move_keeps_the_precedences_and_the_times) {
    Random random = {2};
    int made = 0;
    for (uint64_t seed = 0; seed < 300; seed++) {
        Problem problem = tight_problem(seed, 14);
        Engine engine = engine_new(&problem, 0, NULL, NULL);
        Sequence sequence = sequence_new(&engine);
        if (dispatch(&engine, sequence.order)) {
            sequence_set_horizon(&sequence, TIME_INFINITY);
            sequence_evaluate(&sequence);
            made += make_random_moves(&sequence, &random);
        }
        sequence_free(&sequence);
        engine_free(&engine);
        problem_free(&problem);
    }
    assert_true(made > 1000);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_nine_job_shops_are_proved),
        cmocka_unit_test(a_horizon_below_the_optimum_is_refuted),
        cmocka_unit_test(zero_durations_in_the_jobs_change_nothing),
        cmocka_unit_test(an_open_shop_reaches_its_load),
        cmocka_unit_test(the_least_effort_still_schedules_ten_thousand_tasks),
        cmocka_unit_test(branch_and_bound_goes_on_from_where_it_stopped),
        cmocka_unit_test(a_move_keeps_the_precedences_and_the_times),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
