// Files on disk, and the bundled ones. Each test runs in an empty folder of its own.
#include <dirent.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include "nooverlap/io/bundled.h"
#include "nooverlap/io/file.h"
#include "support/check.h"
#include "support/reads.h"

static int enter_folder(void **folder) {
    *folder = string_copy("/tmp/nooverlap-files-XXXXXX");
    return !mkdtemp(*folder) || chdir(*folder);
}

// Removes what is in the current folder, and returns how many entries there were.
static int empty_folder(void) {
    DIR *folder = opendir(".");
    int count = 0;
    for (const struct dirent *entry; folder && (entry = readdir(folder));)
        count += strspn(entry->d_name, ".") < strlen(entry->d_name) && !remove(entry->d_name);
    if (folder)
        closedir(folder);
    return count;
}

static int leave_folder(void **folder) {
    empty_folder();
    const int failed = chdir("/") || rmdir(*folder);
    free(*folder);
    return failed;
}

static bool put(const char *path, const char *content, Error *error) {
    Text text = {0};
    text_add(&text, content);
    const bool ok = file_write(path, &text, error);
    text_free(&text);
    return ok;
}

static void assert_holds(const char *path, const char *content) {
    Text text = {0};
    assert_true(file_read_text(path, &text, &(Error){0}));
    assert_string_equal(text_string(&text), content);
    text_free(&text);
}

static mode_t mode_of(const char *path) {
    struct stat status;
    assert_int_equal(lstat(path, &status), 0);
    return status.st_mode;
}

TEST(writing_keeps_the_mode_and_follows_links) {
    Error error = {0};
    umask(027);
    assert_int_equal(symlink("target", "link"), 0);
    assert_true(put("./link", "one\r\n", &error));
    assert_holds("target", "one\n");
    assert_int_equal(mode_of("target") & 0777, 0640);
    assert_int_equal(chmod("target", 0604), 0);
    assert_true(put("link", "two", &error));
    assert_holds("target", "two");
    assert_int_equal(mode_of("target") & 0777, 0604);
    assert_true(S_ISLNK(mode_of("link")));
    assert_int_equal(empty_folder(), 2);
}

TEST(a_failed_write_leaves_the_old_file) {
    Error error = {0};
    struct rlimit old;
    assert_true(put("work", "old", &error));
    getrlimit(RLIMIT_FSIZE, &old);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){4, old.rlim_max});
    const bool written = put("work", "more than there is room for", &error);
    setrlimit(RLIMIT_FSIZE, &old);
    assert_false(written);
    assert_string_equal(error.file, "work");
    assert_contains(error.cause, "cannot write");
    assert_holds("work", "old");
    assert_int_equal(empty_folder(), 1);

    assert_false(put("nowhere/work", "x", &error));
    assert_false(put(".", "x", &error));
    assert_int_equal(symlink("loop", "loop"), 0);
    assert_false(put("loop", "x", &error));
}

TEST(a_pipe_is_written_in_place_and_read_as_standard_input) {
    assert_int_equal(mkfifo("pipe", 0600), 0);
    const int reader = open("pipe", O_RDONLY | O_NONBLOCK), input = dup(STDIN_FILENO);
    assert_true(put("pipe", "tasks: [{p: 2}]", &(Error){0}));
    assert_true(S_ISFIFO(mode_of("pipe")));
    dup2(reader, STDIN_FILENO);
    Instance *instance = instance_open("-", NULL, &(Error){0});
    dup2(input, STDIN_FILENO);
    close(input);
    close(reader);
    assert_non_null(instance);
    assert_work(instance, "T1(0,-,2) | M1: T1 |");
    assert_string_equal(instance->source, "standard input");
    instance_free(instance);
}

TEST(a_file_that_is_standard_output_is_added_to) {
    assert_true(put("log", "one ", &(Error){0}));
    fflush(stdout);
    const int log = open("log", O_WRONLY | O_APPEND), output = dup(STDOUT_FILENO);
    dup2(log, STDOUT_FILENO);
    const bool written = put("log", "two", &(Error){0});
    dup2(output, STDOUT_FILENO);
    close(output);
    close(log);
    assert_true(written);
    assert_holds("log", "one two");
}

static void assert_opens(const char *where, const char *name, bool bundled) {
    Instance *instance = instance_open(where, NULL, &(Error){0});
    assert_non_null(instance);
    assert_string_equal(instance->name, name);
    assert_int_equal(instance->bundled, bundled);
    instance_free(instance);
}

static void assert_fails(const char *where, const char *cause) {
    Error error = {0};
    assert_null(instance_open(where, NULL, &error));
    assert_string_equal(error.file, where);
    assert_contains(error.cause, cause);
}

TEST(a_file_wins_over_a_bundled_name_and_a_folder_does_not) {
    assert_true(put("e0", "name: mine\ntasks: []", &(Error){0}));
    assert_int_equal(mkdir("holes", 0700) | mkdir("folder", 0700), 0);
    assert_opens("e0", "mine", false);
    assert_opens("holes", "holes", true);
    assert_opens("mt10", "ft10", true);
    assert_fails("folder", "directory");
    assert_fails("vilim-tabel", "did you mean 'vilim-table'?");
    assert_fails("something", "nooverlap list");
    assert_fails("./ft06", "No such file");
}

TEST(every_bundled_instance_is_listed_and_described) {
    StringList names = bundled_names();
    int files = 0, lessons = 0;
    for (const EmbeddedFile *file = embedded_files; file->path; file++) {
        files +=
            string_starts_with(file->path, "instances/") && string_ends_with(file->path, ".yaml");
        lessons += string_starts_with(file->path, "instances/lessons/");
    }
    assert_int_equal(names.count, files);
    assert_string_equal(names.items[lessons], "e0");
    assert_string_equal(VEC_LAST(names), "la19");
    for (int k = 0; k < names.count; k++) {
        Instance *instance = instance_open(names.items[k], NULL, &(Error){0});
        assert_non_null(instance);
        assert_int_equal(string_starts_with(names.items[k], "lesson-"), k < lessons);
        assert_true(k < lessons || string_equal(instance->name, names.items[k]));
        assert_true(k < lessons || strcspn(instance->description, ".") < 55);
        assert_true(*instance->description);
        assert_survives_writing(instance);
        instance_free(instance);
    }
    assert_ptr_equal(embedded_find("instances", "e0", "yaml"), bundled_find("e0"));
    assert_null(embedded_find("instances", "e1", "yaml"));
    string_list_free(&names);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(writing_keeps_the_mode_and_follows_links, enter_folder,
                                        leave_folder),
        cmocka_unit_test_setup_teardown(a_failed_write_leaves_the_old_file, enter_folder,
                                        leave_folder),
        cmocka_unit_test_setup_teardown(a_pipe_is_written_in_place_and_read_as_standard_input,
                                        enter_folder, leave_folder),
        cmocka_unit_test_setup_teardown(a_file_wins_over_a_bundled_name_and_a_folder_does_not,
                                        enter_folder, leave_folder),
        cmocka_unit_test_setup_teardown(every_bundled_instance_is_listed_and_described,
                                        enter_folder, leave_folder),
        cmocka_unit_test_setup_teardown(a_file_that_is_standard_output_is_added_to, enter_folder,
                                        leave_folder),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
