#include "nooverlap/rules/theta.h"

static const ThetaNode EMPTY = {0, NO_ECT};

ThetaTree theta_new(int most_leaves) {
    const int width = tree_width(most_leaves);
    return (ThetaTree){width, NEW(ThetaNode, 2 * width), NEW(LeafColour, width)};
}

void theta_free(ThetaTree *tree) {
    free(tree->nodes);
    free(tree->colours);
}

void theta_clear(ThetaTree *tree, int leaves) {
    const int width = tree->width = tree_width(leaves);
    for (int k = 1; k < 2 * width; k++)
        tree->nodes[k] = EMPTY;
    for (int leaf = 0; leaf < width; leaf++)
        tree->colours[leaf] = LEAF_ABSENT;
}

static inline ThetaNode join(ThetaNode left, ThetaNode right) {
    return (ThetaNode){left.p + right.p, time_max(right.ect, left.ect + right.p)};
}

void theta_put(ThetaTree *tree, int leaf, Time est, Time p) {
    tree->nodes[tree->width + leaf] = (ThetaNode){p, est + p};
    tree->colours[leaf] = LEAF_WHITE;
}

void theta_build(ThetaTree *tree) {
    for (int k = 2 * tree->width - 2; k >= 2; k -= 2)
        tree->nodes[k / 2] = join(tree->nodes[k], tree->nodes[k + 1]);
}

static void update_above(ThetaTree *tree, int leaf) {
    for (int k = tree->width + leaf; k > 1; k >>= 1)
        tree->nodes[k >> 1] = join(tree->nodes[k & ~1], tree->nodes[k | 1]);
}

void theta_insert(ThetaTree *tree, int leaf, Time est, Time p) {
    theta_put(tree, leaf, est, p);
    update_above(tree, leaf);
}

void theta_remove(ThetaTree *tree, int leaf) {
    tree->nodes[tree->width + leaf] = EMPTY;
    tree->colours[leaf] = LEAF_ABSENT;
    update_above(tree, leaf);
}

Time theta_ect_without(const ThetaTree *tree, int leaf) {
    if (tree->colours[leaf] == LEAF_ABSENT)
        return theta_ect(tree);
    ThetaNode node = EMPTY;
    for (int k = tree->width + leaf; k > 1; k >>= 1)
        node = k & 1 ? join(tree->nodes[k - 1], node) : join(node, tree->nodes[k + 1]);
    return node.ect;
}
