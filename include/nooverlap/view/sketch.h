// The part of a search tree that fits a picture, with a place for each of its nodes. The work
// depends on the size of the picture, and not on that of the tree.
#pragma once

#include "nooverlap/explore/search_view.h"
#include "nooverlap/view/role.h"

typedef enum {
    TWIG_CHOICE,
    TWIG_FAILURE,
    TWIG_SCHEDULE,
    TWIG_FAILED_FOLD, // a subtree in which everything failed
    TWIG_OPEN_FOLD,   // one that holds the schedule, or is not finished
    TWIG_UNSEARCHED,  // a branch that the search has not taken
    TWIG_REFUTED,     // a choice at which the pin's setting fails
    TWIG_SPARED,      // what the pin's setting searches below a failure
    TWIG_KINDS,
} TwigKind;

typedef struct {
    TwigKind kind;
    int node;            // -1 for a twig that is no node of the tree
    int parent;          // a twig, or -1
    int child, children; // its first twig below, and how many there are; they are consecutive
    int x, level;        // in columns and rows of the tree, from 0
    int hidden;          // the nodes that it stands for; 0 when it is just one
    bool has_order;
    Precedence order; // of the branch that leads to it
    bool on_path;     // from the root to the selected node
    bool is_cut_off;  // the stronger setting never gets here
} Twig;

// Owns its twigs. A parent comes before its children.
typedef struct {
    VEC(Twig) twigs;
    int top;           // the depth of the first twig: a deep selection leaves out what is above it
    int width, levels; // that the twigs take
    bool is_labelled;  // every branch has the room for its order
} TreeSketch;

typedef struct {
    int width, levels;
    int gutter; // the columns that go to the path's orders, unless every branch can have its own
    bool ascii;
} SketchRoom;

// Large subtrees are unfolded first, for as long as they fit. The view must show a node.
TreeSketch sketch_search(const SearchView *view, SketchRoom room);
void sketch_free(TreeSketch *sketch);

// The levels that the whole tree takes.
int sketch_full_levels(const SearchView *view);
bool sketch_has(const TreeSketch *sketch, TwigKind kind);
// NULL when the node is not drawn.
const Twig *sketch_find(const TreeSketch *sketch, int node);
// The node that is drawn next to `node` on its level, to the left (-1) or right (1); or -1.
int sketch_neighbour(const TreeSketch *sketch, int node, int direction);

typedef struct {
    const char *mark, *meaning;
    Role role;
} TwigLook;

const TwigLook *twig_look(TwigKind kind);
// What stands after the mark: nothing, or a count such as "431" or "12k".
void spell_hidden(const Twig *twig, Text *out);
// The order on its branch, without spaces.
void spell_twig_order(const SearchView *view, const Twig *twig, Text *out);
// For a list of the orders on the way to the selected node: that of a twig on the way, or for the
// first twig what lies above it.
void spell_path_step(const SearchView *view, const TreeSketch *sketch, const Twig *twig, Text *out);
