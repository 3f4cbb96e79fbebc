// Writes a sweep's events, and copies the engine's tree at one of them.
#include "rules/tape.h"

#include "rules/logic.h"
#include "rules/snapshot_paths.h"

static SweepOrder order_of(const Sweep *sweep, SweepOrder order) {
    if (order.key == BY_NOTHING)
        return order;
    order.leaves = NEW(int, sweep->n);
    for (int k = 0; k < sweep->n; k++) {
        const Slot *slot = order.key == BY_ECT   ? sweep_latest_ect(sweep, k)
                           : order.key == BY_LCT ? sweep_latest_lct(sweep, k)
                                                 : sweep_latest_lst(sweep, k);
        order.leaves[order.falling ? k : sweep->n - 1 - k] = slot->leaf;
    }
    return order;
}

void tape_start(Tape *tape, TreeInUse tree, SweepOrder turns, SweepOrder entries) {
    tape->tree = tree;
    tape->recording->orders[0] = order_of(tape->sweep, turns);
    tape->recording->orders[1] = order_of(tape->sweep, entries);
    tape_add(tape, SWEEP_SORT, NULL, 0, 0);
}

static LeafColour colour_of(const Tape *tape, const Slot *slot) {
    const Engine *engine = tape->engine;
    switch (tape->tree) {
    case USES_THETA:
        return engine->theta.colours[slot->leaf];
    case USES_THETA_LAMBDA:
        return engine->theta_lambda.colours[slot->leaf];
    case USES_LAST_TREE:
        return engine->last_tree.colours[slot->leaf];
    default:
        return slot == tape->kept[0] || slot == tape->kept[1] ? LEAF_WHITE : LEAF_ABSENT;
    }
}

static ThetaLambdaNode node_of(const Tape *tape, int k) {
    const Engine *engine = tape->engine;
    if (tape->tree == USES_THETA_LAMBDA)
        return engine->theta_lambda.nodes[k];
    const ThetaNode node = tape->tree == USES_THETA ? engine->theta.nodes[k]
                                                    : (ThetaNode){engine->last_tree.nodes[k].p,
                                                                  engine->last_tree.nodes[k].ect};
    return (ThetaLambdaNode){node.p, node.ect, node.p, node.ect};
}

// The engine works out ECT(Θ - leaf) without changing its tree. The copy shows that sum.
static void leave_out(TreeSnapshot *copy, int leaf) {
    ThetaTree tree = theta_new(copy->width);
    for (int k = 1; k < 2 * copy->width; k++)
        tree.nodes[k] = (ThetaNode){copy->nodes[k].p, copy->nodes[k].ect};
    theta_remove(&tree, leaf);
    for (int k = copy->width + leaf; k >= 1; k /= 2) {
        const ThetaNode node = tree.nodes[k];
        copy->nodes[k] = snapshot_node((ThetaLambdaNode){node.p, node.ect, node.p, node.ect});
    }
    theta_free(&tree);
}

static void mark_updated(TreeSnapshot *tree, int leaf) {
    for (int k = tree->width + leaf; k >= 1; k /= 2)
        tree->nodes[k].updated = true;
}

static void mark_paths(const Tape *tape, const SweepEvent *event, TreeSnapshot *tree) {
    const SweepEventKind kind = event->kind;
    const bool deduces = kind == SWEEP_DEDUCE || kind == SWEEP_FAIL;
    if (kind >= SWEEP_INSERT && kind <= SWEEP_GREY_OVERLOADED)
        mark_updated(tree, event->leaf);
    for (int k = 0;
         (kind == SWEEP_INSERT_STATED || kind == SWEEP_REMOVE_STATED) && k < tape->stated; k++)
        mark_updated(tree, tape->engine->leaves[k]);
    if (!tree->has_grey && event->leaf >= 0 && tree->leaves[event->leaf].colour == LEAF_WHITE &&
        (deduces || kind == SWEEP_TEST_WITHOUT || kind == SWEEP_TEST_LATE))
        leave_out(tree, tape->recording->left_out = event->leaf);
    if (kind == SWEEP_TEST_GREY && event_holds(event))
        snapshot_mark_grey(tree, event->leaf);
    else if (deduces ||
             (event_is_test(event) && kind != SWEEP_TEST_GREY && kind != SWEEP_TEST_NO_LATE))
        snapshot_mark_responsible(tree);
}

static void copy_tree(const Tape *tape, const SweepEvent *event) {
    const Sweep *sweep = tape->sweep;
    TreeSnapshot *tree = &tape->recording->tree;
    // The sweep has yet to clear its tree.
    const bool unset = event->kind == SWEEP_SORT;
    tree->leaf_count = sweep->n;
    tree->leaves = NEW(SnapshotLeaf, sweep->n);
    tree->limit = event->limit;
    for (int leaf = 0; leaf < sweep->n; leaf++) {
        const Slot *slot = sweep_leaf(sweep, leaf);
        tree->leaves[leaf] = (SnapshotLeaf){slot->task, slot->est, slot->p,
                                            unset ? LEAF_ABSENT : colour_of(tape, slot), false};
    }
    if (tape->tree == USES_NO_TREE)
        return;
    tree->width = tree_width(sweep->n);
    tree->nodes = NEW(SnapshotNode, 2 * tree->width);
    for (int k = 1; k < 2 * tree->width; k++)
        tree->nodes[k] = snapshot_node(unset ? (ThetaLambdaNode){0} : node_of(tape, k));
    mark_paths(tape, event, tree);
}

void tape_add(Tape *tape, SweepEventKind kind, const Slot *slot, Time value, Time limit) {
    if (tape->ended)
        return;
    if (kind == SWEEP_SECOND)
        tape->tree = USES_LAST_TREE;
    if (kind == SWEEP_SECOND || kind == SWEEP_END)
        tape->turn = NULL;
    const SweepEvent event = {.kind = kind,
                              .second = tape->tree == USES_LAST_TREE,
                              .turn = tape->turn ? tape->turn->leaf : -1,
                              .leaf = slot ? slot->leaf : -1,
                              .value = value < -TIME_INFINITY ? NO_ECT : value,
                              .limit = limit};
    if (VEC_PUSH(tape->recording->events, event) == tape->shown)
        copy_tree(tape, &event);
    tape->ended = kind == SWEEP_FAIL;
}

void tape_add_finding(Tape *tape, const Finding *finding) {
    const Engine *engine = tape->engine;
    const Slot *slot = finding->slot;
    if (engine->status == ANSWER_NO)
        tape_add(tape, SWEEP_FAIL, slot, finding->value, finding->value);
    else
        tape_add(tape, SWEEP_DEDUCE, slot, finding->value,
                 rule_has(finding->rule, RULE_LOWERS_LCT)
                     ? engine_lct(engine, tape->sweep->side, slot->task)
                     : engine_est(engine, tape->sweep->side, slot->task));
}
