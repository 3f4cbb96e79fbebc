// Column generation. The master LP mixes the paths found so far, its duals (prices) weight the
// tasks, and the pricer finds the heaviest path on each side. It ends when a mix places every task,
// or when the two heaviest paths together weigh less than the tasks do, so that no mix can.
#include "lp/filter/probe.h"

#include <math.h>

#include "lp/filter/verify.h"
#include "nooverlap/model/invariant.h"

#define SMOOTHING 0.8     // dual smoothing factor (Wentges)
#define LEAST_WEIGHT 1e-3 // keeps rounding errors from counting as a proof
#define FEASIBLE 1e-7     // GLPK's primal feasibility tolerance
enum { MOST_ROUNDS_PER_ROW = 500 };

typedef struct {
    Prober *prober;
    ForcedSpan block;
    bool thorough;
    const Domain *starts; // those that paths may use
    double bound;         // the best Lagrangian bound on the shortfall, at the centre
    bool proved;          // the bound shows that z is above the tolerance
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

// The most weight that one unit of overlap can add to a path: a step of work and a start, and in a
// loose grid a share of the p starts that a stretch gains by running across an obstacle.
static double weight_of_overlap(const Prober *prober) {
    const ProbeGrid *grid = prober->grid;
    double most = LEAST_WEIGHT;
    for (int j = 0; j < grid->n; j++) {
        const double starts = grid->rigid ? 1 : 1 + (double)grid->p[j] / grid->shortest;
        most = fmax(most, prober->pricer.start_weight[j] * starts + prober->pricer.step_weight[j]);
    }
    return most;
}

static void set_penalties(Prober *prober, bool on) {
    const Master *master = &prober->master;
    for (int row = master->task_rows + 2; row < prober->prices.count; row++) {
        const Cut13 cut = master->cuts.items[row - master->task_rows - 2];
        const double price = prober->prices.items[row];
        if (price == 0)
            continue;
        const int last = cut.t + prober->grid->p[cut.task] - 1;
        pricer_penalise(&prober->pricer, (Piece){cut.task, cut.t, cut.t}, on ? price : 0);
        pricer_penalise(&prober->pricer, (Piece){cut.other, cut.t, last}, on ? price : 0);
    }
}

// Gives the pricer the smoothed duals: alpha * centre + (1 - alpha) * the duals of the master.
static void set_prices(Prober *prober, double alpha) {
    const Master *master = &prober->master;
    const int n = prober->grid->n;
    set_penalties(prober, false);
    prober->prices.count = 0;
    prober->demand = 0;
    for (int row = 0; row < master_rows(master); row++) {
        const double centre = row < prober->centre.count ? prober->centre.items[row] : 0;
        const double price = alpha * centre + (1 - alpha) * master_price(master, row);
        VEC_PUSH(prober->prices, price);
        if (row < n)
            prober->pricer.start_weight[row] = price;
        else if (row < master->task_rows)
            prober->pricer.step_weight[row - n] = price / prober->grid->p[row - n];
        // The dual objective: each task row asks for 1, and each row of cut 13 allows 1. The two
        // convexity rows are left out, because the heaviest paths take their place.
        prober->demand += row < master->task_rows       ? price
                          : row < master->task_rows + 2 ? 0
                                                        : -price;
    }
    set_penalties(prober, true);
}

// Solves the pricing problem, and moves the stability centre if the Lagrangian bound improves.
static void try_prices(Probe *probe) {
    Prober *prober = probe->prober;
    double bound = prober->demand;
    for (ProbeSide side = SIDE_BEFORE; side <= SIDE_AFTER; side++)
        bound -= pricer_run(&prober->pricer, side, side_reach(prober->grid, side, probe->block));
    // Weak duality holds for any non-negative prices, so the bound is valid long before the master
    // is optimal.
    if (bound > probe->bound) {
        probe->bound = bound;
        // The bound is in units of weight. It must be more than a tolerated overlap could make up.
        probe->proved = bound > Z_TOLERANCE * weight_of_overlap(prober);
        VEC_FREE(prober->centre);
        VEC_COPY(prober->centre, prober->prices);
    }
}

// Adds the heaviest path of each side if its reduced cost is negative. Returns how many it added.
static int add_paths(Probe *probe) {
    Prober *prober = probe->prober;
    int added = 0;
    for (ProbeSide side = SIDE_BEFORE; side <= SIDE_AFTER; side++) {
        const int reach = side_reach(prober->grid, side, probe->block);
        added += master_add_path(&prober->master, pricer_path(&prober->pricer, side, reach));
    }
    return added;
}

static bool prices_reject(Probe *probe, double alpha) {
    set_prices(probe->prober, alpha);
    try_prices(probe);
    return probe->proved && !probe->thorough;
}

// One round of pricing. False when it adds no path, or proves the rejection.
static bool generate(Probe *probe) {
    master_prune(&probe->prober->master);
    // The master is degenerate and its duals oscillate, so smoothed ones converge faster.
    if (prices_reject(probe, SMOOTHING))
        return false;
    const int added = add_paths(probe);
    // Smoothed duals can miss an improving path. Only the master's own show that there is none.
    return !prices_reject(probe, 0) && added + add_paths(probe) > 0;
}

// The first centre weighs each task by its duration; after that it is the last probe's.
static void begin(Probe *probe) {
    Prober *prober = probe->prober;
    const ProbeGrid *grid = prober->grid;
    Master *master = &prober->master;
    set_penalties(prober, false);
    prober->prices.count = 0;
    if (prober->stale) {
        master_reset(master);
        prober->centre.count = 0;
        for (int row = 0; row < master->task_rows; row++) {
            const int j = row % grid->n;
            const bool weighed = master->wanted[j] && row >= master->task_rows - grid->n;
            VEC_PUSH(prober->centre, weighed ? (double)grid->p[j] / grid->longest : 0);
        }
    }
    prober->stale = false;
    // Keep the task prices only: master_set_block() drops cuts, which renumbers their rows.
    prober->centre.count = master->task_rows;
    pricer_allow(&prober->pricer, probe->starts);
    master_set_block(master, probe->block, probe->starts);
}

static void run_probe(void *context) {
    Probe *probe = context;
    Prober *prober = probe->prober;
    Master *master = &prober->master;
    begin(probe);
    // Neighbouring starts tend to fail for the same reason, so the last centre often rejects this
    // one with no LP solved.
    const int rounds = prices_reject(probe, 1) ? 0 : MOST_ROUNDS_PER_ROW * master->task_rows;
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
        // The proof is the centre, which need not be the last prices tried.
        set_prices(prober, 1);
        probe->answer = ANSWER_NO;
    }
}

Answer prober_probe(Prober *prober, ForcedSpan block, bool thorough) {
    const ProbeGrid *grid = prober->grid;
    Probe probe = {prober, block, thorough, grid->starts, -INFINITY, false, ANSWER_UNDECIDED};
    // Narrow first: each start that cut 13 rules out directly would otherwise cost the master a
    // row.
    if (grid->cut13 && probe_grid_narrow(grid, block, true, prober->starts))
        probe.starts = prober->starts;
    prober->stale |= !glpk_is_alive(&prober->master.problem);
    const bool reused = !prober->stale;
    Error ignored; // the caller solves M1 itself instead
    glpk_guarded(run_probe, &probe, &ignored);
    // A reused master can be in numerical trouble, so retry once with a new one.
    if (probe.answer == ANSWER_UNDECIDED && reused && !stop_requested(grid->stop)) {
        prober->stale = true;
        return prober_probe(prober, block, thorough);
    }
    INVARIANT(probe.answer != ANSWER_YES || verify_mix(&prober->master, block));
    INVARIANT(probe.answer != ANSWER_NO || verify_weights(prober, probe.starts, block));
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
    // The same mix keeps every start that fits between its longest paths.
    return (Range){reach[SIDE_BEFORE],
                   prober->grid->length - reach[SIDE_AFTER] - prober->grid->p[i]};
}

Domain prober_rejected(Prober *prober, int i) {
    const ProbeGrid *grid = prober->grid;
    Pricer *pricer = &prober->pricer;
    const int est = grid->est[i], lst = grid->lct[i] - grid->p[i];
    set_penalties(prober, false);
    // The probe's narrowed starts hold for its own block only, so price again on all starts.
    pricer_allow(pricer, grid->starts);
    set_penalties(prober, true);
    // One run on each side gives the heaviest path for every start of the task.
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
    INVARIANT(verify_rejected(prober, i, &rejected));
    return rejected;
}
