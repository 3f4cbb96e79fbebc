// Assertions on what the readers make of a text. A failure prints the text.
#pragma once

#include "nooverlap/io/reader.h"

// `format` may be NULL, to detect it. The instance must also survive being written.
typedef struct {
    const char *text;
    const char *work;   // as digest_work gives it
    const char *note;   // a part of one note; NULL when there must be none
    const char *format; // --format
    const char *name;   // --name
} GoodFile;

typedef struct {
    const char *text;
    int line;
    const char *cause; // a part of it
    const char *format, *name;
} BadFile;

// A table's rows leave out their last fields.
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"

#define assert_all_read(files) assert_files_read(files, COUNT_OF(files))
#define assert_all_refused(files) assert_files_refused(files, COUNT_OF(files))

void assert_files_read(const GoodFile *files, int count);
void assert_files_refused(const BadFile *files, int count);
// Fails unless the text is read. The caller frees the instance.
Instance *must_parse(const char *text);
void assert_work(const Instance *instance, const char *work);
void assert_survives_writing(const Instance *instance);
