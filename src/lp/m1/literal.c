#include "lp/m1/literal.h"

#include "lp/m1/glpk_search.h"
#include "lp/m1/zeros.h"

// Beyond this a slice of the simplex takes too long to wait for.
enum { MOST_ROWS_IN_SLICES = 10000 };

struct Literal {
    M1 m1;
    GlpkProblem problem;
    bool conditioned;
    Range extent;
    int *columns[3]; // by kind, then by cell; 0 where there is no variable
    int *indices;    // of the row being added, from 1
    double *values;  // likewise
    int row_counts[SOURCE_FILE + CUT_FILE_SLOTS];
    int forced;       // the column that is fixed at 1, or 0
    int wanted;       // the one that the current probe fixes
    M1Solution found; // by the current guarded call
};

static int64_t cell(const Literal *literal, int task, Time t) {
    const Range extent = literal->extent;
    return int_max(task, 0) * (extent.last - extent.first + 1) + t - extent.first;
}

int literal_column(const Literal *literal, VariableKind kind, int task, Time t) {
    const bool inside = literal->extent.first <= t && t <= literal->extent.last;
    return inside ? literal->columns[kind][cell(literal, task, t)] : 0;
}

int literal_row_count(const Literal *literal, RowSource source) {
    return literal->row_counts[source];
}

glp_prob *literal_problem(const Literal *literal) {
    return literal->problem.lp;
}

// With integer x, an optimal s is whole too, and saying so lets the search round its bounds up.
static void add_columns(Literal *literal, VariableKind kind, int task) {
    const Unary *unary = literal->m1.unary;
    const Run all = {kind, task, literal->extent.first, literal->extent.last, 1};
    glp_prob *lp = literal->problem.lp;
    for (Time t = run_next(unary, &all, all.first); t <= all.last;
         t = run_next(unary, &all, t + 1)) {
        const int column = glp_add_cols(lp, 1);
        literal->columns[kind][cell(literal, task, t)] = column;
        glp_set_col_bnds(lp, column, GLP_DB, 0, kind == VARIABLE_S ? unary->n : 1);
        glp_set_obj_coef(lp, column, kind == VARIABLE_S);
        glp_set_col_kind(lp, column, literal->m1.integer ? GLP_IV : GLP_CV);
    }
}

typedef struct {
    Literal *literal;
    const Row *row;
} AddRowCall;

static void add_row(void *context) {
    static const int types[] = {
        [SENSE_AT_MOST] = GLP_UP, [SENSE_EQUAL] = GLP_FX, [SENSE_AT_LEAST] = GLP_LO};
    Literal *literal = ((const AddRowCall *)context)->literal;
    const Row *row = ((const AddRowCall *)context)->row;
    int count = 0;
    for (int k = 0; k < row->count; k++) {
        const Run *run = &row->runs[k];
        for (Time t = run->first; t <= time_min(run->last, literal->extent.last); t++) {
            literal->indices[count + 1] = literal_column(literal, run->kind, run->task, t);
            literal->values[count + 1] = run->coefficient;
            count += literal->indices[count + 1] != 0;
        }
    }
    glp_prob *lp = literal->problem.lp;
    const int index = glp_add_rows(lp, 1);
    glp_set_row_bnds(lp, index, types[row->sense], row->bound, row->bound);
    glp_set_mat_row(lp, index, count, literal->indices, literal->values);
    literal->row_counts[row->source]++;
}

// A guard for each row, so that a failure unwinds the walk instead of jumping over it.
static bool visit_row(void *context, const Row *row) {
    Literal *literal = context;
    row = literal->conditioned ? row_conditioned(row) : row;
    return glpk_guarded(add_row, &(AddRowCall){literal, row}, &literal->found.error);
}

static void add_variables(void *context) {
    Literal *literal = context;
    literal->problem = glpk_create();
    for (int i = 0; i < literal->m1.unary->n; i++) {
        add_columns(literal, VARIABLE_X, i);
        add_columns(literal, VARIABLE_Y, i);
    }
    add_columns(literal, VARIABLE_S, -1);
    literal->indices = NEW(int, glp_get_num_cols(literal->problem.lp) + 2);
    literal->values = NEW(double, glp_get_num_cols(literal->problem.lp) + 2);
}

static M1Status build(Literal *literal) {
    Error *error = &literal->found.error;
    if (!glpk_guarded(add_variables, literal, error))
        return M1_BROKEN;
    const M1Status status =
        rows_of_model(&literal->m1, (RowVisitor){visit_row, .context = literal}, error);
    return status == M1_UNDECIDED && !glpk_is_alive(&literal->problem) ? M1_BROKEN : status;
}

static Literal *write_out(const M1 *m1, bool conditioned, M1Solution *failure) {
    M1 written = *m1;
    written.method = METHOD_LITERAL;
    *failure = (M1Solution){.status = M1_REFUSED};
    if (!m1_within_limits(&written, &failure->error))
        return NULL;
    Literal *literal = NEW(Literal, 1);
    *literal =
        (Literal){.m1 = written, .conditioned = conditioned, .extent = unary_extent(m1->unary)};
    for (int kind = 0; kind < COUNT_OF(literal->columns); kind++)
        literal->columns[kind] = NEW(int, m1_cells(m1->unary));
    const M1Status status = build(literal);
    *failure = (M1Solution){.status = status, .error = literal->found.error};
    if (status == M1_OPTIMAL)
        return literal;
    literal_free(literal);
    return NULL;
}

Literal *literal_new(const M1 *m1, M1Solution *failure) {
    return write_out(m1, false, failure);
}

Literal *literal_conditioned(const M1 *m1, M1Solution *failure) {
    return write_out(m1, true, failure);
}

void literal_free(Literal *literal) {
    if (!literal)
        return;
    glpk_delete(&literal->problem);
    for (int kind = 0; kind < COUNT_OF(literal->columns); kind++)
        free(literal->columns[kind]);
    free(literal->indices);
    free(literal->values);
    free(literal);
}

static void read_point(Literal *literal, double (*value_of)(glp_prob *, int)) {
    Point *point = literal->found.point = point_new(literal->m1.unary);
    glp_prob *lp = literal->problem.lp;
    for (int i = 0; i < point->n; i++) {
        for (Time t = point->est[i]; t < point->lct[i]; t++) {
            const int x = literal_column(literal, VARIABLE_X, i, t);
            const int y = literal_column(literal, VARIABLE_Y, i, t);
            point->x[i][t - point->est[i]] = point_tidy(value_of(lp, x));
            point->y[i][t - point->est[i]] = y ? point_tidy(value_of(lp, y)) : 0;
        }
    }
    point_fit_overlap(point);
    literal->found.z = point_tidy(point_z(point));
}

static M1Status search_integers(Literal *literal) {
    IntegerSearch search = {.m1 = &literal->m1};
    const M1Status status = glpk_search(literal->problem.lp, &search);
    literal->found.lower = search.lower;
    if (search.found)
        read_point(literal, glp_mip_col_val);
    return status;
}

static void probe(void *context) {
    Literal *literal = context;
    glp_prob *lp = literal->problem.lp;
    if (literal->forced)
        glp_set_col_bnds(lp, literal->forced, GLP_DB, 0, 1);
    literal->forced = literal->wanted;
    if (literal->forced)
        glp_set_col_bnds(lp, literal->forced, GLP_FX, 1, 1);
    M1Solution *found = &literal->found;
    found->status = glp_get_num_rows(lp) > MOST_ROWS_IN_SLICES
                        ? glpk_simplex_or_abandon(lp, GLP_DUALP, literal->m1.stop)
                        : glpk_simplex(lp, GLP_DUALP, literal->m1.stop);
    if (found->status == M1_OPTIMAL && literal->m1.integer && literal->m1.unary->n)
        found->status = search_integers(literal);
    else if (found->status == M1_OPTIMAL)
        read_point(literal, glp_get_col_prim);
    if (found->status == M1_OPTIMAL)
        found->lower = found->z;
}

M1Solution literal_probe(Literal *literal, int task, Time start) {
    literal->wanted = task < 0 ? 0 : literal_column(literal, VARIABLE_Y, task, start);
    if ((task >= 0 && !literal->wanted) || zeros_leave_no_start(&literal->m1, task, start))
        return (M1Solution){.status = M1_INFEASIBLE};
    M1Solution *found = &literal->found;
    *found = (M1Solution){0};
    if (!glpk_is_alive(&literal->problem) || !glpk_guarded(probe, literal, &found->error)) {
        m1_solution_free(found);
        found->status = stop_requested(literal->m1.stop) ? M1_UNDECIDED : M1_BROKEN;
    }
    if (found->status == M1_BROKEN && !*found->error.cause)
        error_at(&found->error, 0, "GLPK failed to solve the model");
    return *found;
}

M1Solution literal_solve(const M1 *m1) {
    M1Solution solution;
    Literal *literal = literal_conditioned(m1, &solution);
    if (literal)
        solution = literal_probe(literal, m1->forced ? m1->task : -1, m1->start);
    literal_free(literal);
    return solution;
}
