#include "lp/m1/evaluator.h"

#include <math.h>

#define LAST_DIGITS 1e-13

static double **running_sums(const Point *point, double *const *grid) {
    double **sums = NEW(double *, point->n);
    for (int i = 0; i < point->n; i++) {
        const Time width = point->lct[i] - point->est[i];
        sums[i] = NEW(double, width + 1);
        for (Time k = 0; k < width; k++)
            sums[i][k + 1] = sums[i][k] + grid[i][k];
    }
    return sums;
}

Evaluator evaluator_new(const Point *point) {
    return (Evaluator){point,
                       {[VARIABLE_X] = running_sums(point, point->x),
                        [VARIABLE_Y] = running_sums(point, point->y)}};
}

void evaluator_free(Evaluator *evaluator) {
    for (int kind = 0; kind < COUNT_OF(evaluator->sums); kind++) {
        for (int i = 0; i < evaluator->point->n; i++)
            free(evaluator->sums[kind][i]);
        free(evaluator->sums[kind]);
    }
}

static double run_sum(const Evaluator *evaluator, const Run *run) {
    const Point *point = evaluator->point;
    if (run->kind == VARIABLE_S)
        return point_s(point, run->first); // no row sums s over time
    const Time est = point->est[run->task], lct = point->lct[run->task];
    const double *sums = evaluator->sums[run->kind][run->task];
    return sums[time_clamp(run->last + 1, est, lct) - est] -
           sums[time_clamp(run->first, est, lct) - est];
}

double row_value(const Evaluator *evaluator, const Row *row) {
    double value = 0;
    for (int k = 0; k < row->count; k++)
        value += row->runs[k].coefficient * run_sum(evaluator, &row->runs[k]);
    return value;
}

double row_slack(const Row *row, double value) {
    if (row->sense == SENSE_EQUAL)
        return -fabs(value - row->bound);
    return row->sense == SENSE_AT_MOST ? row->bound - value : value - row->bound;
}

double row_violation(const Evaluator *evaluator, const Row *row) {
    row = row_conditioned(row);
    const double excess = -row_slack(row, row_value(evaluator, row));
    return excess > ROW_TOLERANCE + row->rounding ? excess : 0;
}

double row_violation_precise(const Point *point, const Row *row) {
    row = row_conditioned(row);
    double value = 0, size = fabs(row->bound);
    for (const Run *run = row->runs; run < row->runs + row->count; run++) {
        double sum = 0;
        for (Time t = run->first; t <= run->last; t++)
            sum += run->kind == VARIABLE_X   ? point_x(point, run->task, t)
                   : run->kind == VARIABLE_Y ? point_y(point, run->task, t)
                                             : point_s(point, t);
        value += run->coefficient * sum;
        size += fabs(run->coefficient * sum);
    }
    const double excess = -row_slack(row, value);
    return excess > LAST_DIGITS * size + row->rounding ? excess : 0;
}
