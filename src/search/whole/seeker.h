// One thread's share of the global filter: it takes a range of starts that no schedule supports
// yet, and searches for any schedule in it.
#pragma once

#include "search/solve/choice.h"
#include "search/whole/schedule_walk.h"

// What is known of a problem's starts. Owns both parts.
typedef struct {
    Problem left; // without the starts that are refuted; every domain is empty when all are
    Domain *open; // by task: those that are left, and not yet used by a schedule
} Knowledge;

Knowledge knowledge_of(const Problem *problem);
void knowledge_free(Knowledge *knowledge);
// Adds what `other` knows.
void knowledge_merge(Knowledge *knowledge, const Knowledge *other);
// After starts have left: runs the rules, and takes what is gone out of `open`.
void knowledge_propagate(Knowledge *knowledge, const Stop *stop);
bool knowledge_is_complete(const Knowledge *knowledge);

// Owns its parts, and borrows the stop.
typedef struct {
    Knowledge knowledge;
    SwapWalk *walk;
    Chooser chooser; // kept from search to search, since the same tasks tend to be the hard ones
    Random random;
    Time *schedule;      // the last that it found
    int found;           // schedules
    int direction, task; // its next turn
    Time from;
    int64_t patience; // the steps that one search may take
    int64_t steps;    // in all
    const Stop *stop;
} Seeker;

// The problem has no empty domain, and its precedences have no cycle. Seekers with an odd `index`
// go through the tasks backwards.
Seeker seeker_new(const Problem *problem, int index, const Stop *stop);
void seeker_free(Seeker *seeker);
// Starts searches until its steps reach `until`, and ends the last by `limit`.
void seeker_run(Seeker *seeker, int64_t until, int64_t limit);
