#include "nooverlap/io/writer.h"
#include "nooverlap/model/random.h"
#include "support/check.h"
#include "support/reads.h"

static void assert_written(const char *text, const char *expected) {
    Instance *instance = must_parse(text);
    Script start = {0};
    Text out = {0};
    script_add(&start, "cuts 11,12", 0);
    write_yaml(instance, &start, &out);
    assert_string_equal(out.bytes, expected);
    text_free(&out);
    script_free(&start);
    instance_free(instance);
}

TEST(yaml_is_written_as_a_person_would) {
    assert_written(
        "tasks: [{name: A, lct: 9, p: 2}, {name: 'no', p: 1}, {name: C, p: 1}]\n"
        "precedences: [[A, 'no'], ['no', C]]\nstart: [old]\nhorizon: opt",
        "version: 1\nname: file\nhorizon: opt\ntasks:\n- {name: A, est: 0, lct: 9, p: 2}\n"
        "- {name: 'no', p: 1}\n- {name: C, p: 1}\nprecedences:\n- [A, 'no', C]\n"
        "start:\n- cuts 11,12\n");
    assert_written("2 2\n0 3 1 2\n1 4 0 1\n",
                   "version: 1\nname: file\njobs:\n- [[0, 3], [1, 2]]\n- [[1, 4], [0, 1]]\n"
                   "start:\n- cuts 11,12\n");
}

// The caller frees the text.
static char *awkward_text(Random *random) {
    static const char *const PIECES[] = {
        " ",      "\n",     "\t",         "\r",     "\033",
        ":",      "#",      "-",          "'",      "\"",
        "\\",     ",",      "[",          "}",      "&",
        "*",      "!",      "|",          ">",      "%",
        "?",      "~",      "<<",         "null",   "1",
        "```",    "---",    "\u00E9",     "\u00A0", "\xC2\x85",
        "\u2028", "\uFEFF", "\U0001F600", "tasks:", "a few words that make a line rather long"};
    Text text = {0};
    for (int left = random_between(random, 1, 7); left > 0; left--)
        text_add(&text, PIECES[random_between(random, 0, COUNT_OF(PIECES) - 1)]);
    return text_take(&text);
}

TEST(any_text_survives_yaml) {
    Random random = {1};
    for (int round = 0; round < 1000; round++) {
        Instance *instance =
            must_parse("tasks: [{p: 1}, {p: 2}]\nprecedences: [[T1, T2]]\nstart: x\n"
                       "lesson: [{text: x, expect: {x: x}}]");
        LessonPage *page = instance->lesson.items;
        char **fields[] = {&instance->name,
                           &instance->description,
                           &instance->tasks.items->name,
                           &instance->resources.items->name,
                           &instance->start.items->text,
                           &page->text,
                           &page->expectations.items->figure,
                           &page->expectations.items->value};
        for (int k = 0; k < COUNT_OF(fields); k++) {
            free(*fields[k]);
            *fields[k] = awkward_text(&random);
        }
        assert_survives_writing(instance);
        instance_free(instance);
    }
}

TEST(minizinc_keeps_names_holes_and_decisions) {
    Instance *instance =
        must_parse("name: \"two\\nlines\"\ntasks: [{name: 'a\"\\(1)', est: -2, p: 2}, "
                   "{name: T\u00E2che 50%, p: 0}, {name: \"\\e\\n\", p: 9}]");
    Problem problem = problem_of(instance, 8);
    domain_remove(&problem.domains[0], 1, 2);
    VEC_PUSH(problem.precedences, (Precedence){1, 0});
    Text out = {0};
    write_minizinc(instance, &problem, &out);
    assert_contains(out.bytes, "% two?lines:");
    assert_contains(out.bytes, "name = [\"a\\\"\\\\(1)\", \"T\u00E2che 50%\", \"?\\n\"];");
    assert_contains(out.bytes, "p = [2, 0, 9];");
    assert_contains(out.bytes, "starts = [-2..0 union 3..6, 0..8, {}];");
    assert_contains(out.bytes, "TIME = -2..8;");
    assert_contains(out.bytes, "constraint no_overlap([1, 3]); % M1\n");
    assert_contains(out.bytes, "constraint precedes(2, 1);");
    text_free(&out);
    problem_free(&problem);
    instance_free(instance);
}

TEST(csv_fields_stay_text) {
    static const char *const CASES[][2] = {
        {"", ""},          {"11+12", "11+12"}, {"-3", "-3"},
        {"-0.5", "-0.5"},  {"a,b", "\"a,b\""}, {"a\"\nb", "\"a\"\"\nb\""},
        {"=1+1", "'=1+1"}, {"-A1", "'-A1"},    {" @x", "\"' @x\""}};
    for (int k = 0; k < COUNT_OF(CASES); k++) {
        Text out = {0};
        write_csv_field(CASES[k][0], &out);
        assert_string_equal(text_string(&out), CASES[k][1]);
        text_free(&out);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(yaml_is_written_as_a_person_would),
        cmocka_unit_test(any_text_survives_yaml),
        cmocka_unit_test(minizinc_keeps_names_holes_and_decisions),
        cmocka_unit_test(csv_fields_stay_text),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
