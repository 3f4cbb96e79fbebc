#include "lp/solve/lazy_lp.h"

#include <math.h>

static int64_t cell(const LazyLp *lp, int task, Time t) {
    return int_max(task, 0) * (lp->extent.last - lp->extent.first + 1) + t - lp->extent.first;
}

int lazy_lp_column(const LazyLp *lp, VariableKind kind, int task, Time t) {
    const bool inside = lp->extent.first <= t && t <= lp->extent.last;
    return inside ? lp->columns[kind][cell(lp, task, t)] : 0;
}

// Without x, rows (4) and cuts 11, 12, 14 and 15 hold by construction.
bool lazy_lp_defers(const LazyLp *lp, RowSource source) {
    return source == 3 || source == 13 || (source >= SOURCE_FILE && lp->scale < SCALE_BAD) ||
           (!lp->rigid && (source == 4 || source == 12));
}

static bool is_core(const LazyLp *lp, RowSource source) {
    return !lazy_lp_defers(lp, source) && (!lp->rigid || source == 2 || source >= SOURCE_FILE);
}

static void add_columns(LazyLp *lp, VariableKind kind, int task) {
    const Unary *unary = lp->m1->unary;
    const Run all = {kind, task, lp->extent.first, lp->extent.last, 1};
    for (Time t = run_next(unary, &all, all.first); t <= all.last;
         t = run_next(unary, &all, t + 1)) {
        const int column = lp->columns[kind][cell(lp, task, t)] = glp_add_cols(lp->problem.lp, 1);
        glp_set_col_bnds(lp->problem.lp, column, GLP_DB, 0, kind == VARIABLE_S ? unary->n : 1);
        glp_set_obj_coef(lp->problem.lp, column, kind == VARIABLE_S);
        glp_set_col_kind(lp->problem.lp, column, lp->m1->integer ? GLP_IV : GLP_CV);
    }
}

static void add_term(LazyLp *lp, int column, double coefficient) {
    if (column && lp->dense[column] == 0)
        VEC_PUSH(lp->written, column);
    lp->dense[column] += column ? coefficient : 0;
}

static void end_row(LazyLp *lp, Sense sense, double bound) {
    static const int TYPES[] = {
        [SENSE_AT_MOST] = GLP_UP, [SENSE_EQUAL] = GLP_FX, [SENSE_AT_LEAST] = GLP_LO};
    vector_begin(&lp->vector);
    VEC_EACH (const int, column, lp->written) {
        vector_add(&lp->vector, *column, lp->dense[*column]);
        lp->dense[*column] = 0;
    }
    lp->written.count = 0;
    const int row = glp_add_rows(lp->problem.lp, 1);
    glp_set_row_bnds(lp->problem.lp, row, TYPES[sense], bound, bound);
    vector_set_row(&lp->vector, lp->problem.lp, row);
}

// At each step, the work under way is 1 + s - idle. It changes by what starts, less what ends.
static void add_flow_rows(LazyLp *lp, int first_idle) {
    const Unary *unary = lp->m1->unary;
    for (Time t = lp->extent.first; t <= lp->extent.last; t++) {
        const int idle = first_idle + (int)(t - lp->extent.first);
        glp_set_col_bnds(lp->problem.lp, idle, GLP_DB, 0, 1);
        for (int i = 0; i < unary->n; i++) {
            add_term(lp, lazy_lp_column(lp, VARIABLE_Y, i, t), 1);
            add_term(lp, lazy_lp_column(lp, VARIABLE_Y, i, t - unary->p[i]), -1);
        }
        add_term(lp, lazy_lp_column(lp, VARIABLE_S, -1, t), -1);
        add_term(lp, lazy_lp_column(lp, VARIABLE_S, -1, t - 1), 1);
        add_term(lp, idle, 1);
        add_term(lp, t > lp->extent.first ? idle - 1 : 0, -1);
        end_row(lp, SENSE_EQUAL, t == lp->extent.first);
        VEC_PUSH(lp->rounding, 0);
    }
}

static void add_variables(void *context) {
    LazyLp *lp = context;
    lp->problem = glpk_create();
    for (int i = 0; i < lp->m1->unary->n; i++) {
        if (!lp->rigid)
            add_columns(lp, VARIABLE_X, i);
        add_columns(lp, VARIABLE_Y, i);
    }
    add_columns(lp, VARIABLE_S, -1);
    const int first_idle =
        lp->rigid ? glp_add_cols(lp->problem.lp, (int)unary_steps(lp->m1->unary)) : 0;
    lp->dense = NEW(double, glp_get_num_cols(lp->problem.lp) + 1);
    if (lp->rigid)
        add_flow_rows(lp, first_idle);
}

// Without x, a start counts once for each step of the run that it covers.
static void add_run(LazyLp *lp, const Run *run) {
    const bool through_y = lp->rigid && run->kind == VARIABLE_X;
    const Time reach = through_y ? lp->m1->unary->p[run->task] - 1 : 0;
    for (Time t = run->first - reach; t <= time_min(run->last, lp->extent.last); t++) {
        const Time steps = time_min(t + reach, run->last) - time_max(t, run->first) + 1;
        add_term(lp, lazy_lp_column(lp, through_y ? VARIABLE_Y : run->kind, run->task, t),
                 run->coefficient * (double)steps);
    }
}

typedef struct {
    LazyLp *lp;
    const Row *row;
    Error *error;
} RowAddition;

static void write_row(void *context) {
    const RowAddition *addition = context;
    const Row *row = row_conditioned(addition->row);
    for (int k = 0; k < row->count; k++)
        add_run(addition->lp, &row->runs[k]);
    end_row(addition->lp, row->sense, row->bound);
    VEC_PUSH(addition->lp->rounding, row->rounding);
}

bool lazy_lp_add(LazyLp *lp, const Row *row, Error *error) {
    return glpk_guarded(write_row, &(RowAddition){lp, row, error}, error);
}

static bool add_core_row(void *context, const Row *row) {
    const RowAddition *addition = context;
    return lazy_lp_add(addition->lp, row, addition->error);
}

M1Status lazy_lp_build(LazyLp *lp, const M1 *m1, RowScale scale, Error *error) {
    *lp = (LazyLp){.m1 = m1,
                   .rigid = cuts_class(m1->cuts.builtin) & CUT_BIT(12),
                   .scale = scale,
                   .extent = unary_extent(m1->unary)};
    for (int kind = 0; kind < COUNT_OF(lp->columns); kind++)
        lp->columns[kind] = NEW(int, m1_cells(m1->unary));
    M1Status status = glpk_guarded(add_variables, lp, error) ? M1_OPTIMAL : M1_BROKEN;
    const RowSources on = row_sources(&m1->cuts);
    const RowVisitor visitor = {add_core_row, .context = &(RowAddition){lp, NULL, error}};
    for (int k = 0; k < on.count && status == M1_OPTIMAL; k++)
        if (is_core(lp, on.items[k]))
            status = rows_of_source(m1, on.items[k], visitor, error);
    if (!glpk_is_alive(&lp->problem))
        return M1_BROKEN;
    lp->core_rows = glp_get_num_rows(lp->problem.lp);
    return status;
}

void lazy_lp_free(LazyLp *lp) {
    glpk_delete(&lp->problem);
    for (int kind = 0; kind < COUNT_OF(lp->columns); kind++)
        free(lp->columns[kind]);
    free(lp->dense);
    VEC_FREE(lp->rounding);
    VEC_FREE(lp->written);
    vector_free(&lp->vector);
}

static int largest_fraction(const LazyLp *lp, VariableKind kind, const Point *point) {
    int column = 0;
    double largest = 0;
    for (int i = 0; i < point->n; i++) {
        for (Time t = point->est[i]; t < point->lct[i]; t++) {
            const double value = kind == VARIABLE_X ? point_x(point, i, t) : point_y(point, i, t);
            if (value > largest && value < 1) {
                largest = value;
                column = lazy_lp_column(lp, kind, i, t);
            }
        }
    }
    return column;
}

int lazy_lp_fractional(const LazyLp *lp, const Point *point) {
    const int column = largest_fraction(lp, VARIABLE_Y, point);
    return column ? column : largest_fraction(lp, VARIABLE_X, point);
}

void lazy_lp_bound(LazyLp *lp, int column, double least, double most) {
    if (glpk_is_alive(&lp->problem))
        glp_set_col_bnds(lp->problem.lp, column, least < most ? GLP_DB : GLP_FX, least, most);
}

void lazy_lp_forbid_overlap(LazyLp *lp) {
    const int n = lp->m1->unary->n;
    const double steps = (double)unary_steps(lp->m1->unary);
    for (Time t = lp->extent.first; t <= lp->extent.last; t++) {
        glp_set_col_bnds(lp->problem.lp, lazy_lp_column(lp, VARIABLE_S, -1, t), GLP_FX, 0, 0);
        for (int i = 0; i < n; i++) {
            const int column = lazy_lp_column(lp, VARIABLE_Y, i, t);
            const double weight = 1 + (double)i / n; // so that no two tasks tie
            if (column)
                glp_set_obj_coef(lp->problem.lp, column,
                                 weight * (double)(t - lp->extent.first) / steps);
        }
    }
}

void lazy_lp_confine(LazyLp *lp, const Domain *starts) {
    for (int i = 0; i < lp->m1->unary->n; i++) {
        for (Time t = lp->extent.first; t <= lp->extent.last; t++) {
            const int column = lazy_lp_column(lp, VARIABLE_Y, i, t);
            const bool open = column && domain_contains(&starts[i], t);
            if (column)
                glp_set_col_bnds(lp->problem.lp, column, open ? GLP_DB : GLP_FX, 0, open);
        }
    }
}

void lazy_lp_drop_slack_rows(LazyLp *lp) {
    IntList *slack = &lp->vector.indices;
    vector_begin(&lp->vector);
    lp->rounding.count = lp->core_rows;
    for (int row = lp->core_rows + 1; row <= glp_get_num_rows(lp->problem.lp); row++) {
        if (glp_get_row_stat(lp->problem.lp, row) == GLP_BS)
            VEC_PUSH(*slack, row);
        else
            lp->rounding.items[lp->rounding.count++] = lp->rounding.items[row - 1];
    }
    if (slack->count > 1)
        glp_del_rows(lp->problem.lp, slack->count - 1, slack->items);
}

void lazy_lp_restart(LazyLp *lp) {
    glp_std_basis(lp->problem.lp); // in which no row binds
    lazy_lp_drop_slack_rows(lp);
}

// In an exact solution, 10^-9 is no noise.
static double tidied(const LazyLp *lp, double value) {
    return lp->scale > SCALE_EVEN ? fmax(value, 0) : point_tidy(value);
}

Point *lazy_lp_point(const LazyLp *lp, glp_prob *solved, double (*value_of)(glp_prob *, int)) {
    const Unary *unary = lp->m1->unary;
    Point *point = point_new(unary);
    for (int i = 0; i < unary->n; i++) {
        double *x = point->x[i], *y = point->y[i];
        for (Time k = 0; k < point->lct[i] - point->est[i]; k++) {
            const int x_column = lazy_lp_column(lp, VARIABLE_X, i, point->est[i] + k);
            const int y_column = lazy_lp_column(lp, VARIABLE_Y, i, point->est[i] + k);
            y[k] = y_column ? tidied(lp, value_of(solved, y_column)) : 0;
            for (Time u = 0; lp->rigid && y[k] != 0 && u < unary->p[i]; u++)
                x[k + u] += y[k];
            x[k] = tidied(lp, lp->rigid ? x[k] : value_of(solved, x_column));
        }
    }
    point_fit_overlap(point);
    return point;
}
