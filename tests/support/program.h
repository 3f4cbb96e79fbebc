// Runs the real program, which `make test` names in $NOOVERLAP, in a UTF-8 locale and without the
// user's configuration.
#pragma once

#include <jansson.h>

#include "nooverlap/model/text.h"

// Owns its output.
typedef struct {
    int status; // its exit status; the test fails if a signal ended it
    char *out, *err;
} Run;

// Runs a line of shell, from the repository's root, in which `nooverlap` is the program and
// $SCRATCH is an empty folder that lasts as long as the test program.
Run run(const char *format, ...) PRINTF_LIKE(1);
void run_free(Run *result);

// The output of a line that must succeed. The caller frees it.
char *run_text(const char *format, ...) PRINTF_LIKE(1);
json_t *run_json(const char *format, ...) PRINTF_LIKE(1);
// Checks that a line succeeds and prints `part`, or exits with 2 and says `cause`.
void assert_prints(const char *line, const char *part);
void assert_refused(const char *line, const char *cause);

// Writes a file in $SCRATCH.
void scratch_write(const char *name, const char *content);
const char *scratch_folder(void);

json_int_t integer_at(const json_t *object, const char *key);
const char *string_at(const json_t *object, const char *key);
