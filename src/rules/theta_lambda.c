#include "nooverlap/rules/theta_lambda.h"
#include "nooverlap/model/invariant.h"

static const ThetaLambdaNode EMPTY = {0, NO_ECT, 0, NO_ECT};

ThetaLambdaTree theta_lambda_new(int most_leaves) {
    const int width = tree_width(most_leaves);
    return (ThetaLambdaTree){width, NEW(ThetaLambdaNode, 2 * width), NEW(LeafColour, width)};
}

void theta_lambda_free(ThetaLambdaTree *tree) {
    free(tree->nodes);
    free(tree->colours);
}

void theta_lambda_clear(ThetaLambdaTree *tree, int leaves) {
    const int width = tree->width = tree_width(leaves);
    for (int leaf = 0; leaf < width; leaf++) {
        tree->nodes[width + leaf] = EMPTY;
        tree->colours[leaf] = LEAF_ABSENT;
    }
}

void theta_lambda_put(ThetaLambdaTree *tree, int leaf, Time est, Time p) {
    tree->nodes[tree->width + leaf] = (ThetaLambdaNode){p, est + p, p, est + p};
    tree->colours[leaf] = LEAF_WHITE;
}

static inline ThetaLambdaNode join(const ThetaLambdaNode *left, const ThetaLambdaNode *right) {
    return (ThetaLambdaNode){
        .p = left->p + right->p,
        .ect = time_max(right->ect, left->ect + right->p),
        .grey_p = time_max(left->grey_p + right->p, left->p + right->grey_p),
        .grey_ect = time_max(right->grey_ect,
                             time_max(left->ect + right->grey_p, left->grey_ect + right->p)),
    };
}

void theta_lambda_build(ThetaLambdaTree *tree) {
    for (int k = 2 * tree->width - 2; k >= 2; k -= 2)
        tree->nodes[k / 2] = join(&tree->nodes[k], &tree->nodes[k + 1]);
}

static void update_above(ThetaLambdaTree *tree, int leaf) {
    for (int k = tree->width + leaf; k > 1; k >>= 1)
        tree->nodes[k >> 1] = join(&tree->nodes[k & ~1], &tree->nodes[k | 1]);
    INVARIANT(tree->nodes[1].grey_p >= tree->nodes[1].p &&
              tree->nodes[1].grey_ect >= tree->nodes[1].ect);
}

void theta_lambda_grey(ThetaLambdaTree *tree, int leaf) {
    INVARIANT(tree->colours[leaf] == LEAF_WHITE);
    ThetaLambdaNode *node = &tree->nodes[tree->width + leaf];
    node->p = 0;
    node->ect = NO_ECT;
    tree->colours[leaf] = LEAF_GREY;
    update_above(tree, leaf);
}

void theta_lambda_remove(ThetaLambdaTree *tree, int leaf) {
    tree->nodes[tree->width + leaf] = EMPTY;
    tree->colours[leaf] = LEAF_ABSENT;
    update_above(tree, leaf);
}

int theta_lambda_critical(const ThetaLambdaTree *tree) {
    assert(tree->nodes[1].p > 0);
    int k = 1;
    while (k < tree->width)
        k = 2 * k + (tree->nodes[k].ect == tree->nodes[2 * k + 1].ect);
    return k - tree->width;
}

// The grey leaf that gives the grey sum of node k.
static int responsible_for_p(const ThetaLambdaTree *tree, int k) {
    while (k < tree->width) {
        const int left = 2 * k, right = left + 1;
        const bool on_right =
            tree->nodes[k].grey_p == tree->nodes[left].p + tree->nodes[right].grey_p;
        k = on_right ? right : left;
    }
    return k - tree->width;
}

int theta_lambda_responsible(const ThetaLambdaTree *tree) {
    assert(theta_lambda_grey_ect(tree) > theta_lambda_ect(tree));
    int k = 1;
    while (k < tree->width) {
        const int left = 2 * k, right = left + 1;
        const Time wanted = tree->nodes[k].grey_ect;
        if (wanted == tree->nodes[left].ect + tree->nodes[right].grey_p)
            return responsible_for_p(tree, right);
        k = wanted == tree->nodes[right].grey_ect ? right : left;
    }
    return k - tree->width;
}
