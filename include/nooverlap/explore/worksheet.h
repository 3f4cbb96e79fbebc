// A seeded search for a sheet of exercises that differ from each other.
#pragma once

#include "nooverlap/explore/exercise.h"
#include "nooverlap/explore/specimen_family.h"

enum { LIMIT_EXERCISES = 100, LIMIT_EXERCISE_DURATION = 20 };

// It borrows. The hunt's `tries` bounds the fresh instances, and its `report` is given those tried
// and the exercises so far.
typedef struct {
    Hunt hunt;
    int count;
    // Exercises grow from the fewest tasks to the most. With 0 for both, they all have four, or
    // five or six where no smaller one is found.
    SpecimenSizes sizes;
} WorksheetRequest;

// Owns its exercises, which are of one kind, and the easier first.
typedef struct {
    VEC(Exercise) exercises;
    bool implied;        // the weak setting is known to imply the strong one, so nothing was tried
    SpecimenSizes sizes; // those that were tried
    int64_t tried;       // fresh instances
    int64_t outcomes[EXAMINED_KINDS]; // of those
    Error error;                      // on the first that was skipped
} Worksheet;

int64_t worksheet_default_tries(const State *weak, const State *strong);
// It may find fewer than were asked for. Unless it is stopped, the result depends on the request
// alone, and not on the threads.
Worksheet worksheet_find(const WorksheetRequest *request);
void worksheet_free(Worksheet *sheet);

// Whether `weak` is known to remove, on every instance, all that `strong` removes.
bool setting_implies(const State *weak, const State *strong);
// The rules of `strong` that those of `weak` neither include nor are known to imply.
RuleSet rules_beyond(RuleSet weak, RuleSet strong);
