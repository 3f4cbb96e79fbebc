// The precedence graph (Vilím, Global Constraints in Scheduling, 2007):
//
//     est_i >= ECT(P)
//
// P holds the tasks of the resource from which a chain of precedences leads to i, and the
// detectable predecessors of i when that rule is on. The closure is never stored: each task walks
// back along its arcs, so the cost follows the precedences and the memory stays linear.
#include "rules/detectable.h"

// NULL when the task is not on this resource.
static const Slot *slot_of(const Engine *engine, const Sweep *sweep, int task) {
    const int leaf = engine->leaf_of[task];
    return leaf < sweep->n && sweep_leaf(sweep, leaf)->task == task ? sweep_leaf(sweep, leaf)
                                                                    : NULL;
}

// Lists, in engine->leaves, the tasks of the resource that precede `task` and whose lst is at least
// `detected_below`. The walk ends at an lst below that, since all before it are detected too.
TAPED int find_stated(Engine *engine, const Sweep *sweep, int task, Time detected_below) {
    const Direction *back = &engine->sides[opposite(sweep->side)];
    Walk *walk = &engine->walk;
    int count = 0;
    walk->stamp++;
    walk->stack[0] = task;
    for (int depth = 1; depth > 0; engine->work++) {
        const int after = walk->stack[--depth];
        for (const Arc *arc = first_arc(back, after); arc; arc = next_arc(back, arc)) {
            const int before = arc->to;
            if (walk->seen[before] == walk->stamp ||
                engine_lst(engine, sweep->side, before) < detected_below)
                continue;
            walk->seen[walk->stack[depth++] = before] = walk->stamp;
            if (slot_of(engine, sweep, before))
                engine->leaves[count++] = engine->leaf_of[before];
        }
    }
    return count;
}

// Whether P is just the task's only predecessor and that one's own P. The rule then adds nothing to
// the precedence, which keeps a long chain on one resource linear.
static inline bool extends_chain(const Engine *engine, const Detected *detected, int task) {
    const Sweep *sweep = detected->sweep;
    const Direction *back = &engine->sides[opposite(sweep->side)];
    const Arc *arc = first_arc(back, task);
    const Slot *before = arc->next < 0 ? slot_of(engine, sweep, arc->to) : NULL;
    return before && (detected->gone == sweep->n ||
                      slot_lst(sweep_latest_lst(sweep, detected->gone)) < slot_ect(before));
}

// Adds the listed leaves to Θ for as long as it takes to bound the task. True when it moves.
TAPED bool bound_task(Engine *engine, const Sweep *sweep, Tape *tape, const Slot *slot, int count) {
    ThetaTree *tree = &engine->theta;
    for (int k = 0; k < count; k++) {
        const Slot *before = sweep_leaf(sweep, engine->leaves[k]);
        theta_put(tree, before->leaf, before->est, before->p);
    }
    theta_refresh(tree, engine->leaves, count);
    if (tape)
        tape->stated = count;
    note(tape, SWEEP_INSERT_STATED, slot);
    const Time est = theta_ect_without(tree, slot->leaf);
    if (exceeds(tape, SWEEP_TEST_WITHOUT, slot, est, slot->est))
        conclude(engine, sweep, tape,
                 &(Finding){RULE_PRECEDENCE_GRAPH, slot, est, tree->colours, NULL});
    for (int k = 0; k < count; k++)
        theta_erase(tree, engine->leaves[k]);
    theta_refresh(tree, engine->leaves, count);
    note(tape, SWEEP_REMOVE_STATED, slot);
    engine->work += count;
    return est > slot->est;
}

static Time detected_below(const Engine *engine, const Slot *slot) {
    return engine->rules & RULE_BIT(RULE_DETECTABLE) ? slot_ect(slot) : NO_ECT;
}

TAPED void precedence_graph_sweep(Engine *engine, const Sweep *sweep, Tape *tape) {
    const Direction *back = &engine->sides[opposite(sweep->side)];
    for (const Slot *slot = sweep->slots; slot < sweep->slots + sweep->n; slot++)
        engine->leaf_of[slot->task] = slot->leaf;
    const bool detects = engine->rules & RULE_BIT(RULE_DETECTABLE);
    note_start(tape, USES_THETA, FALLING(BY_ECT), detects ? FALLING(BY_LST) : NO_ORDER);
    Detected detected =
        detected_start(engine, sweep, detected_below(engine, sweep_latest_ect(sweep, 0)));
    if (detects)
        note(tape, SWEEP_FILL, sweep_latest_ect(sweep, 0));
    Time moved_lst = TIME_INFINITY; // the least among the tasks that have moved
    for (int k = 0; k < sweep->n && engine_spend(engine, 1); k++) {
        const Slot *slot = sweep_latest_ect(sweep, k);
        const Time below = detected_below(engine, slot);
        note_turn(tape, slot);
        if (skips(tape, SWEEP_SKIP_ALONE, slot, !first_arc(back, slot->task)) ||
            skips(tape, SWEEP_WAIT, slot, moved_lst < below))
            continue;
        detected_lower(&detected, tape, below);
        if (skips(tape, SWEEP_SKIP_CHAIN, slot, extends_chain(engine, &detected, slot->task)))
            continue;
        const int count = find_stated(engine, sweep, slot->task, below);
        if (!skips(tape, SWEEP_SKIP_NO_NEWS, slot, !count) &&
            bound_task(engine, sweep, tape, slot, count))
            moved_lst = time_min(moved_lst, slot_lst(slot));
    }
}

COMPILE_TWICE(precedence_graph_sweep)

const RuleLogic PRECEDENCE_GRAPH_LOGIC =
    RULE_LOGIC(.traits = RULE_GIVES_ECT | RULE_READS_ORDERS, .sweep = precedence_graph_sweep_plain,
               .taped_sweep = precedence_graph_sweep_taped, .passes_test = NULL,
               .tree = &PREDECESSORS_TREE);
