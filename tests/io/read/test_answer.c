// A user's schedule or domains, as `solve` and `filter` write them and as people retype them.
#include <string.h>

#include "nooverlap/io/answer.h"
#include "support/check.h"

static Instance *two_tasks(const char *second) {
    Instance *instance = instance_new("two");
    instance_add_task(instance, "A", 0, 10, 2);
    instance_add_task(instance, second, 0, 10, 3);
    return instance;
}

// `expected` is as in "schedule: 0 | 2", or is the line and a part of the cause, as in "3: no
// task".
static void assert_answer(const char *second, const char *text, const char *expected) {
    Instance *instance = two_tasks(second);
    AnswerFile answer;
    Error error = {0};
    Text got = {0};
    if (answer_parse(text, instance, &answer, &error)) {
        text_add(&got, answer.is_schedule ? "schedule: " : "domains: ");
        domain_describe(&answer.domains[0], &got);
        text_add(&got, " | ");
        domain_describe(&answer.domains[1], &got);
        assert_string_equal(got.bytes, expected);
        answer_free(&answer);
    } else {
        if (strtol(expected, NULL, 10) != error.line ||
            !strstr(error.cause, strchr(expected, ' ') + 1))
            fail_msg("%s\n%d: %s", text, error.line, error.cause);
    }
    text_free(&got);
    instance_free(instance);
}

TEST(a_schedule_is_read_however_it_is_typed) {
    static const char *const TEXTS[] = {
        ("{\"status\": \"optimal\", \"makespan\": 5, \"horizon\": null, \"tasks\": "
         "[{\"name\": \"A\", \"start\": 3}, {\"name\": \"B\", \"start\": -1}]}"),
        "[{\"Task\": \"B\", \"Start\": -1.0}, {\"task\": \"A\", \"start\": \"3\", \"p\": 2}]",
        "{\"A\": 3, \"B\": -1}",
        "{\"schedule\": {\"A\": 3, \"B\": -1}}",
        "{'A': 3, 'B': -1,}",
        "# mine\nA: 3\nB: -1\n",
        "tasks:\n- {name: A, start: 3}\n- {name: B, start: -1}\n",
        "name,start,end\nA,3,5\nB,-1,2\n",
        "sep=;\nStart (min);Task;Note\n3,0;A;x\n\n-1;\"B\";\n;;\n",
        "# by hand, quickly\ntask\tstart\nB\t-1\nA\t3",
        "job  start\nA    3\nB   -1\n",
        "A, 3\nB, -1\n",
        "A 3\nB -1\n",
    };
    for (int k = 0; k < COUNT_OF(TEXTS); k++)
        assert_answer("B", TEXTS[k], "schedule: 3 | -1");
    assert_answer("=B", "name,start\nA,3\n'=B,4\n", "schedule: 3 | 4");
    assert_answer("#2", "name,start\nA,3\n#2,4\n", "schedule: 3 | 4");
    assert_answer("status", "{\"A\": 3, \"status\": 4}", "schedule: 3 | 4");
    assert_answer("B", "name,start\nA,3000000000\nB,0\n", "schedule: 3000000000 | 0");
}

TEST(domains_are_read_however_they_are_typed) {
    static const char *const TEXTS[] = {
        ("{\"status\": \"consistent\", \"tasks\": [{\"name\": \"A\", \"starts\": [[0, 2], [5, "
         "5]]}, "
         "{\"name\": \"B\", \"starts\": [[4, 4]], \"undecided\": [[4, 4]]}]}"),
        "{\"A\": [5, 0, 1, 2, 1], \"B\": 4}",
        "A: 0..2, 5\nB: [4]\n",
        "task,first,last,undecided\nA,0,2,0\nA,5,5,0\nB,4,4,0\n",
        "task;from;to\nA;5;5\nB;4;4\nA;1;2\nA;0;1\n",
        "name,est,lct\nA,0,4\nA,5,7\nB,4,7\n",
        "task,starts\nA,0..2, 5\nB,4\n",
        "  A  0..2, 5\n  B  4\n",
    };
    for (int k = 0; k < COUNT_OF(TEXTS); k++)
        assert_answer("B", TEXTS[k], "domains: 0..2, 5 | 4");
    assert_answer("B", "[{name: A, est: 1, lct: 5}, {name: B, est: 2, lst: 3}]",
                  "domains: 1..3 | 2..3");
    assert_answer("B", "task,first,last\nA,,\nB,1,2\n", "domains: none | 1..2");
    assert_answer("B", "A: none\nB: []\n", "domains: none | none");
}

TEST(a_failure_leaves_no_start) {
    assert_answer("B", "task,first,last,undecided\n", "domains: none | none");
    assert_answer("B", "{\"status\": \"infeasible\", \"tasks\": []}", "domains: none | none");
    assert_answer("B", "{\"status\": \"failed\"}", "domains: none | none");
}

TEST(bad_input_gets_its_line_and_its_cause) {
    static const char *const CASES[][2] = {
        {" \n", "0: the file is empty"},
        {"name,start\nA,0\nC,2\n", "3: two has no task 'C'"},
        {"name,start\nA,0\nA,2\n", "3: already given on line 2"},
        {"name,start\nA,0\n", "0: task 'B' is missing"},
        {"name,start\nA,0.5\nB,2\n", "2: 0.5"},
        {"name,start\nA,\nB,2\n", "2: the start"},
        {"name,start\nA,0,5\nB,2\n", "2: expected 2 cells, not 3"},
        {"name,start,end\n", "0: no schedule to check"},
        {"name,start,begin\n", "1: mean the same"},
        {"A,0,2\nB,2,5\n", "1: expected a header"},
        {"task,first,last\nA,0,1\n\nB,4,2\n", "4: is after the last"},
        {"name,start\n\"A,0\n", "2: never closes"},
        {"{\"status\": \"unknown\", \"tasks\": []}", "1: no task to check"},
        {"{\"tasks\": [\n{\"name\": \"A\"}]}", "2: needs 'start'"},
        {"{\"tasks\": [\n{\"start\": 1}]}", "2: with its name"},
        {"{\"A\": 1,\n\"B\": [[1, 2, 3]]}", "2: a range [first, last]"},
        {"{\"A\": 1,\n\"B\": \"soon\"}", "2: soon"},
        {"{\"A\": 1,\n\"B\": {\"start\": 1, \"begin\": 2}}", "2: repeats"},
        {"{\"A\": 1,\n\"B\": null}", "2: starts"},
    };
    for (int k = 0; k < COUNT_OF(CASES); k++)
        assert_answer("B", CASES[k][0], CASES[k][1]);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_schedule_is_read_however_it_is_typed),
        cmocka_unit_test(domains_are_read_however_they_are_typed),
        cmocka_unit_test(a_failure_leaves_no_start),
        cmocka_unit_test(bad_input_gets_its_line_and_its_cause),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
