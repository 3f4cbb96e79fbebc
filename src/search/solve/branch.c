#include "search/solve/branch.h"

enum { LONGEST_TRAIL = 1 << 19, TRAIL_PER_TASK = 32 };

Brancher brancher_new(Solver *solver, Chooser *chooser) {
    return (Brancher){.solver = solver,
                      .chooser = chooser,
                      .longest_trail = LONGEST_TRAIL + TRAIL_PER_TASK * solver->problem->n};
}

void brancher_free(Brancher *brancher) {

    VEC_FREE(brancher->path);
}

// The caller's filter, on the node as a Problem. Its holes are not kept: it will find them again.
static Answer filter_node(Brancher *brancher) {
    Engine *engine = &brancher->solver->engine;
    const SolveOptions *options = brancher->solver->options;
    Problem node = problem_copy(engine->problem);
    engine_narrow(engine, node.domains);
    VEC_EACH (const Branch, decision, brancher->path)
        VEC_PUSH(node.precedences, decision->order);
    const bool alive = options->filter(options->context, &node) && !problem_has_empty_domain(&node);
    for (int i = 0; alive && i < node.n; i++) {
        engine_raise(engine, FORWARD, i, domain_est(&node.domains[i]));
        engine_raise(engine, MIRRORED, i, -domain_lst(&node.domains[i]) - node.p[i]);
    }
    problem_free(&node);
    if (stop_requested(options->stop))
        return ANSWER_UNDECIDED;
    return alive ? engine_propagate(engine) : ANSWER_NO;
}

static Answer propagate(Brancher *brancher, Time horizon) {
    Solver *solver = brancher->solver;
    solver->result.nodes++;
    solver->engine.culprit = -1;
    if (horizon < brancher->horizon)
        solver_cap(solver, brancher->horizon = horizon);
    engine_spend(&solver->engine, 8);
    const Answer answer = engine_propagate(&solver->engine);
    return answer == ANSWER_YES && solver->options->filter ? filter_node(brancher) : answer;
}

// Replays all the decisions of the path from the root.
static void replay(Brancher *brancher) {
    Engine *engine = &brancher->solver->engine;
    engine_undo(engine, brancher->root);
    VEC_EACH (const Branch, decision, brancher->path)
        engine_order(engine, decision->order.before, decision->order.after);
    engine->work += brancher->path.count;
    brancher->forgotten = brancher->path.count;
    brancher->horizon = TIME_INFINITY;
}

static void descend(Brancher *brancher, Precedence order) {
    Engine *engine = &brancher->solver->engine;
    VEC_PUSH(brancher->path, (Branch){order, false, engine_checkpoint(engine), brancher->horizon});
    if (engine->trail.count - brancher->root.trail > brancher->longest_trail)
        replay(brancher);
    else
        engine_order(engine, order.before, order.after);
}

// Reverses the deepest decision that has been tried one way only. False when there is none.
static bool backtrack(Brancher *brancher) {
    Engine *engine = &brancher->solver->engine;
    while (brancher->path.count && VEC_LAST(brancher->path).second)
        brancher->path.count--;
    if (!brancher->path.count)
        return false;
    Branch *last = &VEC_LAST(brancher->path);
    last->order = (Precedence){last->order.after, last->order.before};
    last->second = true;
    if (brancher->path.count <= brancher->forgotten) {
        replay(brancher);
        return true;
    }
    engine_undo(engine, last->checkpoint);
    brancher->horizon = last->horizon;
    engine_order(engine, last->order.before, last->order.after);
    return true;
}

static bool search(Brancher *brancher, Time horizon) {
    Solver *solver = brancher->solver;
    while (!solver_is_done(solver)) {
        const Answer answer = propagate(brancher, time_min(horizon, solver->horizon));
        Precedence order;
        if (answer == ANSWER_UNDECIDED)
            return false;
        if (answer == ANSWER_NO) {
            if (brancher->path.count)
                chooser_note_failure(brancher->chooser, &solver->engine,
                                     VEC_LAST(brancher->path).order);
            if (!backtrack(brancher))
                break;
        } else if (chooser_pick(brancher->chooser, &solver->engine,
                                solver->result.starts ? solver->result.starts : solver->guide,
                                &order)) {
            descend(brancher, order);
        } else {
            solver_found(solver, solver->engine.sides[FORWARD].est);
        }
    }
    solver_refuted(solver, time_min(horizon, solver->horizon));
    return true;
}

void brancher_restart(Brancher *brancher) {
    brancher->path.count = 0;
}

bool brancher_run(Brancher *brancher, Time horizon) {
    Engine *engine = &brancher->solver->engine;
    brancher->root = engine_checkpoint(engine);
    replay(brancher);
    const bool complete = search(brancher, horizon);
    engine_undo(engine, brancher->root);
    return complete;
}
