// Finds things in the text of a cut file, outside its comments and strings.
#pragma once

#include <stdbool.h>

bool source_mentions(const char *source, const char *name);
// The line of the statement that declares `name`, or the "c" of "c[1,2]"; 0 when it is not found.
int source_line_of(const char *source, const char *name);
// The line of a constraint on x or y that follows the statement 'end;', or 0.
int source_line_after_end(const char *source);
// The line of a string that names the terminal, or 0. `*device` is then that name, and is static.
int source_line_of_terminal(const char *source, const char **device);
