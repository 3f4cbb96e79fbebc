// Small problems whose domains and objective values come from an independent solver.
// A task is [est, lct, p]; `precedences`, `forbid` and `fix` number the tasks from 0.
//
// That solver gave zNE 3 for small-91. The file has 1: the starts 1, 8, 13, 5, 3 overlap only at 5.
#include <math.h>

#include "support/check.h"
#include "support/program.h"

static int item(const json_t *array, size_t row, size_t column) {
    return (int)json_integer_value(json_array_get(json_array_get(array, row), column));
}

static void write_instance(const json_t *test) {
    const json_t *tasks = json_object_get(test, "tasks"),
                 *arcs = json_object_get(test, "precedences");
    Text yaml = {0};
    text_add(&yaml, "tasks: [");
    for (size_t i = 0; i < json_array_size(tasks); i++)
        text_addf(&yaml, "{name: T%zu, est: %d, lct: %d, p: %d}, ", i, item(tasks, i, 0),
                  item(tasks, i, 1), item(tasks, i, 2));
    text_add(&yaml, "]\nprecedences: [");
    for (size_t k = 0; k < json_array_size(arcs); k++)
        text_addf(&yaml, "[T%d, T%d], ", item(arcs, k, 0), item(arcs, k, 1));
    text_add(&yaml, "]\n");
    scratch_write("case.yaml", text_string(&yaml));
    text_free(&yaml);
}

// The file, the decisions and the cuts. The caller frees them.
static char *arguments_of(const json_t *test) {
    static const char *const DECISIONS[] = {"forbid", "fix"};
    Text out = {0};
    text_add(&out, "$SCRATCH/case.yaml --json");
    for (int kind = 0; kind < COUNT_OF(DECISIONS); kind++) {
        const json_t *list = json_object_get(test, DECISIONS[kind]);
        for (size_t k = 0; k < json_array_size(list); k++)
            text_addf(&out, " --%s T%d=%d", DECISIONS[kind], item(list, k, 0), item(list, k, 1));
    }
    const json_t *cuts = json_object_get(test, "cuts");
    text_add(&out, " --cuts none");
    for (size_t k = 0; k < json_array_size(cuts); k++)
        text_addf(&out, ",%d", (int)json_integer_value(json_array_get(cuts, k)));
    return text_take(&out);
}

static bool domains_agree(const json_t *test, const char *arguments) {
    const json_t *expected = json_object_get(test, "expect"),
                 *rules = json_object_get(test, "rules");
    Text list = {0};
    for (size_t k = 0; k < json_array_size(rules); k++)
        text_addf(&list, ",%s", json_string_value(json_array_get(rules, k)));
    json_t *found =
        run_json("nooverlap filter %s --rules none%s --filter %s --passes %s", arguments,
                 text_string(&list), string_at(test, "filter"), string_at(test, "passes"));
    const json_t *starts = json_object_get(expected, "starts"),
                 *tasks = json_object_get(found, "tasks");
    bool agree = string_equal(string_at(found, "status"), string_at(expected, "status")) &&
                 integer_at(found, "db") == integer_at(expected, "db") &&
                 integer_at(found, "dr") == integer_at(expected, "dr") &&
                 integer_at(found, "undecided") == 0 &&
                 json_array_size(tasks) == json_array_size(starts);
    for (size_t i = 0; agree && i < json_array_size(starts); i++)
        agree = json_equal(json_array_get(starts, i),
                           json_object_get(json_array_get(tasks, i), "starts"));
    json_decref(found);
    text_free(&list);
    return agree;
}

// The cases give z before any rule, and precedences always propagate, so those with one give none.
static bool z_agrees(const json_t *test, const char *arguments, const char *key, const char *flag) {
    const json_t *expected = json_object_get(json_object_get(test, "expect"), key);
    if (!expected)
        return true;
    json_t *found = run_json("nooverlap lp %s --rules none %s", arguments, flag);
    const json_t *z = json_object_get(found, "z");
    const bool agree = string_equal(string_at(found, "status"),
                                    json_is_null(expected) ? "infeasible" : "optimal") &&
                       json_is_null(z) == json_is_null(expected) &&
                       fabs(json_number_value(z) - json_number_value(expected)) < 1e-5;
    json_decref(found);
    return agree;
}

static void check_cases(const char *path, size_t count) {
    json_t *cases = json_load_file(path, 0, NULL);
    assert_int_equal(json_array_size(cases), count);
    for (size_t k = 0; k < json_array_size(cases); k++) {
        const json_t *test = json_array_get(cases, k);
        char *arguments = arguments_of(test);
        write_instance(test);
        if (!domains_agree(test, arguments) || !z_agrees(test, arguments, "zLP", "") ||
            !z_agrees(test, arguments, "zNE", "--integer"))
            fail_msg("%s", json_dumps(test, JSON_COMPACT));
        free(arguments);
    }
    json_decref(cases);
}

TEST(all_cases_agree_through_the_command_line) {
    check_cases("tests/cli/commands/small_cases.json", 150);
}

TEST(so_do_those_of_the_elementary_rules_and_the_whole_instance) {
    check_cases("tests/cli/commands/more_cases.json", 90);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(all_cases_agree_through_the_command_line),
        cmocka_unit_test(so_do_those_of_the_elementary_rules_and_the_whole_instance),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
