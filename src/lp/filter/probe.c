// The master mixes the paths so far; its prices weigh the tasks; the pricer finds the heaviest path
// on each side. It ends when a mix places every task, or when the two heaviest paths together
// weigh less than the tasks do, so that no mix can.
#include "lp/filter/probe.h"

#include <math.h>

#define SMOOTHING 0.8     // how far the master's prices are drawn towards the best so far
#define LEAST_WEIGHT 1e-3 // so that rounding in the sums proves nothing
#define FEASIBLE 1e-7     // GLPK lets the rows of M1 itself fall short by this much
enum { MOST_ROUNDS_A_NEED = 500 };

typedef struct {
    Prober *prober;
    ForcedSpan block;
    bool thorough;
    const Domain *starts; // those that paths may use
    double bound;         // the greatest shortfall proved so far, by the prices at the centre
    bool proved;          // they show that z is above the tolerance
    Answer answer;
} Probe;

Prober prober_new(const ProbeGrid *grid) {
    return (Prober){.grid = grid,
                    .pricer = pricer_new(grid),
                    .master = master_new(grid),
                    .starts = NEW(Domain, grid->n),
                    .stale = true};
}

void prober_free(Prober *prober) {
    pricer_free(&prober->pricer);
    master_free(&prober->master);
    domains_free(prober->starts, prober->grid->n);
    VEC_FREE(prober->prices);
    VEC_FREE(prober->centre);
}

void prober_want(Prober *prober, int j, bool wanted) {
    prober->stale |= prober->master.wanted[j] != wanted;
    prober->master.wanted[j] = wanted;
}

// The most weight that a unit of overlap can buy: a step of work and a start, and in a loose grid a
// share of the p starts that a stretch gains by running right across an obstacle.
static double weight_of_overlap(const Prober *prober) {
    const ProbeGrid *grid = prober->grid;
    double most = LEAST_WEIGHT;
    for (int j = 0; j < grid->n; j++) {
        const double starts = grid->rigid ? 1 : 1 + (double)grid->p[j] / grid->shortest;
        most = fmax(most, prober->pricer.start_weight[j] * starts + prober->pricer.step_weight[j]);
    }
    return most;
}

static void set_tolls(Prober *prober, bool on) {
    const Master *master = &prober->master;
    for (int row = master->needs + 2; row < prober->prices.count; row++) {
        const Cut13 cut = master->cuts.items[row - master->needs - 2];
        const double price = prober->prices.items[row];
        if (price == 0)
            continue;
        const int last = cut.t + prober->grid->p[cut.task] - 1;
        pricer_toll(&prober->pricer, (Piece){cut.task, cut.t, cut.t}, on ? price : 0);
        pricer_toll(&prober->pricer, (Piece){cut.other, cut.t, last}, on ? price : 0);
    }
}

// Hands the pricer a blend of the centre, by `pull`, and of the master's own prices.
static void set_prices(Prober *prober, double pull) {
    const Master *master = &prober->master;
    const int n = prober->grid->n;
    set_tolls(prober, false);
    prober->prices.count = 0;
    prober->demand = 0;
    for (int row = 0; row < master_rows(master); row++) {
        const double centre = row < prober->centre.count ? prober->centre.items[row] : 0;
        const double price = pull * centre + (1 - pull) * master_price(master, row);
        VEC_PUSH(prober->prices, price);
        if (row < n)
            prober->pricer.start_weight[row] = price;
        else if (row < master->needs)
            prober->pricer.step_weight[row - n] = price / prober->grid->p[row - n];
        prober->demand += row < master->needs ? price : row < master->needs + 2 ? 0 : -price;
    }
    set_tolls(prober, true);
}

// Finds the heaviest paths, and moves the centre if these prices prove more.
static void try_prices(Probe *probe) {
    Prober *prober = probe->prober;
    double bound = prober->demand;
    for (ProbeSide side = SIDE_BEFORE; side <= SIDE_AFTER; side++)
        bound -= pricer_run(&prober->pricer, side, side_reach(prober->grid, side, probe->block));
    if (bound > probe->bound) {
        probe->bound = bound;
        probe->proved = bound > Z_TOLERANCE * weight_of_overlap(prober);
        VEC_FREE(prober->centre);
        VEC_COPY(prober->centre, prober->prices);
    }
}

// Adds the heaviest path of each side if the master would gain by it, and counts them.
static int add_paths(Probe *probe) {
    Prober *prober = probe->prober;
    int added = 0;
    for (ProbeSide side = SIDE_BEFORE; side <= SIDE_AFTER; side++) {
        const int reach = side_reach(prober->grid, side, probe->block);
        added += master_offer(&prober->master, pricer_path(&prober->pricer, side, reach));
    }
    return added;
}

static bool settles(Probe *probe, double pull) {
    set_prices(probe->prober, pull);
    try_prices(probe);
    return probe->proved && !probe->thorough;
}

// The master's prices swing widely, so steadier ones are tried too. False when no path is added.
static bool generate(Probe *probe) {
    master_prune(&probe->prober->master);
    if (settles(probe, SMOOTHING))
        return false;
    const int added = add_paths(probe);
    return !settles(probe, 0) && added + add_paths(probe) > 0;
}

// The first centre weighs each task by its duration; after that it is the last probe's.
static void begin(Probe *probe) {
    Prober *prober = probe->prober;
    const ProbeGrid *grid = prober->grid;
    Master *master = &prober->master;
    set_tolls(prober, false);
    prober->prices.count = 0;
    if (prober->stale) {
        master_reset(master);
        prober->centre.count = 0;
        for (int row = 0; row < master->needs; row++) {
            const int j = row % grid->n;
            const bool weighed = master->wanted[j] && row >= master->needs - grid->n;
            VEC_PUSH(prober->centre, weighed ? (double)grid->p[j] / grid->longest : 0);
        }
    }
    prober->stale = false;
    prober->centre.count = master->needs;
    pricer_allow(&prober->pricer, probe->starts);
    master_aim(master, probe->block, probe->starts);
}

static void run_probe(void *context) {
    Probe *probe = context;
    Prober *prober = probe->prober;
    Master *master = &prober->master;
    begin(probe);
    const int rounds = settles(probe, 1) ? 0 : MOST_ROUNDS_A_NEED * master->needs;
    for (int round = 0; round < rounds; round++) {
        if (glpk_simplex(master->problem.lp, GLP_PRIMAL, prober->grid->stop) != M1_OPTIMAL)
            return;
        if (glp_get_obj_val(master->problem.lp) > FEASIBLE) {
            if (!generate(probe))
                break;
        } else if (!prober->grid->cut13 || !master_separate(master)) {
            probe->answer = ANSWER_YES;
            return;
        }
    }
    if (probe->proved) {
        set_prices(prober, 1);
        probe->answer = ANSWER_NO;
    }
}

Answer prober_probe(Prober *prober, ForcedSpan block, bool thorough) {
    const ProbeGrid *grid = prober->grid;
    Probe probe = {prober, block, thorough, grid->starts, -INFINITY, false, ANSWER_UNDECIDED};
    // Each start that cut 13 rules out at once would else cost the master a row.
    if (grid->cut13 && probe_grid_narrow(grid, block, true, prober->starts))
        probe.starts = prober->starts;
    prober->stale |= !glpk_is_alive(&prober->master.problem);
    const bool reused = !prober->stale;
    Error ignored; // the caller solves M1 itself instead
    glpk_guarded(run_probe, &probe, &ignored);
    // A master that has been through many probes can be in numerical trouble.
    if (probe.answer == ANSWER_UNDECIDED && reused && !stop_requested(grid->stop)) {
        prober->stale = true;
        return prober_probe(prober, block, thorough);
    }
    return probe.answer;
}

Range prober_kept(const Prober *prober, int i) {
    const Master *master = &prober->master;
    int reach[2] = {0, 0};
    for (int k = 0; k < master->paths.count; k++) {
        const Path *path = &master->paths.items[k];
        if (master_share(master, k) > 0)
            reach[path->side] = int_max(reach[path->side], path->reach);
    }
    return (Range){reach[SIDE_BEFORE],
                   prober->grid->length - reach[SIDE_AFTER] - prober->grid->p[i]};
}

Domain prober_rejected(Prober *prober, int i) {
    const ProbeGrid *grid = prober->grid;
    Pricer *pricer = &prober->pricer;
    const int est = grid->est[i], lst = grid->lct[i] - grid->p[i];
    set_tolls(prober, false);
    pricer_allow(pricer, grid->starts);
    set_tolls(prober, true);
    pricer_run(pricer, SIDE_BEFORE, lst);
    pricer_run(pricer, SIDE_AFTER, side_reach(grid, SIDE_AFTER, block_at(grid, i, est)));
    const double least = Z_TOLERANCE * weight_of_overlap(prober);
    Domain rejected = {0};
    for (int v = est; v <= lst; v++) {
        const double after =
            pricer->best[SIDE_AFTER][side_reach(grid, SIDE_AFTER, block_at(grid, i, v))];
        if (prober->demand - pricer->best[SIDE_BEFORE][v] - after > least)
            domain_add(&rejected, v, v);
    }
    return rejected;
}
