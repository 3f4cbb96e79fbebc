// Rebuilds the tree of a deduction. Without grey leaves, a Θ-Λ-tree is a Θ-tree, so it serves all.
#include "nooverlap/rules/snapshot.h"

#include "nooverlap/rules/sweep.h"
#include "nooverlap/rules/theta_lambda.h"
#include "rules/logic.h"
#include "rules/snapshot_paths.h"

#include <assert.h>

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

static DeductionView view_of(const Sweep *sweep, int n, const Trace *trace,
                             const Deduction *deduction) {
    const Time value = sweep->side == FORWARD ? deduction->value : -deduction->value;
    DeductionView view = {sweep, NULL, NEW(const Cited *, n), value, NO_ECT, false};
    const Cited *cited = trace_cited(trace, deduction);
    for (int k = 0; k < deduction->cited_count; k++) {
        view.cited[cited[k].task] = &cited[k];
        view.detects |= !cited[k].stated;
    }
    for (const Slot *slot = sweep->slots; slot < sweep->slots + sweep->n; slot++) {
        if (slot->task == deduction->task)
            view.own = slot;
        if (view.cited[slot->task])
            view.lct_of_w = time_max(view.lct_of_w, slot->lct);
    }
    return view;
}

static ThetaLambdaTree tree_of(const RuleTree *kind, const DeductionView *view, bool has_grey) {
    const Sweep *sweep = view->sweep;
    ThetaLambdaTree tree = theta_lambda_new(sweep->n);
    theta_lambda_clear(&tree, sweep->n);
    for (const Slot *slot = sweep->slots; slot < sweep->slots + sweep->n; slot++)
        theta_lambda_put(&tree, slot->leaf, slot->est, slot->p);
    theta_lambda_build(&tree);
    for (const Slot *slot = sweep->slots; slot < sweep->slots + sweep->n; slot++)
        if (slot == view->own || !kind->in_theta(view, slot))
            (has_grey ? theta_lambda_grey : theta_lambda_remove)(&tree, slot->leaf);
    // As in the sweep, the grey tasks that reach further have had their turn and left.
    while (theta_lambda_grey_ect(&tree) > theta_lambda_ect(&tree) &&
           sweep_leaf(sweep, theta_lambda_responsible(&tree)) != view->own)
        theta_lambda_remove(&tree, theta_lambda_responsible(&tree));
    return tree;
}

SnapshotNode snapshot_node(ThetaLambdaNode node) {
    return (SnapshotNode){.p = node.p,
                          .ect = node.p ? node.ect : NO_ECT,
                          .grey_p = node.grey_p,
                          .grey_ect = node.grey_p ? node.grey_ect : NO_ECT};
}

void snapshot_mark_responsible(TreeSnapshot *snapshot) {
    SnapshotNode *nodes = snapshot->nodes;
    for (int k = 1; nodes[k].p; k = 2 * k + (nodes[k].ect == nodes[2 * k + 1].ect)) {
        nodes[k].responsible = true;
        if (k >= snapshot->width)
            break;
    }
}

void snapshot_mark_grey(TreeSnapshot *snapshot, int leaf) {
    for (int k = snapshot->width + leaf; k >= 1; k /= 2)
        snapshot->nodes[k].grey_responsible = true;
}

static void copy_tree(TreeSnapshot *snapshot, const ThetaLambdaTree *tree,
                      const DeductionView *view) {
    snapshot->leaf_count = view->sweep->n;
    snapshot->width = tree->width;
    snapshot->leaves = NEW(SnapshotLeaf, snapshot->leaf_count);
    snapshot->nodes = NEW(SnapshotNode, 2 * tree->width);
    for (int leaf = 0; leaf < snapshot->leaf_count; leaf++) {
        const Slot *slot = sweep_leaf(view->sweep, leaf);
        snapshot->leaves[leaf] = (SnapshotLeaf){slot->task, slot->est, slot->p, tree->colours[leaf],
                                                view->cited[slot->task] != NULL};
    }
    for (int k = 1; k < 2 * tree->width; k++)
        snapshot->nodes[k] = snapshot_node(tree->nodes[k]);
    snapshot_mark_responsible(snapshot);
    if (snapshot->has_grey)
        snapshot_mark_grey(snapshot, view->own->leaf);
}

TreeSnapshot tree_snapshot(const Problem *before, const Trace *trace, const Deduction *deduction) {
    const RuleTree *kind = rule_logic(deduction->rule)->tree;
    if (!kind)
        return (TreeSnapshot){0};
    TreeSnapshot snapshot = {.has_grey = rule_has(deduction->rule, RULE_HAS_GREY),
                             .mirrored = deduction->bound != sweep_bound(deduction->rule, FORWARD)};
    SweepPair pair = load_sweeps(before, deduction->resource);
    const DeductionView view =
        view_of(&pair.sides[snapshot.mirrored ? MIRRORED : FORWARD], before->n, trace, deduction);
    ThetaLambdaTree tree = tree_of(kind, &view, snapshot.has_grey);
    snapshot.limit = kind->limit(&view);
    copy_tree(&snapshot, &tree, &view);
    assert(snapshot.nodes[1].grey_ect > snapshot.limit); // the tree shows why the rule fired
    theta_lambda_free(&tree);
    free(view.cited);
    sweep_pair_free(&pair);
    return snapshot;
}

void tree_snapshot_free(TreeSnapshot *snapshot) {
    free(snapshot->leaves);
    free(snapshot->nodes);
    *snapshot = (TreeSnapshot){0};
}
