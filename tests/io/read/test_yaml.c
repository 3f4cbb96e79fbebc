// The program's own layout, and the tree under it.
#include "nooverlap/io/tree.h"
#include "support/check.h"
#include "support/digest.h"
#include "support/reads.h"

#define ONE "A(1,9,2) | M1: A |"
#define AB "tasks:\n- {name: A, p: 1}\n- {name: B, p: 2}\n"

TEST(spellings_of_an_instance) {
    static const GoodFile FILES[] = {
        {"tasks: [{name: A, est: 1, lct: 9, p: 2}]", ONE},
        {"Tasks:\n  - Name: A\n    RELEASE: 1.0\n    Deadline: '9'\n    duration: 0.2e1\n", ONE},
        {"---\ntasks:\n  A: {est: +1, lct: 9, p: 2}\n...\n---\n", ONE},
        {"{\"tasks\":[{\"name\":\"A\",\"est\":1,\"lct\":9,\"p\":2}]}", ONE},
        {"tasks: [{name: A, est: 1, lct: 9, p: 2}]", ONE, NULL, "YAML", "1"},
        {"tasks: [{p: 0, est: -3, lct: .inf}, {p: 1, lct: }]",
         "T1(-3,-,0) T2(0,-,1) | M1: T1 T2 |"},
        {"tasks: []\nresources:\nhorizon: OPT\n", "| M1: |"},
        {AB "resources: {X: [B, A], Y: [B], Z: []}\nprecedences: [[B, A]]",
         "A(0,-,1) B(0,-,2) | X: B A | Y: B | Z: | B<A"},
        {"tasks: [&a {name: A, p: &p 2}, {<<: [*a], name: B}, {name: C, p: *p}]\n"
         "precedences: [&all [A, B, C]]\nresources: {R: *all}",
         "A(0,-,2) B(0,-,2) C(0,-,2) | R: A B C | A<B B<C"},
        {"jobs: [[[10, 1], [9, 2]], [{machine: 9, duration: 3}]]\nprecedences: [[J2.1, J1.1]]",
         "J1.1(0,-,1) J1.2(0,-,2) J2.1(0,-,3) | M9: J1.2 J2.1 | M10: J1.1 | J1.1<J1.2 J2.1<J1.1"},
        {"jobs: [[[Saw, 1], [[0, 2]]]]",
         "J1.1(0,-,1) J1.2(0,-,2) | M0: J1.2 | Saw: J1.1 | J1.1<J1.2"},
        {"horizon: 1\ntasks: [{name: A, p: 5}]", "A(0,-,5) | M1: A |"}, // a lesson, not bad input
    };
    assert_all_read(FILES);
}

TEST(bad_tasks_are_located) {
    static const BadFile FILES[] = {
        {AB "- {name: C, est: 3, lct: 5, p: 3}", 4, "task 'C' cannot fit its window"},
        {AB "- {name: C, p: -1}", 4, "task 'C' has a negative duration"},
        {AB "- {name: A, p: 1}", 4, "duplicate task name 'A'"},
        {AB "- {name: C, durtion: 1}", 4, "unknown key 'durtion'; did you mean 'duration'?"},
        {AB "- {name: C, p: 1, weight: 2}", 4,
         "unknown key 'weight'; say what it is with --column"},
        {AB "- {name: C}", 4, "task 'C' has no duration"},
        {AB "- {name: '', p: 1}", 4, "name cannot be empty"},
        {AB "- {name: C, p: 1, duration: 1}", 4, "'p' and 'duration' mean the same"},
        {AB "- {name: C, p: 1, P: 2}", 4, "'p' and 'P' mean the same"},
        {AB "- {name: C, p: 1, p: 2}", 4, "duplicate key 'p'"},
        {AB "- {name: C, p: 2.5}", 4, "fractional"},
        {AB "- {name: C, p: two}", 4, "the duration of task 'C' must be a whole number"},
        {AB "- {name: C, p: [2, 5]}", 4, "variable durations"},
        {AB "- {name: C, p: 2..5}", 4, "variable times and durations"},
        {AB "- {name: C, pmin: 2}", 4, "variable durations"},
        {AB "- {name: C, p: 2, optional: true}", 4, "optional tasks"},
        {AB "- [0, 9, 2]", 4, "must be a map"},
        {AB "- {name: C, p: 1, job: 1}", 4, "give every task a 'job', or none"},
        {"tasks: [{p: 1, job: 2}]", 1, "numbered from 1"},
    };
    assert_all_refused(FILES);
}

TEST(bad_structure_is_located) {
    static const BadFile FILES[] = {
        {AB "version: 2\nnovelty: 1", 4, "version 2"},
        {AB "horizn: 2", 4, "did you mean 'horizon'?"},
        {AB "horizon: soon", 4, "'soon'"},
        {AB "name: [x]", 4, "the name must be a single value"},
        {"name: x\ntaks:\n- {name: A, est: 0, lct: 9, p: 2}", 2, "did you mean 'tasks'?"},
        {"name: x\n", 1, "needs 'tasks' or 'jobs'"},
        {"tasks: many", 1, "must be a list"},
        {AB "resources: {R: [A, Z]}", 4, "unknown task 'Z'"},
        {AB "resources: {R: [A, A]}", 4, "duplicate task 'A' in resource 'R'"},
        {AB "resources: {}", 4, "'resources' is empty"},
        {AB "resources: {'': [A]}", 4, "cannot be empty"},
        {AB "precedences: [A, B]", 4, "two tasks or more"},
        {AB "precedences:\n- [A, B]\n- [B, A]", 6, "cycle: A << B << A"},
        {AB "precedences: [[B, B]]", 4, "cycle: B << B"},
        {"jobs: [[[0,1],[0,1],[0,1],[0,1],[0,1],[0,1],[0,1],[0,1],[0,1],[0,1],[0,1],[0,1],[0,1]]]\n"
         "precedences: [[J1.13, J1.1]]",
         2, "J1.12 << (1 more) << J1.1"},
        {AB "jobs: []", 2, "cannot go with it"},
        {"jobs:\n- [[0, 1]]\n- []", 3, "job 2 must be a list"},
        {"jobs: [[[0, 1, 2]]]", 1, "must be a pair"},
        {"jobs: [[[-1, 1]]]", 1, "cannot be numbered -1"},
        {"jobs: [[[[0, 1], [1, 2]]]]", 1, "flexible job shop"},
        {AB "start: [{cuts: none}]", 4, "a command"},
        {AB "lesson:\n- {title: x}", 5, "needs a 'text'"},
        {AB "lesson:\n- {text: x, expects: 1}", 5, "did you mean 'expect'?"},
        {AB "lesson:\n- {text: x, expect: [1]}", 5, "'expect'"},
        {AB, 0, "no instance 'other'", NULL, "other"},
        {AB, 0, "did you mean 'orlib'?", "orlb"},
        {" \n\n", 0, "the file is empty"},
        {"Dear reader,\nthis is a letter.\n", 0, "no known layout"},
    };
    assert_all_refused(FILES);
}

TEST(bad_yaml_is_located) {
    static const BadFile FILES[] = {
        {"tasks:\n\t- {p: 1}", 2, "has a tab"},
        {"name: a: b\ntasks: []", 1, "in quotes"},
        {"name:\u00A0x\ntasks: []", 1, "no-break space"},
        {"tasks: [{p: 1},\n{p: 2}\nname: x\n", 3, "that starts on line 1"},
        {AB "---\n" AB, 4, "a second document"},
        {AB "name: \"a\\0b\"", 4, "NUL"},
        {AB "name: a\033b", 4, "control characters"},
        {AB "name: *x", 4, "follows no anchor"},
        {"tasks: &x [*x]", 1, "follows no anchor"},
        {AB "[a]: b", 4, "a key must be"},
        {AB "<<: 3", 4, "what '<<' merges"},
    };
    assert_all_refused(FILES);
}

TEST(commands_and_pages_keep_their_text_and_lines) {
    Instance *instance =
        must_parse(AB "start: |\n  rules none\n\n  fix A 1\nlesson:\n"
                      "- {title: T, text: One, do: [cuts 11,12, step], ask: est C,\n"
                      "   expect: {zLP: 2/3, est C: 18}, answer: So.}\n"
                      "- {text: Two, do: undo}\n");
    char *all = digest_all(instance);
    assert_contains(all, "start=[rules none]\nstart=[fix A 1]\ntitle=[T]\ntext=[One]\n"
                         "do=[cuts 11,12]\ndo=[step]\nzLP=[2/3]\nest C=[18]\nask=[est C]\n"
                         "answer=[So.]\ntext=[Two]\ndo=[undo]");
    assert_int_equal(instance->start.items[1].line, 7);
    assert_int_equal(instance->lesson.items[0].expectations.items[1].line, 10);
    assert_int_equal(instance->lesson.items[1].line, 11);
    assert_null(instance->lesson.items[1].title);
    assert_survives_writing(instance);
    free(all);
    instance_free(instance);
}

TEST(the_tree_tells_letter_cases_and_nulls_apart) {
    Error error = {0};
    Tree *tree = tree_parse("f: Yes\nF: off\nnull: ~\nquoted: 'null'\n", &error);
    const Node *root = tree_root(tree);
    bool value = false;
    assert_true(node_to_bool(node_get(root, "f"), "f", &value, &error) && value);
    assert_true(node_to_bool(node_get(root, "F"), "F", &value, &error) && !value);
    assert_int_equal(node_get(root, "NULL")->kind, NODE_NULL);
    assert_false(node_to_bool(node_get(root, "quoted"), "it", &value, &error));
    assert_string_equal(error.cause, "it must be true or false, not 'null'");
    assert_int_equal(error.line, 4);
    tree_free(tree);
    tree = tree_parse("# nothing\n", &error);
    assert_int_equal(tree_root(tree)->kind, NODE_NULL);
    tree_free(tree);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(spellings_of_an_instance),
        cmocka_unit_test(bad_tasks_are_located),
        cmocka_unit_test(bad_structure_is_located),
        cmocka_unit_test(bad_yaml_is_located),
        cmocka_unit_test(commands_and_pages_keep_their_text_and_lines),
        cmocka_unit_test(the_tree_tells_letter_cases_and_nulls_apart),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
