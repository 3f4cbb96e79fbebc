// The number that a State's horizon stands for.
#pragma once

#include "nooverlap/explore/cache.h"

typedef enum {
    HORIZON_GIVEN,       // a number, or the latest lct
    HORIZON_PROVED,      // the least makespan
    HORIZON_BEST_FOUND,  // a makespan that the search could not prove least
    HORIZON_NO_SCHEDULE, // there is none, so this is a time that binds no task
    HORIZON_NONE_FOUND,  // likewise, because the search found none
} HorizonBasis;

typedef struct {
    Time value;
    HorizonBasis basis;
} ResolvedHorizon;

// Whether a search found a schedule that ends there.
static inline bool horizon_is_makespan(ResolvedHorizon horizon) {
    return horizon.basis == HORIZON_PROVED || horizon.basis == HORIZON_BEST_FOUND;
}

// `opt` is a property of the instance and its windows, so fixing a start does not move it. Its
// search does a fixed amount of work, and so repeats. Under a time limit it leaves half of the time
// to the work that needs the horizon.
ResolvedHorizon horizon_resolve(const State *state, Cache *cache, const Stop *stop);
// The same search under all the state's decisions, and whatever its horizon is.
ResolvedHorizon horizon_least_makespan(const State *state, Cache *cache, const Stop *stop);
// Gives the horizon when it takes no search.
bool horizon_is_at_hand(const State *state, Time *horizon);
// What every output says after the number: "" or, say, "best found, not proved optimal".
const char *horizon_caveat(HorizonBasis basis);
