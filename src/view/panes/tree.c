// The Θ-tree or Θ-Λ-tree of the current step: top down where it fits, and else as an outline.
#include "nooverlap/explore/deduction.h"
#include "nooverlap/explore/steps.h"
#include "nooverlap/rules/snapshot.h"
#include "nooverlap/view/glyphs.h"
#include "nooverlap/view/panes.h"
#include "view/panes/panel_chart.h"

enum { LEAST_SLOT = 9, WORDY_SLOT = 16, WIDEST_SLOT = 24 };

// Owns its snapshot, whose width is 0 when the step uses no tree.
typedef struct {
    TreeSnapshot snapshot;
    const Analysis *analysis;
    Canvas *canvas;
    Box box;
    int slot; // columns a leaf
} Picture;

static Picture picture_of(const Screen *screen, int width) {
    const Analysis *analysis = screen->analysis;
    Picture picture = {.analysis = analysis};
    if (screen->stale || screen->workspace->step == NOT_STEPPING)
        return picture;
    const Step step = step_at(analysis, screen->workspace->step);
    if (step.kind != STEP_DEDUCTION)
        return picture;
    const Round *round = analysis->rounds.items[step.round];
    Marks marks = marks_before_step(analysis, screen->workspace->step);
    Problem before = *analysis->posed;
    before.domains = marks.left;
    picture.snapshot =
        tree_snapshot(&before, &round->trace, &round->trace.deductions.items[step.deduction]);
    picture.slot = int_min(WIDEST_SLOT, width / int_max(1, picture.snapshot.leaf_count));
    marks_free(&marks);
    return picture;
}

static int depth_of(int node) {
    return 31 - __builtin_clz((unsigned)node);
}

// The first leaf under a node; past the last when the node is only padding.
static int first_leaf(const TreeSnapshot *tree, int node) {
    return (node << (depth_of(tree->width) - depth_of(node))) - tree->width;
}

static bool exists(const TreeSnapshot *tree, int node) {
    return node < 2 * tree->width && first_leaf(tree, node) < tree->leaf_count;
}

static bool on_path(const TreeSnapshot *tree, int node) {
    return tree->nodes[node].responsible || tree->nodes[node].grey_responsible;
}

static Role path_role(const TreeSnapshot *tree, int node) {
    if (tree->nodes[node].grey_responsible)
        return ROLE_BAR_FOCUS;
    return tree->nodes[node].responsible ? ROLE_BAR_CITED : ROLE_WINDOW;
}

static void spell_pair(Time p, Time ect, bool wordy, Text *out) {
    text_addf(out, wordy ? "p %" PRItime " ECT " : "%" PRItime ", ", p);
    if (ect < -TIME_INFINITY)
        text_add(out, "-∞");
    else
        text_addf(out, "%" PRItime, ect);
}

static void spell_leaf(const Picture *picture, int leaf, bool wordy, Text *out) {
    const SnapshotLeaf *shown = &picture->snapshot.leaves[leaf];
    const char *mark = shown->colour == LEAF_WHITE ? "○" : shown->colour == LEAF_GREY ? "●" : "·";
    text_addf(out, "%s %s", mark, task_name(picture->analysis, shown->task));
    if (wordy)
        text_addf(out, " est %" PRItime, shown->est);
}

static Role leaf_role(const SnapshotLeaf *leaf) {
    return leaf->colour == LEAF_GREY    ? ROLE_POSSIBLE
           : leaf->cited                ? ROLE_BAR_CITED
           : leaf->colour == LEAF_WHITE ? ROLE_TEXT
                                        : ROLE_QUIET;
}

static bool grey_differs(const SnapshotNode *node) {
    return node->grey_p != node->p || node->grey_ect != node->ect;
}

static int centre_of(const Picture *picture, int node) {
    const TreeSnapshot *tree = &picture->snapshot;
    if (node >= tree->width)
        return picture->box.x + (node - tree->width) * picture->slot + picture->slot / 2;
    const int left = centre_of(picture, 2 * node);
    return exists(tree, 2 * node + 1) ? (left + centre_of(picture, 2 * node + 1)) / 2 : left;
}

// Takes the text.
static void write_centred(const Picture *picture, int node, int row, Role role, Text text) {
    const int room = node >= picture->snapshot.width ? picture->slot - 1 : picture->box.width;
    const int width = int_min(room, glyphs_width(text_string(&text), picture->canvas->ascii));
    Pen pen = pen_in(picture->canvas, picture->box, row);
    pen.x = int_max(picture->box.x, centre_of(picture, node) - width / 2);
    pen.right = int_min(pen.right, pen.x + width);
    pen_write(&pen, role, text_string(&text));
    text_free(&text);
}

static void draw_branches(const Picture *picture, int node, int row) {
    const TreeSnapshot *tree = &picture->snapshot;
    const int y = picture->box.y + row, middle = centre_of(picture, node);
    const bool forks = exists(tree, 2 * node + 1);
    if (row >= picture->box.height)
        return;
    for (int child = 2 * node; forks && child <= 2 * node + 1; child++) {
        const int end = centre_of(picture, child);
        const bool lit = on_path(tree, child), left = child == 2 * node;
        const Role role = path_role(tree, child);
        canvas_fill(picture->canvas, (Box){int_min(end, middle), y, abs(end - middle), 1},
                    lit ? "━" : "─", role);
        canvas_fill(picture->canvas, (Box){end, y, 1, 1},
                    lit ? (left ? "┏" : "┓") : (left ? "┌" : "┐"), role);
    }
    const bool lit = on_path(tree, node);
    canvas_fill(picture->canvas, (Box){middle, y, 1, 1},
                forks ? (lit ? "┻" : "┴") : (lit ? "┃" : "│"), path_role(tree, node));
}

static int level_rows(const TreeSnapshot *tree) {
    return 2 + tree->has_grey;
}

static void draw_top_down(const Picture *picture) {
    const TreeSnapshot *tree = &picture->snapshot;
    const bool wordy = picture->slot >= WORDY_SLOT;
    for (int k = 1; k < 2 * tree->width; k++) {
        if (!exists(tree, k))
            continue;
        const SnapshotNode *node = &tree->nodes[k];
        const int row = depth_of(k) * level_rows(tree);
        Text white = {0}, grey = {0}, name = {0};
        spell_pair(node->p, node->ect, wordy, &white);
        write_centred(picture, k, row, on_path(tree, k) ? ROLE_FIGURE : ROLE_QUIET, white);
        if (grey_differs(node))
            spell_pair(node->grey_p, node->grey_ect, wordy, &grey);
        write_centred(picture, k, row + 1, ROLE_POSSIBLE, grey);
        if (k < tree->width) {
            draw_branches(picture, k, row + level_rows(tree) - 1);
            continue;
        }
        spell_leaf(picture, k - tree->width, wordy, &name);
        write_centred(picture, k, row + level_rows(tree) - 1,
                      leaf_role(&tree->leaves[k - tree->width]), name);
    }
}

static void draw_outline_row(const Picture *picture, int k, int row) {
    const TreeSnapshot *tree = &picture->snapshot;
    const SnapshotNode *node = &tree->nodes[k];
    const int first = first_leaf(tree, k);
    const int leaves = int_min(tree->width >> depth_of(k), tree->leaf_count - first);
    Pen pen = pen_in(picture->canvas, picture->box, row);
    Text text = {0};
    pen.x += 1 + 2 * depth_of(k);
    pen_write(&pen, path_role(tree, k), on_path(tree, k) ? "┗━ " : "└─ ");
    if (leaves == 1)
        spell_leaf(picture, first, true, &text);
    else
        text_addf(&text, "%d tasks", leaves);
    pen_writef(&pen, leaves == 1 ? leaf_role(&tree->leaves[first]) : ROLE_TEXT, "%s  ",
               text_string(&text));
    text_clear(&text);
    spell_pair(node->p, node->ect, true, &text);
    pen_write(&pen, on_path(tree, k) ? ROLE_FIGURE : ROLE_QUIET, text_string(&text));
    text_clear(&text);
    spell_pair(node->grey_p, node->grey_ect, true, &text);
    if (grey_differs(node))
        pen_writef(&pen, ROLE_POSSIBLE, " with a grey: %s ", text_string(&text));
    text_free(&text);
}

// Opens only the nodes on the responsible paths. Gives the next row; with no canvas it only counts.
static int draw_outline(const Picture *picture, int k, int row) {
    const TreeSnapshot *tree = &picture->snapshot;
    if (k < tree->width && !exists(tree, 2 * k + 1))
        return draw_outline(picture, 2 * k, row);
    if (picture->canvas)
        draw_outline_row(picture, k, row);
    if (k >= tree->width || !on_path(tree, k))
        return row + 1;
    return draw_outline(picture, 2 * k + 1, draw_outline(picture, 2 * k, row + 1));
}

// With the title and the caption. The picture must have no canvas yet.
static int rows_of(const Picture *picture) {
    const TreeSnapshot *tree = &picture->snapshot;
    if (!tree->width)
        return 2;
    return 2 + (picture->slot >= LEAST_SLOT ? (depth_of(tree->width) + 1) * level_rows(tree)
                                            : draw_outline(picture, 1, 0));
}

int tree_height(const Screen *screen, int width) {
    Picture picture = picture_of(screen, width);
    const int rows = rows_of(&picture);
    tree_snapshot_free(&picture.snapshot);
    return rows;
}

static const char *aside_of(const Picture *picture, int height) {
    if (rows_of(picture) > height)
        return "▼ enlarge the window";
    if (picture->snapshot.mirrored)
        return "time is mirrored: est stands for -lct";
    return picture->snapshot.has_grey ? "a node: p, ECT; below, the same with one grey task"
                                      : "a node: p, ECT";
}

static void draw_caption(const Picture *picture, Pen pen) {
    const TreeSnapshot *tree = &picture->snapshot;
    if (!tree->width) {
        pen_write(&pen, ROLE_QUIET,
                  " Vilím's five rules work on a tree. Step to one of their deductions to see it.");
        return;
    }
    pen_writef(&pen, ROLE_FIGURE, " %" PRItime " > %" PRItime " at the root",
               tree->nodes[1].grey_ect, tree->limit);
    pen_writef(&pen, ROLE_QUIET, "  ○ in the set  %s  ", tree->has_grey ? "● grey" : "· absent");
    pen_write(&pen, ROLE_BAR_CITED, "━ gives ECT");
    if (tree->has_grey)
        pen_write(&pen, ROLE_BAR_FOCUS, "  ━ responsible grey");
}

void draw_tree(const Frame *frame) {
    Box box = frame->layout->chart;
    Picture picture = picture_of(frame->screen, box.width);
    const TreeSnapshot *tree = &picture.snapshot;
    draw_rule(frame->canvas, box_take_top(&box, 1), tree->has_grey ? "Θ-Λ-tree" : "Θ-tree",
              aside_of(&picture, frame->layout->chart.height));
    draw_caption(&picture, pen_in(frame->canvas, box_take_bottom(&box, 1), 0));
    picture.canvas = frame->canvas;
    picture.box = box;
    if (tree->width && picture.slot >= LEAST_SLOT)
        draw_top_down(&picture);
    else if (tree->width)
        draw_outline(&picture, 1, 0);
    tree_snapshot_free(&picture.snapshot);
}

const PanelChart THETA_TREE_CHART = {tree_height, draw_tree};
