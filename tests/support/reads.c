#include "support/reads.h"

#include <stdio.h>
#include <string.h>

#include "support/check.h"
#include "support/digest.h"

static Instance *parse(const char *text, const char *format, const char *name, Error *error) {
    return instance_parse(text, strlen(text), "file", &(ReadOptions){format, name, NULL}, error);
}

Instance *must_parse(const char *text) {
    Error error = {0};
    Instance *instance = parse(text, NULL, NULL, &error);
    if (!instance)
        fprintf(stderr, "%s\nline %d: %s\n", text, error.line, error.cause);
    assert_non_null(instance);
    return instance;
}

void assert_work(const Instance *instance, const char *work) {
    char *digest = digest_work(instance);
    assert_string_equal(digest, work);
    free(digest);
}

void assert_survives_writing(const Instance *instance) {
    char *fault = digest_round_trip(instance);
    if (fault)
        fputs(fault, stderr);
    assert_true(!fault);
}

static bool is_read(const GoodFile *file) {
    Error error = {0};
    Instance *instance = parse(file->text, file->format, file->name, &error);
    if (!instance) {
        fprintf(stderr, "%s\n=> line %d: %s\n\n", file->text, error.line, error.cause);
        return false;
    }
    Text notes = {0};
    VEC_EACH (char *, note, instance->notes)
        text_addf(&notes, "%s\n", *note);
    char *work = digest_work(instance);
    const bool right =
        string_equal(work, file->work) &&
        (file->note ? strstr(text_string(&notes), file->note) != NULL : !notes.length);
    if (!right)
        fprintf(stderr, "%s\n=> %s\n%s\n", file->text, work, text_string(&notes));
    assert_survives_writing(instance);
    free(work);
    text_free(&notes);
    instance_free(instance);
    return right;
}

static bool is_refused(const BadFile *file) {
    Error error = {0};
    Instance *instance = parse(file->text, file->format, file->name, &error);
    const bool right = !instance && error.line == file->line && strstr(error.cause, file->cause) &&
                       string_equal(error.file, "file");
    if (!right)
        fprintf(stderr, "%s\n=> line %d: %s\n\n", file->text, error.line,
                instance ? "read" : error.cause);
    instance_free(instance);
    return right;
}

void assert_files_read(const GoodFile *files, int count) {
    int wrong = 0;
    for (int k = 0; k < count; k++)
        wrong += !is_read(&files[k]);
    assert_int_equal(wrong, 0);
}

void assert_files_refused(const BadFile *files, int count) {
    int wrong = 0;
    for (int k = 0; k < count; k++)
        wrong += !is_refused(&files[k]);
    assert_int_equal(wrong, 0);
}
