// Each limit from both sides, in a child process whose memory is capped.
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "nooverlap/io/reader.h"
#include "nooverlap/io/tree.h"
#include "support/check.h"

// The sanitizers reserve terabytes of address space, so they run without the cap.
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define SANITIZED
#elif defined(__has_feature)
#if __has_feature(address_sanitizer) || __has_feature(thread_sanitizer)
#define SANITIZED
#endif
#endif

enum { LITTLE_MB = 32, SOME_MB = 128, MUCH_MB = 256 };

// Reads `path`, or else parses `text`: as an instance, or with `tree` as bare YAML.
typedef struct {
    const char *path, *text;
    bool tree;
    int megabytes;
    int tasks;         // that it must have
    const char *cause; // or a part of the refusal
} Trial;

static bool ends_as_expected(const Trial *trial) {
    Error error = {0};
    bool read = false;
    if (trial->tree) {
        read = tree_parse(trial->text, &error) != NULL;
    } else {
        const Instance *instance =
            trial->path ? instance_open(trial->path, NULL, &error)
                        : instance_parse(trial->text, strlen(trial->text), "file", NULL, &error);
        read = instance && instance->tasks.count == trial->tasks;
    }
    const bool right = trial->cause ? !read && strstr(error.cause, trial->cause) : read;
    if (!right)
        fprintf(stderr, "%.200s\n=> %s\n", trial->path ? trial->path : trial->text, error.cause);
    return right;
}

static void run(Trial trial) {
    const pid_t child = fork();
    assert_true(child >= 0);
    if (!child) {
#ifndef SANITIZED
        const rlim_t bytes = (rlim_t)trial.megabytes << 20;
        setrlimit(RLIMIT_AS, &(struct rlimit){bytes, bytes});
#endif
        _exit(!ends_as_expected(&trial));
    }
    int status = -1;
    waitpid(child, &status, 0);
    assert_int_equal(status, 0);
}

// The caller frees the text. A '@' in `item` stands for its number.
static char *repeat(const char *before, const char *item, int count, const char *after) {
    Text text = {0};
    const char *mark = strchr(item, '@');
    text_add(&text, before);
    for (int k = 0; k < count; k++)
        if (mark)
            text_addf(&text, "%.*s%d%s", (int)(mark - item), item, k, mark + 1);
        else
            text_add(&text, item);
    text_add(&text, after);
    return text_take(&text);
}

static void run_and_free(char *text, Trial trial) {
    trial.text = text;
    run(trial);
    free(text);
}

TEST(aliases_and_nesting_cost_nothing) {
    Text bomb = {0};
    text_add(&bomb, "tasks:\n- &a0 [x, x, x, x, x, x, x, x]\n");
    for (int k = 0; k < 25; k++)
        text_addf(&bomb, "- &a%d [*a%d, *a%d, *a%d, *a%d]\n", k + 1, k, k, k, k);
    run_and_free(text_take(&bomb), (Trial){.megabytes = LITTLE_MB, .cause = "aliases written out"});

    char *word = repeat("tasks:\n- &a ", "x", 100000, "\n");
    run_and_free(repeat(word, "- *a\n", 1000, ""),
                 (Trial){.megabytes = LITTLE_MB, .cause = "limit of 64 MB"});
    free(word);
    run_and_free(repeat("tasks: ", "[", 1000000, ""),
                 (Trial){.megabytes = LITTLE_MB, .cause = "limit of 32"});
    run_and_free(repeat("", "{\"a\":", 200000, ""),
                 (Trial){.megabytes = LITTLE_MB, .cause = "limit of 32"});
}

TEST(nesting) {
    for (int over = 0; over <= 1; over++) {
        const Trial trial = {
            .tree = true, .megabytes = LITTLE_MB, .cause = over ? "limit of 32" : NULL};
        char *closing = repeat("", "]", LIMIT_NESTING + over, "");
        run_and_free(repeat("", "[", LIMIT_NESTING + over, closing), trial);
        char *aliased = string_format("*a%s", closing + 2); // the alias is two deep
        run_and_free(repeat("[&a [[]], ", "[", LIMIT_NESTING - 3 + over, aliased), trial);
        free(closing);
        free(aliased);
    }
}

TEST(values) {
    char *thousand = repeat("[&a [", "x,", 999, "],");
    char *nearly = repeat(thousand, "*a,", LIMIT_VALUES / 1000 - 2, "");
    for (int over = 0; over <= 1; over++)
        run_and_free(repeat(nearly, "x,", 999 + over, "]"),
                     (Trial){.tree = true,
                             .megabytes = LITTLE_MB,
                             .cause = over ? "4,000,000 values" : NULL});
    free(thousand);
    free(nearly);
}

TEST(times) {
    static const char *const FILES[][2] = {{"tasks: [{p: ", "}]"},
                                           {"tasks: [{p: 1, est: -", "}]"},
                                           {"tasks: [{p: 1, lct: ", "}]"},
                                           {"horizon: ", "\ntasks: [{p: 1}]"},
                                           {"name,p\nA,", ""},
                                           {"1 1\n0 ", ""},
                                           {"n=1;m=1;job=[|0,", "|];"},
                                           {"[[[0, ", "]]]"}};
    for (int k = 0; k < COUNT_OF(FILES); k++)
        for (int over = 0; over <= 1; over++)
            run_and_free(
                string_format("%s%" PRItime "%s", FILES[k][0], LIMIT_TIME + over, FILES[k][1]),
                (Trial){
                    .megabytes = LITTLE_MB, .tasks = 1, .cause = over ? "limit of 10^9" : NULL});
    run((Trial){.text = "1000000000 1000000000\n0 1\n",
                .megabytes = LITTLE_MB,
                .cause = "limit of 100,000"});
    run((Trial){.text = "100000 3\n5 6 7\n", .megabytes = LITTLE_MB, .cause = "limit of 100,000"});
    run((Trial){.text = "1 1000000000\n0 1 1 1\n", .megabytes = LITTLE_MB, .tasks = 2});
}

TEST(tasks) {
    static const char *const FILES[][3] = {
        {"tasks:\n", "- {name: t@, p: 1}\n", ""},
        {"jobs:\n- [", "[@, 1],", "]"},
        {"name,p\n", "t@,1\n", ""},
        {"1 1\n", "0 1 ", ""},
        {"n=1; job=[|", "0,1,", "|];"},
        {"[", "{job: @, machine: 0, p: 1},\n", "]"},
    };
    for (int k = 0; k < COUNT_OF(FILES); k++)
        for (int over = 0; over <= 1; over++)
            run_and_free(repeat(FILES[k][0], FILES[k][1], LIMIT_TASKS + over, FILES[k][2]),
                         (Trial){.megabytes = SOME_MB,
                                 .tasks = LIMIT_TASKS,
                                 .cause = over ? "limit of 100,000" : NULL});
}

TEST(file_size) {
    char path[] = "/tmp/nooverlap-size-XXXXXX";
    FILE *file = fdopen(mkstemp(path), "w");
    assert_non_null(file);
    static const char START[] = "1 1\n0 7\n#";
    fprintf(file, "%s%*s", START, (int)(LIMIT_FILE_BYTES - (int64_t)strlen(START)), "!");
    fflush(file);
    run((Trial){.path = path, .megabytes = MUCH_MB, .tasks = 1});
    fputc('\n', file);
    fclose(file);
    run((Trial){.path = path, .megabytes = SOME_MB, .cause = "limit of 64 MB"});
    unlink(path);
    run((Trial){.path = "/dev/zero", .megabytes = MUCH_MB, .cause = "limit of 64 MB"});
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(aliases_and_nesting_cost_nothing),
        cmocka_unit_test(nesting),
        cmocka_unit_test(values),
        cmocka_unit_test(times),
        cmocka_unit_test(tasks),
        cmocka_unit_test(file_size),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
