// The filter under cut files. A file may forbid real schedules, so a schedule keeps its starts only
// once it is checked against the file's rows. The LP judges the starts that none keeps.
#include "lp/filter/judging.h"
#include "lp/m1/file_rows.h"
#include "lp/solve/lazy.h"
#include "nooverlap/lp/schedule_rows.h"
#include "nooverlap/search/supports.h"

// A schedule spares a solve, so it is worth far more effort here than under the built-in cuts.
enum { SCHEDULE_EFFORT_A_TASK = 2000 };

typedef struct {
    Judging *judging;
    ScheduleRows *rows[CUT_FILE_SLOTS]; // NULL where no file is on
    Time *starts;
} ScheduleCheck;

static bool goes_on_after(Judging *judging, M1Status status) {
    if (status != M1_OPTIMAL)
        judging->failure = status;
    return status == M1_OPTIMAL;
}

// The rows' running sums can drift, unless the rows are well scaled.
static bool obeys_files(const ScheduleCheck *check, RowScale scale) {
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++)
        if (check->rows[slot] && !schedule_rows_hold(check->rows[slot], check->starts))
            return false;
    if (scale == SCALE_EVEN)
        return true;
    Point *point = point_of_schedule(check->judging->m1->unary, check->starts);
    const bool accepted = rows_accept(check->judging->m1, point);
    point_free(point);
    return accepted;
}

// One that keeps the orders comes first, since a file's rows may rest on them. M1 has no orders,
// so any other will do as well.
static bool finds_schedule(const ScheduleCheck *check, int i, Time t, RowScale scale) {
    const M1 *m1 = check->judging->m1;
    const int64_t effort = (int64_t)SCHEDULE_EFFORT_A_TASK * m1->unary->n;
    for (Unary unary = *m1->unary;; unary.orders.count = 0) {
        if (supports_schedule(&unary, i, t, effort, m1->stop, check->starts) == ANSWER_YES &&
            obeys_files(check, scale))
            return true;
        if (!unary.orders.count)
            return false;
    }
}

static void try_schedules(const ScheduleCheck *check, RowScale scale) {
    Judging *judging = check->judging;
    const int n = judging->verdicts->n;
    for (int i = 0; i < n; i++) {
        for (Time t = domain_next(&judging->open[i], -TIME_INFINITY);
             t < TIME_INFINITY && judging_goes_on(judging);
             t = domain_next(&judging->open[i], t + 1)) {
            if (!finds_schedule(check, i, t, scale))
                continue;
            for (int j = 0; j < n; j++)
                judging_record(judging, j, check->starts[j], check->starts[j], ANSWER_YES);
            progress_report(judging->progress, judging->verdicts);
        }
    }
}

static void judge_by_checked_schedules(Judging *judging, RowScale scale) {
    const M1 *m1 = judging->m1;
    ScheduleCheck check = {judging, .starts = NEW(Time, m1->unary->n)};
    M1Status status = M1_OPTIMAL;
    for (int slot = 0; slot < CUT_FILE_SLOTS && status == M1_OPTIMAL; slot++)
        if (m1->cuts.files[slot])
            status = schedule_rows_new(m1, SOURCE_FILE + slot, &check.rows[slot], &judging->error);
    if (goes_on_after(judging, status))
        try_schedules(&check, scale);
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++)
        if (check.rows[slot])
            schedule_rows_free(check.rows[slot]);
    free(check.starts);
}

// A point with z = 0 keeps every start on which it is whole.
static void keep_whole_starts(Judging *judging, const Point *point) {
    for (int j = 0; j < point->n; j++)
        for (Time t = point->est[j]; t < point->lct[j]; t++)
            if (point_y(point, j, t) == 1)
                judging_record(judging, j, t, t, ANSWER_YES);
}

static void judge_by_row_generation(Judging *judging, RowScale scale) {
    M1Solution solution;
    LazyModel *model = lazy_new(judging->m1, &solution);
    if (!model) {
        judging_read(judging, &solution);
        return;
    }
    for (int i = 0; i < judging->verdicts->n; i++) {
        for (Time t = domain_next(&judging->open[i], -TIME_INFINITY);
             t < TIME_INFINITY && judging_goes_on(judging);
             t = domain_next(&judging->open[i], t + 1)) {
            solution = lazy_probe(model, i, t, true);
            // Under a badly scaled row, 1 - 10^-9 is not as good as 1.
            if (solution.point && solution.z <= Z_TOLERANCE && scale < SCALE_BAD)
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

void judge_by_files(Judging *judging) {
    FileScales scales;
    const Heartbeat heartbeat = {report_progress, judging};
    if (!goes_on_after(judging,
                       file_rows_prepare(judging->m1, heartbeat, &scales, &judging->error)))
        return;
    if (judging_open_count(judging) && scales.conditioned < SCALE_BLURRED)
        judge_by_checked_schedules(judging, scales.conditioned);
    if (judging_open_count(judging) && judging_goes_on(judging))
        judge_by_row_generation(judging, scales.conditioned);
}
