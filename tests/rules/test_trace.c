// Every step of a trace, checked from its cited tasks alone, and the tree that goes with it.
#include <stdio.h>

#include "nooverlap/io/reader.h"
#include "nooverlap/rules/snapshot.h"
#include "support/check.h"
#include "support/problems.h"
#include "support/rule_definitions.h"
#include "support/trace_checker.h"

// The ECT of the white leaves from `first` to `last`, with leaf `grey` if it is one of them.
static Time plain_ect(const TreeSnapshot *tree, int first, int last, int grey) {
    Time ect = NO_ECT;
    for (int k = first; k <= last && k < tree->leaf_count; k++)
        if (tree->leaves[k].colour == LEAF_WHITE || k == grey)
            ect = time_max(ect, tree->leaves[k].est) + tree->leaves[k].p;
    return ect;
}

static void check_node(const TreeSnapshot *tree, int node, int first, int last) {
    Time grey_ect = plain_ect(tree, first, last, -1);
    assert_int_equal(tree->nodes[node].ect, grey_ect);
    for (int k = first; k <= last && k < tree->leaf_count; k++)
        if (tree->leaves[k].colour == LEAF_GREY)
            grey_ect = time_max(grey_ect, plain_ect(tree, first, last, k));
    assert_int_equal(tree->nodes[node].grey_ect, grey_ect);
    if (first < last) {
        check_node(tree, 2 * node, first, (first + last) / 2);
        check_node(tree, 2 * node + 1, (first + last) / 2 + 1, last);
    }
}

static void check_leaves(const TreeSnapshot *tree, const Deduction *step) {
    int cited = 0, responsible = 0;
    for (int k = 0; k < tree->leaf_count; k++) {
        const SnapshotLeaf *leaf = &tree->leaves[k];
        const SnapshotNode *node = &tree->nodes[tree->width + k];
        assert_true(!k || leaf[-1].est <= leaf->est);
        assert_true(!leaf->cited || leaf->colour == LEAF_WHITE);
        assert_int_equal(node->grey_responsible, tree->has_grey && leaf->task == step->task);
        if (node->responsible)
            assert_int_equal(plain_ect(tree, k, tree->width, -1), tree->nodes[1].ect);
        cited += leaf->cited;
        responsible += node->responsible;
    }
    assert_int_equal(cited, step->cited_count);
    assert_int_equal(responsible, 1);
}

static void check_snapshot(const Problem *before, const Trace *trace, const Deduction *step) {
    TreeSnapshot tree = tree_snapshot(before, trace, step);
    assert_int_equal(tree.leaf_count > 0, step->rule < RULE_COUNT);
    if (tree.leaf_count) {
        check_node(&tree, 1, 0, tree.width - 1);
        check_leaves(&tree, step);
        assert_true(tree.nodes[1].grey_ect > tree.limit);
        if (step->rule != RULE_OVERLOAD && step->rule != RULE_NOT_FIRST_NOT_LAST)
            assert_int_equal(tree.nodes[1].ect, tree.mirrored ? -step->value : step->value);
    }
    tree_snapshot_free(&tree);
}

// Counts the steps of each rule in `uses`.
static void check_trace(const Problem *problem, RuleSet rules, int *uses) {
    Problem traced = problem_copy(problem), plain = problem_copy(problem);
    Problem replayed = problem_copy(problem), stepped = problem_copy(problem);
    Trace trace = {0};
    const Answer answer = rules_propagate(&traced, rules, &trace, NULL);
    assert_int_equal(rules_propagate(&plain, rules, NULL, NULL), answer);
    const char *fault = trace_replay(&replayed, rules, &trace);
    if (fault) {
        print_problem(problem);
        fail_msg("rules %#x: %s", rules, fault);
    }
    assert_true(domains_equal(traced.domains, plain.domains, problem->n));
    assert_true(domains_equal(traced.domains, replayed.domains, problem->n));
    assert_int_equal(answer == ANSWER_NO,
                     trace.deductions.count && VEC_LAST(trace.deductions).fails);
    VEC_EACH (const Deduction, step, trace.deductions) {
        check_snapshot(&stepped, &trace, step);
        trace_apply(&stepped, step);
        uses[step->rule]++;
    }
    trace_free(&trace);
    problem_free(&traced);
    problem_free(&plain);
    problem_free(&replayed);
    problem_free(&stepped);
}

TEST(random_traces_check) {
    int uses[RULE_KINDS] = {0};
    for (uint64_t seed = 0; seed < 12000; seed++) {
        Problem problem = tight_problem(seed, seed % 7 ? 8 : 30);
        const RuleSet any = rule_set_numbered((unsigned)seed);
        const RuleSet alone = RULE_BIT(SWITCHED_RULES[seed / 7 % SWITCHED_RULE_COUNT]);
        check_trace(&problem, seed % 3 ? any : alone, uses);
        problem_free(&problem);
    }
    for (Rule rule = 0; rule < RULE_KINDS; rule++)
        assert_true(uses[rule] >= 50);
}

TEST(edge_finding_alone_explains_an_overload_within_an_overload) {
    Problem problem = problem_from(WINDOWS({0, 15, 9}, {1, 15, 3}, {10, 13, 3}, {10, 13, 3}));
    int uses[RULE_KINDS] = {0};
    check_trace(&problem, RULE_BIT(RULE_EDGE_FINDING), uses);
    assert_int_equal(uses[RULE_EDGE_FINDING], 1);
    problem_free(&problem);
}

static void check_shop(const char *name, Time optimum) {
    Error error = {0};
    Instance *instance = instance_open(name, NULL, &error);
    assert_non_null(instance);
    int uses[RULE_KINDS] = {0};
    for (Time horizon = optimum - 2; horizon <= optimum + 1; horizon++) {
        Problem problem = problem_of(instance, horizon);
        for (RuleSet rules = 0; rules <= RULES_ALL; rules++)
            check_trace(&problem, rules, uses);
        problem_free(&problem);
    }
    assert_true(uses[RULE_EDGE_FINDING] && uses[RULE_NOT_FIRST_NOT_LAST] && uses[RULE_DETECTABLE]);
    instance_free(instance);
}

TEST(job_shop_traces_check) {
    check_shop("ft06", 55);
    check_shop("la01", 666);
}

// Whether the precedences and `rules` have nothing to do.
static bool is_settled(const Problem *problem, RuleSet rules) {
    Problem after = problem_copy(problem);
    const bool settled = definitions_propagate(&after, rules) &&
                         domains_equal(after.domains, problem->domains, problem->n);
    problem_free(&after);
    return settled;
}

TEST(a_rule_waits_for_the_precedences_and_the_rules_before_it) {
    for (uint64_t seed = 0; seed < 1000; seed++) {
        Problem problem = tight_problem(seed, 7), replayed = problem_copy(&problem);
        Trace trace = {0};
        rules_propagate(&problem, RULES_ALL, &trace, NULL);
        Rule previous = RULE_PRECEDENCE;
        VEC_EACH (const Deduction, step, trace.deductions) {
            if (step->rule != previous && step->rule < RULE_COUNT)
                assert_true(is_settled(&replayed, RULE_BIT(step->rule) - 1));
            previous = step->rule;
            trace_apply(&replayed, step);
        }
        trace_free(&trace);
        problem_free(&replayed);
        problem_free(&problem);
    }
}

TEST(the_checker_refuses_a_wrong_step) {
    Problem problem = problem_from(WINDOWS({0, 13, 5}, {1, 14, 5}, {7, 17, 3}));
    Problem replayed = problem_copy(&problem);
    Trace trace = {0};
    rules_propagate(&problem, RULE_BIT(RULE_DETECTABLE), &trace, NULL);
    trace.deductions.items[0].value++;
    assert_string_equal(trace_replay(&replayed, RULES_ALL, &trace), "the step does not follow");
    trace_free(&trace);
    problem_free(&replayed);
    problem_free(&problem);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_traces_check),
        cmocka_unit_test(edge_finding_alone_explains_an_overload_within_an_overload),
        cmocka_unit_test(job_shop_traces_check),
        cmocka_unit_test(a_rule_waits_for_the_precedences_and_the_rules_before_it),
        cmocka_unit_test(the_checker_refuses_a_wrong_step),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
