#include "nooverlap/model/invariant.h"
#include "rules/precedence.h"

enum { STEPS_BETWEEN_POLLS = 2000 };

static Direction direction_new(const Problem *problem, Side side) {
    const int n = problem->n;
    const Direction direction = {
        .est = NEW(Time, n), .last_arc = NEW(int, n), .is_moved = NEW(bool, n)};
    for (int i = 0; i < n; i++) {
        const Domain *domain = &problem->domains[i];
        direction.est[i] =
            side == FORWARD ? domain_est(domain) : -domain_lst(domain) - problem->p[i];
        direction.last_arc[i] = -1;
    }
    return direction;
}

static void add_arc(Direction *direction, int from, int to) {
    const int arc = VEC_PUSH(direction->arcs, (Arc){to, direction->last_arc[from]});
    direction->last_arc[from] = arc;
}

static void add_arcs(Engine *engine, int before, int after) {
    add_arc(&engine->sides[FORWARD], before, after);
    add_arc(&engine->sides[MIRRORED], after, before);
}

// Returns the size of the largest.
static int add_resources(Engine *engine) {
    const Problem *problem = engine->problem;
    PrecedenceList memberships = {0};
    int largest = 0;
    for (int r = 0; r < problem->resources.count; r++) {
        const IntList *tasks = &problem->resources.items[r];
        engine->sweeps[r] = sweep_pair_new(problem, r);
        largest = int_max(largest, tasks->count);
        if (tasks->count < 2)
            continue;
        agenda_restart(&engine->agenda, r);
        VEC_EACH (const int, task, *tasks)
            VEC_PUSH(memberships, (Precedence){*task, r});
    }
    engine->resources_of = graph_of_successors(problem->n, &memberships);
    VEC_FREE(memberships);
    return largest;
}

Engine engine_new(const Problem *problem, RuleSet rules, Trace *trace, const Stop *stop) {
    const int n = problem->n, resources = problem->resources.count;
    Engine engine = {
        .problem = problem,
        .rules = rules,
        .trace = trace,
        .stop = stop,
        .status = ANSWER_YES,
        .work_limit = INT64_MAX,
        .culprit = -1,
        .sides = {direction_new(problem, FORWARD), direction_new(problem, MIRRORED)},
        .sweeps = NEW(SweepPair, resources),
        .loaded = NEW(bool, resources),
        .agenda = agenda_new(resources, rules),
        .walk = {.seen = NEW(int64_t, n), .stack = NEW(int, n)},
        .leaf_of = NEW(int, n),
    };
    const int largest = add_resources(&engine);
    engine.theta = theta_new(largest);
    engine.theta_lambda = theta_lambda_new(largest);
    engine.last_tree = last_tree_new(largest);
    engine.leaves = NEW(int, largest);
    // Arcs are visited from the last added, so this visits them in the problem's order.
    for (int k = problem->precedences.count - 1; k >= 0; k--)
        add_arcs(&engine, problem->precedences.items[k].before,
                 problem->precedences.items[k].after);
    precedences_start(&engine);
    return engine;
}

void engine_free(Engine *engine) {
    for (Side side = FORWARD; side <= MIRRORED; side++) {
        free(engine->sides[side].est);
        free(engine->sides[side].last_arc);
        VEC_FREE(engine->sides[side].arcs);
        VEC_FREE(engine->sides[side].moved);
        free(engine->sides[side].is_moved);
    }
    for (int r = 0; r < engine->agenda.resources; r++)
        sweep_pair_free(&engine->sweeps[r]);
    graph_free(&engine->resources_of);
    free(engine->sweeps);
    free(engine->loaded);
    agenda_free(&engine->agenda);
    VEC_FREE(engine->trail);
    theta_free(&engine->theta);
    theta_lambda_free(&engine->theta_lambda);
    last_tree_free(&engine->last_tree);
    free(engine->walk.seen);
    free(engine->walk.stack);
    free(engine->leaves);
    free(engine->leaf_of);
}

void engine_poll(Engine *engine) {
    engine->next_poll = engine->work + STEPS_BETWEEN_POLLS;
    if (engine->status == ANSWER_YES &&
        (engine->work >= engine->work_limit || stop_requested(engine->stop)))
        engine->status = ANSWER_UNDECIDED;
}

void engine_allow(Engine *engine, int64_t work_limit) {
    engine->work_limit = work_limit;
    if (engine->status == ANSWER_UNDECIDED)
        engine->status = ANSWER_YES;
    engine_poll(engine);
}

void engine_narrow(const Engine *engine, Domain *domains) {
    for (int i = 0; i < engine->problem->n; i++) {
        const Time est = engine_est(engine, FORWARD, i), lst = engine_lst(engine, FORWARD, i);
        if (est > domain_est(&domains[i]) || lst < domain_lst(&domains[i]))
            domain_keep(&domains[i], est, lst);
    }
}

Time engine_landing(const Engine *engine, Side side, int task, Time value) {
    const Domain *domain = &engine->problem->domains[task];
    const Time p = engine->problem->p[task];
    if (domain->count == 1)
        return value;
    return side == FORWARD ? domain_next(domain, value) : -domain_previous(domain, -value - p) - p;
}

static void wake_resources(Engine *engine, int task) {
    const Graph *resources = &engine->resources_of;
    for (int k = resources->first[task]; k < resources->first[task + 1]; k++) {
        engine->loaded[resources->to[k]] = false;
        agenda_restart(&engine->agenda, resources->to[k]);
    }
}

bool engine_raise(Engine *engine, Side side, int task, Time value) {
    Direction *direction = &engine->sides[side];
    const Time old = direction->est[task];
    if (value <= old)
        return true;
    if (value > engine_lst(engine, side, task)) {
        engine->status = ANSWER_NO;
        engine->culprit = task;
        return false;
    }
    if (engine->undoable)
        VEC_PUSH(engine->trail, (OldBound){old, task, side});
    direction->est[task] = engine_landing(engine, side, task, value);
    INVARIANT(direction->est[task] >= value &&
              direction->est[task] <= engine_lst(engine, side, task));

    // The ests of the last fixpoint rise along every arc, so by them each task is taken once.
    precedences_wake(direction, task, old);
    wake_resources(engine, task);
    return true;
}

void engine_order(Engine *engine, int before, int after) {
    assert(before != after);
    add_arcs(engine, before, after);
    precedences_wake(&engine->sides[FORWARD], before, engine_est(engine, FORWARD, before));
    precedences_wake(&engine->sides[MIRRORED], after, engine_est(engine, MIRRORED, after));
    wake_resources(engine, before);
    wake_resources(engine, after);
}

void engine_duration_changed(Engine *engine, int task) {
    const Graph *resources = &engine->resources_of;
    for (Side side = FORWARD; side <= MIRRORED; side++) {
        precedences_wake(&engine->sides[side], task, engine_est(engine, side, task));
        for (int k = resources->first[task]; k < resources->first[task + 1]; k++) {
            Slot *slot = engine->sweeps[resources->to[k]].sides[side].slots;
            while (slot->task != task)
                slot++;
            slot->p = engine->problem->p[task];
        }
    }
    wake_resources(engine, task);
}

const SweepPair *engine_sweeps(Engine *engine, int resource, const Stop *stop) {
    SweepPair *pair = &engine->sweeps[resource];
    if (engine->loaded[resource])
        return pair;
    if (!sweep_pair_load(pair, engine->sides[FORWARD].est, engine->sides[MIRRORED].est,
                         engine->leaves, stop)) {
        engine->status = ANSWER_UNDECIDED;
        return NULL;
    }
    engine->loaded[resource] = true;
    engine->work += 2 * (int64_t)pair->sides[FORWARD].n;
    return pair;
}

Checkpoint engine_checkpoint(Engine *engine) {
    engine->undoable = true;
    return (Checkpoint){engine->trail.count, engine->sides[FORWARD].arcs.count};
}

static void remove_last_arcs(Engine *engine) {
    Direction *forward = &engine->sides[FORWARD], *mirrored = &engine->sides[MIRRORED];
    const Arc out = forward->arcs.items[--forward->arcs.count];
    const Arc in = mirrored->arcs.items[--mirrored->arcs.count];
    INVARIANT(forward->last_arc[in.to] == forward->arcs.count);
    forward->last_arc[in.to] = out.next;
    mirrored->last_arc[out.to] = in.next;
}

void engine_undo(Engine *engine, Checkpoint checkpoint) {
    // Checkpoints are undone last in, first out.
    assert(checkpoint.trail <= engine->trail.count &&
           checkpoint.arcs <= engine->sides[FORWARD].arcs.count);
    const Graph *resources = &engine->resources_of;

    while (engine->trail.count > checkpoint.trail) {
        const OldBound *old = &engine->trail.items[--engine->trail.count];
        INVARIANT(old->est < engine->sides[old->side].est[old->task]); // bounds only tighten
        engine->sides[old->side].est[old->task] = old->est;
        for (int k = resources->first[old->task]; k < resources->first[old->task + 1]; k++)
            engine->loaded[resources->to[k]] = false;
    }
    while (engine->sides[FORWARD].arcs.count > checkpoint.arcs)
        remove_last_arcs(engine);
    precedences_clear(engine);
    agenda_clear(&engine->agenda);
    engine->status = ANSWER_YES;
}
