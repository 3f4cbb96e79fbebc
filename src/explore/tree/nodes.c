// Reading a search tree.
#include "nooverlap/explore/search_tree.h"

bool search_tree_is_final(const SearchTree *tree) {
    return tree->status != SEARCH_GROWING && tree->rivalry.asked == tree->rivalry.finished;
}

bool search_tree_is_sound(const SearchTree *tree) {
    return !state_trusts_cut_files(&tree->state);
}

bool search_same_setting(const State *a, const State *b) {
    if (a->rules != b->rules || a->filter != b->filter)
        return false;
    if (!filter_has(a->filter, FILTER_SOLVES_M1))
        return true;
    const Cuts of_a = state_cuts(a), of_b = state_cuts(b);
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++)
        if (of_a.files[slot] != of_b.files[slot])
            return false;
    return a->method == b->method && a->cuts == b->cuts;
}

bool search_same_problem(const State *a, const State *b) {
    State mixed = *a; // borrows
    mixed.instance = b->instance;
    mixed.horizon = b->horizon;
    mixed.decisions = b->decisions;
    return state_equal(a, &mixed);
}

int sapling_child(Sapling sapling, int node, SearchBranch branch) {
    if (search_node(sapling.tree, node)->kind != NODE_CHOICE || node + 1 >= sapling.count)
        return -1;
    const int child = branch == BRANCH_LEFT ? node + 1 : search_node(sapling.tree, node + 1)->end;
    return child < sapling.count ? child : -1;
}

int sapling_size(Sapling sapling, int node) {
    return int_min(search_node(sapling.tree, node)->end, sapling.count) - node;
}

bool sapling_has_failed(Sapling sapling, int node) {
    return search_node(sapling.tree, node)->end <= sapling.count;
}

int sapling_failures(Sapling sapling) {
    return sapling.count ? search_node(sapling.tree, sapling.count - 1)->failures : 0;
}

SearchStatus sapling_status(Sapling sapling) {
    return sapling.count < sapling.tree->nodes.count ? SEARCH_GROWING : sapling.tree->status;
}

Precedence search_branch_order(const SearchTree *tree, int choice, SearchBranch branch) {
    const Precedence pair = search_node(tree, choice)->pair;
    return branch == BRANCH_LEFT ? pair : (Precedence){pair.after, pair.before};
}

Precedence search_node_order(const SearchTree *tree, int node) {
    const int parent = search_node(tree, node)->parent;
    return search_branch_order(tree, parent, node == parent + 1 ? BRANCH_LEFT : BRANCH_RIGHT);
}

PrecedenceList search_node_orders(const SearchTree *tree, int node) {
    const int depth = search_node(tree, node)->depth;
    PrecedenceList orders = {NEW(Precedence, depth), depth, depth};
    for (int k = depth - 1; k >= 0; k--, node = search_node(tree, node)->parent)
        orders.items[k] = search_node_order(tree, node);
    return orders;
}

State search_state(const State *root, const PrecedenceList *orders) {
    State state = state_copy(root);
    state.passes = PASSES_ALL;
    state_branch(&state, orders);
    return state;
}

FirstOverlap first_overlap(const Problem *problem, const Time *starts) {
    const Time *p = problem->p;
    for (int r = 0; r < problem->resources.count; r++) {
        const IntList *tasks = &problem->resources.items[r];
        for (int a = 0; a < tasks->count; a++) {
            for (int b = a + 1; b < tasks->count; b++) {
                const int i = tasks->items[a], j = tasks->items[b];
                if (starts[i] < starts[j] + p[j] && starts[j] < starts[i] + p[i])
                    return (FirstOverlap){r, {i, j}};
            }
        }
    }
    return (FirstOverlap){.resource = -1};
}
