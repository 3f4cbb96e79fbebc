// Depth-first search for an order, from the first task to the last, the most urgent first. A step
// costs O(log n), and is taken only if the rest could still be scheduled with pre-emption.
#include "search/supports/search.h"

#include <assert.h>

#include "search/supports/machine_view.h"
#include "search/supports/memo.h"
#include "search/supports/tree.h"

// The choice of the task for one place in the order.
typedef struct {
    Time now;    // when the tasks before it end, or the least est if that is later
    Time bound;  // some task can end by then, so later starts are dominated
    int rank;    // of the task being tried
    bool idling; // the tasks that are ready at `now` have all been tried
    bool fresh;  // no remaining task could start earlier, so a dead end is final
} Choice;

struct OrderSearch {
    MachineView view;
    PendingTree tree;
    Memo memo;
    int *waiting; // for each task, how many predecessors are yet to be placed
    Choice *choices;
    int depth;
    Answer answer;
};

OrderSearch *order_search_new(Machine *machine, bool mirrored) {
    const int n = machine->unary->n;
    OrderSearch *search = NEW(OrderSearch, 1);
    *search = (OrderSearch){.view = machine_view_new(machine, mirrored),
                            .tree = pending_new(n),
                            .memo = memo_new(n),
                            .waiting = NEW(int, n),
                            .choices = NEW(Choice, n + 1)};
    return search;
}

void order_search_free(OrderSearch *search) {
    if (!search)
        return;
    machine_view_free(&search->view);
    free(search->tree.nodes);
    memo_free(&search->memo);
    free(search->waiting);
    free(search->choices);
    free(search);
}

static void set_pending(OrderSearch *search, int j) {
    const MachineView *view = &search->view;
    const Time p = view->machine->unary->p[j];
    // A task with unplaced predecessors cannot go next, but its work still counts against the lcts.
    const Time est = search->waiting[j] ? TIME_INFINITY : view->est[j];
    pending_set(&search->tree, view->rank[j], (Pending){p, view->lct[j] - p, est, est + p});
}

// Updates the predecessor counts: -1 when task j is placed, +1 when it is removed.
static void update_successors(OrderSearch *search, int j, int change) {
    const Graph *after = search->view.after;
    for (int arc = after->first[j]; arc < after->first[j + 1]; arc++) {
        const int next = after->to[arc];
        search->waiting[next] += change;
        if (search->waiting[next] == (change > 0))
            set_pending(search, next);
    }
    budget_spend(&search->view.machine->budget, after->first[j + 1] - after->first[j]);
}

static void open_choice(OrderSearch *search, Time now) {
    const MachineView *view = &search->view;
    const Time est = search->tree.nodes[1].est;
    // Active schedules suffice: if another task fits wholly before a candidate, it can go first at
    // no loss. If that task has no start left, the node fails.
    const int soonest = view->by_lct[pending_soonest(&search->tree)];
    const Time end = machine_view_start(view, soonest, now) + view->machine->unary->p[soonest];
    search->choices[search->depth] = (Choice){.now = time_max(now, est),
                                              .bound = end < TIME_INFINITY ? end : -TIME_INFINITY,
                                              .rank = -1,
                                              .fresh = est >= now};
}

// Adds the tasks from the greatest est down, which checks every window for an overload.
static Answer fill_tree(OrderSearch *search) {
    const MachineView *view = &search->view;
    Budget *budget = &view->machine->budget;
    for (int node = 1; node < 2 * search->tree.size && budget_spend(budget, 1); node++)
        search->tree.nodes[node] = PENDING_NONE;
    for (int k = view->machine->unary->n - 1; k >= 0; k--) {
        const int j = view->by_est[k];
        if (!budget_spend(budget, search->tree.depth))
            return ANSWER_UNDECIDED;
        search->waiting[j] = view->before->first[j + 1] - view->before->first[j];
        set_pending(search, j);
        if (search->tree.nodes[1].latest < view->est[j])
            return ANSWER_NO;
    }
    return ANSWER_YES;
}

void order_search_reset(OrderSearch *search, int task, Range starts) {
    Answer possible = machine_view_reset(&search->view, task, starts);
    if (possible == ANSWER_YES)
        possible = fill_tree(search);
    search->answer = possible == ANSWER_NO ? ANSWER_NO : ANSWER_UNDECIDED;
    search->depth = 0;
    memo_clear(&search->memo);
    if (possible == ANSWER_YES)
        open_choice(search, -TIME_INFINITY);
}

static bool next_candidate(const OrderSearch *search, Choice *choice) {
    const MachineView *view = &search->view;
    // First the tasks that are ready now, by earliest lct: that usually succeeds at once.
    if (!choice->idling) {
        choice->rank = pending_next(&search->tree, choice->rank + 1, choice->now + 1);
        choice->idling = choice->rank < 0;
        if (!choice->idling)
            return choice->bound > -TIME_INFINITY;
    }
    // Then those that would leave the resource idle until their est.
    do {
        choice->rank = pending_next(&search->tree, choice->rank + 1, choice->bound);
        budget_spend(&view->machine->budget, 1);
    } while (choice->rank >= 0 && view->est[view->by_lct[choice->rank]] <= choice->now);
    return choice->rank >= 0;
}

// Dominance: whether a task of the same duration and an earlier lct could take the place of j.
static bool has_better_twin(const OrderSearch *search, int j, Time start) {
    const int twin = search->view.twin[j];
    return twin >= 0 &&
           search->tree.nodes[search->tree.size + search->view.rank[twin]].est <= start;
}

// The latest that the tasks of lower rank can start.
static Time latest_before(const PendingTree *tree, int rank) {
    Time latest = TIME_INFINITY;
    for (int node = tree->size + rank; node > 1; node /= 2)
        if (node & 1)
            latest = time_min(tree->nodes[node - 1].latest, latest - tree->nodes[node - 1].work);
    return latest;
}

static void try_candidate(OrderSearch *search, const Choice *choice) {
    const MachineView *view = &search->view;
    const Unary *unary = view->machine->unary;
    const int j = view->by_lct[choice->rank];
    const Time start = machine_view_start(view, j, choice->now), end = start + unary->p[j];
    // Prune j if it is dominated, or if some lct would be missed even with pre-emption. Going first
    // delays only the more urgent tasks: the later lcts already count its work.
    if (start >= choice->bound || start > search->tree.nodes[1].latest ||
        has_better_twin(search, j, start) || end > latest_before(&search->tree, choice->rank))
        return;
    memo_flip(&search->memo, j);
    // What can follow depends only on the set placed and on its end, not on its order. A set that
    // failed from an earlier time fails again.
    if (memo_fails(&search->memo, end)) {
        memo_flip(&search->memo, j);
        return;
    }
    budget_spend(&view->machine->budget, (int64_t)2 * search->tree.depth);
    assert(search->waiting[j] == 0);
    pending_set(&search->tree, choice->rank, PENDING_NONE);
    update_successors(search, j, -1);
    if (++search->depth == unary->n) {
        assert(search->tree.nodes[1].work == 0); // no task is left in the tree
        search->answer = ANSWER_YES;
    } else {
        open_choice(search, end);
    }
}

static void backtrack(OrderSearch *search, const Choice *choice) {
    // The remaining tasks fail from their own ests, so no other order of the placed ones can help.
    if (choice->fresh) {
        search->answer = ANSWER_NO;
        return;
    }
    assert(search->depth > 0); // the first choice is always fresh
    const int j = search->view.by_lct[search->choices[--search->depth].rank];
    budget_spend(&search->view.machine->budget, search->tree.depth + search->memo.words);
    memo_store(&search->memo, choice->now);
    memo_flip(&search->memo, j);
    update_successors(search, j, +1);
    set_pending(search, j);
}

Answer order_search_resume(OrderSearch *search, int64_t ticks, int *order) {
    const MachineView *view = &search->view;
    Budget *budget = &view->machine->budget;
    const int64_t pause = budget->spent + ticks;
    while (search->answer == ANSWER_UNDECIDED && budget->spent < pause && budget_spend(budget, 4)) {
        Choice *choice = &search->choices[search->depth];
        if (next_candidate(search, choice))
            try_candidate(search, choice);
        else
            backtrack(search, choice);
    }
    const int n = view->machine->unary->n;
    for (int k = 0; search->answer == ANSWER_YES && k < n; k++)
        order[view->mirrored ? n - 1 - k : k] = view->by_lct[search->choices[k].rank];
    return search->answer;
}
