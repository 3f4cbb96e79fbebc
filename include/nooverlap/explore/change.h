// What an action changed, in one line.
#pragma once

#include "nooverlap/explore/analysis.h"

typedef struct {
    int64_t lost, gained; // starts that only the first has, and that only the second has
} Difference;

// A failure counts as having no start.
Difference marks_difference(const Marks *before, const Marks *after);

// The same after an edit, where `after` is of `instance`: among the tasks that the two share by
// name.
Difference marks_difference_since(const Analysis *before, const Instance *instance,
                                  const Marks *after);

// Adds "cut 12 on: 8 starts removed, 38 rows added". When a cut changed nothing it says
// why, where that is known. Both analyses are finished.
void spell_change(const Analysis *before, const Analysis *after, const Stop *stop, Text *out);
