#include "nooverlap/lp/inspect.h"

#include <float.h>
#include <math.h>
#include <string.h>

#include "lp/m1/evaluator.h"
#include "lp/m1/file_rows.h"
#include "lp/m1/literal.h"

// Duals need the literal model solved, which up to this size takes a fraction of a second.
enum { MOST_ROWS_FOR_DUALS = 6000 };

static void shown_row_free(ShownRow *row) {
    free(row->label);
    VEC_FREE(row->terms);
}

void row_list_free(RowList *list) {
    VEC_EACH (ShownRow, row, list->rows)
        shown_row_free(row);
    VEC_FREE(list->rows);
    list->total = 0;
}

// A walk that picks rows for a list.
typedef struct {
    const Unary *unary;
    Evaluator evaluator;
    RowList *list;
    int most;
    // For rows_touching(): the cell, the rows walked so far, and the place of each that is listed.
    int task;
    Time t;
    int64_t walked;
    VEC(int64_t) places;
} RowPicker;

static double without_noise(double value) {
    return fabs(value - round(value)) < POINT_NOISE ? round(value) + 0.0 : value;
}

static ShownRow shown_row(const RowPicker *picker, const Row *row) {
    const Unary *unary = picker->unary;
    const double value = row_value(&picker->evaluator, row);
    ShownRow shown = {.source = row->source,
                      .label = string_copy(row->label),
                      .sense = row->sense,
                      .bound = row->bound,
                      .value = without_noise(value),
                      .slack = without_noise(row_slack(row, value)),
                      .dual = NAN};
    if (row_violation(&picker->evaluator, row) > 0)
        shown.slack = shown.slack < 0 ? shown.slack : fmin(row_slack(row, value), -DBL_MIN);
    else if (shown.slack < 0)
        shown.slack = 0;
    for (const Run *run = row->runs; run < row->runs + row->count; run++)
        for (Time t = run_next(unary, run, run->first); t <= run->last;
             t = run_next(unary, run, t + 1))
            VEC_PUSH(shown.terms, (Term){run->kind, run->task, t, run->coefficient});
    return shown;
}

// Keeps the list sorted, worst first; among equals, in the model's order.
static bool pick_violated(void *context, const Row *row) {
    RowPicker *picker = context;
    RowList *list = picker->list;
    if (row_violation(&picker->evaluator, row) == 0)
        return true;
    const double slack = row_slack(row, row_value(&picker->evaluator, row));
    list->total++;
    int place = list->rows.count;
    while (place > 0 && slack < list->rows.items[place - 1].slack - POINT_NOISE)
        place--;
    if (place >= picker->most)
        return true;
    if (list->rows.count == picker->most)
        shown_row_free(&list->rows.items[--list->rows.count]);
    VEC_RESERVE(list->rows, list->rows.count + 1);
    ShownRow *slot = &list->rows.items[place];
    memmove(slot + 1, slot, (size_t)(list->rows.count++ - place) * sizeof *slot);
    *slot = shown_row(picker, row);
    return true;
}

static bool finish_list(M1Status status, RowList *list, Error *error) {
    if (status == M1_UNDECIDED)
        error_at(error, 0, "stopped before the last row");
    if (status != M1_OPTIMAL)
        row_list_free(list);
    return status == M1_OPTIMAL;
}

// Walking the rows needs no more than the grids, whatever the method.
static bool can_walk(const M1 *m1, Error *error) {
    return m1_within_limits(&(M1){.unary = m1->unary, .method = METHOD_FAST}, error);
}

bool rows_violated(const M1 *m1, RowSource source, const Point *point, int most, RowList *list,
                   Error *error) {
    *list = (RowList){0};
    if (!can_walk(m1, error))
        return false;
    RowPicker picker = {m1->unary, evaluator_new(point), list, .most = most};
    const M1Status status = rows_of_source(
        m1, source, (RowVisitor){pick_violated, .context = &picker, .violable_at = point}, error);
    evaluator_free(&picker.evaluator);
    return finish_list(status, list, error);
}

static bool touches(const RowPicker *picker, const Row *row) {
    for (const Run *run = row->runs; run < row->runs + row->count; run++)
        if (run->task == picker->task && run->first <= picker->t && picker->t <= run->last &&
            run_next(picker->unary, run, picker->t) == picker->t)
            return true;
    return false;
}

static bool pick_touching(void *context, const Row *row) {
    RowPicker *picker = context;
    picker->walked++;
    if (touches(picker, row) && picker->list->total++ < picker->most) {
        VEC_PUSH(picker->places, picker->walked);
        VEC_PUSH(picker->list->rows, shown_row(picker, row));
    }
    return true;
}

// Any optimal dual goes with any optimal point, so these need not come from the point's own solve.
static void add_duals(const M1 *m1, const RowPicker *picker) {
    M1Solution solution;
    Literal *literal = file_rows_scales(m1).stated < SCALE_BAD ? literal_new(m1, &solution) : NULL;
    if (!literal)
        return;
    solution = literal_probe(literal, m1->forced ? m1->task : -1, m1->start);
    for (int k = 0; solution.status == M1_OPTIMAL && k < picker->places.count; k++)
        picker->list->rows.items[k].dual =
            without_noise(glp_get_row_dual(literal_problem(literal), (int)picker->places.items[k]));
    m1_solution_free(&solution);
    literal_free(literal);
}

bool rows_touching(const M1 *m1, const Point *point, int task, Time t, int most, RowList *list,
                   Error *error) {
    *list = (RowList){0};
    if (!can_walk(m1, error))
        return false;
    RowPicker picker = {m1->unary, evaluator_new(point), list, most, task, .t = t};
    // A dual is found by its row's place in the model, so then no row may be skipped.
    const bool with_duals = !m1->integer && rows_count(m1) <= MOST_ROWS_FOR_DUALS;
    const RowVisitor visitor = {pick_touching, .context = &picker};
    const M1Status status =
        with_duals ? rows_of_model(m1, visitor, error) : rows_near(m1, t, visitor, error);
    if (status == M1_OPTIMAL && with_duals)
        add_duals(m1, &picker);
    evaluator_free(&picker.evaluator);
    VEC_FREE(picker.places);
    return finish_list(status, list, error);
}

static bool within(double value, double most, bool integer) {
    return value >= -ROW_TOLERANCE && value <= most + ROW_TOLERANCE &&
           (!integer || fabs(value - round(value)) <= ROW_TOLERANCE);
}

static bool within_bounds(const M1 *m1, const Point *point) {
    const Unary *unary = m1->unary;
    for (int i = 0; i < point->n; i++) {
        const Run window = {VARIABLE_X, i, point->est[i], point->lct[i] - 1, 1};
        for (Time t = window.first; t <= window.last; t++)
            if (!within(point_x(point, i, t), run_next(unary, &window, t) == t, m1->integer) ||
                !within(point_y(point, i, t), domain_contains(&unary->domains[i], t), m1->integer))
                return false;
    }
    for (Time t = point->extent.first; t <= point->extent.last; t++)
        if (!within(point_s(point, t), unary->n, false))
            return false;
    return !m1->forced || point_y(point, m1->task, m1->start) >= 1 - ROW_TOLERANCE;
}

static bool holds(void *evaluator, const Row *row) {
    return row_violation(evaluator, row) == 0;
}

bool rows_accept(const M1 *m1, const Point *point) {
    if (point->n != m1->unary->n || !within_bounds(m1, point))
        return false;
    Evaluator evaluator = evaluator_new(point);
    Error error = {0};
    const M1Status status =
        rows_of_model(m1, (RowVisitor){holds, .context = &evaluator, .violable_at = point}, &error);
    evaluator_free(&evaluator);
    return status == M1_OPTIMAL;
}

int64_t rows_count(const M1 *m1) {
    const RowSources on = row_sources(&m1->cuts);
    int64_t count = 0;
    Error error = {0};
    if (!can_walk(m1, &error))
        return -1;
    for (int k = 0; k < on.count; k++)
        if (on.items[k] < SOURCE_FILE)
            count += rows_count_builtin(m1->unary, on.items[k]);
        else if (rows_of_source(m1, on.items[k], rows_counter(&count), &error) != M1_OPTIMAL)
            return -1;
    return count;
}
