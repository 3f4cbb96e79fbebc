// What `why` and the steps show is checked against the literal rows and the engine's own domains.
#include "nooverlap/explore/conflict.h"
#include "nooverlap/explore/marks.h"
#include "nooverlap/explore/why.h"
#include "support/check.h"
#include "support/problems.h"
#include "support/workspaces.h"

static const char *const SETTINGS[] = {"rules none; cuts none",
                                       "rules none; cuts 11",
                                       "rules none",
                                       "cuts all; passes all",
                                       "rules none; filter exact",
                                       "rules detectable; filter milp; passes all",
                                       "filter none",
                                       "rules not-first-not-last,precedence-graph; passes all",
                                       "rules edge-finding; cuts 13"};

static Shape shape_of(int round) {
    return (Shape){4, 3, .holes = true, .precedences = round % 2, .resources = round % 3 ? 1 : 2};
}

static char *text_of(const Explanation *explanation) {
    Text all = {0};
    VEC_EACH (const Line, line, explanation->lines)
        text_addf(&all, "%s\n", text_string(&line->text));
    return text_take(&all);
}

static void check_schedule(const Analysis *analysis, const Question *question, const Scene *scene) {
    Unary unary = analysis_unary(analysis, question->resource);
    Time starts[8];
    for (int i = 0; i < unary.n; i++) {
        assert_int_equal(scene->bars.items[i].task, unary.task[i]);
        starts[i] = scene->bars.items[i].start;
        assert_true(unary.task[i] != question->task || starts[i] == question->t);
    }
    Point *point = point_of_schedule(&unary, starts);
    assert_true(rows_accept(&(M1){.unary = &unary, .cuts = {CUTS_ALL, {0}}}, point));
    assert_true(point_z(point) == 0);
    point_free(point);
    unary_free(&unary);
}

// The point is of the domains of some pass, so it is accepted on one of them.
static void check_point(const Analysis *analysis, const Question *question, const Point *point,
                        bool kept) {
    bool accepted = false;
    for (int round = 0; round < analysis->passes.count; round++) {
        Unary unary = unary_of(&analysis->rounds.items[round]->problem, question->resource);
        M1 m1 = state_m1(&analysis->state, &unary, NULL);
        accepted |= rows_accept(&m1, point);
        assert_true(point_y(point, unary_find(&unary, question->task), question->t) >
                    1 - Z_TOLERANCE);
        unary_free(&unary);
    }
    assert_true(accepted);
    assert_int_equal(point_z(point) <= Z_TOLERANCE, kept);
}

static void check_cell(const Question *question, int *seen) {
    static const char *const SAYS[CELL_STATES] = {[CELL_OUTSIDE] = "",
                                                  [CELL_SUPPORTED] = "",
                                                  [CELL_MISSED] = "No schedule",
                                                  [CELL_PRUNED] = "removes it",
                                                  [CELL_HOLE] = "It is a hole",
                                                  [CELL_BY_RULE] = "Removed by",
                                                  [CELL_BY_USER] = "You forbade",
                                                  [CELL_FAILED] = "conflict"};
    const Analysis *analysis = question->analysis;
    const CellState state = cell_state(analysis, &analysis->marks, question->task, question->t);
    Explanation why = explain_why(question), brief = explain_cell(question);
    char *text = text_of(&why);
    assert_non_null(SAYS[state]);
    assert_contains(text, SAYS[state]);
    assert_true(brief.lines.count > 0);
    assert_true(state != CELL_SUPPORTED || why.scene.is_schedule);
    if (why.scene.is_schedule)
        check_schedule(analysis, question, &why.scene);
    if (why.scene.solution && why.scene.solution->point)
        check_point(analysis, question, why.scene.solution->point, state == CELL_MISSED);
    seen[state]++;
    free(text);
    explanation_free(&why);
    explanation_free(&brief);
}

TEST(every_schedule_and_point_that_why_shows_satisfies_the_literal_rows) {
    Random random = {31};
    int seen[CELL_STATES] = {0};
    for (int round = 0; round < 150; round++) {
        Problem problem = random_problem(&random, shape_of(round / COUNT_OF(SETTINGS)));
        Workspace *workspace = workspace_of_problem(&problem, SETTINGS[round % COUNT_OF(SETTINGS)]);
        const Analysis *analysis = analyse_all(workspace);
        VEC_EACH (const int, task, problem.resources.items[0])
            for (Time t = domain_est(&problem.domains[*task]) - 1;
                 t <= domain_lst(&problem.domains[*task]) + 1; t++)
                check_cell(&(Question){.analysis = analysis, .task = *task, .t = t}, seen);
        shared_release(analysis);
        workspace_free(workspace);
        problem_free(&problem);
    }
    for (CellState state = 0; state < CELL_STATES; state++)
        assert_true(seen[state] > 10 || state == CELL_POSSIBLE || state == CELL_UNDECIDED ||
                    state == CELL_FIXED);
}

// Each step removes no more than it says, and the last leaves what the analysis does.
static void check_walk(const Analysis *analysis) {
    Marks before = step_marks(analysis, 0, NULL);
    for (int64_t index = 1; index < steps_last(analysis); index++) {
        const Step step = step_at(analysis, index);
        Marks after = step_marks(analysis, index, NULL);
        for (int i = 0; i < after.n; i++)
            assert_true(i == step.task || domain_equal(&before.left[i], &after.left[i]));
        if (step.kind == STEP_PROBE && step.verdict == ANSWER_NO)
            assert_false(domain_contains(&after.left[step.task], step.t));
        Explanation told = explain_step(&(Question){.analysis = analysis}, index);
        assert_true(told.lines.count >= 2 && told.scene.bars.count > 0);
        explanation_free(&told);
        marks_free(&before);
        before = after;
    }
    assert_true(domains_equal(before.left, analysis->marks.left, before.n));
    assert_true(analysis->failure == FAILURE_FILTER || before.dr == analysis->marks.dr);
    marks_free(&before);
}

TEST(the_steps_lead_from_the_windows_to_the_result) {
    Random random = {32};
    for (int round = 0; round < 90; round++) {
        Problem problem = random_problem(&random, shape_of(round / COUNT_OF(SETTINGS)));
        Workspace *workspace = workspace_of_problem(&problem, SETTINGS[round % COUNT_OF(SETTINGS)]);
        const Analysis *analysis = analyse_all(workspace);
        check_walk(analysis);
        shared_release(analysis);
        workspace_free(workspace);
        problem_free(&problem);
    }
}

TEST(larger_steps_go_by_rule_and_to_the_fixpoint) {
    Workspace *workspace = workspace_for("ft06", "step end");
    const Analysis *analysis = analyse_all(workspace);
    const int64_t fixpoint = analysis->rounds.items[0]->trace.deductions.count;
    assert_int_equal(workspace->step, fixpoint);
    const struct {
        const char *commands;
        int64_t step;
    } moves[] = {{"step rule", fixpoint + 1},
                 {"step rule", fixpoint + 1 + 29}, // J1.2 has 29 starts to probe
                 {"back rule", fixpoint + 1},
                 {"back 3", fixpoint - 2},
                 {"step end; step end; step", fixpoint + 724 + 1},
                 {"back start; back", 0},
                 {"step off; back", fixpoint + 724}};
    for (int k = 0; k < COUNT_OF(moves); k++) {
        must_run(workspace, moves[k].commands);
        steps_settle(workspace, analysis);
        assert_int_equal(workspace->step, moves[k].step);
    }
    shared_release(analysis);
    workspace_free(workspace);
}

// Brute force on the conflict's tasks alone, leaving out one more unless `without` is -1.
static bool has_schedule(const Problem *problem, const IntList *tasks, int without) {
    Problem part = problem_new(tasks->count);
    IntList members = {0};
    for (int k = 0; k < tasks->count; k++) {
        part.p[k] = k == without ? 0 : problem->p[tasks->items[k]];
        part.domains[k] = domain_copy(&problem->domains[tasks->items[k]]);
        VEC_PUSH(members, k);
    }
    problem_add_resource(&part, members.items, members.count);
    Domain *used = brute_force_starts(&part);
    const bool found = !domain_is_empty(&used[0]);
    domains_free(used, part.n);
    VEC_FREE(members);
    problem_free(&part);
    return found;
}

TEST(a_conflict_has_no_schedule_and_every_part_of_it_has_one) {
    Random random = {33};
    int conflicts = 0;
    for (int round = 0; round < 300; round++) {
        Problem problem = random_problem(&random, (Shape){.most_tasks = 6, .longest = 3});
        Workspace *workspace = workspace_of_problem(&problem, "rules none; filter exact");
        const Analysis *analysis = analyse_all(workspace);
        if (analysis->failure) {
            Conflict conflict = conflict_find(analysis, NULL);
            for (int without = -1; without < conflict.tasks.count; without++)
                assert_int_equal(has_schedule(&problem, &conflict.tasks, without), without >= 0);
            conflicts++;
            conflict_free(&conflict);
        }
        shared_release(analysis);
        workspace_free(workspace);
        problem_free(&problem);
    }
    assert_true(conflicts > 15);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_schedule_and_point_that_why_shows_satisfies_the_literal_rows),
        cmocka_unit_test(the_steps_lead_from_the_windows_to_the_result),
        cmocka_unit_test(larger_steps_go_by_rule_and_to_the_fixpoint),
        cmocka_unit_test(a_conflict_has_no_schedule_and_every_part_of_it_has_one),
    };
    const int failed = cmocka_run_group_tests(tests, NULL, NULL);
    lp_thread_end();
    return failed;
}
