// The best path is a longest path over time. In a rigid grid a task holds the resource for exactly
// its duration. In any other it may hold it for longer, and collect every start that fits in that
// stretch, since x need only be the greatest y that covers it; or for a single step of work.
#include "lp/filter/probe_paths.h"

#include <assert.h>
#include <math.h>

// A rigid grid is priced this many time steps at once, which the compiler turns into vector code.
enum { LANES = 8 };

// A task with positive weight, as one side sees it: time counts from that side's end of the grid.
typedef struct PricedTask {
    int id, p;
    int ect, lct;
    double start_weight, step_weight;
    const double *penalties; // of the task; NULL if it is plain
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

static bool is_plain(const Pricer *pricer, int task) {
    return pricer->plain[task].first <= pricer->plain[task].last;
}

Pricer pricer_new(const ProbeGrid *grid) {
    const int n = grid->n, length = grid->length;
    Pricer pricer = {.grid = grid,
                     .start_weight = NEW(double, n),
                     .step_weight = NEW(double, n),
                     .penalty = NEW(double, (int64_t)length *n),
                     .plain = NEW(Range, n),
                     .stepwise = NEW(int, n)};
    for (ProbeSide side = SIDE_BEFORE; side <= SIDE_AFTER; side++) {
        pricer.best[side] = NEW(double, length + 1);
        pricer.steps[side] = grid->rigid ? NULL : NEW(PathArc, length + 1);
        pricer.tasks[side] = NEW(PricedTask, n);
    }
    return pricer;
}

// Gives task j no penalty on these ranges of starts, and an infinite one on the others.
static void write_penalties(Pricer *pricer, int j, const Range *ranges, int count) {
    double *penalties = penalties_of(pricer, j);
    for (int t = 0; t < pricer->grid->length; t++)
        penalties[t] = INFINITY;
    for (int k = 0; k < count; k++)
        for (Time t = ranges[k].first; t <= ranges[k].last; t++)
            penalties[t] = 0;
    pricer->plain[j] = (Range){0, -1};
}

void pricer_allow(Pricer *pricer, const Domain *starts) {
    if (starts == pricer->grid->starts && pricer->allows_all)
        return;
    pricer->allows_all = starts == pricer->grid->starts;
    for (int j = 0; j < pricer->grid->n; j++) {
        if (pricer->grid->rigid && starts[j].count == 1)
            pricer->plain[j] = starts[j].items[0];
        else
            write_penalties(pricer, j, starts[j].items, starts[j].count);
    }
}

void pricer_free(Pricer *pricer) {
    free(pricer->start_weight);
    free(pricer->step_weight);
    free(pricer->penalty);
    for (ProbeSide side = SIDE_BEFORE; side <= SIDE_AFTER; side++) {
        free(pricer->best[side]);
        free(pricer->steps[side]);
        free(pricer->tasks[side]);
    }
    free(pricer->plain);
    free(pricer->stepwise);
}

void pricer_penalise(Pricer *pricer, Piece piece, double penalty) {
    if (is_plain(pricer, piece.task))
        write_penalties(pricer, piece.task, &pricer->plain[piece.task], 1);
    double *penalties = penalties_of(pricer, piece.task);
    for (int t = piece.first; t <= int_min(piece.last, pricer->grid->length - 1); t++)
        if (penalties[t] < INFINITY)
            penalties[t] = penalty > 0 ? penalties[t] + penalty : 0;
}

static PricedTask priced_task(const Pricer *pricer, ProbeSide side, int j) {
    const ProbeGrid *grid = pricer->grid;
    const bool before = side == SIDE_BEFORE, plain = is_plain(pricer, j);
    const int p = grid->p[j], est = plain ? (int)pricer->plain[j].first : grid->est[j];
    const int lct = plain ? (int)pricer->plain[j].last + p : grid->lct[j];
    return (PricedTask){.id = j,
                        .p = p,
                        .ect = (before ? est : grid->length - lct) + p,
                        .lct = before ? lct : grid->length - est,
                        .start_weight = pricer->start_weight[j],
                        .step_weight = pricer->step_weight[j],
                        .penalties = plain ? NULL : penalties_of(pricer, j),
                        .offset = before ? -p : grid->length,
                        .stretch_weight = -INFINITY};
}

// Lists the tasks that have weight and can run within `reach`.
static void collect_tasks(Pricer *pricer, ProbeSide side, int reach) {
    int count = 0;
    for (int j = 0; j < pricer->grid->n; j++) {
        if (pricer->start_weight[j] <= 0 && pricer->step_weight[j] <= 0)
            continue;
        const PricedTask task = priced_task(pricer, side, j);
        if (pricer->grid->rigid ? task.ect <= reach : task.ect - task.p < reach)
            pricer->tasks[side][count++] = task;
    }
    pricer->task_count[side] = count;
}

// Unlike fmax(), this is one instruction, also on a vector.
static inline double heavier(double a, double b) {
    return a > b ? a : b;
}

// The weight of the best path that ends with a whole run of the task at t. A start in a hole has an
// infinite penalty, so it needs no test of its own.
static inline double run_weight(const PricedTask *task, ProbeSide side, const double *best, int t) {
    if (t < task->ect || t > task->lct)
        return -INFINITY;
    const double weight = best[t - task->p] + task->start_weight;
    const int start = side == SIDE_BEFORE ? task->offset + t : task->offset - t;
    return task->penalties ? weight - task->penalties[start] : weight;
}

// Raises most[k] to run_weight() at t + k. All of those must lie in the task's window.
static inline void weigh_lanes(const PricedTask *task, ProbeSide side, const double *best, int t,
                               double *restrict most) {
    const double *from = best + t - task->p, weight = task->start_weight;
    if (!task->penalties) {
#pragma GCC unroll 4
        for (int k = 0; k < LANES; k++)
            most[k] = heavier(most[k], from[k] + weight);
    } else if (side == SIDE_BEFORE) {
        const double *penalties = task->penalties + (task->offset + t);
#pragma GCC unroll 4
        for (int k = 0; k < LANES; k++)
            most[k] = heavier(most[k], from[k] + weight - penalties[k]);
    } else {
        const double *penalties = task->penalties + (task->offset - t);
#pragma GCC unroll 4
        for (int k = 0; k < LANES; k++)
            most[k] = heavier(most[k], from[k] + weight - penalties[-k]);
    }
}

// Fills in best[first..last], which is LANES steps at most.
static void run_lanes(Pricer *pricer, ProbeSide side, int first, int last) {
    const PricedTask *tasks = pricer->tasks[side];
    double *best = pricer->best[side], most[LANES] = {0};
    int *stepwise = pricer->stepwise, stepwise_count = 0;
    // A run of LANES steps or more that ends in the lanes begins before them, where `best` is
    // final. Shorter runs, and the edges of a window, are weighed one step at a time.
    for (int k = 0, count = pricer->task_count[side]; k < count; k++) {
        const PricedTask *task = &tasks[k];
        if (task->p >= LANES && task->ect <= first && first + LANES - 1 <= task->lct)
            weigh_lanes(task, side, best, first, most);
        else if (task->ect <= last && first <= task->lct)
            stepwise[stepwise_count++] = k;
    }
    for (int t = first; t <= last; t++) {
        double weight = most[t - first];
        for (int k = 0; k < stepwise_count; k++)
            weight = heavier(weight, run_weight(&tasks[stepwise[k]], side, best, t));
        best[t] = heavier(weight, best[t - 1]);
    }
}

// best[t] is either best[t - 1] and an idle step, or a whole run that ends at t.
static void run_rigid(Pricer *pricer, ProbeSide side, int reach) {
    for (int first = 1; first <= reach; first += LANES)
        run_lanes(pricer, side, first, int_min(first + LANES - 1, reach));
}

// A path has far fewer arcs than the grid has steps, so run_rigid() records none and they are
// worked out here.
static PathArc rigid_arc(const Pricer *pricer, ProbeSide side, int t) {
    const double *best = pricer->best[side];
    double most = best[t - 1];
    PathArc arc = {-1, t - 1};
    for (int k = 0; best[t] > best[t - 1] && k < pricer->task_count[side]; k++) {
        const PricedTask *task = &pricer->tasks[side][k];
        const double weight = run_weight(task, side, best, t);
        if (weight > most) {
            most = weight;
            arc = (PathArc){task->id, t - task->p};
        }
    }
    return arc;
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

static void run_loose(Pricer *pricer, ProbeSide side, int reach) {
    const ProbeGrid *grid = pricer->grid;
    PricedTask *tasks = pricer->tasks[side], *end = tasks + pricer->task_count[side];
    double *best = pricer->best[side];
    const int sign = side == SIDE_BEFORE ? 1 : -1;
    for (int t = 1; t <= reach; t++) {
        const int owner = grid->owner[side == SIDE_BEFORE ? t - 1 : grid->length - t];
        double most = best[t - 1];
        PathArc step = {-1, t - 1};
        for (PricedTask *task = tasks; task < end; task++) {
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
    collect_tasks(pricer, side, reach);
    if (pricer->grid->rigid)
        run_rigid(pricer, side, reach);
    else
        run_loose(pricer, side, reach);
    return pricer->best[side][reach];
}

// Gives task j the steps [first, end), with each start in them that is worth its penalty.
static void add_stretch(const Pricer *pricer, Path *path, int j, int first, int end) {
    const double *penalties = penalties_of(pricer, j);
    path->work[j] += end - first;
    for (int t = first; t + pricer->grid->p[j] <= end; t++) {
        if (!is_plain(pricer, j) && penalties[t] > pricer->start_weight[j])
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
        const PathArc arc = pricer->grid->rigid ? rigid_arc(pricer, side, t) : steps[t];
        const int j = arc.task, end = t;
        t = arc.from;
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
