// nooverlap bound: what it says. test_experiment.c has its figures.
#include "support/check.h"
#include "support/program.h"

TEST(it_names_the_horizons_on_both_sides) {
    assert_prints("nooverlap bound la19", "passes all\nbound 766\nIt fails at horizon 765, so no "
                                          "schedule ends before 766.\nIt does not fail at 766.\n");
}

TEST(no_stated_horizon_limits_it) {
    scratch_write("short.yaml", "horizon: 3\ntasks: [{name: A, p: 2}, {name: B, p: 3}]\n");
    assert_prints("nooverlap bound $SCRATCH/short.yaml --json", "\"bound\": 5,");
    assert_prints("nooverlap bound ft06 --horizon 10 2>&1", "--horizon has no effect");
}

TEST(it_follows_the_settings_and_the_decisions) {
    assert_prints("nooverlap bound ft06 --rules none --filter none", "bound 47\n");
    assert_prints("nooverlap bound vilim-table --fix C=20", "bound 24\n");
    assert_prints("nooverlap bound vilim-table --cut-file sousa-wolsey", "files are valid");
}

TEST(an_instance_may_fail_at_every_horizon) {
    assert_prints("nooverlap bound rules-blind --filter lp", "fails at every horizon");
    assert_prints("nooverlap bound rules-blind --filter none", "bound 11\n");
    assert_prints("nooverlap bound overload --rules all --json",
                  "{\"bound\": null, \"status\": \"infeasible\"");
}

TEST(with_no_task_nothing_fails) {
    assert_prints("echo 'tasks: []' | nooverlap bound -", "bound 0\nThere is no task.\n");
}

TEST(a_time_limit_leaves_a_lower_bound) {
    json_t *result = run_json("nooverlap bound la19 --method literal --time-limit 0.000001 --json");
    assert_string_equal(string_at(result, "status"), "undecided");
    assert_true(integer_at(result, "bound") <= 766);
    json_decref(result);
    assert_prints("nooverlap bound la19 --time-limit 0.000001", "bound at least ");
}

// Nothing fits around D, which the rules cannot see and the LP is too large to.
TEST(an_lp_that_is_off_proves_nothing) {
    scratch_write("huge.yaml", "tasks:\n- {name: A, lct: 11000000, p: 3000000}\n"
                               "- {name: B, lct: 11000000, p: 4000000}\n"
                               "- {name: C, lct: 11000000, p: 3000000}\n"
                               "- {name: D, est: 5000000, lct: 6000000, p: 1000000}\n");
    Run result = run("nooverlap bound $SCRATCH/huge.yaml");
    assert_int_equal(result.status, 0);
    assert_contains(result.out, "bound at least 11000000\n");
    assert_contains(result.err, "the LP is off");
    run_free(&result);
    assert_prints("nooverlap bound $SCRATCH/huge.yaml --filter exact", "fails at every horizon");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_names_the_horizons_on_both_sides),
        cmocka_unit_test(no_stated_horizon_limits_it),
        cmocka_unit_test(it_follows_the_settings_and_the_decisions),
        cmocka_unit_test(an_instance_may_fail_at_every_horizon),
        cmocka_unit_test(with_no_task_nothing_fails),
        cmocka_unit_test(a_time_limit_leaves_a_lower_bound),
        cmocka_unit_test(an_lp_that_is_off_proves_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
