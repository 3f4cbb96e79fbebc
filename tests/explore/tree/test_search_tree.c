// The search that is drawn, against another solver's tree sizes, brute force, and its definition.
#include <stdio.h>

#include "explore/tree/descent.h"
#include "nooverlap/explore/panels.h"
#include "support/check.h"
#include "support/tight.h"
#include "support/workspaces.h"

enum { SHOPS = 400, RIVALRIES = 150 };

static const SearchTree *grow(const Workspace *workspace, SearchOptions options) {
    return search_tree_grow(workspace_state(workspace), &options);
}

TEST(the_trees_have_the_sizes_that_another_solver_found) {
    static const struct {
        const char *shop, *commands;
        SearchStatus status;
        int nodes, failures;
    } TREES[] = {
        {"ft06", "horizon 54; rules none; filter none", SEARCH_EXHAUSTED, 1727, 864},
        {"ft06", "horizon 54; rules overload; filter none", SEARCH_EXHAUSTED, 131, 66},
        {"ft06", "horizon 54; rules detectable; filter none", SEARCH_EXHAUSTED, 7, 4},
        {"ft06", "horizon 54; rules all; filter none", SEARCH_EXHAUSTED, 1, 1},
        {"ft06", "horizon 54; rules none; filter lp", SEARCH_EXHAUSTED, 1, 1},
        {"ft06", "horizon 55; rules none; filter none", SEARCH_FOUND, 1444, 714},
        {"ft06", "horizon 55; rules overload; filter none", SEARCH_FOUND, 60, 22},
        {"ft06", "horizon 55; rules detectable; filter none", SEARCH_FOUND, 11, 2},
        {"ft06", "horizon 55; rules all; filter none", SEARCH_FOUND, 7, 0},
        {"ft06", "horizon 55; rules none; filter lp", SEARCH_FOUND, 7, 0},
        {"la04", "horizon 589; rules all; filter none", SEARCH_EXHAUSTED, 173, 87},
        {"la04", "horizon 589; rules all; filter lp", SEARCH_EXHAUSTED, 127, 64},
    };
    for (int k = 0; k < COUNT_OF(TREES); k++) {
        Workspace *workspace = workspace_for(TREES[k].shop, TREES[k].commands);
        const SearchTree *tree = grow(workspace, (SearchOptions){0});
        assert_int_equal(tree->status, TREES[k].status);
        assert_int_equal(tree->nodes.count, TREES[k].nodes);
        assert_int_equal(sapling_failures(search_tree_whole(tree)), TREES[k].failures);
        shared_release(tree);
        workspace_free(workspace);
    }
}

// Three jobs on two or three machines, with little slack and some holes.
static Problem random_shop(Random *random) {
    enum { JOBS = 3 };
    const int machines = random_between(random, 2, 3);
    const Time horizon = random_between(random, 2 * machines + 2, 3 * machines + 3);
    Problem shop = problem_new(JOBS * machines);
    int tasks_of[3][JOBS];
    for (int job = 0; job < JOBS; job++) {
        int route[] = {0, 1, 2};
        random_shuffle(random, route, machines);
        for (int k = 0; k < machines; k++) {
            const int task = tasks_of[route[k]][job] = job * machines + k;
            shop.p[task] = random_between(random, 1, 3);
            domain_add(&shop.domains[task], 0, horizon - shop.p[task]);
            const Time hole = random_between(random, 1, 12);
            if (hole < horizon - shop.p[task])
                domain_remove(&shop.domains[task], hole, hole);
            if (k)
                VEC_PUSH(shop.precedences, (Precedence){task - 1, task});
        }
    }
    for (int machine = 0; machine < machines; machine++)
        problem_add_resource(&shop, tasks_of[machine], JOBS);
    return shop;
}

static Problem random_case(Random *random, int k) {
    return k % 2 ? random_shop(random) : random_problem(random, (Shape){6, 4, true, true, k % 3});
}

// Few rules, as a rule, so that there is a tree to search.
static void choose_setting(Random *random, State *state) {
    state->rules = 0;
    for (int k = 0; k < SWITCHED_RULE_COUNT; k++)
        state->rules |= random_chance(random, 15) ? RULE_BIT(SWITCHED_RULES[k]) : 0;
    state->filter = random_chance(random, 50) ? FILTER_NONE
                                              : (Filter)random_between(random, 0, FILTER_KINDS - 1);
    state->cuts = 0;
    for (int cut = CUT_FIRST; cut <= CUT_LAST; cut++)
        state->cuts |= random_chance(random, 40) ? CUT_BIT(cut) : 0;
}

static void expect(bool holds, const Problem *problem, const State *state) {
    if (holds)
        return;
    print_problem(problem);
    fail_msg("rules %x, filter %s, cuts %x", state->rules, filter_info(state->filter)->name,
             state->cuts);
}

// What the explorer would show for a node's orders, from nothing.
static NodeSubject subject_at(const State *root, const SearchTree *tree, int node) {
    PrecedenceList orders = search_node_orders(tree, node);
    State state = search_state(root, &orders);
    const Analysis *analysis =
        analyse(&state, &(AnalysisOptions){WANT_FILTER | WANT_TRACE, .threads = 1});
    const NodeSubject subject = node_subject(analysis);
    shared_release(analysis);
    state_free(&state);
    VEC_FREE(orders);
    return subject;
}

static bool each_node_is_its_state(const SearchTree *tree) {
    for (int k = 0; k < tree->nodes.count; k++) {
        const SearchNode *node = search_node(tree, k);
        const NodeSubject subject = subject_at(&tree->state, tree, k);
        if (subject.kind != node->kind ||
            (node->kind == NODE_CHOICE &&
             (subject.task != node->pair.before || subject.other != node->pair.after)))
            return false;
    }
    return true;
}

static bool has_schedule(const Problem *problem) {
    Domain *used = brute_force_starts(problem);
    const bool has = !problem->n || !domain_is_empty(&used[0]);
    domains_free(used, problem->n);
    return has;
}

TEST(it_finds_a_schedule_exactly_when_brute_force_does) {
    Random random = {16};
    int searched[2] = {0}; // trees with a failure below the root, by outcome
    for (int k = 0; k < SHOPS; k++) {
        Problem problem = random_case(&random, k);
        if (problem_has_empty_domain(&problem)) {
            problem_free(&problem);
            continue;
        }
        Workspace *workspace = workspace_of_problem(&problem, "");
        State state = state_copy(workspace_state(workspace));
        choose_setting(&random, &state);
        const SearchTree *tree = search_tree_grow(&state, &(SearchOptions){0});
        const bool found = tree->status == SEARCH_FOUND;
        expect(found ? problem_accepts(&problem, tree->starts)
                     : tree->status == SEARCH_EXHAUSTED && !has_schedule(&problem),
               &problem, &state);
        expect(each_node_is_its_state(tree), &problem, &state);
        searched[found] += tree->nodes.count > 1 && sapling_failures(search_tree_whole(tree));
        shared_release(tree);
        state_free(&state);
        workspace_free(workspace);
        problem_free(&problem);
    }
    assert_true(searched[false] >= 10 && searched[true] >= 10);
}

// The rival's own search, from a node's orders.
static int nodes_below(const State *rival, const SearchTree *tree, int node) {
    PrecedenceList orders = search_node_orders(tree, node);
    State state = search_state(rival, &orders);
    const SearchTree *own = search_tree_grow(&state, &(SearchOptions){0});
    const int below = own->nodes.count - 1;
    shared_release(own);
    state_free(&state);
    VEC_FREE(orders);
    return below;
}

static bool rival_is_told_truly(const State *rival, const SearchTree *tree) {
    Rivalry sums = {0};
    for (int k = 0; k < tree->nodes.count; k++) {
        const SearchNode *node = search_node(tree, k);
        const bool fails = subject_at(rival, tree, k).kind == NODE_FAILURE;
        const bool gone = k && subject_at(rival, tree, node->parent).kind == NODE_FAILURE;
        const RivalVerdict verdict = gone                                    ? RIVAL_IS_GONE
                                     : fails == (node->kind == NODE_FAILURE) ? RIVAL_AGREES
                                     : fails                                 ? RIVAL_REFUTES
                                                                             : RIVAL_GOES_ON;
        const int spared = verdict == RIVAL_GOES_ON ? nodes_below(rival, tree, k) : 0;
        if (node->rival != verdict || node->spared != spared)
            return false;
        sums.cut_off += gone;
        sums.spared += spared;
    }
    return sums.cut_off == tree->rivalry.cut_off && sums.spared == tree->rivalry.spared;
}

TEST(a_rival_is_judged_on_the_trees_own_orders) {
    Random random = {17};
    Rivalry seen = {0};
    for (int k = 0; k < RIVALRIES; k++) {
        Problem problem = random_shop(&random);
        Workspace *workspace = workspace_of_problem(&problem, "");
        State state = state_copy(workspace_state(workspace)), rival = state_copy(&state);
        choose_setting(&random, &state);
        choose_setting(&random, &rival);
        const SearchTree *tree = search_tree_grow(&state, &(SearchOptions){.rival = &rival});
        expect(search_tree_is_final(tree) && rival_is_told_truly(&rival, tree), &problem, &state);
        seen.cut_off += tree->rivalry.cut_off;
        seen.spared += tree->rivalry.spared;
        shared_release(tree);
        state_free(&state);
        state_free(&rival);
        workspace_free(workspace);
        problem_free(&problem);
    }
    assert_true(seen.cut_off >= 20 && seen.spared >= 20);
}

TEST(a_limit_or_a_stop_decides_nothing) {
    Workspace *workspace = workspace_for("ft06", "horizon 54; rules none; filter none");
    const SearchTree *tree = grow(workspace, (SearchOptions){.most_nodes = 1726});
    assert_int_equal(tree->status, SEARCH_AT_LIMIT);
    assert_int_equal(tree->nodes.count, 1726);
    assert_false(sapling_has_failed(search_tree_whole(tree), 0));
    shared_release(tree);
    tree = grow(workspace, (SearchOptions){.most_nodes = 1727});
    assert_int_equal(tree->status, SEARCH_EXHAUSTED);
    shared_release(tree);

    Stop stop = {0};
    stop_cancel(&stop);
    for (int k = 0; k < 2; k++) {
        tree = grow(workspace, (SearchOptions){.stop = &stop});
        assert_int_equal(tree->status, SEARCH_STOPPED);
        shared_release(tree);
        must_run(workspace, "filter lp");
    }
    workspace_free(workspace);
}

TEST(a_limit_of_depth_decides_nothing) {
    Workspace *workspace = workspace_for("ft06", "horizon 54; rules detectable; filter none");
    for (int most = 1; most <= 2; most++) {
        const SearchTree *tree = grow(workspace, (SearchOptions){.most_depth = most});
        assert_int_equal(tree->status, most == 1 ? SEARCH_TOO_DEEP : SEARCH_EXHAUSTED);
        assert_int_equal(tree->depth, most);
        shared_release(tree);
    }
    workspace_free(workspace);
}

// The path is longer than the analyses that a descent keeps.
TEST(a_descent_with_a_filter_finds_its_way_back_up_a_long_path) {
    Text tasks = {0};
    for (int k = 0; k < 12; k++)
        text_addf(&tasks, "task T%d 0 20 1; ", k);
    Workspace *workspace = workspace_for("e0", "new; rules none; filter exact");
    must_run(workspace, text_string(&tasks));
    const SearchTree *tree = grow(workspace, (SearchOptions){.most_nodes = 1});
    Descent *descent = descent_new(tree, &tree->state, NULL);
    assert_int_equal(descent_begin(descent).holds, ANSWER_YES);
    for (int i = 0, depth = 0; i < 12; i++)
        for (int j = i + 1; j < 12; j++)
            assert_int_equal(descent_enter(descent, depth++, (Precedence){i, j}).holds, ANSWER_YES);
    assert_int_equal(descent_ests(descent)[11], 11);
    assert_int_equal(descent_enter(descent, 2, (Precedence){3, 0}).holds, ANSWER_YES);
    const Time expected[12] = {1, 2, 2}; // T3 < T0, T0 < T1 and T0 < T2
    assert_memory_equal(descent_ests(descent), expected, sizeof expected);
    descent_free(descent);
    shared_release(tree);
    workspace_free(workspace);
    text_free(&tasks);
}

TEST(a_node_whose_rules_were_stopped_is_no_choice) {
    Workspace *workspace = workspace_for("ft10", "horizon 929; filter none");
    Stop stop = {0};
    stop_cancel(&stop);
    const Analysis *analysis =
        analyse(workspace_state(workspace), &(AnalysisOptions){WANT_FILTER, .stop = &stop});
    Explanation told = explain_node(&(Question){.analysis = analysis});
    assert_contains(text_string(&told.lines.items[0].text), "this node is undecided");
    explanation_free(&told);
    shared_release(analysis);
    workspace_free(workspace);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_trees_have_the_sizes_that_another_solver_found),
        cmocka_unit_test(it_finds_a_schedule_exactly_when_brute_force_does),
        cmocka_unit_test(a_rival_is_judged_on_the_trees_own_orders),
        cmocka_unit_test(a_limit_or_a_stop_decides_nothing),
        cmocka_unit_test(a_limit_of_depth_decides_nothing),
        cmocka_unit_test(a_descent_with_a_filter_finds_its_way_back_up_a_long_path),
        cmocka_unit_test(a_node_whose_rules_were_stopped_is_no_choice),
    };
    return cmocka_run_group_tests(tests, NULL, end_lp_thread);
}
