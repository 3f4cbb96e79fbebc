#include "support/program.h"

#include <stdio.h>
#include <string.h>
#include <sys/wait.h>

#include "support/check.h"

static char folder[] = "/tmp/nooverlap-test-XXXXXX";

static void remove_scratch(void) {
    char *line = string_format("rm -rf '%s'", folder);
    if (system(line) != 0)
        fprintf(stderr, "could not remove %s\n", folder);
    free(line);
}

const char *scratch_folder(void) {
    if (!string_ends_with(folder, "XXXXXX"))
        return folder;
    assert_non_null(mkdtemp(folder));
    atexit(remove_scratch);
    setenv("SCRATCH", folder, 1);
    setenv("XDG_CONFIG_HOME", folder, 1);
    setenv("XDG_STATE_HOME", folder, 1);
    setenv("NOOVERLAP", "build/nooverlap", 0);
    setenv("LC_ALL", "C.UTF-8", 1);
    unsetenv("COLUMNS");
    unsetenv("NO_COLOR");
    unsetenv("COLORFGBG");
    return folder;
}

static FILE *scratch_open(const char *name, const char *mode) {
    char *path = string_format("%s/%s", scratch_folder(), name);
    FILE *file = fopen(path, mode);
    free(path);
    assert_non_null(file);
    return file;
}

void scratch_write(const char *name, const char *content) {
    FILE *file = scratch_open(name, "w");
    fputs(content, file);
    assert_int_equal(fclose(file), 0);
}

static char *scratch_read(const char *name) {
    FILE *file = scratch_open(name, "r");
    Text content = {0};
    char block[4096];
    for (size_t count = 0; (count = fread(block, 1, sizeof block, file)) > 0;)
        text_add_bytes(&content, block, count);
    fclose(file);
    return text_take(&content);
}

static Run run_line(const char *format, va_list arguments) __attribute__((format(printf, 1, 0)));
static Run run_line(const char *format, va_list arguments) {
    scratch_folder();
    Text line = {0};
    text_add(&line, "nooverlap() { \"$NOOVERLAP\" \"$@\"; }; { ");
    text_addv(&line, format, arguments);
    text_add(&line, "\n} </dev/null >\"$SCRATCH/.out\" 2>\"$SCRATCH/.err\"");
    const int status = system(text_string(&line));
    const Run result = {WEXITSTATUS(status), scratch_read(".out"), scratch_read(".err")};
    const bool crashed = !WIFEXITED(status) || result.status > 128 ||
                         strstr(result.err, "Sanitizer") || strstr(result.err, "runtime error");
    if (crashed)
        fprintf(stderr, "%s\n%s", text_string(&line), result.err);
    text_free(&line);
    assert_false(crashed);
    return result;
}

Run run(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const Run result = run_line(format, arguments);
    va_end(arguments);
    return result;
}

void run_free(Run *result) {
    free(result->out);
    free(result->err);
}

static char *output_of(Run result) {
    if (result.status)
        fputs(result.err, stderr);
    free(result.err);
    assert_int_equal(result.status, 0);
    return result.out;
}

char *run_text(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const Run result = run_line(format, arguments);
    va_end(arguments);
    return output_of(result);
}

json_t *run_json(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = output_of(run_line(format, arguments));
    va_end(arguments);
    json_t *value = json_loads(text, 0, NULL);
    free(text);
    assert_non_null(value);
    return value;
}

void assert_prints(const char *line, const char *part) {
    char *text = run_text("%s", line);
    assert_contains(text, part);
    free(text);
}

void assert_refused(const char *line, const char *cause) {
    Run result = run("%s", line);
    assert_contains(result.err, cause);
    assert_int_equal(result.status, 2);
    assert_string_equal(result.out, "");
    run_free(&result);
}

json_int_t integer_at(const json_t *object, const char *key) {
    assert_true(json_is_integer(json_object_get(object, key)));
    return json_integer_value(json_object_get(object, key));
}

const char *string_at(const json_t *object, const char *key) {
    assert_true(json_is_string(json_object_get(object, key)));
    return json_string_value(json_object_get(object, key));
}
