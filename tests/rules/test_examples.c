// The rules on the bundled instances, against figures from independent solvers.
#include "nooverlap/rules/snapshot.h"
#include "support/check.h"
#include "support/problems.h"

// The number of starts that the rules leave; 0 on a failure.
static int64_t starts_left(const char *name, Time horizon) {
    Problem problem = bundled_problem(name, horizon);
    int64_t count = 0;
    if (rules_propagate(&problem, RULES_ALL, NULL, NULL) == ANSWER_YES)
        for (int i = 0; i < problem.n; i++)
            count += domain_size(&problem.domains[i]);
    problem_free(&problem);
    return count;
}

// Expects the last deduction of `rule` alone on `task` to read so.
static void expect_step(const char *name, Rule rule, int task, const char *wanted) {
    Problem problem = bundled_problem(name, TIME_INFINITY);
    Trace trace = {0};
    Text text = {0};
    rules_propagate(&problem, RULE_BIT(rule), &trace, NULL);
    VEC_EACH (const Deduction, step, trace.deductions) {
        if (step->task != task)
            continue;
        const bool raises = step->bound == BOUND_EST;
        text_clear(&text);
        text_addf(&text, "%s: %s %" PRItime " to %" PRItime ", by", rule_info(step->rule)->name,
                  step->fails ? "fails"
                  : raises    ? "est"
                              : "lct",
                  raises ? step->est : step->lct, step->landed);
        for (int k = 0; k < step->cited_count; k++)
            text_addf(&text, " %d", trace_cited(&trace, step)[k].task);
    }
    assert_string_equal(text_string(&text), wanted);
    text_free(&text);
    trace_free(&trace);
    problem_free(&problem);
}

TEST(each_rule_on_its_example) {
    expect_step("overload", RULE_OVERLOAD, -1, "overload: fails 0 to 0, by 0 1 2");
    expect_step("detectable", RULE_DETECTABLE, 2, "detectable: est 7 to 10, by 0 1");
    expect_step("not-last", RULE_NOT_FIRST_NOT_LAST, 2, "not-first-not-last: lct 20 to 17, by 0 1");
    expect_step("edge-finding", RULE_EDGE_FINDING, 0, "edge-finding: est 4 to 18, by 1 2 3");
    expect_step("precedence-graph", RULE_PRECEDENCE_GRAPH, 2,
                "precedence-graph: est 4 to 7, by 0 1");
    expect_step("precedence-graph", RULE_DETECTABLE, 2, "precedence: est 0 to 4, by 0");
}

TEST(the_tree_of_the_edge_finding_example) {
    Problem before = bundled_problem("edge-finding", TIME_INFINITY), after = problem_copy(&before);
    Trace trace = {0};
    rules_propagate(&after, RULE_BIT(RULE_EDGE_FINDING), &trace, NULL);
    const Cited *cited = trace_cited(&trace, &trace.deductions.items[0]);
    assert_true(cited[0].gives_bound && !cited[1].gives_bound && !cited[2].gives_bound);
    TreeSnapshot tree = tree_snapshot(&before, &trace, &trace.deductions.items[0]);
    assert_true(tree.has_grey && !tree.mirrored);
    assert_int_equal(tree.nodes[1].ect, 18);
    assert_int_equal(tree.nodes[1].grey_ect, 19);
    assert_int_equal(tree.limit, 18);
    assert_true(tree.leaves[0].task == 0 && tree.leaves[0].colour == LEAF_GREY);
    assert_true(tree.nodes[2].grey_responsible && tree.nodes[3].responsible &&
                tree.nodes[7].responsible);
    tree_snapshot_free(&tree);
    trace_free(&trace);
    problem_free(&before);
    problem_free(&after);
}

TEST(a_bound_moves_on_past_a_hole) {
    Problem problem = problem_from(WINDOWS({0, 13, 5}, {1, 14, 5}, {7, 17, 3}));
    domain_remove(&problem.domains[2], 9, 11);
    Trace trace = {0};
    rules_propagate(&problem, RULE_BIT(RULE_DETECTABLE), &trace, NULL);
    assert_int_equal(trace.deductions.items[0].value, 10);
    assert_int_equal(trace.deductions.items[0].landed, 12);
    assert_int_equal(domain_est(&problem.domains[2]), 12);
    trace_free(&trace);
    problem_free(&problem);
}

TEST(what_the_rules_leave_of_the_small_examples) {
    assert_int_equal(starts_left("vilim-table", 19), 10);
    assert_int_equal(starts_left("holes", TIME_INFINITY), 20);
    assert_int_equal(starts_left("rules-blind", TIME_INFINITY), 9 + 8 + 9 + 1);
}

TEST(job_shops_at_their_optimum_and_at_their_destructive_bound) {
    static const struct {
        const char *name;
        Time optimum, starts, bound;
    } SHOPS[] = {
        {"ft06", 55, 724, 55},     {"la01", 666, 16911, 666},   {"la02", 655, 18111, 655},
        {"la03", 597, 8681, 597},  {"la04", 590, 14420, 583},   {"la05", 593, 18058, 593},
        {"ft10", 930, 42010, 868}, {"ft20", 1165, 77015, 1165}, {"la19", 842, 30840, 763},
    };
    for (int k = 0; k < COUNT_OF(SHOPS); k++) {
        assert_int_equal(starts_left(SHOPS[k].name, SHOPS[k].optimum), SHOPS[k].starts);
        assert_true(starts_left(SHOPS[k].name, SHOPS[k].bound) > 0);
        assert_int_equal(starts_left(SHOPS[k].name, SHOPS[k].bound - 1), 0);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_rule_on_its_example),
        cmocka_unit_test(the_tree_of_the_edge_finding_example),
        cmocka_unit_test(a_bound_moves_on_past_a_hole),
        cmocka_unit_test(what_the_rules_leave_of_the_small_examples),
        cmocka_unit_test(job_shops_at_their_optimum_and_at_their_destructive_bound),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
