// The user's place in the search tree, and the settings that they have tried. It is not state, and
// so undo leaves it alone.
#pragma once

#include "nooverlap/explore/search_tree.h"

typedef enum {
    SEARCH_GROW,   // by `count` nodes; a tree that is whole starts again
    SEARCH_UNGROW, // by one
    SEARCH_SOW,    // back to the root alone
    SEARCH_GROW_ALL,
    SEARCH_GO_TO, // the node numbered `count`, from 1
    SEARCH_GO_UP,
    SEARCH_GO_LEFT, // to a child
    SEARCH_GO_RIGHT,
    SEARCH_GO_NEXT, // to a failure or the schedule
    SEARCH_GO_PREVIOUS,
    SEARCH_GO_LAST,
    SEARCH_FOLD,
    SEARCH_UNFOLD,
    SEARCH_FOLD_ALL, // that has failed
    SEARCH_UNFOLD_ALL,
} SearchMoveKind;

typedef struct {
    SearchMoveKind kind;
    int count;
} SearchMove;

// What the user has said of one subtree.
typedef struct {
    int node;
    bool shut;
} SearchFold;

// How far a search with one setting got.
typedef struct {
    State state;
    SearchStatus status;
    int nodes, failures;
    double seconds;
} SearchAttempt;

// Owns or holds everything in it. It starts as {0}, which is off.
typedef struct {
    bool on;
    State root, rival;      // what the tree is to be of; the rival's instance may be NULL
    const SearchTree *tree; // of those, or NULL
    int grown;              // the nodes that are shown; 0 for all
    int node;               // the selected one
    State visited;          // its state
    State visited_pin;      // the pin, with the same orders
    PrecedenceList trail;   // the orders last chosen, which the selection follows in a new tree
    bool is_seated;         // the cursor has been put on what happens at the node
    int missed;             // the number of a node that was asked for and is not there, or 0
    bool only_to_node;      // the tree is not shown, so it need grow no further than the moves go
    bool folds_all;
    VEC(SearchFold) folds;       // exceptions to that
    VEC(SearchMove) moves;       // asked for, and waiting for the tree
    VEC(SearchAttempt) attempts; // the oldest first
} SearchView;

// What a picture needs, without the moves and the attempts. The caller frees it.
SearchView search_view_copy(const SearchView *view);
void search_view_free(SearchView *view);
// Turns it off. The attempts stay.
void search_view_close(SearchView *view);

// Drops the tree and the waiting moves, unless they are of this state and pin. The pin's instance
// may be NULL.
void search_view_aim(SearchView *view, const State *state, const State *pin);
// Retains a newer snapshot of the tree that it is aimed at.
void search_view_take(SearchView *view, const SearchTree *tree);
// Where no worker does it: grows the tree if there is none, with the view's own rival, and settles.
void search_view_grow(SearchView *view, SearchOptions options);
// False when the move must wait for more of the tree.
bool search_view_move(SearchView *view, SearchMove move);
// Makes the waiting moves, as far as the tree has grown.
void search_view_settle(SearchView *view);

// Its count is 0 until there is a node.
Sapling search_view_shown(const SearchView *view);
// ANSWER_YES when the user has folded a subtree, ANSWER_NO when they have unfolded it.
Answer search_view_fold(const SearchView *view, int node);
