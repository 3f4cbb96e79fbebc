// Rebuilds the tree of a deduction. Without grey leaves, a Θ-Λ-tree is a Θ-tree, so it serves all.
#include "nooverlap/rules/snapshot.h"

#include "nooverlap/rules/sweep.h"
#include "nooverlap/rules/theta_lambda.h"

// A deduction in the direction of time in which its rule ran.
typedef struct {
    const Deduction *deduction;
    const Sweep *sweep;
    const Slot *own;      // NULL for an overload
    const Cited **cited;  // by task; NULL for the others
    Time value, lct_of_w; // the bound, and the greatest cited lct
    bool detects;         // some cited task comes first by detection
} Moment;

static SweepPair load_sweeps(const Problem *problem, int resource) {
    SweepPair pair = sweep_pair_new(problem, resource);
    Time *est = NEW(Time, problem->n), *mirrored_est = NEW(Time, problem->n);
    int *scratch = NEW(int, problem->n);
    VEC_EACH (const int, task, problem->resources.items[resource]) {
        est[*task] = domain_est(&problem->domains[*task]);
        mirrored_est[*task] = -domain_lst(&problem->domains[*task]) - problem->p[*task];
    }
    sweep_pair_load(&pair, est, mirrored_est, scratch, NULL);
    free(est);
    free(mirrored_est);
    free(scratch);
    return pair;
}

static Moment moment_of(const Sweep *sweep, int n, const Trace *trace, const Deduction *deduction) {
    const Time value = sweep->side == FORWARD ? deduction->value : -deduction->value;
    Moment moment = {deduction, sweep, NULL, NEW(const Cited *, n), value, NO_ECT, false};
    const Cited *cited = trace_cited(trace, deduction);
    for (int k = 0; k < deduction->cited_count; k++) {
        moment.cited[cited[k].task] = &cited[k];
        moment.detects |= !cited[k].stated;
    }
    for (const Slot *slot = sweep->slots; slot < sweep->slots + sweep->n; slot++) {
        if (slot->task == deduction->task)
            moment.own = slot;
        if (moment.cited[slot->task])
            moment.lct_of_w = time_max(moment.lct_of_w, slot->lct);
    }
    return moment;
}

// Whether a task other than the deduction's own was in Θ. For the precedence graph, the stated
// predecessors that play no part in the bound are left out.
static bool in_theta(const Moment *moment, const Slot *slot) {
    switch (moment->deduction->rule) {
    case RULE_OVERLOAD:
    case RULE_EDGE_FINDING:
        return slot->lct <= moment->lct_of_w;
    case RULE_NOT_FIRST_NOT_LAST:
        return slot_lst(slot) <= moment->value;
    default:
        return moment->cited[slot->task] ||
               (moment->detects && slot_lst(slot) < slot_ect(moment->own));
    }
}

static Time limit_of(const Moment *moment) {
    const Rule rule = moment->deduction->rule;
    if (rule == RULE_OVERLOAD || rule == RULE_EDGE_FINDING)
        return moment->lct_of_w;
    return rule == RULE_NOT_FIRST_NOT_LAST ? slot_lst(moment->own) : moment->own->est;
}

static ThetaLambdaTree tree_of(const Moment *moment, bool has_grey) {
    const Sweep *sweep = moment->sweep;
    ThetaLambdaTree tree = theta_lambda_new(sweep->n);
    theta_lambda_clear(&tree, sweep->n);
    for (const Slot *slot = sweep->slots; slot < sweep->slots + sweep->n; slot++)
        theta_lambda_put(&tree, slot->leaf, slot->est, slot->p);
    theta_lambda_build(&tree);
    for (const Slot *slot = sweep->slots; slot < sweep->slots + sweep->n; slot++)
        if (slot == moment->own || !in_theta(moment, slot))
            (has_grey ? theta_lambda_grey : theta_lambda_remove)(&tree, slot->leaf);
    // As in the sweep, the grey tasks that reach further have had their turn and left.
    while (theta_lambda_grey_ect(&tree) > theta_lambda_ect(&tree) &&
           sweep_leaf(sweep, theta_lambda_responsible(&tree)) != moment->own)
        theta_lambda_remove(&tree, theta_lambda_responsible(&tree));
    return tree;
}

static void copy_tree(TreeSnapshot *snapshot, const ThetaLambdaTree *tree, const Moment *moment) {
    snapshot->leaf_count = moment->sweep->n;
    snapshot->width = tree->width;
    snapshot->leaves = NEW(SnapshotLeaf, snapshot->leaf_count);
    snapshot->nodes = NEW(SnapshotNode, 2 * tree->width);
    for (int leaf = 0; leaf < snapshot->leaf_count; leaf++) {
        const Slot *slot = sweep_leaf(moment->sweep, leaf);
        snapshot->leaves[leaf] = (SnapshotLeaf){slot->task, slot->est, slot->p, tree->colours[leaf],
                                                moment->cited[slot->task] != NULL};
    }
    for (int k = 1; k < 2 * tree->width; k++) {
        const ThetaLambdaNode *node = &tree->nodes[k];
        snapshot->nodes[k] = (SnapshotNode){.p = node->p,
                                            .ect = node->p ? node->ect : NO_ECT,
                                            .grey_p = node->grey_p,
                                            .grey_ect = node->grey_p ? node->grey_ect : NO_ECT};
    }
    for (int k = tree->width + theta_lambda_critical(tree); k >= 1; k /= 2)
        snapshot->nodes[k].responsible = true;
    for (int k = snapshot->has_grey ? tree->width + moment->own->leaf : 0; k >= 1; k /= 2)
        snapshot->nodes[k].grey_responsible = true;
}

TreeSnapshot tree_snapshot(const Problem *before, const Trace *trace, const Deduction *deduction) {
    if (deduction->resource < 0)
        return (TreeSnapshot){0};
    const Bound unmirrored = deduction->rule == RULE_NOT_FIRST_NOT_LAST ? BOUND_LCT : BOUND_EST;
    TreeSnapshot snapshot = {.has_grey = deduction->rule == RULE_EDGE_FINDING,
                             .mirrored = deduction->bound != unmirrored};
    SweepPair pair = load_sweeps(before, deduction->resource);
    const Moment moment =
        moment_of(&pair.sides[snapshot.mirrored ? MIRRORED : FORWARD], before->n, trace, deduction);
    ThetaLambdaTree tree = tree_of(&moment, snapshot.has_grey);
    snapshot.limit = limit_of(&moment);
    copy_tree(&snapshot, &tree, &moment);
    theta_lambda_free(&tree);
    free(moment.cited);
    sweep_pair_free(&pair);
    return snapshot;
}

void tree_snapshot_free(TreeSnapshot *snapshot) {
    free(snapshot->leaves);
    free(snapshot->nodes);
    *snapshot = (TreeSnapshot){0};
}
