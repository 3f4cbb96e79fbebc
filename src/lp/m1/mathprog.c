// Translates a cut file with GLPK, behind the prelude that cuts.h describes.
#include <limits.h>
#include <string.h>

#include "lp/m1/file_rows.h"
#include "lp/m1/glpk_guard.h"
#include "lp/m1/scratch.h"

// The translator makes a variable only when a row names it, so a wide margin costs nothing.
enum { MARGIN = 100000000 };

typedef struct {
    const Unary *unary;
    Scratch model, data;
    Term *variables; // of each column, from 1
    int *indices;    // of the row being read, from 1
    double *values;  // likewise
    Term *terms;     // likewise, from 0
    FileRows *rows;
    Error *error;
    bool accepted;
} Translator;

// The prelude shares the user's first line, so that GLPK's line numbers are the user's own.
static char *model_text(const CutFile *file, const Unary *unary) {
    const Range extent = unary_extent(unary);
    return string_format(
        "param n := %d; set TASKS := 1..n; set TIMES := %" PRItime "..%" PRItime "; "
        "param p{TASKS}; param est{TASKS}; param lst{TASKS}; set D{TASKS}; "
        "param ect{i in TASKS} := est[i] + p[i]; param lct{i in TASKS} := lst[i] + p[i]; "
        "var x{TASKS, %" PRItime "..%" PRItime "}; var y{TASKS, %" PRItime "..%" PRItime "}; %s%s",
        unary->n, extent.first, extent.last, extent.first - MARGIN, extent.last + MARGIN,
        extent.first - MARGIN, extent.last + MARGIN, cut_file_source(file),
        string_ends_with(cut_file_source(file), "\n") ? "" : "\n");
}

static char *data_text(const Unary *unary) {
    Text out = {0};
    text_add(&out, "data;\nparam : p est lst :=");
    for (int i = 0; i < unary->n; i++)
        text_addf(&out, "\n%d %" PRItime " %" PRItime " %" PRItime, i + 1, unary->p[i],
                  unary_est(unary, i), unary_lst(unary, i));
    for (int i = 0; i < unary->n; i++) {
        text_addf(&out, ";\nset D[%d] :=", i + 1);
        VEC_EACH (const Range, range, unary->domains[i])
            for (Time t = range->first; t <= range->last; t++)
                text_addf(&out, " %" PRItime, t);
    }
    text_add(&out, ";\nend;\n");
    return text_take(&out);
}

// What follows "path:" in the last line of GLPK's output that starts with it, or NULL.
static const char *last_message(const char *path) {
    const char *output = glpk_output(), *found = NULL;
    const size_t length = strlen(path);
    for (const char *at = output; (at = strstr(at, path)); at += length)
        if (at[length] == ':' && (at == output || at[-1] != ' '))
            found = at + length + 1;
    return found;
}

// The line "Context:" ends with the token at which GLPK gave up. The rest of it may be our prelude.
static void add_last_token(const char *message, Error *error) {
    const char *context = strstr(message, "\nContext:");
    if (!context)
        return;
    const char *end = context + 1 + strcspn(context + 1, "\n"), *token = end;
    while (token > context && token[-1] != ' ')
        token--;
    if (token < end)
        error_at(error, error->line, "%s, at '%.*s'", error->cause, (int)(end - token), token);
}

// GLPK says "path:line: cause". A fault that shows in our data is at no line of the user's.
static bool report_message(const Translator *translator, const Scratch *reading) {
    const char *message = last_message(reading->path);
    if (!message)
        return error_at(translator->error, 0, "GLPK could not read its temporary file");
    char *cause;
    const long line = strtol(message, &cause, 10);
    cause += strspn(cause, ": ");
    error_at(translator->error, reading == &translator->model ? (int)line : 0, "%.*s",
             (int)strcspn(cause, "\n"), cause);
    if (string_starts_with(cause, "syntax error"))
        add_last_token(cause, translator->error);
    return false;
}

// A column is called "y[2,-5]". Its coefficient is 1, or 0 when M1 has no such variable.
static bool read_variable(const Translator *translator, const char *name, Term *variable) {
    if (!string_starts_with(name, "x[") && !string_starts_with(name, "y["))
        return error_at(translator->error, 0,
                        "a cut file may use only the variables x and y, not '%.*s'",
                        (int)strcspn(name, "["), name);
    char *comma;
    const int task = (int)strtol(name + 2, &comma, 10) - 1;
    const Time t = strtoll(comma + 1, NULL, 10);
    const Run run = {*name == 'x' ? VARIABLE_X : VARIABLE_Y, task, t, t, 1};
    *variable = (Term){run.kind, task, t, (double)run_size(translator->unary, &run)};
    return true;
}

static int by_variable(const void *left, const void *right) {
    const Term *a = left, *b = right;
    if (a->task != b->task)
        return a->task - b->task;
    return a->kind != b->kind ? (int)a->kind - (int)b->kind : (a->t > b->t) - (a->t < b->t);
}

// Appends the row's terms, with neighbours in time joined into runs.
static void read_runs(Translator *translator, glp_prob *lp, int row) {
    FileRows *rows = translator->rows;
    const int length = glp_get_mat_row(lp, row, translator->indices, translator->values);
    const int first_run = rows->runs.count;
    for (int k = 0; k < length; k++) {
        translator->terms[k] = translator->variables[translator->indices[k + 1]];
        translator->terms[k].coefficient *= translator->values[k + 1];
    }
    qsort(translator->terms, (size_t)length, sizeof(Term), by_variable);
    for (const Term *term = translator->terms; term < translator->terms + length; term++) {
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
static void add_side(FileRows *rows, const char *label, int first_run, Sense sense, double bound) {
    const bool holds_at_zero = bound == 0 || sense == (bound > 0 ? SENSE_AT_MOST : SENSE_AT_LEAST);
    const int count = rows->runs.count - first_run;
    if (count || !holds_at_zero)
        VEC_PUSH(rows->rows, (FileRow){string_copy(label), first_run, count, sense, bound + 0.0});
}

static bool read_row(Translator *translator, glp_prob *lp, int row) {
    FileRows *rows = translator->rows;
    const char *label = glp_get_row_name(lp, row);
    const int type = glp_get_row_type(lp, row), first_run = rows->runs.count;
    if (type == GLP_FR)
        return error_at(translator->error, 0,
                        "a cut file holds constraints, not the objective '%s'", label);
    if (type == GLP_DB && glp_get_row_lb(lp, row) > glp_get_row_ub(lp, row))
        return error_at(translator->error, 0, "the bounds of %s are the wrong way round", label);
    read_runs(translator, lp, row);
    if (type == GLP_FX)
        add_side(rows, label, first_run, SENSE_EQUAL, glp_get_row_lb(lp, row));
    if (type == GLP_LO || type == GLP_DB)
        add_side(rows, label, first_run, SENSE_AT_LEAST, glp_get_row_lb(lp, row));
    if (type == GLP_UP || type == GLP_DB)
        add_side(rows, label, first_run, SENSE_AT_MOST, glp_get_row_ub(lp, row));
    return true;
}

static bool read_problem(Translator *translator, glp_prob *lp) {
    const int columns = glp_get_num_cols(lp);
    VEC_RESERVE(translator->rows->runs, 1); // so that even a row with no run points somewhere
    translator->variables = NEW(Term, columns + 1);
    translator->indices = NEW(int, columns + 1);
    translator->values = NEW(double, columns + 1);
    translator->terms = NEW(Term, columns);
    for (int k = 1; k <= columns; k++)
        if (!read_variable(translator, glp_get_col_name(lp, k), &translator->variables[k]))
            return false;
    for (int row = 1; row <= glp_get_num_rows(lp); row++)
        if (!read_row(translator, lp, row))
            return false;
    return true;
}

static bool run_translator(Translator *translator, glp_tran *workspace, glp_prob *lp) {
    if (glp_mpl_read_model(workspace, translator->model.path, false))
        return report_message(translator, &translator->model);
    if (glp_mpl_read_data(workspace, translator->data.path))
        return report_message(translator, &translator->data);
    if (glp_mpl_generate(workspace, "/dev/null"))
        return report_message(translator, &translator->model);
    glp_mpl_build_prob(workspace, lp);
    return read_problem(translator, lp);
}

// The translator cannot be stopped, so a cap on its memory is what ends a runaway file.
static void translate(void *context) {
    Translator *translator = context;
    size_t in_use;
    glp_mem_usage(NULL, NULL, &in_use, NULL);
    glp_mem_limit((int)(in_use >> 20) + CUT_FILE_MEGABYTES);
    glp_tran *workspace = glp_mpl_alloc_wksp();
    glp_prob *lp = glp_create_prob();
    translator->accepted = run_translator(translator, workspace, lp);
    glp_delete_prob(lp);
    glp_mpl_free_wksp(workspace);
    glp_mem_limit((int)time_min(INT_MAX, (Time)(SIZE_MAX >> 20)));
}

static M1Status translate_guarded(Translator *translator) {
    if (glpk_guarded(translate, translator, translator->error))
        return translator->accepted ? M1_OPTIMAL : M1_REFUSED;
    if (!strstr(translator->error->cause, "limit exceeded"))
        return M1_BROKEN;
    error_at(translator->error, 0, "translating it takes more than the limit of %d MB",
             CUT_FILE_MEGABYTES);
    return M1_REFUSED;
}

M1Status mathprog_translate(const CutFile *file, const Unary *unary, FileRows *rows, Error *error) {
    Translator translator = {.unary = unary, .rows = rows, .error = error};
    char *model = model_text(file, unary), *data = data_text(unary);
    M1Status status = M1_BROKEN;
    if (scratch_open(&translator.model, model, error) &&
        scratch_open(&translator.data, data, error))
        status = translate_guarded(&translator);
    if (status != M1_OPTIMAL)
        error_set_file(error, cut_file_path(file));
    scratch_close(&translator.model);
    scratch_close(&translator.data);
    free(model);
    free(data);
    free(translator.variables);
    free(translator.indices);
    free(translator.values);
    free(translator.terms);
    return status;
}
