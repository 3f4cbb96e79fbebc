// Worksheets, held against the rules' definitions and brute force.
#include "nooverlap/explore/handout.h"
#include "nooverlap/explore/verbs.h"
#include "support/check.h"
#include "support/problems.h"
#include "support/rule_definitions.h"
#include "support/trace_checker.h"
#include "support/workspaces.h"

// A sheet, with all that it borrows.
typedef struct {
    Workspace *weak, *strong;
    WorksheetRequest request;
    Worksheet sheet;
    Handout handout;
} Setting;

static Setting *sheet_for(const char *weak, const char *strong, int count, int tasks) {
    Setting *set = NEW(Setting, 1);
    set->weak = workspace_for("e0", "cuts 11,12; rules all; filter none");
    set->strong = workspace_for("e0", "cuts 11,12; rules all; filter none");
    must_run(set->weak, weak);
    must_run(set->strong, strong);
    const Hunt hunt = {workspace_state(set->weak), workspace_state(set->strong), .seed = 1,
                       .tries = 40000};
    set->request = (WorksheetRequest){hunt, count, {tasks, tasks, 9}};
    set->sheet = worksheet_find(&set->request);
    assert_int_equal(set->sheet.exercises.count, count);
    set->handout = handout_new(&set->request.hunt, &set->sheet);
    return set;
}

static void setting_free(Setting *set) {
    handout_free(&set->handout);
    worksheet_free(&set->sheet);
    workspace_free(set->weak);
    workspace_free(set->strong);
    free(set);
}

static void require(bool holds, const Problem *problem, const char *what) {
    if (holds)
        return;
    print_problem(problem);
    fail_msg("%s", what);
}

// The cells of the key's last two columns.
static void check_table(const HandoutItem *item, const Problem *given, const Problem *defined) {
    HandoutTable table = handout_table(item, true);
    for (int i = 0; i < given->n; i++) {
        const Domain *before = &given->domains[i], *after = &defined->domains[i];
        const StringList *row = &table.items[i + 1];
        char *est = string_format("%" PRItime, domain_est(after));
        char *lct = string_format("%" PRItime, domain_lst(after) + given->p[i]);
        assert_string_equal(row->items[4], domain_est(before) == domain_est(after) ? "-" : est);
        assert_string_equal(row->items[5], domain_lst(before) == domain_lst(after) ? "-" : lct);
        free(est);
        free(lct);
    }
    handout_table_free(&table);
}

static void check_windows(const Hunt *hunt, const HandoutItem *item) {
    const Exercise *exercise = item->exercise;
    Problem given = problem_of(item->instance, TIME_INFINITY), defined = problem_copy(&given);
    require(definitions_propagate(&defined, hunt->weak->rules) &&
                domains_equal(defined.domains, given.domains, given.n),
            &given, "the weak rules deduce something");
    require(definitions_propagate(&defined, hunt->strong->rules), &given, "the strong rules fail");
    const Domain *left = &defined.domains[exercise->task];
    const Time bound = exercise->bound == BOUND_EST ? domain_est(left)
                                                    : domain_lst(left) + given.p[exercise->task];
    require(bound == exercise->value && !domain_contains(left, exercise->start) &&
                domain_contains(&given.domains[exercise->task], exercise->start),
            &given, "the answer is not that of the definitions");
    check_table(item, &given, &defined);
    require(item->schedule && problem_accepts(&given, item->schedule), &given, "no schedule");
    const char *fault =
        trace_replay(&given, hunt->strong->rules, &item->strong->rounds.items[0]->trace);
    require(!fault, &given, fault);
    problem_free(&given);
    problem_free(&defined);
}

TEST(eight_exercises_of_four_tasks_need_edge_finding) {
    Setting *set = sheet_for("rule edge-finding off", "", 8, 4);
    unsigned tasks = 0, bounds = 0, givers = 0;
    VEC_EACH (const HandoutItem, item, set->handout.items) {
        const Exercise *exercise = item->exercise;
        check_windows(&set->request.hunt, item);
        assert_int_equal(exercise->rule, RULE_EDGE_FINDING);
        assert_int_equal(exercise->specimen.n, 4);
        assert_int_equal(exercise->bystanders, 0);
        assert_in_range(unary_steps(&exercise->specimen), 15, 40);
        assert_int_equal(unary_extent(&exercise->specimen).first, 0);
        for (int i = 0; i < 4; i++)
            assert_in_range(exercise->specimen.p[i], 1, 9);
        for (const HandoutItem *other = set->handout.items.items; other < item; other++)
            assert_false(specimens_equivalent(&other->exercise->specimen, &exercise->specimen));
        tasks |= 1U << exercise->task;
        bounds |= 1U << exercise->bound;
        givers |= 1U << exercise->givers;
    }
    assert_int_equal(tasks, 0xF);
    assert_int_equal(bounds, 3);
    assert_true(__builtin_popcount(givers) > 1);
    setting_free(set);
}

TEST(every_other_rule_that_moves_a_bound_has_exercises_too) {
    static const char *const PAIRS[][2] = {{"rule detectable off", ""},
                                           {"rule not-last off", ""},
                                           {"rule precedence-graph off", ""},
                                           {"rules none", "rules time-tabling"},
                                           {"rules time-tabling", "rules pairwise"}};
    for (int k = 0; k < COUNT_OF(PAIRS); k++) {
        Setting *set = sheet_for(PAIRS[k][0], PAIRS[k][1], 2, 4);
        VEC_EACH (const HandoutItem, item, set->handout.items)
            check_windows(&set->request.hunt, item);
        setting_free(set);
    }
}

static bool has_schedule_with_lct(const HandoutItem *item, Time lct) {
    const int task = item->exercise->task;
    Problem problem = problem_of(item->instance, TIME_INFINITY);
    domain_add(&problem.domains[task], domain_est(&problem.domains[task]), lct - problem.p[task]);
    Domain *used = brute_force_starts(&problem);
    const bool has = !domains_any_empty(used, problem.n);
    domains_free(used, problem.n);
    problem_free(&problem);
    return has;
}

TEST(an_overload_asks_for_the_least_deadline_that_has_a_schedule) {
    Setting *set = sheet_for("rules none", "rules overload", 3, 4);
    VEC_EACH (const HandoutItem, item, set->handout.items) {
        Problem given = problem_of(item->instance, TIME_INFINITY);
        assert_int_equal(item->exercise->kind, EXERCISE_FAILURE);
        require(has_schedule_with_lct(item, item->exercise->value) &&
                    !has_schedule_with_lct(item, item->exercise->value - 1),
                &given, "that is not the least lct");
        require(!definitions_propagate(&given, RULE_BIT(RULE_OVERLOAD)), &given, "no overload");
        problem_free(&given);
    }
    setting_free(set);
}

TEST(a_filter_s_answer_is_what_the_schedules_use) {
    static const char *const PAIRS[][2] = {{"", "filter exact"}, {"filter exact", "filter global"}};
    for (int k = 0; k < COUNT_OF(PAIRS); k++) {
        Setting *set = sheet_for(PAIRS[k][0], PAIRS[k][1], 2, 4);
        VEC_EACH (const HandoutItem, item, set->handout.items) {
            const int task = item->exercise->task;
            Problem given = problem_of(item->instance, TIME_INFINITY);
            Domain *used = brute_force_starts(&given);
            Text kept = {0};
            text_add(&kept, " and keeps ");
            domain_describe(&used[task], &kept);
            text_add(&kept, ".");
            require(string_ends_with(text_string(&item->answer), text_string(&kept)) &&
                        !domain_contains(&used[task], item->exercise->start),
                    &given, text_string(&item->answer));
            assert_true(domain_contains(&item->weak->marks.left[task], item->exercise->start));
            assert_int_equal(given.resources.count, k + 1);
            text_free(&kept);
            domains_free(used, given.n);
            problem_free(&given);
        }
        setting_free(set);
    }
}

TEST(an_answer_lies_within_the_given_starts_though_neither_setting_implies_the_other) {
    Setting *set = sheet_for("rules none; filter lp; cuts 11", "rules not-last", 2, 3);
    VEC_EACH (const HandoutItem, item, set->handout.items) {
        const int task = item->exercise->task;
        Domain regained =
            domain_difference(&item->strong->marks.left[task], &item->weak->marks.left[task]);
        require(domain_is_empty(&regained), item->weak->posed,
                "it keeps a start that is not given");
        domain_free(&regained);
    }
    setting_free(set);
}

// Frees the second.
static bool is_equivalent(const Unary *a, Unary b) {
    const bool equivalent = specimens_equivalent(a, &b);
    assert_int_equal(equivalent, specimens_equivalent(&b, a));
    unary_free(&b);
    return equivalent;
}

TEST(a_disguise_is_no_new_exercise) {
    Unary a = unary_from(WINDOWS({0, 5, 2}, {1, 9, 3}, {4, 8, 1}));
    assert_true(is_equivalent(&a, unary_from(WINDOWS({4, 8, 1}, {0, 5, 2}, {1, 9, 3}))));
    assert_true(is_equivalent(&a, unary_from(WINDOWS({7, 12, 2}, {8, 16, 3}, {11, 15, 1}))));
    assert_true(is_equivalent(&a, unary_from(WINDOWS({4, 9, 2}, {0, 8, 3}, {1, 5, 1}))));
    assert_true(is_equivalent(&a, unary_from(WINDOWS({3, 11, 2}, {9, 19, 4}, {1, 17, 6}))));
    assert_false(is_equivalent(&a, unary_from(WINDOWS({0, 5, 2}, {1, 9, 3}, {3, 7, 1}))));
    assert_false(is_equivalent(&a, unary_from(WINDOWS({0, 5, 2}, {1, 9, 3}, {1, 9, 3}))));
    assert_false(is_equivalent(&a, unary_from(WINDOWS({0, 5, 2}, {1, 9, 3}))));
    unary_free(&a);
}

TEST(a_rule_that_is_said_to_be_implied_deduces_nothing_more) {
    int implied = 0;
    for (uint64_t seed = 0; seed < 1500; seed++) {
        const RuleSet weak = RULE_BIT(SWITCHED_RULES[seed % SWITCHED_RULE_COUNT]);
        const RuleSet all = rule_set_numbered(RULE_SETS - 1);
        const RuleSet said = all & ~rules_beyond(weak, all);
        Problem problem = tight_problem(seed, 5);
        if (said != weak && definitions_propagate(&problem, weak)) {
            Problem further = problem_copy(&problem);
            require(definitions_propagate(&further, said) &&
                        domains_equal(further.domains, problem.domains, problem.n),
                    &problem, "an implied rule deduces more");
            problem_free(&further);
            implied++;
        }
        problem_free(&problem);
    }
    assert_true(implied > 100);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(eight_exercises_of_four_tasks_need_edge_finding),
        cmocka_unit_test(every_other_rule_that_moves_a_bound_has_exercises_too),
        cmocka_unit_test(an_overload_asks_for_the_least_deadline_that_has_a_schedule),
        cmocka_unit_test(a_filter_s_answer_is_what_the_schedules_use),
        cmocka_unit_test(
            an_answer_lies_within_the_given_starts_though_neither_setting_implies_the_other),
        cmocka_unit_test(a_disguise_is_no_new_exercise),
        cmocka_unit_test(a_rule_that_is_said_to_be_implied_deduces_nothing_more),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
