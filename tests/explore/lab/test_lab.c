// The comparison of cut sets, and the rows inspector.
#include <string.h>

#include "explore/panels/compare_groups.h"
#include "explore/panels/compare_score.h"
#include "nooverlap/explore/command.h"
#include "nooverlap/explore/lab.h"
#include "nooverlap/explore/rows_words.h"
#include "nooverlap/explore/steps.h"
#include "nooverlap/io/reader.h"
#include "support/check.h"

typedef struct {
    Workspace *workspace;
    Question question;
} Lab;

// `source` is a bundled name, or the text of an instance.
static Lab lab_open(const char *source, const char *commands) {
    Error error = {0};
    Workspace *workspace = workspace_new(
        strchr(source, ':') ? instance_parse(source, strlen(source), "t", NULL, &error)
                            : instance_open(source, NULL, &error));
    assert_true(workspace_start(workspace, &error));
    assert_true(command_run(workspace, commands, FROM_USER, &error));
    const Analysis *analysis = workspace_analyse(workspace, (AnalysisOptions){.wants = WANT_ALL});
    const Cursor cursor = workspace->cursor;
    return (Lab){workspace, {analysis, cursor.lane, cursor.task, cursor.t, .cache = cache_new()}};
}

static void lab_close(Lab *lab) {
    shared_release(lab->question.analysis);
    cache_free(lab->question.cache);
    workspace_free(lab->workspace);
}

// Takes the explanation. Runs of spaces become one.
static char *squeezed(Explanation explanation) {
    Text out = {0};
    text_addf(&out, "%s\n", text_string(&explanation.title));
    VEC_EACH (const Line, line, explanation.lines) {
        for (const char *at = text_string(&line->text); *at; at++)
            if (*at != ' ' || at[1] != ' ')
                text_add_bytes(&out, at, 1);
        text_add(&out, "\n");
    }
    explanation_free(&explanation);
    return text_take(&out);
}

static void assert_says(Explanation (*explain)(const Question *), const char *source,
                        const char *commands, const char *part) {
    Lab lab = lab_open(source, commands);
    char *text = squeezed(explain(&lab.question));
    assert_contains(text, part);
    free(text);
    lab_close(&lab);
}

TEST(the_comparison_of_ft06_has_the_known_sizes) {
    Lab lab = lab_open("ft06", "cuts 11,14");
    Explanation table = explain_compare(&lab.question);
    Text commands = {0};
    VEC_EACH (const Line, line, table.lines)
        if (line->command)
            text_addf(&commands, "%s%s; ", line->command, line->current ? " *" : "");
    assert_string_equal(commands.bytes, "cuts none; cuts 11 *; cuts 13; cuts 11,13; cuts 11,12; ");
    char *text = squeezed(table);
    const char *const lines[] = {"rules alone 724 724",         "none 12 14 15 8 0 724 678 ",
                                 "● 11 14 15 4 0 724 675 ",     " 13 12 14 15 8 0 724 656 ",
                                 "11+13 14 15 4 0 724 654 ",    "11+12 13 14 15 8 0 723 631 ",
                                 "exact (each machine) 723 630"};
    for (int k = 0; k < COUNT_OF(lines); k++)
        assert_contains(text, lines[k]);
    free(text);
    text_free(&commands);
    lab_close(&lab);
}

TEST(sets_are_grouped_by_z_as_well_as_by_the_domains) {
    assert_says(explain_compare, "e0-drawn", "", "11 or 15 11 12 14 12 1 0 0 ");
    assert_says(explain_compare, "e0", "rules all", " 15 12 14 4 0.667 0 0 ");
    assert_says(explain_compare, "e0", "rules all", "only z can differ");
}

// Each of the 32 sets, solved for itself, scores as its class does. The file restates cut 11, and
// so gives cut 12 an effect.
TEST(a_class_stands_for_each_of_its_sets_even_under_a_file) {
    Lab lab = lab_open("vilim-table", "rules none");
    State state = state_copy(&lab.question.analysis->state);
    state.slots[0].file =
        cut_file_new("f", "f", "s.t. c {i in TASKS}: sum {t in TIMES} x[i,t] = p[i];", &(Error){0});
    for (unsigned k = 0; k < 2 * CUT_SETS; k++) {
        state.slots[0].on = k >= CUT_SETS;
        state.method = METHOD_FAST;
        state.cuts = score_class(&state, k % CUT_SETS);
        const Score *of_class = score_find(&lab.question, &state);
        state.method = METHOD_LITERAL;
        state.cuts = k % CUT_SETS;
        Question afresh = lab.question;
        afresh.cache = NULL;
        const Score *of_set = score_find(&afresh, &state);
        assert_true(scores_agree(of_class, of_set));
        shared_release(of_class);
        shared_release(of_set);
    }
    state_free(&state);
    lab_close(&lab);
}

TEST(a_group_with_more_members_than_its_name_covers_says_so) {
    const CutGroup group = CUT_GROUP_OF(0) | CUT_GROUP_OF(CUT_BIT(11)) | CUT_GROUP_OF(CUT_BIT(12));
    Text text = {0};
    cut_group_spell_idle(group, &text);
    assert_string_equal(text.bytes, "11 …");
    text_free(&text);
}

TEST(a_loaded_file_is_shown_with_and_without) {
    assert_says(explain_compare, "lp-blind", "cut sousa-wolsey off", "● without it 0 21 18 ");
    assert_says(explain_compare, "lp-blind", "cut sousa-wolsey off", " with it 0 21 17 ");
    assert_says(explain_compare, "lp-blind", "cut no-idle off", "a cut file is invalid");
    assert_says(explain_compare, "e0", "cut cut13 on", "each with cut cut13");
}

static void stop_at_the_first_set(void *stop, const Explanation *so_far) {
    VEC_EACH (const Line, line, so_far->lines)
        if (line->command)
            stop_cancel(stop);
}

TEST(a_stopped_comparison_keeps_its_lines_and_spoils_no_later_one) {
    Lab lab = lab_open("vilim-table", "rules none; filter exact");
    Stop stop = {0};
    Question stopped = lab.question;
    stopped.stop = stopped.context = &stop;
    stopped.publish = stop_at_the_first_set;
    char *partial = squeezed(explain_compare(&stopped));
    assert_contains(partial, "11+12 14 15 4 0 10 6 ");
    assert_contains(partial, "Undecided: a limit ended the work");
    Explanation whole = explain_compare(&lab.question);
    assert_string_equal(whole.lines.items[2].command, "cuts none; filter lp");
    char *first = squeezed(whole), *again = squeezed(explain_compare(&lab.question));
    assert_contains(first, " 11 14 15 4 0 16 14 ");
    assert_string_equal(first, again); // the times too
    free(partial);
    free(first);
    free(again);
    lab_close(&lab);
}

TEST(e0_drawn_with_no_cut_violates_cut_11) {
    assert_says(explain_rows, "e0-drawn", "",
                "cut 11, a task runs for exactly its duration: 2 rows violated\n"
                "Σx[B,0..3] = 3 2 -1\nx[A,0] + x[A,1] + x[A,2] = 2 1.5 -0.5\n");
    assert_says(explain_rows, "e0-drawn", "", "y[A,0] - x[A,1] <= 0 0 0 0\n");
    assert_says(explain_rows, "e0-drawn", "cuts 11", "x[A,0] + x[A,1] + x[A,2] = 2 2 0 1\n");
}

TEST(spots_name_the_instances_tasks_and_tables_fit_the_panel) {
    Lab lab = lab_open("ft06", "cuts none; goto J3.2 9");
    Explanation rows = explain_rows(&lab.question);
    int on_the_cell = 0;
    VEC_EACH (const Line, line, rows.lines) {
        assert_true(!line->verbatim || line->indent + (int)line->text.length <= 78 + 4);
        VEC_EACH (const Spot, spot, line->spots) {
            assert_true(
                spot->grid == VARIABLE_S ||
                lane_row(workspace_lane(lab.workspace, lab.question.resource), spot->task) >= 0);
            on_the_cell += spot->task == lab.question.task && spot->t == 9;
        }
    }
    assert_true(on_the_cell >= 4);
    explanation_free(&rows);
    lab_close(&lab);
}

TEST(a_file_that_is_off_has_its_violated_rows_listed) {
    assert_says(explain_rows, "e0-drawn", "cut cut13 off",
                "cut13: 2 rows violated\napart[1,0,2]: ");
}

TEST(the_lab_says_why_there_is_nothing_to_show) {
    const char *huge = "tasks: [{name: A, lct: 9000000, p: 1}, {name: B, lct: 9, p: 1}]";
    const char *instant = "tasks: [{name: Z, lct: 3, p: 0}, {name: A, lct: 3, p: 1}]";
    const char *empty = "tasks: [{name: Z, lct: 3, p: 0}]";
    assert_says(explain_rows, "e0", "cuts 13", "LP is infeasible");
    assert_says(explain_rows, "e0", "cuts 13", "y[A,0] + y[A,1] + y[A,2] = 1\n");
    assert_says(explain_rows, "e0", "rules all", "The rules fail");
    assert_says(explain_rows, "e0", "horizon 1", "no variable for A at 0");
    assert_says(explain_rows, "lp-blind", "goto A 0", "Every cut is on.");
    assert_says(explain_rows, huge, "", "The LP is off: ");
    assert_says(explain_rows, instant, "", "Z takes no time");
    assert_says(explain_rows, empty, "", "LP has no row");
    assert_says(explain_compare, huge, "", "The LP is off: ");
    assert_says(explain_compare, huge, "", " 32 off ");
    assert_says(explain_compare, empty, "", "none 11 12 13 14 15 32 0 4 4 ");
    assert_says(explain_compare, "e0", "horizon 1", " 32 infeasible 0 0 ");
}

TEST(a_long_row_is_cut_short_and_a_near_miss_is_not_rounded_away) {
    Lab lab = lab_open("e0", "");
    Unary unary = analysis_unary(lab.question.analysis, 0);
    ShownRow row = {.sense = SENSE_AT_LEAST, .bound = -2};
    for (Time t = 0; t < 15; t++)
        VEC_PUSH(row.terms, (Term){VARIABLE_Y, 1, 2 * t, -0.5});
    Text text = {0};
    spell_row(lab.workspace->instance, &unary, &row, &text);
    assert_true(string_starts_with(text.bytes, "-0.5 y[B,0] - 0.5 y[B,2] - "));
    assert_true(string_ends_with(text.bytes, "y[B,22] + (3 more terms) >= -2"));
    text_clear(&text);
    spell_amount(1.0002, &text);
    assert_string_equal(text.bytes, "1.0002");
    text_free(&text);
    VEC_FREE(row.terms);
    unary_free(&unary);
    lab_close(&lab);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_comparison_of_ft06_has_the_known_sizes),
        cmocka_unit_test(sets_are_grouped_by_z_as_well_as_by_the_domains),
        cmocka_unit_test(a_class_stands_for_each_of_its_sets_even_under_a_file),
        cmocka_unit_test(a_group_with_more_members_than_its_name_covers_says_so),
        cmocka_unit_test(a_loaded_file_is_shown_with_and_without),
        cmocka_unit_test(a_stopped_comparison_keeps_its_lines_and_spoils_no_later_one),
        cmocka_unit_test(e0_drawn_with_no_cut_violates_cut_11),
        cmocka_unit_test(spots_name_the_instances_tasks_and_tables_fit_the_panel),
        cmocka_unit_test(a_file_that_is_off_has_its_violated_rows_listed),
        cmocka_unit_test(the_lab_says_why_there_is_nothing_to_show),
        cmocka_unit_test(a_long_row_is_cut_short_and_a_near_miss_is_not_rounded_away),
    };
    const int failed = cmocka_run_group_tests(tests, NULL, NULL);
    lp_thread_end();
    return failed;
}
