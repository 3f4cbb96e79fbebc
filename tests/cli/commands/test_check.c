// nooverlap check.
#include "support/check.h"
#include "support/program.h"

static const char THREE[] = "horizon: 12\nprecedences: [[A, C]]\ntasks:\n"
                            "- {name: A, est: 1, lct: 9, p: 2}\n"
                            "- {name: B, est: 0, lct: 9, p: 3}\n"
                            "- {name: C, est: 0, p: 1}\n";

static Run check_three(const char *answer, const char *options) {
    scratch_write("three.yaml", THREE);
    scratch_write("answer", answer);
    return run("nooverlap check $SCRATCH/three.yaml $SCRATCH/answer %s", options);
}

static void assert_refuted(const char *answer, const char *options, const char *part) {
    Run ran = check_three(answer, options);
    assert_int_equal(ran.status, 3);
    assert_contains(ran.out, part);
    run_free(&ran);
}

TEST(what_solve_and_filter_write_is_valid) {
    assert_prints("nooverlap solve ft06 --json | nooverlap check ft06 -",
                  "valid, with makespan 55");
    assert_prints("nooverlap solve ft06 --csv | nooverlap check ft06 - --json",
                  "\"status\": \"valid\"");
    // 189 starts of ft06 are in a schedule.
    assert_prints("nooverlap filter ft06 --csv | nooverlap check ft06 -",
                  "Of the 631 starts kept, 442 could still go.");
    assert_prints("nooverlap filter ft06 --filter none --json | nooverlap check ft06 - --json",
                  "\"dr\": 724, \"removable\": 535, \"maybe_removable\": 0");
    assert_prints("nooverlap solve e0 --json | nooverlap check e0 -", "The domains are valid");
    assert_prints("nooverlap filter e0 --csv | nooverlap check e0 -", "The domains are valid");
}

TEST(each_kind_of_violation_is_named) {
    assert_refuted("name,start\nA,0\nB,7\nC,12\n", "",
                   "with 3 violations.\n"
                   "  window      A at 0 starts before its est, 1\n"
                   "  window      B at 7 ends at 10, after its lct, 9\n"
                   "  horizon     C at 12 ends at 13, after the horizon, 12\n");
    assert_refuted("name,start,end\nA,2,5\nB,3,6\nC,0,1\n", "--fix B=4",
                   "  duration    A at 2 ends at 4, not at 5\n"
                   "  decision    B at 3 is ruled out by a fix or a forbid\n"
                   "  precedence  A ends at 4, but C, which must follow it, starts at 0\n"
                   "  overlap     A at 2 and B at 3 both occupy M1 in [3, 4)\n");
    assert_refuted(
        "{A: 2, B: 3, C: 8}", "--json",
        "\"wrong\": [{\"name\": \"A\", \"starts\": [[2, 2]]}, {\"name\": \"B\", \"starts\": "
        "[[3, 3]]}], \"violations\": [{\"kind\": \"overlap\", \"tasks\": [\"A\", \"B\"], "
        "\"resource\": \"M1\"");
    assert_refuted("A 0..7\nB 0..6\nC 3..11\n", "",
                   "  window      A at 0 starts before its est, 1");
}

TEST(a_start_wrongly_removed_comes_with_a_schedule) {
    const char *answer = "task,first,last\nA,1,7\nB,0,6\nC,0,2\nC,4,11\n";
    assert_refuted(answer, "", "  removed     C at 3\n    3 is used by: A at 1, B at ");
    assert_refuted(answer, "--json", "\"wrong\": [{\"name\": \"C\", \"starts\": [[3, 3]]}]");
    assert_refuted("{\"status\": \"infeasible\", \"tasks\": []}", "", "  removed     A at 1..7\n");
}

// B at 0 suits its own resource, but holds up A, and so C, whose resource has no room later.
TEST(a_removal_that_only_the_whole_instance_justifies_is_valid) {
    scratch_write("two.yaml", "precedences: [[A, C]]\nresources: {M: [A, B], N: [C, D]}\ntasks:\n"
                              "- {name: A, lct: 4, p: 1}\n- {name: B, lct: 4, p: 2}\n"
                              "- {name: C, lct: 6, p: 1}\n- {name: D, est: 3, lct: 6, p: 3}\n");
    assert_prints(
        "printf 'A 0..1\\nB 1..2\\nC 1..2\\nD 3\\n' | nooverlap check $SCRATCH/two.yaml -",
        "Of the 7 starts kept, 0 could still go.");
}

TEST(a_schedule_need_not_be_optimal_unless_that_is_asked) {
    scratch_write("free.yaml", "tasks: [{name: A, p: 2}]\n");
    assert_prints("echo A,5 | nooverlap check $SCRATCH/free.yaml -", "valid, with makespan 7");
    assert_prints("echo A,5 | nooverlap check $SCRATCH/free.yaml - --horizon opt; test $? = 3",
                  "after the horizon, 2");
}

TEST(a_limit_gives_undecided_and_never_a_guess) {
    assert_prints(
        "nooverlap filter ft06 --json | nooverlap check ft06 - --time-limit 0.000001 --json",
        "\"status\": \"undecided\"");
}

TEST(many_overlaps_are_counted_but_not_all_listed) {
    free(run_text("{ echo name,p; seq -f T%%g,1 100; } > $SCRATCH/many.csv"));
    Run ran = run("seq -f T%%g,0 100 | nooverlap check $SCRATCH/many.csv -");
    assert_contains(ran.out, "with 4950 violations");
    assert_contains(ran.out, "  and 3950 more\n");
    run_free(&ran);
}

TEST(a_stale_horizon_or_makespan_gets_a_warning) {
    Run ran = check_three("{makespan: 9, tasks: {A: 1, B: 3, C: 6}}", "");
    assert_int_equal(ran.status, 0);
    assert_contains(ran.err, "makespan is 9, but its schedule ends at 7");
    run_free(&ran);
    ran = run("nooverlap filter $SCRATCH/three.yaml --horizon 9 --json | "
              "nooverlap check $SCRATCH/three.yaml -");
    assert_contains(ran.err, "the file's horizon is 9, and this check's is 12");
    run_free(&ran);
}

TEST(bad_input_is_refused_with_its_place) {
    scratch_write("slip.csv", "name,start\nJ1.1,0\nJ1,2\n");
    assert_refused("nooverlap check ft06 $SCRATCH/slip.csv", "slip.csv:3: ft06 has no task 'J1'");
    assert_refused("nooverlap check ft06 $SCRATCH/none.csv", "none.csv: cannot read");
    assert_refused("nooverlap check ft06", "check INSTANCE FILE");
    assert_refused("nooverlap check - - < instances/e0.yaml", "cannot both be standard input");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_solve_and_filter_write_is_valid),
        cmocka_unit_test(each_kind_of_violation_is_named),
        cmocka_unit_test(a_start_wrongly_removed_comes_with_a_schedule),
        cmocka_unit_test(a_removal_that_only_the_whole_instance_justifies_is_valid),
        cmocka_unit_test(a_schedule_need_not_be_optimal_unless_that_is_asked),
        cmocka_unit_test(a_limit_gives_undecided_and_never_a_guess),
        cmocka_unit_test(many_overlaps_are_counted_but_not_all_listed),
        cmocka_unit_test(a_stale_horizon_or_makespan_gets_a_warning),
        cmocka_unit_test(bad_input_is_refused_with_its_place),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
