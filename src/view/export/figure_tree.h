// A Θ-tree or Θ-Λ-tree as boxes and edges. A mirrored tree is drawn in the user's own times, with
// its leaves by lct and each node's LST.
#pragma once

#include "nooverlap/rules/snapshot.h"
#include "view/export/figure_slide.h"

// It borrows.
typedef struct {
    const TreeSnapshot *tree;
    int focus, left_out; // leaves, or -1
} ShownTree;

// Adds the entries of its legend.
void slide_tree_legend(Slide *slide, const TreeSnapshot *tree);
// Draws it below `y`, between two x, and gives its height. Where its leaves do not fit side by
// side, subtrees off the marked paths are closed into one box each.
double slide_tree_nodes(Slide *slide, ShownTree shown, double left, double right);
// The least width at which every leaf is shown.
double slide_tree_width(const Slide *slide, const TreeSnapshot *tree);
// The colour of a leaf's box.
Rgb slide_leaf_fill(const Slide *slide, LeafColour colour);
