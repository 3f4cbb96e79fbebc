// The fixpoint against the rules' definitions, and what must not change it.
#include <stdio.h>

#include "support/check.h"
#include "support/problems.h"
#include "support/rule_definitions.h"

// The domains are empty after a failure, so that failures compare equal.
static Problem fixpoint(const Problem *problem, RuleSet rules, bool by_definition) {
    Problem result = problem_copy(problem);
    if (by_definition ? !definitions_propagate(&result, rules)
                      : rules_propagate(&result, rules, NULL, NULL) != ANSWER_YES)
        for (int i = 0; i < result.n; i++)
            domain_free(&result.domains[i]);
    return result;
}

// Frees `got` and `wanted`.
static void expect_same(const Problem *problem, RuleSet rules, Problem got, Problem wanted) {
    if (!domains_equal(got.domains, wanted.domains, problem->n)) {
        fprintf(stderr, "rules %#x; the problem, what came out, and what should:\n", rules);
        print_problem(problem);
        print_problem(&got);
        print_problem(&wanted);
        fail();
    }
    problem_free(&got);
    problem_free(&wanted);
}

static void expect_definitions(const Problem *problem, RuleSet rules) {
    expect_same(problem, rules, fixpoint(problem, rules, false), fixpoint(problem, rules, true));
}

TEST(every_set_of_rules_equals_its_definition) {
    for (uint64_t seed = 0; seed < 600; seed++) {
        Problem problem = tight_problem(seed, 7);
        for (RuleSet rules = 0; rules <= RULES_ALL; rules++)
            expect_definitions(&problem, rules);
        problem_free(&problem);
    }
}

TEST(each_rule_alone_equals_its_definition_on_larger_resources) {
    for (uint64_t seed = 1000; seed < 1300; seed++) {
        Problem problem = tight_problem(seed, 10);
        for (int k = 0; k < SWITCHED_RULE_COUNT; k++)
            expect_definitions(&problem, RULE_BIT(SWITCHED_RULES[k]));
        problem_free(&problem);
    }
}

TEST(ties_and_shared_windows_follow_the_definition) {
    Random random = {1};
    for (int round = 0; round < 4000; round++) {
        Problem problem = random_problem(&random, (Shape){7, 3, round % 2, round % 3, round % 4});
        expect_definitions(&problem, (RuleSet)random_between(&random, 0, RULES_ALL));
        expect_definitions(&problem, rule_set_numbered((unsigned)round));
        problem_free(&problem);
    }
}

TEST(no_start_of_a_schedule_is_removed) {
    Random random = {2};
    for (int round = 0; round < 500; round++) {
        Problem problem = random_problem(&random, (Shape){5, 3, true, true, round % 3});
        Domain *used = brute_force_starts(&problem);
        Problem left = fixpoint(&problem, RULES_ALL, false);
        for (int i = 0; i < problem.n; i++) {
            domain_subtract(&used[i], &left.domains[i]);
            assert_true(domain_is_empty(&used[i]));
        }
        domains_free(used, problem.n);
        problem_free(&left);
        problem_free(&problem);
    }
}

static Problem shifted(const Problem *problem) {
    Problem result = problem_copy(problem);
    for (int i = 0; i < result.n; i++)
        VEC_EACH (Range, range, result.domains[i])
            *range = (Range){range->first - LIMIT_TIME, range->last - LIMIT_TIME};
    return result;
}

static Problem mirrored(const Problem *problem) {
    Problem result = problem_copy(problem);
    for (int i = 0; i < result.n; i++) {
        domain_free(&result.domains[i]);
        result.domains[i] = domain_mirror(&problem->domains[i], problem->p[i]);
    }
    VEC_EACH (Precedence, arc, result.precedences)
        *arc = (Precedence){arc->after, arc->before};
    return result;
}

// Renumbers the tasks, and shuffles each resource's list.
static Problem permuted(const Problem *problem) {
    Problem result = problem_copy(problem);
    Random random = {3};
    int *to = NEW(int, problem->n);
    for (int i = 0; i < problem->n; i++)
        to[i] = i;
    random_shuffle(&random, to, problem->n);
    for (int i = 0; i < problem->n; i++) {
        result.p[to[i]] = problem->p[i];
        domain_free(&result.domains[to[i]]);
        result.domains[to[i]] = domain_copy(&problem->domains[i]);
    }
    VEC_EACH (IntList, tasks, result.resources) {
        VEC_EACH (int, task, *tasks)
            *task = to[*task];
        random_shuffle(&random, tasks->items, tasks->count);
    }
    VEC_EACH (Precedence, arc, result.precedences)
        *arc = (Precedence){to[arc->before], to[arc->after]};
    free(to);
    return result;
}

static void expect_commutes(Problem (*transform)(const Problem *)) {
    for (uint64_t seed = 0; seed < 640; seed++) {
        const RuleSet rules = seed % (RULES_ALL + 1);
        Problem problem = tight_problem(seed, 70), image = transform(&problem);
        Problem left = fixpoint(&problem, rules, false);
        expect_same(&image, rules, fixpoint(&image, rules, false), transform(&left));
        problem_free(&left);
        problem_free(&image);
        problem_free(&problem);
    }
}

TEST(a_shift_of_time_shifts_the_fixpoint) {
    expect_commutes(shifted);
}

TEST(mirrored_time_mirrors_the_fixpoint) {
    expect_commutes(mirrored);
}

TEST(the_order_of_tasks_does_not_matter) {
    expect_commutes(permuted);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_set_of_rules_equals_its_definition),
        cmocka_unit_test(each_rule_alone_equals_its_definition_on_larger_resources),
        cmocka_unit_test(ties_and_shared_windows_follow_the_definition),
        cmocka_unit_test(no_start_of_a_schedule_is_removed),
        cmocka_unit_test(a_shift_of_time_shifts_the_fixpoint),
        cmocka_unit_test(mirrored_time_mirrors_the_fixpoint),
        cmocka_unit_test(the_order_of_tasks_does_not_matter),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
