// A seeded search for a small instance on which one setting removes a start that another keeps.
#pragma once

#include "nooverlap/explore/specimen.h"

enum { HUNT_FEWEST_TASKS = 2, HUNT_MOST_TASKS = 6 };

// It borrows. Of the two states, only the settings count.
typedef struct {
    const State *weak, *strong;
    bool bounds; // a hole does not count
    int64_t seed, tries;
    const Stop *stop;
    void (*report)(int64_t tried, int64_t differing); // now and then; may be NULL
} Hunt;

// A start that the weak setting is proved to keep, and the strong one to remove.
typedef struct {
    int task;
    Time start;
    bool fails; // the strong one removes every start
    bool hole;
    bool schedulable; // the instance has a schedule
    bool unsound;     // a schedule uses the start, so the strong setting is wrong to remove it
    Time schedule[HUNT_MOST_TASKS]; // that one
} Contrast;

typedef struct {
    int64_t tried, differing;
    int64_t skipped; // of those tried, because the LP could not run
    Error error;     // on the first of those
    Unary specimen;  // owned; it has no task when none was found
    Contrast contrast;
    bool minimal; // the shrinking ran to its end
} HuntResult;
typedef HuntResult Quarry; // its name in release 1.0

// The instance of a specimen of this hunt. Where a filter of the whole instance is named, specimens
// are shops: see specimen_random_shop(). The caller frees it.
Instance *hunt_instance(const Hunt *hunt, const Unary *specimen);
// Whether a filter of the whole instance is named.
bool hunt_draws_shops(const Hunt *hunt);
// Whether one setting makes more of precedences than the other, or may do so.
bool hunt_draws_orders(const Hunt *hunt);
// Whether either setting has GLPK solve M1 as it is written, as a cut file does.
bool hunt_is_slow(const State *weak, const State *strong);
// As many as take a few seconds with these settings.
int64_t hunt_default_tries(const State *weak, const State *strong);
// Unless it is stopped, the result depends on the Hunt alone, and not on the threads.
HuntResult hunt_run(const Hunt *hunt);
