// The readers. Each fills reading->instance from reading->text, or returns false with the error.
#pragma once

#include "nooverlap/io/reading.h"
#include "nooverlap/io/tree.h"

// The program's own layout, from the root of its document.
bool read_yaml(Reading *reading, const Node *root);
// Its `start` and `do`: a list of commands, or one string with a command a line.
bool read_script(const Node *node, const char *what, Script *script, Error *error);
bool read_lesson(Reading *reading, const Node *pages);
