// A segment tree over the unplaced tasks, in order of lct.
#pragma once

#include "nooverlap/model/memory.h"
#include "nooverlap/model/time.h"

// The aggregate of the leaves below a node.
typedef struct {
    Time work;
    Time latest;   // the latest time from which they meet their lcts, ests aside
    Time est, ect; // the least among those that are free to go next
} Pending;

#define PENDING_NONE ((Pending){0, TIME_INFINITY, TIME_INFINITY, TIME_INFINITY})

// Owns its nodes. The root is nodes[1], and leaf k is nodes[size + k].
typedef struct {
    int size, depth;
    Pending *nodes;
} PendingTree;

static inline PendingTree pending_new(int n) {
    PendingTree tree = {.size = 1, .depth = 1};
    for (; tree.size < n; tree.size *= 2)
        tree.depth++;
    tree.nodes = NEW(Pending, 2 * tree.size);
    return tree;
}

static inline void pending_set(PendingTree *tree, int leaf, Pending value) {
    int node = tree->size + leaf;
    tree->nodes[node] = value;
    for (; node > 1; node /= 2) {
        const Pending *left = &tree->nodes[node & ~1], *right = left + 1;
        tree->nodes[node / 2] =
            (Pending){left->work + right->work, time_min(left->latest, right->latest - left->work),
                      time_min(left->est, right->est), time_min(left->ect, right->ect)};
    }
}

// The first leaf from `leaf` on whose est is below `bound`, or -1.
static inline int pending_next(const PendingTree *tree, int leaf, Time bound) {
    if (leaf >= tree->size)
        return -1;
    int node = tree->size + leaf;
    while (tree->nodes[node].est >= bound) {
        while (node & 1)
            node /= 2;
        if (node++ == 0)
            return -1;
    }
    while (node < tree->size)
        node = 2 * node + (tree->nodes[(size_t)node * 2].est >= bound);
    return node - tree->size;
}

// A leaf with the least ect.
static inline int pending_soonest(const PendingTree *tree) {
    int node = 1;
    while (node < tree->size)
        node = 2 * node + (tree->nodes[(size_t)node * 2].ect != tree->nodes[node].ect);
    return node - tree->size;
}
