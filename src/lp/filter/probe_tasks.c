// A task is the unit of work, because its starts share paths and weights. Every verdict has a proof
// of its own, so which thread takes a task does not matter.
#include "lp/filter/probe_tasks.h"

#include <pthread.h>
#include <stdatomic.h>

#include "lp/filter/probe_end.h"
#include "lp/filter/probe_energy.h"
#include "lp/filter/verify.h"
#include "nooverlap/model/invariant.h"
#include "nooverlap/model/parallel.h"

// A thread is started for this much work at least, in open starts * tasks * time steps. Together
// the threads' pricers may have this many cells, which is 32 MB of penalties.
enum { WORK_A_THREAD = 2000000, MOST_CELLS = 4000000 };

// What the threads share.
typedef struct {
    Judging *judging;
    pthread_mutex_t lock; // of the judging's verdicts, open starts and progress
    const ProbeGrid *grid;
    EndGrid *ends[2]; // by side; either may be NULL
    atomic_int next_task;
} PathSweep;

// One thread's state. Each prober is made at its first use.
typedef struct {
    PathSweep *sweep;
    const Domain *open; // of the current task, which no other thread touches
    ForcedSpan block;   // the current start
    Domain *starts;     // scratch
    Prober whole, ends[2];
    EnergyProber energy;
    // `stride` is how many more starts the next probe tries to keep at once or, when negative, how
    // many probes to wait before trying again. `pause` is the wait after the next failure.
    int stride, pause;
} PathWorker;

// Records a verdict on starts of the current task, in the time of `grid`.
static void record(PathWorker *worker, const ProbeGrid *grid, const Range *starts, int count,
                   Answer answer) {
    Judging *judging = worker->sweep->judging;
    pthread_mutex_lock(&worker->sweep->lock);
    for (int k = 0; k < count; k++)
        judging_record(judging, worker->block.task, grid->origin + starts[k].first,
                       grid->origin + starts[k].last, answer);
    progress_report(judging->progress, judging->verdicts);
    pthread_mutex_unlock(&worker->sweep->lock);
}

// Task i is the current one, as the prober's grid numbers it.
static void record_kept(PathWorker *worker, const Prober *prober, int i) {
    const Range kept = prober_kept(prober, i);
    INVARIANT(verify_mix(&prober->master,
                         (ForcedSpan){i, (int)kept.first, (int)kept.last + prober->grid->p[i]}));
    record(worker, prober->grid, &kept, 1, ANSWER_YES);
}

// Frees the starts.
static void record_rejected(PathWorker *worker, Domain *rejected) {
    if (rejected->count)
        record(worker, worker->sweep->grid, rejected->items, rejected->count, ANSWER_NO);
    domain_free(rejected);
}

static void prepare(Prober *prober, const ProbeGrid *grid, int i) {
    if (!prober->grid)
        *prober = prober_new(grid);
    for (int j = 0; j < grid->n; j++)
        prober_want(prober, j, j != i);
}

static bool rejects_by_energy(PathWorker *worker) {
    if (!worker->energy.prober.grid)
        worker->energy = energy_prober_new(worker->sweep->grid);
    Domain rejected = energy_rejected(&worker->energy, worker->block);
    const bool rejects = domain_contains(&rejected, worker->block.first);
    record_rejected(worker, &rejected);
    return rejects;
}

static bool keeps_at_the_end(PathWorker *worker) {
    const ProbeGrid *whole = worker->sweep->grid;
    const ProbeSide side = short_side(whole, worker->block);
    const EndGrid *end = worker->sweep->ends[side];
    const int i = end ? end->place[worker->block.task] : -1;
    if (i < 0)
        return false;
    const int v = worker->block.first + (int)(whole->origin - end->grid.origin);
    if (!domain_contains(&end->grid.starts[i], v))
        return false;
    Prober *prober = &worker->ends[side];
    prepare(prober, &end->grid, i);
    if (prober_probe(prober, block_at(&end->grid, i, v), false) != ANSWER_YES)
        return false;
    record_kept(worker, prober, i);
    return true;
}

// Tries to keep the next few open starts with one probe. The stride doubles after a success, with
// exponential backoff after failures. A rigid grid has too little slack for it.
static bool keeps_a_stride(PathWorker *worker) {
    const ProbeGrid *grid = worker->sweep->grid;
    if (grid->rigid || worker->stride++ <= 0)
        return false;
    ForcedSpan block = worker->block;
    const Time start = grid->origin + block.first;
    block.end += (int)(domain_previous(worker->open, start + worker->stride) - start);
    if (block.end == worker->block.end)
        return false;
    const bool kept = probe_grid_narrow(grid, block, true, worker->starts) &&
                      prober_probe(&worker->whole, block, false) == ANSWER_YES;
    const int width = block.end - worker->block.end;
    worker->stride = kept ? 2 * width : width > 3 ? width / 4 : -worker->pause;
    worker->pause = kept ? 1 : worker->stride > 0 ? worker->pause : 2 * worker->pause;
    return kept;
}

// One mix keeps, and one set of weights rejects, other starts of the task too.
static void probe_the_whole(PathWorker *worker) {
    const ProbeGrid *grid = worker->sweep->grid;
    Prober *prober = &worker->whole;
    const int i = worker->block.task, v = worker->block.first;
    prepare(prober, grid, i);
    const Answer answer =
        keeps_a_stride(worker) ? ANSWER_YES : prober_probe(prober, worker->block, false);
    if (answer == ANSWER_YES) {
        record_kept(worker, prober, i);
    } else if (answer == ANSWER_NO) {
        Domain rejected = prober_rejected(prober, i);
        domain_add(&rejected, v, v); // its own proof may have needed the narrowed starts
        record_rejected(worker, &rejected);
    }
}

static void judge_task(PathWorker *worker, int i) {
    const Judging *judging = worker->sweep->judging;
    const ProbeGrid *grid = worker->sweep->grid;
    worker->open = &judging->open[i];
    worker->stride = 0;
    worker->pause = 1;
    for (Time t = domain_next(worker->open, -TIME_INFINITY);
         t < TIME_INFINITY && judging_goes_on(judging); t = domain_next(worker->open, t + 1)) {
        worker->block = block_at(grid, i, (int)(t - grid->origin));
        if (!is_near_an_end(grid, worker->block) ||
            !(rejects_by_energy(worker) || keeps_at_the_end(worker)))
            probe_the_whole(worker);
    }
}

static void free_if_made(Prober *prober) {
    if (prober->grid)
        prober_free(prober);
}

// A job is a whole thread's share, so that its GLPK problems begin and end on that thread.
static void run_worker(void *context, int unused) {
    (void)unused;
    PathSweep *sweep = context;
    const int n = sweep->grid->n;
    PathWorker worker = {.sweep = sweep, .starts = NEW(Domain, n)};
    for (int i = sweep->next_task++; i < n; i = sweep->next_task++)
        judge_task(&worker, i);
    free_if_made(&worker.whole);
    free_if_made(&worker.ends[SIDE_BEFORE]);
    free_if_made(&worker.ends[SIDE_AFTER]);
    if (worker.energy.prober.grid)
        energy_prober_free(&worker.energy);
    domains_free(worker.starts, n);
}

// Gives each end that has open starts near it a grid that reaches the furthest of them.
static void make_end_grids(PathSweep *sweep) {
    const ProbeGrid *grid = sweep->grid;
    int reach[2] = {-1, -1};
    for (int i = 0; i < grid->n; i++)
        VEC_EACH (const Range, range, sweep->judging->open[i])
            for (Time t = range->first; t <= range->last; t++) {
                const ForcedSpan block = block_at(grid, i, (int)(t - grid->origin));
                const ProbeSide side = short_side(grid, block);
                if (is_near_an_end(grid, block))
                    reach[side] = int_max(reach[side], side_reach(grid, side, block));
            }
    for (ProbeSide side = SIDE_BEFORE; side <= SIDE_AFTER; side++)
        if (reach[side] >= 0)
            sweep->ends[side] = end_grid_new(sweep->judging->m1, grid, side, reach[side]);
}

static int thread_count(const Judging *judging, const ProbeGrid *grid) {
    int tasks = 0;
    for (int i = 0; i < grid->n; i++)
        tasks += !domain_is_empty(&judging->open[i]);
    const int64_t cells = (int64_t)grid->n * grid->length;
    const int64_t worthwhile = judging_open_count(judging) * cells / WORK_A_THREAD;
    const int64_t most = time_min(worthwhile, time_max(2, MOST_CELLS / cells));
    return int_max(1, (int)time_min(most, int_min(tasks, judging->m1->threads)));
}

void judge_by_paths(Judging *judging, const ProbeGrid *grid) {
    PathSweep sweep = {.judging = judging, .grid = grid};
    pthread_mutex_init(&sweep.lock, NULL);
    make_end_grids(&sweep);
    const int threads = thread_count(judging, grid);
    parallel_run(threads, threads, run_worker, &sweep);
    end_grid_free(sweep.ends[SIDE_BEFORE]);
    end_grid_free(sweep.ends[SIDE_AFTER]);
    pthread_mutex_destroy(&sweep.lock);
}
