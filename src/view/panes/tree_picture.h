// A Θ-tree or Θ-Λ-tree in a box: top down where it fits, and else as an outline. A mirrored tree
// is drawn in the user's own times, with its leaves by lct and each node's LST.
#pragma once

#include "nooverlap/explore/sweeps.h"
#include "nooverlap/view/canvas.h"

// It borrows.
typedef struct {
    const TreeSnapshot *tree;
    const Analysis *analysis;
    int focus, left_out; // leaves, or -1
    // The rest is set by tree_picture_fit().
    int slot;                      // columns a leaf; 0 for an outline
    bool wordy_forks, wordy_nodes; // "p 3 ECT 8" for "3, 8": over two children, and elsewhere
    bool wordy_leaves;             // "A est 5" for "A"
} TreePicture;

// Its choices depend on the leaves' tasks alone, so they hold through a sweep.
void tree_picture_fit(TreePicture *picture, int width);
int tree_picture_rows(const TreePicture *picture);
// The most that it takes with one path open.
int tree_picture_steady_rows(const TreePicture *picture);
void draw_tree_picture(const TreePicture *picture, Canvas *canvas, Box box);

const char *leaf_mark(LeafColour colour);
Role leaf_role(const SnapshotLeaf *leaf);
