// Sets an engine up as it was before a sweep, and runs that sweep with a tape.
#include "rules/logic.h"

#include <string.h>

Bound sweep_bound(Rule rule, Side side) {
    return rule_has(rule, RULE_LOWERS_LCT) == (side == FORWARD) ? BOUND_LCT : BOUND_EST;
}

// Sorting is stable, so these settle its ties.
static void restore_orders(SweepPair *pair, const int *kept) {
    int *const orders[] = SWEEP_PAIR_ORDERS(pair);
    const size_t n = (size_t)pair->sides[FORWARD].n;
    for (int k = 0; k < COUNT_OF(orders); k++, kept += n)
        memcpy(orders[k], kept, n * sizeof(int));
}

// `orders` are as in a Trace, or NULL.
static Recording run(const Problem *problem, RuleSet rules, SweepChoice choice, const int *orders,
                     int shown) {
    Engine engine = engine_new(problem, rules, NULL, NULL);
    if (orders)
        restore_orders(&engine.sweeps[choice.resource], orders);
    const Sweep *sweep = &engine_sweeps(&engine, choice.resource, NULL)->sides[choice.side];
    Recording recording = {.rule = choice.rule,
                           .resource = choice.resource,
                           .n = sweep->n,
                           .slots = NEW(Slot, sweep->n),
                           .tree = {.has_grey = rule_has(choice.rule, RULE_HAS_GREY),
                                    .mirrored = choice.side == MIRRORED},
                           .left_out = -1};
    for (int leaf = 0; leaf < sweep->n; leaf++)
        recording.slots[leaf] = *sweep_leaf(sweep, leaf);
    Tape tape = {.recording = &recording, .engine = &engine, .sweep = sweep, .shown = shown};
    rule_logic(choice.rule)->taped_sweep(&engine, sweep, &tape);
    note(&tape, SWEEP_END, NULL);
    engine_free(&engine);
    return recording;
}

Recording record_sweep(const Problem *problem, RuleSet rules, SweepChoice choice, int shown) {
    const int n = problem->resources.items[choice.resource].count;
    if (n < 2 || n > SWEEP_MOST_RECORDED || !rule_logic(choice.rule)->sweep ||
        (choice.side == MIRRORED && rule_has(choice.rule, RULE_IS_SYMMETRIC)))
        return (Recording){0};
    return run(problem, rules, choice, NULL, shown);
}

Recording record_deduction(const Problem *before, RuleSet rules, const Trace *trace,
                           const Deduction *deduction, int shown) {
    if (!deduction->sweep)
        return (Recording){0};
    Problem found = *before; // borrows all but the domains
    found.domains = domains_copy(before->domains, before->n);
    // With only its old end back, a window's bound lands where it did.
    for (const Deduction *made = deduction;
         made > trace->deductions.items && made[-1].sweep == deduction->sweep;) {
        made--;
        const Time end = made->bound == BOUND_EST ? made->est : made->lct - before->p[made->task];
        domain_add(&found.domains[made->task], end, end);
    }
    const Side side =
        deduction->bound == sweep_bound(deduction->rule, FORWARD) ? FORWARD : MIRRORED;
    const Recording recording =
        run(&found, rules, (SweepChoice){deduction->rule, deduction->resource, side},
            &trace->orders.items[deduction->sweep - 1], shown);
    domains_free(found.domains, found.n);
    return recording;
}

void recording_free(Recording *recording) {
    free(recording->slots);
    free(recording->orders[0].leaves);
    free(recording->orders[1].leaves);
    VEC_FREE(recording->events);
    tree_snapshot_free(&recording->tree);
    *recording = (Recording){0};
}
