// Grows the flow model by columns and rows until its optimum is that of M1.
#include "lp/solve/flow.h"

#include "lp/m1/evaluator.h"
#include "lp/m1/presolve.h"
#include "lp/solve/cover.h"

// An objective below this is 0, and a row is added when it is off by more.
#define FLOW_TOLERANCE 1e-7

typedef struct {
    Flow flow;
    Evaluator evaluator;
    M1Solution solution;
} FlowSolver;

static Flow flow_new(const M1 *m1, const Unary *fixed) {
    const unsigned cuts = cuts_class(m1->cuts.builtin);
    Flow flow = {.m1 = m1,
                 .unary = fixed,
                 .extent = unary_extent(fixed),
                 .starts = possible_starts(m1, fixed),
                 .compulsory = NEW(Range, fixed->n),
                 .linked = cuts & CUT_BIT(12),
                 .topped_up = (cuts & CUT_BIT(11)) && !(cuts & CUT_BIT(12))};
    for (int i = 0; i < fixed->n; i++)
        flow.compulsory[i] = cuts & CUT_BIT(15)
                                 ? (Range){unary_lst(fixed, i), unary_ect(fixed, i) - 1}
                                 : (Range){0, -1};
    flow.floor = cuts & CUT_BIT(11) ? (double)cover_least_overlap(m1, fixed) : 0;
    return flow;
}

static void flow_free(Flow *flow) {
    glpk_delete(&flow->problem);
    domains_free(flow->starts, flow->unary->n);
    free(flow->compulsory);
    VEC_EACH (FlowBlock, block, flow->blocks)
        domain_free(&block->starts);
    VEC_EACH (LazyRow, row, flow->lazy)
        VEC_FREE(row->runs);
    VEC_FREE(flow->nodes);
    VEC_FREE(flow->blocks);
    VEC_FREE(flow->lazy);
    vector_free(&flow->vector);
}

// Adds blocks until none can lower the objective. M1_INFEASIBLE is about the blocks so
// far only.
static M1Status generate(Flow *flow, int method) {
    glp_prob *lp = flow->problem.lp;
    M1Status status = glpk_simplex_precise(lp, method, flow->m1->stop);
    const double least = flow->phase_one ? 0 : flow->floor;
    while (status == M1_OPTIMAL && glp_get_obj_val(lp) > least + FLOW_TOLERANCE) {
        const int known = flow->blocks.count, nodes = flow->nodes.count;
        const int pivots = glp_get_it_cnt(lp);
        flow_price(flow);
        if (flow->blocks.count == known)
            break;
        if (flow->lazy.count && !flow->linked)
            flow_add_layers(flow);
        flow_add_blocks(flow, known);
        status = glpk_simplex_precise(lp, GLP_PRIMAL, flow->m1->stop);
        if (glp_get_it_cnt(lp) == pivots && flow->nodes.count == nodes)
            break; // the gains were within the simplex's tolerance
    }
    return status;
}

static M1Status optimise(Flow *flow) {
    M1Status status = generate(flow, flow->lazy.count ? GLP_DUALP : GLP_PRIMAL);
    if (status != M1_INFEASIBLE)
        return status;
    flow_set_phase_one(flow, true);
    status = generate(flow, GLP_PRIMAL);
    if (status != M1_OPTIMAL)
        return status;
    if (glp_get_obj_val(flow->problem.lp) > FLOW_TOLERANCE)
        return M1_INFEASIBLE;
    flow_set_phase_one(flow, false);
    return generate(flow, GLP_PRIMAL);
}

static bool keep_if_violated(void *context, const Row *row) {
    FlowSolver *solver = context;
    if (row_slack(row, row_value(&solver->evaluator, row)) < -ROW_TOLERANCE / 2) {
        LazyRow lazy = {.runs = {CLONE(row->runs, row->count), row->count, row->count}};
        VEC_PUSH(solver->flow.lazy, lazy);
    }
    return true;
}

// Appends the rows of (3) and cut 13 that the solution's point violates.
static M1Status separate(FlowSolver *solver) {
    const M1 *m1 = solver->flow.m1;
    const RowVisitor visitor = {keep_if_violated, .context = solver,
                                .violable_at = solver->solution.point};
    solver->evaluator = evaluator_new(solver->solution.point);
    M1Status status = rows_of_source(m1, 3, visitor, &solver->solution.error);
    if (status == M1_OPTIMAL && (m1->cuts.builtin & CUT_BIT(13)))
        status = rows_of_source(m1, 13, visitor, &solver->solution.error);
    evaluator_free(&solver->evaluator);
    return status;
}

static void solve(void *context) {
    FlowSolver *solver = context;
    Flow *flow = &solver->flow;
    M1Solution *solution = &solver->solution;
    flow_start(flow);
    flow_seed(flow);
    flow_add_blocks(flow, 0);
    while ((solution->status = optimise(flow)) == M1_OPTIMAL) {
        const int known = flow->lazy.count;
        solution->point = flow_point(flow);
        solution->status = separate(solver);
        if (solution->status != M1_OPTIMAL || flow->lazy.count == known)
            return;
        m1_solution_free(solution);
        for (int k = known; k < flow->lazy.count; k++)
            flow_add_row(flow, &flow->lazy.items[k]);
    }
}

M1Solution flow_solve(const M1 *m1, const Unary *fixed) {
    FlowSolver solver = {.flow = flow_new(m1, fixed)};
    M1Solution *solution = &solver.solution;
    if (domains_any_empty(solver.flow.starts, fixed->n))
        solution->status = M1_INFEASIBLE;
    else if (!glpk_guarded(solve, &solver, &solution->error))
        solution->status = M1_BROKEN;
    else if (solution->status == M1_BROKEN)
        error_at(&solution->error, 0, "GLPK failed to solve the model");
    if (solution->status == M1_OPTIMAL)
        solution->lower = solution->z = point_tidy(point_z(solution->point));
    else
        m1_solution_free(solution);
    flow_free(&solver.flow);
    return *solution;
}
