// The fast lp filter, for the starts that no schedule is known to use: from the cheapest proof to
// the most expensive. See docs/fast.md.
#include "lp/filter/argument_kinds.h"
#include "lp/filter/judging.h"
#include "lp/filter/probe.h"
#include "lp/filter/verify.h"
#include "nooverlap/model/invariant.h"

typedef struct {
    Judging *judging;
    M1 forced;        // the current start
    ForcedSpan block; // the same, in the grid's time
    ProbeGrid grid;
    Domain *starts; // scratch
    Spread *spread; // NULL if the grid is rigid
    Prober prober;  // made at its first use
    // `stride` is how many more starts the next probe tries to keep at once or, when negative, how
    // many probes to wait before trying again. `pause` is the wait after the next failure.
    int stride, pause;
} RelaxedFilter;

// Records a verdict on starts of the current task, in the grid's time.
static void record(RelaxedFilter *relaxed, Range starts, Answer answer) {
    const Time origin = relaxed->grid.origin;
    judging_record(relaxed->judging, relaxed->block.task, origin + starts.first,
                   origin + starts.last, answer);
}

static Answer judge_narrowed(RelaxedFilter *relaxed, bool thorough) {
    if (!probe_grid_narrow(&relaxed->grid, relaxed->block, thorough, relaxed->starts))
        return ANSWER_NO;
    return relaxed->spread && spread_fits(relaxed->spread, relaxed->block, relaxed->starts)
               ? ANSWER_YES
               : ANSWER_UNDECIDED;
}

static Answer judge_simply(RelaxedFilter *relaxed) {
    const ProbeGrid *grid = &relaxed->grid;
    if (!probe_grid_has_room(grid, relaxed->block))
        return ANSWER_NO;
    const Answer answer = grid->rigid ? ANSWER_UNDECIDED : judge_narrowed(relaxed, false);
    if (answer != ANSWER_UNDECIDED || !grid->work)
        return answer;
    if (overload_find(&relaxed->forced, grid->rigid, NULL))
        return ANSWER_NO;
    return grid->rigid && !grid->cut13 ? ANSWER_UNDECIDED : judge_narrowed(relaxed, true);
}

// Tries to keep the next few open starts with one probe. The stride doubles after a success, with
// exponential backoff after failures. A rigid grid has too little slack for it.
static bool keeps_a_stride(RelaxedFilter *relaxed) {
    if (relaxed->grid.rigid || relaxed->stride++ <= 0)
        return false;
    const Domain *open = &relaxed->judging->open[relaxed->block.task];
    const Time start = relaxed->forced.start;
    ForcedSpan block = relaxed->block;
    block.end += (int)(domain_previous(open, start + relaxed->stride) - start);
    if (block.end == relaxed->block.end)
        return false;
    const bool kept = probe_grid_narrow(&relaxed->grid, block, true, relaxed->starts) &&
                      prober_probe(&relaxed->prober, block, false) == ANSWER_YES;
    const int width = block.end - relaxed->block.end;
    relaxed->stride = kept ? 2 * width : width > 3 ? width / 4 : -relaxed->pause;
    relaxed->pause = kept ? 1 : relaxed->stride > 0 ? relaxed->pause : 2 * relaxed->pause;
    return kept;
}

// One mix keeps, and one set of weights rejects, other starts of the task too.
static Answer judge_by_paths(RelaxedFilter *relaxed) {
    Prober *prober = &relaxed->prober;
    const int i = relaxed->block.task;
    if (!prober->grid)
        *prober = prober_new(&relaxed->grid);
    for (int j = 0; j < relaxed->grid.n; j++)
        prober_want(prober, j, j != i);
    const Answer answer =
        keeps_a_stride(relaxed) ? ANSWER_YES : prober_probe(prober, relaxed->block, false);
    if (answer == ANSWER_YES) {
        const Range kept = prober_kept(prober, i);
        INVARIANT(verify_mix(&prober->master, (ForcedSpan){i, (int)kept.first,
                                                           (int)kept.last + relaxed->grid.p[i]}));
        record(relaxed, kept, answer);
    } else if (answer == ANSWER_NO) {
        Domain rejected = prober_rejected(prober, i);
        VEC_EACH (const Range, range, rejected)
            record(relaxed, *range, answer);
        domain_free(&rejected);
    }
    return answer;
}

// Only z itself settles a start whose z may be on either side of the tolerance.
static Answer judge_by_solving(RelaxedFilter *relaxed) {
    M1Solution solution = m1_solve(&relaxed->forced);
    return judging_read(relaxed->judging, &solution);
}

static void sweep(RelaxedFilter *relaxed, Answer (*judge)(RelaxedFilter *relaxed)) {
    Judging *judging = relaxed->judging;
    for (int i = 0; i < relaxed->grid.n; i++) {
        relaxed->stride = 0;
        relaxed->pause = 1;
        for (Time t = domain_next(&judging->open[i], -TIME_INFINITY);
             t < TIME_INFINITY && judging_goes_on(judging);
             t = domain_next(&judging->open[i], t + 1)) {
            relaxed->forced.task = i;
            relaxed->forced.start = t;
            relaxed->block = block_at(&relaxed->grid, i, (int)(t - relaxed->grid.origin));
            judging_record(judging, i, t, t, judge(relaxed));
            if (judge != judge_simply)
                progress_report(judging->progress, judging->verdicts);
        }
        progress_report(judging->progress, judging->verdicts);
    }
}

void judge_relaxed(Judging *judging) {
    const M1 *m1 = judging->m1;
    RelaxedFilter relaxed = {.judging = judging,
                             .forced = {.unary = m1->unary,
                                        .cuts.builtin = m1->cuts.builtin,
                                        .forced = true,
                                        .stop = m1->stop},
                             .grid = probe_grid_new(m1),
                             .starts = NEW(Domain, m1->unary->n)};
    relaxed.spread = relaxed.grid.rigid ? NULL : spread_new(&relaxed.grid);
    sweep(&relaxed, judge_simply);
    sweep(&relaxed, judge_by_paths);
    sweep(&relaxed, judge_by_solving);
    if (relaxed.prober.grid)
        prober_free(&relaxed.prober);
    spread_free(relaxed.spread);
    domains_free(relaxed.starts, relaxed.grid.n);
    probe_grid_free(&relaxed.grid);
}
