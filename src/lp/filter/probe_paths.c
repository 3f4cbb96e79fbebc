// The best path is a longest path over time. In a rigid grid a task holds the resource for exactly
// its duration. In any other it may hold it for longer, and collect every start that fits in that
// stretch, since x need only be the greatest y that covers it; or for a single step of work.
#include "lp/filter/probe_paths.h"

#include <assert.h>
#include <math.h>

// A task with positive weight, as one side sees it: time counts from that side's end of the grid.
typedef struct PricedTask {
    int id, p;
    int ect, lct;
    double start_weight, step_weight;
    const double *penalties; // of the task
    int offset; // penalties[offset + t] or penalties[offset - t] is for the run that ends at t
    double stretch_weight; // weight of the best path that ends in a stretch of this task
    int stretch_start;     // where that stretch begins
} PricedTask;

void path_free(Path *path) {
    VEC_FREE(path->pieces);
    free(path->work);
}

static double *penalties_of(const Pricer *pricer, int task) {
    return pricer->penalty + (ptrdiff_t)task * pricer->grid->length;
}

Pricer pricer_new(const ProbeGrid *grid) {
    const int n = grid->n, length = grid->length;
    return (Pricer){.grid = grid,
                    .start_weight = NEW(double, n),
                    .step_weight = NEW(double, n),
                    .penalty = NEW(double, (int64_t)length *n),
                    .best = {NEW(double, length + 1), NEW(double, length + 1)},
                    .steps = {NEW(PathArc, length + 1), NEW(PathArc, length + 1)},
                    .tasks = NEW(PricedTask, n)};
}

void pricer_allow(Pricer *pricer, const Domain *starts) {
    if (starts == pricer->grid->starts && pricer->allows_all)
        return;
    pricer->allows_all = starts == pricer->grid->starts;
    for (int j = 0; j < pricer->grid->n; j++) {
        double *penalties = penalties_of(pricer, j);
        for (int t = 0; t < pricer->grid->length; t++)
            penalties[t] = INFINITY;
        VEC_EACH (const Range, range, starts[j])
            for (Time t = range->first; t <= range->last; t++)
                penalties[t] = 0;
    }
}

void pricer_free(Pricer *pricer) {
    free(pricer->start_weight);
    free(pricer->step_weight);
    free(pricer->penalty);
    for (ProbeSide side = SIDE_BEFORE; side <= SIDE_AFTER; side++) {
        free(pricer->best[side]);
        free(pricer->steps[side]);
    }
    free(pricer->tasks);
}

void pricer_penalise(Pricer *pricer, Piece piece, double penalty) {
    double *penalties = penalties_of(pricer, piece.task);
    for (int t = piece.first; t <= int_min(piece.last, pricer->grid->length - 1); t++)
        if (penalties[t] < INFINITY)
            penalties[t] = penalty > 0 ? penalties[t] + penalty : 0;
}

// Lists the tasks that have weight and can run within `reach`. Returns their number.
static int collect_tasks(Pricer *pricer, ProbeSide side, int reach) {
    const ProbeGrid *grid = pricer->grid;
    const bool before = side == SIDE_BEFORE;
    int count = 0;
    for (int j = 0; j < grid->n; j++) {
        const int est = before ? grid->est[j] : grid->length - grid->lct[j];
        if (est < reach && (pricer->start_weight[j] > 0 || pricer->step_weight[j] > 0))
            pricer->tasks[count++] = (PricedTask){.id = j,
                                                  .p = grid->p[j],
                                                  .ect = est + grid->p[j],
                                                  .lct = est + grid->lct[j] - grid->est[j],
                                                  .start_weight = pricer->start_weight[j],
                                                  .step_weight = pricer->step_weight[j],
                                                  .penalties = penalties_of(pricer, j),
                                                  .offset = before ? -grid->p[j] : grid->length,
                                                  .stretch_weight = -INFINITY};
    }
    return count;
}

static void run_rigid(Pricer *pricer, ProbeSide side, int reach, int count) {
    double *best = pricer->best[side];
    const int sign = side == SIDE_BEFORE ? 1 : -1;
    for (int t = 1; t <= reach; t++) {
        double most = best[t - 1];
        PathArc step = {-1, t - 1};
        for (const PricedTask *task = pricer->tasks; task < pricer->tasks + count; task++) {
            // best[t] is either best[t - 1] and an idle step, or a whole run that ends at t. A
            // start outside the domain has an infinite penalty, so it needs no test of its own.
            if (t < task->ect)
                continue;
            const double weight =
                best[t - task->p] + task->start_weight - task->penalties[task->offset + sign * t];
            if (weight > most) {
                most = weight;
                step = (PathArc){task->id, t - task->p};
            }
        }
        best[t] = most;
        pricer->steps[side][t] = step;
    }
}

// Extends the task's stretch to t, or begins a better one with the run that ends at t.
static void extend_stretch(PricedTask *task, const double *best, int t, double penalty) {
    const double begun = best[t - task->p] + task->step_weight * task->p;
    task->stretch_weight += task->step_weight;
    // Both stretches gain the same from here on, so only the heavier is kept. That makes the pass
    // linear in time instead of quadratic.
    if (penalty < INFINITY && begun > task->stretch_weight) {
        task->stretch_weight = begun;
        task->stretch_start = t - task->p;
    }
    // A stretch need not take every start in it, so it skips those that cost more than they gain.
    if (penalty < task->start_weight)
        task->stretch_weight += task->start_weight - penalty;
}

static void run_loose(Pricer *pricer, ProbeSide side, int reach, int count) {
    const ProbeGrid *grid = pricer->grid;
    double *best = pricer->best[side];
    const int sign = side == SIDE_BEFORE ? 1 : -1;
    for (int t = 1; t <= reach; t++) {
        const int owner = grid->owner[side == SIDE_BEFORE ? t - 1 : grid->length - t];
        double most = best[t - 1];
        PathArc step = {-1, t - 1};
        for (PricedTask *task = pricer->tasks; task < pricer->tasks + count; task++) {
            if (t <= task->ect - task->p || t > task->lct || (owner >= 0 && owner != task->id)) {
                // A stretch cannot leave the window, or cross another task's compulsory part.
                task->stretch_weight = -INFINITY;
                continue;
            }
            if (t >= task->ect)
                extend_stretch(task, best, t, task->penalties[task->offset + sign * t]);
            if (task->stretch_weight > most) {
                most = task->stretch_weight;
                step = (PathArc){task->id, task->stretch_start};
            }
            // Under cut 11, a single step of work has weight even if it completes no start.
            if (best[t - 1] + task->step_weight > most) {
                most = best[t - 1] + task->step_weight;
                step = (PathArc){task->id, t - 1};
            }
        }
        best[t] = most;
        pricer->steps[side][t] = step;
    }
}

double pricer_run(Pricer *pricer, ProbeSide side, int reach) {
    const int count = collect_tasks(pricer, side, reach);
    if (pricer->grid->rigid)
        run_rigid(pricer, side, reach, count);
    else
        run_loose(pricer, side, reach, count);
    return pricer->best[side][reach];
}

// Gives task j the steps [first, end), with each start in them that is worth its penalty.
static void add_stretch(const Pricer *pricer, Path *path, int j, int first, int end) {
    const double *penalties = penalties_of(pricer, j);
    path->work[j] += end - first;
    for (int t = first; t + pricer->grid->p[j] <= end; t++) {
        if (penalties[t] > pricer->start_weight[j])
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
        assert(0 <= t && t < end);
        if (j < 0)
            continue;
        // Merge adjacent stretches of one task: together they may hold more starts.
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
