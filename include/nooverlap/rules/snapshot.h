// The tree of a rule at the moment when it made a deduction, as plain data to draw.
#pragma once

#include "nooverlap/rules/rules.h"
#include "nooverlap/rules/theta.h"

typedef struct {
    int task;
    Time est, p; // when time is mirrored, est is -lct
    LeafColour colour;
    bool cited; // in the deduction's W
} SnapshotLeaf;

typedef struct {
    Time p, ect;           // of the white leaves below; ect is NO_ECT when there is none
    Time grey_p, grey_ect; // with at most one grey leaf; in a Θ-tree, the same as p and ect
    // On the way from the root to the leaf whose est starts the root's ECT.
    bool responsible;
    // On the way from the root to the deduction's own grey leaf, which gives the root's grey ECT.
    bool grey_responsible;
    bool updated; // by the event of a recorded sweep
} SnapshotNode;

// Owns its arrays. The tree is complete and binary: nodes[1] is the root, the children of nodes[k]
// are nodes[2k] and nodes[2k + 1], and leaf k is nodes[width + k]. Leaves past `leaf_count` are
// padding, and nodes[0] is unused.
typedef struct {
    bool has_grey; // a Θ-Λ-tree
    // The rule ran with t turned into -t: an est stands for -lct, and an ECT for minus the latest
    // start of the set. So it is for not-first, and for the other rules when they move an lct.
    bool mirrored;
    int leaf_count, width; // both 0 for a precedence or a cycle, which use no tree
    SnapshotLeaf *leaves;  // every task of the resource, by est
    SnapshotNode *nodes;   // 2 * width
    // In the tree's time, what the root exceeds. Overload: ECT > lct_W. Not-last: ECT > lst_i.
    // Edge finding: grey ECT > lct_W. The other two: ECT > est_i.
    Time limit;
} TreeSnapshot;

// `before` has the domains as they were just before `deduction`, which is one of `trace`.
// For the precedence graph, a stated predecessor is white only if it is cited.
TreeSnapshot tree_snapshot(const Problem *before, const Trace *trace, const Deduction *deduction);
void tree_snapshot_free(TreeSnapshot *snapshot);

static inline int snapshot_depth(int node) {
    return 31 - __builtin_clz((unsigned)node);
}

// The first leaf under a node; past the last when the node is only padding.
static inline int snapshot_first_leaf(const TreeSnapshot *tree, int node) {
    return (node << (snapshot_depth(tree->width) - snapshot_depth(node))) - tree->width;
}

// 0 for a node that is only padding.
static inline int snapshot_leaves_under(const TreeSnapshot *tree, int node) {
    return int_clamp(tree->leaf_count - snapshot_first_leaf(tree, node), 0,
                     tree->width >> snapshot_depth(node));
}

static inline bool snapshot_grey_differs(const SnapshotNode *node) {
    return node->grey_p != node->p || node->grey_ect != node->ect;
}
