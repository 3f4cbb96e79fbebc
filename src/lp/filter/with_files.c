// The filter under cut files. A file may forbid real schedules, so a schedule keeps its starts only
// once it is checked against the file's rows. The LP judges the starts that none keeps.
#include "lp/filter/judging.h"
#include "lp/filter/obedient.h"
#include "lp/m1/zeros.h"
#include "lp/solve/lazy.h"

static bool goes_on_after(Judging *judging, M1Status status) {
    if (status != M1_OPTIMAL)
        judging->failure = status;
    return status == M1_OPTIMAL;
}

// More rows can only reject more, so what the built-in cuts reject on `unary` stays rejected.
static void reject_by_builtin_cuts(Judging *judging, const Unary *unary, const Verdicts *supports) {
    M1 m1 = *judging->m1;
    m1.unary = unary;
    Verdicts builtin = verdicts_new(unary->n);
    Judging weaker = {&m1, domains_copy(judging->open, unary->n), &builtin,
                      .failure = M1_UNDECIDED};
    judge_by_builtin_cuts(&weaker, supports);
    judging_record_all(judging, builtin.rejected, ANSWER_NO);
    domains_free(weaker.open, unary->n);
    verdicts_free(&builtin);
}

// Rejects the starts that the rows force to 0, and takes them out of `narrowed`. With fewer starts
// a task has a smaller window, which takes nothing from its x only when x follows from y.
static void reject_zeros(Judging *judging, Unary *narrowed) {
    const M1 *m1 = judging->m1;
    if (!zeros_remove(m1, narrowed)) {
        judging_record_all(judging, m1->unary->domains, ANSWER_NO);
        return;
    }
    if (domains_equal(narrowed->domains, m1->unary->domains, narrowed->n))
        return;
    Domain *zeros = domains_copy(m1->unary->domains, narrowed->n);
    for (int i = 0; i < narrowed->n; i++)
        domain_subtract(&zeros[i], &narrowed->domains[i]);
    judging_record_all(judging, zeros, ANSWER_NO);
    domains_free(zeros, narrowed->n);
    if (m1->integer || cuts_class(m1->cuts.builtin) & CUT_BIT(12))
        reject_by_builtin_cuts(judging, narrowed, NULL);
}

static void keep_by_schedules(Judging *judging, const Domain *starts, RowScale scale) {
    const int n = judging->verdicts->n;
    ObedientSearch *search;
    const bool ready =
        goes_on_after(judging, obedient_new(judging->m1, starts, scale, &search, &judging->error));
    for (int i = 0; ready && i < n; i++) {
        for (Time t = domain_next(&judging->open[i], -TIME_INFINITY);
             t < TIME_INFINITY && judging_goes_on(judging);
             t = domain_next(&judging->open[i], t + 1)) {
            const Time *schedule = obedient_find(search, i, t);
            for (int j = 0; schedule && j < n; j++)
                judging_record(judging, j, schedule[j], schedule[j], ANSWER_YES);
            progress_report(judging->progress, judging->verdicts);
        }
    }
    obedient_free(search);
}

// A point with z = 0 keeps every start on which it is whole.
static void keep_whole_starts(Judging *judging, const Point *point) {
    for (int j = 0; j < point->n; j++)
        for (Time t = point->est[j]; t < point->lct[j]; t++)
            if (point_y(point, j, t) == 1)
                judging_record(judging, j, t, t, ANSWER_YES);
}

// When no schedule has been found, one solve with nothing forced may stand for all the probes.
static bool overlap_is_certain(Judging *judging, LazyModel *model) {
    const Verdicts *verdicts = judging->verdicts;
    if (!domains_any_empty(verdicts->kept, verdicts->n) || judging_open_count(judging) == 1)
        return false;
    M1Solution solution = lazy_probe(model, -1, 0);
    return judging_read(judging, &solution) == ANSWER_NO;
}

void judge_by_row_generation(Judging *judging, RowScale scale) {
    M1Solution solution;
    LazyModel *model = lazy_new(judging->m1, true, &solution);
    if (!model) {
        judging_read(judging, &solution);
        return;
    }
    if (overlap_is_certain(judging, model))
        judging_record_all(judging, judging->m1->unary->domains, ANSWER_NO);
    for (int i = 0; i < judging->verdicts->n; i++) {
        for (Time t = domain_next(&judging->open[i], -TIME_INFINITY);
             t < TIME_INFINITY && judging_goes_on(judging);
             t = domain_next(&judging->open[i], t + 1)) {
            solution = lazy_probe(model, i, t);
            // Under a badly scaled row, 1 - 10^-9 is not as good as 1.
            if (solution.point && solution.z <= Z_TOLERANCE && scale == SCALE_EVEN)
                keep_whole_starts(judging, solution.point);
            judging_record(judging, i, t, t, judging_read(judging, &solution));
            progress_report(judging->progress, judging->verdicts);
        }
    }
    lazy_free(model);
}

static void report_progress(void *context) {
    const Judging *judging = context;
    progress_report(judging->progress, judging->verdicts);
}

static bool has_work(const Judging *judging) {
    return judging_open_count(judging) && judging_goes_on(judging);
}

// A file is translated even when nothing is left to judge, so that any error in it is reported.
void judge_with_files(Judging *judging, const Verdicts *supports) {
    const M1 *m1 = judging->m1;
    const Heartbeat heartbeat = {report_progress, judging};
    FileScales scales;
    reject_by_builtin_cuts(judging, m1->unary, supports);
    if (!goes_on_after(judging, file_rows_prepare(m1, heartbeat, &scales, &judging->error)))
        return;
    Unary narrowed = unary_copy(m1->unary);
    if (has_work(judging))
        reject_zeros(judging, &narrowed);
    if (has_work(judging) && scales.conditioned < SCALE_BLURRED)
        keep_by_schedules(judging, narrowed.domains, scales.conditioned);
    if (has_work(judging))
        judge_by_row_generation(judging, scales.conditioned);
    unary_free(&narrowed);
}
