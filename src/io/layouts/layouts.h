// The readers. Each fills reading->instance from reading->text, or returns false with the error.
#pragma once

#include "io/read/reading.h"
#include "io/read/rows.h"
#include "nooverlap/io/tree.h"

// The program's own layout, from the root of its document.
bool read_yaml(Reading *reading, const Node *root);
// The node of these two may be NULL.
bool read_precedences(Reading *reading, const Node *chains);
bool read_horizon(const Node *node, Horizon *horizon, Error *error);
// Its `start` and `do`: a list of commands, or one string with a command a line.
bool read_script(const Node *node, const char *what, Script *script, Error *error);
bool read_lesson(Reading *reading, const Node *pages);

// Whether a document is in another program's layout.
bool document_is_foreign(Reading *reading, const Node *root);
bool read_foreign(Reading *reading, const Node *root);

// Rows of numbers: the layout that the options name, or else the only one that fits.
bool read_numbers(Reading *reading);
// Whether the first line "jobs machines" has a shop or a matrix of durations below it.
bool numbers_fit(Span text);
// Refuses a table whose header, at `end` on line `line`, has a shop above it.
bool numbers_check_above(Reading *reading, const char *end, int line);

// Whether a text opens with a count, and rows of three numbers.
bool rpq_opens(const char *text);
bool read_rpq(Reading *reading);
bool read_dzn(Reading *reading);
bool read_csv(Reading *reading);
