#include "lp/solve/lazy.h"

#include <math.h>

#include "lp/m1/evaluator.h"
#include "lp/m1/file_rows.h"
#include "lp/m1/glpk_exact.h"
#include "lp/m1/glpk_search.h"
#include "lp/m1/literal.h"
#include "lp/m1/zeros.h"
#include "lp/solve/lazy_lp.h"

enum { ROWS_A_ROUND = 200, MOST_ADDED_ROWS = 600 };

struct LazyModel {
    M1 m1;
    Literal *exact; // stands in for the LP when a row is badly scaled
    LazyLp lp;
    bool precise;
    int forced, wanted; // the column that is fixed at 1, and the one that the probe fixes; or 0
    IntegerSearch search;
    M1Solution found; // on the rows so far
};

static M1Status build(LazyModel *model, M1Solution *failure) {
    FileScales scales;
    if (!m1_within_limits(&model->m1, &failure->error))
        return M1_REFUSED;
    const M1Status status = file_rows_prepare(&model->m1, (Heartbeat){0}, &scales, &failure->error);
    if (status != M1_OPTIMAL)
        return status;
    model->precise = scales.conditioned == SCALE_UNEVEN;
    if (scales.conditioned < SCALE_BAD)
        return lazy_lp_build(&model->lp, &model->m1, &failure->error);
    if (rows_count(&model->m1) > MOST_EXACT_ROWS) {
        file_rows_warn_of_scale(&model->m1);
        return M1_UNDECIDED;
    }
    model->exact = literal_conditioned(&model->m1, failure);
    return failure->status;
}

LazyModel *lazy_new(const M1 *m1, M1Solution *failure) {
    LazyModel *model = NEW(LazyModel, 1);
    model->m1 = *m1;
    *failure = (M1Solution){0};
    failure->status = build(model, failure);
    if (failure->status == M1_OPTIMAL)
        return model;
    lazy_free(model);
    return NULL;
}

void lazy_free(LazyModel *model) {
    if (!model)
        return;
    literal_free(model->exact);
    lazy_lp_free(&model->lp);
    free(model);
}

// Two walks over the rows left out: one to rank those that the point violates, one to add the
// worst.
typedef struct {
    LazyModel *model;
    Evaluator evaluator;
    VEC(double) violations;
    double threshold;
    int ties; // how many rows at the threshold may still be added
} Separation;

static bool rank_row(void *context, const Row *row) {
    Separation *separation = context;
    const double violation = row_violation(&separation->evaluator, row);
    if (violation > 0)
        VEC_PUSH(separation->violations, violation);
    return true;
}

static bool add_row_if_worst(void *context, const Row *row) {
    Separation *separation = context;
    const double violation = row_violation(&separation->evaluator, row);
    if (violation < separation->threshold ||
        (violation == separation->threshold && separation->ties-- <= 0))
        return true;
    return lazy_lp_add(&separation->model->lp, row, &separation->model->found.error);
}

static M1Status walk_deferred(Separation *separation, bool (*visit)(void *, const Row *)) {
    LazyModel *model = separation->model;
    const RowSources on = row_sources(&model->m1.cuts);
    const RowVisitor visitor = {visit, separation, model->found.point};
    M1Status status = M1_OPTIMAL;
    for (int k = 0; k < on.count && status == M1_OPTIMAL; k++)
        if (lazy_lp_defers(&model->lp, on.items[k]))
            status = rows_of_source(&model->m1, on.items[k], visitor, &model->found.error);
    return glpk_is_alive(&model->lp.problem) ? status : M1_BROKEN;
}

static int descending(const void *left, const void *right) {
    const double a = *(const double *)left, b = *(const double *)right;
    return (a < b) - (a > b);
}

static void choose_threshold(Separation *separation) {
    double *violations = separation->violations.items;
    const int wanted = int_min(separation->violations.count, ROWS_A_ROUND);
    qsort(violations, (size_t)separation->violations.count, sizeof *violations, descending);
    separation->threshold = violations[wanted - 1];
    for (int k = 0; k < wanted; k++)
        separation->ties += violations[k] == separation->threshold;
}

// Adds rows that the point violates, and says whether there were any.
static M1Status separate(LazyModel *model, bool *violated) {
    Separation separation = {model, .evaluator = evaluator_new(model->found.point)};
    M1Status status = walk_deferred(&separation, rank_row);
    *violated = separation.violations.count > 0;
    if (status == M1_OPTIMAL && *violated) {
        choose_threshold(&separation);
        status = walk_deferred(&separation, add_row_if_worst);
    }
    evaluator_free(&separation.evaluator);
    VEC_FREE(separation.violations);
    return status;
}

static void begin_probe(void *context) {
    LazyModel *model = context;
    glp_prob *lp = model->lp.problem.lp;
    if (glp_get_num_rows(lp) - model->lp.core_rows > MOST_ADDED_ROWS)
        lazy_lp_drop_slack_rows(&model->lp);
    if (model->forced)
        glp_set_col_bnds(lp, model->forced, GLP_DB, 0, 1);
    model->forced = model->wanted;
    if (model->forced)
        glp_set_col_bnds(lp, model->forced, GLP_FX, 1, 1);
}

static void solve_relaxed(void *context) {
    LazyModel *model = context;
    glp_prob *lp = model->lp.problem.lp;
    M1Solution *found = &model->found;
    found->status =
        (model->precise ? glpk_simplex_precise : glpk_simplex)(lp, GLP_DUALP, model->m1.stop);
    if (found->status != M1_OPTIMAL)
        return;
    found->lower = fmax(found->lower, point_tidy(glp_get_obj_val(lp)));
    found->point = lazy_lp_point(&model->lp, glp_get_col_prim);
}

static void solve_integer(void *context) {
    LazyModel *model = context;
    M1Solution *found = &model->found;
    solve_relaxed(model);
    m1_solution_free(found);
    if (found->status != M1_OPTIMAL)
        return;
    found->status = glpk_search(model->lp.problem.lp, &model->search);
    found->lower = model->search.lower;
    if (model->search.found)
        found->point = lazy_lp_point(&model->lp, glp_mip_col_val);
}

static bool same_points(const Point *a, const Point *b) {
    for (int i = 0; i < a->n; i++)
        for (Time k = 0; k < a->lct[i] - a->est[i]; k++)
            if (a->x[i][k] != b->x[i][k] || a->y[i][k] != b->y[i][k])
                return false;
    return true;
}

// Solves and adds rows in turn, until a point violates none. Fewer rows only lower z, so every
// bound on the way holds. A point that returns was within the simplex's tolerance but not ours.
static void generate_rows(LazyModel *model, void (*solve)(void *), bool verdict_only) {
    M1Solution *found = &model->found;
    Point *refuted = NULL;
    m1_solution_free(found);
    for (bool violated = true; violated;) {
        if (!glpk_guarded(solve, model, &found->error))
            found->status = M1_BROKEN;
        if (!found->point)
            break;
        const bool gives_up = (verdict_only && found->lower > Z_TOLERANCE) ||
                              (refuted && same_points(refuted, found->point));
        const M1Status status = gives_up ? M1_UNDECIDED : separate(model, &violated);
        if (status != M1_OPTIMAL || violated) {
            point_free(refuted);
            refuted = found->point;
            found->point = NULL;
        }
        if (status != M1_OPTIMAL) {
            found->status = status;
            break;
        }
    }
    point_free(refuted);
}

M1Solution lazy_probe(LazyModel *model, int task, Time start, bool verdict_only) {
    if (model->exact)
        return literal_probe(model->exact, task, start);
    model->wanted = task < 0 ? 0 : lazy_lp_column(&model->lp, VARIABLE_Y, task, start);
    if ((task >= 0 && !model->wanted) || zeros_leave_no_start(&model->m1, task, start))
        return (M1Solution){.status = M1_INFEASIBLE};
    M1Solution *found = &model->found;
    *found = (M1Solution){.status = M1_BROKEN};
    model->search = (IntegerSearch){.m1 = &model->m1};
    if (glpk_is_alive(&model->lp.problem) && glpk_guarded(begin_probe, model, &found->error))
        generate_rows(model, solve_relaxed, verdict_only);
    if (found->status == M1_OPTIMAL && model->m1.integer)
        generate_rows(model, solve_integer, verdict_only);
    if (found->point)
        found->z = point_tidy(point_z(found->point));
    if (found->status == M1_OPTIMAL)
        found->lower = found->z;
    if (found->status == M1_BROKEN && !*found->error.cause)
        error_at(&found->error, 0, "GLPK failed to solve the model");
    return *found;
}
