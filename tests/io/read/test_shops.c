// Shops as rows of numbers, as MiniZinc data and as JSON.
#include "support/check.h"
#include "support/reads.h"

#define TASKS "J1.1(0,-,13) J1.2(0,-,12) J1.3(0,-,14) J2.1(0,-,15) J2.2(0,-,11) J2.3(0,-,16) "
#define CHAINS "| J1.1<J1.2 J1.2<J1.3 J2.1<J2.2 J2.2<J2.3"
#define SHOP TASKS "| M1: J1.1 J2.2 | M2: J1.2 J2.3 | M3: J1.3 J2.1 " CHAINS
#define IN_TURN "| M1: J1.1 J2.1 | M2: J1.2 J2.2 | M3: J1.3 J2.3 "
#define FLOW TASKS IN_TURN CHAINS
#define BY_JOB "| J1: J1.1 J1.2 J1.3 | J2: J2.1 J2.2 J2.3 |"
#define OPEN TASKS IN_TURN BY_JOB
#define ONE "J1.1(0,-,7) | M0: J1.1 |"

#define JOBS "1 13 2 12 3 14\n3 15 1 11 2 16\n"
#define TIMES "13 12 14\n15 11 16\n"
#define ROUTES "1 2 3\n3 1 2\n"

TEST(each_layout_has_a_file_that_is_detected) {
    static const char *const FILES[][3] = {{"shop.yaml", "yaml"},
                                           {"orlib.txt", "orlib"},
                                           {"taillard.txt", "taillard"},
                                           {"taillard-bare.txt", "taillard"},
                                           {"matrices.dzn", "dzn"},
                                           {"pairs.dzn", "dzn"},
                                           {"operations.json", "json"},
                                           {"matrices.json", "json"},
                                           {"shop.fjs", "fjs"},
                                           {"shop.csv", "csv"},
                                           {"orlib-many.txt", "orlib", "shop"}};
    for (int k = 0; k < 2 * COUNT_OF(FILES); k++) {
        const char *const *file = FILES[k / 2];
        char *path = string_format("tests/io/files/%s", file[0]);
        const ReadOptions options = {.format = k % 2 ? file[1] : NULL, .name = file[2]};
        Instance *instance = instance_open(path, &options, &(Error){0});
        assert_non_null(instance);
        assert_work(instance, SHOP);
        assert_string_equal(instance->format, file[1]);
        assert_int_equal(instance->job_count, 2);
        assert_int_equal(instance->tasks.items[3].job, 1);
        assert_int_equal(instance->notes.count, string_equal(file[1], "csv")); // it names its jobs
        instance_free(instance);
        free(path);
    }
}

TEST(a_file_of_many_offers_its_names) {
    static const char PATH[] = "tests/io/files/orlib-many.txt";
    StringList choices = {0};
    Error error = {0};
    assert_null(instance_open(PATH, &(ReadOptions){.choices = &choices}, &error));
    assert_contains(error.cause, "2 instances (uneven, shop); choose one with --name");
    assert_int_equal(choices.count, 2);
    Instance *instance = instance_open(PATH, &(ReadOptions){.name = choices.items[0]}, &error);
    assert_non_null(instance);
    assert_string_equal(instance->name, "uneven");
    assert_string_equal(instance->description, "3x4, with jobs of 1 to 3 operations");
    assert_int_equal(instance_total_duration(instance), 33);
    assert_null(instance_open(PATH, &(ReadOptions){.name = "shpo"}, &error));
    assert_contains(error.cause, "did you mean 'shop'?");
    instance_free(instance);
    string_list_free(&choices);
}

TEST(rows_of_numbers) {
    static const GoodFile FILES[] = {
        {"A title\n\n 2\t3 # sizes\n1 13.0 2 12\u00A03 14\n\n% next\n3 15 1 11 2 16", SHOP},
        {"2;3;;;;\n1;13;2;12;3;14\n;;;;;\n\"3\";15;1;11;2;16\n", SHOP},
        {"2,3\n1,13,2,12,3,14\n3,15,1,11,2,16\n", SHOP},
        {"2 3\n1 13 2 12\n3 14\n3 15 1 11\n2 16\n", SHOP},
        {"2 3\n1 13 2 12 3 14 3 15 1 11 2 16\n", SHOP},
        {"2 3 1 13 2 12 3 14 3 15 1 11 2 16\n", SHOP},
        {"2 3\n" JOBS "55\n0 13 25\n0 15 26\n", SHOP, "3 lines of trailing data"},
        {"2 3 55\n" JOBS, SHOP, "ignored what follows"},
        {"2 5\n" JOBS, SHOP, "left out 2 of the 5 machines"},
        {"2 2\n0 1 0 2 -1 -1\n1 0 -1\n",
         "J1.1(0,-,1) J1.2(0,-,2) J2.1(0,-,0) | M0: J1.1 J1.2 | M1: J2.1 | J1.1<J1.2",
         "the job on line 3 has 1 operation"},
        {"2 2\n0 5\n1 6\n", "J1.1(0,-,5) J2.1(0,-,6) | M0: J1.1 | M1: J2.1 |", "--format openshop"},
        {"1 1\n0 7\n2 3\n" JOBS, SHOP, NULL, NULL, "2"},
        {"1 1\n0 7\n2 3\n" JOBS, ONE, NULL, NULL, "file-1"},
        {"instance bad\n2 2\n0 x\ninstance good\n1 1\n0 7\n", ONE, NULL, NULL, "GOOD"},
        {"jobs machines\n1 1\nTimes\n7\nMachines\n1\njobs machines\n2 3\nTimes\n" TIMES
         "Machines\n" ROUTES,
         SHOP, NULL, NULL, "2"},
        {"2 3\nMACHINES\n" ROUTES "TIMES\n" TIMES, SHOP},
        {"2 3\n3 1 1 13 1 2 12 1 3 14\n3 1 3 15 1 1 11 1 2 16\n", SHOP},
    };
    assert_all_read(FILES);
}

TEST(matrices_of_durations) {
    static const GoodFile FILES[] = {
        {"2 3\n" TIMES, OPEN, NULL, "openshop"},
        {"2 3\n" TIMES, FLOW, NULL, "flowshop"},
        {"2 3\n13 15\n12 11\n14 16\n", FLOW, "each row as a machine", "flowshop"},
        {"2 3\n1 13 2 12 3 14\n1 15 2 11 3 16\n", FLOW, NULL, "flowshop"},
        {"2 2\nprocessing times :\n5 6\n7 8\n",
         "J1.1(0,-,5) J1.2(0,-,7) J2.1(0,-,6) J2.2(0,-,8) | M1: J1.1 J2.1 | M2: J1.2 J2.2 "
         "| J1.1<J1.2 J2.1<J2.2",
         "each row as a machine", "flowshop"},
        {"2 3\nprocessing times :\n" TIMES "machines :\n" ROUTES,
         TASKS "| M1: J1.1 J2.2 | M2: J1.2 J2.3 | M3: J1.3 J2.1 " BY_JOB, NULL, "openshop"},
        {"n_jobs = 2; n_machines = 3; job_task_duration = [|13,12,14|15,11,16|];", OPEN, NULL,
         "openshop"},
    };
    assert_all_read(FILES);
}

TEST(two_layouts_that_fit_are_both_named) {
    static const char BOTH[] = "2 2\n1 3\n2 4\n1 2\n2 1\n";
    static const BadFile UNDECIDED[] = {
        {BOTH, 1, "--format orlib or --format taillard"},
        {"2 2\n1 3\n2 4\n", 1, "--format orlib or --format flowshop or --format openshop"},
        {"1 3\n1 1 2 5\n", 1, "--format orlib or --format fjs"},
        {"2 3\nprocessing times :\n" TIMES "machines :\n" ROUTES, 1,
         "--format openshop or --format taillard"},
        {"2 3\n" TIMES, 1, "--format openshop or --format flowshop"},
        {"2 3\nprocessing times :\n" TIMES, 1, "not a job shop"},
    };
    static const GoodFile DECIDED[] = {
        {BOTH,
         "J1.1(0,-,3) J1.2(0,-,4) J2.1(0,-,2) J2.2(0,-,1) | M1: J1.1 J2.1 | M2: J1.2 J2.2 "
         "| J1.1<J1.2 J2.1<J2.2",
         NULL, "orlib"},
        {BOTH,
         "J1.1(0,-,1) J1.2(0,-,3) J2.1(0,-,2) J2.2(0,-,4) | M1: J1.1 J2.2 | M2: J1.2 J2.1 "
         "| J1.1<J1.2 J2.1<J2.2",
         NULL, "taillard"},
    };
    assert_all_refused(UNDECIDED);
    assert_all_read(DECIDED);
}

TEST(bad_rows_of_numbers) {
    static const BadFile FILES[] = {
        {"3 3\n" JOBS, 3, "ends before job 3 of the 3"},
        {"2 3\n1 13 2 12 3 14\n3 15 1 11 2\n", 3, "has 5 numbers"},
        {"2 3\n1 13 2 12 3 14\n3 15 l 11 2 16\n", 3, "value 3 of this line must be a whole number"},
        {"2 3\n1 13 2 12 3 14\n3 15 1 1.5 2 16\n", 3, "fractional"},
        {"2 3\n1 13 2 12 3 14\n3 15 1 1,5 2 1,5\n", 3, "not '1,5'"},
        {"2 3\n1 13 2 12 3 14\n3 15 1 11 2 -1\n", 3, "'J2.3' has a negative duration"},
        {"2 3\n0 13 2 12 1 14\n3 15 1 11 2 16\n", 3, "machine 3 is not one of the 3"},
        {"2 3\n0 5\n1 6 2 7\n0 8 1 9\n", 4, "one more job than the 2"},
        {JOBS "1 1 2 2 3 3\n", 1, "expected two numbers"},
        {"0 3\n", 1, "expected the numbers of jobs and of machines"},
        {"2 3\nTimes\n13 12 14\n15 11\nMachines\n" ROUTES, 4, "has 3 numbers, not 2"},
        {"2 3\nTimes\n" TIMES "Machines\n1 2 3\n3 1 -2\n", 7, "cannot be numbered -2"},
        {"2 3\n" TIMES "1 2 3\n3 1 1\n", 5, "twice on machine 1"},
        {"90 90\nTimes\n1 2\n", 1, "too short"},
        {"2 3 1.5\n1 1 1 5\n1 2 1 5 2 6\n", 3, "flexible job shop"},
        {"2 3 1\n1 1 1 5\n2 1 1 5\n", 3, "does not hold the 2 operations"},
        {"2 3\n" TIMES ROUTES, 4, "one more row of times", "openshop"},
        {"2 3\n" JOBS, 3, "use --format orlib", "flowshop"},
        {"no numbers", 0, "no line gives the numbers", "orlib"},
        {"instance a\n1 1\n0 7\ninstance a\n1 1\n0 7\n", 0, "give --name a position", NULL, "a"},
        {"1 1\n0 7\n1 1\n0 7\n", 0, "no instance '3'", NULL, "3"},
    };
    assert_all_refused(FILES);
}

#define SIZES "n = 2; m = 3;\n"
#define DZN_ROUTES "mc = [1,2,3,3,1,2];\n"

TEST(minizinc_data) {
    static const GoodFile GOOD[] = {
        {"/* a; b */ nJobs=2;NB_MACHINES=3;" DZN_ROUTES "d=[13,12,14,15,11,16.0]", SHOP},
        {"title = \"a;\\\"b\";\nmc = [|1,2,3|3,1,2|];\nd = [|13,12,14,|15,11,16|];", SHOP,
         "ignored 'title'"},
        {SIZES DZN_ROUTES "d = array2d(1..2, 0..2, [13,12,14,15,11,16]);", SHOP},
        {SIZES DZN_ROUTES "d = array2d(1..2, 1..1+2, [13,12,14,15,11,16]);", SHOP},
        {SIZES DZN_ROUTES "d = array2d(1..2, 1..1 + 2, [13,12,14,15,11,16]);", SHOP},
        {"size = 1; d = [|7|]; mc = [|0|];", ONE},
    };
    static const BadFile BAD[] = {
        {SIZES "optts = [1..2, 3..4];", 2, "flexible job shop"},
        {SIZES "d = [|1,2,3|4,5,6|];", 2, "--format openshop"},
        {SIZES DZN_ROUTES "d = [1,2,3,4,5];", 3, "has 5 numbers"},
        {SIZES DZN_ROUTES "d = [|1,2,3\n|4,5|];", 4, "this row has 2 numbers"},
        {SIZES DZN_ROUTES "d = [|1,2|4,5|];", 2, "differ in size"},
        {SIZES DZN_ROUTES "d = array2d(1..3, 1..2, [1,2,3,4,5,6]);", 3, "3 rows for 2 jobs"},
        {"mc = array2d(1..2, 1..3, [0,1,1,0]);\nd = array2d(1..2, 1..3, [1,2,3,4]);", 2,
         "has 4 numbers, and its ranges ask for 6"},
        {"job = array3d(1..1, 1..2, 1..2, [0,1]);", 1, "its ranges ask for 4"},
        {SIZES DZN_ROUTES "d = [1,2,3,\n4.5,5,6];", 4, "fractional"},
        {SIZES DZN_ROUTES "d = [1..2,2,3,4,5,6];", 3, "variable"},
        {SIZES DZN_ROUTES "d = [{1,2},2,3,4,5,6];", 3, "holds a set"},
        {SIZES DZN_ROUTES "d = [<>,2,3,4,5,6];", 3, "optional tasks"},
        {SIZES DZN_ROUTES "d = [1,2,3] ++ [4,5,6];", 3, "unexpected '++'"},
        {SIZES DZN_ROUTES "d = [1,2,3;", 3, "no ']'"},
        {SIZES "n_jobs = 2;" DZN_ROUTES, 2, "repeats"},
        {"n = 2\nm = 3;" DZN_ROUTES, 1, "no ';'"},
        {SIZES "constraint x;" DZN_ROUTES, 2, "expected 'name = value;'"},
        {"n = 0;" DZN_ROUTES, 1, "must be positive"},
        {DZN_ROUTES "d = [1,2,3,4,5,6];", 2, "needs n_jobs"},
        {SIZES, 0, "expected a job shop"},
    };
    assert_all_read(GOOD);
    assert_all_refused(BAD);
}

#define OP "{\"job\": 0, \"machine\": 0, \"duration\": 7"
#define MATRICES "{\"duration_matrix\": [[7]], \"machines_matrix\": [[0]]"

TEST(json) {
    static const GoodFile GOOD[] = {
        {"\t[" OP "}]\n\t", ONE},
        {"{\"Operations\": [" OP ", \"start\": 4}]}", ONE, "ignored 'start'"},
        {"[[[0, 7]]]", ONE},
        {"{\"jobs\": [{\"id\": 0, \"release\": 4}], \"data\": [" OP "}]}", ONE, "ignored 'jobs'"},
        {"{\"machines\": [{\"down\": [0, 4]}], \"data\": [" OP "}]}", ONE, "ignored 'machines'"},
        {MATRICES ", \"operations\": [" OP "}]}", ONE, "ignored 'operations'"},
        {"{\"jobs\": 1, \"machines\": 1, \"name\": \"a\", \"data\": [" OP "}]}", ONE},
        {"{\"jobs\": [{\"id\": 1, \"operations\": [{\"machine\": 0, \"p\": 7}]}], \"optimum\": 7}",
         ONE},
        {"{\"duration_matrix\": [[7]], \"machines_matrix\": [[[0]]]}", ONE},
        {"{\"a\": {\"jobs\": [[[1, 1]]]}, \"b\": " MATRICES "}}", ONE, NULL, NULL, "b"},
        {"[{\"jobs\": [[[1, 1]]]}, " MATRICES "}]", ONE, NULL, NULL, "2"},
        {"[{\"job\": \"z\", \"machine\": \"\\ud83d\\ude00\\/\", \"p\": 1}, {\"job\": \"a\", "
         "\"machine\": 1, \"p\": 2}]",
         "J1.1(0,-,1) J2.1(0,-,2) | M1: J2.1 | \U0001F600/: J1.1 |", "J1 is z, J2 is a"},
    };
    static const BadFile BAD[] = {
        {"[" OP ", \"op\": 0},\n{\"job\": 0, \"op\": 0, \"machine\": 1, \"p\": 5}]", 2,
         "flexible job shop"},
        {"[" OP ", \"op\": 0},\n" OP ", \"op\": 0}]", 2, "duplicate operation"},
        {"[" OP ", \"op\": 0},\n" OP "}]", 2, "or none"},
        {"[" OP ", \"optional\": true}]", 1, "optional tasks"},
        {"[{\"job\": 0, \"machine\": 0}]", 1, "has no duration"},
        {"{\"jobs\": 2,\n\"data\": [" OP "}]}", 1, "announces 2 jobs, but there are 1"},
        {"{\"duration_matrix\": [[7]],\n\"machines_matrix\": [[[0, 1]]]}", 2, "flexible job shop"},
        {"{\"duration_matrix\": [[[7, 9]]], \"machines_matrix\": [[0]]}", 1, "variable durations"},
        {"{\"duration_matrix\": [[7, 8]],\n\"machines_matrix\": [[0]]}", 2, "as many durations"},
        {"{\"jobs\": [[[\"saw\", 1], [\"drill\", 2]]],\n\"machines\": 1}", 2,
         "announces 1 machine, but there are 2"},
        {"{\"duration_matrix\": [[7]]}", 1, "must both be there"},
        {"[" MATRICES "}, " MATRICES "}]", 0, "2 instances"},
        {"[" OP "}\n" OP "}]", 2, "expected ','"},
    };
    assert_all_read(GOOD);
    assert_all_refused(BAD);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_layout_has_a_file_that_is_detected),
        cmocka_unit_test(a_file_of_many_offers_its_names),
        cmocka_unit_test(rows_of_numbers),
        cmocka_unit_test(matrices_of_durations),
        cmocka_unit_test(two_layouts_that_fit_are_both_named),
        cmocka_unit_test(bad_rows_of_numbers),
        cmocka_unit_test(minizinc_data),
        cmocka_unit_test(json),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
