// The fast lp filter, for the starts that no schedule is known to use: from the cheapest proof to
// the most expensive. See docs/fast.md.
#include "lp/filter/argument_kinds.h"
#include "lp/filter/judging.h"
#include "lp/filter/probe_tasks.h"

typedef struct {
    Judging *judging;
    M1 forced;        // the current start
    ForcedSpan block; // the same, in the grid's time
    ProbeGrid grid;
    Domain *starts; // scratch
    Spread *spread; // NULL if the grid is rigid
} RelaxedFilter;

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

// Only z itself settles a start whose z may be on either side of the tolerance.
static Answer judge_by_solving(RelaxedFilter *relaxed) {
    M1Solution solution = m1_solve(&relaxed->forced);
    return judging_read(relaxed->judging, &solution);
}

static void sweep(RelaxedFilter *relaxed, Answer (*judge)(RelaxedFilter *relaxed)) {
    Judging *judging = relaxed->judging;
    for (int i = 0; i < relaxed->grid.n; i++) {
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
    if (judging_open_count(judging))
        judge_by_paths(judging, &relaxed.grid);
    sweep(&relaxed, judge_by_solving);
    spread_free(relaxed.spread);
    domains_free(relaxed.starts, relaxed.grid.n);
    probe_grid_free(&relaxed.grid);
}
