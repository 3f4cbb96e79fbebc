// The tree panel: the tree behind the step's deduction, or one event of the step's sweep.
#include "nooverlap/view/panes.h"
#include "view/panes/panel_chart.h"
#include "view/panes/sweep.h"
#include "view/panes/tree_picture.h"

enum { FRAME_ROWS = 2 }; // the title and the caption

// Its width is 0 when the step uses no tree. The caller frees it.
static TreeSnapshot tree_of(const Screen *screen) {
    const Workspace *workspace = screen->workspace;
    return screen_is_stepping(screen)
               ? step_tree(screen->analysis, workspace->step, workspace->cursor.lane, 0)
               : (TreeSnapshot){0};
}

static TreePicture picture_of(const Screen *screen, const TreeSnapshot *tree, int width) {
    TreePicture picture = {.tree = tree, .analysis = screen->analysis, .focus = -1, .left_out = -1};
    tree_picture_fit(&picture, width);
    return picture;
}

static int rows_of(const TreePicture *picture) {
    return FRAME_ROWS + (picture->tree->width ? tree_picture_rows(picture) : 0);
}

int tree_height(const Screen *screen, int width) {
    const int sweep_rows = sweep_height(screen, width);
    if (sweep_rows)
        return sweep_rows;
    TreeSnapshot tree = tree_of(screen);
    const TreePicture picture = picture_of(screen, &tree, width);
    const int rows = rows_of(&picture);
    tree_snapshot_free(&tree);
    return rows;
}

// Why the step has no tree.
static const char *excuse_of(const Screen *screen) {
    const Workspace *workspace = screen->workspace;
    if (!screen_is_stepping(screen))
        return "Vilím's five rules work on a tree. Step to one of their deductions to see it.";
    const Step step = step_at(screen->analysis, workspace->step);
    if (step.kind == STEP_END)
        return sweep_event_count(screen->analysis, workspace->step, workspace->cursor.lane)
                   ? "Each rule has had a last sweep here, which found nothing."
                   : "There is no sweep to show here.";
    if (step.kind != STEP_DEDUCTION)
        return "No rule runs at this step, so it has no tree.";
    return step.resource < 0 ? "A precedence needs no tree, and no sweep."
                             : "This rule sweeps without a tree.";
}

static void draw_caption(const TreeSnapshot *tree, Pen pen) {
    Text text = {0};
    spell_sweep_time(tree->mirrored, tree->nodes[1].grey_ect, &text);
    spell_in_direction(tree->mirrored, " > ", &text);
    spell_sweep_time(tree->mirrored, tree->limit, &text);
    pen_writef(&pen, ROLE_FIGURE, " %s at the root", text_string(&text));
    pen_writef(&pen, ROLE_QUIET, "  ○ in the set  %s  ", tree->has_grey ? "● grey" : "· absent");
    pen_writef(&pen, ROLE_BAR_CITED, "━ gives %s", tree->mirrored ? "LST" : "ECT");
    if (tree->has_grey)
        pen_write(&pen, ROLE_BAR_FOCUS, "  ━ responsible grey");
    text_free(&text);
}

// The caller frees it.
static char *aside_of(const TreePicture *picture, int height) {
    const TreeSnapshot *tree = picture->tree;
    if (rows_of(picture) > height)
        return string_copy("▼ enlarge the window");
    if (!tree->width)
        return string_copy("");
    if (tree->leaf_count > SWEEP_MOST_RECORDED)
        return string_format("no sweep is recorded past %d tasks", SWEEP_MOST_RECORDED);
    return string_format("a node: p, %s%s", tree->mirrored ? "latest start LST" : "ECT",
                         tree->has_grey ? "; below, the same with one grey task" : "");
}

void draw_tree(const Frame *frame) {
    if (draw_sweep(frame))
        return;
    Box box = frame->layout->chart;
    TreeSnapshot tree = tree_of(frame->screen);
    const TreePicture picture = picture_of(frame->screen, &tree, box.width);
    char *aside = aside_of(&picture, box.height);
    draw_rule(frame->canvas, box_take_top(&box, 1), tree.has_grey ? "Θ-Λ-tree" : "Θ-tree", aside);
    Pen caption = pen_in(frame->canvas, box_take_bottom(&box, 1), 0);
    if (tree.width) {
        draw_caption(&tree, caption);
        draw_tree_picture(&picture, frame->canvas, box);
    } else {
        pen_writef(&caption, ROLE_QUIET, " %s", excuse_of(frame->screen));
    }
    free(aside);
    tree_snapshot_free(&tree);
}

const PanelChart THETA_TREE_CHART = {tree_height, draw_tree};
