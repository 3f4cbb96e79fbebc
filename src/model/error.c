#include "nooverlap/model/error.h"

#include <stdio.h>
#include <string.h>

bool error_at(Error *error, int line, const char *format, ...) {
    char cause[sizeof error->cause]; // an argument may be the old cause
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    memcpy(error->cause, cause, strlen(cause) + 1);
    error->line = line;
    return false;
}

void error_set_file(Error *error, const char *file) {
    snprintf(error->file, sizeof error->file, "%s", file);
}

bool error_suggest(Error *error, const Nearest *nearest) {
    if (nearest_is_close(nearest))
        error_at(error, error->line, "%s; did you mean '%s'?", error->cause, nearest->best);
    return false;
}

void error_describe(const Error *error, Text *out) {
    text_add_printable(out, error->file);
    if (error->line > 0)
        text_addf(out, *error->file ? ":%d" : "line %d", error->line);
    if (*error->file || error->line > 0)
        text_add(out, ": ");
    text_add_printable(out, error->cause);
}
