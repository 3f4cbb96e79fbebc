// Families of random instances, each with a feature that uniform draws seldom have.
#pragma once

#include "nooverlap/explore/specimen.h"

typedef enum {
    FAMILY_MIXED,    // short durations
    FAMILY_UNIT,     // every duration is 1
    FAMILY_EQUAL,    // one duration
    FAMILY_NO_SLACK, // the work fills the time
    FAMILY_LONG,     // some durations are long
    FAMILY_FAR_OFF,  // the times are far from 0, on either side
    FAMILY_COUNT
} SpecimenFamily;

// The most that users may ask for.
enum { LIMIT_SPECIMEN_TASKS = 12, LIMIT_SPECIMEN_DURATION = 10000 };

typedef struct {
    int fewest, most; // tasks
    int longest;      // duration
} SpecimenSizes;

typedef struct {
    SpecimenSizes sizes;
    int most_long;     // tasks in FAMILY_LONG, unless sizes.fewest is more
    int origin_digits; // of a time in FAMILY_FAR_OFF: from 3 to 9
    bool holes, orders;
    bool instants;   // some tasks have no duration, which no other Unary may
    bool infeasible; // some instances have no schedule; without this, all have one
} SpecimenRecipe;

// Windows are drawn around a hidden schedule, and often share an end. The caller frees the result.
Unary specimen_of_family(Random *random, SpecimenFamily family, const SpecimenRecipe *recipe);
