// A cut file may forbid real schedules, so a schedule keeps its starts only once it is checked.
#include "lp/filter/judging.h"
#include "lp/m1/evaluator.h"

// The rows of the files, translated once. Each owns its runs, and has no label.
typedef struct {
    Row row;
    Run *runs;
} KeptRow;

typedef VEC(KeptRow) KeptRows;

static bool keep_row(void *context, const Row *row) {
    KeptRows *rows = context;
    Run *runs = CLONE(row->runs, row->count);
    VEC_PUSH(*rows, (KeptRow){{row->source, NULL, runs, row->count, row->sense, row->bound}, runs});
    return true;
}

// False unless every row was read.
static bool read_rows(Judging *judging, KeptRows *rows) {
    M1Status status = M1_OPTIMAL;
    for (int slot = 0; slot < CUT_FILE_SLOTS && status == M1_OPTIMAL; slot++)
        if (judging->m1->cuts.files[slot])
            status = rows_of_source(judging->m1, SOURCE_FILE + slot,
                                    (RowVisitor){keep_row, rows, NULL}, &judging->error);
    if (status != M1_OPTIMAL)
        judging->failure = status;
    return status == M1_OPTIMAL;
}

// No slack is allowed: a row that is only nearly met is left to the LP.
static bool obeys(const KeptRows *rows, const Unary *unary, const Time *starts) {
    Point *point = point_of_schedule(unary, starts);
    Evaluator evaluator = evaluator_new(point);
    int k = 0;
    while (k < rows->count &&
           row_slack(&rows->items[k].row, row_value(&evaluator, &rows->items[k].row)) >= 0)
        k++;
    evaluator_free(&evaluator);
    point_free(point);
    return k == rows->count;
}

static void try_schedules(Judging *judging, const KeptRows *rows) {
    const Unary *unary = judging->m1->unary;
    Time *starts = NEW(Time, unary->n);
    for (int i = 0; i < unary->n; i++) {
        for (Time t = domain_next(&judging->open[i], -TIME_INFINITY);
             t < TIME_INFINITY && judging_goes_on(judging);
             t = domain_next(&judging->open[i], t + 1)) {
            if (judging_schedule(judging, i, t, starts) != ANSWER_YES ||
                !obeys(rows, unary, starts))
                continue;
            for (int j = 0; j < unary->n; j++)
                judging_record(judging, j, starts[j], starts[j], ANSWER_YES);
            progress_report(judging->progress, judging->verdicts);
        }
    }
    free(starts);
}

void judge_by_checked_schedules(Judging *judging) {
    KeptRows rows = {0};
    if (read_rows(judging, &rows))
        try_schedules(judging, &rows);
    VEC_EACH (KeptRow, kept, rows)
        free(kept->runs);
    VEC_FREE(rows);
}
