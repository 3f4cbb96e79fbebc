#include "search/solve/sequence.h"

#include <assert.h>

Sequence sequence_new(const Engine *engine) {
    const Problem *problem = engine->problem;
    const int n = problem->n, uses = engine->resources_of.first[n];
    Sequence sequence = {
        .problem = problem,
        .neighbours = {graph_of_predecessors(n, &problem->precedences),
                       graph_of_successors(n, &problem->precedences)},
        .uses = &engine->resources_of,
        .release = CLONE(engine->sides[FORWARD].est, n),
        .due = NEW(Time, n),
        .order = NEW(int, n),
        .place = NEW(int, n),
        .beside = {NEW(int, uses), NEW(int, uses)},
        .end = NEW(Time, n + 1),
        .tail = NEW(Time, n + 1),
        .last = NEW(int, problem->resources.count),
        .is_moving = NEW(bool, n + 1),
        .moving_tasks = NEW(int, n),
    };
    sequence.end[n] = sequence.tail[n] = NO_ECT;
    for (int i = 0; i < n; i++)
        sequence.has_holes |= problem->domains[i].count > 1;
    return sequence;
}

void sequence_free(Sequence *sequence) {
    for (int way = BEFORE; way <= AFTER; way++) {
        graph_free(&sequence->neighbours[way]);
        free(sequence->beside[way]);
    }
    free(sequence->release);
    free(sequence->due);
    free(sequence->order);
    free(sequence->place);
    free(sequence->end);
    free(sequence->tail);
    free(sequence->last);
    free(sequence->is_moving);
    free(sequence->moving_tasks);
}

void sequence_set_horizon(Sequence *sequence, Time horizon) {
    const Problem *problem = sequence->problem;
    for (int i = 0; i < problem->n; i++)
        sequence->due[i] = time_min(horizon, domain_lst(&problem->domains[i]) + problem->p[i]);
}

// A plain sort would not do: a task with no duration can start together with its successor.
void sequence_adopt(Sequence *sequence, const Time *starts) {
    const Graph *before = &sequence->neighbours[BEFORE], *after = &sequence->neighbours[AFTER];
    int *waiting = NEW(int, before->n);
    Heap ready = {0};
    for (int i = 0; i < before->n; i++) {
        waiting[i] = before->first[i + 1] - before->first[i];
        if (!waiting[i])
            heap_add(&ready, i, starts[i]);
    }
    for (int k = 0; ready.count; k++) {
        const int task = sequence->order[k] = heap_take(&ready);
        for (int arc = after->first[task]; arc < after->first[task + 1]; arc++)
            if (!--waiting[after->to[arc]])
                heap_add(&ready, after->to[arc], starts[after->to[arc]]);
    }
    VEC_FREE(ready);
    free(waiting);
}

// The greatest of `least` and of `times` over the tasks that precede, or follow, a task.
static inline Time over_neighbours(const Graph *graph, int task, const Time *times, Time least) {
    for (int arc = graph->first[task]; arc < graph->first[task + 1]; arc++)
        least = time_max(least, times[graph->to[arc]]);
    return least;
}

// The same over the last task so far on each of its resources, which it then becomes.
static inline Time join_resources(const Sequence *sequence, int task, int way, const Time *times,
                                  Time least) {
    const Graph *uses = sequence->uses;
    for (int use = uses->first[task], end = uses->first[task + 1]; use < end; use++) {
        int *last = &sequence->last[uses->to[use]];
        least = time_max(least, times[*last]);
        sequence->beside[way][use] = *last;
        *last = task;
    }
    return least;
}

// Finds on each resource the nearest task to place k, going by `step` from there.
static void find_last(const Sequence *sequence, int k, int step) {
    const Graph *uses = sequence->uses;
    const int n = sequence->problem->n, resources = sequence->problem->resources.count;
    for (int r = 0; r < resources; r++)
        sequence->last[r] = n;
    for (int missing = resources; missing && k >= 0 && k < n; k += step) {
        const int task = sequence->order[k];
        for (int use = uses->first[task]; use < uses->first[task + 1]; use++)
            if (sequence->last[uses->to[use]] == n) {
                sequence->last[uses->to[use]] = task;
                missing--;
            }
    }
}

static void find_ends(const Sequence *sequence, int from) {
    const Problem *problem = sequence->problem;
    find_last(sequence, from - 1, -1);
    for (int k = from, n = problem->n; k < n; k++) {
        const int i = sequence->order[k];
        Time start =
            over_neighbours(&sequence->neighbours[BEFORE], i, sequence->end, sequence->release[i]);
        start = join_resources(sequence, i, BEFORE, sequence->end, start);
        // Skip holes in the domain. Past the lst the task is simply late, which the lateness
        // measures.
        if (sequence->has_holes && start < domain_lst(&problem->domains[i]))
            start = domain_next(&problem->domains[i], start);
        sequence->place[i] = k;
        sequence->end[i] = start + problem->p[i];
    }
}

static void find_tails(const Sequence *sequence, int from) {
    find_last(sequence, from + 1, 1);
    for (int k = from; k >= 0; k--) {
        const int i = sequence->order[k];
        const Time rest =
            over_neighbours(&sequence->neighbours[AFTER], i, sequence->tail, -sequence->due[i]);
        sequence->tail[i] =
            sequence->problem->p[i] + join_resources(sequence, i, AFTER, sequence->tail, rest);
    }
}

// After a change of the order from place `first` to place `last`.
static void update(Sequence *sequence, int first, int last) {
    // The order is topological, so heads before `first` and tails after `last` cannot change.
    find_ends(sequence, first);
    find_tails(sequence, last);
    Time lateness = NO_ECT;
    for (int i = 0; i < sequence->problem->n; i++)
        lateness = time_max(lateness, sequence->end[i] - sequence->due[i]);
    sequence->lateness = lateness;
}

void sequence_evaluate(Sequence *sequence) {
    update(sequence, 0, sequence->problem->n - 1);
}

static Time apart(const Sequence *sequence, int task, int resource, int way, const Time *times,
                  Time least) {
    const Graph *uses = sequence->uses;
    for (int use = uses->first[task]; use < uses->first[task + 1]; use++)
        if (uses->to[use] != resource)
            least = time_max(least, times[sequence->beside[way][use]]);
    return over_neighbours(&sequence->neighbours[way], task, times, least);
}

Time sequence_start_apart(const Sequence *sequence, int task, int resource) {
    return apart(sequence, task, resource, BEFORE, sequence->end, sequence->release[task]);
}

Time sequence_tail_apart(const Sequence *sequence, int task, int resource) {
    return sequence->problem->p[task] +
           apart(sequence, task, resource, AFTER, sequence->tail, -sequence->due[task]);
}

int sequence_beside(const Sequence *sequence, int task, int resource, int way) {
    const Graph *uses = sequence->uses;
    for (int use = uses->first[task]; use < uses->first[task + 1]; use++)
        if (uses->to[use] == resource)
            return sequence->beside[way][use];
    return -1;
}

// Whether `task` must move too, because it is ordered against a task that moves. The moved task
// itself may pass the tasks of `resource`, on any other resource that they share too.
static bool must_move_too(const Sequence *sequence, int task, int moved, int resource, int way) {
    const Graph *arcs = &sequence->neighbours[way], *uses = sequence->uses;
    for (int arc = arcs->first[task]; arc < arcs->first[task + 1]; arc++)
        if (sequence->is_moving[arcs->to[arc]])
            return true;
    for (int use = uses->first[task]; use < uses->first[task + 1]; use++) {
        const int beside = sequence->beside[way][use];
        if (sequence->is_moving[beside] &&
            (beside != moved || sequence_beside(sequence, task, resource, way) < 0))
            return true;
    }
    return false;
}

bool sequence_move(Sequence *sequence, int task, int other, int resource) {
    const int from = sequence->place[task], to = sequence->place[other];
    assert(sequence->order[from] == task && sequence->order[to] == other);
    const int step = from < to ? 1 : -1, way = from < to ? BEFORE : AFTER;
    int *order = sequence->order, count = 0;
    // To keep the order topological, whatever depends on the task between the two places moves with
    // it. One pass finds them all, since dependencies point one way.
    for (int k = from; k != to + step; k += step)
        if (k == from || must_move_too(sequence, order[k], task, resource, way))
            sequence->is_moving[sequence->moving_tasks[count++] = order[k]] = true;
    // If `other` must move too, a path joins the two, and reversing them would close a cycle.
    const bool possible = !sequence->is_moving[other];
    // A stable partition: the tasks that stay close up, and those that move follow them.
    int out = from;
    for (int k = from; possible && k != to + step; k += step)
        if (!sequence->is_moving[order[k]]) {
            order[out] = order[k];
            out += step;
        }
    for (int k = 0; k < count; k++) {
        if (possible)
            order[out + k * step] = sequence->moving_tasks[k];
        sequence->is_moving[sequence->moving_tasks[k]] = false;
    }
    if (possible)
        update(sequence, int_min(from, to), int_max(from, to));
    return possible;
}
