// One feasible order supports many starts: take a task out, and each gap between the others, packed
// left before it and right after it, is a range of them. A random walk gives new orders cheaply.
#include <string.h>

#include "nooverlap/model/invariant.h"
#include "search/supports/verify.h"
#include "search/supports/walk.h"

OrderWalk order_walk_new(Machine *machine) {
    const int n = machine->unary->n;
    return (OrderWalk){.machine = machine,
                       .order = NEW(int, n),
                       .place = NEW(int, n),
                       .end = NEW(Time, n + 1),
                       .start = NEW(Time, n + 1),
                       .linked = NEW(int, n),
                       .gaps = NEW(Range, n)};
}

void order_walk_free(OrderWalk *walk) {
    free(walk->order);
    free(walk->place);
    free(walk->end);
    free(walk->start);
    free(walk->linked);
    free(walk->gaps);
}

// Updates `end` and `start` after the places from `low` to `high` have changed.
static void retime(OrderWalk *walk, int low, int high) {
    const Unary *unary = walk->machine->unary;
    int up = low, down = high;
    for (; up < unary->n; up++) {
        const int j = walk->order[up];
        const Time end = start_from(unary, j, walk->end[up]) + unary->p[j];
        // Past the changed places, one unchanged time means that all later ones are unchanged.
        if (up > high && end == walk->end[up + 1])
            break;
        walk->end[up + 1] = end;
        walk->place[j] = up;
    }
    for (; down >= 0; down--) {
        const Time start = start_ending_by(unary, walk->order[down], walk->start[down + 1]);
        if (down < low && start == walk->start[down])
            break;
        walk->start[down] = start;
    }
    budget_spend(&walk->machine->budget, up - down);
}

void order_walk_start(OrderWalk *walk) {
    const int n = walk->machine->unary->n;
    walk->end[0] = -TIME_INFINITY;
    walk->start[n] = TIME_INFINITY;
    retime(walk, 0, n - 1);
    assert(walk->end[n] < TIME_INFINITY); // the order is feasible
}

static void mark_linked(OrderWalk *walk, const Graph *graph, int i) {
    for (int arc = graph->first[i]; arc < graph->first[i + 1]; arc++)
        walk->linked[graph->to[arc]] = i + 1;
}

// Fills in the gaps of task i from its own place backward, and returns the first place it fills.
static int gaps_before(OrderWalk *walk, int i) {
    const Unary *unary = walk->machine->unary;
    int k = walk->place[i];
    for (Time start = walk->start[k + 1];; k--) {
        // The tasks before the gap keep their earliest ends. Those that i has passed are shifted
        // right.
        walk->gaps[k] = (Range){walk->end[k], start - unary->p[i]};
        if (k == 0 || walk->linked[walk->order[k - 1]] == i + 1)
            return k;
        start = start_ending_by(unary, walk->order[k - 1], start);
        // `start` only decreases, so no earlier gap can hold the task either.
        if (start < unary_ect(unary, i))
            return k;
    }
}

static int gaps_after(OrderWalk *walk, int i) {
    const Unary *unary = walk->machine->unary;
    int k = walk->place[i];
    for (Time end = walk->end[k]; k + 1 < unary->n; k++) {
        const int j = walk->order[k + 1];
        end = start_from(unary, j, end) + unary->p[j];
        if (walk->linked[j] == i + 1 || end > unary_lst(unary, i))
            break;
        walk->gaps[k + 1] = (Range){end, walk->start[k + 2] - unary->p[i]};
    }
    return k;
}

static void move_to(OrderWalk *walk, int i, int to) {
    const int from = walk->place[i];
    assert(walk->order[from] == i);
    if (to < from)
        memmove(walk->order + to + 1, walk->order + to, (size_t)(from - to) * sizeof(int));
    else
        memmove(walk->order + from, walk->order + from + 1, (size_t)(to - from) * sizeof(int));
    walk->order[to] = i;
    retime(walk, int_min(from, to), int_max(from, to));
}

static bool keep_gap(OrderWalk *walk, int i, Range gap, Domain *open, Domain *kept) {
    if (gap.first > gap.last)
        return false;
    // Single starts go to a bitset, since inserting each in a list of ranges is slow.
    if (gap.first == gap.last && walk->singles.bits &&
        gap.first <= unary_lst(walk->machine->unary, i))
        return singles_add(&walk->singles, i, gap.first);
    const bool any = domain_move(open, kept, gap.first, gap.last);
    budget_spend(&walk->machine->budget, 1 + (open->count > 8) * 6 + any * (8 + open->count / 32));
    return any;
}

int order_walk_visit(OrderWalk *walk, int i, Domain *open, Domain *kept, bool move) {
    Machine *machine = walk->machine;
    mark_linked(walk, &machine->before, i);
    mark_linked(walk, &machine->after, i);
    const int first = gaps_before(walk, i), last = gaps_after(walk, i);
    int found = 0;
    for (int k = first; k <= last && open->count; k++) {
        const bool is_new = keep_gap(walk, i, walk->gaps[k], open, kept);
        INVARIANT(!is_new || verify_gap(machine->unary, walk->order, i, k, walk->gaps[k]));
        found += is_new;
    }
    budget_spend(&machine->budget, last - first + 8);
    // Any gap that holds a start of the domain gives another feasible order. Rejection sampling
    // finds one without listing them.
    for (int tries = 0; move && tries < 4; tries++) {
        const int k = random_between(&walk->random, first, last);
        if (start_from(machine->unary, i, walk->gaps[k].first) <=
            time_min(walk->gaps[k].last, unary_lst(machine->unary, i))) {
            move_to(walk, i, k);
            break;
        }
    }
    return found;
}
