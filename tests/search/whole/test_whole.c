// The filters of the whole instance, against brute force and against their definitions.
#include "nooverlap/search/whole.h"
#include "support/check.h"
#include "support/problems.h"
#include "support/rule_definitions.h"

typedef Verdicts WholeFilter(const Problem *problem, const WholeOptions *options);

// With holes, zero durations, shared tasks and, now and then, a cycle of precedences.
static Problem small_shop(uint64_t seed) {
    Random random = {seed};
    if (seed % 2)
        return tight_problem(seed, 5);
    Problem problem = random_problem(&random, (Shape){6, 3, true, true, 1 + (int)(seed / 2 % 3)});
    if (problem.precedences.count && random_chance(&random, 30)) {
        const Precedence arc = problem.precedences.items[0];
        problem.p[arc.before] = problem.p[arc.after] = 0;
        VEC_PUSH(problem.precedences, (Precedence){arc.after, arc.before});
    }
    const Problem tidy = problem_copy(&problem); // takes zero durations off the resources
    problem_free(&problem);
    return tidy;
}

// Frees `expected`. Gives the number of starts that the filter rejects.
static int64_t expect_kept(WholeFilter *filter, const Problem *problem, RuleSet rules,
                           Domain *expected) {
    Verdicts verdicts = filter(problem, &(WholeOptions){rules, .threads = 1});
    int64_t rejected = 0;
    for (int i = 0; i < problem->n; i++) {
        Domain rest = domain_difference(&problem->domains[i], &expected[i]);
        if (!domain_equal(&verdicts.kept[i], &expected[i]) ||
            !domain_equal(&verdicts.rejected[i], &rest)) {
            print_problem(problem);
            fail_msg("task %d differs, with the rules %u", i, rules);
        }
        rejected += domain_size(&rest);
        domain_free(&rest);
    }
    verdicts_free(&verdicts);
    domains_free(expected, problem->n);
    return rejected;
}

TEST(global_keeps_the_starts_that_brute_force_finds) {
    int64_t rejected = 0;
    for (uint64_t seed = 0; seed < 1200; seed += 2) {
        Problem problem = small_shop(seed);
        rejected += expect_kept(global_filter, &problem, 0, brute_force_starts(&problem));
        problem_free(&problem);
    }
    assert_true(rejected > 1000);
}

static Domain *singleton_by_definition(const Problem *problem, RuleSet rules) {
    Domain *kept = NEW(Domain, problem->n);
    for (int i = 0; i < problem->n; i++) {
        const Domain *domain = &problem->domains[i];
        for (Time t = domain_next(domain, -TIME_INFINITY); t < TIME_INFINITY;
             t = domain_next(domain, t + 1)) {
            Problem fixed = problem_copy(problem);
            domain_keep(&fixed.domains[i], t, t);
            if (definitions_propagate(&fixed, rules))
                domain_add(&kept[i], t, t);
            problem_free(&fixed);
        }
    }
    return kept;
}

TEST(singleton_and_shave_follow_their_definitions) {
    int64_t by_singleton = 0, by_shave = 0;
    for (uint64_t seed = 0; seed < 1500; seed++) {
        Problem problem = small_shop(seed);
        const RuleSet rules =
            rule_set_numbered((unsigned)random_next(&(Random){seed}) & (unsigned)(seed / 3));
        Domain *kept = singleton_by_definition(&problem, rules);
        Domain *between = domains_copy(problem.domains, problem.n);
        for (int i = 0; i < problem.n; i++)
            domain_keep(&between[i], domain_next(&kept[i], -TIME_INFINITY),
                        domain_previous(&kept[i], TIME_INFINITY));
        by_singleton += expect_kept(singleton_filter, &problem, rules, kept);
        by_shave += expect_kept(shave_filter, &problem, rules, between);
        problem_free(&problem);
    }
    assert_true(by_shave > 1000 && by_singleton > by_shave);
}

TEST(a_schedule_is_found_exactly_when_there_is_one) {
    for (uint64_t seed = 0; seed < 1000; seed += 2) {
        Problem problem = small_shop(seed);
        Domain *used = brute_force_starts(&problem);
        Time *starts = NEW(Time, problem.n);
        const Answer answer = schedule_find(&problem, &(ScheduleSearch){0}, starts);
        if (answer != (domains_any_empty(used, problem.n) ? ANSWER_NO : ANSWER_YES)) {
            print_problem(&problem);
            fail();
        }
        for (int i = 0; answer == ANSWER_YES && i < problem.n; i++)
            assert_true(domain_contains(&used[i], starts[i]));
        free(starts);
        domains_free(used, problem.n);
        problem_free(&problem);
    }
}

// At a limit, too: what is left open is the same, and what is settled is right.
TEST(the_threads_change_no_verdict) {
    WholeFilter *const FILTERS[] = {shave_filter, singleton_filter, global_filter};
    const int64_t EFFORTS[] = {3000, 20000, 20000};
    Problem problem = bundled_problem("la04", 590);
    for (int k = 0; k < COUNT_OF(FILTERS); k++) {
        Verdicts all = FILTERS[k](&problem, &(WholeOptions){.rules = RULES_ALL});
        Verdicts one = FILTERS[k](&problem, &(WholeOptions){RULES_ALL, EFFORTS[k], .threads = 1});
        Verdicts three = FILTERS[k](&problem, &(WholeOptions){RULES_ALL, EFFORTS[k], .threads = 3});
        assert_true(domains_equal(one.kept, three.kept, problem.n));
        assert_true(domains_equal(one.rejected, three.rejected, problem.n));
        assert_false(domains_equal(one.kept, all.kept, problem.n));
        for (int i = 0; i < problem.n; i++) {
            domain_subtract(&one.kept[i], &all.kept[i]);
            domain_subtract(&one.rejected[i], &all.rejected[i]);
            assert_true(domain_is_empty(&one.kept[i]) && domain_is_empty(&one.rejected[i]));
        }
        verdicts_free(&all);
        verdicts_free(&one);
        verdicts_free(&three);
    }
    problem_free(&problem);
}

TEST(a_billion_starts_take_no_longer_than_a_few) {
    const Time far = 1000000000;
    Problem problem = problem_from(WINDOWS({0, far, 7}, {500, 600, 100}, {0, far, 3}));
    WholeFilter *const FILTERS[] = {singleton_filter, global_filter};
    for (int k = 0; k < COUNT_OF(FILTERS); k++) {
        Verdicts verdicts = FILTERS[k](&problem, &(WholeOptions){RULES_ALL, .effort = 100000});
        assert_int_equal(domain_size(&verdicts.rejected[0]), 106);
        assert_int_equal(domain_size(&verdicts.kept[0]), far - 6 - 106);
        verdicts_free(&verdicts);
    }
    problem_free(&problem);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(global_keeps_the_starts_that_brute_force_finds),
        cmocka_unit_test(singleton_and_shave_follow_their_definitions),
        cmocka_unit_test(a_schedule_is_found_exactly_when_there_is_one),
        cmocka_unit_test(the_threads_change_no_verdict),
        cmocka_unit_test(a_billion_starts_take_no_longer_than_a_few),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
