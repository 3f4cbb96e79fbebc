// Bad input is a located message. (Infeasibility is a result, and a bug is an assertion.)
#pragma once

#include "nooverlap/model/text.h"

// A plain value that owns no memory. It starts as {0}.
typedef struct {
    char file[512]; // "" when the input is not a file
    int line;       // from 1; 0 when no one line is at fault
    char cause[1024];
} Error;

// Sets the line and the cause, and keeps the file. Returns false, for `return error_at(...)`.
bool error_at(Error *error, int line, const char *format, ...) PRINTF_LIKE(3);
void error_set_file(Error *error, const char *file);
// Adds "; did you mean 'x'?" to the cause when the nearest candidate is close. Returns false.
bool error_suggest(Error *error, const Nearest *nearest);
// Adds "file:line: cause", safe to print.
void error_describe(const Error *error, Text *out);
