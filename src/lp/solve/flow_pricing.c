// Pricing for the flow model: finds blocks of negative reduced cost, in one sweep of each task's
// window.
#include <math.h>

#include "lp/solve/flow.h"

// Less than this is the simplex's own rounding.
#define LEAST_GAIN 2e-8

// For each task. More make each solve slower; fewer need more solves.
enum { BLOCKS_PER_ROUND = 8 };

typedef struct {
    Time first, last; // its first and last start; or, for a top-up, its span
    double gain;
} Candidate;

// The duals as one task sees them. Arrays run from its est.
typedef struct {
    Flow *flow;
    double *potential; // from the extent's start; the price of a span is its rise over the span
    int task;
    Time est, p;
    double *cost;   // of running from est up to each time
    double *reward; // for starting at each time; not positive where it cannot
    VEC(Candidate) candidates;
} FlowPricer;

// Between two nodes any potential would do. A straight line favours no time over another.
static double *potentials(const Flow *flow) {
    double *potential = NEW(double, flow->extent.last - flow->extent.first + 2);
    for (const FlowNode *node = flow->nodes.items; node < &VEC_LAST(flow->nodes); node++) {
        const double here = glp_get_row_dual(flow->problem.lp, node->row);
        const double rise = glp_get_row_dual(flow->problem.lp, node[1].row) - here;
        const double slope = rise / (double)(node[1].t - node->t);
        for (Time t = node->t; t <= node[1].t; t++)
            potential[t - flow->extent.first] = here + slope * (double)(t - node->t);
    }
    return potential;
}

static void find_costs(FlowPricer *pricer) {
    const Flow *flow = pricer->flow;
    const int i = pricer->task;
    // Under cut 11 alone, each step of a block also counts towards the duration row.
    const double refund =
        flow->topped_up ? glp_get_row_dual(flow->problem.lp, flow->unary->n + i + 1) : 0;
    const double *potential = pricer->potential + (pricer->est - flow->extent.first);
    const Range skipped = flow->compulsory[i];
    for (Time t = pricer->est, k = 0; t < unary_lct(flow->unary, i); t++, k++) {
        // The compulsory part has a fixed column of its own, so a block pays nothing there.
        const bool is_free = skipped.first <= t && t <= skipped.last;
        pricer->cost[k + 1] =
            pricer->cost[k] + (is_free ? 0 : potential[k + 1] - potential[k] - refund);
    }
}

static void find_rewards(FlowPricer *pricer) {
    const Flow *flow = pricer->flow;
    const Time est = pricer->est, lst = unary_lst(flow->unary, pricer->task);
    const double dual = glp_get_row_dual(flow->problem.lp, pricer->task + 1);
    for (Time t = est; t <= lst; t++)
        pricer->reward[t - est] = -INFINITY;
    VEC_EACH (const Range, range, flow->starts[pricer->task])
        for (Time t = range->first; t <= range->last; t++)
            pricer->reward[t - est] = dual;
    // Rows (3) and cut 13 are upper bounds, so their duals lower the reward of the starts in them.
    VEC_EACH (const LazyRow, row, flow->lazy) {
        const double penalty = glp_get_row_dual(flow->problem.lp, row->row);
        VEC_EACH (const Run, run, row->runs)
            if (penalty != 0 && run->task == pricer->task)
                for (Time t = time_max(run->first, est); t <= time_min(run->last, lst); t++)
                    pricer->reward[t - est] += penalty * run->coefficient;
    }
}

// Of candidates that end close together, keeps only the best: the others are nearly the same
// column.
static void add_candidate(FlowPricer *pricer, Candidate next) {
    if (next.gain <= LEAST_GAIN)
        return;
    Candidate *last = pricer->candidates.count ? &VEC_LAST(pricer->candidates) : NULL;
    if (!last || next.last - last->last > pricer->p / 2)
        VEC_PUSH(pricer->candidates, next);
    else if (next.gain > last->gain + POINT_NOISE)
        *last = next;
}

// For each last start, finds the best first start: a maximum subarray, by Kadane's algorithm.
static void price_starts(FlowPricer *pricer) {
    const Time count = unary_lst(pricer->flow->unary, pricer->task) - pricer->est + 1;
    double best = -INFINITY; // the rewards since `first`, plus the cost saved before it
    Time first = 0;
    for (Time k = 0; k < count; k++) {
        // A block may skip starts, so one with no reward neither joins nor ends it.
        if (pricer->reward[k] <= 0)
            continue;
        // Begin a new block when the rewards so far no longer pay for the longer span. With cuts 11
        // and 12 a block has one start, so always.
        if (pricer->flow->linked || pricer->cost[k] > best) {
            best = pricer->cost[k];
            first = k;
        }
        best += pricer->reward[k];
        add_candidate(pricer, (Candidate){pricer->est + first, pricer->est + k,
                                          best - pricer->cost[k + pricer->p]});
    }
}

// Blocks with no start: each maximal stretch in which every step has negative cost.
static void price_top_ups(FlowPricer *pricer) {
    const Time count = unary_lct(pricer->flow->unary, pricer->task) - pricer->est;
    const double *cost = pricer->cost;
    for (Time first = 0, end = 0; first < count; first = ++end) {
        while (end < count && cost[end + 1] < cost[end] - POINT_NOISE)
            end++;
        const Candidate next = {pricer->est + first, pricer->est + end - 1,
                                cost[first] - cost[end]};
        if (next.gain > LEAST_GAIN)
            VEC_PUSH(pricer->candidates, next);
    }
}

static int by_gain(const void *left, const void *right) {
    const Candidate *a = left, *b = right;
    if (a->gain != b->gain)
        return a->gain < b->gain ? 1 : -1;
    return (a->last > b->last) - (a->last < b->last);
}

static void append_best_blocks(FlowPricer *pricer, bool with_starts) {
    if (pricer->candidates.count > 1)
        qsort(pricer->candidates.items, (size_t)pricer->candidates.count, sizeof(Candidate),
              by_gain);
    pricer->candidates.count = int_min(pricer->candidates.count, BLOCKS_PER_ROUND);
    VEC_EACH (const Candidate, best, pricer->candidates) {
        FlowBlock block = {.task = pricer->task, .span = {best->first, best->last}};
        for (Time t = best->first; with_starts && t <= best->last; t++)
            if (pricer->reward[t - pricer->est] > 0)
                domain_add(&block.starts, t, t);
        block.span.last += with_starts ? pricer->p - 1 : 0;
        VEC_PUSH(pricer->flow->blocks, block);
    }
    pricer->candidates.count = 0;
}

void flow_price(Flow *flow) {
    const Time steps = flow->extent.last - flow->extent.first + 1;
    FlowPricer pricer = {flow, potentials(flow), .cost = NEW(double, steps + 1),
                         .reward = NEW(double, steps)};
    for (int i = 0; i < flow->unary->n; i++) {
        pricer.task = i;
        pricer.est = unary_est(flow->unary, i);
        pricer.p = flow->unary->p[i];
        find_costs(&pricer);
        find_rewards(&pricer);
        price_starts(&pricer);
        append_best_blocks(&pricer, true);
        if (flow->topped_up) {
            price_top_ups(&pricer);
            append_best_blocks(&pricer, false);
        }
    }
    free(pricer.potential);
    free(pricer.cost);
    free(pricer.reward);
    VEC_FREE(pricer.candidates);
}

void flow_append_block(Flow *flow, int i, Domain starts) {
    const Range span = {domain_est(&starts), domain_lst(&starts) + flow->unary->p[i] - 1};
    VEC_PUSH(flow->blocks, (FlowBlock){i, span, starts, 0});
}

void flow_seed(Flow *flow) {
    for (int i = 0; i < flow->unary->n; i++) {
        const Time est = domain_est(&flow->starts[i]), lst = domain_lst(&flow->starts[i]);
        flow_append_block(flow, i,
                          flow->linked ? domain_range(est, est) : domain_copy(&flow->starts[i]));
        if (flow->linked && lst > est)
            flow_append_block(flow, i, domain_range(lst, lst));
    }
}
