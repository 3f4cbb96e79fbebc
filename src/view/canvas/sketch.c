#include "nooverlap/view/sketch.h"

#include <limits.h>

#include "nooverlap/explore/search_words.h"
#include "nooverlap/view/glyphs.h"

enum {
    MOST_TWIGS = 800,
    LEVELS_BELOW = 2, // that stay in view under the selected node
    AROUND_LABEL = 3, // an arm is this much longer than the order written on it
    MOST_STRETCH = 3, // of a narrow tree, towards the width that it has
    ALWAYS = INT_MAX, // the urge to unfold what the user has asked to see
    NEVER = 0,
};

const TwigLook *twig_look(TwigKind kind) {
    static const TwigLook LOOKS[TWIG_KINDS] = {
        [TWIG_CHOICE] = {"●", "choice", ROLE_HEADING},
        [TWIG_FAILURE] = {"×", "failure", ROLE_BAD},
        [TWIG_SCHEDULE] = {"◆", "schedule", ROLE_GOOD},
        [TWIG_FAILED_FOLD] = {"▲", "nodes, all failed", ROLE_BAD},
        [TWIG_OPEN_FOLD] = {"▼", "nodes below", ROLE_HEADING},
        [TWIG_UNSEARCHED] = {"○", "not searched", ROLE_QUIET},
        [TWIG_REFUTED] = {"⊗", "the pin fails here", ROLE_LOST},
        [TWIG_SPARED] = {"△", "more for the pin", ROLE_GAINED},
    };
    return &LOOKS[kind];
}

void spell_hidden(const Twig *twig, Text *out) {
    if (twig->hidden >= 10000)
        text_addf(out, "%dk", twig->hidden / 1000);
    else if (twig->hidden)
        text_addf(out, "%d", twig->hidden);
}

void spell_twig_order(const SearchView *view, const Twig *twig, Text *out) {
    if (twig->has_order)
        spell_order(view->root.instance, twig->order, true, out);
}

void spell_path_step(const SearchView *view, const TreeSketch *sketch, const Twig *twig,
                     Text *out) {
    if (twig->has_order)
        spell_order(view->root.instance, twig->order, false, out);
    else if (sketch->top)
        text_addf(out, "%d above", sketch->top);
    else
        text_add(out, "root");
}

int sketch_full_levels(const SearchView *view) {
    return view->tree->depth + 1 + (view->tree->rivalry.spared > 0) +
           !search_is_decided(view->tree->status);
}

// The twigs in the order in which they unfold, so that each of its beginnings is a picture.
typedef struct {
    const SearchView *view;
    Sapling shown;
    SketchRoom room;
    VEC(Twig) twigs;
    IntList urges; // by twig, to unfold it
    IntList sizes; // the number of twigs after each unfolding
    int needed;    // the index in `sizes` of the least picture that shows the selection
} Unfolding;

static bool holds_selection(const Unfolding *unfolding, int node) {
    const int selected = unfolding->view->node;
    return node <= selected && selected < search_node(unfolding->shown.tree, node)->end;
}

static int urge_of(const Unfolding *unfolding, const Twig *twig) {
    if (twig->node < 0 || twig->level + 1 >= unfolding->room.levels)
        return NEVER;
    const SearchNode *node = search_node(unfolding->shown.tree, twig->node);
    if (node->kind != NODE_CHOICE)
        return node->spared ? ALWAYS : NEVER;
    const Answer folded = search_view_fold(unfolding->view, twig->node);
    if (folded == ANSWER_NO || (twig->on_path && twig->node != unfolding->view->node))
        return ALWAYS;
    if (folded == ANSWER_YES)
        return NEVER;
    return sapling_has_failed(unfolding->shown, twig->node)
               ? sapling_size(unfolding->shown, twig->node)
               : ALWAYS - 1;
}

// A choice starts out folded.
static Twig twig_of(const Unfolding *unfolding, int index) {
    const Sapling shown = unfolding->shown;
    const SearchNode *node = search_node(shown.tree, index);
    Twig twig = {.kind = node->kind == NODE_FAILURE ? TWIG_FAILURE : TWIG_SCHEDULE,
                 .node = index,
                 .parent = -1,
                 .on_path = holds_selection(unfolding, index),
                 .is_cut_off = node->rival == RIVAL_IS_GONE};
    if (node->kind == NODE_CHOICE) {
        twig.kind = sapling_has_failed(shown, index) ? TWIG_FAILED_FOLD : TWIG_OPEN_FOLD;
        twig.hidden = sapling_size(shown, index);
    }
    if (node->rival == RIVAL_REFUTES)
        twig.kind = TWIG_REFUTED;
    return twig;
}

static void add_twig(Unfolding *unfolding, Twig twig, int parent) {
    twig.parent = parent;
    if (parent >= 0) {
        twig.level = unfolding->twigs.items[parent].level + 1;
        unfolding->twigs.items[parent].children++;
    }
    VEC_PUSH(unfolding->twigs, twig);
    VEC_PUSH(unfolding->urges, urge_of(unfolding, &twig));
}

static void unfold(Unfolding *unfolding, int k) {
    const int index = unfolding->twigs.items[k].node;
    const SearchNode *node = search_node(unfolding->shown.tree, index);
    unfolding->twigs.items[k].child = unfolding->twigs.count;
    unfolding->urges.items[k] = NEVER;
    if (node->kind != NODE_CHOICE) {
        add_twig(unfolding, (Twig){TWIG_SPARED, -1, .hidden = node->spared, .is_cut_off = true}, k);
        return;
    }
    for (SearchBranch branch = BRANCH_LEFT; branch <= BRANCH_RIGHT; branch++) {
        const int child = sapling_child(unfolding->shown, index, branch);
        Twig twig = child >= 0
                        ? twig_of(unfolding, child)
                        : (Twig){TWIG_UNSEARCHED, -1, .is_cut_off = node->rival != RIVAL_AGREES};
        twig.has_order = true;
        twig.order = search_branch_order(unfolding->shown.tree, index, branch);
        add_twig(unfolding, twig, k);
    }
}

// On a tie the earlier node goes first, so that the picture does not depend on the selection.
static int most_urgent(const Unfolding *unfolding) {
    const int *urges = unfolding->urges.items;
    const Twig *twigs = unfolding->twigs.items;
    int best = 0;
    for (int k = 1; k < unfolding->urges.count; k++)
        if (urges[k] > urges[best] || (urges[k] == urges[best] && twigs[k].node < twigs[best].node))
            best = k;
    return urges[best] == NEVER ? -1 : best;
}

static void unfold_from(Unfolding *unfolding, int root) {
    add_twig(unfolding, twig_of(unfolding, root), -1);
    VEC_PUSH(unfolding->sizes, 1);
    for (int k; (k = most_urgent(unfolding)) >= 0;) {
        const bool asked = unfolding->urges.items[k] == ALWAYS;
        if (unfolding->twigs.count >= MOST_TWIGS && !asked)
            break;
        const Twig twig = unfolding->twigs.items[k];
        const bool leads_to_selection = twig.on_path && twig.node != unfolding->view->node;
        unfold(unfolding, k);
        const int index = VEC_PUSH(unfolding->sizes, unfolding->twigs.count);
        if (leads_to_selection)
            unfolding->needed = index;
    }
}

// The columns that a subtree takes on one level, from the column of its root.
typedef struct {
    int left, right;
} Outline;

#define NO_OUTLINE ((Outline){INT_MAX / 2, INT_MIN / 2})

static int hidden_width(const Twig *twig) {
    Text count = {0};
    spell_hidden(twig, &count);
    const int width = (int)count.length;
    text_free(&count);
    return width;
}

static int label_width(const Unfolding *unfolding, const Twig *twig) {
    Text label = {0};
    spell_twig_order(unfolding->view, twig, &label);
    const int width = glyphs_width(text_string(&label), unfolding->room.ascii);
    text_free(&label);
    return width;
}

// Sets the x of a twig's children, from its own, so that their subtrees stay a column apart.
static void part_children(const Unfolding *unfolding, TreeSketch *sketch, const Twig *twig,
                          const Outline *outlines) {
    if (twig->children < 2)
        return;
    const int levels = unfolding->room.levels;
    Twig *pair = &sketch->twigs.items[twig->child];
    const Outline *left = &outlines[(size_t)twig->child * levels], *right = left + levels;
    int apart = sketch->is_labelled ? 2 * (label_width(unfolding, pair) + AROUND_LABEL) : 2;
    for (int level = pair->level; level < levels && left[level].left <= left[level].right; level++)
        apart = int_max(apart, left[level].right - right[level].left + 2 + 2 * sketch->is_labelled);
    pair[0].x = -(apart / 2);
    pair[1].x = pair[0].x + apart;
}

static void outline_twig(const TreeSketch *sketch, int k, int levels, Outline *outlines) {
    const Twig *twig = &sketch->twigs.items[k];
    Outline *own = &outlines[(size_t)k * levels];
    for (int level = 0; level < levels; level++)
        own[level] = NO_OUTLINE;
    own[twig->level] = (Outline){0, hidden_width(twig)};
    for (int c = twig->child; c < twig->child + twig->children; c++) {
        const int x = sketch->twigs.items[c].x;
        const Outline *below = &outlines[(size_t)c * levels];
        own[twig->level] =
            (Outline){int_min(own[twig->level].left, x), int_max(own[twig->level].right, x)};
        for (int level = twig->level + 1; level < levels && below[level].left <= below[level].right;
             level++)
            own[level] = (Outline){int_min(own[level].left, x + below[level].left),
                                   int_max(own[level].right, x + below[level].right)};
    }
}

// Turns each x from its parent into a column of the picture.
static void measure(TreeSketch *sketch, const Outline *of_root, int levels) {
    Outline all = NO_OUTLINE;
    for (int level = 0; level < levels && of_root[level].left <= of_root[level].right; level++) {
        all = (Outline){int_min(all.left, of_root[level].left),
                        int_max(all.right, of_root[level].right)};
        sketch->levels = level + 1;
    }
    sketch->width = all.right - all.left + 1;
    VEC_EACH (Twig, twig, sketch->twigs)
        twig->x += twig->parent < 0 ? -all.left : sketch->twigs.items[twig->parent].x;
}

// The first `count` twigs, packed as tightly as their outlines allow (Reingold and Tilford).
static TreeSketch place(const Unfolding *unfolding, int count, bool labelled) {
    const int levels = unfolding->room.levels;
    TreeSketch sketch = {.twigs = {CLONE(unfolding->twigs.items, count), count, count},
                         .is_labelled = labelled};
    Outline *outlines = NEW(Outline, (size_t)count * levels);
    for (int k = count - 1; k >= 0; k--) {
        Twig *twig = &sketch.twigs.items[k];
        twig->children *= twig->child < count;
        if (twig->children == 2 || (twig->kind == TWIG_OPEN_FOLD && twig->hidden == 1)) {
            twig->kind = twig->kind == TWIG_REFUTED ? TWIG_REFUTED : TWIG_CHOICE;
            twig->hidden = 0;
        }
        part_children(unfolding, &sketch, twig, outlines);
        outline_twig(&sketch, k, levels, outlines);
    }
    measure(&sketch, outlines, levels);
    free(outlines);
    return sketch;
}

static TreeSketch place_most(const Unfolding *unfolding, int width) {
    int low = unfolding->needed, high = unfolding->sizes.count - 1;
    while (low < high) {
        const int middle = (low + high + 1) / 2;
        TreeSketch trial = place(unfolding, unfolding->sizes.items[middle], false);
        if (trial.width <= width)
            low = middle;
        else
            high = middle - 1;
        sketch_free(&trial);
    }
    return place(unfolding, unfolding->sizes.items[low], false);
}

static void stretch(TreeSketch *sketch, int width) {
    const int from = sketch->width;
    if (width <= from)
        return;
    sketch->width = 0;
    VEC_EACH (Twig, twig, sketch->twigs) {
        twig->x = twig->x * width / from;
        sketch->width = int_max(sketch->width, twig->x + 1 + hidden_width(twig));
    }
}

// The ancestor of the selected node from which the picture hangs.
static int top_node(const SearchView *view, int levels) {
    int node = view->node;
    const int below = int_min(LEVELS_BELOW, levels / 2);
    const int top =
        int_min(search_node(view->tree, node)->depth + below + 1, sketch_full_levels(view)) -
        levels;
    while (search_node(view->tree, node)->depth > int_max(0, top))
        node = search_node(view->tree, node)->parent;
    return node;
}

TreeSketch sketch_search(const SearchView *view, SketchRoom room) {
    room.levels = int_clamp(room.levels, 1, sketch_full_levels(view));
    Unfolding unfolding = {view, search_view_shown(view), .room = room};
    const int root = top_node(view, room.levels);
    unfold_from(&unfolding, root);
    TreeSketch sketch = place(&unfolding, unfolding.twigs.count, true);
    if (sketch.width > room.width || root) {
        sketch_free(&sketch);
        sketch = place_most(&unfolding, room.width - room.gutter);
        stretch(&sketch, int_min(room.width - room.gutter, MOST_STRETCH * sketch.width));
    } else {
        stretch(&sketch, int_min(room.width, 3 * sketch.width / 2));
    }
    sketch.top = search_node(view->tree, root)->depth;
    VEC_FREE(unfolding.twigs);
    VEC_FREE(unfolding.urges);
    VEC_FREE(unfolding.sizes);
    return sketch;
}

void sketch_free(TreeSketch *sketch) {
    VEC_FREE(sketch->twigs);
}

bool sketch_has(const TreeSketch *sketch, TwigKind kind) {
    VEC_EACH (const Twig, twig, sketch->twigs)
        if (twig->kind == kind)
            return true;
    return false;
}

const Twig *sketch_find(const TreeSketch *sketch, int node) {
    VEC_EACH (const Twig, twig, sketch->twigs)
        if (twig->node == node)
            return twig;
    return NULL;
}

int sketch_neighbour(const TreeSketch *sketch, int node, int direction) {
    const Twig *from = sketch_find(sketch, node);
    int nearest = -1;
    VEC_EACH (const Twig, twig, sketch->twigs)
        if (from && twig->level == from->level && twig->node >= 0 &&
            (twig->node - node) * direction > 0 &&
            (nearest < 0 || (twig->node - nearest) * direction < 0))
            nearest = twig->node;
    return nearest;
}
