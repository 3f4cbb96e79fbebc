// Precedences: a << b gives est_b >= ect_a. Around a cycle that has a duration this would go on a
// step at a time until a window closed, so such a cycle is found first and fails at once.
#include "rules/precedence.h"
#include "rules/logic.h"

// Fills `order` with the tasks, the last that a depth-first search finishes first. Every arc then
// goes forward, unless it is on a cycle. Returns whether one is.
static bool sort_tasks(const Direction *direction, int n, int *order) {
    enum { UNSEEN, ON_PATH, FINISHED };
    int *state = NEW(int, n), *path = NEW(int, n), *untried = CLONE(direction->last_arc, n);
    bool cyclic = false;
    for (int root = n - 1, unplaced = n; root >= 0; root--) {
        path[0] = root;
        for (int depth = state[root] == UNSEEN; depth > 0;) {
            const int task = path[depth - 1];
            state[task] = untried[task] < 0 ? FINISHED : ON_PATH;
            if (state[task] == FINISHED) {
                order[--unplaced] = path[--depth];
                continue;
            }
            const Arc *arc = &direction->arcs.items[untried[task]];
            untried[task] = arc->next;
            cyclic |= state[arc->to] == ON_PATH;
            if (state[arc->to] == UNSEEN)
                path[depth++] = arc->to;
        }
    }
    free(state);
    free(path);
    free(untried);
    return cyclic;
}

// Kosaraju: in that order, the predecessors that a task reaches first are those on a cycle with
// it. Returns a task with a duration that is on a cycle, or -1.
static int task_on_cycle(Engine *engine, const int *order) {
    const Direction *back = &engine->sides[MIRRORED];
    Walk *walk = &engine->walk;
    const int64_t before = walk->stamp;
    for (int k = 0; k < engine->problem->n; k++) {
        if (walk->seen[order[k]] > before)
            continue;
        walk->seen[order[k]] = ++walk->stamp;
        walk->stack[0] = order[k];
        for (int depth = 1; depth > 0;) {
            const int task = walk->stack[--depth];
            for (const Arc *arc = first_arc(back, task); arc; arc = next_arc(back, arc)) {
                const int other = arc->to;
                if (walk->seen[other] <= before)
                    walk->seen[walk->stack[depth++] = other] = walk->stamp;
                if (walk->seen[other] == walk->stamp && engine->problem->p[task] > 0)
                    return task;
            }
        }
    }
    return -1;
}

// A shortest cycle through a task that is on one, by a search backwards from it.
static IntList cycle_through(Engine *engine, int start) {
    const Direction *back = &engine->sides[MIRRORED];
    Walk *walk = &engine->walk;
    int *successor = NEW(int, engine->problem->n), *queue = walk->stack;
    walk->stamp++;
    for (int task = start, head = 0, tail = 0; walk->seen[start] != walk->stamp;
         task = queue[head++])
        for (const Arc *arc = first_arc(back, task); arc; arc = next_arc(back, arc)) {
            const int other = arc->to;
            if (walk->seen[other] != walk->stamp) {
                walk->seen[queue[tail++] = other] = walk->stamp;
                successor[other] = task;
            }
        }
    IntList cycle = {0};
    for (int task = start; !cycle.count || task != start; task = successor[task])
        VEC_PUSH(cycle, task);
    free(successor);
    return cycle;
}

void precedences_wake(Direction *direction, int task, Time key) {
    if (direction->is_moved[task] || !first_arc(direction, task))
        return;
    direction->is_moved[task] = true;
    heap_add(&direction->moved, task, key);
}

void precedences_start(Engine *engine) {
    const int n = engine->problem->n;
    if (!engine->problem->precedences.count)
        return;
    int *order = NEW(int, n);
    const int stuck =
        sort_tasks(&engine->sides[FORWARD], n, order) ? task_on_cycle(engine, order) : -1;
    if (stuck >= 0) {
        IntList cycle = cycle_through(engine, stuck);
        deduce_cycle(engine, &cycle);
        VEC_FREE(cycle);
    }
    for (int k = 0; k < n; k++) {
        precedences_wake(&engine->sides[FORWARD], order[k], NO_ECT + k);
        precedences_wake(&engine->sides[MIRRORED], order[n - 1 - k], NO_ECT + k);
    }
    free(order);
}

static bool push_successors(Engine *engine, Side side, int task) {
    const Direction *direction = &engine->sides[side];
    const Time ect = engine_ect(engine, side, task);
    direction->is_moved[task] = false;
    for (const Arc *arc = first_arc(direction, task); arc; arc = next_arc(direction, arc)) {
        const int after = arc->to;
        if (direction->est[after] < ect && !deduce_precedence(engine, side, task, after))
            return false;
    }
    return true;
}

bool precedences_propagate(Engine *engine) {
    for (Side side = FORWARD; side <= MIRRORED; side++) {
        Heap *moved = &engine->sides[side].moved;
        while (moved->count)
            if (!engine_spend(engine, 2) || !push_successors(engine, side, heap_take(moved)))
                return false;
    }
    return engine->status == ANSWER_YES;
}

void precedences_clear(Engine *engine) {
    for (Direction *direction = engine->sides; direction < engine->sides + 2; direction++)
        while (direction->moved.count)
            direction->is_moved[direction->moved.items[--direction->moved.count].task] = false;
}

const RuleLogic PRECEDENCE_LOGIC =
    RULE_LOGIC(.traits = RULE_GIVES_ECT, .sweep = NULL, .taped_sweep = NULL, .passes_test = NULL,
               .tree = NULL);
const RuleLogic CYCLE_LOGIC = RULE_LOGIC(.traits = RULE_IS_SYMMETRIC, .sweep = NULL,
                                         .taped_sweep = NULL, .passes_test = NULL, .tree = NULL);
