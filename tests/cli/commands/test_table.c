// nooverlap table.
#include <string.h>

#include "support/check.h"
#include "support/program.h"

#define HEADER "cuts,zCP,diCP,drCP,zLP,zNE,dbLP,dbNE,drLP,Arc\n"

static const char REPORT[] = HEADER "none,19,39,10,0,0,22,10,18,6\n"
                                    "11,19,39,10,0,0,16,10,14,6\n"
                                    "12,19,39,10,0,0,22,10,18,6\n"
                                    "11+12,19,39,10,0,0,10,10,6,6\n";

static void assert_output(const char *line, const char *expected) {
    char *text = run_text("%s", line);
    assert_string_equal(text, expected);
    free(text);
}

TEST(the_reports_36_figures_come_out_by_both_methods) {
    assert_output("nooverlap table vilim-table --csv", REPORT);
    assert_output("nooverlap table vilim-table --csv --method literal", REPORT);
    assert_prints("nooverlap table vilim-table",
                  "11      19    39    10    0    0    16    10    14    6\n");
}

TEST(json_has_the_same_figures) {
    json_t *table = run_json("nooverlap table vilim-table --json");
    const json_t *rows = json_object_get(table, "rows"), *row = json_array_get(rows, 1);
    static const char *const KEYS[] = {"zCP", "diCP", "drCP", "dbLP", "dbNE", "drLP", "Arc"};
    static const int FIGURES[] = {19, 39, 10, 16, 10, 14, 6};
    assert_int_equal(json_array_size(rows), 4);
    assert_string_equal(string_at(row, "cuts"), "11");
    for (int k = 0; k < COUNT_OF(KEYS); k++)
        assert_int_equal(integer_at(row, KEYS[k]), FIGURES[k]);
    assert_true(json_is_true(json_object_get(table, "horizon_proved_optimal")));
    json_decref(table);
}

TEST(zcp_is_searched_for_whatever_the_file_says) {
    scratch_write("loose.yaml", "horizon: 31\ntasks:\n"
                                "- {name: C, est: 4, lct: 31, p: 4}\n"
                                "- {name: D, est: 14, lct: 19, p: 5}\n"
                                "- {name: E, est: 5, lct: 14, p: 3}\n"
                                "- {name: F, est: 5, lct: 14, p: 3}\n");
    assert_output("nooverlap table $SCRATCH/loose.yaml --csv", REPORT);
}

TEST(the_user_may_choose_the_horizon) {
    assert_prints("nooverlap table vilim-table --csv --horizon 18", "\nnone,19,39,0,infeasible,");
    assert_prints("nooverlap table vilim-table --do 'horizon 31'", "vilim-table, horizon 31\n");
}

TEST(a_missing_lct_is_the_horizon) {
    scratch_write("open.yaml", "tasks: [{name: A, p: 2}, {name: B, p: 3}]\n");
    assert_prints("nooverlap table $SCRATCH/open.yaml --csv", "\n11+12,5,7,7,0,0,7,7,4,4\n");
}

TEST(an_instance_with_no_schedule_says_so) {
    assert_prints("nooverlap table e0 --csv", "\n11,infeasible,5,0,1,1,0,0,0,0\n");
    assert_prints("nooverlap table e0 --csv --all", "\n13,infeasible,5,0,infeasible,infeasible,");
    assert_prints("nooverlap table e0", "there is no schedule");
    assert_prints("nooverlap table e0 --json", "\"zCP\": null");
}

// The fast method works out one row a class, and the literal method all 32.
TEST(all_cut_sets_agree_with_the_literal_model) {
    char *fast = run_text("nooverlap table cut13 --all --csv");
    int lines = 0;
    for (const char *at = fast; (at = strchr(at, '\n')); at++)
        lines++;
    assert_int_equal(lines, 33);
    assert_contains(fast, "\n11+12+13+14+15,");
    assert_output("nooverlap table cut13 --all --csv --method literal", fast);
    free(fast);
}

TEST(all_cut_sets_are_also_grouped) {
    char *text = run_text("nooverlap table vilim-table --all");
    assert_contains(text, "11+12+13+14+15   19");
    assert_contains(strstr(text, "for one pass.\n"), "exact");
    free(text);
}

TEST(a_cut_file_is_in_every_row) {
    json_t *with = run_json("nooverlap table lp-blind --json --horizon 9 --cut-file sousa-wolsey");
    json_t *without = run_json("nooverlap table lp-blind --json --horizon 9");
    const json_t *row = json_array_get(json_object_get(with, "rows"), 3);
    assert_string_equal(string_at(row, "cuts"), "11+12+sousa-wolsey");
    assert_true(integer_at(row, "drLP") <
                integer_at(json_array_get(json_object_get(without, "rows"), 3), "drLP"));
    json_decref(with);
    json_decref(without);
}

TEST(a_job_shop_names_the_machine_of_its_z) {
    char *text = run_text("nooverlap table ft06 --resource M2");
    assert_contains(text, "ft06, horizon 55\n");
    assert_contains(text, "  724  ");
    assert_contains(text, "those of M2");
    free(text);
}

TEST(what_a_time_limit_leaves_open_is_marked) {
    char *text = run_text("nooverlap table ft10 --time-limit 0.01");
    assert_contains(text, "not proved optimal");
    assert_contains(text, "<= marks");
    free(text);
}

TEST(an_option_that_changes_nothing_is_pointed_out) {
    assert_prints("nooverlap table vilim-table --cuts 13 2>&1", "--cuts has no effect");
}

TEST(zcp_is_the_least_makespan_under_the_decisions) {
    scratch_write("late.yaml", "tasks: [{name: A, p: 2}, {name: B, est: 1, p: 3}]\n");
    static const char *const CASES[][2] = {{"", "\nnone,5,"},
                                           {"--fix A=2", "\nnone,7,"},
                                           {"--forbid A=0..9", "\nnone,12,"},
                                           {"--do 'order B A'", "\nnone,6,"},
                                           {"--do 'order B A' --horizon opt", "\nnone,6,"},
                                           {"--fix A=1 --fix B=2", "\nnone,infeasible,"},
                                           {"--fix B=0", "\nnone,infeasible,"},
                                           {"--do 'order B A; order A B'", "\nnone,infeasible,"}};
    for (int k = 0; k < COUNT_OF(CASES); k++) {
        char *text = run_text("nooverlap table $SCRATCH/late.yaml --csv %s", CASES[k][0]);
        assert_contains(text, CASES[k][1]);
        free(text);
    }
    assert_prints("nooverlap table $SCRATCH/late.yaml --fix A=2", "horizon 7\n");
    assert_prints("nooverlap table $SCRATCH/late.yaml --fix A=2", "makespan under the decisions");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_reports_36_figures_come_out_by_both_methods),
        cmocka_unit_test(json_has_the_same_figures),
        cmocka_unit_test(zcp_is_searched_for_whatever_the_file_says),
        cmocka_unit_test(the_user_may_choose_the_horizon),
        cmocka_unit_test(a_missing_lct_is_the_horizon),
        cmocka_unit_test(an_instance_with_no_schedule_says_so),
        cmocka_unit_test(all_cut_sets_agree_with_the_literal_model),
        cmocka_unit_test(all_cut_sets_are_also_grouped),
        cmocka_unit_test(a_cut_file_is_in_every_row),
        cmocka_unit_test(a_job_shop_names_the_machine_of_its_z),
        cmocka_unit_test(what_a_time_limit_leaves_open_is_marked),
        cmocka_unit_test(an_option_that_changes_nothing_is_pointed_out),
        cmocka_unit_test(zcp_is_the_least_makespan_under_the_decisions),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
