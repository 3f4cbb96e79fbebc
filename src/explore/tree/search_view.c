#include "nooverlap/explore/search_view.h"

#include <string.h>

enum { MOST_ATTEMPTS = 32 };

static void drop_tree(SearchView *view) {
    shared_release(view->tree);
    view->tree = NULL;
    view->grown = view->node = view->folds.count = view->moves.count = 0;
    view->is_seated = false;
    state_free(&view->root);
    state_free(&view->rival);
    state_free(&view->visited);
    state_free(&view->visited_pin);
}

void search_view_close(SearchView *view) {
    drop_tree(view);
    view->on = view->folds_all = false;
    view->trail.count = 0;
}

SearchView search_view_copy(const SearchView *view) {
    SearchView copy = {.on = view->on,
                       .root = state_copy(&view->root),
                       .rival = state_copy(&view->rival),
                       .tree = shared_retain(view->tree),
                       .grown = view->grown,
                       .node = view->node,
                       .visited = state_copy(&view->visited),
                       .folds_all = view->folds_all};
    VEC_COPY(copy.folds, view->folds);
    return copy;
}

void search_view_free(SearchView *view) {
    drop_tree(view);
    VEC_EACH (SearchAttempt, attempt, view->attempts)
        state_free(&attempt->state);
    VEC_FREE(view->attempts);
    VEC_FREE(view->trail);
    VEC_FREE(view->folds);
    VEC_FREE(view->moves);
}

Sapling search_view_shown(const SearchView *view) {
    if (!view->tree)
        return (Sapling){0};
    return view->grown ? (Sapling){view->tree, view->grown} : search_tree_whole(view->tree);
}

// The orders are those of the selected node.
static void visit(SearchView *view, const PrecedenceList *orders) {
    state_free(&view->visited);
    state_free(&view->visited_pin);
    view->visited = search_state(&view->root, orders);
    if (view->rival.instance)
        view->visited_pin = search_state(&view->rival, orders);
    view->is_seated = false;
}

// Only the pin's setting is a rival: it is held against the same problem.
static State rival_of(const State *root, const State *pin) {
    if (!pin->instance || search_same_setting(root, pin))
        return (State){0};
    State rival = *pin; // borrows
    rival.instance = root->instance;
    rival.edition = root->edition;
    rival.horizon = root->horizon;
    rival.decisions = root->decisions;
    rival.passes = PASSES_ALL;
    return state_copy(&rival);
}

void search_view_aim(SearchView *view, const State *state, const State *pin) {
    const PrecedenceList none = {0};
    State root = search_state(state, &none), rival = rival_of(&root, pin);
    if (state_equal(&root, &view->root) && state_equal(&rival, &view->rival)) {
        state_free(&root);
        state_free(&rival);
        return;
    }
    drop_tree(view);
    view->root = root;
    view->rival = rival;
    visit(view, &none);
}

static void note_attempt(SearchView *view) {
    const SearchTree *tree = view->tree;
    SearchAttempt *attempt = NULL;
    VEC_EACH (SearchAttempt, old, view->attempts)
        if (search_same_problem(&old->state, &tree->state) &&
            search_same_setting(&old->state, &tree->state))
            attempt = old;
    if (!attempt && view->attempts.count == MOST_ATTEMPTS) {
        state_free(&view->attempts.items[0].state);
        memmove(view->attempts.items, view->attempts.items + 1,
                (size_t)--view->attempts.count * sizeof(SearchAttempt));
    }
    if (!attempt) {
        VEC_PUSH(view->attempts, (SearchAttempt){.state = state_copy(&tree->state)});
        attempt = &VEC_LAST(view->attempts);
    }
    if (tree->nodes.count >= attempt->nodes) // an earlier run that got further stands
        *attempt = (SearchAttempt){attempt->state, tree->status, tree->nodes.count,
                                   sapling_failures(search_tree_whole(tree)), tree->seconds};
}

// The child on whose branch this order stands, or -1.
static int child_by(Sapling sapling, int node, Precedence order) {
    for (SearchBranch branch = BRANCH_LEFT; branch <= BRANCH_RIGHT; branch++) {
        const Precedence own = search_branch_order(sapling.tree, node, branch);
        if (own.before == order.before && own.after == order.after)
            return sapling_child(sapling, node, branch);
    }
    return -1;
}

static void follow_trail(SearchView *view) {
    const Sapling shown = search_view_shown(view);
    const int from = view->node;
    int depth = search_node(view->tree, from)->depth;
    for (int child; depth < view->trail.count &&
                    (child = child_by(shown, view->node, view->trail.items[depth])) >= 0;
         depth++)
        view->node = child;
    if (view->node != from)
        visit(view, &(PrecedenceList){view->trail.items, depth, depth});
}

void search_view_take(SearchView *view, const SearchTree *tree) {
    shared_retain(tree);
    shared_release(view->tree);
    view->tree = tree;
    note_attempt(view);
    if (tree->nodes.count)
        follow_trail(view);
}

// A node of -1 is none to go to.
static void go_to(SearchView *view, int node) {
    if (node < 0)
        return;
    VEC_FREE(view->trail);
    view->trail = search_node_orders(view->tree, node);
    if (node != view->node)
        visit(view, &view->trail);
    view->node = node;
}

static int next_leaf(Sapling sapling, int from, int direction) {
    for (int node = from + direction; node >= 0 && node < sapling.count; node += direction)
        if (search_node(sapling.tree, node)->kind != NODE_CHOICE)
            return node;
    return -1;
}

// The node that a move goes to, or -1 when the sapling has none.
static int destination(Sapling sapling, int from, SearchMove move) {
    const bool growing = sapling.tree->status == SEARCH_GROWING;
    switch (move.kind) {
    case SEARCH_GO_TO:
        return move.count <= sapling.count ? move.count - 1 : -1;
    case SEARCH_GO_UP:
        return int_max(0, search_node(sapling.tree, from)->parent);
    case SEARCH_GO_LEFT:
    case SEARCH_GO_RIGHT:
        if (search_node(sapling.tree, from)->kind != NODE_CHOICE)
            return from;
        return sapling_child(sapling, from,
                             move.kind == SEARCH_GO_LEFT ? BRANCH_LEFT : BRANCH_RIGHT);
    case SEARCH_GO_NEXT:
        return next_leaf(sapling, from, 1);
    case SEARCH_GO_PREVIOUS:
        return int_max(0, next_leaf(sapling, from, -1));
    default:
        return growing && sapling.count == sapling.tree->nodes.count ? -1 : sapling.count - 1;
    }
}

// Shows this many nodes, and selects the last.
static bool grow_to(SearchView *view, int count) {
    const int there = view->tree->nodes.count;
    if (count > there && view->tree->status == SEARCH_GROWING)
        return false;
    view->grown = int_clamp(count, 1, there);
    go_to(view, view->grown - 1);
    return true;
}

static void fold(SearchView *view, bool shut) {
    VEC_EACH (SearchFold, old, view->folds) {
        if (old->node == view->node) {
            old->shut = shut;
            return;
        }
    }
    VEC_PUSH(view->folds, (SearchFold){view->node, shut});
}

// The selection moves up to the fold that would hide it.
static void fold_all(SearchView *view) {
    const Sapling shown = search_view_shown(view);
    int node = view->node;
    while (node && sapling_has_failed(shown, search_node(view->tree, node)->parent))
        node = search_node(view->tree, node)->parent;
    go_to(view, node);
}

static bool go(SearchView *view, SearchMove move) {
    const int node = destination(search_view_shown(view), view->node, move);
    go_to(view, node);
    if (node < 0 && !view->grown && view->tree->status == SEARCH_GROWING)
        return false;
    if (node < 0 && move.kind == SEARCH_GO_TO)
        view->missed = move.count;
    return true;
}

bool search_view_move(SearchView *view, SearchMove move) {
    const int shown = search_view_shown(view).count;
    if (!shown)
        return view->tree && view->tree->status != SEARCH_GROWING;
    switch (move.kind) {
    case SEARCH_GROW:
        return grow_to(view, view->grown + move.count);
    case SEARCH_UNGROW:
        return grow_to(view, shown - 1);
    case SEARCH_SOW:
        return grow_to(view, 1);
    case SEARCH_GROW_ALL:
        view->grown = 0;
        return true;
    case SEARCH_FOLD:
    case SEARCH_UNFOLD:
        fold(view, move.kind == SEARCH_FOLD);
        return true;
    case SEARCH_FOLD_ALL:
    case SEARCH_UNFOLD_ALL:
        view->folds.count = 0;
        view->folds_all = move.kind == SEARCH_FOLD_ALL;
        if (view->folds_all)
            fold_all(view);
        return true;
    default:
        return go(view, move);
    }
}

void search_view_settle(SearchView *view) {
    int made = 0;
    while (made < view->moves.count && search_view_move(view, view->moves.items[made]))
        made++;
    view->moves.count -= made;
    if (made)
        memmove(view->moves.items, view->moves.items + made,
                (size_t)view->moves.count * sizeof(SearchMove));
}

typedef struct {
    SearchView *view;
    Stop stop;
} NodeSeeker;

static void stop_at_node(void *context, const SearchTree *so_far) {
    NodeSeeker *seeker = context;
    search_view_take(seeker->view, so_far);
    search_view_settle(seeker->view);
    if (!seeker->view->moves.count)
        stop_cancel(&seeker->stop);
}

void search_view_grow(SearchView *view, SearchOptions options) {
    NodeSeeker seeker = {view, {.parent = options.stop}};
    if (view->only_to_node) {
        options.stop = &seeker.stop;
        options.publish = stop_at_node;
        options.context = &seeker;
    } else if (view->rival.instance) {
        options.rival = &view->rival;
    }
    if (!view->tree) {
        const SearchTree *tree = search_tree_grow(&view->root, &options);
        search_view_take(view, tree);
        shared_release(tree);
    }
    search_view_settle(view);
}

Answer search_view_fold(const SearchView *view, int node) {
    VEC_EACH (const SearchFold, fold, view->folds)
        if (fold->node == node)
            return fold->shut ? ANSWER_YES : ANSWER_NO;
    return view->folds_all && sapling_has_failed(search_view_shown(view), node) ? ANSWER_YES
                                                                                : ANSWER_UNDECIDED;
}
