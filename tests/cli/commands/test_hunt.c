// nooverlap hunt.
#include <string.h>

#include "nooverlap/io/reader.h"
#include "support/check.h"
#include "support/program.h"

#define WEAK "rules all; filter lp; cuts 11,12"

// The find, with its instance left in found.yaml.
static json_t *find(const char *weak, const char *strong, const char *flags) {
    json_t *result =
        run_json("nooverlap hunt --weak '%s' --strong '%s' %s --json", weak, strong, flags);
    assert_string_equal(string_at(result, "status"), "found");
    scratch_write("found.yaml", string_at(result, "instance"));
    return result;
}

static Instance *instance_of(const json_t *result) {
    const char *file = string_at(result, "instance");
    Instance *instance = instance_parse(file, strlen(file), "found", NULL, &(Error){0});
    assert_non_null(instance);
    return instance;
}

typedef struct {
    bool kept, within_bounds;
} Fate;

// What the literal model makes of the start that was found.
static Fate fate_of(const json_t *result, const char *commands) {
    json_t *filtered = run_json(
        "nooverlap filter $SCRATCH/found.yaml --method literal --json --do '%s'", commands);
    const json_t *task =
        json_array_get(json_object_get(filtered, "tasks"), *string_at(result, "task") - 'A');
    const json_t *ranges = json_object_get(task, "starts");
    const json_int_t t = integer_at(result, "start");
    bool kept = false, before = false, after = false;
    for (size_t k = 0; k < json_array_size(ranges); k++) {
        const json_int_t first = json_integer_value(json_array_get(json_array_get(ranges, k), 0));
        const json_int_t last = json_integer_value(json_array_get(json_array_get(ranges, k), 1));
        kept |= first <= t && t <= last;
        before |= first <= t;
        after |= t <= last;
    }
    json_decref(filtered);
    return (Fate){kept, before && after};
}

TEST(cut_13_shows_its_worth_on_four_tasks) {
    json_t *result = find(WEAK, WEAK ",13", "--tries 12000");
    Instance *instance = instance_of(result);
    assert_in_range(instance->tasks.count, 2, 4);
    Time origin = TIME_INFINITY;
    VEC_EACH (const Task, task, instance->tasks)
        origin = time_min(origin, task->est);
    assert_int_equal(origin, 0);
    assert_true(fate_of(result, "").kept); // the file opens on the weak setting
    assert_false(fate_of(result, "cut 13 on").kept);
    char *go =
        string_format("goto %s %d", string_at(result, "task"), (int)integer_at(result, "start"));
    assert_string_equal(VEC_LAST(instance->start).text, go);
    assert_contains(instance->description, "With \"" WEAK ",13\", that start goes");
    assert_true(json_is_false(json_object_get(result, "unsound")));
    free(go);
    instance_free(instance);
    json_decref(result);
}

TEST(cut_14_shows_none) {
    assert_prints("nooverlap hunt --weak '" WEAK "' --strong '" WEAK ",14' --tries 1000",
                  "Found none: tried 1000 random instances");
    assert_prints("nooverlap hunt --weak '' --strong 'cut 14' --tries 9 --json",
                  "\"status\": \"none\"");
    assert_prints("nooverlap hunt --weak '' --strong '' --tries 999999999 --time-limit 0.05",
                  "before it was stopped");
}

TEST(with_bounds_a_hole_does_not_count) {
    json_t *hole = find("filter none", "filter lp", "--tries 300");
    assert_true(fate_of(hole, "filter lp").within_bounds);
    json_t *bound = find("filter none", "filter lp", "--bounds --tries 2000");
    assert_true(fate_of(bound, "").kept);
    assert_false(fate_of(bound, "filter lp").within_bounds);
    json_decref(hole);
    json_decref(bound);
}

TEST(the_simplest_differences_shrink_to_the_simplest_instances) {
    json_t *result = find("rules none; filter none", "rules overload; filter none", "");
    Instance *instance = instance_of(result);
    assert_int_equal(instance->tasks.count, 2);
    VEC_EACH (const Task, task, instance->tasks)
        assert_true(task->est == 0 && task->lct == 1 && task->p == 1);
    assert_contains(instance->description, "the instance fails");
    instance_free(instance);
    json_decref(result);
}

TEST(a_find_keeps_a_schedule_where_it_can) {
    json_t *result = find("rules none; filter none", "rules edge-finding; filter none", "");
    assert_false(fate_of(result, "rules edge-finding").kept);
    assert_prints("nooverlap filter $SCRATCH/found.yaml --filter exact --json", "consistent");
    json_decref(result);
}

TEST(precedences_are_drawn_where_they_can_matter) {
    json_t *result = find("rules none; filter none", "rules precedence-graph; filter none", "");
    Instance *instance = instance_of(result);
    assert_int_equal(instance->tasks.count, 3);
    assert_int_equal(instance->precedences.count, 2);
    assert_false(fate_of(result, "rules precedence-graph").kept);
    instance_free(instance);
    json_decref(result);
}

TEST(the_threads_change_nothing_and_the_counts_stay_out_of_the_file) {
    const char *line = "nooverlap hunt --weak 'cuts 11' --strong 'cuts 11,12' --seed 5 --tries 600";
    Run one = run("export NOOVERLAP_THREADS=1; %s", line);
    Run four = run("export NOOVERLAP_THREADS=4; %s", line);
    assert_string_equal(one.out, four.out);
    assert_string_equal(one.err, four.err);
    assert_contains(one.err, "with seed 5");
    scratch_write("found.yaml", one.out);
    assert_prints("nooverlap filter $SCRATCH/found.yaml --json", "consistent");
    run_free(&one);
    run_free(&four);
}

TEST(an_invalid_cut_file_beats_even_the_exact_filter) {
    json_t *result = find("filter exact", "cut-file no-idle", "--tries 10");
    assert_true(fate_of(result, "").kept);
    assert_false(fate_of(result, "filter lp; cut-file no-idle").kept);
    assert_true(json_is_true(json_object_get(result, "unsound")));
    assert_int_equal(integer_at(json_array_get(json_object_get(result, "schedule"), 0), "start"),
                     integer_at(result, "start"));
    json_decref(result);
}

// The strong setting also wins fairly, and on smaller instances.
TEST(a_win_by_a_wrong_removal_is_shown_before_a_fair_one) {
    scratch_write("third.mod", "s.t. c {i in TASKS: i = 3}: y[i,est[i]] = 0;\n");
    Run ran = run("nooverlap hunt --weak 'rules none; filter none' --tries 40 "
                  "--strong \"cut-file $SCRATCH/third.mod\"");
    assert_contains(ran.err, "--strong is unsound");
    assert_contains(ran.out, "unsound");
    assert_contains(ran.out, "{name: C, ");
    run_free(&ran);
}

// The LP cannot run with this file, so it leaves every start undecided.
TEST(undecided_starts_never_count) {
    scratch_write("tenth.mod", "s.t. c: y[10,0] <= 1;\n");
    assert_refused("nooverlap hunt --weak \"rules none; cut-file $SCRATCH/tenth.mod\" "
                   "--strong 'filter exact' --tries 20",
                   "tenth.mod:1: ");
}

TEST(bad_usage_is_refused) {
    assert_refused("nooverlap hunt --weak 'cuts none'", "--weak COMMANDS --strong COMMANDS");
    assert_refused("nooverlap hunt --weak 'cuts 16' --strong ''", "--weak: '16' is not a cut");
    assert_refused("nooverlap hunt --weak '' --strong 'fix A 0'", "--strong: there is no task");
    assert_refused("nooverlap hunt --weak '' --strong '' --tries 0", "--tries: expected");
}

TEST(filters_of_the_whole_instance_are_tried_on_shops) {
    static const char *const STRONG[] = {"filter global", "filter singleton"};
    for (int k = 0; k < COUNT_OF(STRONG); k++) {
        json_t *result = find("filter exact", STRONG[k], "");
        Instance *instance = instance_of(result);
        assert_int_equal(instance->tasks.count, 4);
        assert_int_equal(instance->resources.count, 2);
        assert_true(instance->precedences.count > 0);
        assert_true(json_is_false(json_object_get(result, "unsound")));
        assert_true(fate_of(result, "filter exact").kept);
        assert_false(fate_of(result, STRONG[k]).kept);
        instance_free(instance);
        json_decref(result);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(cut_13_shows_its_worth_on_four_tasks),
        cmocka_unit_test(cut_14_shows_none),
        cmocka_unit_test(with_bounds_a_hole_does_not_count),
        cmocka_unit_test(the_simplest_differences_shrink_to_the_simplest_instances),
        cmocka_unit_test(a_find_keeps_a_schedule_where_it_can),
        cmocka_unit_test(precedences_are_drawn_where_they_can_matter),
        cmocka_unit_test(the_threads_change_nothing_and_the_counts_stay_out_of_the_file),
        cmocka_unit_test(an_invalid_cut_file_beats_even_the_exact_filter),
        cmocka_unit_test(a_win_by_a_wrong_removal_is_shown_before_a_fair_one),
        cmocka_unit_test(filters_of_the_whole_instance_are_tried_on_shops),
        cmocka_unit_test(undecided_starts_never_count),
        cmocka_unit_test(bad_usage_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
