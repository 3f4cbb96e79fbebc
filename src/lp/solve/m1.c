// Chooses how M1 is solved.
#include <math.h>

#include "lp/m1/file_rows.h"
#include "lp/m1/literal.h"
#include "lp/m1/presolve.h"
#include "lp/solve/cover.h"
#include "lp/solve/flow.h"
#include "lp/solve/lazy.h"
#include "lp/solve/verify.h"
#include "nooverlap/model/invariant.h"
#include "nooverlap/search/supports.h"

// Up to this size the LP's own point is shown, because its fractional values are instructive.
// Beyond it, look first for a real schedule, which is optimal under every built-in cut.
enum { MOST_CELLS_WITHOUT_SHORTCUT = 4000, SHORTCUT_EFFORT = 300000 };

// With ANSWER_YES, `solution` is a schedule.
static Answer find_schedule(const M1 *m1, const Unary *fixed, int64_t effort,
                            M1Solution *solution) {
    Time *starts = NEW(Time, fixed->n);
    const Answer answer = supports_schedule(fixed, -1, 0, effort, m1->stop, starts);
    if (answer == ANSWER_YES)
        *solution = (M1Solution){M1_OPTIMAL, .point = point_of_schedule(m1->unary, starts)};
    free(starts);
    return answer;
}

// Whether an integer point has no more overlap than cut 11 makes unavoidable.
static bool find_least_overlap(const M1 *m1, const Unary *fixed, M1Solution *solution) {
    const bool comparable = (m1->cuts.builtin & (CUT_BIT(11) | CUT_BIT(13))) == CUT_BIT(11);
    const Time least = comparable ? cover_least_overlap(m1, fixed) : 0;
    if (least == 0)
        return false;
    M1 brief = *m1;
    brief.effort = m1_cells(fixed) / 10;
    *solution = cover_solve(&brief, fixed, least);
    if (solution->status == M1_OPTIMAL && solution->z == (double)least)
        return true;
    m1_solution_free(solution);
    return false;
}

static M1Solution solve_relaxed(const M1 *m1, const Unary *fixed) {
    M1Solution solution;
    if (m1_cells(m1->unary) > MOST_CELLS_WITHOUT_SHORTCUT &&
        (find_schedule(m1, fixed, SHORTCUT_EFFORT, &solution) == ANSWER_YES ||
         find_least_overlap(m1, fixed, &solution)))
        return solution;
    return flow_solve(m1, fixed);
}

// On whole numbers cut 13 forbids every overlap, and the other cuts change nothing.
static M1Solution solve_integer(const M1 *m1, const Unary *fixed) {
    M1Solution solution;
    const Answer answer = find_schedule(m1, fixed, m1_effort(m1), &solution);
    if (answer == ANSWER_YES)
        return solution;
    if (m1->cuts.builtin & CUT_BIT(13))
        return (M1Solution){.status = answer == ANSWER_NO ? M1_INFEASIBLE : M1_UNDECIDED};
    return cover_solve(m1, fixed, answer == ANSWER_NO);
}

static M1Solution solve_builtin(const M1 *m1) {
    M1Solution solution = {.status = M1_INFEASIBLE};
    Unary fixed = with_forced_start(m1);
    if (fixed.n == 0)
        solution = (M1Solution){M1_OPTIMAL, .point = point_new(m1->unary)};
    else if (!plainly_infeasible(&fixed))
        solution = m1->integer ? solve_integer(m1, &fixed) : solve_relaxed(m1, &fixed);
    unary_free(&fixed);
    return solution;
}

static M1Solution solve_by_row_generation(const M1 *m1) {
    M1Solution solution;
    LazyModel *model = lazy_new(m1, false, &solution);
    if (model)
        solution = lazy_probe(model, m1->forced ? m1->task : -1, m1->start);
    lazy_free(model);
    return solution;
}

// A badly scaled row magnifies the rounding of a fraction, so only a whole point can be checked.
static bool obeys_files(const M1 *m1, const Point *point, RowScale scale) {
    M1 checked = *m1;
    checked.integer |= scale > SCALE_EVEN;
    return scale < SCALE_BLURRED && rows_accept(&checked, point);
}

// Valid or not, a file's rows only take points away. So an optimum without them that happens to
// satisfy them is still one, and a bound without them still holds.
static M1Solution solve_with_files(const M1 *m1) {
    M1Solution without = {0};
    FileScales scales;
    without.status = file_rows_prepare(m1, (Heartbeat){0}, &scales, &without.error);
    if (without.status != M1_OPTIMAL)
        return without;
    without = solve_builtin(m1);
    if (without.status == M1_INFEASIBLE || m1->unary->n == 0 ||
        (without.status == M1_OPTIMAL && obeys_files(m1, without.point, scales.conditioned)))
        return without;
    m1_solution_free(&without);
    M1Solution solution = solve_by_row_generation(m1);
    if (solution.status == M1_UNDECIDED) {
        solution.lower = fmax(solution.lower, without.lower);
        solution.status =
            solution.point && solution.z <= solution.lower ? M1_OPTIMAL : M1_UNDECIDED;
    }
    return solution;
}

static M1Solution solve_by_method(const M1 *m1) {
    M1Solution refused = {.status = M1_REFUSED};
    if (!m1_within_limits(m1, &refused.error))
        return refused;
    if (m1->method == METHOD_LITERAL)
        return file_rows_scales(m1).conditioned == SCALE_EVEN ? literal_solve(m1)
                                                              : solve_by_row_generation(m1);
    return cuts_have_files(&m1->cuts) ? solve_with_files(m1) : solve_builtin(m1);
}

M1Solution m1_solve(const M1 *m1) {
    const M1Solution solution = solve_by_method(m1);
    INVARIANT(verify_solution(m1, &solution));
    return solution;
}
