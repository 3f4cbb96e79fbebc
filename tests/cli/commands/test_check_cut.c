// nooverlap check-cut, and cut files as the program's other commands see them.
#include "nooverlap/model/random.h"
#include "support/check.h"
#include "support/program.h"

static const char TOO_LONG[] = "subject to apart {i in TASKS, t in D[i], j in TASKS: j != i}:\n"
                               "    y[i,t] + sum {u in t .. t + p[i]} y[j,u] <= 1;\n";

static const json_t *at(const json_t *object, const char *key) {
    assert_non_null(json_object_get(object, key));
    return json_object_get(object, key);
}

static bool has_start(const json_t *task, json_int_t t) {
    const json_t *ranges = at(task, "starts");
    for (size_t k = 0; k < json_array_size(ranges); k++)
        if (json_integer_value(json_array_get(json_array_get(ranges, k), 0)) <= t &&
            t <= json_integer_value(json_array_get(json_array_get(ranges, k), 1)))
            return true;
    return false;
}

static json_int_t field(const json_t *tasks, size_t i, const char *key) {
    return integer_at(json_array_get(tasks, i), key);
}

static json_int_t end_of(const json_t *tasks, size_t i) {
    return field(tasks, i, "start") + field(tasks, i, "p");
}

static const json_t *tasks_of(const json_t *result) {
    return at(at(result, "refutation"), "tasks");
}

// The result of a check that must refute, with its schedule verified.
static json_t *refutation_of(const char *arguments) {
    Run ran = run("nooverlap check-cut %s --json", arguments);
    assert_int_equal(ran.status, 3);
    json_t *result = json_loads(ran.out, 0, NULL);
    run_free(&ran);
    assert_string_equal(string_at(result, "status"), "refuted");
    const json_t *tasks = tasks_of(result);
    for (size_t i = 0; i < json_array_size(tasks); i++) {
        assert_true(field(tasks, i, "est") <= field(tasks, i, "start"));
        assert_true(end_of(tasks, i) <= field(tasks, i, "lct"));
        assert_true(has_start(json_array_get(tasks, i), field(tasks, i, "start")));
        for (size_t j = 0; j < i; j++)
            assert_true(end_of(tasks, i) <= field(tasks, j, "start") ||
                        end_of(tasks, j) <= field(tasks, i, "start"));
    }
    return result;
}

TEST(no_idle_is_refuted_by_one_task_that_waits) {
    json_t *result = refutation_of("lp-blind --cut-file no-idle");
    assert_int_equal(json_array_size(tasks_of(result)), 1);
    assert_int_equal(field(tasks_of(result), 0, "est"), 0);
    assert_int_equal(field(tasks_of(result), 0, "start"), 1);
    assert_string_equal(string_at(at(result, "refutation"), "row"), "no_idle[1,1]: y[A,1] <= 0");
    assert_true(json_is_true(at(at(result, "here"), "refuted")));
    json_decref(result);
}

TEST(cut_13_one_step_too_long_is_refuted_by_two_tasks_that_touch) {
    scratch_write("long.mod", TOO_LONG);
    json_t *result = refutation_of("e0 --cut-file $SCRATCH/long.mod");
    const json_t *tasks = tasks_of(result);
    assert_int_equal(json_array_size(tasks), 2);
    assert_int_equal(field(tasks, 0, "p") + field(tasks, 1, "p"), 2);
    assert_int_equal(field(tasks, 0, "start") + field(tasks, 1, "start"), 1);
    assert_false(json_is_true(at(at(result, "here"), "refuted"))); // e0 has no schedule
    json_decref(result);
}

TEST(a_refutation_is_an_instance_file_on_which_the_cut_does_harm) {
    scratch_write("long.mod", TOO_LONG);
    Run ran = run("nooverlap check-cut cut13 --cut-file $SCRATCH/long.mod");
    assert_int_equal(ran.status, 3);
    assert_contains(ran.out, "# Refuted: long is invalid.");
    assert_contains(ran.out, "#   row       apart[");
    scratch_write("found.yaml", ran.out);
    run_free(&ran);
    assert_prints("nooverlap filter $SCRATCH/found.yaml --json", "\"consistent\"");
    assert_prints("nooverlap filter $SCRATCH/found.yaml --json --cut-file $SCRATCH/long.mod",
                  "\"failed\"");
}

TEST(a_fault_that_needs_a_hole_or_a_negative_time_is_found) {
    scratch_write("hole.mod", "s.t. c {i in TASKS: card(D[i]) <= lst[i] - est[i]}:\n"
                              "    y[i,est[i]] = 0;\n");
    json_t *result = refutation_of("e0 --cut-file $SCRATCH/hole.mod");
    assert_contains(string_at(at(result, "refutation"), "instance"), "forbid A 1");
    json_decref(result);
    scratch_write("sign.mod", "s.t. c {i in TASKS}: sum {t in 0 .. lct[i]} x[i,t] >= p[i];\n");
    result = refutation_of("e0 --cut-file $SCRATCH/sign.mod");
    assert_int_equal(field(tasks_of(result), 0, "start"), -1);
    json_decref(result);
}

// These random instances have under seven tasks, and the enumeration ends before it places G first.
TEST(a_fault_that_only_a_sample_of_the_instance_shows_is_shrunk) {
    scratch_write("wide.yaml", "horizon: 24\ntasks: [{name: A, p: 1}, {name: B, p: 1}, "
                               "{name: C, p: 1}, {name: D, p: 1}, {name: E, p: 1}, "
                               "{name: F, p: 1}, {name: G, p: 2}]\n");
    scratch_write("seven.mod", "s.t. c {i in TASKS: i = 7}: y[i,est[i]] = 0;\n");
    json_t *result =
        refutation_of("$SCRATCH/wide.yaml --cut-file $SCRATCH/seven.mod --tries 2 --tasks 6");
    assert_false(json_is_true(at(at(result, "here"), "exhaustive")));
    assert_int_equal(json_array_size(tasks_of(result)), 7);
    for (size_t i = 0; i < 7; i++)
        assert_int_equal(field(tasks_of(result), i, "p"), 1);
    json_decref(result);
}

static json_t *refutation_by_chance(const char *source, const char *options) {
    scratch_write("family.mod", source);
    char *arguments = string_format("e0 --cut-file $SCRATCH/family.mod %s", options);
    json_t *result = refutation_of(arguments);
    assert_true(json_is_true(at(at(result, "refutation"), "minimal")));
    free(arguments);
    return result;
}

TEST(a_cut_that_fails_only_from_seven_tasks_on_is_refuted_by_default) {
    json_t *result = refutation_by_chance(
        "s.t. c {t in TIMES}: sum {i in TASKS, u in t..t+6} y[i,u] <= 6;\n", "");
    assert_int_equal(json_array_size(tasks_of(result)), 7);
    json_decref(result);
    assert_prints("nooverlap check-cut e0 --cut-file $SCRATCH/family.mod --tasks 5..6 --tries 6",
                  "6 random instances of 5 to 6 tasks");
}

TEST(faults_that_need_long_durations_or_far_off_times_shrink_to_their_threshold) {
    json_t *result = refutation_by_chance("s.t. c {i in TASKS}: sum {t in TIMES} x[i,t] <= 70;",
                                          "--longest 99 --tasks 1");
    assert_int_equal(field(tasks_of(result), 0, "p"), 71);
    json_decref(result);
    result = refutation_by_chance("s.t. c {i in TASKS}: sum {t in D[i]} t * y[i,t] <= 5000;",
                                  "--tasks 1");
    assert_int_equal(field(tasks_of(result), 0, "start"), 5001);
    json_decref(result);
}

// Both sides are equal, but not in floating point at far-off times.
TEST(rounding_refutes_nothing) {
    scratch_write("square.mod",
                  "s.t. c {i in TASKS}:\n"
                  "  sum {t in D[i]} est[i] * est[i] / 3 * y[i,t] = est[i] / 3 * est[i];\n");
    assert_prints("nooverlap check-cut e0 --cut-file $SCRATCH/square.mod --tasks 2 --tries 40",
                  "Not refuted");
}

// Valid only because of the order: i has started by the time that j starts.
#define ORDERED(pairs) "s.t. c {" pairs ", t in D[j]}: y[j,t] <= sum {u in D[i]: u < t} y[i,u];\n"

TEST(only_a_schedule_that_keeps_the_orders_refutes_a_cut) {
    scratch_write("pair.yaml", "horizon: 9\ntasks: [{name: A, p: 2}, {name: B, p: 2}]\n"
                               "precedences: [[A, B]]\n");
    scratch_write("right.mod", ORDERED("(i,j) in PRECEDENCES"));
    json_t *result =
        run_json("nooverlap check-cut $SCRATCH/pair.yaml --cut-file $SCRATCH/right.mod "
                 "--tries 6 --tasks 5 --json");
    assert_int_equal(integer_at(at(result, "here"), "schedules"), 6 + 5 + 4 + 3 + 2 + 1);
    assert_true(json_is_true(at(result, "had_rows")));
    json_decref(result);
    result = refutation_by_chance(ORDERED("(j,i) in PRECEDENCES"), "--tasks 3");
    assert_int_equal(json_array_size(tasks_of(result)), 2);
    scratch_write("found.yaml", string_at(at(result, "refutation"), "instance"));
    assert_prints("nooverlap filter $SCRATCH/found.yaml --cut-file $SCRATCH/family.mod --json",
                  "\"failed\"");
    json_decref(result);
}

TEST(a_job_shop_is_tried_machine_by_machine) {
    json_t *result =
        run_json("nooverlap check-cut ft06 --cut-file cut13 --cuts 11 --tries 1 --json");
    assert_string_equal(string_at(result, "status"), "not refuted");
    const json_t *gain = at(result, "gain"), *named = at(at(gain, "named"), "here");
    assert_int_equal(integer_at(at(gain, "here"), "removed"), 0);
    // Cut 11 leaves 675 starts, cuts 11 and 13 leave 654, and the exact filter leaves 630.
    assert_int_equal(integer_at(named, "removed"), 675 - 654);
    assert_int_equal(integer_at(named, "missed"), 675 - 630);
    json_decref(result);
}

// Cut 11 as a file: on e0, zLP is 0 without it and 1 with it.
TEST(the_gain_in_zlp_is_that_of_the_built_in_cut) {
    scratch_write("eleven.mod", "s.t. c {i in TASKS}: sum {t in TIMES} x[i,t] = p[i];\n");
    const char *line =
        "nooverlap check-cut e0 --cut-file $SCRATCH/eleven.mod --cuts none --tries 6";
    assert_prints(line, "zLP rises on 1 of 1 resource with no schedule, from 0 to 1\n");
    json_t *result = run_json("%s --json", line);
    const json_t *gain = at(result, "gain"), *z = at(at(at(gain, "named"), "here"), "zLP");
    assert_true(json_number_value(at(z, "from")) == 0 && json_number_value(at(z, "to")) == 1);
    assert_int_equal(integer_at(at(at(gain, "random"), "zLP"), "raised"), 0);
    json_decref(result);
}

TEST(sousa_wolsey_passes_and_gains_a_start_on_lp_blind) {
    json_t *without = run_json("nooverlap filter lp-blind --cuts all --json");
    json_t *with = run_json("nooverlap filter lp-blind --cuts all --cut-file sousa-wolsey --json");
    assert_true(has_start(json_array_get(at(without, "tasks"), 0), 4));
    assert_false(has_start(json_array_get(at(with, "tasks"), 0), 4));
    json_t *result =
        run_json("nooverlap check-cut lp-blind --cut-file sousa-wolsey --tries 30 --json");
    assert_string_equal(string_at(result, "status"), "not refuted");
    assert_true(json_is_true(at(at(result, "here"), "exhaustive")));
    assert_int_equal(integer_at(at(result, "random"), "tried"), 30);
    assert_int_equal(integer_at(at(at(result, "gain"), "here"), "removed"), 1);
    assert_true(integer_at(at(at(result, "gain"), "random"), "removed") > 0);
    json_decref(without);
    json_decref(with);
    json_decref(result);
}

TEST(a_pass_says_what_was_tried_and_claims_no_proof) {
    const char *line = "nooverlap check-cut lp-blind --cut-file cut13 --tries 25 --seed 3";
    char *one = run_text("export NOOVERLAP_THREADS=1; %s", line);
    char *four = run_text("export NOOVERLAP_THREADS=4; %s", line);
    assert_string_equal(one, four);
    assert_contains(one, "That is no proof.");
    assert_contains(one, "lp-blind, horizon 9: every schedule, 18 in all");
    assert_contains(one, "25 random instances of up to 12 tasks, seed 3");
    assert_contains(one, "500 random instances, rules none: 0 more starts removed");
    free(one);
    free(four);
    assert_prints("nooverlap check-cut e0 --cut-file cut13 --tries 1", "no schedule to cut off");
    assert_prints("nooverlap check-cut e0 --cut-file cut13 --tries 999999999 --time-limit 0.05",
                  "stopped short of 999999999");
}

TEST(random_instances_that_a_file_cannot_read_are_counted_apart) {
    scratch_write("third.mod", "s.t. c: y[3,est[3]] <= 1;\n");
    Run ran = run("nooverlap check-cut cut13 --cut-file $SCRATCH/third.mod --tries 10");
    assert_int_equal(ran.status, 0);
    assert_contains(ran.err, "of the random instances: ");
    assert_contains(ran.err, "third.mod:1: ");
    assert_lacks(ran.out, " 10 random instances of");
    run_free(&ran);
    assert_refused("nooverlap check-cut e0 --cut-file $SCRATCH/third.mod", "third.mod:1: ");
}

static void write_random_instance(Random *random) {
    Text file = {0};
    text_add(&file, "tasks:\n");
    for (int i = 0; i < 4; i++) {
        const int est = random_between(random, 0, 2), p = random_between(random, 1, 3);
        text_addf(&file, "- {name: %c, est: %d, lct: %d, p: %d}\n", 'A' + i, est,
                  random_between(random, 6, 10), p);
    }
    scratch_write("random.yaml", text_string(&file));
    text_free(&file);
}

static json_t *solve_random(const char *command, const char *cuts) {
    return run_json("nooverlap %s $SCRATCH/random.yaml --rules none --json %s", command, cuts);
}

TEST(cut_13_as_a_file_gives_the_z_and_the_domains_of_the_built_in_one) {
    Random random = {13};
    int changed = 0;
    for (int round = 0; round < 8; round++) {
        write_random_instance(&random);
        json_t *results[] = {solve_random("lp", "--cuts 11,13"),
                             solve_random("lp", "--cuts 11 --cut-file cut13"),
                             solve_random("filter", "--cuts 11,13"),
                             solve_random("filter", "--cuts 11 --cut-file cut13"),
                             solve_random("filter", "--cuts 11")};
        assert_true(json_equal(at(results[0], "z"), at(results[1], "z")));
        assert_true(json_equal(at(results[2], "tasks"), at(results[3], "tasks")));
        changed += !json_equal(at(results[3], "tasks"), at(results[4], "tasks"));
        for (int k = 0; k < COUNT_OF(results); k++)
            json_decref(results[k]);
    }
    assert_true(changed > 0);
}

TEST(no_shortcut_hides_what_an_invalid_file_removes) {
    json_t *exact = run_json("nooverlap filter lp-blind --filter exact --json");
    json_t *fast = run_json("nooverlap filter lp-blind --cut-file no-idle --json");
    json_t *literal =
        run_json("nooverlap filter lp-blind --cut-file no-idle --method literal --json");
    assert_true(integer_at(fast, "dr") < integer_at(exact, "dr"));
    assert_true(json_equal(at(fast, "tasks"), at(literal, "tasks")));
    json_decref(exact);
    json_decref(fast);
    json_decref(literal);
}

TEST(show_prints_the_inspector_and_the_comparison) {
    assert_prints("nooverlap show e0-drawn --do 'view rows'",
                  "cut 11, a task runs for exactly its duration: 2 rows violated");
    assert_prints("nooverlap show lp-blind --cut-file sousa-wolsey --do 'view compare'",
                  "without it");
}

TEST(a_row_after_end_is_not_passed_over) {
    scratch_write("end.mod", "s.t. a {i in TASKS}: sum {t in D[i]} y[i,t] <= 1;\nend;\n"
                             "s.t. bad {i in TASKS}: y[i,est[i]] = 0;\n");
    assert_refused("nooverlap check-cut lp-blind --cut-file $SCRATCH/end.mod", "end.mod:3: ");
}

TEST(a_file_that_divides_by_zero_elsewhere_is_still_checked) {
    scratch_write("divide.mod", "s.t. v {i in TASKS}:\n"
                                "  sum {t in D[i]} (t-est[i]) / (lst[i]-est[i]) * y[i,t] <= 1;\n");
    json_t *result =
        run_json("nooverlap check-cut e0 --cut-file $SCRATCH/divide.mod --tries 9 --json");
    assert_string_equal(string_at(result, "status"), "not refuted");
    const json_int_t skipped = integer_at(at(result, "random"), "skipped");
    assert_in_range(skipped, 1, 8);
    assert_int_equal(integer_at(at(result, "random"), "tried"), 9 - skipped);
    json_decref(result);
}

TEST(valid_cuts_with_large_or_many_coefficients_pass) {
    scratch_write("times.mod",
                  "s.t. q {i in TASKS, j in TASKS: i < j}:\n"
                  "  p[i] * sum {t in D[i]} t * y[i,t] + p[j] * sum {t in D[j]} t * y[j,t]\n"
                  "  >= (p[i] + p[j]) * min(est[i], est[j]) + p[i] * p[j];\n");
    scratch_write("energy.mod",
                  "s.t. e {a in TIMES, b in TIMES: a < b}: sum {i in TASKS, u in D[i]}\n"
                  "  max(0, min(b, u + p[i]) - max(a, u)) * y[i,u] <= b - a;\n");
    assert_prints("nooverlap check-cut lp-blind --cut-file $SCRATCH/times.mod "
                  "--cut-file $SCRATCH/energy.mod --tries 12 --tasks 3 --longest 5",
                  "Not refuted");
}

TEST(a_file_that_the_time_limit_cuts_short_is_said_to_be_untested) {
    scratch_write("slow.mod", "param k := sum {a in 1..99999, b in 1..99999} 1;\n"
                              "s.t. c {i in TASKS}: sum {t in D[i]} y[i,t] <= k;\n");
    assert_prints("nooverlap check-cut e0 --cut-file $SCRATCH/slow.mod --time-limit 0.2",
                  "Not tested: the check was stopped");
}

TEST(bad_usage_and_bad_files_are_refused) {
    scratch_write("slip.mod", "# a comment\n\ns.t. c {i in TASKS}:\n    z[i,0] <= 1;\n");
    assert_refused("nooverlap check-cut e0 --cut-file $SCRATCH/slip.mod", "slip.mod:4: z not");
    assert_refused("nooverlap check-cut e0 --cut-file cut13 --tasks 13", "--tasks: expected");
    assert_refused("nooverlap check-cut e0", "--cut-file FILE");
    assert_refused("nooverlap check-cut e0 --cut-file cut13 --tries many", "--tries: expected");
}

TEST(a_file_that_gives_no_row_is_said_to_be_untested) {
    scratch_write("long.mod", "s.t. c {i in TASKS: p[i] >= 90}: y[i,est[i]] <= 0;\n");
    assert_prints("nooverlap check-cut lp-blind --cut-file $SCRATCH/long.mod --tries 3",
                  "Not tested: no instance tried has a row of cut long.");
    assert_prints("nooverlap check-cut lp-blind --cut-file cut13 --tries 3 --json",
                  "\"had_rows\": true");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_idle_is_refuted_by_one_task_that_waits),
        cmocka_unit_test(cut_13_one_step_too_long_is_refuted_by_two_tasks_that_touch),
        cmocka_unit_test(a_refutation_is_an_instance_file_on_which_the_cut_does_harm),
        cmocka_unit_test(a_fault_that_needs_a_hole_or_a_negative_time_is_found),
        cmocka_unit_test(a_fault_that_only_a_sample_of_the_instance_shows_is_shrunk),
        cmocka_unit_test(a_cut_that_fails_only_from_seven_tasks_on_is_refuted_by_default),
        cmocka_unit_test(
            faults_that_need_long_durations_or_far_off_times_shrink_to_their_threshold),
        cmocka_unit_test(rounding_refutes_nothing),
        cmocka_unit_test(only_a_schedule_that_keeps_the_orders_refutes_a_cut),
        cmocka_unit_test(a_job_shop_is_tried_machine_by_machine),
        cmocka_unit_test(the_gain_in_zlp_is_that_of_the_built_in_cut),
        cmocka_unit_test(sousa_wolsey_passes_and_gains_a_start_on_lp_blind),
        cmocka_unit_test(a_pass_says_what_was_tried_and_claims_no_proof),
        cmocka_unit_test(random_instances_that_a_file_cannot_read_are_counted_apart),
        cmocka_unit_test(cut_13_as_a_file_gives_the_z_and_the_domains_of_the_built_in_one),
        cmocka_unit_test(no_shortcut_hides_what_an_invalid_file_removes),
        cmocka_unit_test(show_prints_the_inspector_and_the_comparison),
        cmocka_unit_test(a_row_after_end_is_not_passed_over),
        cmocka_unit_test(a_file_that_divides_by_zero_elsewhere_is_still_checked),
        cmocka_unit_test(valid_cuts_with_large_or_many_coefficients_pass),
        cmocka_unit_test(a_file_that_the_time_limit_cuts_short_is_said_to_be_untested),
        cmocka_unit_test(bad_usage_and_bad_files_are_refused),
        cmocka_unit_test(a_file_that_gives_no_row_is_said_to_be_untested),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
