#include "view/export/figure_tree.h"

#include <math.h>

#include "nooverlap/explore/sweeps.h"

enum { PAD = 4, GAP = 6, MOST_SLOT = 150, LARGE_TYPE = 15 };
#define LEAST_BOX 3.75 // in sizes of the font, for "0, -∞"

typedef struct {
    Slide *slide;
    const TreeSnapshot *tree;
    int focus, left_out;
    bool *open;  // by node: its children are drawn
    int columns; // leaves and closed subtrees
    int levels;
    double size; // of the font
    double left, slot, box_width, box_height, level_height;
} TreeDrawing;

// A node whose right half is padding only repeats its left child, which is drawn in its place.
static int shown_for(const TreeSnapshot *tree, int node) {
    while (node < tree->width && !snapshot_leaves_under(tree, 2 * node + 1))
        node *= 2;
    return node;
}

// ROLE_FRAME off the marked paths.
static Role path_role(const SnapshotNode *node) {
    return node->updated            ? ROLE_GOOD
           : node->grey_responsible ? ROLE_BAR_FOCUS
           : node->responsible      ? ROLE_BAR_CITED
                                    : ROLE_FRAME;
}

// The caller frees it.
static char *pair_of(const TreeSnapshot *tree, Time p, Time ect) {
    Text text = {0};
    text_addf(&text, "%" PRItime ", ", p);
    spell_sweep_time(tree->mirrored, ect, &text);
    return text_take(&text);
}

// A box has room for any sum and any end, so that its size is the same at each event of a sweep.
static double box_width(const Slide *slide, const TreeSnapshot *tree, double size) {
    const Font font = slide_font(slide, ROLE_TEXT, size, ANCHOR_MIDDLE);
    Time p = 0;
    for (int k = 0; k < tree->leaf_count; k++)
        p += tree->leaves[k].p;
    const Range ends = {real_time(tree->mirrored, tree->leaves[0].est),
                        real_time(tree->mirrored, tree->leaves[tree->leaf_count - 1].est + p)};
    return fmax(LEAST_BOX * size, drawing_number_width(&slide->drawing, font, (Range){p, p}) +
                                      drawing_text_width(&slide->drawing, font, ", ") +
                                      drawing_number_width(&slide->drawing, font, ends) + 2 * PAD);
}

double slide_tree_width(const Slide *slide, const TreeSnapshot *tree) {
    return tree->leaf_count * (box_width(slide, tree, SLIDE_TEXT - 1) + GAP);
}

// Opens nodes from the top down while there is room, those on a marked path first.
static void open_nodes(TreeDrawing *drawing, int most_columns) {
    const TreeSnapshot *tree = drawing->tree;
    bool *seen = NEW(bool, 2 * tree->width);
    seen[shown_for(tree, 1)] = true;
    drawing->columns = drawing->levels = 1;
    for (int pass = 0; pass < 2; pass++)
        for (int k = 1; k < tree->width && drawing->columns < most_columns; k++) {
            if (!seen[k] || drawing->open[k] || (!pass && path_role(&tree->nodes[k]) == ROLE_FRAME))
                continue;
            drawing->open[k] = seen[shown_for(tree, 2 * k)] = seen[shown_for(tree, 2 * k + 1)] =
                true;
            drawing->columns++;
            drawing->levels = int_max(drawing->levels, snapshot_depth(k) + 2);
        }
    free(seen);
}

static int columns_under(const TreeDrawing *drawing, int node) {
    if (!drawing->open[node])
        return 1;
    return columns_under(drawing, shown_for(drawing->tree, 2 * node)) +
           columns_under(drawing, shown_for(drawing->tree, 2 * node + 1));
}

static void add_text(const TreeDrawing *drawing, Xy at, Font font, char *text) {
    drawing_label(&drawing->slide->drawing, at, font, drawing->slot, text);
    free(text);
}

Rgb slide_leaf_fill(const Slide *slide, LeafColour colour) {
    return colour == LEAF_GREY ? rgb_mix(slide_ink(slide, ROLE_QUIET), slide->drawing.paper, 0.3)
                               : slide->drawing.paper;
}

static Rgb faint(const Slide *slide) {
    return rgb_mix(slide_ink(slide, ROLE_FRAME), slide->drawing.paper, 0.3);
}

// Under a leaf its task, and under a closed subtree their number.
static void add_foot(const TreeDrawing *drawing, int node, Xy at) {
    const TreeSnapshot *tree = drawing->tree;
    const Slide *slide = drawing->slide;
    const Font quiet = slide_font(slide, ROLE_QUIET, SLIDE_TEXT - 1, ANCHOR_MIDDLE);
    const Xy below = {at.x, at.y + drawing->size * LINE_SPACING};
    if (node < tree->width) {
        add_text(drawing, at, quiet, string_format("%d", snapshot_leaves_under(tree, node)));
        add_text(drawing, below, quiet, string_copy("tasks"));
        return;
    }
    const SnapshotLeaf *leaf = &tree->leaves[node - tree->width];
    const Role role = node - tree->width == drawing->focus ? ROLE_KEY
                      : leaf->cited                        ? ROLE_BAR_CITED
                      : leaf->colour == LEAF_ABSENT        ? ROLE_QUIET
                                                           : ROLE_TEXT;
    Font font = slide_font(slide, role, drawing->size + 1, ANCHOR_MIDDLE);
    font.bold = leaf->colour != LEAF_ABSENT;
    add_text(drawing, at, font, string_copy(task_name(slide->subject->analysis, leaf->task)));
    add_text(drawing, below, quiet,
             string_format("%s %" PRItime, tree->mirrored ? "lct" : "est",
                           real_time(tree->mirrored, leaf->est)));
}

static void add_box(const TreeDrawing *drawing, int k, Rect box) {
    const TreeSnapshot *tree = drawing->tree;
    const SnapshotNode *node = &tree->nodes[k];
    Slide *slide = drawing->slide;
    const LeafColour colour = k >= tree->width ? tree->leaves[k - tree->width].colour : LEAF_WHITE;
    const Role path = path_role(node);
    const bool two = snapshot_grey_differs(node);
    const Xy middle = rect_centre(box);
    drawing_box(&slide->drawing, box, slide_leaf_fill(slide, colour),
                path == ROLE_FRAME && colour == LEAF_ABSENT ? faint(slide) : slide_ink(slide, path),
                path == ROLE_FRAME ? 1 : 2.5);
    if (two)
        drawing_rect(&slide->drawing, (Rect){box.left + 1, middle.y, box.right - 1, box.bottom - 1},
                     slide_leaf_fill(slide, LEAF_GREY), FILLED);
    const double shift = two ? drawing->box_height / 4 - 0.5 : 0;
    const Font font = slide_maths_font(slide, colour == LEAF_ABSENT ? ROLE_QUIET : ROLE_TEXT,
                                       drawing->size, ANCHOR_MIDDLE);
    add_text(drawing, (Xy){middle.x, middle.y - shift}, font,
             k - tree->width == drawing->left_out && k >= tree->width
                 ? string_copy("out")
                 : pair_of(tree, node->p, node->ect));
    if (two)
        add_text(drawing, (Xy){middle.x, middle.y + shift}, font,
                 pair_of(tree, node->grey_p, node->grey_ect));
}

// Draws a subtree from this column on, and gives the middle of its root's upper edge.
static Xy add_subtree(const TreeDrawing *drawing, int node, int column) {
    const TreeSnapshot *tree = drawing->tree;
    Slide *slide = drawing->slide;
    const int level = drawing->open[node] ? snapshot_depth(node) : drawing->levels - 1;
    Xy top = {drawing->left + (column + 0.5) * drawing->slot,
              slide->y + level * drawing->level_height};
    const double bottom = top.y + drawing->box_height;
    if (drawing->open[node]) {
        const int children[] = {shown_for(tree, 2 * node + tree->mirrored),
                                shown_for(tree, 2 * node + !tree->mirrored)};
        Xy ends[2];
        for (int k = 0; k < 2; k++)
            ends[k] = add_subtree(drawing, children[k],
                                  column + (k ? columns_under(drawing, children[0]) : 0));
        top.x = (ends[0].x + ends[1].x) / 2;
        for (int k = 0; k < 2; k++) {
            const Role role = path_role(&tree->nodes[children[k]]);
            const Xy edge[] = {
                {top.x, bottom}, {ends[k].x, top.y + drawing->level_height}, ends[k]};
            drawing_path(&slide->drawing, edge, ends[k].y > edge[1].y + 1 ? 3 : 2,
                         slide_ink(slide, role), role == ROLE_FRAME ? 1 : 2.5);
        }
    } else {
        add_foot(drawing, node, (Xy){top.x, bottom + PAD + drawing->size / 2});
    }
    add_box(drawing, node,
            (Rect){top.x - drawing->box_width / 2, top.y, top.x + drawing->box_width / 2, bottom});
    return top;
}

double slide_tree_nodes(Slide *slide, ShownTree shown, double left, double right) {
    const TreeSnapshot *tree = shown.tree;
    const bool roomy =
        tree->leaf_count * (box_width(slide, tree, LARGE_TYPE) + GAP) <= right - left &&
        slide->row_height > SLIDE_LEAST_ROW + PAD;
    TreeDrawing drawing = {.slide = slide,
                           .tree = tree,
                           .focus = shown.focus,
                           .left_out = shown.left_out,
                           .open = NEW(bool, 2 * tree->width),
                           .size = roomy ? LARGE_TYPE : SLIDE_TEXT - 1};
    drawing.box_width = box_width(slide, tree, drawing.size);
    drawing.box_height = (1 + tree->has_grey) * (drawing.size + 2) + PAD;
    drawing.level_height = drawing.box_height + slide->row_height - 2 * PAD;
    open_nodes(&drawing, (int)((right - left + 0.01) / (drawing.box_width + GAP)));
    drawing.slot = fmin(fmax(MOST_SLOT, drawing.box_width + GAP), (right - left) / drawing.columns);
    drawing.left = (left + right - drawing.columns * drawing.slot) / 2;
    add_subtree(&drawing, shown_for(tree, 1), 0);
    free(drawing.open);
    return (drawing.levels - 1) * drawing.level_height + drawing.box_height + PAD +
           2 * drawing.size * LINE_SPACING;
}

static void add_path_key(Slide *slide, Role role, const char *meaning) {
    const Rect sample = slide_key(slide, meaning);
    const double y = rect_centre(sample).y;
    drawing_line(&slide->drawing, (Xy){sample.left, y}, (Xy){sample.right, y},
                 slide_ink(slide, role), 2.5);
}

void slide_tree_legend(Slide *slide, const TreeSnapshot *tree) {
    const Rgb frame = slide_ink(slide, ROLE_FRAME);
    const SnapshotNode *root = &tree->nodes[1];
    drawing_box(&slide->drawing, slide_key(slide, tree->mirrored ? "p, LST" : "p, ECT"),
                slide->drawing.paper, frame, 1);
    if (tree->has_grey)
        drawing_box(&slide->drawing, slide_key(slide, "with a grey"),
                    slide_leaf_fill(slide, LEAF_GREY), frame, 1);
    if (root->responsible)
        add_path_key(slide, ROLE_BAR_CITED, tree->mirrored ? "gives LST" : "gives ECT");
    if (root->grey_responsible)
        add_path_key(slide, ROLE_BAR_FOCUS, "responsible");
    if (root->updated)
        add_path_key(slide, ROLE_GOOD, "updated");
}
