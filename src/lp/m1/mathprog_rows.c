#include "lp/m1/mathprog_rows.h"

#include <string.h>

#include "lp/m1/conditioning.h"
#include "lp/m1/source_text.h"

typedef struct {
    const TranslationRequest *request;
    Term *variables; // of each column, from 1
    int *indices;    // of the row being read, from 1
    double *values;  // likewise
    Term *terms;     // likewise, from 0
    FileRows *rows;
    Error *error;
} RowReader;

static int line_of(const RowReader *reader, const char *name) {
    return source_line_of(reader->request->source, name);
}

// A column is called "y[2,-5]". Its coefficient is 1, or 0 when M1 has no such variable.
static bool read_variable(const RowReader *reader, const char *name, Term *variable) {
    if (!string_starts_with(name, "x[") && !string_starts_with(name, "y["))
        return error_at(reader->error, line_of(reader, name),
                        "a cut file may use only the variables x and y, not '%.*s'",
                        (int)strcspn(name, "["), name);
    char *comma;
    const int task = (int)strtol(name + 2, &comma, 10) - 1;
    const Time t = strtoll(comma + 1, NULL, 10);
    const Run run = {*name == 'x' ? VARIABLE_X : VARIABLE_Y, task, t, t, 1};
    *variable = (Term){run.kind, task, t, (double)run_size(&reader->request->unary, &run)};
    return true;
}

static int by_variable(const void *left, const void *right) {
    const Term *a = left, *b = right;
    if (a->task != b->task)
        return a->task - b->task;
    return a->kind != b->kind ? (int)a->kind - (int)b->kind : (a->t > b->t) - (a->t < b->t);
}

// Appends the row's terms, with neighbours in time joined into runs.
static void read_runs(RowReader *reader, glp_prob *lp, int row) {
    FileRows *rows = reader->rows;
    const int length = glp_get_mat_row(lp, row, reader->indices, reader->values);
    const int first_run = rows->runs.count;
    for (int k = 0; k < length; k++) {
        reader->terms[k] = reader->variables[reader->indices[k + 1]];
        reader->terms[k].coefficient *= reader->values[k + 1];
    }
    qsort(reader->terms, (size_t)length, sizeof(Term), by_variable);
    for (const Term *term = reader->terms; term < reader->terms + length; term++) {
        Run *run = rows->runs.count > first_run ? &VEC_LAST(rows->runs) : NULL;
        if (run && run->kind == term->kind && run->task == term->task && run->last + 1 == term->t &&
            run->coefficient == term->coefficient)
            run->last++;
        else if (term->coefficient != 0)
            VEC_PUSH(rows->runs,
                     (Run){term->kind, term->task, term->t, term->t, term->coefficient});
    }
}

// A row with no variable is kept only when it is false.
static bool add_side(RowReader *reader, const char *label, RowForm form, Sense sense,
                     double bound) {
    FileRows *rows = reader->rows;
    const bool holds_at_zero = bound == 0 || sense == (bound > 0 ? SENSE_AT_MOST : SENSE_AT_LEAST);
    if (!form.run_count && holds_at_zero)
        return true;
    form.bound = bound + 0.0;
    VEC_PUSH(rows->rows, (FileRow){rows->labels.count, sense, .stated = form});
    for (size_t k = 0, length = strlen(label); k <= length; k++)
        VEC_PUSH(rows->labels, label[k]);
    return condition_last_row(rows, &reader->request->unary) ||
           error_at(reader->error, line_of(reader, label),
                    "the numbers in %s are over 10^100 times apart", label);
}

static bool read_row(RowReader *reader, glp_prob *lp, int row) {
    const char *label = glp_get_row_name(lp, row);
    const int type = glp_get_row_type(lp, row), first_run = reader->rows->runs.count;
    const double least = glp_get_row_lb(lp, row), most = glp_get_row_ub(lp, row);
    if (least > most)
        return error_at(reader->error, line_of(reader, label),
                        "the bounds of %s are the wrong way round", label);
    read_runs(reader, lp, row);
    const RowForm form = {first_run, .run_count = reader->rows->runs.count - first_run};
    if (type == GLP_FX)
        return add_side(reader, label, form, SENSE_EQUAL, least);
    return (type == GLP_UP || add_side(reader, label, form, SENSE_AT_LEAST, least)) &&
           (type == GLP_LO || add_side(reader, label, form, SENSE_AT_MOST, most));
}

static NoticeKind read_problem(RowReader *reader, glp_prob *lp) {
    for (int k = 1; k <= glp_get_num_cols(lp); k++)
        if (!read_variable(reader, glp_get_col_name(lp, k), &reader->variables[k]))
            return NOTICE_HOPELESS;
    for (int row = 1; row <= glp_get_num_rows(lp); row++) {
        const char *label = glp_get_row_name(lp, row);
        if (glp_get_row_type(lp, row) == GLP_FR) {
            error_at(reader->error, line_of(reader, label),
                     "a cut file holds constraints, not the objective '%s'", label);
            return NOTICE_HOPELESS;
        }
        if (!read_row(reader, lp, row))
            return NOTICE_FAILED;
    }
    return NOTICE_ROWS;
}

NoticeKind mathprog_read_rows(glp_prob *lp, const TranslationRequest *request, FileRows *rows,
                              Error *error) {
    const int columns = glp_get_num_cols(lp);
    VEC_RESERVE(rows->runs, 1); // so that even a row with no run points somewhere
    RowReader reader = {.request = request,
                        .variables = NEW(Term, columns + 1),
                        .indices = NEW(int, columns + 1),
                        .values = NEW(double, columns + 1),
                        .terms = NEW(Term, columns),
                        .rows = rows,
                        .error = error};
    const NoticeKind outcome = read_problem(&reader, lp);
    free(reader.variables);
    free(reader.indices);
    free(reader.values);
    free(reader.terms);
    return outcome;
}
