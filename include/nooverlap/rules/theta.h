// The Θ-tree (Vilím, 2004): ECT of a set of tasks, kept up to date in O(log n) a change.
// Leaves are in order of est, so a node's ECT is max(ECT of right, ECT of left + p of right).
#pragma once

#include "nooverlap/model/memory.h"
#include "nooverlap/model/time.h"

// The ECT of no task. It stays below every time when a sum of durations is added to it, and two of
// them can be added together.
#define NO_ECT (-3 * TIME_INFINITY)

// White tasks are in Θ, and grey ones in Λ.
typedef enum { LEAF_ABSENT, LEAF_WHITE, LEAF_GREY } LeafColour;

// Trees are complete and binary: the root is node 1, the children of node k are 2k and 2k + 1, and
// the leaves start at node `width`, which is this power of two.
static inline int tree_width(int leaves) {
    int width = 1;
    while (width < leaves)
        width *= 2;
    return width;
}

typedef struct {
    Time p, ect;
} ThetaNode;

// Owns its arrays.
typedef struct {
    int width;
    ThetaNode *nodes;
    LeafColour *colours;
} ThetaTree;

ThetaTree theta_new(int most_leaves);
void theta_free(ThetaTree *tree);
// Makes it a tree of `leaves` absent leaves.
void theta_clear(ThetaTree *tree, int leaves);

// These two change a leaf alone. Then build the whole tree, in O(n), or refresh it above them.
void theta_put(ThetaTree *tree, int leaf, Time est, Time p);
void theta_erase(ThetaTree *tree, int leaf);
void theta_build(ThetaTree *tree);
void theta_refresh(ThetaTree *tree, const int *leaves, int count);

void theta_insert(ThetaTree *tree, int leaf, Time est, Time p);
void theta_remove(ThetaTree *tree, int leaf);
// The ECT that removing `leaf` would leave.
Time theta_ect_without(const ThetaTree *tree, int leaf);

static inline Time theta_ect(const ThetaTree *tree) {
    return tree->nodes[1].ect;
}
