// The three trees, on Vilím's figures and against a plain scan of their leaves.
#include "nooverlap/model/random.h"
#include "nooverlap/rules/last_tree.h"
#include "nooverlap/rules/theta_lambda.h"
#include "support/check.h"
#include "support/problems.h"

enum { MOST_LEAVES = 21 };

TEST(the_theta_tree_of_the_thesis) {
    ThetaTree tree = theta_new(4);
    theta_clear(&tree, 4);
    assert_int_equal(theta_ect(&tree), NO_ECT);
    theta_insert(&tree, 0, 0, 5);
    theta_insert(&tree, 1, 25, 6);
    theta_insert(&tree, 2, 30, 4);
    theta_insert(&tree, 3, 32, 10);
    assert_int_equal(theta_ect(&tree), 45);
    assert_int_equal(tree.nodes[1].p, 25);
    assert_int_equal(theta_ect_without(&tree, 1), 44);
    theta_free(&tree);
}

TEST(the_theta_lambda_tree_of_the_thesis) {
    ThetaLambdaTree tree = theta_lambda_new(4);
    theta_lambda_clear(&tree, 4);
    theta_lambda_put(&tree, 0, 0, 5);
    theta_lambda_put(&tree, 1, 25, 9);
    theta_lambda_put(&tree, 2, 30, 5);
    theta_lambda_put(&tree, 3, 32, 10);
    theta_lambda_build(&tree);
    theta_lambda_grey(&tree, 2);
    assert_int_equal(theta_lambda_ect(&tree), 44);
    assert_int_equal(theta_lambda_grey_ect(&tree), 49);
    assert_int_equal(theta_lambda_responsible(&tree), 2);
    assert_int_equal(theta_lambda_critical(&tree), 1);
    theta_lambda_free(&tree);
}

typedef struct {
    int n;
    Time est[MOST_LEAVES], p[MOST_LEAVES];
    int order[MOST_LEAVES]; // a random one
} Leaves;

static Leaves random_leaves(Random *random) {
    Leaves leaves = {.n = random_between(random, 1, MOST_LEAVES)};
    for (int k = 0; k < leaves.n; k++) {
        leaves.est[k] = (k ? leaves.est[k - 1] : -20) + random_between(random, 0, 4);
        leaves.p[k] = random_between(random, 1, 6);
        leaves.order[k] = k;
    }
    random_shuffle(random, leaves.order, leaves.n);
    return leaves;
}

// Of the white leaves, with one more and one less; either may be -1.
static Time scan(const Leaves *leaves, const LeafColour *colours, int with, int without) {
    Time ect = NO_ECT;
    for (int k = 0; k < leaves->n; k++)
        if ((colours[k] == LEAF_WHITE || k == with) && k != without)
            ect = time_max(ect, leaves->est[k]) + leaves->p[k];
    return ect;
}

TEST(a_theta_tree_follows_insertions_and_removals) {
    Random random = {1};
    ThetaTree tree = theta_new(MOST_LEAVES);
    for (int round = 0; round < 200; round++) {
        const Leaves leaves = random_leaves(&random);
        theta_clear(&tree, leaves.n);
        for (int step = 0; step < 40; step++) {
            const int k = random_between(&random, 0, leaves.n - 1), other = step % leaves.n;
            if (tree.colours[k] == LEAF_WHITE)
                theta_remove(&tree, k);
            else
                theta_insert(&tree, k, leaves.est[k], leaves.p[k]);
            assert_int_equal(theta_ect(&tree), scan(&leaves, tree.colours, -1, -1));
            assert_int_equal(theta_ect_without(&tree, other),
                             scan(&leaves, tree.colours, -1, other));
        }
    }
    theta_free(&tree);
}

static void check_grey(const Leaves *leaves, const ThetaLambdaTree *tree) {
    const Time ect = scan(leaves, tree->colours, -1, -1);
    Time grey_ect = ect;
    for (int k = 0; k < leaves->n; k++)
        if (tree->colours[k] == LEAF_GREY)
            grey_ect = time_max(grey_ect, scan(leaves, tree->colours, k, -1));
    assert_int_equal(theta_lambda_ect(tree), ect);
    assert_int_equal(theta_lambda_grey_ect(tree), grey_ect);
    if (grey_ect > ect)
        assert_int_equal(scan(leaves, tree->colours, theta_lambda_responsible(tree), -1), grey_ect);
}

TEST(a_theta_lambda_tree_names_the_grey_leaf) {
    Random random = {2};
    ThetaLambdaTree tree = theta_lambda_new(MOST_LEAVES);
    for (int round = 0; round < 300; round++) {
        const Leaves leaves = random_leaves(&random);
        theta_lambda_clear(&tree, leaves.n);
        for (int k = 0; k < leaves.n; k++)
            theta_lambda_put(&tree, k, leaves.est[k], leaves.p[k]);
        theta_lambda_build(&tree);
        for (int k = 0; k < leaves.n; k++) {
            theta_lambda_grey(&tree, leaves.order[k]);
            if (random_chance(&random, 30))
                theta_lambda_remove(&tree, leaves.order[random_between(&random, 0, k)]);
            check_grey(&leaves, &tree);
        }
    }
    theta_lambda_free(&tree);
}

TEST(a_last_tree_gives_up_exactly_the_late_tasks) {
    Random random = {3};
    LastTree tree = last_tree_new(MOST_LEAVES);
    for (int round = 0; round < 300; round++) {
        const Leaves leaves = random_leaves(&random);
        Time lst[MOST_LEAVES] = {0};
        bool taken[MOST_LEAVES] = {0};
        last_tree_clear(&tree, leaves.n);
        for (int k = 0; k < leaves.n; k++)
            last_tree_watch(&tree, k, lst[k] = leaves.est[k] + random_between(&random, 0, 50));
        last_tree_build(&tree);
        for (const int *k = leaves.order; k < leaves.order + leaves.n; k++) {
            last_tree_insert(&tree, *k, leaves.est[*k], leaves.p[*k]);
            for (int leaf; (leaf = last_tree_take(&tree)) >= 0;)
                taken[leaf] = true;
            for (int i = 0; i < leaves.n; i++)
                assert_int_equal(taken[i], scan(&leaves, tree.colours, -1, i) > lst[i]);
        }
    }
    last_tree_free(&tree);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_theta_tree_of_the_thesis),
        cmocka_unit_test(the_theta_lambda_tree_of_the_thesis),
        cmocka_unit_test(a_theta_tree_follows_insertions_and_removals),
        cmocka_unit_test(a_theta_lambda_tree_names_the_grey_leaf),
        cmocka_unit_test(a_last_tree_gives_up_exactly_the_late_tasks),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
