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

// No random instance has seven tasks, and the enumeration ends before it places G first.
TEST(a_fault_that_only_a_sample_of_the_instance_shows_is_shrunk) {
    scratch_write("wide.yaml", "horizon: 24\ntasks: [{name: A, p: 1}, {name: B, p: 1}, "
                               "{name: C, p: 1}, {name: D, p: 1}, {name: E, p: 1}, "
                               "{name: F, p: 1}, {name: G, p: 2}]\n");
    scratch_write("seven.mod", "s.t. c {i in TASKS: i = 7}: y[i,est[i]] = 0;\n");
    json_t *result = refutation_of("$SCRATCH/wide.yaml --cut-file $SCRATCH/seven.mod --tries 2");
    assert_false(json_is_true(at(at(result, "here"), "exhaustive")));
    assert_int_equal(json_array_size(tasks_of(result)), 7);
    for (size_t i = 0; i < 7; i++)
        assert_int_equal(field(tasks_of(result), i, "p"), 1);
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
    assert_contains(one, "25 random instances of up to 6 tasks, seed 3");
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

TEST(bad_usage_and_bad_files_are_refused) {
    scratch_write("slip.mod", "# a comment\n\ns.t. c {i in TASKS}:\n    z[i,0] <= 1;\n");
    assert_refused("nooverlap check-cut e0 --cut-file $SCRATCH/slip.mod", "slip.mod:4: z not");
    assert_refused("nooverlap check-cut la01 --cut-file cut13", "limit of 2,000");
    assert_refused("nooverlap filter la01 --cut-file cut13", "on M");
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
        cmocka_unit_test(sousa_wolsey_passes_and_gains_a_start_on_lp_blind),
        cmocka_unit_test(a_pass_says_what_was_tried_and_claims_no_proof),
        cmocka_unit_test(random_instances_that_a_file_cannot_read_are_counted_apart),
        cmocka_unit_test(cut_13_as_a_file_gives_the_z_and_the_domains_of_the_built_in_one),
        cmocka_unit_test(no_shortcut_hides_what_an_invalid_file_removes),
        cmocka_unit_test(show_prints_the_inspector_and_the_comparison),
        cmocka_unit_test(bad_usage_and_bad_files_are_refused),
        cmocka_unit_test(a_file_that_gives_no_row_is_said_to_be_untested),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
