// Detection, r-p-q files, and the tasks and windows of JSON, YAML, Python and MiniZinc data.
#include <string.h>

#include "support/check.h"
#include "support/reads.h"

#define SIZED "2 2\n0 3 1 2\n1 4 0 1\n"
#define MACHINES "| M0: J1.1 J2.2 | M1: J1.2 J2.1 | J1.1<J1.2 J2.1<J2.2"
#define SHOP "J1.1(0,-,3) J1.2(0,-,2) J2.1(0,-,4) J2.2(0,-,1) " MACHINES
#define JOB "J1.1(1,-,3) J1.2(0,9,2) | M0: J1.1 | M1: J1.2 | J1.1<J1.2"
#define TWO "T1(0,9,2) T2(1,-,3) | M1: T1 T2 |"
#define LINKED "A(0,-,2) B(0,-,3) | M1: A B | A<B"
#define RPQ "T1(1,-,2) T2(2,-,3) T1.q(0,-,7) | M1: T1 T2 | T1<T1.q"

TEST(each_sample_is_detected) {
    static const struct {
        const char *file, *format;
        Time duration;
    } SAMPLES[] = {
        {"rpq.txt", "rpq", 22},      {"sideways.csv", "csv", 9},  {"wide.csv", "csv", 81},
        {"routes.csv", "csv", 81},   {"cells.csv", "csv", 81},    {"merged.csv", "csv", 81},
        {"french.csv", "csv", 9},    {"tuples.py", "python", 81}, {"lists.py", "python", 9},
        {"tasks.dzn", "dzn", 9},     {"tasks.json", "json", 5},   {"pycsp3.json", "json", 81},
        {"windows.json", "json", 10}};
    for (int k = 0; k < 2 * COUNT_OF(SAMPLES); k++) {
        char *path = string_format("tests/io/files/%s", SAMPLES[k / 2].file);
        const ReadOptions options = {.format = k % 2 ? SAMPLES[k / 2].format : NULL};
        Instance *instance = instance_open(path, &options, &(Error){0});
        assert_non_null(instance);
        assert_string_equal(instance->format, SAMPLES[k / 2].format);
        assert_int_equal(instance_total_duration(instance), SAMPLES[k / 2].duration);
        instance_free(instance);
        free(path);
    }
}

TEST(a_layout_accounts_for_the_whole_file) {
    static const BadFile BAD[] = {
        {"1 2\n0 3\n1 4\n", 1, "name the columns in a header"},
        {"3 2\n0 4\n1 3\n0 5\n", 1, "name the columns in a header"},
        {"2 5\n1 3\n2 4\n", 1, "--format orlib"},
        {"3\n2 2\n0 3\n1 4\n", 2, "name the columns in a header"},
        {"wait work\n2 2\n0 3\n1 4\n", 2, "name the columns in a header"},
        {"1 2 1 1\n0 5 1 2\n1 4 0 2\n", 1, "name the columns in a header"},
        {SIZED "0 2 1 2\n", 4, "one more job than the 2"},
        {SIZED "# due dates\n10 9\n", 4, "--format orlib reads the shop without it"},
        {SIZED "job,release\n1,4\n", 4, "--format orlib reads the shop without it"},
        {SIZED "task duration\nA 4\n", 1, "--format orlib or --format csv"},
        {"name,p\nA,4\n\n" SIZED, 4, "--format csv"},
    };
    static const GoodFile GOOD[] = {
        {SIZED "Start times\n0 4\n0 4\n", SHOP, "trailing data"},
        {SIZED "job,machine,start,end\n1,0,0,3\n", SHOP, "trailing data"},
        {SIZED "Release time\n10 0\n", SHOP, "trailing data", "orlib"},
        {SIZED "name,p\nA,4\n", "A(0,-,4) | M1: A |", "above the header", "csv"},
        {"Job machine time\n" SIZED, SHOP},
        {"Processing times, machines\n" SIZED, SHOP},
        {SIZED "Job, Machine, Time\n", SHOP, "trailing data"},
        {"task p after\n1 3\n2 4 1\n", "1(0,-,3) 2(0,-,4) | M1: 1 2 | 1<2"},
        {"Jobs: 2, Machines: 2, Duration: 6\n" SIZED, SHOP},
        {"2 2\n0 3\n1 2\n1 4\n0 1\n", SHOP, NULL, "orlib"},
    };
    assert_all_refused(BAD);
    assert_all_read(GOOD);
}

TEST(rpq) {
    static const GoodFile GOOD[] = {
        {"2\n1 2 7\n2 3 0\n", RPQ, "a delivery time"},
        {"2;;\n1;2;7\n2;3;0\n", RPQ, "a delivery time"},
        {"2 3\n1 2 7\n2 3 0\n", RPQ, NULL, "rpq"},
        {"r p q\n1 2 7\n2 3 0\n", RPQ, NULL, "rpq"},
        {"data.0:\n1\n5 5 0\nschr:\n10\n1\n\ndata.1:\n2\n1 2 7\n2 3 0\n", RPQ, NULL, "rpq",
         "data.1"},
    };
    static const BadFile BAD[] = {
        {"2\n0 9 2\n1 12 3\n", 1, "'est lct p'"},
        {"2\n0 2 9\n1 3 12\n", 1, "--format rpq"},
        {"3\n1 2 7\n2 3 0\n", 3, "ends before task 3 of the 3"},
        {"1\n1 2 7\n2 3 0\n", 3, "one more task than the 1"},
        {"2\n1 2 7\n2 3\n", 3, "has 2 numbers", "rpq"},
        {"2\n1 2 7\n2 3 -1\n", 3, "negative duration"},
        {"2 3\n1 2 7\n2 3 9\n", 1, "--format rpq"},
    };
    assert_all_read(GOOD);
    assert_all_refused(BAD);
}

TEST(windows_of_a_shop) {
    static const GoodFile GOOD[] = {
        {"[{job: 0, machine: 0, p: 3, release: 1}, {job: 0, machine: 1, p: 2, deadline: 9}]", JOB},
        {"{jobs: [{durations: [3, 2], resources: [0, 1], releaseDate: 1, dueDate: 9}]}", JOB,
         "'dueDate'"},
        {"{jobs: [{release: 1, deadline: 9, tasks: [[0, 3], {machine: 1, p: 2}]}]}", JOB},
        {"jobs: [[{machine: 0, p: 3, est: 1}, {machine: 1, p: 2, lct: 9}]]", JOB},
        {"{duration_matrix: [[3, 2]], machines_matrix: [[0, 1]], release_dates_matrix: [[1, 0]], "
         "deadlines_matrix: [[null, null]], due_dates_matrix: [[null, 9]]}",
         JOB, "'due_dates_matrix'"},
        {"jobs = [[(0, 3), (1, 2)]]\nrelease = [1]\ndeadline = [9]\n", JOB},
        {"n = 1; m = 2; mc = [|0,1|]; d = [|3,2|]; release = [1]; deadline = [9];", JOB},
    };
    static const BadFile BAD[] = {
        {"{durations: [[3, 2]], machines: [[0, 1]],\nrelease: [1, 2]}", 2, "2 rows for 1 job"},
        {"{durations: [[3, 2]], machines: [[0, 1]],\nrelease: [[1]]}", 2, "has 2 operations"},
        {"jobs:\n- [{op: 2, machine: 0, p: 3},\n   {op: 1, machine: 1, p: 2}]", 3,
         "in their order"},
        {"n = 1; m = 2; mc = [|0,1|]; d = [|3,2|];\nrelease = [1,2,3];", 2, "3 numbers"},
    };
    assert_all_read(GOOD);
    assert_all_refused(BAD);
}

TEST(lists_of_tasks) {
    static const GoodFile GOOD[] = {
        {"{\"est\": [0, 1], \"lct\": [9, null], \"p\": [2, 3]}", TWO},
        {"{\"p\": 2, \"lct\": 9}\n{\"p\": 3, \"est\": 1, \"cost\": 1}\n", TWO, "ignored 'cost'"},
        {"- {durée: 2, échéance: 9}\n- {durée: 3, date de début au plus tôt: 1}\n", TWO},
        {"{jobs: [{p: 2, window: [0, 9]}, {p: 3, release: 1}]}", TWO},
        {"tâches:\n- {nom: A, durée: 2}\n- {nom: B, durée: 3, après: A}\n", LINKED},
        {"tasks: [{id: 1, name: A, p: 2}, {id: 2, name: B, p: 3, dependencies: [1]}]", LINKED},
        {"tasks: {A: 2, B: 3}\nprecedences: [[A, B]]", LINKED},
        {"{A: {p: 2, before: B}, B: {p: 3}}", LINKED},
        {"{tasks: [A, B], durations: [2, 3], precedences: [[A, B]]}", LINKED},
        {"tasks:\n- {job: 1, machine: 0, p: 3, r: 1}\n- {job: 1, machine: 1, p: 2, lct: 9}", JOB},
        {"name = [\"A\", \"B\"]; duration = [2, 3]; pred = [{}, {1}];", LINKED},
        {"n = 1; r = [1]; p = [2]; d = [9];", "T1(1,9,2) | M1: T1 |", "'d' as the latest end"},
        {"n = 2; m = 2; p = [2, 3]; machine = [1, 2];", "T1(0,-,2) T2(0,-,3) | M1: T1 | M2: T2 |"},
    };
    static const BadFile BAD[] = {
        {"{p: [2, 3],\nr: [1]}", 2, "'r' has 1 value"},
        {"{machines: 2, p: [2, 3]}", 1, "parallel machines"},
        {"[[0, 9, 2]]", 1, "tasks need keys"},
        {"tasks: [{p: 1, machine: [1, 2]}]", 1, "flexible job shop"},
        {"tasks: [{p: 1, machine: 1}]\nresources: {R: [T1]}", 2, "cannot go with them"},
        {"tasks: [{p: 1, owner: x}]", 1, "unknown key 'owner'; say what it is"},
        {"tasks: [{p: 1}]\ncolour: x", 2, "unknown key 'colour' (there are"},
        {"n = 3;\np = [2, 3];", 1, "there are 2 durations"},
        {"n = 2;\nm = 2; p = [2, 3];", 2, "parallel machines"},
        {"p = [2, 3];\nprec = [|1, 2|];", 2, "an item a task"},
        {"n = 2;\ninput = [|0,5,2,1|1,7,3,1|];", 2, "only beside n_machines"},
    };
    assert_all_read(GOOD);
    assert_all_refused(BAD);
}

TEST(python) {
    static const GoodFile GOOD[] = {
        {"[[(0, 3), (1, 2)], [(1, 4), (0, 1)]]", SHOP},
        {"shop: list = (((0,3),(1,2)),\n\t((1,4),(0,1)),)\n", SHOP},
        {"jobs = {'J1': [(0, 3), (1, 2)], 'J2': [(1, 4), (0, 1)]}\n", SHOP},
        {"\"\"\"A shop.\"\"\"\ndef main():\n    jobs_data = [  # task = (machine_id, time).\n"
         "        [(0, 3), (1, 2)],  # Job0's\n        [(1, 4), (0, 1)],\n    ]\n    starts = {}\n"
         "    for task in jobs_data[0]:\n        machine, duration = task\n        duration = "
         "task[1]\n",
         SHOP, "not plain data, from line 1"},
        {"import numpy as np\np = np.array([2, 3])\nr = (0, 1)\nd = [9, None]\n", TWO,
         "from line 1"},
        {"n = 2\ntasks = [{'p': 2, 'lct': 9}, {'p':3, 'r': 1}]\n", TWO, "ignored 'n'"},
        {"p = {'A': 2, 'B': 3}\nafter = {'A': [], 'B': ['A']}\n", LINKED},
    };
    static const BadFile BAD[] = {
        {"p = [2, 3]\nr = [0] * 2\n", 2, "'r' is computed"},
        {"p = [2, 3]\nr = list(range(2))\n", 2, "'r' is computed"},
        {"p = [2, 3]\np.append(4)\n", 2, "'p' is computed"},
        {"p = {'A': 2, 'B': 3}\nr = {'B': 1, 'A': 0}\n", 2, "in one order"},
        {"jobs = [  # (duration, machine)\n [(3, 0)]]\n", 1, "the duration first"},
    };
    assert_all_read(GOOD);
    assert_all_refused(BAD);
}

// JSON allows white space around every mark.
TEST(json_is_read_wherever_its_lines_break) {
    static const char JSON[] =
        "{\"jobs\":[[{\"machine\":0,\"p\":3},[1,2]],[[1,4],[0,1]]],\"name\":\"x\u2028\"}";
    static const char *const GAPS[] = {"\n", "\n\t", " \n\n ", "\t", " /* a */ ", " // a\n"};
    for (int g = 0; g < COUNT_OF(GAPS); g++) {
        Text text = {0};
        for (const char *at = JSON; *at; at++)
            if (strchr("{}[],:", *at))
                text_addf(&text, "%s%c%s", *at == ':' && g > 3 ? "" : GAPS[g], *at, GAPS[g]);
            else
                text_add_bytes(&text, at, 1);
        const GoodFile file = {text_string(&text), SHOP};
        assert_files_read(&file, 1);
        text_free(&text);
    }
}

TEST(names_and_notes_are_utf8_whatever_the_path) {
    static const char TEXT[] = "p,name,xéééééééééééééééééééééééé\n1,A,1\n"; // cut within a letter
    Instance *instance = instance_parse(TEXT, strlen(TEXT), "caf\xE9.csv", NULL, &(Error){0});
    assert_string_equal(instance->name, "caf\uFFFD");
    assert_string_equal(instance->source, "caf\xE9.csv");
    assert_contains(instance->notes.items[0], "é\uFFFD'");
    instance_free(instance);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_sample_is_detected),
        cmocka_unit_test(a_layout_accounts_for_the_whole_file),
        cmocka_unit_test(rpq),
        cmocka_unit_test(windows_of_a_shop),
        cmocka_unit_test(lists_of_tasks),
        cmocka_unit_test(python),
        cmocka_unit_test(json_is_read_wherever_its_lines_break),
        cmocka_unit_test(names_and_notes_are_utf8_whatever_the_path),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
