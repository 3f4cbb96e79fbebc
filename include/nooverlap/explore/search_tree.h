// The search that is drawn: depth first, on the order of two tasks that overlap at their ests, with
// the pipeline run to its fixpoint at each node. It is simple enough to do by hand, and is not the
// search of `solve`.
#pragma once

#include "nooverlap/explore/analysis.h"

#define SEARCH_MOST_NODES 1000000

typedef enum { NODE_CHOICE, NODE_FAILURE, NODE_SCHEDULE } SearchNodeKind;

// What another setting, the rival, makes of a node's orders.
typedef enum {
    RIVAL_AGREES,  // or has not been asked
    RIVAL_REFUTES, // it fails here, and so cuts off all that is below
    RIVAL_IS_GONE, // it has failed above
    RIVAL_GOES_ON, // it does not fail at this failure, and searches `spared` nodes below it
    RIVAL_GOES_FAR // likewise, and a limit ended the count
} RivalVerdict;

// Nodes are numbered in the order of the search, from 0, so a subtree is a range of numbers. The
// left child of a choice is the next node, and the right child is the `end` of the left.
typedef struct {
    int parent, depth;
    int end;         // the first node after its subtree; SUBTREE_IS_OPEN unless all of that failed
    int failures;    // among the nodes up to and with this one
    Precedence pair; // of a choice: the left child's order, which the right child turns round
    int spared;
    uint8_t kind, rival; // a SearchNodeKind and a RivalVerdict
} SearchNode;

#define SUBTREE_IS_OPEN INT32_MAX

typedef enum {
    SEARCH_GROWING,
    SEARCH_FOUND,      // the last node is a schedule
    SEARCH_EXHAUSTED,  // all of it failed
    SEARCH_AT_LIMIT,   // of nodes
    SEARCH_TOO_DEEP,   // at the limit of depth
    SEARCH_STOPPED,    // by the clock or the user
    SEARCH_IN_TROUBLE, // a cut file broke
} SearchStatus;

static inline bool search_is_decided(SearchStatus status) {
    return status == SEARCH_FOUND || status == SEARCH_EXHAUSTED;
}

// How much of a tree the rival cuts off, and how much more it needs, in nodes.
typedef struct {
    bool asked, finished;
    bool partial; // a limit left some of it open
    int cut_off, spared;
} Rivalry;

// Shared and immutable: see model/shared.h.
typedef struct {
    State state; // of the root, with all passes
    ResolvedHorizon horizon;
    VEC(SearchNode) nodes;
    SearchStatus status;
    int depth;      // of the deepest node
    int undecided;  // nodes at which a limit kept the filter from judging every start
    double seconds; // on one thread; without the search for an `opt` horizon, and the rival
    Time *starts;   // of the schedule, by task; NULL unless one is found
    Error error;    // in trouble: why
    Rivalry rivalry;
} SearchTree;

typedef struct {
    int most_nodes;     // 0 for SEARCH_MOST_NODES
    int most_depth;     // 0 for any
    const State *rival; // only its rules, cuts and filter count; may be NULL
    Cache *cache;       // for the horizon alone, so that the time is the search's own; may be NULL
    const Stop *stop;   // may be NULL
    // Given snapshots on the way. It retains what it keeps. May be NULL.
    void (*publish)(void *context, const SearchTree *so_far);
    void *context;
} SearchOptions;

// The caller releases the result.
const SearchTree *search_tree_grow(const State *state, const SearchOptions *options);

// Whether nothing in it will change any more.
bool search_tree_is_final(const SearchTree *tree);
// False when a cut file, which may be invalid, could have made a node fail.
bool search_tree_is_sound(const SearchTree *tree);
// Whether two states have the same rules, and the same filter with all that it depends on.
bool search_same_setting(const State *a, const State *b);
// Whether they have the same instance, horizon and decisions.
bool search_same_problem(const State *a, const State *b);

// The first `count` nodes of a tree: the tree as it was when it had that many. It borrows.
typedef struct {
    const SearchTree *tree;
    int count;
} Sapling;

typedef enum { BRANCH_LEFT, BRANCH_RIGHT } SearchBranch;

static inline Sapling search_tree_whole(const SearchTree *tree) {
    return (Sapling){tree, tree->nodes.count};
}

static inline const SearchNode *search_node(const SearchTree *tree, int node) {
    return &tree->nodes.items[node];
}

// -1 when the node has no such child, or not yet.
int sapling_child(Sapling sapling, int node, SearchBranch branch);
// The nodes of a subtree, with its root.
int sapling_size(Sapling sapling, int node);
bool sapling_has_failed(Sapling sapling, int node);
int sapling_failures(Sapling sapling);
// The tree's own once all of it is there, and SEARCH_GROWING before.
SearchStatus sapling_status(Sapling sapling);

// The order on a branch of a choice, and the one that leads to a node other than the root.
Precedence search_branch_order(const SearchTree *tree, int choice, SearchBranch branch);
Precedence search_node_order(const SearchTree *tree, int node);
// The orders from the root down to a node. The caller frees them.
PrecedenceList search_node_orders(const SearchTree *tree, int node);
// `root` with these orders, and all passes. The caller frees it.
State search_state(const State *root, const PrecedenceList *orders);

// Where the search branches. `resource` is -1 when the tasks overlap nowhere.
typedef struct {
    int resource;
    Precedence pair;
} FirstOverlap;

// On the first resource that has one, the first pair in its list that overlaps at these starts.
FirstOverlap first_overlap(const Problem *problem, const Time *starts);

// What happens at a node, and where to look for it. A resource or a task is -1 when there is none.
typedef struct {
    SearchNodeKind kind;
    int resource;
    int task, other; // the pair of a choice; or the task that a failure is about
    Time t;          // the est of `task`
} NodeSubject;

// From the analysis of the node's state, once its domains are final.
NodeSubject node_subject(const Analysis *analysis);
