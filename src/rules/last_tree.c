#include "nooverlap/rules/last_tree.h"

#include <assert.h>

static const LastNode EMPTY = {0, NO_ECT, NO_ECT, NO_ECT, NO_ECT};

LastTree last_tree_new(int most_leaves) {
    const int width = tree_width(most_leaves);
    return (LastTree){width, NEW(LastNode, 2 * width), NEW(LeafColour, width)};
}

void last_tree_free(LastTree *tree) {
    free(tree->nodes);
    free(tree->colours);
}

void last_tree_clear(LastTree *tree, int leaves) {
    const int width = tree->width = tree_width(leaves);
    for (int leaf = 0; leaf < width; leaf++) {
        tree->nodes[width + leaf] = EMPTY;
        tree->colours[leaf] = LEAF_ABSENT;
    }
}

void last_tree_watch(LastTree *tree, int leaf, Time lst) {
    LastNode *node = &tree->nodes[tree->width + leaf];
    node->late = node->late_p = -lst;
}

// The watched task is on the left or on the right, and so is the est that starts the ECT.
static inline LastNode join(const LastNode *left, const LastNode *right) {
    return (LastNode){
        .p = left->p + right->p,
        .ect = time_max(right->ect, left->ect + right->p),
        .late = time_max(left->late, right->late),
        .late_p = time_max(left->late_p + right->p, left->p + right->late_p),
        .late_ect = time_max(time_max(left->late_ect + right->p, left->late + right->ect),
                             time_max(left->ect + right->late_p, right->late_ect)),
    };
}

void last_tree_build(LastTree *tree) {
    for (int k = 2 * tree->width - 2; k >= 2; k -= 2)
        tree->nodes[k / 2] = join(&tree->nodes[k], &tree->nodes[k + 1]);
}

static void update_above(LastTree *tree, int leaf) {
    for (int k = tree->width + leaf; k > 1; k >>= 1)
        tree->nodes[k >> 1] = join(&tree->nodes[k & ~1], &tree->nodes[k | 1]);
}

void last_tree_insert(LastTree *tree, int leaf, Time est, Time p) {
    LastNode *node = &tree->nodes[tree->width + leaf];
    node->p = p;
    node->ect = est + p;
    tree->colours[leaf] = LEAF_WHITE;
    update_above(tree, leaf);
}

// The leaf that gives `late` at node k.
static int responsible_for_late(const LastTree *tree, int k) {
    while (k < tree->width)
        k = 2 * k + (tree->nodes[k].late == tree->nodes[2 * k + 1].late);
    return k - tree->width;
}

static int responsible_for_late_p(const LastTree *tree, int k) {
    while (k < tree->width) {
        const int left = 2 * k, right = left + 1;
        const bool on_right =
            tree->nodes[k].late_p == tree->nodes[left].p + tree->nodes[right].late_p;
        k = on_right ? right : left;
    }
    return k - tree->width;
}

// Never reaches a leaf: there, Θ - i is empty.
static int responsible_for_late_ect(const LastTree *tree) {
    for (int k = 1;;) {
        const int left = 2 * k, right = left + 1;
        const Time wanted = tree->nodes[k].late_ect;
        if (wanted == tree->nodes[left].late + tree->nodes[right].ect)
            return responsible_for_late(tree, left);
        if (wanted == tree->nodes[left].ect + tree->nodes[right].late_p)
            return responsible_for_late_p(tree, right);
        k = wanted == tree->nodes[right].late_ect ? right : left;
    }
}

int last_tree_take(LastTree *tree) {
    if (tree->nodes[1].late_ect <= 0)
        return -1;
    const int leaf = responsible_for_late_ect(tree);
    LastNode *node = &tree->nodes[tree->width + leaf];
    assert(node->late != NO_ECT); // the leaf was watched
    node->late = node->late_p = NO_ECT;
    update_above(tree, leaf);
    return leaf;
}
