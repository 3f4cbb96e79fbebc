// YAML as a tree with line numbers, for instances, themes and the configuration.
#pragma once

#include "nooverlap/model/error.h"

// Keys, items and collections in one document, with its aliases written out.
#define LIMIT_VALUES 4000000

typedef enum { NODE_NULL, NODE_SCALAR, NODE_LIST, NODE_MAP } NodeKind;

// Belongs to its Tree.
typedef struct Node {
    NodeKind kind;
    int line;
    const char *text; // of a scalar; "" otherwise
    int count;
    const struct Node **items; // of a list, or the values of a map
    const struct Node **keys;  // of a map: scalars, no two the same
} Node;

typedef struct Tree Tree;

// Parses decoded text. NULL on an error. The root of an empty document is a NODE_NULL.
Tree *tree_parse(const char *text, Error *error);
// The same for JSON.
Tree *tree_parse_json(const char *text, Error *error);
const Node *tree_root(const Tree *tree);
void tree_free(Tree *tree);

// A map's value for a key in any letter case, or NULL.
const Node *node_get(const Node *map, const char *key);
// The same, but a key with no value counts as missing.
const Node *node_given(const Node *map, const char *key);
// The value given under one of `spellings`, which ends in NULL, or NULL. Refuses two of them.
bool node_get_any(const Node *map, const char *const *spellings, const Node **value, Error *error);
// Refuses a key that is not among `known`, which ends in NULL, and names the nearest that is.
bool node_check_keys(const Node *map, const char *const *known, Error *error);
// In these `what` names the node in the message, such as "the horizon".
bool node_expect(const Node *node, NodeKind kind, const char *what, Error *error);
bool node_to_time(const Node *node, const char *what, Time *value, Error *error);
bool node_to_bool(const Node *node, const char *what, bool *value, Error *error);
