// The fast lp filter, for the starts that no schedule is known to use: from the cheapest proof to
// the dearest. See docs/fast.md.
#include "nooverlap/lp/argument_parts.h"
#include "nooverlap/lp/filter_parts.h"
#include "nooverlap/lp/probe.h"

typedef struct {
    Judging *judging;
    M1 forced; // the start in hand
    Grid grid;
    Domain *starts; // scratch
    Spread *spread; // NULL if the grid is rigid
} Relaxed;

static Answer judge_by_spreading(Relaxed *relaxed, int i, int v, bool thorough) {
    if (!grid_narrow(&relaxed->grid, i, v, thorough, relaxed->starts))
        return ANSWER_NO;
    return relaxed->spread && spread_fits(relaxed->spread, i, v, relaxed->starts)
               ? ANSWER_YES
               : ANSWER_UNDECIDED;
}

static Answer judge_simply(Relaxed *relaxed, int i, int v) {
    const Grid *grid = &relaxed->grid;
    for (int j = 0; j < grid->n; j++)
        if (j != i && !grid_has_room(grid, j, i, v))
            return ANSWER_NO;
    const Answer answer = grid->rigid ? ANSWER_UNDECIDED : judge_by_spreading(relaxed, i, v, false);
    if (answer != ANSWER_UNDECIDED || !grid->work)
        return answer;
    if (overload_find(&relaxed->forced, grid->rigid, NULL))
        return ANSWER_NO;
    return grid->rigid && !grid->cut13 ? ANSWER_UNDECIDED : judge_by_spreading(relaxed, i, v, true);
}

// One mix keeps, and one set of weights rejects, other starts of the task too.
static void judge_by_paths(Relaxed *relaxed, Prober *prober, int i, int v) {
    Judging *judging = relaxed->judging;
    const Time origin = relaxed->grid.origin;
    const Answer answer = prober_probe(prober, i, v, false);
    if (answer == ANSWER_YES) {
        const Range kept = prober_kept(prober, i);
        judging_record(judging, i, origin + kept.first, origin + kept.last, answer);
    } else if (answer == ANSWER_NO) {
        Domain rejected = prober_rejected(prober, i);
        VEC_EACH (const Range, range, rejected)
            judging_record(judging, i, origin + range->first, origin + range->last, answer);
        domain_free(&rejected);
    } else if (judging_goes_on(judging)) {
        M1Solution solution = m1_solve(&relaxed->forced);
        judging_record(judging, i, origin + v, origin + v, judging_read(judging, &solution));
    }
    judging_record(judging, i, origin + v, origin + v, answer);
    progress_report(judging->progress, judging->verdicts);
}

// Moves on to the next open start of the task in hand, and gives it in the grid's time, or -1.
static int next_start(Relaxed *relaxed) {
    M1 *forced = &relaxed->forced;
    forced->start = domain_next(&relaxed->judging->open[forced->task], forced->start + 1);
    return forced->start < TIME_INFINITY && judging_goes_on(relaxed->judging)
               ? (int)(forced->start - relaxed->grid.origin)
               : -1;
}

static int first_start(Relaxed *relaxed, int i) {
    relaxed->forced.task = i;
    relaxed->forced.start = -TIME_INFINITY;
    return next_start(relaxed);
}

static void sweep_simply(Relaxed *relaxed) {
    Judging *judging = relaxed->judging;
    for (int i = 0; i < relaxed->grid.n; i++) {
        for (int v = first_start(relaxed, i); v >= 0; v = next_start(relaxed))
            judging_record(judging, i, relaxed->forced.start, relaxed->forced.start,
                           judge_simply(relaxed, i, v));
        progress_report(judging->progress, judging->verdicts);
    }
}

static void sweep_by_paths(Relaxed *relaxed) {
    Prober prober = {0};
    for (int i = 0; i < relaxed->grid.n; i++) {
        for (int v = first_start(relaxed, i); v >= 0; v = next_start(relaxed)) {
            if (!prober.grid)
                prober = prober_new(&relaxed->grid);
            for (int j = 0; j < relaxed->grid.n; j++)
                prober_want(&prober, j, j != i);
            judge_by_paths(relaxed, &prober, i, v);
        }
    }
    if (prober.grid)
        prober_free(&prober);
}

void judge_relaxed(Judging *judging) {
    const M1 *m1 = judging->m1;
    Relaxed relaxed = {.judging = judging,
                       .forced = {.unary = m1->unary,
                                  .cuts.builtin = m1->cuts.builtin,
                                  .forced = true,
                                  .stop = m1->stop},
                       .grid = grid_new(m1),
                       .starts = NEW(Domain, m1->unary->n)};
    relaxed.spread = relaxed.grid.rigid ? NULL : spread_new(&relaxed.grid);
    sweep_simply(&relaxed);
    sweep_by_paths(&relaxed);
    spread_free(relaxed.spread);
    domains_free(relaxed.starts, relaxed.grid.n);
    grid_free(&relaxed.grid);
}
