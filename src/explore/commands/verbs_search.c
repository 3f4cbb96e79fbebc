// Commands of the search tree, and what the workspace shows while one of its nodes is selected.
#include <strings.h>

#include "nooverlap/explore/verbs.h"

enum { MOST_MOVES = 10000 };

const State *workspace_shown(const Workspace *workspace) {
    const SearchView *search = &workspace->search;
    return search->visited.instance ? &search->visited : workspace_state(workspace);
}

const State *workspace_shown_pin(const Workspace *workspace) {
    const SearchView *search = &workspace->search;
    return search->on && !workspace->pinned_file ? &search->visited_pin : &workspace->pin;
}

void workspace_settle_search(Workspace *workspace) {
    if (!workspace->search.on)
        return;
    const State none = {0};
    search_view_aim(&workspace->search, workspace_state(workspace),
                    workspace->pinned_file ? &none : &workspace->pin);
    search_view_settle(&workspace->search);
}

// Moves that have had no tree yet are of the final state, whatever was switched after them.
void workspace_grow_search(Workspace *workspace, SearchOptions options) {
    SearchView *search = &workspace->search;
    const int waiting = search->tree ? 0 : search->moves.count;
    workspace_settle_search(workspace);
    if (waiting) // settling has at most emptied the list
        search->moves.count = waiting;
    if (search->on)
        search_view_grow(search, options);
}

void workspace_seat_at_node(Workspace *workspace, const Analysis *analysis) {
    const NodeSubject subject = node_subject(analysis);
    workspace->search.is_seated = true;
    if (subject.resource >= 0)
        workspace->cursor.lane = subject.resource;
    if (subject.task >= 0)
        workspace_go_to(workspace, subject.task, subject.t);
}

static bool queue(const Call *call, SearchMoveKind kind, int count) {
    Workspace *workspace = call->workspace;
    const Request panel = {.kind = REQUEST_PANEL, .argument = PANEL_NAMES[PANEL_SEARCH]};
    workspace_stop_stepping(workspace);
    workspace->search.on = workspace->cursor_is_loose = true;
    workspace_settle_search(workspace);
    if (workspace->search.moves.count < MOST_MOVES)
        VEC_PUSH(workspace->search.moves, (SearchMove){kind, count});
    search_view_settle(&workspace->search);
    return !workspace->host.serve ||
           workspace->host.serve(workspace->host.context, workspace, &panel, call->error);
}

// Queues `counted` for a number, or the move that stands at a keyword's place in `moves`.
static bool queue_word(const Call *call, SearchMoveKind counted, const char *const *keywords,
                       const SearchMoveKind *moves) {
    int64_t count = 1;
    if (!call->count ||
        (string_to_integer(call->words[0], SEARCH_MOST_NODES, &count) && count >= 1))
        return queue(call, counted, (int)count);
    const int choice = parse_choice(call->words[0], keywords, "a node's number", call->error);
    return choice >= 0 && queue(call, moves[choice], 0);
}

bool verb_grow(Call *call) {
    static const char *const KEYWORDS[] = {"back", "start", "end", NULL};
    static const SearchMoveKind MOVES[] = {SEARCH_UNGROW, SEARCH_SOW, SEARCH_GROW_ALL};
    return queue_word(call, SEARCH_GROW, KEYWORDS, MOVES);
}

bool verb_node(Call *call) {
    static const char *const KEYWORDS[] = {"up", "left", "right", "next", "previous", "last", NULL};
    static const SearchMoveKind MOVES[] = {SEARCH_GO_UP,   SEARCH_GO_LEFT,     SEARCH_GO_RIGHT,
                                           SEARCH_GO_NEXT, SEARCH_GO_PREVIOUS, SEARCH_GO_LAST};
    return queue_word(call, SEARCH_GO_TO, KEYWORDS, MOVES);
}

static bool queue_fold(const Call *call, SearchMoveKind one, SearchMoveKind all) {
    if (call->count && strcasecmp(call->words[0], "all") != 0)
        return error_at(call->error, 0, "'%s' is no argument here; expected: all, or nothing",
                        call->words[0]);
    return queue(call, call->count ? all : one, 0);
}

bool verb_fold(Call *call) {
    return queue_fold(call, SEARCH_FOLD, SEARCH_FOLD_ALL);
}

bool verb_unfold(Call *call) {
    return queue_fold(call, SEARCH_UNFOLD, SEARCH_UNFOLD_ALL);
}

bool verb_adopt(Call *call) {
    Workspace *workspace = call->workspace;
    SearchView *search = &workspace->search;
    workspace_settle_search(workspace);
    if (!search->tree || search->moves.count)
        return error_at(call->error, 0, "no node of the search tree is on screen");
    if (!search->node)
        return error_at(call->error, 0, "the root is your own state, and has no order to take");
    State adopted = state_copy(&search->visited);
    state_adopt_branches(&adopted);
    adopted.passes = workspace_state(workspace)->passes;
    search->trail.count = 0;
    workspace_commit(workspace, adopted);
    return true;
}
