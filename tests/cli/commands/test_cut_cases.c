// Cut files that are wrong, slow, large or badly scaled, on the command line.
#include <string.h>

#include "support/check.h"
#include "support/program.h"

#define CASES "tests/lp/m1/cases/"
#define ON_TWO "nooverlap filter " CASES "two.yaml --cut-file "

static void assert_same_domains(const char *line, const char *other) {
    json_t *found = run_json("%s --json", line), *right = run_json("%s --json", other);
    assert_int_equal(integer_at(found, "undecided"), 0);
    assert_true(json_equal(json_object_get(found, "tasks"), json_object_get(right, "tasks")));
    json_decref(found);
    json_decref(right);
}

TEST(a_constraint_after_the_end_is_refused_and_a_note_is_a_warning) {
    assert_refused("nooverlap check-cut e0 --cut-file " CASES "after-end.mod",
                   "after-end.mod:5: this constraint comes after 'end;'");
    scratch_write("noted.mod", "s.t. a: y[1,0] <= 1;\nend;\nTo do: a stronger row.\n");
    Run result = run(ON_TWO "$SCRATCH/noted.mod");
    assert_int_equal(result.status, 0);
    assert_contains(result.err, "noted.mod:3: warning: some text detected beyond end statement");
    assert_null(strstr(strstr(result.err, "warning") + 1, "warning"));
    run_free(&result);
}

TEST(an_error_is_on_the_instance_that_has_it) {
    assert_prints(ON_TWO CASES "divide.mod", "dr 17");
    assert_refused("nooverlap filter vilim-table --cut-file " CASES "divide.mod",
                   "divide.mod:3: 0 / 0; floating-point zero divide, on vilim-table");
    scratch_write("pair.mod", "check n = 2;\n");
    assert_prints(ON_TWO "$SCRATCH/pair.mod", "dr 17");
    assert_refused("nooverlap filter holes --cut-file $SCRATCH/pair.mod",
                   "pair.mod:1: check failed, on holes");
}

TEST(a_recursive_definition_is_bad_input) {
    assert_refused("nooverlap filter e0 --cut-file " CASES "recursive.mod",
                   "recursive.mod:4: GLPK ran out of stack");
}

TEST(the_time_limit_ends_a_translation) {
    static const char *const FILES[] = {"slow.mod", "energy.mod"};
    for (int k = 0; k < COUNT_OF(FILES); k++) {
        json_t *result = run_json("nooverlap filter " CASES "ten.yaml --cut-file " CASES
                                  "%s --time-limit 0.2 --json",
                                  FILES[k]);
        assert_int_equal(integer_at(result, "undecided"), integer_at(result, "dr"));
        json_decref(result);
    }
}

// On the whole of ten.yaml it takes too long for a test, so `make bench` runs that.
TEST(a_dense_cut_works_within_the_memory_that_it_is_given) {
    const char *line = "nooverlap filter ft06 --cut-file " CASES "energy.mod";
    assert_same_domains(line, "nooverlap filter ft06");
    assert_refused("nooverlap filter ft06 --cut-memory 1 --cut-file " CASES "energy.mod",
                   "the limit of 1 MB");
    assert_refused("nooverlap filter e0 --cut-memory 0", "--cut-memory: expected");
}

TEST(sousa_wolsey_works_on_ten_tasks) {
    assert_same_domains("nooverlap filter " CASES "ten.yaml --cut-file sousa-wolsey",
                        "nooverlap filter " CASES "ten.yaml --filter exact");
}

TEST(large_times_give_the_domains_of_small_ones) {
    static const char *const OPTIONS[] = {"", "--method literal", "--filter milp"};
    for (int k = 0; k < COUNT_OF(OPTIONS); k++) {
        const char *rest = "--cut-file " CASES "large-times.mod --cuts none --rules none --csv";
        char *large = run_text("nooverlap filter " CASES "large-times.yaml %s %s | "
                               "sed -E 's/10000+([0-9])/\\1/g'",
                               rest, OPTIONS[k]);
        char *small = run_text("sed -E 's/10000+([0-9])/\\1/g' " CASES "large-times.yaml | "
                               "nooverlap filter - %s %s",
                               rest, OPTIONS[k]);
        assert_contains(small, "B,6,");
        assert_string_equal(large, small);
        free(large);
        free(small);
    }
}

TEST(a_badly_scaled_row_on_a_large_model_is_undecided_with_the_cause) {
    scratch_write("big-m.mod", "\ns.t. m: y[1,0] + 1e9 * y[1,1] <= 1e9 * y[2,0];\n");
    scratch_write("wide.yaml", "tasks: [{lct: 2400, p: 6}, {lct: 2400, p: 7}]\n");
    Run result = run("nooverlap filter $SCRATCH/wide.yaml --cut-file $SCRATCH/big-m.mod");
    assert_int_equal(result.status, 0);
    assert_contains(result.out, "undecided");
    assert_contains(result.err, "big-m.mod:2: warning: m is badly scaled");
    run_free(&result);
}

TEST(an_invalid_cut_shows_its_whole_effect) {
    assert_prints(ON_TWO CASES "not-first-start.mod", "A  1..8\n  B  1..7");
    assert_prints("nooverlap why " CASES "two.yaml A 0 --filter milp --cut-file " CASES
                  "not-first-start.mod",
                  "row of not-first-start:\n    v[1]: y[A,0] = 0");
    assert_prints("nooverlap filter la01 --cut-file " CASES "not-first-start.mod", "failed");
    assert_prints("nooverlap filter ft06 --cut-file no-idle", "db 633, dr 252,");
}

TEST(a_cut_that_fails_from_seven_tasks_on_is_refuted) {
    Run result = run("nooverlap check-cut e0 --cut-file " CASES "seven-starts.mod");
    assert_int_equal(result.status, 3);
    run_free(&result);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_constraint_after_the_end_is_refused_and_a_note_is_a_warning),
        cmocka_unit_test(an_error_is_on_the_instance_that_has_it),
        cmocka_unit_test(a_recursive_definition_is_bad_input),
        cmocka_unit_test(the_time_limit_ends_a_translation),
        cmocka_unit_test(a_dense_cut_works_within_the_memory_that_it_is_given),
        cmocka_unit_test(sousa_wolsey_works_on_ten_tasks),
        cmocka_unit_test(large_times_give_the_domains_of_small_ones),
        cmocka_unit_test(a_badly_scaled_row_on_a_large_model_is_undecided_with_the_cause),
        cmocka_unit_test(an_invalid_cut_shows_its_whole_effect),
        cmocka_unit_test(a_cut_that_fails_from_seven_tasks_on_is_refuted),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
