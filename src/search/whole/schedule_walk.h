// A random walk over schedules. The orders of one schedule support a whole range of starts for each
// task, from its earliest to its latest, and swapping two neighbours often gives another schedule.
#pragma once

#include "nooverlap/model/random.h"
#include "search/solve/sequence.h"
#include "search/whole/pool.h"

// Owns its parts, and borrows its problem.
typedef struct {
    Engine engine; // for its graphs, and its count of work
    Sequence sequence;
    Time *latest;      // start, by task
    SchedulePool pool; // of those that used an open start
} SwapWalk;

// The problem has no empty domain, and its precedences have no cycle.
SwapWalk *schedule_walk_new(const Problem *problem, const Stop *stop);
void schedule_walk_free(SwapWalk *walk);

// Walks from the schedule in `starts`. It takes the starts
// that it meets out of `open`, and ends after `patience` steps of work that find none, or `most` in
// all. Gives the steps that it took.
int64_t schedule_walk(SwapWalk *walk, const Time *starts, Domain *open, Random *random,
                      int64_t patience, int64_t most);
