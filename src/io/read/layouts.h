// The readers. Each fills reading->instance from reading->text, or returns false with the error.
#pragma once

#include "io/read/reading.h"
#include "nooverlap/io/tree.h"

// The program's own layout, from the root of its document.
bool read_yaml(Reading *reading, const Node *root);
// Its `start` and `do`: a list of commands, or one string with a command a line.
bool read_script(const Node *node, const char *what, Script *script, Error *error);
bool read_lesson(Reading *reading, const Node *pages);

// Whether a JSON document is another program's job shop, and not the program's own layout.
bool json_is_shop(const Node *root);
bool read_json_shop(Reading *reading, const Node *root);

// Rows of numbers: the layout that the options name, or else the only one that fits.
bool read_numbers(Reading *reading);
bool read_dzn(Reading *reading);
bool read_csv(Reading *reading);
