#include "rules/reason.h"
#include "rules/logic.h"

#include <assert.h>

static const SetBounds NO_TASK = {-NO_ECT, NO_ECT, 0};

static SetBounds unite(SetBounds a, SetBounds b) {
    return (SetBounds){time_min(a.est, b.est), time_max(a.lct, b.lct), a.p + b.p};
}

static SetBounds with_leaf(SetBounds set, const Sweep *sweep, int leaf) {
    const Slot *slot = sweep_leaf(sweep, leaf);
    return unite(set, (SetBounds){slot->est, slot->lct, slot->p});
}

static bool passes_test(const Finding *finding, SetBounds set) {
    const RuleLogic *logic = rule_logic(finding->rule);
    return set.p && (!logic->passes_test || logic->passes_test(finding->slot, set));
}

// No task of Θ starts after the finding's value, so the search for W can begin there.
static int last_leaf_by(const Sweep *sweep, Time t) {
    int low = 0, high = sweep->n;
    while (low < high) {
        const int middle = (low + high) / 2;
        if (sweep_leaf(sweep, middle)->est <= t)
            low = middle + 1;
        else
            high = middle;
    }
    return low - 1;
}

// Takes tasks of Θ by falling est until they give the bound, if it is an ECT, and pass the test.
// The shortest run that gives an ECT needs every one of its tasks.
static CitedLeaves gather(const Sweep *sweep, const Finding *finding, bool gives_ect) {
    CitedLeaves reason = {0};
    SetBounds set = NO_TASK;
    for (int leaf = last_leaf_by(sweep, finding->value); leaf >= 0; leaf--) {
        if (finding->theta[leaf] != LEAF_WHITE || sweep_leaf(sweep, leaf) == finding->slot)
            continue;
        VEC_PUSH(reason.leaves, leaf);
        set = with_leaf(set, sweep, leaf);
        if (gives_ect && !reason.bounding && set.est + set.p == finding->value)
            reason.bounding = reason.leaves.count;
        if ((reason.bounding || !gives_ect) && passes_test(finding, set))
            break;
    }
    assert(passes_test(finding, set) && (reason.bounding || !gives_ect));
    return reason;
}

// One pass that drops each task that the test can do without. True when it dropped any.
static bool trim(const Sweep *sweep, const Finding *finding, CitedLeaves *reason) {
    int *leaves = reason->leaves.items;
    const int count = reason->leaves.count;
    SetBounds *from = NEW(SetBounds, count + 1), kept = NO_TASK;
    from[count] = NO_TASK;
    for (int k = count - 1; k >= 0; k--)
        from[k] = with_leaf(from[k + 1], sweep, leaves[k]);
    reason->leaves.count = 0;
    for (int k = 0; k < count; k++) {
        if (k >= reason->bounding && passes_test(finding, unite(kept, from[k + 1])))
            continue;
        kept = with_leaf(kept, sweep, leaves[k]);
        leaves[reason->leaves.count++] = leaves[k];
    }
    free(from);
    return reason->leaves.count < count;
}

CitedLeaves reason_for(const Sweep *sweep, const Finding *finding) {
    if (finding->cause)
        return (CitedLeaves){{CLONE(&finding->cause->leaf, 1), 1, 1}, 1};
    const bool gives_ect = rule_has(finding->rule, RULE_GIVES_ECT);
    CitedLeaves reason = gather(sweep, finding, gives_ect);
    // Dropping the task that set est_W or lct_W can free another.
    for (bool again = reason.bounding < reason.leaves.count; again;)
        again = trim(sweep, finding, &reason);
    if (!gives_ect)
        reason.bounding = reason.leaves.count;
    return reason;
}
