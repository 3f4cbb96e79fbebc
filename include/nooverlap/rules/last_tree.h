// A Θ-tree that watches some tasks, in Θ or not, and finds one that cannot come after the rest of
// Θ: an i with ECT(Θ - i) > lst_i. Each change takes O(log n).
#pragma once

#include "nooverlap/rules/theta.h"

typedef struct {
    Time p, ect;
    // Each is a maximum over the watched tasks i under this node.
    Time late;     // -lst_i
    Time late_p;   // p(Θ - i) - lst_i
    Time late_ect; // ECT(Θ - i) - lst_i
} LastNode;

// Owns its arrays.
typedef struct {
    int width;
    LastNode *nodes;
    LeafColour *colours;
} LastTree;

LastTree last_tree_new(int most_leaves);
void last_tree_free(LastTree *tree);

// To start with Θ empty, in O(n): clear the tree, watch some leaves, then build.
void last_tree_clear(LastTree *tree, int leaves);
void last_tree_watch(LastTree *tree, int leaf, Time lst);
void last_tree_build(LastTree *tree);

void last_tree_insert(LastTree *tree, int leaf, Time est, Time p);
// Returns a watched leaf that cannot be last, and watches it no more; -1 when there is none.
int last_tree_take(LastTree *tree);
