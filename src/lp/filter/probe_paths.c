// The best path is a longest path over time. In a rigid grid a task holds the resource for exactly
// its duration. In any other it may hold it for longer, and collect every start that fits in that
// stretch, since x need only be the greatest y that covers it; or for a single step of work.
#include "lp/filter/probe_paths.h"

#include <math.h>

// A task of some weight, as one side sees it: time counts from that side's end of the grid.
typedef struct Runner {
    int task, p;
    int ect, lct;
    double start_weight, step_weight;
    const double *tolls; // of the task
    int offset;          // tolls[offset + t] or tolls[offset - t] is for the run that ends at t
    double held;         // the best path whose last stretch is this task's, and holds a start
    int since;
} Runner;

void path_free(Path *path) {
    VEC_FREE(path->pieces);
    free(path->work);
}

static double *tolls_of(const Pricer *pricer, int task) {
    return pricer->toll + (ptrdiff_t)task * pricer->grid->length;
}

Pricer pricer_new(const ProbeGrid *grid) {
    const int n = grid->n, length = grid->length;
    return (Pricer){.grid = grid,
                    .start_weight = NEW(double, n),
                    .step_weight = NEW(double, n),
                    .toll = NEW(double, (int64_t)length *n),
                    .best = {NEW(double, length + 1), NEW(double, length + 1)},
                    .steps = {NEW(PathArc, length + 1), NEW(PathArc, length + 1)},
                    .runners = NEW(Runner, n)};
}

void pricer_allow(Pricer *pricer, const Domain *starts) {
    if (starts == pricer->grid->starts && pricer->allows_all)
        return;
    pricer->allows_all = starts == pricer->grid->starts;
    for (int j = 0; j < pricer->grid->n; j++) {
        double *tolls = tolls_of(pricer, j);
        for (int t = 0; t < pricer->grid->length; t++)
            tolls[t] = INFINITY;
        VEC_EACH (const Range, range, starts[j])
            for (Time t = range->first; t <= range->last; t++)
                tolls[t] = 0;
    }
}

void pricer_free(Pricer *pricer) {
    free(pricer->start_weight);
    free(pricer->step_weight);
    free(pricer->toll);
    for (ProbeSide side = SIDE_BEFORE; side <= SIDE_AFTER; side++) {
        free(pricer->best[side]);
        free(pricer->steps[side]);
    }
    free(pricer->runners);
}

void pricer_toll(Pricer *pricer, Piece piece, double toll) {
    double *tolls = tolls_of(pricer, piece.task);
    for (int t = piece.first; t <= int_min(piece.last, pricer->grid->length - 1); t++)
        if (tolls[t] < INFINITY)
            tolls[t] = toll > 0 ? tolls[t] + toll : 0;
}

// Lists the tasks that weigh anything and can run within `reach`, and counts them.
static int line_up(Pricer *pricer, ProbeSide side, int reach) {
    const ProbeGrid *grid = pricer->grid;
    const bool before = side == SIDE_BEFORE;
    int count = 0;
    for (int j = 0; j < grid->n; j++) {
        const int est = before ? grid->est[j] : grid->length - grid->lct[j];
        if (est < reach && (pricer->start_weight[j] > 0 || pricer->step_weight[j] > 0))
            pricer->runners[count++] = (Runner){.task = j,
                                                .p = grid->p[j],
                                                .ect = est + grid->p[j],
                                                .lct = est + grid->lct[j] - grid->est[j],
                                                .start_weight = pricer->start_weight[j],
                                                .step_weight = pricer->step_weight[j],
                                                .tolls = tolls_of(pricer, j),
                                                .offset = before ? -grid->p[j] : grid->length,
                                                .held = -INFINITY};
    }
    return count;
}

static void run_rigid(Pricer *pricer, ProbeSide side, int reach, int count) {
    double *best = pricer->best[side];
    const int sign = side == SIDE_BEFORE ? 1 : -1;
    for (int t = 1; t <= reach; t++) {
        double most = best[t - 1];
        PathArc step = {-1, t - 1};
        for (const Runner *runner = pricer->runners; runner < pricer->runners + count; runner++) {
            if (t < runner->ect)
                continue;
            const double weight = best[t - runner->p] + runner->start_weight -
                                  runner->tolls[runner->offset + sign * t];
            if (weight > most) {
                most = weight;
                step = (PathArc){runner->task, t - runner->p};
            }
        }
        best[t] = most;
        pricer->steps[side][t] = step;
    }
}

// Extends the runner's stretch to t, or begins a better one with the run that ends at t.
static void hold(Runner *runner, const double *best, int t, double toll) {
    const double begun = best[t - runner->p] + runner->step_weight * runner->p;
    runner->held += runner->step_weight;
    if (toll < INFINITY && begun > runner->held) {
        runner->held = begun;
        runner->since = t - runner->p;
    }
    if (toll < runner->start_weight)
        runner->held += runner->start_weight - toll;
}

static void run_loose(Pricer *pricer, ProbeSide side, int reach, int count) {
    const ProbeGrid *grid = pricer->grid;
    double *best = pricer->best[side];
    const int sign = side == SIDE_BEFORE ? 1 : -1;
    for (int t = 1; t <= reach; t++) {
        const int owner = grid->owner[side == SIDE_BEFORE ? t - 1 : grid->length - t];
        double most = best[t - 1];
        PathArc step = {-1, t - 1};
        for (Runner *runner = pricer->runners; runner < pricer->runners + count; runner++) {
            if (t <= runner->ect - runner->p || t > runner->lct ||
                (owner >= 0 && owner != runner->task)) {
                runner->held = -INFINITY;
                continue;
            }
            if (t >= runner->ect)
                hold(runner, best, t, runner->tolls[runner->offset + sign * t]);
            if (runner->held > most) {
                most = runner->held;
                step = (PathArc){runner->task, runner->since};
            }
            if (best[t - 1] + runner->step_weight > most) {
                most = best[t - 1] + runner->step_weight;
                step = (PathArc){runner->task, t - 1};
            }
        }
        best[t] = most;
        pricer->steps[side][t] = step;
    }
}

double pricer_run(Pricer *pricer, ProbeSide side, int reach) {
    const int count = line_up(pricer, side, reach);
    if (pricer->grid->rigid)
        run_rigid(pricer, side, reach, count);
    else
        run_loose(pricer, side, reach, count);
    return pricer->best[side][reach];
}

// Gives task j the steps [first, end), with each start in them that is worth its toll.
static void add_stretch(const Pricer *pricer, Path *path, int j, int first, int end) {
    const double *tolls = tolls_of(pricer, j);
    path->work[j] += end - first;
    for (int t = first; t + pricer->grid->p[j] <= end; t++) {
        if (tolls[t] > pricer->start_weight[j])
            continue;
        Piece *last = path->pieces.count ? &VEC_LAST(path->pieces) : NULL;
        if (last && last->task == j && last->last == t - 1)
            last->last = t;
        else
            VEC_PUSH(path->pieces, (Piece){j, t, t});
    }
}

Path pricer_path(const Pricer *pricer, ProbeSide side, int reach) {
    const int length = pricer->grid->length;
    const PathArc *steps = pricer->steps[side];
    Path path = {.side = side, .work = NEW(int, pricer->grid->n)};
    for (int t = reach; t > 0;) {
        const int j = steps[t].task, end = t;
        t = steps[t].from;
        if (j < 0)
            continue;
        // Stretches of one task that touch are one, which may hold more starts.
        while (!pricer->grid->rigid && t > 0 && steps[t].task == j)
            t = steps[t].from;
        path.reach = int_max(path.reach, end);
        if (side == SIDE_BEFORE)
            add_stretch(pricer, &path, j, t, end);
        else
            add_stretch(pricer, &path, j, length - end, length - t);
    }
    return path;
}
