// Looks for a schedule of one resource that a cut file forbids.
#include "explore/lab/shrink.h"
#include "nooverlap/explore/check_cut.h"
#include "nooverlap/lp/schedule_rows.h"

enum { SCHEDULES_WHILE_SHRINKING = 5000 };
// Each step of the shrinking translates the files again, so it ends after this many cells in all.
enum { CELLS_WHILE_SHRINKING = 300000 };

void refutation_free(Refutation *refutation) {
    unary_free(&refutation->specimen);
    free(refutation->starts);
    row_list_free(&refutation->violated);
    *refutation = (Refutation){0};
}

typedef struct {
    M1 m1;
    ScheduleRows *rows[CUT_FILE_SLOTS]; // NULL where no file is on
    Refutation *refutation;
} Checker;

// Running sums can drift, so a violated row is recomputed from scratch before it is reported.
static bool confirm(const Checker *checker, int slot, const Time *starts) {
    const Unary *unary = checker->m1.unary;
    Point *point = point_of_schedule(unary, starts);
    RowList violated;
    Error ignored = {0};
    rows_violated(&checker->m1, SOURCE_FILE + slot, point, 1, &violated, &ignored);
    point_free(point);
    if (!violated.total)
        return false;
    *checker->refutation = (Refutation){unary_copy(unary), CLONE(starts, unary->n), violated};
    for (int i = 0; i < unary->n; i++)
        checker->refutation->specimen.task[i] = i;
    return true;
}

static bool check_schedule(void *context, const Time *starts) {
    const Checker *checker = context;
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++)
        if (checker->rows[slot] && !schedule_rows_hold(checker->rows[slot], starts) &&
            confirm(checker, slot, starts))
            return false;
    return true;
}

Attempt refute(const CutCheck *check, const Unary *unary, int64_t most) {
    Attempt attempt = {.status = M1_OPTIMAL};
    Checker checker = {{unary, state_cuts(check->state), .stop = check->stop},
                       .refutation = &attempt.refutation};
    if (!m1_within_limits(&checker.m1, &attempt.error))
        attempt.status = M1_REFUSED;
    for (int slot = 0; slot < CUT_FILE_SLOTS && attempt.status == M1_OPTIMAL; slot++)
        if (checker.m1.cuts.files[slot])
            attempt.status = schedule_rows_new(&checker.m1, SOURCE_FILE + slot, &checker.rows[slot],
                                               &attempt.error);
    if (attempt.status == M1_OPTIMAL)
        attempt.coverage =
            schedules_visit_in_order(unary, most, (Random){(uint64_t)check->seed},
                                     (ScheduleVisitor){check_schedule, &checker}, check->stop);
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++) {
        if (!checker.rows[slot])
            continue;
        attempt.has_rows |= attempt.status == M1_OPTIMAL && schedule_rows_count(checker.rows[slot]);
        schedule_rows_free(checker.rows[slot]);
    }
    return attempt;
}

typedef struct {
    const CutCheck *check;
    Refutation *refutation;
    int64_t cells;
    Stop stop;
} RefutationShrink;

// The instance is printed as a file, and opens with its orders followed, so that is how it is
// tried.
static bool still_refutes(void *context, const Unary *specimen) {
    RefutationShrink *shrinking = context;
    Unary opened = unary_copy(specimen);
    Refutation found = {0};
    if (specimen_follow_orders(&opened))
        found = refute(shrinking->check, &opened, SCHEDULES_WHILE_SHRINKING).refutation;
    unary_free(&opened);
    count_add(&shrinking->cells, m1_cells(specimen));
    if (shrinking->cells > CELLS_WHILE_SHRINKING)
        stop_cancel(&shrinking->stop);
    if (!found.starts)
        return false;
    refutation_free(shrinking->refutation);
    *shrinking->refutation = found;
    return true;
}

bool refutation_shrink(const CutCheck *check, Refutation *refutation) {
    Unary specimen = unary_copy(&refutation->specimen);
    RefutationShrink shrinking = {check, refutation, .stop.parent = check->stop};
    const bool minimal =
        shrink(&specimen, (ShrinkTest){still_refutes, .context = &shrinking}, &shrinking.stop);
    unary_free(&specimen);
    return minimal;
}
