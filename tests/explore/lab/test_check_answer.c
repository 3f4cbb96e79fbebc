// A user's schedule or domains, judged against brute force.
#include "nooverlap/explore/check_answer.h"
#include "support/check.h"
#include "support/problems.h"

// A problem with no holes as an instance, with its tasks of no duration on every resource.
static Instance *instance_of_problem(const Problem *problem) {
    Instance *instance = instance_new("random");
    for (int i = 0; i < problem->n; i++)
        instance_add_task(instance, (char[]){(char)('A' + i), '\0'},
                          domain_est(&problem->domains[i]),
                          domain_lst(&problem->domains[i]) + problem->p[i], problem->p[i]);
    VEC_EACH (const IntList, tasks, problem->resources) {
        const int r = instance_add_resource(instance, "M");
        VEC_COPY(instance->resources.items[r].tasks, *tasks);
        for (int i = 0; i < problem->n; i++)
            if (!problem->p[i])
                VEC_PUSH(instance->resources.items[r].tasks, i);
    }
    VEC_COPY(instance->precedences, problem->precedences);
    return instance;
}

static AnswerFile empty_answer(int n, bool is_schedule) {
    AnswerFile answer = {n, NEW(Domain, n), is_schedule, .ends = NEW(Time, n)};
    for (int i = 0; i < n; i++)
        answer.ends[i] = TIME_INFINITY;
    return answer;
}

static AnswerVerdict judge(const Problem *problem, const AnswerFile *answer, const Stop *stop) {
    Instance *instance = instance_of_problem(problem);
    State state = state_default(instance);
    const AnswerCheck check = {&state, answer, TIME_INFINITY, .stop = stop};
    const AnswerVerdict verdict =
        (answer->is_schedule ? check_schedule_file : check_domains_file)(&check);
    state_free(&state);
    instance_free(instance);
    return verdict;
}

static Problem small_problem(Random *random) {
    for (;;) {
        Problem problem = random_problem(random, (Shape){5, 3, false, true, 2});
        if (!problem_has_empty_domain(&problem))
            return problem;
        problem_free(&problem);
    }
}

// Marks the tasks at fault, and counts pair by pair.
static int count_breaches(const Problem *problem, const Time *starts, bool *blamed) {
    int count = 0;
    for (int i = 0; i < problem->n; i++)
        count += blamed[i] = !domain_contains(&problem->domains[i], starts[i]);
    VEC_EACH (const Precedence, arc, problem->precedences)
        if (starts[arc->before] + problem->p[arc->before] > starts[arc->after])
            count += blamed[arc->before] = blamed[arc->after] = true;
    VEC_EACH (const IntList, tasks, problem->resources)
        VEC_EACH (const int, i, *tasks)
            for (const int *j = tasks->items; j < i; j++)
                if (starts[*i] < starts[*j] + problem->p[*j] &&
                    starts[*j] < starts[*i] + problem->p[*i])
                    count += blamed[*i] = blamed[*j] = true;
    return count;
}

TEST(every_breach_of_a_schedule_is_counted_and_its_tasks_are_named) {
    Random random = {1};
    int valid = 0, invalid = 0;
    for (int round = 0; round < 1000; round++) {
        Problem problem = small_problem(&random);
        AnswerFile answer = empty_answer(problem.n, true);
        Time starts[5] = {0};
        bool blamed[5] = {0};
        for (int i = 0; i < problem.n; i++) {
            starts[i] = random_between(&random, (int)domain_est(&problem.domains[i]) - round % 2,
                                       (int)domain_lst(&problem.domains[i]) + round % 2);
            answer.domains[i] = domain_range(starts[i], starts[i]);
        }
        AnswerVerdict verdict = judge(&problem, &answer, NULL);
        assert_int_equal(verdict.breach_count, count_breaches(&problem, starts, blamed));
        assert_int_equal(verdict.valid == ANSWER_YES, problem_accepts(&problem, starts));
        for (int i = 0; i < problem.n; i++)
            assert_int_equal(domain_size(&verdict.wrong[i]), blamed[i]);
        *(verdict.valid == ANSWER_YES ? &valid : &invalid) += 1;
        answer_verdict_free(&verdict);
        answer_free(&answer);
        problem_free(&problem);
    }
    assert_true(valid > 100 && invalid > 100);
}

static AnswerFile thin_out(const Problem *problem, Random *random) {
    AnswerFile answer = empty_answer(problem->n, false);
    for (int i = 0; i < problem->n; i++)
        for (Time t = domain_est(&problem->domains[i]); t <= domain_lst(&problem->domains[i]); t++)
            if (random_chance(random, 85))
                domain_add(&answer.domains[i], t, t);
    return answer;
}

static void assert_difference(const Domain *got, const Domain *from, const Domain *without) {
    Domain expected = domain_difference(from, without);
    assert_true(domain_equal(got, &expected));
    domain_free(&expected);
}

TEST(each_wrong_start_has_a_witness_and_what_could_go_is_exact) {
    Random random = {2};
    int valid = 0, invalid = 0;
    for (int round = 0; round < 300; round++) {
        Problem problem = small_problem(&random);
        Domain *used = brute_force_starts(&problem), *witnessed = NEW(Domain, problem.n);
        AnswerFile answer = thin_out(&problem, &random);
        AnswerVerdict verdict = judge(&problem, &answer, NULL);
        VEC_EACH (const StartWitness, witness, verdict.witnesses) {
            const Time start = witness->starts[witness->task];
            assert_true(problem_accepts(&problem, witness->starts));
            domain_add(&witnessed[witness->task], start, start);
        }
        for (int i = 0; i < problem.n; i++) {
            assert_difference(&verdict.wrong[i], &used[i], &answer.domains[i]);
            assert_difference(&verdict.removable[i], &answer.domains[i], &used[i]);
        }
        assert_true(domains_equal(witnessed, verdict.wrong, problem.n));
        assert_int_equal(verdict.valid, verdict.witnesses.count ? ANSWER_NO : ANSWER_YES);
        *(verdict.witnesses.count ? &invalid : &valid) += 1;
        answer_verdict_free(&verdict);
        answer_free(&answer);
        domains_free(used, problem.n);
        domains_free(witnessed, problem.n);
        problem_free(&problem);
    }
    assert_true(valid > 30 && invalid > 30);
}

TEST(a_stop_leaves_a_removal_undecided) {
    Problem problem = bundled_problem("ft06", 55);
    AnswerFile answer = empty_answer(problem.n, false);
    Stop stop = {0};
    stop_cancel(&stop);
    AnswerVerdict verdict = judge(&problem, &answer, &stop);
    assert_int_equal(verdict.valid, ANSWER_UNDECIDED);
    assert_false(domain_is_empty(&verdict.undecided[0]));
    answer_verdict_free(&verdict);
    answer_free(&answer);
    problem_free(&problem);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_breach_of_a_schedule_is_counted_and_its_tasks_are_named),
        cmocka_unit_test(each_wrong_start_has_a_witness_and_what_could_go_is_exact),
        cmocka_unit_test(a_stop_leaves_a_removal_undecided),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
