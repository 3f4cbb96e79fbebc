// The schedules of one resource: all of them, or a seeded sample.
#pragma once

#include "nooverlap/model/random.h"
#include "nooverlap/model/stop.h"
#include "nooverlap/model/unary.h"

typedef struct {
    bool (*visit)(void *context, const Time *starts); // false ends the walk
    void *context;
} ScheduleVisitor;

typedef struct {
    int64_t schedules; // a sample may hold one twice
    bool exhaustive;
} Coverage;

// Visits every schedule when there are up to about `most`. Otherwise it goes on to a sample of
// about as many again, which seeks a schedule for every start.
Coverage schedules_visit_in_order(const Unary *unary, int64_t most, Random random,
                                  ScheduleVisitor visitor, const Stop *stop);
// The same, whatever the resource's orders.
Coverage schedules_visit(const Unary *unary, int64_t most, Random random, ScheduleVisitor visitor,
                         const Stop *stop);
