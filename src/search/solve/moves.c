#include "search/solve/moves.h"

#include <assert.h>

// A move passes at most this many tasks, so that a long block does not cost quadratic time.
enum { REACH = 64 };

void neighbourhood_free(Neighbourhood *neighbourhood) {
    VEC_FREE(neighbourhood->path);
    VEC_FREE(neighbourhood->moves);
}

static int some_latest_task(const Sequence *sequence, Random *random) {
    int latest = 0;
    for (int i = 0, ties = 0; i < sequence->problem->n; i++)
        // Reservoir sampling among the ties, so that successive moves work on different critical
        // paths.
        if (sequence->end[i] - sequence->due[i] == sequence->lateness &&
            (!ties++ || random_between(random, 1, ties) == 1))
            latest = i;
    return latest;
}

// The critical predecessor of the step's task, or -1. Sets the step's resource.
static int critical_predecessor(const Sequence *sequence, PathStep *step) {
    const Graph *arcs = &sequence->neighbours[BEFORE], *uses = sequence->uses;
    Time latest = sequence->release[step->task] - 1;
    int found = -1;
    for (int arc = arcs->first[step->task]; arc < arcs->first[step->task + 1]; arc++)
        if (sequence->end[arcs->to[arc]] > latest)
            latest = sequence->end[found = arcs->to[arc]];
    for (int use = uses->first[step->task]; use < uses->first[step->task + 1]; use++)
        if (sequence->end[sequence->beside[BEFORE][use]] > latest) {
            latest = sequence->end[found = sequence->beside[BEFORE][use]];
            step->resource = uses->to[use];
        }
    return found;
}

static void find_path(Neighbourhood *neighbourhood, const Sequence *sequence, Random *random) {
    VEC_RESERVE(neighbourhood->path, sequence->problem->n);
    PathStep *path = neighbourhood->path.items;
    int count = 0;
    for (int task = some_latest_task(sequence, random); task >= 0; count++) {
        assert(count < sequence->problem->n); // a critical path has no cycle
        path[count] = (PathStep){.task = task, .resource = -1};
        task = critical_predecessor(sequence, &path[count]);
    }
    for (int k = 0; k < count / 2; k++) {
        const PathStep held = path[k];
        path[k] = path[count - 1 - k];
        path[count - 1 - k] = held;
    }
    neighbourhood->path.count = count;
}

// The longest path through the tasks that change places (Balas and Vazacopoulos, 1998).
static Time estimate(const PathStep *path, const Sequence *sequence, Move move) {
    const int first = int_min(move.from, move.to), last = int_max(move.from, move.to);
    const int shift = move.from < move.to ? 1 : -1;
    Time end = sequence->end[sequence_beside(sequence, path[first].task, move.resource, BEFORE)];
    Time lateness = NO_ECT;
    for (int k = first; k <= last; k++) {
        // Visit the tasks in their new order. Heads and tails outside the block are taken as
        // unchanged, which makes this an estimate.
        const PathStep *step = &path[k == move.to ? move.from : k + shift];
        const Time start = time_max(end, step->start);
        lateness = time_max(lateness, start + step->tail);
        end = start + sequence->problem->p[step->task];
    }
    const int after = sequence_beside(sequence, path[last].task, move.resource, AFTER);
    return time_max(lateness, end + sequence->tail[after]);
}

// Whether a chain of other tasks may lead from the earlier of the two to the later.
static bool may_close_cycle(const PathStep *path, const Sequence *sequence, Move move) {
    const PathStep *moved = &path[move.from];
    const int other = path[move.to].task;
    // Swapping two adjacent critical tasks is safe: another path between them would be longer.
    if (abs(move.from - move.to) == 1)
        return false;
    // Such a chain would show in the tail, or the head, that the moved task has off this resource.
    return move.from < move.to
               ? moved->tail - sequence->problem->p[moved->task] > sequence->tail[other]
               : moved->start > sequence->end[other];
}

static int consider(Neighbourhood *neighbourhood, const Sequence *sequence, Move move) {
    const PathStep *path = neighbourhood->path.items;
    const int passed = abs(move.from - move.to);
    if (passed > REACH || may_close_cycle(path, sequence, move))
        return 0;
    move.lateness = estimate(path, sequence, move);
    neighbourhood->moves.items[neighbourhood->moves.count++] = move;
    return passed;
}

static int add_block(Neighbourhood *neighbourhood, const Sequence *sequence, int first, int last) {
    PathStep *path = neighbourhood->path.items;
    const int resource = path[last].resource;
    for (int k = first; k <= last; k++) {
        path[k].start = sequence_start_apart(sequence, path[k].task, resource);
        path[k].tail = sequence_tail_apart(sequence, path[k].task, resource);
    }
    int steps = 0;
    // Reordering only the inside of a block cannot shorten the path, so every move changes an end.
    // The conditions leave out adjacent swaps that are listed already.
    for (int k = first; k < last; k++) {
        steps += consider(neighbourhood, sequence, (Move){k, last, resource, 0});
        if (k + 1 < last)
            steps += consider(neighbourhood, sequence, (Move){last, k, resource, 0});
        if (k > first)
            steps += consider(neighbourhood, sequence, (Move){k, first, resource, 0});
        if (k > first + 1)
            steps += consider(neighbourhood, sequence, (Move){first, k, resource, 0});
    }
    assert(neighbourhood->moves.count <= neighbourhood->moves.capacity);
    return steps;
}

int neighbourhood_find(Neighbourhood *neighbourhood, const Sequence *sequence, Random *random) {
    find_path(neighbourhood, sequence, random);
    const PathStep *path = neighbourhood->path.items;
    const int length = neighbourhood->path.count;
    VEC_RESERVE(neighbourhood->moves, 4 * length);
    neighbourhood->moves.count = 0;
    int steps = length;
    for (int first = 0, last = 1; last < length; last++) {
        if (last + 1 < length && path[last + 1].resource == path[last].resource)
            continue;
        if (path[last].resource >= 0)
            steps += add_block(neighbourhood, sequence, first, last);
        // Consecutive blocks share a task when it uses both resources.
        first = last;
    }
    return steps;
}
