// Growing a search tree, and then holding a rival setting against it.
#include "explore/tree/descent.h"
#include "nooverlap/model/invariant.h"

#define SECONDS_BETWEEN_SNAPSHOTS 0.05

enum { NODES_BETWEEN_LOOKS = 16 }; // at the clock, where a node takes a microsecond

typedef struct {
    SearchTree tree;
    const SearchOptions *options;
    double began, next_snapshot;
} Grower;

// A search below one node of a descent.
typedef struct {
    SearchTree *tree; // takes the nodes
    Descent *descent;
    int depth; // of its root on the descent
    int most_nodes;
    Grower *grower;
} Subsearch;

static void clear_tree(void *value) {
    SearchTree *tree = value;
    state_free(&tree->state);
    VEC_FREE(tree->nodes);
    free(tree->starts);
}

static const SearchTree *snapshot(const SearchTree *working) {
    SearchTree *tree = shared_new(sizeof *tree, clear_tree);
    *tree = *working;
    tree->state = state_copy(&working->state);
    VEC_COPY(tree->nodes, working->nodes);
    if (working->starts)
        tree->starts = CLONE(working->starts, working->state.instance->tasks.count);
    return tree;
}

// Snapshots take at most a tenth of the time, and do not count as the search's.
static void publish(Grower *grower) {
    const double now = clock_seconds();
    if (!grower->options->publish || now < grower->next_snapshot)
        return;
    if (grower->tree.status == SEARCH_GROWING)
        grower->tree.seconds = now - grower->began;
    const SearchTree *so_far = snapshot(&grower->tree);
    grower->options->publish(grower->options->context, so_far);
    shared_release(so_far);
    const double spent = clock_seconds() - now;
    grower->began += spent;
    grower->next_snapshot = now + SECONDS_BETWEEN_SNAPSHOTS + 10 * spent;
}

// Gives whether to go on. `slow` nodes are those of a filter, and each is worth a look.
static bool look_up(Grower *grower, int nodes, bool slow) {
    if (!slow && nodes % NODES_BETWEEN_LOOKS)
        return true;
    publish(grower);
    return !stop_requested(grower->options->stop);
}

static void add_node(const Subsearch *search, int parent, Arrival arrival) {
    SearchTree *tree = search->tree;
    SearchNode node = {.parent = parent,
                       .depth = parent < 0 ? 0 : search_node(tree, parent)->depth + 1,
                       .end = SUBTREE_IS_OPEN,
                       .failures = sapling_failures(search_tree_whole(tree)),
                       .kind = NODE_FAILURE};
    if (arrival.holds == ANSWER_YES) {
        const FirstOverlap overlap =
            first_overlap(descent_problem(search->descent), descent_ests(search->descent));
        node.kind = overlap.resource < 0 ? NODE_SCHEDULE : NODE_CHOICE;
        node.pair = overlap.pair;
    }
    node.failures += node.kind == NODE_FAILURE;
    tree->depth = int_max(tree->depth, node.depth);
    tree->undecided += arrival.left_open;
    VEC_PUSH(tree->nodes, node);
}

// Closes the subtrees that end in the last node, a failure. Gives the choice whose right branch
// comes next, or -1.
static int backtrack(SearchTree *tree) {
    SearchNode *nodes = tree->nodes.items;
    for (int node = tree->nodes.count - 1;; node = nodes[node].parent) {
        nodes[node].end = tree->nodes.count;
        if (node == 0 || nodes[node].parent == node - 1)
            return node - 1;
    }
}

static SearchStatus halted(SearchTree *tree, Arrival arrival) {
    if (!arrival.error)
        return SEARCH_STOPPED;
    tree->error = *arrival.error;
    return SEARCH_IN_TROUBLE;
}

// Whether a child of the last node would be.
static bool is_too_deep(const Subsearch *search) {
    const int most = search->grower->options->most_depth;
    return most && search->depth + VEC_LAST(search->tree->nodes).depth >= most;
}

// `arrival` is that at the subsearch's root.
static SearchStatus search_below(const Subsearch *search, Arrival arrival) {
    SearchTree *tree = search->tree;
    for (int parent = -1; arrival.holds != ANSWER_UNDECIDED;) {
        add_node(search, parent, arrival);
        const SearchNodeKind kind = VEC_LAST(tree->nodes).kind;
        if (kind == NODE_SCHEDULE)
            return SEARCH_FOUND;
        parent = kind == NODE_CHOICE ? tree->nodes.count - 1 : backtrack(tree);
        if (parent < 0)
            return SEARCH_EXHAUSTED;
        if (tree->nodes.count >= search->most_nodes)
            return SEARCH_AT_LIMIT;
        if (kind == NODE_CHOICE && is_too_deep(search))
            return SEARCH_TOO_DEEP;
        if (!look_up(search->grower, tree->nodes.count, descent_filters(search->descent)))
            return SEARCH_STOPPED;
        arrival = descent_enter(
            search->descent, search->depth + search_node(tree, parent)->depth,
            search_branch_order(tree, parent, kind == NODE_CHOICE ? BRANCH_LEFT : BRANCH_RIGHT));
    }
    return halted(tree, arrival);
}

static int most_nodes(const SearchOptions *options) {
    return options->most_nodes ? options->most_nodes : SEARCH_MOST_NODES;
}

static void grow(Grower *grower) {
    SearchTree *tree = &grower->tree;
    grower->began = clock_seconds();
    Descent *descent = descent_new(tree, &tree->state, grower->options->stop);
    const Subsearch search = {tree, descent, 0, most_nodes(grower->options), grower};
    tree->status = search_below(&search, descent_begin(descent));
    if (tree->status == SEARCH_FOUND) {
        tree->starts = CLONE(descent_ests(descent), descent_problem(descent)->n);
        INVARIANT(problem_accepts(descent_problem(descent), tree->starts));
    }
    tree->seconds = clock_seconds() - grower->began;
    descent_free(descent);
}

// At a failure that the rival does not see, its own search goes on. All those share one limit.
static void count_spared(Grower *grower, Descent *rival, SearchNode *node, Arrival arrival) {
    Rivalry *rivalry = &grower->tree.rivalry;
    SearchTree below = {0};
    const Subsearch search = {&below, rival, node->depth,
                              most_nodes(grower->options) - rivalry->spared, grower};
    const SearchStatus status = search_below(&search, arrival);
    const bool whole = search_is_decided(status);
    node->rival = whole ? RIVAL_GOES_ON : RIVAL_GOES_FAR;
    node->spared = below.nodes.count - 1;
    rivalry->spared += node->spared;
    rivalry->partial |= !whole;
    VEC_FREE(below.nodes);
}

// Marks the subtree of a choice that the rival refutes, and gives the node after it.
static int cut_off(SearchTree *tree, int root) {
    const int size = sapling_size(search_tree_whole(tree), root);
    for (int k = 0; k < size; k++)
        tree->nodes.items[root + k].rival = k ? RIVAL_IS_GONE : RIVAL_REFUTES;
    tree->rivalry.cut_off += size - 1;
    return root + size;
}

// The two settings may branch on different pairs, so neither tree need lie within the other. The
// rival is therefore run on this tree's own orders.
static void hold_against(Grower *grower, const State *setting) {
    SearchTree *tree = &grower->tree;
    Descent *rival = descent_new(tree, setting, grower->options->stop);
    int k = 0;
    while (k < tree->nodes.count && look_up(grower, k, descent_filters(rival))) {
        SearchNode *node = &tree->nodes.items[k];
        const Arrival arrival =
            k ? descent_enter(rival, node->depth - 1, search_node_order(tree, k))
              : descent_begin(rival);
        if (arrival.holds == ANSWER_UNDECIDED)
            break;
        if (arrival.holds == ANSWER_YES && node->kind == NODE_FAILURE)
            count_spared(grower, rival, node, arrival);
        k = arrival.holds == ANSWER_NO && node->kind != NODE_FAILURE ? cut_off(tree, k) : k + 1;
    }
    tree->rivalry.partial |= k < tree->nodes.count;
    tree->rivalry.finished = true;
    descent_free(rival);
}

const SearchTree *search_tree_grow(const State *state, const SearchOptions *options) {
    Grower grower = {.tree = {.state = search_state(state, &(PrecedenceList){0}),
                              .horizon = horizon_resolve(state, options->cache, options->stop),
                              .rivalry.asked = options->rival != NULL},
                     .options = options,
                     .next_snapshot = clock_seconds() + SECONDS_BETWEEN_SNAPSHOTS};
    grow(&grower);
    if (options->rival)
        hold_against(&grower, options->rival);
    SearchTree *tree = shared_new(sizeof *tree, clear_tree);
    *tree = grower.tree;
    return tree;
}
