// With cuts 11 and 12, weights on the tasks reject a start when the heaviest sequences before and
// after it weigh less than the tasks do. The LP gives such weights; these are made few and small.
#include <math.h>
#include <string.h>

#include "lp/filter/argument_kinds.h"
#include "lp/filter/probe.h"

// Every scale up to FINE_SCALES is tried, then they grow geometrically. Doubles hold the sums
// exactly.
enum { FINE_SCALES = 128, MOST_SCALE = 1 << 30 };

typedef struct {
    Prober prober;
    ForcedSpan block;
    double *prices; // the last duals that proved the rejection
    double before, after, sum;
} WeightSearch;

static bool rejects(WeightSearch *search, bool thorough) {
    Prober *prober = &search->prober;
    if (prober_probe(prober, search->block, thorough) != ANSWER_NO)
        return false;
    memcpy(search->prices, prober->pricer.start_weight, (size_t)prober->grid->n * sizeof(double));
    return true;
}

// A deletion filter: drops each task without which the start is still rejected.
static void drop_tasks(WeightSearch *search) {
    Prober *prober = &search->prober;
    for (int j = 0; j < prober->grid->n; j++) {
        prober_want(prober, j, false);
        if (search->prices[j] > 0 && !rejects(search, false))
            prober_want(prober, j, true);
    }
}

// Whether the pricer's integer weights prove the rejection.
static bool weights_hold(WeightSearch *search) {
    Pricer *pricer = &search->prober.pricer;
    const ProbeGrid *grid = pricer->grid;
    search->sum = 0;
    for (int j = 0; j < grid->n; j++)
        search->sum += pricer->start_weight[j];
    search->before = pricer_run(pricer, SIDE_BEFORE, search->block.first);
    search->after = pricer_run(pricer, SIDE_AFTER, side_reach(grid, SIDE_AFTER, search->block));
    return search->before + search->after < search->sum;
}

static bool round_weights(WeightSearch *search) {
    const ProbeGrid *grid = search->prober.grid;
    double most = 0;
    for (int j = 0; j < grid->n; j++)
        most = fmax(most, search->prices[j]);
    for (int scale = 1; scale < MOST_SCALE && !stop_requested(grid->stop);
         scale += 1 + (scale < FINE_SCALES ? 0 : scale / 8)) {
        for (int j = 0; j < grid->n; j++)
            search->prober.pricer.start_weight[j] = round(search->prices[j] * scale / most);
        if (weights_hold(search))
            return true;
    }
    return false;
}

static void describe(const WeightSearch *search, const Unary *unary, Argument *argument) {
    *argument = (Argument){.kind = ARGUMENT_WEIGHTS,
                           .needed = (int64_t)search->sum,
                           .available = (int64_t)(search->before + search->after),
                           .before = (int64_t)search->before,
                           .after = (int64_t)search->after};
    for (int j = 0; j < unary->n; j++) {
        const int64_t weight = (int64_t)search->prober.pricer.start_weight[j];
        if (weight)
            VEC_PUSH(argument->tasks,
                     (ArgumentTask){j, unary_est(unary, j), unary_lct(unary, j), false, weight});
    }
}

bool weights_find(const M1 *m1, Argument *argument) {
    ProbeGrid grid = probe_grid_new(m1);
    grid.cut13 = false; // weights on tasks alone cannot state it
    WeightSearch search = {.prober = prober_new(&grid),
                           .block = block_at(&grid, m1->task, (int)(m1->start - grid.origin)),
                           .prices = NEW(double, grid.n)};
    for (int j = 0; j < grid.n; j++)
        prober_want(&search.prober, j, j != m1->task);
    bool found = rejects(&search, false);
    if (found) {
        drop_tasks(&search);
        rejects(&search, true); // the widest margin survives the coarsest rounding
        found = round_weights(&search);
    }
    if (found)
        describe(&search, m1->unary, argument);
    free(search.prices);
    prober_free(&search.prober);
    probe_grid_free(&grid);
    return found;
}
