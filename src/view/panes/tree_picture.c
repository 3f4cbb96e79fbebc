#include "view/panes/tree_picture.h"

#include "nooverlap/view/glyphs.h"

enum {
    WIDEST_SLOT = 24,
    LONGEST_NAME = 6, // past this a name is cut, rather than the tree made an outline
    FEW_LEAVES = 8,   // a tree of more is tall, and worth its rows only with...
    ROOMY_SLOT = 9,   // ...this many columns a leaf
    WIDE_OUTLINE = 72,
};

typedef struct {
    const TreePicture *picture;
    const TreeSnapshot *tree;
    Canvas *canvas; // NULL to count rows
    Box box;
} Easel;

static bool exists(const TreeSnapshot *tree, int node) {
    return node < 2 * tree->width && snapshot_leaves_under(tree, node) > 0;
}

static bool on_path(const TreeSnapshot *tree, int node) {
    const SnapshotNode *shown = &tree->nodes[node];
    return shown->responsible || shown->grey_responsible || shown->updated;
}

static Role path_role(const TreeSnapshot *tree, int node) {
    if (tree->nodes[node].updated)
        return ROLE_GOOD;
    if (tree->nodes[node].grey_responsible)
        return ROLE_BAR_FOCUS;
    return tree->nodes[node].responsible ? ROLE_BAR_CITED : ROLE_WINDOW;
}

static Role value_role(const TreeSnapshot *tree, int node) {
    return on_path(tree, node) ? ROLE_FIGURE : tree->nodes[node].p ? ROLE_TEXT : ROLE_QUIET;
}

const char *leaf_mark(LeafColour colour) {
    return colour == LEAF_WHITE ? "○" : colour == LEAF_GREY ? "●" : "·";
}

Role leaf_role(const SnapshotLeaf *leaf) {
    return leaf->colour == LEAF_GREY    ? ROLE_POSSIBLE
           : leaf->cited                ? ROLE_BAR_CITED
           : leaf->colour == LEAF_WHITE ? ROLE_TEXT
                                        : ROLE_QUIET;
}

static Role name_role(const TreePicture *picture, int leaf) {
    return leaf == picture->focus ? ROLE_KEY : leaf_role(&picture->tree->leaves[leaf]);
}

static Text pair_text(const TreeSnapshot *tree, Time p, Time ect, bool wordy) {
    Text text = {0};
    text_addf(&text, wordy ? "p %" PRItime : "%" PRItime ",", p);
    spell_in_direction(tree->mirrored, wordy ? " ECT " : " ", &text);
    spell_sweep_time(tree->mirrored, ect, &text);
    return text;
}

static Text white_text(const TreePicture *picture, int k, bool wordy) {
    const TreeSnapshot *tree = picture->tree;
    Text text = {0};
    if (picture->left_out < 0 || k != tree->width + picture->left_out)
        return pair_text(tree, tree->nodes[k].p, tree->nodes[k].ect, wordy);
    text_add(&text, wordy ? "left out" : "out");
    return text;
}

// Empty where a grey task makes no difference.
static Text grey_text(const TreeSnapshot *tree, int k, bool wordy) {
    const SnapshotNode *node = &tree->nodes[k];
    return snapshot_grey_differs(node) ? pair_text(tree, node->grey_p, node->grey_ect, wordy)
                                       : (Text){0};
}

static Text leaf_text(const TreePicture *picture, int leaf, bool wordy) {
    const TreeSnapshot *tree = picture->tree;
    const SnapshotLeaf *shown = &tree->leaves[leaf];
    Text text = {0};
    text_addf(&text, "%s %s", leaf_mark(shown->colour), task_name(picture->analysis, shown->task));
    if (wordy) {
        spell_in_direction(tree->mirrored, " est ", &text);
        spell_sweep_time(tree->mirrored, shown->est, &text);
    }
    return text;
}

// Takes the text.
static int width_of(Text text) {
    const int width = glyphs_width(text_string(&text), false);
    text_free(&text);
    return width;
}

void tree_picture_fit(TreePicture *picture, int width) {
    const TreeSnapshot *tree = picture->tree;
    const int slot = int_min(WIDEST_SLOT, width / int_max(1, tree->leaf_count));
    picture->slot = 0;
    if (tree->leaf_count > FEW_LEAVES && slot < ROOMY_SLOT)
        return;
    int terse = 0, nodes = 0, leaves = 0;
    for (int leaf = 0; leaf < tree->leaf_count; leaf++) {
        const Time p = tree->leaves[leaf].p, ect = tree->leaves[leaf].est + p;
        const int name = int_min(2 + LONGEST_NAME, width_of(leaf_text(picture, leaf, false)));
        terse = int_max(terse, int_max(name, width_of(pair_text(tree, p, ect, false))));
        nodes = int_max(nodes, width_of(pair_text(tree, p, ect, true)));
        leaves = int_max(leaves, width_of(leaf_text(picture, leaf, true)));
    }
    picture->slot = slot > int_max(terse, width_of(pair_text(tree, 0, NO_ECT, false))) ? slot : 0;
    nodes = int_max(nodes, width_of(pair_text(tree, 0, NO_ECT, true)));
    picture->wordy_nodes = slot > nodes + 1;
    picture->wordy_forks = 2 * slot > nodes + 4; // sums have a digit or two more
    picture->wordy_leaves = slot > leaves;
}

// Time runs to the right in a mirrored tree too, so its first leaf is drawn last.
static int centre_of(const Easel *easel, int node) {
    const TreeSnapshot *tree = easel->tree;
    const int slot = easel->picture->slot, leaf = node - tree->width;
    if (leaf >= 0)
        return easel->box.x + (tree->mirrored ? tree->leaf_count - 1 - leaf : leaf) * slot +
               slot / 2;
    const int first = centre_of(easel, 2 * node);
    return exists(tree, 2 * node + 1) ? (first + centre_of(easel, 2 * node + 1)) / 2 : first;
}

// Takes the text.
static void write_centred(const Easel *easel, int node, int row, Role role, Text text) {
    const int room = node >= easel->tree->width ? easel->picture->slot - 1 : easel->box.width;
    const int width = int_min(room, glyphs_width(text_string(&text), easel->canvas->ascii));
    Pen pen = pen_in(easel->canvas, easel->box, row);
    pen.x = int_max(easel->box.x, centre_of(easel, node) - width / 2);
    pen.right = int_min(pen.right, pen.x + width);
    pen_write(&pen, role, text_string(&text));
    text_free(&text);
}

static void draw_branches(const Easel *easel, int node, int row) {
    const TreeSnapshot *tree = easel->tree;
    const int y = easel->box.y + row, middle = centre_of(easel, node);
    const bool forks = exists(tree, 2 * node + 1);
    if (row >= easel->box.height)
        return;
    for (int child = 2 * node; forks && child <= 2 * node + 1; child++) {
        const int end = centre_of(easel, child);
        const bool lit = on_path(tree, child), left = end < middle;
        const Role role = path_role(tree, child);
        canvas_fill(easel->canvas, (Box){int_min(end, middle), y, abs(end - middle), 1},
                    lit ? "━" : "─", role);
        canvas_fill(easel->canvas, (Box){end, y, 1, 1},
                    lit ? (left ? "┏" : "┓") : (left ? "┌" : "┐"), role);
    }
    const bool lit = on_path(tree, node);
    const char *joint = forks ? (lit ? "┻" : "┴") : (lit ? "┃" : "│");
    canvas_fill(easel->canvas, (Box){middle, y, 1, 1}, tree->nodes[node].updated ? "▲" : joint,
                path_role(tree, node));
}

static int level_rows(const TreeSnapshot *tree) {
    return 2 + tree->has_grey;
}

static void draw_top_down(const Easel *easel) {
    const TreePicture *picture = easel->picture;
    const TreeSnapshot *tree = easel->tree;
    for (int k = 1; k < 2 * tree->width; k++) {
        if (!exists(tree, k))
            continue;
        const int row = snapshot_depth(k) * level_rows(tree), last = row + level_rows(tree) - 1;
        const int leaf = k - tree->width;
        const bool wordy = exists(tree, 2 * k + 1) ? picture->wordy_forks : picture->wordy_nodes;
        write_centred(easel, k, row, value_role(tree, k), white_text(picture, k, wordy));
        write_centred(easel, k, row + 1, ROLE_POSSIBLE, grey_text(tree, k, wordy));
        if (leaf < 0)
            draw_branches(easel, k, last);
        else
            write_centred(easel, k, last, name_role(picture, leaf),
                          leaf_text(picture, leaf, picture->wordy_leaves));
    }
}

static void draw_outline_row(const Easel *easel, int k, int row) {
    const TreeSnapshot *tree = easel->tree;
    const bool wide = easel->box.width >= WIDE_OUTLINE;
    const int first = snapshot_first_leaf(tree, k);
    const int leaves = snapshot_leaves_under(tree, k);
    Pen pen = pen_in(easel->canvas, easel->box, row);
    Text name = leaves == 1 ? leaf_text(easel->picture, first, wide) : (Text){0};
    Text white = white_text(easel->picture, k, true), grey = grey_text(tree, k, wide);
    if (leaves > 1)
        text_addf(&name, "%d tasks", leaves);
    pen.x += 1 + (1 + wide) * snapshot_depth(k);
    pen_write(&pen, path_role(tree, k),
              tree->nodes[k].updated ? "▲━ "
              : on_path(tree, k)     ? "┗━ "
                                     : "└─ ");
    pen_write(&pen, leaves == 1 ? name_role(easel->picture, first) : ROLE_TEXT, text_string(&name));
    pen.x += 1 + wide;
    pen_write(&pen, value_role(tree, k), text_string(&white));
    pen.x++;
    if (grey.length)
        pen_writef(&pen, ROLE_POSSIBLE, "%s%s", wide ? "with a grey: " : "● ", text_string(&grey));
    text_free(&name);
    text_free(&white);
    text_free(&grey);
}

// With no path to follow, as many levels are open as fit in the rows of one path.
static bool is_open(const TreeSnapshot *tree, int node) {
    return on_path(tree, 1) ? on_path(tree, node)
                            : 4 << snapshot_depth(node) <= 2 * snapshot_depth(tree->width) + 2;
}

// Gives the next row.
static int draw_outline(const Easel *easel, int k, int row) {
    const TreeSnapshot *tree = easel->tree;
    if (k < tree->width && !exists(tree, 2 * k + 1))
        return draw_outline(easel, 2 * k, row);
    if (easel->canvas)
        draw_outline_row(easel, k, row);
    if (k >= tree->width || !is_open(tree, k))
        return row + 1;
    return draw_outline(easel, 2 * k + !tree->mirrored,
                        draw_outline(easel, 2 * k + tree->mirrored, row + 1));
}

int tree_picture_steady_rows(const TreePicture *picture) {
    const int depth = snapshot_depth(picture->tree->width);
    return picture->slot ? (depth + 1) * level_rows(picture->tree) : 2 * depth + 1;
}

int tree_picture_rows(const TreePicture *picture) {
    return picture->slot ? tree_picture_steady_rows(picture)
                         : draw_outline(&(Easel){.picture = picture, .tree = picture->tree}, 1, 0);
}

void draw_tree_picture(const TreePicture *picture, Canvas *canvas, Box box) {
    const Easel easel = {picture, picture->tree, canvas, box};
    if (picture->slot)
        draw_top_down(&easel);
    else
        draw_outline(&easel, 1, 0);
}
