#include "nooverlap/search/solve_dispatch.h"

// A task is `waiting` for a time, then `ready`, then `running`. While one of its resources is
// busy, it is in that resource's queue.
typedef struct {
    const Engine *engine;
    Time now;
    Heap waiting, ready, running; // by release, by lct, by end
    Heap *queues;                 // by resource, each by lct
    bool *busy;                   // by resource
    int *unfinished;              // by task: how many of its predecessors
    int started;
} Floor;

static void make_ready(Floor *floor, Heap *heap, int task) {
    heap_add(heap, task, engine_lct(floor->engine, FORWARD, task));
}

// Each idle resource of a task calls the most urgent of its queue.
static void call_next(Floor *floor, int task) {
    const Graph *uses = &floor->engine->resources_of;
    for (int use = uses->first[task]; use < uses->first[task + 1]; use++)
        if (!floor->busy[uses->to[use]] && floor->queues[uses->to[use]].count)
            make_ready(floor, &floor->ready, heap_take(&floor->queues[uses->to[use]]));
}

static void occupy(Floor *floor, int task, bool busy) {
    const Graph *uses = &floor->engine->resources_of;
    for (int use = uses->first[task]; use < uses->first[task + 1]; use++)
        floor->busy[uses->to[use]] = busy;
}

static void finish(Floor *floor, int task) {
    const Direction *forward = &floor->engine->sides[FORWARD];
    occupy(floor, task, false);
    call_next(floor, task);
    for (const Arc *arc = first_arc(forward, task); arc; arc = next_arc(forward, arc))
        if (!--floor->unfinished[arc->to])
            heap_add(&floor->waiting, arc->to, time_max(floor->now, forward->est[arc->to]));
}

// Puts a task aside if a hole or a busy resource is in its way.
static bool put_aside(Floor *floor, int task) {
    const Graph *uses = &floor->engine->resources_of;
    const Time start = domain_next(&floor->engine->problem->domains[task], floor->now);
    if (start > floor->now && start != TIME_INFINITY) {
        heap_add(&floor->waiting, task, start);
        return true;
    }
    for (int use = uses->first[task]; use < uses->first[task + 1]; use++)
        if (floor->busy[uses->to[use]]) {
            make_ready(floor, &floor->queues[uses->to[use]], task);
            return true;
        }
    return false;
}

static Time next_time(const Heap *heap) {
    return heap->count ? heap->items[0].key : TIME_INFINITY;
}

static void run(Floor *floor, int *order) {
    while (floor->now < TIME_INFINITY) {
        if (next_time(&floor->running) <= floor->now) {
            finish(floor, heap_take(&floor->running));
        } else if (next_time(&floor->waiting) <= floor->now) {
            make_ready(floor, &floor->ready, heap_take(&floor->waiting));
        } else if (floor->ready.count) {
            const int task = heap_take(&floor->ready);
            if (put_aside(floor, task)) {
                call_next(floor, task);
                continue;
            }
            occupy(floor, task, true);
            heap_add(&floor->running, task, floor->now + floor->engine->problem->p[task]);
            order[floor->started++] = task;
        } else {
            floor->now = time_min(next_time(&floor->running), next_time(&floor->waiting));
        }
    }
}

bool dispatch(const Engine *engine, int *order) {
    const Problem *problem = engine->problem;
    Floor floor = {.engine = engine,
                   .now = -TIME_INFINITY,
                   .queues = NEW(Heap, problem->resources.count),
                   .busy = NEW(bool, problem->resources.count),
                   .unfinished = NEW(int, problem->n)};
    VEC_EACH (const Precedence, arc, problem->precedences)
        floor.unfinished[arc->after]++;
    for (int i = 0; i < problem->n; i++)
        if (!floor.unfinished[i])
            heap_add(&floor.waiting, i, engine_est(engine, FORWARD, i));
    run(&floor, order);
    for (int r = 0; r < problem->resources.count; r++)
        VEC_FREE(floor.queues[r]);
    VEC_FREE(floor.waiting);
    VEC_FREE(floor.ready);
    VEC_FREE(floor.running);
    free(floor.queues);
    free(floor.busy);
    free(floor.unfinished);
    return floor.started == problem->n;
}
