// nooverlap solve.
#include "nooverlap/io/reader.h"
#include "nooverlap/model/random.h"
#include "support/check.h"
#include "support/problems.h"
#include "support/program.h"

static Time start_of(const json_t *schedule, int task) {
    return integer_at(json_array_get(json_object_get(schedule, "tasks"), task), "start");
}

// Checks every constraint pair by pair, with none of the program's own checks.
static void assert_schedule(const char *where, const json_t *schedule) {
    Error error = {0};
    Instance *instance = instance_open(where, NULL, &error);
    assert_non_null(instance);
    const Task *tasks = instance->tasks.items;
    const json_t *listed = json_object_get(schedule, "tasks");
    assert_int_equal(json_array_size(listed), instance->tasks.count);
    Time makespan = -TIME_INFINITY;
    for (int i = 0; i < instance->tasks.count; i++) {
        const Time start = start_of(schedule, i);
        assert_string_equal(string_at(json_array_get(listed, i), "name"), tasks[i].name);
        assert_true(start >= tasks[i].est && start + tasks[i].p <= tasks[i].lct);
        makespan = time_max(makespan, start + tasks[i].p);
    }
    assert_int_equal(integer_at(schedule, "makespan"), makespan);
    VEC_EACH (const Precedence, arc, instance->precedences)
        assert_true(start_of(schedule, arc->before) + tasks[arc->before].p <=
                    start_of(schedule, arc->after));
    VEC_EACH (const Resource, resource, instance->resources)
        VEC_EACH (const int, a, resource->tasks)
            VEC_EACH (const int, b, resource->tasks)
                assert_true(a == b || start_of(schedule, *a) < start_of(schedule, *b) ||
                            start_of(schedule, *a) >= start_of(schedule, *b) + tasks[*b].p);
    instance_free(instance);
}

static json_t *solved(const char *where, const char *flags, const char *status) {
    json_t *result = run_json("nooverlap solve %s %s --json", where, flags);
    assert_string_equal(string_at(result, "status"), status);
    if (string_equal(status, "optimal") || string_equal(status, "feasible"))
        assert_schedule(where, result);
    else
        assert_int_equal(json_array_size(json_object_get(result, "tasks")), 0);
    return result;
}

static void assert_optimum(const char *where, const char *flags, Time makespan) {
    json_t *result = solved(where, flags, "optimal");
    assert_int_equal(integer_at(result, "makespan"), makespan);
    assert_int_equal(integer_at(result, "bound"), makespan);
    json_decref(result);
}

TEST(optimal_schedules_hold) {
    assert_optimum("ft06", "", 55);
    assert_optimum("la04", "", 590);
    assert_optimum("vilim-table", "--rules none", 19);
}

TEST(the_horizon_is_no_help_to_the_search) {
    json_t *stated = solved("la04", "", "optimal");
    json_t *open = solved("la04", "--horizon opt", "optimal");
    assert_int_equal(integer_at(stated, "nodes"), integer_at(open, "nodes"));
    assert_true(json_equal(json_object_get(stated, "tasks"), json_object_get(open, "tasks")));
    json_decref(stated);
    json_decref(open);
    assert_optimum("ft06", "--horizon 500", 55);
}

TEST(a_schedule_must_end_by_the_horizon) {
    json_decref(solved("ft06", "--horizon 54", "infeasible"));
    json_decref(solved("la04", "--horizon 589", "infeasible"));
    assert_prints("nooverlap solve ft10 --horizon 500", "no schedule ends by the horizon, 500");
    scratch_write("short.yaml", "horizon: 4\ntasks: [{name: A, p: 2}, {name: B, p: 3}]\n");
    assert_prints("nooverlap solve $SCRATCH/short.yaml --json", "\"status\": \"infeasible\"");
    assert_prints("nooverlap solve $SCRATCH/short.yaml --horizon opt", "optimal: makespan 5");
}

TEST(there_may_be_no_schedule_at_all) {
    json_decref(solved("rules-blind", "", "infeasible"));
    assert_prints("nooverlap solve e0", "e0, infeasible: there is no schedule\n");
    assert_prints("nooverlap solve e0 --csv 2>&1", "infeasible: there is no schedule");
}

TEST(decisions_are_honoured) {
    json_t *result =
        solved("vilim-table", "--horizon 31 --fix C=20 --forbid E=5 --do 'order E F'", "optimal");
    assert_int_equal(start_of(result, 0), 20);
    assert_true(start_of(result, 2) > 5 && start_of(result, 2) + 3 <= start_of(result, 3));
    json_decref(result);
    json_decref(solved("vilim-table", "--fix C=20", "infeasible"));
}

// Far too hard to prove. The caller frees the path.
static char *hard_shop(void) {
    enum { SIDE = 20 };
    Random random = {1};
    Text shop = {0};
    int machines[SIDE];
    for (int k = 0; k < SIDE; k++)
        machines[k] = k;
    text_addf(&shop, "%d %d\n", SIDE, SIDE);
    for (int job = 0; job < SIDE; job++) {
        random_shuffle(&random, machines, SIDE);
        for (int k = 0; k < SIDE; k++)
            text_addf(&shop, "%d %d%c", machines[k], random_between(&random, 1, 99),
                      k + 1 < SIDE ? ' ' : '\n');
    }
    scratch_write("hard.txt", text_string(&shop));
    text_free(&shop);
    return string_format("%s/hard.txt", scratch_folder());
}

// Runs "BEFORE seconds AFTER" with ever more seconds, until they are enough for a schedule.
static json_t *stopped(const char *before, const char *after) {
    for (int tenths = 1;; tenths *= 3) {
        json_t *result = run_json("%s %.1f %s --json", before, tenths / 10.0, after);
        if (json_is_integer(json_object_get(result, "makespan")) ||
            json_object_get(result, "past_horizon"))
            return result;
        assert_string_equal(string_at(result, "status"), "unknown");
        assert_true(tenths < 100);
        json_decref(result);
    }
}

static void assert_best_so_far(const char *where, json_t *result) {
    assert_string_equal(string_at(result, "status"), "feasible");
    assert_schedule(where, result);
    assert_true(integer_at(result, "bound") < integer_at(result, "makespan"));
    json_decref(result);
}

TEST(a_time_limit_gives_the_best_so_far) {
    char *path = hard_shop();
    assert_best_so_far(path, stopped("nooverlap solve $SCRATCH/hard.txt --time-limit", ""));
    free(path);
}

// The signal is sent once the program has a handler for it, which is bit 1 of SigCgt.
TEST(ctrl_c_gives_the_best_so_far) {
    char *path = hard_shop();
    assert_best_so_far(
        path, stopped("interrupted() { delay=$1; shift; \"$NOOVERLAP\" \"$@\" --time-limit 60 & "
                      "until grep -q '^SigCgt.*[2367abef]$' /proc/$!/status && "
                      "grep -q '^Name.*nooverlap' /proc/$!/status; do sleep 0.01; done; "
                      "sleep $delay; kill -INT $!; wait $!; }; interrupted",
                      "solve $SCRATCH/hard.txt"));
    free(path);
}

// The least makespan of ft10 is 930, and its proof takes far longer than a first schedule.
TEST(a_best_so_far_past_the_horizon_is_shown_but_is_no_answer) {
    json_t *result = stopped("nooverlap solve ft10 --horizon 929 --rules none --time-limit", "");
    assert_string_equal(string_at(result, "status"), "unknown");
    assert_true(json_is_null(json_object_get(result, "makespan")));
    assert_schedule("ft10", json_object_get(result, "past_horizon"));
    json_decref(result);
}

TEST(only_an_explicit_filter_runs_at_the_nodes) {
    static const char *const FLAGS[] = {"--rules none --filter lp", "--rules none --filter milp",
                                        "--rules none --do 'filter exact; passes all'"};
    json_t *plain = solved("ft06", "--rules none", "optimal");
    assert_int_equal(integer_at(plain, "nodes_filtered"), 0);
    for (int k = 0; k < COUNT_OF(FLAGS); k++) {
        json_t *result = solved("ft06", FLAGS[k], "optimal");
        assert_int_equal(integer_at(result, "makespan"), 55);
        assert_true(integer_at(result, "nodes_refuted") > 0);
        assert_true(integer_at(result, "nodes") < integer_at(plain, "nodes"));
        json_decref(result);
    }
    json_decref(plain);
    assert_prints("nooverlap solve ft06 --rules none --filter exact", "filter exact ran at ");
}

TEST(text_has_the_chart_and_csv_the_starts) {
    char *text = run_text("nooverlap solve ft06");
    assert_contains(text, " M5 ");
    assert_contains(text, "[J1] [J2]");
    assert_contains(text, "ft06, optimal: makespan 55\nbound 55, ");
    assert_lacks(text, "\033");
    free(text);
    assert_prints("nooverlap solve vilim-table --csv", "name,start,end\nC,4,8\nD,14,19\n");
    scratch_write("odd.yaml", "tasks: [{name: '=1,2', p: 2}]\n");
    assert_prints("nooverlap solve $SCRATCH/odd.yaml --csv", "\n\"'=1,2\",0,2\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(optimal_schedules_hold),
        cmocka_unit_test(the_horizon_is_no_help_to_the_search),
        cmocka_unit_test(a_schedule_must_end_by_the_horizon),
        cmocka_unit_test(there_may_be_no_schedule_at_all),
        cmocka_unit_test(decisions_are_honoured),
        cmocka_unit_test(a_time_limit_gives_the_best_so_far),
        cmocka_unit_test(ctrl_c_gives_the_best_so_far),
        cmocka_unit_test(a_best_so_far_past_the_horizon_is_shown_but_is_no_answer),
        cmocka_unit_test(only_an_explicit_filter_runs_at_the_nodes),
        cmocka_unit_test(text_has_the_chart_and_csv_the_starts),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
