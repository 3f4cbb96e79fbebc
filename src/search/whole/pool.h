// A bounded sample of the schedules found so far, from which searches take their guide.
#pragma once

#include "nooverlap/model/domain.h"
#include "nooverlap/model/random.h"

// Owns its schedules, which it allocates as they come.
typedef struct {
    int n;
    VEC(Time *) schedules;
} SchedulePool;

void pool_free(SchedulePool *pool);
// Room for one more schedule, for the caller to fill. In a full pool it is that of a random one.
Time *pool_add(SchedulePool *pool, Random *random);
// A schedule that starts the task near the range, not always the same one; NULL when there is none.
const Time *pool_nearest(const SchedulePool *pool, int task, Range starts, Random *random);
