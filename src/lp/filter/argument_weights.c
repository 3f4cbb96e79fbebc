// With cuts 11 and 12, weights on the tasks reject a start when the heaviest sequences before and
// after it weigh less than the tasks do. The LP gives such weights; these are made few and small.
#include <math.h>
#include <string.h>

#include "lp/filter/argument_kinds.h"
#include "lp/filter/probe.h"

// Every scale is tried up to the first, then ever fewer. Doubles hold the sums exactly.
enum { FINE_SCALES = 128, MOST_SCALE = 1 << 30 };

typedef struct {
    Prober prober;
    ForcedSpan block;
    double *prices; // the last that the LP proved
    double before, after, sum;
} Weigher;

static bool rejects(Weigher *weigher, bool thorough) {
    Prober *prober = &weigher->prober;
    if (prober_probe(prober, weigher->block, thorough) != ANSWER_NO)
        return false;
    memcpy(weigher->prices, prober->pricer.start_weight, (size_t)prober->grid->n * sizeof(double));
    return true;
}

// Leaves out each task in turn, for good if the others are rejected without it.
static void drop_tasks(Weigher *weigher) {
    Prober *prober = &weigher->prober;
    for (int j = 0; j < prober->grid->n; j++) {
        prober_want(prober, j, false);
        if (weigher->prices[j] > 0 && !rejects(weigher, false))
            prober_want(prober, j, true);
    }
}

// Whether the pricer's whole weights are a proof.
static bool weights_hold(Weigher *weigher) {
    Pricer *pricer = &weigher->prober.pricer;
    const ProbeGrid *grid = pricer->grid;
    weigher->sum = 0;
    for (int j = 0; j < grid->n; j++)
        weigher->sum += pricer->start_weight[j];
    weigher->before = pricer_run(pricer, SIDE_BEFORE, weigher->block.first);
    weigher->after = pricer_run(pricer, SIDE_AFTER, side_reach(grid, SIDE_AFTER, weigher->block));
    return weigher->before + weigher->after < weigher->sum;
}

static bool round_weights(Weigher *weigher) {
    const ProbeGrid *grid = weigher->prober.grid;
    double most = 0;
    for (int j = 0; j < grid->n; j++)
        most = fmax(most, weigher->prices[j]);
    for (int scale = 1; scale < MOST_SCALE && !stop_requested(grid->stop);
         scale += 1 + (scale < FINE_SCALES ? 0 : scale / 8)) {
        for (int j = 0; j < grid->n; j++)
            weigher->prober.pricer.start_weight[j] = round(weigher->prices[j] * scale / most);
        if (weights_hold(weigher))
            return true;
    }
    return false;
}

static void describe(const Weigher *weigher, const Unary *unary, Argument *argument) {
    *argument = (Argument){.kind = ARGUMENT_WEIGHTS,
                           .needed = (int64_t)weigher->sum,
                           .available = (int64_t)(weigher->before + weigher->after),
                           .before = (int64_t)weigher->before,
                           .after = (int64_t)weigher->after};
    for (int j = 0; j < unary->n; j++) {
        const int64_t weight = (int64_t)weigher->prober.pricer.start_weight[j];
        if (weight)
            VEC_PUSH(argument->tasks,
                     (ArgumentTask){j, unary_est(unary, j), unary_lct(unary, j), false, weight});
    }
}

bool weights_find(const M1 *m1, Argument *argument) {
    ProbeGrid grid = probe_grid_new(m1);
    grid.cut13 = false; // weights on tasks alone cannot state it
    Weigher weigher = {.prober = prober_new(&grid),
                       .block = block_at(&grid, m1->task, (int)(m1->start - grid.origin)),
                       .prices = NEW(double, grid.n)};
    for (int j = 0; j < grid.n; j++)
        prober_want(&weigher.prober, j, j != m1->task);
    bool found = rejects(&weigher, false);
    if (found) {
        drop_tasks(&weigher);
        rejects(&weigher, true); // the widest margin survives the coarsest rounding
        found = round_weights(&weigher);
    }
    if (found)
        describe(&weigher, m1->unary, argument);
    free(weigher.prices);
    prober_free(&weigher.prober);
    probe_grid_free(&grid);
    return found;
}
