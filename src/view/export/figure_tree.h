// A Θ-tree or Θ-Λ-tree as boxes and edges.
#pragma once

#include "nooverlap/rules/snapshot.h"
#include "view/export/figure_slide.h"

// Adds the entries of its legend.
void slide_tree_legend(Slide *slide, const TreeSnapshot *tree);
// Draws it below `y`, between two x, and gives its height. Where its leaves do not fit side by
// side, subtrees off the marked paths are closed into one box each.
double slide_tree_nodes(Slide *slide, const TreeSnapshot *tree, double left, double right);
// The least width at which every leaf is shown.
double slide_tree_width(const Slide *slide, const TreeSnapshot *tree);
