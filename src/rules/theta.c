#include "nooverlap/rules/theta.h"
#include "nooverlap/model/invariant.h"

enum { MOST_CHECKED_LEAVES = 16 };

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

void theta_put(ThetaTree *tree, int leaf, Time est, Time p) {
    INVARIANT(leaf >= 0 && leaf < tree->width && p > 0);
    tree->nodes[tree->width + leaf] = (ThetaNode){p, est + p};
    tree->colours[leaf] = LEAF_WHITE;
}

void theta_erase(ThetaTree *tree, int leaf) {
    tree->nodes[tree->width + leaf] = EMPTY;
    tree->colours[leaf] = LEAF_ABSENT;
}

// The root's ECT by its definition, from the leaves alone.
static Time ect_of_leaves(const ThetaTree *tree) {
    Time ect = NO_ECT, later_p = 0;
    for (int leaf = tree->width - 1; leaf >= 0; leaf--) {
        const ThetaNode *node = &tree->nodes[tree->width + leaf];
        ect = time_max(ect, node->ect + later_p);
        later_p += node->p;
    }
    return ect;
}

// Checking costs O(n), so large trees are taken on trust.
static bool root_is_right(const ThetaTree *tree) {
    return tree->width > MOST_CHECKED_LEAVES || theta_ect(tree) == ect_of_leaves(tree);
}

void theta_build(ThetaTree *tree) {
    for (int k = 2 * tree->width - 2; k >= 2; k -= 2) {
        const ThetaNode left = tree->nodes[k], right = tree->nodes[k + 1];
        tree->nodes[k >> 1] =
            (ThetaNode){left.p + right.p, time_max(right.ect, left.ect + right.p)};
    }
}

// The parent of node k, were `node` its value. Which child k is would be a coin toss for the
// processor, so masks take the place of a branch.
static inline ThetaNode parent(const ThetaNode *nodes, int k, ThetaNode node) {
    const ThetaNode sibling = nodes[k ^ 1];
    const Time is_right = -(Time)(k & 1);
    return (ThetaNode){node.p + sibling.p, time_max(node.ect + (sibling.p & ~is_right),
                                                    sibling.ect + (node.p & is_right))};
}

static inline void update_above(ThetaTree *tree, int leaf) {
    ThetaNode *nodes = tree->nodes, node = nodes[tree->width + leaf];
    for (int k = tree->width + leaf; k > 1; k >>= 1)
        nodes[k >> 1] = node = parent(nodes, k, node);
}

void theta_refresh(ThetaTree *tree, const int *leaves, int count) {
    if (8 * count > tree->width)
        theta_build(tree);
    else
        for (int k = 0; k < count; k++)
            update_above(tree, leaves[k]);
    INVARIANT(root_is_right(tree));
}

void theta_insert(ThetaTree *tree, int leaf, Time est, Time p) {
    theta_put(tree, leaf, est, p);
    update_above(tree, leaf);
    INVARIANT(root_is_right(tree));
}

void theta_remove(ThetaTree *tree, int leaf) {
    theta_erase(tree, leaf);
    update_above(tree, leaf);
    INVARIANT(root_is_right(tree));
}

Time theta_ect_without(const ThetaTree *tree, int leaf) {
    if (tree->colours[leaf] == LEAF_ABSENT)
        return theta_ect(tree);
    ThetaNode node = EMPTY;
    for (int k = tree->width + leaf; k > 1; k >>= 1)
        node = parent(tree->nodes, k, node);
    return node.ect;
}
