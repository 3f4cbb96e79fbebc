// nooverlap check-propagator, on the example of docs/ and on faults planted in it.
#include <string.h>

#include "nooverlap/io/reader.h"
#include "support/check.h"
#include "support/problems.h"
#include "support/program.h"

// Builds $SCRATCH/planted from the example, changed by a script of sed's.
static void plant(const char *edit) {
    free(run_text("sed '%s' docs/propagator.c > $SCRATCH/planted.c && "
                  "cc -std=c11 -o $SCRATCH/planted $SCRATCH/planted.c",
                  edit));
}

typedef struct {
    json_t *result;
    Instance *instance; // also in $SCRATCH/found.yaml
    int task;
    Time start;
    bool used; // by some schedule, according to brute force
} Found;

static Found find_fault(const char *options, const char *program, const char *status) {
    Run ran = run("nooverlap check-propagator --tries 600 --json %s -- %s", options, program);
    assert_int_equal(ran.status, 3);
    Found found = {.result = json_loads(ran.out, 0, NULL)};
    run_free(&ran);
    assert_string_equal(string_at(found.result, "status"), status);
    const char *file = string_at(found.result, "instance");
    scratch_write("found.yaml", file);
    found.instance = instance_parse(file, strlen(file), "found", NULL, &(Error){0});
    assert_non_null(found.instance);
    found.task = instance_find_task(found.instance, string_at(found.result, "task"));
    found.start = integer_at(found.result, "start");
    Problem problem = problem_of(found.instance, TIME_INFINITY);
    Domain *used = brute_force_starts(&problem);
    assert_true(domain_contains(&problem.domains[found.task], found.start));
    found.used = domain_contains(&used[found.task], found.start);
    domains_free(used, problem.n);
    problem_free(&problem);
    return found;
}

static void found_free(Found *found) {
    json_decref(found->result);
    instance_free(found->instance);
}

static void assert_witness(const Found *found) {
    Problem problem = problem_of(found->instance, TIME_INFINITY);
    const json_t *schedule = json_object_get(found->result, "schedule");
    Time starts[12] = {0};
    assert_int_equal(json_array_size(schedule), problem.n);
    for (int i = 0; i < problem.n; i++)
        starts[i] = integer_at(json_array_get(schedule, (size_t)i), "start");
    assert_true(found->used && problem_accepts(&problem, starts));
    assert_int_equal(starts[found->task], found->start);
    problem_free(&problem);
}

// The line that is reported is the instance, and the program does answer it as reported.
static void assert_replays(const Found *found) {
    Text line = {0};
    text_addf(&line, "%d", found->instance->tasks.count);
    VEC_EACH (const Task, task, found->instance->tasks)
        text_addf(&line, " %" PRItime " %" PRItime " %" PRItime, task->est, task->lct, task->p);
    assert_string_equal(string_at(found->result, "given"), line.bytes);
    char *answer = run_text("echo %s | $SCRATCH/planted | tr -d '\\n'", line.bytes);
    assert_string_equal(string_at(found->result, "answer"), answer);
    assert_true(json_is_true(json_object_get(found->result, "minimal")));
    free(answer);
    text_free(&line);
}

TEST(the_example_is_sound_and_as_strong_as_it_claims) {
    plant("");
    const char *line = "nooverlap check-propagator --rules detectable --tasks 12 --tries 1000 "
                       "--seed 4 --json -- $SCRATCH/planted";
    json_t *result = run_json("%s", line), *again = run_json("%s", line);
    assert_string_equal(string_at(result, "status"), "not refuted");
    assert_int_equal(integer_at(result, "tried"), 1000);
    assert_true(integer_at(result, "narrowed") > 300 && integer_at(result, "failed") > 20);
    assert_true(json_equal(result, again));
    json_decref(result);
    json_decref(again);
    assert_prints("nooverlap check-propagator --tries 5 $SCRATCH/planted",
                  "Its strength was not tested");
    assert_prints("nooverlap check-propagator --tries 999999999 --time-limit 0.3 $SCRATCH/planted",
                  "stopped");

    Found found = find_fault("--rules edge-finding", "$SCRATCH/planted", "weaker");
    assert_int_equal(found.instance->tasks.count, 3);
    assert_false(found.used);
    assert_contains(string_at(found.result, "deduction"), "edge finding");
    found_free(&found);
}

TEST(an_off_by_one_shrinks_to_two_tasks_that_touch) {
    plant("s/i->p > j->lct/i->p >= j->lct/");
    Found found = find_fault("--rules detectable", "$SCRATCH/planted", "unsound");
    assert_witness(&found);
    assert_replays(&found);
    assert_int_equal(found.instance->tasks.count, 2);
    VEC_EACH (const Task, task, found.instance->tasks)
        assert_true(task->p == 1 && task->est >= 0 && task->lct <= 2);
    assert_prints("nooverlap show $SCRATCH/found.yaml", "A schedule starts");
    found_free(&found);
}

TEST(a_missing_mirror_is_sound_but_misses_an_lct) {
    plant("/^ *mirror(tasks, n);/d");
    assert_prints("nooverlap check-propagator --tries 200 -- $SCRATCH/planted", "Not refuted");
    Found found = find_fault("--rules detectable", "$SCRATCH/planted", "weaker");
    assert_replays(&found);
    assert_false(found.used);
    assert_int_equal(found.instance->tasks.count, 2);
    assert_int_equal(instance_total_duration(found.instance), 2);
    assert_contains(string_at(found.result, "deduction"), "goes from 2 to 1");
    assert_prints("nooverlap show $SCRATCH/found.yaml", "Removed by detectable precedences");
    found_free(&found);
}

TEST(a_task_of_no_duration_that_occupies_the_resource_shrinks_to_one_inside_another) {
    plant("s/if (i->p == 0 || j->p == 0)/if (0)/");
    Found found = find_fault("", "$SCRATCH/planted", "unsound");
    assert_witness(&found);
    assert_replays(&found);
    assert_int_equal(found.instance->tasks.count, 2);
    assert_int_equal(found.instance->tasks.items[0].p * found.instance->tasks.items[1].p, 0);
    assert_int_equal(instance_total_duration(found.instance), 2);
    found_free(&found);
}

TEST(faults_at_negative_and_far_off_times_are_found) {
    plant("s/long long end = first->est/long long end = first->est < 0 ? 0 : first->est/");
    Found found = find_fault("", "$SCRATCH/planted", "unsound");
    assert_witness(&found);
    assert_true(found.start > -5 && found.start < 5);
    found_free(&found);
    plant("s/end += j->p/end = (float)(end + j->p)/"); // exact up to 2^24
    found = find_fault("", "$SCRATCH/planted", "unsound");
    assert_witness(&found);
    assert_replays(&found);
    assert_true(imaxabs(found.start) > 16000000);
    found_free(&found);
}

// It changes nothing, and so is weaker, until it has five tasks.
TEST(an_unsound_answer_outranks_an_earlier_weak_one) {
    plant(
        "s/direction < 2/direction < 0/; s/i->est, i->lct, i + 1/i->est + (n > 4), i->lct, i + 1/");
    Found found = find_fault("--rules all", "$SCRATCH/planted", "unsound");
    assert_int_equal(found.instance->tasks.count, 5);
    assert_witness(&found);
    found_free(&found);
}

TEST(the_text_of_a_fault_is_an_instance_file) {
    Run ran =
        run("nooverlap check-propagator -- sh -c 'while read l; do printf \"FAIL\\r\\n\"; done'");
    assert_int_equal(ran.status, 3);
    assert_contains(ran.out, "# Refuted: the program is unsound.\n#   given     1 0 0 0\n"
                             "#   answer    FAIL\n");
    scratch_write("found.yaml", ran.out);
    assert_prints("nooverlap why $SCRATCH/found.yaml A 0 --json", "\"supported\"");
    run_free(&ran);
}

TEST(a_fault_that_does_not_repeat_or_is_followed_by_a_crash_is_still_reported) {
    scratch_write("once.sh", "read line; echo fail\n"
                             "while read n a b c d e f; do echo $a $b $d $e; done\n");
    Found found = find_fault("--tasks 1", "sh $SCRATCH/once.sh", "unsound");
    assert_non_null(strchr(string_at(found.result, "second_answer"), ' '));
    found_free(&found);
    Run ran = run("nooverlap check-propagator --tasks 1 -- sh -c 'read line; echo fail'");
    assert_int_equal(ran.status, 3);
    assert_contains(ran.out, "before this instance was fully shrunk");
    assert_contains(ran.err, "it must answer line after line");
    run_free(&ran);
}

static void assert_blamed(const char *options, const char *script, const char *cause) {
    scratch_write("program.sh", script);
    Run ran = run("nooverlap check-propagator --tasks 1 %s -- sh $SCRATCH/program.sh", options);
    assert_int_equal(ran.status, 2);
    assert_string_equal(ran.out, "");
    assert_contains(ran.err, "nooverlap: sh: given the line '1 ");
    assert_contains(ran.err, cause);
    run_free(&ran);
}

TEST(a_crash_or_nonsense_is_named_with_the_line_given) {
    assert_blamed("", "read l; kill -KILL $$", "crashed with signal 9");
    assert_blamed("", "exit 7", "exited with status 7");
    assert_blamed("", "sleep 60 & exit 7", "exited with status 7");
    assert_blamed("", "read l; printf 'hi\\033[2J\\n'",
                  "answered 'hi?[2J': 'hi?[2J' is not a whole");
    assert_blamed("", "read l; echo 1 2 3", "it has 3 numbers; expected 'fail' or 2 numbers");
    assert_blamed("", "read l; echo", "it has 0 numbers");
    assert_blamed("", "read n a b p; echo $a $((b + 1))", "widens the window of task 1");
    assert_blamed("", "read l; printf 'debug\\nfail\\n'",
                  "more than one line: 'debug', then 'fail'");
    assert_blamed("", "cat /dev/zero", "a line of more than 64 kB");
}

TEST(silence_is_told_apart_by_its_cause) {
    assert_blamed("--answer-time 0.1", "exec sleep 60", "no answer in 0.1 s: it hangs");
    assert_blamed("--answer-time 0.3", "read l; printf fail; read l", "'fail', but no newline");
    plant("/fflush/d");
    assert_blamed("--answer-time 0.1", "exec $SCRATCH/planted", "flush its output");
}

// The pipe into cat closes only when every process that holds our standard error has gone, so a
// survivor would get to speak.
TEST(no_child_outlives_a_hang_or_a_killed_check) {
    scratch_write("hang.sh", "(sleep 20; echo survived >&2) &\nread line\n"
                             "[ \"$1\" ] && kill -KILL $PPID\nwait\n");
    char *said =
        run_text("nooverlap check-propagator --answer-time 0.1 sh $SCRATCH/hang.sh 2>&1 | cat");
    assert_contains(said, "it hangs");
    assert_lacks(said, "survived");
    free(said);
    said = run_text("nooverlap check-propagator sh $SCRATCH/hang.sh kill 2>&1 | cat");
    assert_lacks(said, "it hangs");
    assert_lacks(said, "survived");
    free(said);
}

TEST(bad_usage_is_refused) {
    assert_refused("nooverlap check-propagator", "-- PROGRAM [ARG...]");
    assert_refused("nooverlap check-propagator -- 'true; true'", "cannot be started");
    assert_refused("nooverlap check-propagator Makefile", "write ./Makefile");
    assert_refused("nooverlap check-propagator ./Makefile", "name its interpreter");
    assert_refused("nooverlap check-propagator --rules edge-fnding true", "--rules: ");
    assert_refused("nooverlap check-propagator --tasks 13 true", "from 1 to 12");
    assert_refused("nooverlap check-propagator --tasks 5..4 true", "--tasks: expected");
    assert_refused("nooverlap check-propagator --longest 0 true", "--longest: expected");
    assert_refused("nooverlap check-propagator --answer-time soon true", "--answer-time: expected");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_example_is_sound_and_as_strong_as_it_claims),
        cmocka_unit_test(an_off_by_one_shrinks_to_two_tasks_that_touch),
        cmocka_unit_test(a_missing_mirror_is_sound_but_misses_an_lct),
        cmocka_unit_test(
            a_task_of_no_duration_that_occupies_the_resource_shrinks_to_one_inside_another),
        cmocka_unit_test(faults_at_negative_and_far_off_times_are_found),
        cmocka_unit_test(an_unsound_answer_outranks_an_earlier_weak_one),
        cmocka_unit_test(the_text_of_a_fault_is_an_instance_file),
        cmocka_unit_test(a_fault_that_does_not_repeat_or_is_followed_by_a_crash_is_still_reported),
        cmocka_unit_test(a_crash_or_nonsense_is_named_with_the_line_given),
        cmocka_unit_test(silence_is_told_apart_by_its_cause),
        cmocka_unit_test(no_child_outlives_a_hang_or_a_killed_check),
        cmocka_unit_test(bad_usage_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
