// What is bundled, for `list` and the picker.
#pragma once

#include "nooverlap/io/embedded.h"
#include "nooverlap/model/text.h"

typedef struct {
    char *name;
    char *summary;     // the first sentence of its description
    char *description; // all of it
    int tasks, resources, pages;
} Entry;

// Owns its entries.
typedef VEC(Entry) Catalogue;

// Lessons first.
Catalogue catalogue_bundled(void);
// The instances of one file that holds many.
Catalogue catalogue_of_names(const StringList *names);
void catalogue_free(Catalogue *catalogue);
