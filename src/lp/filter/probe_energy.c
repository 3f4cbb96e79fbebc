// Nearly all of a probe's rounds go into showing that the long side can take the work that the
// short side leaves, which it nearly always can. This relaxation takes that for granted: it mixes
// paths of the short side only, and minimises the work that they leave.
//
// Its duals weigh no task above its duration, so no path of the long side weighs more than that
// side's length. They are weights like any others, found without pricing the long side.
#include "lp/filter/probe_energy.h"

#include <math.h>

#include "lp/filter/verify.h"
#include "nooverlap/model/invariant.h"

enum { LONG_PER_SHORT = 4, LEAST_TASKS = 12, MOST_ROUNDS_PER_TASK = 10 };

typedef struct {
    Prober *prober;
    ForcedSpan block;
    ProbeSide side; // the short one
    bool proved;
} EnergyProbe;

bool is_near_an_end(const ProbeGrid *grid, ForcedSpan block) {
    const int before = block.first, after = grid->length - block.end;
    return grid->rigid && grid->n >= LEAST_TASKS &&
           int_min(before, after) <= int_max(before, after) / LONG_PER_SHORT;
}

EnergyProber energy_prober_new(const ProbeGrid *grid) {
    EnergyProber energy = {.prober = prober_new(grid)};
    pricer_allow(&energy.prober.pricer, grid->starts);
    return energy;
}

void energy_prober_free(EnergyProber *energy) {
    prober_free(&energy->prober);
}

// Time counts in longest durations, so that no task weighs more than 1.
static double weight_of_steps(const ProbeGrid *grid, int steps) {
    return (double)steps / grid->longest;
}

static double long_side_weight(const ProbeGrid *grid, ProbeSide side, ForcedSpan block) {
    const int steps = grid->length - (block.end - block.first) - side_reach(grid, side, block);
    return weight_of_steps(grid, steps);
}

// Whether the weights reject the block, once the pricer has run as far as it.
static bool weights_reject(const Prober *prober, ProbeSide side, ForcedSpan block) {
    const double heaviest = prober->pricer.best[side][side_reach(prober->grid, side, block)];
    return prober->demand - heaviest - long_side_weight(prober->grid, side, block) > Z_TOLERANCE;
}

static void read_weights(Prober *prober) {
    const ProbeGrid *grid = prober->grid;
    prober->prices.count = 0;
    prober->demand = 0;
    for (int j = 0; j < grid->n; j++) {
        // The cap holds already, but for rounding.
        const double weight =
            fmin(master_price(&prober->master, j), weight_of_steps(grid, grid->p[j]));
        prober->pricer.start_weight[j] = prober->master.wanted[j] ? weight : 0;
        VEC_PUSH(prober->prices, prober->pricer.start_weight[j]);
        prober->demand += prober->pricer.start_weight[j];
    }
}

static void begin(EnergyProbe *probe) {
    Prober *prober = probe->prober;
    const ProbeGrid *grid = prober->grid;
    if (prober->stale || !glpk_is_alive(&prober->master.problem)) {
        master_reset(&prober->master);
        for (int j = 0; j < grid->n; j++)
            master_set_cost(&prober->master, j, weight_of_steps(grid, grid->p[j]));
    }
    prober->stale = false;
    master_set_block(&prober->master, probe->block, grid->starts);
}

static void run_probe(void *context) {
    EnergyProbe *probe = context;
    Prober *prober = probe->prober;
    Master *master = &prober->master;
    const ProbeGrid *grid = prober->grid;
    const int reach = side_reach(grid, probe->side, probe->block);
    const double room = long_side_weight(grid, probe->side, probe->block);
    begin(probe);
    for (int round = 0; round < MOST_ROUNDS_PER_TASK * grid->n; round++) {
        if (glpk_simplex(master->problem.lp, GLP_PRIMAL, grid->stop) != M1_OPTIMAL ||
            glp_get_obj_val(master->problem.lp) <= room + Z_TOLERANCE)
            return;
        master_prune(master);
        read_weights(prober);
        pricer_run(&prober->pricer, probe->side, reach);
        probe->proved = weights_reject(prober, probe->side, probe->block);
        if (probe->proved ||
            !master_add_path(master, pricer_path(&prober->pricer, probe->side, reach)))
            return;
    }
}

// The starts of task i near that end which the current weights reject.
static Domain rejected_near(Prober *prober, ProbeSide side, int i) {
    const ProbeGrid *grid = prober->grid;
    const int p = grid->p[i], most = (grid->length - p) / (LONG_PER_SHORT + 1);
    pricer_run(&prober->pricer, side, most);
    const int first = side == SIDE_BEFORE ? 0 : grid->length - p - most;
    Domain rejected = {0};
    for (int v = first; v <= first + most; v++)
        if (weights_reject(prober, side, block_at(grid, i, v)))
            domain_append(&rejected, (Range){v, v});
    INVARIANT(verify_rejected(prober, i, &rejected));
    return rejected;
}

Domain energy_rejected(EnergyProber *energy, ForcedSpan block) {
    Prober *prober = &energy->prober;
    EnergyProbe probe = {prober, block, short_side(prober->grid, block), false};
    prober->stale |= probe.side != energy->side;
    energy->side = probe.side;
    for (int j = 0; j < prober->grid->n; j++)
        prober_want(prober, j, j != block.task);
    Error ignored; // the caller goes on to the full probe
    glpk_guarded(run_probe, &probe, &ignored);
    return probe.proved ? rejected_near(prober, probe.side, block.task) : (Domain){0};
}
