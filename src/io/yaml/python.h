// Python's literals: lists, tuples and dictionaries, alone or assigned to names.
#pragma once

#include "nooverlap/io/tree.h"

// Whether the text assigns a collection to a name, or is a list that holds tuples.
bool python_opens(const char *text);
// The root is the lone literal, or a map from the names that are assigned one. Any other statement
// is passed over, and `*skipped` is the line of the first; 0 if there is none. NULL on an error.
Tree *tree_parse_python(const char *text, int *skipped, Error *error);
