#include "lp/m1/literal.h"

#include <math.h>

#include "lp/m1/presolve.h"

// Beyond this a slice of the simplex takes too long to wait for.
enum { MOST_ROWS_IN_SLICES = 10000 };

struct Literal {
    M1 m1;
    GlpkProblem problem;
    Range extent;
    int *columns[3]; // by kind, then by cell; 0 where there is no variable
    int *indices;    // of the row being added, from 1
    double *values;  // likewise
    int row_counts[SOURCE_FILE + CUT_FILE_SLOTS];
    int forced;       // the column that is fixed at 1, or 0
    int wanted;       // the one that the current probe fixes
    int64_t work;     // of the current integer search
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

Literal *literal_new(const M1 *m1, M1Solution *failure) {
    M1 written = *m1;
    written.method = METHOD_LITERAL;
    *failure = (M1Solution){.status = M1_REFUSED};
    if (!m1_within_limits(&written, &failure->error))
        return NULL;
    Literal *literal = NEW(Literal, 1);
    *literal = (Literal){.m1 = written, .extent = unary_extent(m1->unary)};
    for (int kind = 0; kind < COUNT_OF(literal->columns); kind++)
        literal->columns[kind] = NEW(int, m1_cells(m1->unary));
    const M1Status status = build(literal);
    *failure = (M1Solution){.status = status, .error = literal->found.error};
    if (status == M1_OPTIMAL)
        return literal;
    literal_free(literal);
    return NULL;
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

// A node costs about a microsecond for every few non-zeros.
static void watch_search(glp_tree *tree, void *context) {
    Literal *literal = context;
    if (glp_ios_reason(tree) == GLP_ISELECT) {
        literal->work += 20 + glp_get_num_nz(literal->problem.lp) / 4;
        const double bound = glp_ios_node_bound(tree, glp_ios_best_node(tree));
        literal->found.lower = fmax(literal->found.lower, ceil(bound - Z_TOLERANCE));
    }
    if (stop_requested(literal->m1.stop) ||
        (literal->m1.effort && literal->work > literal->m1.effort))
        glp_ios_terminate(tree);
}

static M1Status search_integers(Literal *literal) {
    glp_prob *lp = literal->problem.lp;
    glp_iocp options;
    glp_init_iocp(&options);
    options.msg_lev = GLP_MSG_OFF;
    options.cb_func = watch_search;
    options.cb_info = literal;
    literal->work = 0;
    literal->found.lower = fmax(0, ceil(glp_get_obj_val(lp) - Z_TOLERANCE));
    const int code = glp_intopt(lp, &options);
    if (code != 0 && code != GLP_ESTOP)
        return M1_BROKEN;
    const int status = glp_mip_status(lp);
    if (status == GLP_OPT || status == GLP_FEAS)
        read_point(literal, glp_mip_col_val);
    if (status == GLP_OPT || (status == GLP_FEAS && literal->found.z <= literal->found.lower))
        return M1_OPTIMAL;
    return status == GLP_NOFEAS ? M1_INFEASIBLE : M1_UNDECIDED;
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

// Rounding would mislead the simplex here: see presolve.h.
static bool cut_13_leaves_no_start(M1 m1, int task, Time start) {
    if (!(m1.cuts.builtin & CUT_BIT(13)))
        return false;
    m1.forced = task >= 0;
    m1.task = task;
    m1.start = start;
    Unary fixed = with_forced_start(&m1);
    Domain *starts = possible_starts(&m1, &fixed);
    const bool none = domains_any_empty(starts, fixed.n);
    domains_free(starts, fixed.n);
    unary_free(&fixed);
    return none;
}

M1Solution literal_probe(Literal *literal, int task, Time start) {
    literal->wanted = task < 0 ? 0 : literal_column(literal, VARIABLE_Y, task, start);
    if ((task >= 0 && !literal->wanted) || cut_13_leaves_no_start(literal->m1, task, start))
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
    Literal *literal = literal_new(m1, &solution);
    if (literal)
        solution = literal_probe(literal, m1->forced ? m1->task : -1, m1->start);
    literal_free(literal);
    return solution;
}
