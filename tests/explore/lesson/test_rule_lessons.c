// What each rule's lesson claims about the other rules, held to the rules' definitions.
#include "nooverlap/explore/figures.h"
#include "nooverlap/explore/lesson.h"
#include "support/check.h"
#include "support/problems.h"
#include "support/rule_definitions.h"
#include "support/workspaces.h"

static const RuleSet EVERY_RULE = RULES_ALL | RULE_BIT(RULE_PAIRWISE) | RULE_BIT(RULE_TIME_TABLING);

// The starts that the rules leave; 0 when they fail.
static int64_t starts_left(const Problem *problem, RuleSet rules) {
    Problem copy = problem_copy(problem);
    int64_t left = 0;
    const bool consistent = definitions_propagate(&copy, rules);
    for (int i = 0; consistent && i < copy.n; i++)
        left += domain_size(&copy.domains[i]);
    problem_free(&copy);
    return left;
}

// Opens a lesson on the page before its summary, which must have this title.
static Workspace *open_at_its_close(const char *lesson, const char *title) {
    Workspace *workspace = workspace_for(lesson, "");
    const int page = workspace->instance->lesson.count - 2;
    assert_string_equal(workspace->instance->lesson.items[page].title, title);
    lesson_turn_to(workspace, page, true);
    return workspace;
}

TEST(a_lesson_ends_on_an_instance_that_only_its_rule_solves) {
    static const struct {
        const char *lesson;
        Rule rule;
    } LESSONS[] = {{"lesson-detectable", RULE_DETECTABLE},
                   {"lesson-not-last", RULE_NOT_FIRST_NOT_LAST},
                   {"lesson-edge-finding", RULE_EDGE_FINDING},
                   {"lesson-precedence-graph", RULE_PRECEDENCE_GRAPH}};
    for (int k = 0; k < COUNT_OF(LESSONS); k++) {
        Workspace *workspace = open_at_its_close(LESSONS[k].lesson, "Only this rule");
        const RuleSet own = RULE_BIT(LESSONS[k].rule), others = EVERY_RULE & ~own;
        assert_int_equal(workspace_state(workspace)->rules, others);
        const Analysis *analysis = analyse_all(workspace);
        const Problem *problem = analysis->posed;
        assert_int_equal(starts_left(problem, others), starts_left(problem, 0));
        assert_in_range(starts_left(problem, own), 1, starts_left(problem, others) - 1);
        assert_int_equal(starts_left(problem, own), starts_left(problem, EVERY_RULE));
        shared_release(analysis);
        workspace_free(workspace);
    }
}

TEST(a_rule_with_no_instance_of_its_own_is_implied_by_the_rule_that_its_lesson_names) {
    static const struct {
        const char *lesson, *title;
        RuleSet rules;
    } LESSONS[] = {{"lesson-pairs", "No instance of their own",
                    RULE_BIT(RULE_PAIRWISE) | RULE_BIT(RULE_TIME_TABLING)},
                   {"lesson-overload", "No instance of its own", RULE_BIT(RULE_OVERLOAD)}};
    for (int k = 0; k < COUNT_OF(LESSONS); k++) {
        Workspace *workspace = open_at_its_close(LESSONS[k].lesson, LESSONS[k].title);
        const RuleSet named = workspace_state(workspace)->rules;
        assert_false(named & LESSONS[k].rules);
        int useful = 0;
        for (uint64_t seed = 0; seed < 1000; seed++) {
            Problem problem = tight_problem(seed, 5);
            const bool implied =
                starts_left(&problem, named) == starts_left(&problem, named | LESSONS[k].rules);
            if (!implied)
                print_problem(&problem);
            assert_true(implied);
            useful += starts_left(&problem, LESSONS[k].rules) < starts_left(&problem, 0);
            problem_free(&problem);
        }
        assert_true(useful >= 10);
        workspace_free(workspace);
    }
}

TEST(a_domain_may_be_written_in_any_of_the_usual_ways) {
    static const char *const RIGHT[] = {"4..6, 10", "4,5,6,10", "4-6 10", "10, 4..5, 6"};
    static const char *const WRONG[] = {"4..6", "4..10", "4..6, 10, x", "4.., 10", "6..4, 10", ""};
    for (int k = 0; k < COUNT_OF(RIGHT); k++)
        assert_true(figure_matches(RIGHT[k], "4..6, 10"));
    for (int k = 0; k < COUNT_OF(WRONG); k++)
        assert_false(figure_matches(WRONG[k], "4..6, 10"));
    assert_true(figure_matches("-2, -1, 0", "-2..0"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_lesson_ends_on_an_instance_that_only_its_rule_solves),
        cmocka_unit_test(
            a_rule_with_no_instance_of_its_own_is_implied_by_the_rule_that_its_lesson_names),
        cmocka_unit_test(a_domain_may_be_written_in_any_of_the_usual_ways),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
