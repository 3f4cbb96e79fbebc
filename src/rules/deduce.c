#include "rules/logic.h"
#include "rules/reason.h"

#include <string.h>

void trace_free(Trace *trace) {
    VEC_FREE(trace->deductions);
    VEC_FREE(trace->cited);
    VEC_FREE(trace->orders);
    trace->truncated = false;
}

// Starts a deduction that raises the est of `task` on `side`, or, for task -1, that fails on its
// own. False when the trace does not take it.
static bool record(Engine *engine, Rule rule, int resource, Side side, int task, Time value) {
    Trace *trace = engine->trace;
    const bool fails = task < 0 || value > engine_lst(engine, side, task);
    if (!fails && trace->cited.count >= TRACE_LIMIT) {
        trace->truncated = true;
        return false;
    }
    Deduction deduction = {.rule = rule,
                           .resource = resource,
                           .task = task,
                           .fails = fails,
                           .first_cited = trace->cited.count};
    if (task >= 0) {
        const Time sign = side == FORWARD ? 1 : -1;
        deduction.bound = side == FORWARD ? BOUND_EST : BOUND_LCT;
        deduction.est = engine_est(engine, FORWARD, task);
        deduction.lct = engine_lct(engine, FORWARD, task);
        deduction.value = sign * value;
        deduction.landed = sign * (fails ? value : engine_landing(engine, side, task, value));
    }
    VEC_PUSH(trace->deductions, deduction);
    return true;
}

static void cite(Engine *engine, int task, bool gives_bound, bool stated) {
    VEC_PUSH(engine->trace->cited, (Cited){task, engine_est(engine, FORWARD, task),
                                           engine_lct(engine, FORWARD, task), gives_bound, stated});
    VEC_LAST(engine->trace->deductions).cited_count++;
}

static int by_task(const void *a, const void *b) {
    return ((const Cited *)a)->task - ((const Cited *)b)->task;
}

static bool is_stated(const Engine *engine, const Finding *finding, const Slot *before) {
    return rule_has(finding->rule, RULE_READS_ORDERS) &&
           !(engine->rules & RULE_BIT(RULE_DETECTABLE) &&
             slot_ect(finding->slot) > slot_lst(before));
}

static void cite_reason(Engine *engine, const Sweep *sweep, const Finding *finding) {
    CitedLeaves reason = reason_for(sweep, finding);
    const int count = reason.leaves.count;
    for (int k = 0; k < count; k++) {
        const Slot *slot = sweep_leaf(sweep, reason.leaves.items[k]);
        cite(engine, slot->task, k < reason.bounding, is_stated(engine, finding, slot));
    }
    qsort(engine->trace->cited.items + engine->trace->cited.count - count, (size_t)count,
          sizeof(Cited), by_task);
    engine->next_poll -= 4 * (int64_t)count; // reasons take time, though they are no part of `work`
    VEC_FREE(reason.leaves);
}

// Gives the newest deduction's `sweep`. A resource stays loaded until its sweep first moves a
// bound.
static int keep_orders(Engine *engine, int resource) {
    Trace *trace = engine->trace;
    const SweepPair *pair = &engine->sweeps[resource];
    const int n = pair->sides[FORWARD].n, first = trace->orders.count;
    if (trace->truncated)
        return 0;
    if (!engine->loaded[resource])
        return trace->deductions.items[trace->deductions.count - 2].sweep;
    if (n > SWEEP_MOST_RECORDED || first >= TRACE_MOST_ORDERS)
        return 0;
    const int *const orders[] = SWEEP_PAIR_ORDERS(pair);
    VEC_RESERVE(trace->orders, trace->orders.count += COUNT_OF(orders) * n);
    for (int k = 0; k < COUNT_OF(orders); k++)
        memcpy(&trace->orders.items[first + k * n], orders[k], (size_t)n * sizeof(int));
    return 1 + first;
}

// The task of an overloaded Θ that starts last.
static int last_white_task(const Sweep *sweep, const LeafColour *theta) {
    int leaf = sweep->n - 1;
    while (theta[leaf] != LEAF_WHITE)
        leaf--;
    return sweep_leaf(sweep, leaf)->task;
}

void deduce(Engine *engine, const Sweep *sweep, const Finding *finding) {
    // To lower an lct is to raise the mirror's est.
    const bool lowers = rule_has(finding->rule, RULE_LOWERS_LCT);
    const Side side = lowers ? opposite(sweep->side) : sweep->side;
    const Time value = lowers ? -finding->value : finding->value;
    const int task = finding->slot ? finding->slot->task : -1;
    if (engine->trace && record(engine, finding->rule, sweep->resource, side, task, value)) {
        VEC_LAST(engine->trace->deductions).sweep = keep_orders(engine, sweep->resource);
        cite_reason(engine, sweep, finding);
    }
    if (task >= 0) {
        engine_raise(engine, side, task, value);
    } else {
        engine->status = ANSWER_NO;
        engine->culprit = last_white_task(sweep, finding->theta);
    }
}

bool deduce_precedence(Engine *engine, Side side, int before, int after) {
    const Time ect = engine_ect(engine, side, before);
    if (engine->trace && record(engine, RULE_PRECEDENCE, -1, side, after, ect))
        cite(engine, before, true, true);
    return engine_raise(engine, side, after, ect);
}

void deduce_cycle(Engine *engine, const IntList *cycle) {
    engine->status = ANSWER_NO;
    if (engine->trace && record(engine, RULE_CYCLE, -1, FORWARD, -1, 0))
        VEC_EACH (const int, task, *cycle)
            cite(engine, *task, true, true);
}
