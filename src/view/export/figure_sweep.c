// The figure's pane for the Θ-tree: at the step's deduction, or at an event of its sweep.
#include "nooverlap/explore/sweeps.h"
#include "view/export/figure_panes.h"
#include "view/export/figure_tree.h"

static TreeSnapshot tree_of(const FigureSubject *subject) {
    return step_tree(subject->analysis, subject->step, subject->cursor.lane,
                     subject->question->sweep_event);
}

int64_t first_step_with_tree(const Analysis *analysis) {
    for (int64_t index = 1; step_at(analysis, index).kind == STEP_DEDUCTION; index++) {
        TreeSnapshot tree = step_tree(analysis, index, step_at(analysis, index).resource, 0);
        const bool found = tree.width;
        tree_snapshot_free(&tree);
        if (found)
            return index;
    }
    return NOT_STEPPING;
}

const char *tree_refusal(const FigureSubject *subject) {
    TreeSnapshot tree = tree_of(subject);
    const bool drawn = tree.width;
    tree_snapshot_free(&tree);
    return drawn ? NULL : "only a deduction of one of Vilím's five rules has a tree";
}

void slide_tree(Slide *slide) {
    TreeSnapshot tree = tree_of(slide->subject);
    slide_heading(slide, tree.has_grey ? "Θ-Λ-tree" : "Θ-tree", "");
    slide_tree_legend(slide, &tree);
    slide_end_heading(slide);
    slide->y += 4;
    slide->y += slide_tree_nodes(slide, &tree, slide->margin, slide->edge);
    if (slide->subject->pane)
        slide_step_lines(slide, slide->subject->note);
    tree_snapshot_free(&tree);
}
