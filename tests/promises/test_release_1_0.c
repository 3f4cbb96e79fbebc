// Holds the program to its two promises:
// - Release 1.0's commands, flags, keys, JSON fields and interface headers keep working.
// - Files that were stored with it open whole.
//
// release-1.0/ has files for that release, and transcripts of what it printed: a line "$ COMMAND",
// and the output under it. Never edit them to make a test pass. record.sh rewrites a transcript
// from release 1.0 itself, and prelude.sh defines the shell functions in it.
//
// A later release may add JSON fields, CSV columns at the end, and names. A shell comment after a
// command allows more:
//     # grows        more lines, or more elements in the outermost JSON list
//     # varies: A B  other values, of the same type, in these JSON fields
//
// Before this runs, make builds release-1.0/client.c on today's headers and library, together with
// a file for each header of release-1.0/headers.txt. An error there is a broken promise too.
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "support/check.h"
#include "support/markdown.h"
#include "support/screen.h"

// Times, counts of nodes, and sentences. So is any field whose name ends in "_seconds".
static const char ALWAYS_VARYING[] = "seconds nodes nodes_filtered nodes_narrowed nodes_refuted "
                                     "summary description notes text formula lines";

typedef struct {
    const char *command;
    char **lines; // what release 1.0 printed
    int count;
} Recording;

// Adds to `faults` whatever today's output lacks.
typedef void Comparison(const Recording *recording, const char *output, Text *faults);

static bool has_word(const char *text, const char *word, size_t length) {
    for (const char *at = text; *(at += strspn(at, " \n")); at += strcspn(at, " \n"))
        if (strcspn(at, " \n") == length && strncmp(at, word, length) == 0)
            return true;
    return false;
}

static bool grows(const Recording *recording) {
    return strstr(recording->command, "# grows") != NULL;
}

static bool varies(const Recording *recording, const char *field) {
    const char *listed = strstr(recording->command, "varies:");
    return has_word(ALWAYS_VARYING, field, strlen(field)) || string_ends_with(field, "_seconds") ||
           (listed && has_word(listed, field, strlen(field)));
}

static void compare_words(const Recording *recording, const char *output, Text *faults) {
    for (int k = 0; k < recording->count; k++)
        for (const char *at = recording->lines[k]; *(at += strspn(at, " ")); at += strcspn(at, " "))
            if (!has_word(output, at, strcspn(at, " ")))
                text_addf(faults, "  missing: %.*s\n", (int)strcspn(at, " "), at);
}

// The same line, or the same row of CSV with more columns.
static bool line_is_kept(const Recording *recording, const char *old, const char *now) {
    const bool is_csv = strstr(recording->command, "--csv") != NULL;
    return string_equal(old, now) ||
           (is_csv && string_starts_with(now, old) && now[strlen(old)] == ',');
}

static void compare_lines(const Recording *recording, const char *output, Text *faults) {
    StringList lines = split_lines(output);
    while (lines.count && !*VEC_LAST(lines))
        free(lines.items[--lines.count]);
    for (int k = 0; k < recording->count; k++) {
        bool kept = false;
        for (int at = 0; at < lines.count; at++)
            kept |= (at == k || grows(recording)) &&
                    line_is_kept(recording, recording->lines[k], lines.items[at]);
        if (!kept)
            text_addf(faults, "  missing: %s\n", recording->lines[k]);
    }
    if (!grows(recording) && lines.count != recording->count)
        text_addf(faults, "  %d lines, where there were %d\n", lines.count, recording->count);
    string_list_free(&lines);
}

// A place in a JSON value, and how closely it must match.
typedef struct {
    const Recording *recording;
    const char *path;
    bool types_only;
    Text *faults;
} JsonPlace;

static void compare_values(JsonPlace place, json_t *old, json_t *now);

static void compare_objects(JsonPlace place, json_t *old, json_t *now) {
    for (void *at = json_object_iter(old); at; at = json_object_iter_next(old, at)) {
        const char *field = json_object_iter_key(at);
        char *path = string_format("%s.%s", place.path, field);
        const bool types_only = place.types_only || varies(place.recording, field);
        compare_values((JsonPlace){place.recording, path, types_only, place.faults},
                       json_object_iter_value(at), json_object_get(now, field));
        free(path);
    }
}

static bool array_has_match(JsonPlace place, json_t *old_element, json_t *now) {
    bool found = false;
    for (size_t k = 0; !found && k < json_array_size(now); k++) {
        Text faults = {0};
        place.faults = &faults;
        compare_values(place, old_element, json_array_get(now, k));
        found = faults.length == 0;
        text_free(&faults);
    }
    return found;
}

static void compare_arrays(JsonPlace place, json_t *old, json_t *now) {
    const bool any_order = place.types_only || (!*place.path && grows(place.recording));
    if (!any_order && json_array_size(old) != json_array_size(now))
        text_addf(place.faults, "  %s has another length\n", place.path);
    for (size_t k = 0; k < json_array_size(old); k++) {
        char *path = string_format("%s[%zu]", place.path, k);
        const JsonPlace element = {place.recording, path, place.types_only, place.faults};
        if (!any_order)
            compare_values(element, json_array_get(old, k), json_array_get(now, k));
        else if (!array_has_match(element, json_array_get(old, k), now))
            text_addf(place.faults, "  nothing matches %s\n", path);
        free(path);
    }
}

static bool scalars_equal(json_t *old, json_t *now) {
    return json_is_real(old) ? fabs(json_real_value(old) - json_real_value(now)) < 1e-6
                             : json_equal(old, now);
}

static void compare_values(JsonPlace place, json_t *old, json_t *now) {
    if (!now)
        text_addf(place.faults, "  %s is missing\n", place.path);
    else if (json_typeof(old) != json_typeof(now) &&
             !(json_is_boolean(old) && json_is_boolean(now)))
        text_addf(place.faults, "  %s has another type\n", place.path);
    else if (json_is_object(old))
        compare_objects(place, old, now);
    else if (json_is_array(old))
        compare_arrays(place, old, now);
    else if (!place.types_only && !scalars_equal(old, now))
        text_addf(place.faults, "  %s has another value\n", place.path);
}

static void compare_json(const Recording *recording, const char *output, Text *faults) {
    json_t *old = json_loads(recording->lines[0], 0, NULL), *now = json_loads(output, 0, NULL);
    assert_non_null(old);
    compare_values((JsonPlace){recording, "", false, faults}, old, now);
    json_decref(old);
    json_decref(now);
}

static bool still_holds(const Recording *recording, Comparison *compare) {
    assert_true(recording->count > 0);
    Run result = run(". tests/promises/prelude.sh; %s", recording->command);
    Text faults = {0};
    if (result.status)
        text_addf(&faults, "  exit status %d\n", result.status);
    compare(recording, result.out, &faults);
    const bool holds = faults.length == 0;
    if (!holds)
        fprintf(stderr, "$ %s\n%s%s", recording->command, result.err, text_string(&faults));
    text_free(&faults);
    run_free(&result);
    return holds;
}

static void assert_transcript(const char *name, Comparison *compare) {
    char *text = run_text("grep . tests/promises/release-1.0/%s", name);
    StringList lines = split_lines(text);
    int broken = 0;
    for (int first = 0, end = 1; first < lines.count && *lines.items[first]; first = end++) {
        while (end < lines.count && *lines.items[end] && *lines.items[end] != '$')
            end++;
        const Recording recording = {lines.items[first] + strlen("$ "), lines.items + first + 1,
                                     end - first - 1};
        broken += !still_holds(&recording, compare);
    }
    string_list_free(&lines);
    free(text);
    assert_int_equal(broken, 0);
}

TEST(subcommands_options_command_words_and_default_keys_still_exist) {
    assert_transcript("names.txt", compare_words);
}

TEST(commands_do_what_they_did) {
    assert_transcript("commands.txt", compare_lines);
}

TEST(json_keeps_its_fields_and_figures) {
    assert_transcript("json.txt", compare_json);
}

TEST(csv_keeps_its_columns) {
    assert_transcript("csv.txt", compare_lines);
}

// It also loads the theme, and prints each role's style.
TEST(a_program_on_the_headers_prints_what_it_did) {
    assert_transcript("client.txt", compare_lines);
}

TEST(stored_files_give_the_figures_that_they_gave) {
    assert_transcript("files.txt", compare_lines);
}

static Term *open_stored(const char *arguments) {
    free(run_text(". tests/promises/prelude.sh"));
    return term_open_with((TermOptions){.width = 100, .height = 30}, arguments);
}

TEST(saved_work_opens_in_the_explorer) {
    Term *term = open_stored("work.yaml --config config.yaml");
    assert_figure(term, "dr", "23");
    term_command(term, "open work-in-lesson.yaml");
    assert_figure(term, "dr", "9");
    term_command(term, "open work-with-cut.yaml");
    assert_figure(term, "dr", "17");
    term_press(term, "y"); // agrees to load the cut file
    assert_figure(term, "dr", "16");
    term_close(term);
}

// A later release may give these keys to new actions, but the user's file comes first.
TEST(rebound_keys_keep_their_action) {
    static const char *const KEYS[] = {"y", "A", "C", "D", "E", "G", "H",  "I",
                                       "J", "K", "M", "N", "Q", "R", "T",  "U",
                                       "V", "W", "X", "Y", "Z", "e", "F2", "Ctrl-F"};
    Term *term = open_stored("e0 --config rebound.yaml");
    for (int k = 0; k < COUNT_OF(KEYS); k++) {
        term_press(term, KEYS[k]); // switches cut 11
        assert_figure(term, "zLP", k % 2 ? "0" : "1");
    }
    term_close(term);
}

static bool finds_fault(Comparison *compare, const char *command, const char *old,
                        const char *now) {
    char *line = string_copy(old);
    Text faults = {0};
    compare(&(Recording){command, &line, 1}, now, &faults);
    const bool found = faults.length > 0;
    text_free(&faults);
    free(line);
    return found;
}

TEST(additions_pass_and_losses_are_caught) {
    const char *old = "{\"a\": [1], \"nodes\": 2}";
    assert_false(finds_fault(compare_json, "", old, "{\"b\": 0, \"a\": [1], \"nodes\": 3}"));
    assert_false(finds_fault(compare_json, "# varies: a", old, "{\"a\": [2, 3], \"nodes\": 2}"));
    assert_true(finds_fault(compare_json, "# varies: a", old, "{\"a\": [], \"nodes\": 2}"));
    assert_true(finds_fault(compare_json, "", old, "{\"a\": [2], \"nodes\": 2}"));
    assert_true(finds_fault(compare_json, "", old, "{\"a\": [1, 2], \"nodes\": 2}"));
    assert_true(finds_fault(compare_json, "", old, "{\"a\": [1], \"nodes\": \"2\"}"));
    assert_true(finds_fault(compare_json, "", old, "{\"a\": [1]}"));
    assert_true(finds_fault(compare_json, "", old, "not JSON"));
    assert_false(finds_fault(compare_lines, "--csv", "a,b", "a,b,c\n"));
    assert_false(finds_fault(compare_lines, "# grows", "a", "b\na\n"));
    assert_true(finds_fault(compare_lines, "--csv", "a,b", "a,bc\n"));
    assert_true(finds_fault(compare_lines, "", "a", "a\nb\n"));
    assert_false(finds_fault(compare_words, "", "a b", "c\nb\na\n"));
    assert_true(finds_fault(compare_words, "", "a b", "a\nbc\n"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(additions_pass_and_losses_are_caught),
        cmocka_unit_test(subcommands_options_command_words_and_default_keys_still_exist),
        cmocka_unit_test(commands_do_what_they_did),
        cmocka_unit_test(json_keeps_its_fields_and_figures),
        cmocka_unit_test(csv_keeps_its_columns),
        cmocka_unit_test(a_program_on_the_headers_prints_what_it_did),
        cmocka_unit_test(stored_files_give_the_figures_that_they_gave),
        cmocka_unit_test(saved_work_opens_in_the_explorer),
        cmocka_unit_test(rebound_keys_keep_their_action),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
