#include "search/solve/dispatch.h"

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
} Dispatcher;

static void make_ready(Dispatcher *dispatcher, Heap *heap, int task) {
    heap_add(heap, task, engine_lct(dispatcher->engine, FORWARD, task));
}

// Each idle resource of a task wakes the most urgent task of its queue.
static void call_next(Dispatcher *dispatcher, int task) {
    const Graph *uses = &dispatcher->engine->resources_of;
    for (int use = uses->first[task]; use < uses->first[task + 1]; use++)
        if (!dispatcher->busy[uses->to[use]] && dispatcher->queues[uses->to[use]].count)
            make_ready(dispatcher, &dispatcher->ready,
                       heap_take(&dispatcher->queues[uses->to[use]]));
}

static void occupy(Dispatcher *dispatcher, int task, bool busy) {
    const Graph *uses = &dispatcher->engine->resources_of;
    for (int use = uses->first[task]; use < uses->first[task + 1]; use++)
        dispatcher->busy[uses->to[use]] = busy;
}

static void finish(Dispatcher *dispatcher, int task) {
    const Direction *forward = &dispatcher->engine->sides[FORWARD];
    occupy(dispatcher, task, false);
    call_next(dispatcher, task);
    for (const Arc *arc = first_arc(forward, task); arc; arc = next_arc(forward, arc))
        if (!--dispatcher->unfinished[arc->to])
            heap_add(&dispatcher->waiting, arc->to,
                     time_max(dispatcher->now, forward->est[arc->to]));
}

// Puts a task aside if a hole or a busy resource is in its way.
static bool put_aside(Dispatcher *dispatcher, int task) {
    const Graph *uses = &dispatcher->engine->resources_of;
    const Time start = domain_next(&dispatcher->engine->problem->domains[task], dispatcher->now);
    if (start > dispatcher->now && start != TIME_INFINITY) {
        heap_add(&dispatcher->waiting, task, start);
        return true;
    }
    for (int use = uses->first[task]; use < uses->first[task + 1]; use++)
        if (dispatcher->busy[uses->to[use]]) {
            make_ready(dispatcher, &dispatcher->queues[uses->to[use]], task);
            return true;
        }
    return false;
}

static Time next_time(const Heap *heap) {
    return heap->count ? heap->items[0].key : TIME_INFINITY;
}

static void run(Dispatcher *dispatcher, int *order) {
    while (dispatcher->now < TIME_INFINITY) {
        if (next_time(&dispatcher->running) <= dispatcher->now) {
            finish(dispatcher, heap_take(&dispatcher->running));
        } else if (next_time(&dispatcher->waiting) <= dispatcher->now) {
            make_ready(dispatcher, &dispatcher->ready, heap_take(&dispatcher->waiting));
        } else if (dispatcher->ready.count) {
            const int task = heap_take(&dispatcher->ready);
            if (put_aside(dispatcher, task)) {
                call_next(dispatcher, task);
                continue;
            }
            occupy(dispatcher, task, true);
            heap_add(&dispatcher->running, task,
                     dispatcher->now + dispatcher->engine->problem->p[task]);
            order[dispatcher->started++] = task;
        } else {
            dispatcher->now =
                time_min(next_time(&dispatcher->running), next_time(&dispatcher->waiting));
        }
    }
}

bool dispatch(const Engine *engine, int *order) {
    const Problem *problem = engine->problem;
    Dispatcher dispatcher = {.engine = engine,
                             .now = -TIME_INFINITY,
                             .queues = NEW(Heap, problem->resources.count),
                             .busy = NEW(bool, problem->resources.count),
                             .unfinished = NEW(int, problem->n)};
    VEC_EACH (const Precedence, arc, problem->precedences)
        dispatcher.unfinished[arc->after]++;
    for (int i = 0; i < problem->n; i++)
        if (!dispatcher.unfinished[i])
            heap_add(&dispatcher.waiting, i, engine_est(engine, FORWARD, i));
    run(&dispatcher, order);
    for (int r = 0; r < problem->resources.count; r++)
        VEC_FREE(dispatcher.queues[r]);
    VEC_FREE(dispatcher.waiting);
    VEC_FREE(dispatcher.ready);
    VEC_FREE(dispatcher.running);
    free(dispatcher.queues);
    free(dispatcher.busy);
    free(dispatcher.unfinished);
    return dispatcher.started == problem->n;
}
