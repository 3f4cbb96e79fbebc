// The entries of a YAML map while they are gathered.
#pragma once

#include "io/text/names.h"
#include "nooverlap/io/tree.h"

typedef VEC(const Node *) NodeList;

// Owns its lists but not the nodes. It starts as {0}.
typedef struct {
    NodeList keys, values;
    NameIndex seen;
} Entries;

// Stands for the key "<<", whose value is a map or a list of maps to take missing keys from.
extern const Node MERGE_KEY;

// `children` are keys and values in turn. Refuses a key that is there twice.
bool entries_gather(Entries *entries, const Node *const *children, int count, Error *error);
void entries_free(Entries *entries);
