// The literal model in CPLEX LP or free MPS format, by GLPK's writers.
#include "nooverlap/lp/write.h"

#include "lp/m1/literal.h"
#include "lp/m1/scratch.h"

typedef struct {
    const M1 *m1;
    M1FileFormat format;
    Literal *literal;
    Scratch scratch;
    bool written;
} ModelWriter;

// The formats allow few characters in a name, and no minus: y[2,-5] is y_2_m5.
static void name_column(const ModelWriter *writer, VariableKind kind, int task, Time t) {
    const int column = literal_column(writer->literal, kind, task, t);
    if (!column)
        return;
    char name[64], stem[16] = "s";
    if (kind != VARIABLE_S)
        snprintf(stem, sizeof stem, "%c_%d", kind == VARIABLE_X ? 'x' : 'y', task + 1);
    snprintf(name, sizeof name, "%s_%s%" PRItime, stem, t < 0 ? "m" : "", t < 0 ? -t : t);
    glp_set_col_name(literal_problem(writer->literal), column, name);
    if (kind == VARIABLE_S)
        glp_set_col_kind(literal_problem(writer->literal), column, GLP_CV);
}

static void name_columns(const ModelWriter *writer) {
    const Range extent = unary_extent(writer->m1->unary);
    for (Time t = extent.first; t <= extent.last; t++) {
        name_column(writer, VARIABLE_S, -1, t);
        for (int i = 0; i < writer->m1->unary->n; i++) {
            name_column(writer, VARIABLE_X, i, t);
            name_column(writer, VARIABLE_Y, i, t);
        }
    }
}

static void source_stem(RowSource source, char stem[16]) {
    if (source >= SOURCE_FILE)
        snprintf(stem, 16, "file%d", source - SOURCE_FILE + 1);
    else
        snprintf(stem, 16, source >= CUT_FIRST ? "cut%d" : "row%d", source);
}

static void name_rows(const ModelWriter *writer) {
    const RowSources on = row_sources(&writer->m1->cuts);
    for (int k = 0, row = 0; k < on.count; k++) {
        char name[64], stem[16];
        source_stem(on.items[k], stem);
        const int count = literal_row_count(writer->literal, on.items[k]);
        for (int number = 1; number <= count; number++) {
            snprintf(name, sizeof name, "%s_%d", stem, number);
            glp_set_row_name(literal_problem(writer->literal), ++row, name);
        }
    }
}

// The forced start is a row, so that a start outside the domain reads 0 = 1. A model with no task
// gets the row 0 = 0 and a column, because the formats cannot be empty.
static void complete(const ModelWriter *writer) {
    const M1 *m1 = writer->m1;
    glp_prob *lp = literal_problem(writer->literal);
    if (glp_get_num_cols(lp) == 0)
        glp_set_col_name(lp, glp_add_cols(lp, 1), "nothing");
    if (!m1->forced && glp_get_num_rows(lp) > 0)
        return;
    const int row = glp_add_rows(lp, 1);
    const int column =
        m1->forced ? literal_column(writer->literal, VARIABLE_Y, m1->task, m1->start) : 0;
    glp_set_row_name(lp, row, m1->forced ? "forced" : "empty");
    glp_set_row_bnds(lp, row, GLP_FX, m1->forced, m1->forced);
    glp_set_mat_row(lp, row, column != 0, (int[]){0, column}, (double[]){0, 1});
}

static void write_problem(void *context) {
    ModelWriter *writer = context;
    glp_prob *lp = literal_problem(writer->literal);
    glp_set_prob_name(lp, "M1");
    glp_set_obj_name(lp, "z");
    name_columns(writer);
    name_rows(writer);
    complete(writer);
    writer->written = 0 == (writer->format == M1_AS_LP
                                ? glp_write_lp(lp, NULL, writer->scratch.path)
                                : glp_write_mps(lp, GLP_MPS_FILE, NULL, writer->scratch.path));
}

static void add_legend(const M1 *m1, const char *mark, const char *const *names, Text *out) {
    text_addf(out, "%s M1, the time-indexed model of one resource: minimise z, the overlap.\n",
              mark);
    text_addf(out, "%s y_i_t: task i starts at t. x_i_t: it runs at t. s_t: the overlap at t.\n",
              mark);
    text_addf(out, "%s In a name, m is a minus sign.\n", mark);
    for (int i = 0; i < m1->unary->n; i++) {
        text_addf(out, "%s task %d: ", mark, i + 1);
        text_add_printable(out, names[i]);
        text_add(out, "\n");
    }
    const RowSources on = row_sources(&m1->cuts);
    for (const RowSource *source = on.items; source < on.items + on.count; source++) {
        char stem[16];
        source_stem(*source, stem);
        text_addf(out, "%s %s: ", mark, stem);
        text_add_printable(out, *source < SOURCE_FILE
                                    ? row_source_info(*source).statement
                                    : cut_file_name(m1->cuts.files[*source - SOURCE_FILE]));
        text_add(out, "\n");
    }
}

// GLPK ignores a failed close, so only the format's last line shows that the file is whole.
static M1WriteStatus write_through_file(ModelWriter *writer, Text *model, Error *error) {
    if (!scratch_open(&writer->scratch, "", error))
        return M1_WRITE_FAILED;
    if (!glpk_guarded(write_problem, writer, error))
        return M1_WRITE_REFUSED;
    scratch_read(&writer->scratch, model);
    const char *last_line = writer->format == M1_AS_LP ? "\nEnd\n" : "\nENDATA\n";
    if (writer->written && string_ends_with(text_string(model), last_line))
        return M1_WRITTEN;
    error_at(error, 0, "cannot write a temporary file for GLPK; is the disk full?");
    return M1_WRITE_FAILED;
}

M1WriteStatus m1_write_checked(const M1 *m1, M1FileFormat format, const char *const *names,
                               Text *out, Error *error) {
    M1Solution failure;
    ModelWriter writer = {.m1 = m1, .format = format, .literal = literal_new(m1, &failure)};
    if (!writer.literal) {
        *error = failure.error;
        if (failure.status == M1_UNDECIDED)
            error_at(error, 0, "stopped before the last row");
        return M1_WRITE_REFUSED;
    }
    Text model = {0};
    const M1WriteStatus status = write_through_file(&writer, &model, error);
    scratch_close(&writer.scratch);
    literal_free(writer.literal);
    if (status == M1_WRITTEN) {
        add_legend(m1, format == M1_AS_LP ? "\\" : "*", names, out);
        text_add_bytes(out, model.bytes, model.length);
    }
    text_free(&model);
    return status;
}

bool m1_write(const M1 *m1, M1FileFormat format, const char *const *names, Text *out,
              Error *error) {
    return m1_write_checked(m1, format, names, out, error) == M1_WRITTEN;
}
