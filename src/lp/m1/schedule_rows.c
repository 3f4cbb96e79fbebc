#include "nooverlap/lp/schedule_rows.h"

#include <math.h>

#include "lp/m1/evaluator.h"

// What one start of one task adds to one row.
typedef struct {
    int row;
    double amount;
} ColumnEntry;
typedef VEC(ColumnEntry) SparseColumn;

// A row's sum, and the values that it may take.
typedef struct {
    double value;
    double least, most;
} RowActivity;

struct ScheduleRows {
    const Unary *unary;
    Range extent;
    SparseColumn *columns; // task by task, one for each time step
    VEC(RowActivity) activities;
    Time *placed; // the starts that the activities count; TIME_INFINITY for none
    int violated;
};

static Time steps_of(const ScheduleRows *rows) {
    return rows->extent.last - rows->extent.first + 1;
}

static SparseColumn *column_of(const ScheduleRows *rows, int i, Time t) {
    return &rows->columns[i * steps_of(rows) + t - rows->extent.first];
}

static bool is_violated(const RowActivity *activity) {
    return activity->value < activity->least || activity->value > activity->most;
}

// A start t sets y at t alone, and x over [t, t+p).
static void add_run(ScheduleRows *rows, int row, const Run *run) {
    const Domain *domain = &rows->unary->domains[run->task];
    const Time reach = run->kind == VARIABLE_X ? rows->unary->p[run->task] - 1 : 0;
    for (Time t = domain_next(domain, run->first - reach); t <= run->last;
         t = domain_next(domain, t + 1)) {
        const Time steps = time_min(t + reach, run->last) - time_max(t, run->first) + 1;
        SparseColumn *column = column_of(rows, run->task, t);
        if (!column->count || VEC_LAST(*column).row != row)
            VEC_PUSH(*column, (ColumnEntry){row, 0});
        VEC_LAST(*column).amount += run->coefficient * (double)steps;
    }
}

static bool add_row(void *context, const Row *row) {
    ScheduleRows *rows = context;
    row = row_conditioned(row);
    const double tolerance = ROW_TOLERANCE + row->rounding;
    const RowActivity activity = {0,
                                  row->sense == SENSE_AT_MOST ? -INFINITY : row->bound - tolerance,
                                  row->sense == SENSE_AT_LEAST ? INFINITY : row->bound + tolerance};
    const int index = VEC_PUSH(rows->activities, activity);
    rows->violated += is_violated(&activity);
    for (int k = 0; k < row->count; k++)
        add_run(rows, index, &row->runs[k]);
    return true;
}

M1Status schedule_rows_new(const M1 *m1, RowSource source, ScheduleRows **made, Error *error) {
    ScheduleRows *rows = *made = NEW(ScheduleRows, 1);
    rows->unary = m1->unary;
    rows->extent = unary_extent(m1->unary);
    rows->columns = NEW(SparseColumn, m1->unary->n * steps_of(rows));
    rows->placed = NEW(Time, m1->unary->n);
    for (int i = 0; i < m1->unary->n; i++)
        rows->placed[i] = TIME_INFINITY;
    return rows_of_source(m1, source, (RowVisitor){add_row, rows, NULL}, error);
}

void schedule_rows_free(ScheduleRows *rows) {
    for (Time k = 0; k < rows->unary->n * steps_of(rows); k++)
        VEC_FREE(rows->columns[k]);
    free(rows->columns);
    free(rows->placed);
    VEC_FREE(rows->activities);
    free(rows);
}

int schedule_rows_count(const ScheduleRows *rows) {
    return rows->activities.count;
}

static void add_start(ScheduleRows *rows, int i, Time t, double sign) {
    const SparseColumn column = *column_of(rows, i, t);
    VEC_EACH (const ColumnEntry, entry, column) {
        RowActivity *activity = &rows->activities.items[entry->row];
        rows->violated -= is_violated(activity);
        activity->value += sign * entry->amount;
        rows->violated += is_violated(activity);
    }
}

bool schedule_rows_hold(ScheduleRows *rows, const Time *starts) {
    for (int i = 0; i < rows->unary->n; i++) {
        if (rows->placed[i] == starts[i])
            continue;
        if (rows->placed[i] != TIME_INFINITY)
            add_start(rows, i, rows->placed[i], -1);
        add_start(rows, i, starts[i], 1);
        rows->placed[i] = starts[i];
    }
    return rows->violated == 0;
}
