// Small files as people type them. Each case of typed.json is right when it gives the problem
// `same` or the `makespan`, or is refused with a message that matches `refuse`.
#include <regex.h>
#include <stdio.h>
#include <string.h>

#include "nooverlap/io/file.h"
#include "nooverlap/io/tree.h"
#include "support/check.h"
#include "support/reads.h"

enum { MOST_TASKS = 8, MOST_FLAGS = 8 };

// An instance without its names.
typedef struct {
    int count;
    Time est[MOST_TASKS], lct[MOST_TASKS], p[MOST_TASKS];
    bool share[MOST_TASKS][MOST_TASKS], precedes[MOST_TASKS][MOST_TASKS];
} BareProblem;

static void strip(const Instance *instance, BareProblem *bare) {
    memset(bare, 0, sizeof *bare);
    const int n = bare->count = instance->tasks.count;
    assert_true(n <= MOST_TASKS);
    for (int i = 0; i < n; i++) {
        bare->est[i] = instance->tasks.items[i].est;
        bare->lct[i] = instance->tasks.items[i].lct;
        bare->p[i] = instance->tasks.items[i].p;
    }
    VEC_EACH (const Resource, resource, instance->resources)
        VEC_EACH (const int, i, resource->tasks)
            VEC_EACH (const int, j, resource->tasks)
                bare->share[*i][*j] = true;
    VEC_EACH (const Precedence, precedence, instance->precedences)
        bare->precedes[precedence->before][precedence->after] = true;
    for (int k = 0; k < n; k++)
        for (int i = 0; i < n; i++)
            for (int j = 0; j < n; j++)
                bare->precedes[i][j] |= bare->precedes[i][k] && bare->precedes[k][j];
}

// Tries every order of the tasks that have no end yet, which is -1.
static Time least_makespan(const BareProblem *bare, Time *end) {
    Time best = TIME_INFINITY, last = 0;
    for (int i = 0; i < bare->count; i++) {
        last = time_max(last, end[i] < 0 ? TIME_INFINITY : end[i]);
        Time start = bare->est[i];
        bool ready = end[i] < 0;
        for (int j = 0; j < bare->count; j++) {
            ready &= !bare->precedes[j][i] || end[j] >= 0;
            start = bare->precedes[j][i] || bare->share[j][i] ? time_max(start, end[j]) : start;
        }
        if (!ready)
            continue;
        end[i] = start + bare->p[i];
        best = time_min(best, least_makespan(bare, end));
        end[i] = -1;
    }
    return time_min(best, last);
}

static Instance *read_case(const Node *typed, Error *error) {
    const Node *flags = node_get(typed, "flags");
    const char *columns[MOST_FLAGS], *text = node_get(typed, "text")->text;
    ReadOptions options = {.columns = columns};
    for (int k = 0; k < flags->count; k += 2) {
        const char *flag = flags->items[k]->text, *value = flags->items[k + 1]->text;
        if (string_equal(flag, "--column"))
            columns[options.column_count++] = value;
        else
            *(string_equal(flag, "--format") ? &options.format : &options.name) = value;
    }
    return instance_parse(text, strlen(text), "file", &options, error);
}

static bool matches(const char *pattern, const char *text) {
    regex_t compiled;
    assert_int_equal(regcomp(&compiled, pattern, REG_EXTENDED | REG_NOSUB), 0);
    const bool found = regexec(&compiled, text, 0, NULL, 0) == 0;
    regfree(&compiled);
    return found;
}

static bool is_as_expected(const Instance *instance, const Node *typed) {
    const Node *same = node_get(typed, "same"), *makespan = node_get(typed, "makespan");
    const Node *warns = node_get(typed, "warns");
    BareProblem read, expected;
    strip(instance, &read);
    bool warned = !warns;
    VEC_EACH (char *, note, instance->notes)
        warned = warned || strstr(*note, warns->text);
    if (makespan) {
        Time end[MOST_TASKS], value = 0;
        memset(end, -1, sizeof end);
        return node_to_time(makespan, "", &value, &(Error){0}) &&
               least_makespan(&read, end) == value;
    }
    if (!same)
        return false;
    Instance *other = must_parse(same->text);
    strip(other, &expected);
    instance_free(other);
    return warned && read.count == expected.count &&
           !memcmp(read.est, expected.est, sizeof read.est) &&
           !memcmp(read.lct, expected.lct, sizeof read.lct) &&
           !memcmp(read.p, expected.p, sizeof read.p) &&
           !memcmp(read.share, expected.share, sizeof read.share) &&
           !memcmp(read.precedes, expected.precedes, sizeof read.precedes);
}

TEST(every_typed_file_is_right) {
    Text text = {0};
    assert_true(file_read_text("tests/io/layouts/typed.json", &text, &(Error){0}));
    Tree *tree = tree_parse_json(text_string(&text), &(Error){0});
    const Node *cases = tree_root(tree);
    int right = 0;
    for (int k = 0; k < cases->count; k++) {
        const Node *typed = cases->items[k], *refuse = node_get(typed, "refuse");
        Error error = {0};
        Instance *instance = read_case(typed, &error);
        if (instance ? is_as_expected(instance, typed)
                     : refuse && error.line && matches(refuse->text, error.cause))
            right++;
        else
            fprintf(stderr, "%s is wrong. %s\n", node_get(typed, "name")->text, error.cause);
        instance_free(instance);
    }
    assert_int_equal(right, 33);
    tree_free(tree);
    text_free(&text);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_typed_file_is_right)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
