#include "lp/solve/lazy.h"

#include <math.h>

#include "lp/m1/evaluator.h"
#include "lp/m1/file_rows.h"
#include "lp/m1/glpk_exact.h"
#include "lp/m1/glpk_search.h"
#include "lp/m1/presolve.h"
#include "lp/m1/zeros.h"
#include "lp/solve/lazy_lp.h"

enum { ROWS_A_ROUND = 200, MOST_ADDED_ROWS = 200, NEAR_STEPS = 20 };

// Past this many cells, an LP with all the rows of a file takes too long in rational arithmetic.
enum { MOST_EXACT_CELLS = 4000 };
enum { MOST_EXACT_NODES = 500 };

struct LazyModel {
    M1 m1;
    LazyLp lp;
    RowScale scale;
    bool verdicts_only;
    bool overlap_forbidden; // the LP asks only for a point with z = 0
    Unary open;             // the starts whose y the current probe leaves free
    bool afresh;            // it is too far from the last for that basis and those rows to help
    int last_task;
    Time last_start;
    IntegerSearch search;
    M1Solution found; // on the rows so far
};

static void forbid_overlap(void *model) {
    lazy_lp_forbid_overlap(&((LazyModel *)model)->lp);
}

// The search for a whole point would go on to optimise the objective that replaces z.
static M1Status build_lp(LazyModel *model, Error *error) {
    const M1Status status = lazy_lp_build(&model->lp, &model->m1, model->scale, error);
    model->overlap_forbidden =
        model->verdicts_only && !model->m1.integer && model->scale == SCALE_EVEN;
    if (status != M1_OPTIMAL || !model->overlap_forbidden)
        return status;
    return glpk_guarded(forbid_overlap, model, error) ? M1_OPTIMAL : M1_BROKEN;
}

static M1Status build(LazyModel *model, M1Solution *failure) {
    FileScales scales;
    if (!m1_within_limits(&model->m1, &failure->error))
        return M1_REFUSED;
    const M1Status status = file_rows_prepare(&model->m1, (Heartbeat){0}, &scales, &failure->error);
    if (status != M1_OPTIMAL)
        return status;
    model->scale = scales.conditioned;
    if (model->scale < SCALE_BAD || m1_cells(model->m1.unary) <= MOST_EXACT_CELLS)
        return build_lp(model, &failure->error);
    file_rows_warn_of_scale(&model->m1);
    return M1_UNDECIDED;
}

LazyModel *lazy_new(const M1 *m1, bool verdicts_only, M1Solution *failure) {
    LazyModel *model = NEW(LazyModel, 1);
    model->m1 = *m1;
    model->verdicts_only = verdicts_only;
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
    lazy_lp_free(&model->lp);
    unary_free(&model->open);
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

static bool is_exact(const LazyModel *model) {
    return model->scale > SCALE_EVEN;
}

static double violation_of(const Separation *separation, const Row *row) {
    return is_exact(separation->model) ? row_violation_precise(separation->evaluator.point, row)
                                       : row_violation(&separation->evaluator, row);
}

static bool rank_row(void *context, const Row *row) {
    Separation *separation = context;
    const double violation = violation_of(separation, row);
    if (violation > 0)
        VEC_PUSH(separation->violations, violation);
    return true;
}

static bool add_row_if_worst(void *context, const Row *row) {
    Separation *separation = context;
    const double violation = violation_of(separation, row);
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
    if (model->afresh)
        lazy_lp_restart(&model->lp);
    else if (glp_get_num_rows(lp) - model->lp.core_rows > MOST_ADDED_ROWS)
        lazy_lp_drop_slack_rows(&model->lp);
    lazy_lp_confine(&model->lp, model->open.domains);
}

static void solve_relaxed(void *context) {
    LazyModel *model = context;
    glp_prob *lp = model->lp.problem.lp;
    M1Solution *found = &model->found;
    found->status = glpk_simplex(lp, GLP_DUALP, model->m1.stop);
    if (found->status != M1_OPTIMAL)
        return;
    if (!model->overlap_forbidden)
        found->lower = fmax(found->lower, point_tidy(glp_get_obj_val(lp)));
    found->point = lazy_lp_point(&model->lp, model->lp.problem.lp, glp_get_col_prim);
}

static void solve_exactly(void *context) {
    LazyModel *model = context;
    const LazyLp *lp = &model->lp;
    M1Solution *found = &model->found;
    glp_prob *copy = glp_create_prob();
    found->status = glpk_exact(lp->problem.lp, lp->rounding.items, copy, model->m1.stop);
    if (found->status == M1_OPTIMAL) {
        found->lower = fmax(found->lower, glp_get_obj_val(copy));
        found->point = lazy_lp_point(lp, copy, glp_get_col_prim);
    }
    glp_delete_prob(copy);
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
        found->point = lazy_lp_point(&model->lp, model->lp.problem.lp, glp_mip_col_val);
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
static void generate_rows(LazyModel *model, void (*solve)(void *)) {
    M1Solution *found = &model->found;
    Point *refuted = NULL;
    m1_solution_free(found);
    for (bool violated = true; violated;) {
        if (!glpk_guarded(solve, model, &found->error))
            found->status = M1_BROKEN;
        if (!found->point)
            break;
        const bool gives_up = (model->verdicts_only && found->lower > Z_TOLERANCE) ||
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

// GLPK's branch and bound is in floating point, so exact models have a plain one of their own.
typedef struct {
    Point *best;
    double cutoff; // a node whose z cannot be less is dropped
    int nodes_left;
    bool complete;
} ExactSearch;

static void branch(LazyModel *model, ExactSearch *search) {
    M1Solution *found = &model->found;
    found->lower = 0;
    generate_rows(model, solve_exactly);
    if (found->status == M1_INFEASIBLE || ceil(found->lower - Z_TOLERANCE) >= search->cutoff)
        return;
    search->complete &= found->status == M1_OPTIMAL && --search->nodes_left > 0;
    if (!search->complete)
        return;
    const int column = lazy_lp_fractional(&model->lp, found->point);
    if (!column) {
        point_free(search->best);
        search->best = found->point;
        search->cutoff = round(point_z(search->best));
        found->point = NULL;
        return;
    }
    for (int value = 1; value >= 0 && search->complete && search->cutoff > 0; value--) {
        lazy_lp_bound(&model->lp, column, value, value);
        branch(model, search);
    }
    lazy_lp_bound(&model->lp, column, 0, 1);
}

static void search_exactly(LazyModel *model) {
    M1Solution *found = &model->found;
    const double lower = fmax(0, ceil(found->lower - Z_TOLERANCE));
    ExactSearch search = {NULL, model->verdicts_only ? 1 : INFINITY, MOST_EXACT_NODES, true};
    branch(model, &search);
    m1_solution_free(found);
    found->point = search.best;
    found->lower = lower;
    if (search.best && (search.complete || search.cutoff <= lower))
        found->status = M1_OPTIMAL;
    else if (found->status != M1_BROKEN)
        found->status = search.complete ? M1_INFEASIBLE : M1_UNDECIDED;
}

static void solve_well_scaled(LazyModel *model) {
    generate_rows(model, solve_relaxed);
    if (model->found.status == M1_OPTIMAL && model->m1.integer)
        generate_rows(model, solve_integer);
}

static void solve_badly_scaled(LazyModel *model) {
    M1Solution *found = &model->found;
    generate_rows(model, solve_exactly);
    if (found->status == M1_OPTIMAL && model->scale == SCALE_BLURRED) {
        m1_solution_free(found);
        found->status = M1_UNDECIDED;
    } else if (found->status == M1_OPTIMAL && model->m1.integer) {
        search_exactly(model);
    }
}

// With z = 0, no other task starts where it would overlap the forced one. False when a task is
// left with no start.
static bool narrow(LazyModel *model, int task, Time start) {
    const Unary *unary = model->m1.unary;
    unary_free(&model->open);
    model->open =
        with_forced_start(&(M1){.unary = unary, .forced = task >= 0, .task = task, .start = start});
    const bool exclusive = model->verdicts_only && model->scale == SCALE_EVEN && task >= 0;
    for (int j = 0; exclusive && j < unary->n; j++)
        if (j != task)
            domain_remove(&model->open.domains[j], start - unary->p[j] + 1,
                          start + unary->p[task] - 1);
    return !unary_has_empty_domain(&model->open) && zeros_remove(&model->m1, &model->open);
}

M1Solution lazy_probe(LazyModel *model, int task, Time start) {
    if (!narrow(model, task, start))
        return (M1Solution){.status = M1_INFEASIBLE};
    M1Solution *found = &model->found;
    *found = (M1Solution){.status = M1_BROKEN};
    model->afresh = task != model->last_task || llabs(start - model->last_start) > NEAR_STEPS;
    model->last_task = task;
    model->last_start = start;
    model->search = (IntegerSearch){.m1 = &model->m1};
    if (glpk_is_alive(&model->lp.problem) && glpk_guarded(begin_probe, model, &found->error))
        (is_exact(model) ? solve_badly_scaled : solve_well_scaled)(model);
    if (found->status == M1_UNDECIDED && is_exact(model) &&
        !(model->verdicts_only && found->lower > Z_TOLERANCE))
        file_rows_warn_of_scale(&model->m1);
    if (found->point)
        found->z = point_tidy(point_z(found->point));
    if (found->status == M1_OPTIMAL)
        found->lower = found->z;
    if (found->status == M1_BROKEN && !*found->error.cause)
        error_at(&found->error, 0, "GLPK failed to solve the model");
    return *found;
}
