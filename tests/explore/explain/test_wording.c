// Sentences stay true away from the plain case: on several resources, in a later pass, with a cut
// file, after a failure and under a limit.
#include <string.h>

#include "nooverlap/explore/change.h"
#include "nooverlap/explore/command.h"
#include "nooverlap/explore/marks.h"
#include "nooverlap/explore/panels.h"
#include "nooverlap/explore/steps.h"
#include "nooverlap/explore/why.h"
#include "nooverlap/io/reader.h"
#include "support/check.h"
#include "support/problems.h"
#include "support/workspaces.h"

// A at 2 suits R, and clashes with C on S.
static const char SHARED_TASK[] = "tasks: [{name: A, lct: 6, p: 2}, {name: B, lct: 9, p: 1},\n"
                                  "        {name: C, est: 2, lct: 4, p: 2}]\n"
                                  "resources: {R: [A, B], S: [A, C]}";
static const char MILESTONE[] = "tasks: [{name: A, lct: 6, p: 0}]";

// `source` is a bundled name, or the text of a file.
static Workspace *workspace_from(const char *source, const char *commands) {
    if (!strchr(source, ':'))
        return workspace_for(source, commands);
    Error error = {0};
    Workspace *workspace =
        workspace_new(instance_parse(source, strlen(source), "test", NULL, &error));
    must_run(workspace, commands);
    return workspace;
}

// Checks what a panel says at the cursor. `stop` is the explanation's alone.
static void assert_says(const Workspace *workspace, const Analysis *analysis, Panel panel,
                        const Stop *stop, const char *part) {
    const Cursor at = workspace->cursor;
    Explanation told = explain_panel(&(Question){analysis, at.lane, at.task, at.t, .stop = stop},
                                     panel, workspace->step);
    Text all = {0};
    VEC_EACH (const Line, line, told.lines)
        text_addf(&all, "%s\n", text_string(&line->text));
    assert_contains(text_string(&all), part);
    text_free(&all);
    explanation_free(&told);
}

static void assert_panel(const char *source, const char *commands, Panel panel, const char *part) {
    Workspace *workspace = workspace_from(source, commands);
    const Analysis *analysis = analyse_all(workspace);
    assert_says(workspace, analysis, panel, NULL, part);
    shared_release(analysis);
    workspace_free(workspace);
}

TEST(a_probe_speaks_for_its_own_resource_alone) {
    assert_panel(SHARED_TASK, "rules none; step 3", PANEL_NONE, "On R, this start stays");
}

TEST(a_probe_says_when_a_cut_file_removes_a_real_schedule) {
    assert_panel("tasks: [{name: A, lct: 9, p: 2}, {name: B, lct: 9, p: 1}]",
                 "cut no-idle on; step 5", PANEL_NONE, "a cut file is not valid");
}

TEST(the_last_step_does_not_deny_a_filter_that_is_on) {
    assert_panel(MILESTONE, "step", PANEL_NONE, "the filter has no start to judge");
    assert_panel(MILESTONE, "filter none; step", PANEL_NONE, "no filter is on");
}

TEST(the_last_step_tells_of_a_limit) {
    Workspace *workspace = workspace_for("la01", "step end; step end");
    Stop stop = {0};
    stop_cancel(&stop);
    const Analysis *analysis =
        workspace_analyse(workspace, (AnalysisOptions){.wants = WANT_ALL, .stop = &stop});
    assert_says(workspace, analysis, PANEL_NONE, NULL, "A limit ended the work");
    shared_release(analysis);
    workspace_free(workspace);
}

TEST(a_cut_file_counts_as_a_cut) {
    assert_panel("lp-blind", "cuts none; cut cut13 on; goto A 4", PANEL_NONE,
                 "these cuts cannot tell");
}

TEST(a_deduction_goes_back_to_the_users_order) {
    assert_panel("holes", "order A B; goto B 1", PANEL_WHY, "You ordered A before B.");
    assert_panel("holes", "order A B; goto B 1", PANEL_NONE, "(after A, as you ordered)");
    assert_panel("precedence-graph", "goto C 1", PANEL_WHY, "Besides the order, that rests only");
}

TEST(a_failure_past_the_end_of_the_trace_claims_no_sources) {
    Workspace *workspace = workspace_for("overload", "");
    const Analysis *analysis = analyse_all(workspace);
    Round cut_short = *analysis->rounds.items[0];
    cut_short.trace.truncated = true;
    Analysis huge = *analysis;
    huge.rounds.items = &(const Round *){&cut_short};
    assert_says(workspace, &huge, PANEL_WHY, NULL, "too many deductions");
    shared_release(analysis);
    workspace_free(workspace);
}

TEST(a_conflict_is_minimal_only_for_what_was_run) {
    assert_panel("overload", "filter lp", PANEL_WHY, "Without any one, the rest have a schedule:");
    assert_panel("rules-blind", "", PANEL_WHY, "Without any one, the rest have a schedule:");
    // With B free the LP is past its limit, and a search tells that the fix is needed.
    assert_panel("tasks: [{name: A, lct: 3, p: 2}, {name: B, lct: 3000000, p: 2}]",
                 "rules none; fix B 1", PANEL_WHY, "your decision: fix B 1");
}

TEST(a_stopped_search_for_an_argument_does_not_say_that_there_is_none) {
    Workspace *workspace = workspace_for("holes", "goto D 4");
    const Analysis *analysis = analyse_all(workspace);
    Stop stop = {0};
    stop_cancel(&stop);
    assert_says(workspace, analysis, PANEL_WHY, &stop, "A limit ended the search for an argument");
    shared_release(analysis);
    workspace_free(workspace);
}

TEST(the_summary_of_a_failure_leaves_no_start) {
    assert_panel("vilim-table", "fix C 5", PANEL_SUMMARY, "    0      0    0  all tasks");
}

// Gives the number of starts that the last pass missed on the first resource.
static int check_misses(const Analysis *analysis) {
    const Verdicts *supports = VEC_LAST(analysis->passes).resources[0].supports;
    int misses = 0;
    for (int i = 0; i < supports->n; i++) {
        const int task = analysis->posed->resources.items[0].items[i];
        const Time t = domain_next(&supports->rejected[i], -TIME_INFINITY);
        if (!domain_contains(&analysis->marks.missed[task], t))
            continue;
        Explanation why = explain_cell(&(Question){.analysis = analysis, .task = task, .t = t});
        assert_false(why.scene.is_schedule);
        explanation_free(&why);
        misses++;
    }
    return misses;
}

TEST(a_start_missed_in_a_later_pass_is_not_drawn_with_a_schedule) {
    const Shape shape = {6, 4, .holes = true, .precedences = true, .resources = 2};
    Random random = {34};
    int misses = 0;
    for (int round = 0; round < 1500; round++) {
        Problem problem = random_problem(&random, shape);
        Workspace *workspace = workspace_of_problem(&problem, "rules none; cuts none; passes all");
        const Analysis *analysis =
            analyse(workspace_state(workspace),
                    &(AnalysisOptions){.wants = WANT_FILTER | WANT_SUPPORTS, .threads = 1});
        if (!analysis->failure && analysis->passes.count > 1)
            misses += check_misses(analysis);
        shared_release(analysis);
        workspace_free(workspace);
        problem_free(&problem);
    }
    assert_true(misses > 10);
}

static void assert_change(const char *source, const char *first, const char *then,
                          const char *start) {
    Workspace *workspace = workspace_from(source, first);
    const AnalysisOptions options = {.wants = WANT_FILTER | WANT_RELAXED};
    const Analysis *before = analyse(workspace_state(workspace), &options);
    must_run(workspace, then);
    const Analysis *after = analyse(workspace_state(workspace), &options);
    Text line = {0};
    spell_change(before, after, NULL, &line);
    if (!string_starts_with(text_string(&line), start))
        fail_msg("%s", text_string(&line));
    text_free(&line);
    shared_release(before);
    shared_release(after);
    workspace_free(workspace);
}

TEST(a_switch_is_not_credited_with_what_changed_beside_it) {
    assert_change("vilim-table", "", "cut 14 on; fix E 8", "2 starts removed");
    assert_change("edge-finding", "filter none", "cut 14 on; rule edge", "14 starts restored");
}

TEST(a_cut_is_not_called_idle_when_the_lp_is_off) {
    static const char LONG[] = "tasks: [{name: A, lct: 3, p: 2}, {name: B, lct: 3000000, p: 2}]";
    assert_change(LONG, "cuts none; rules none", "cut 15",
                  "cut 15 on: no change, as the starts are undecided");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_probe_speaks_for_its_own_resource_alone),
        cmocka_unit_test(a_probe_says_when_a_cut_file_removes_a_real_schedule),
        cmocka_unit_test(the_last_step_does_not_deny_a_filter_that_is_on),
        cmocka_unit_test(the_last_step_tells_of_a_limit),
        cmocka_unit_test(a_cut_file_counts_as_a_cut),
        cmocka_unit_test(a_deduction_goes_back_to_the_users_order),
        cmocka_unit_test(a_failure_past_the_end_of_the_trace_claims_no_sources),
        cmocka_unit_test(a_conflict_is_minimal_only_for_what_was_run),
        cmocka_unit_test(a_stopped_search_for_an_argument_does_not_say_that_there_is_none),
        cmocka_unit_test(the_summary_of_a_failure_leaves_no_start),
        cmocka_unit_test(a_start_missed_in_a_later_pass_is_not_drawn_with_a_schedule),
        cmocka_unit_test(a_switch_is_not_credited_with_what_changed_beside_it),
        cmocka_unit_test(a_cut_is_not_called_idle_when_the_lp_is_off),
    };
    const int failed = cmocka_run_group_tests(tests, NULL, NULL);
    lp_thread_end();
    return failed;
}
