// A hash table from names to indices.
#pragma once

#include <stddef.h>

typedef struct {
    const char *name;
    int index;
} NameSlot;

// Owns its slots but not the names, which must outlive it. It starts as {0}.
typedef struct {
    NameSlot *slots;
    size_t count, capacity;
} NameIndex;

// The name's index, or -1.
int names_find(const NameIndex *names, const char *name);
// Adds a name, or gives it a new index.
void names_put(NameIndex *names, const char *name, int index);
void names_free(NameIndex *names);

// The position of `word`, in any letter case, in a list that ends in NULL; or -1.
int word_position(const char *word, const char *const *words);
