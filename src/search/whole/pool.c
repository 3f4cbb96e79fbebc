#include "search/whole/pool.h"
enum { MOST_STARTS = 200000, MOST_COMPARED = 256 };

void pool_free(SchedulePool *pool) {
    for (int k = 0; k < pool->schedules.count; k++)
        free(pool->schedules.items[k]);
    VEC_FREE(pool->schedules);
}

Time *pool_add(SchedulePool *pool, Random *random) {
    if (pool->schedules.count > MOST_STARTS / pool->n)
        return pool->schedules.items[random_between(random, 0, pool->schedules.count - 1)];
    VEC_PUSH(pool->schedules, NEW(Time, pool->n));
    return VEC_LAST(pool->schedules);
}

const Time *pool_nearest(const SchedulePool *pool, int task, Range starts, Random *random) {
    const int count = pool->schedules.count;
    const Time *nearest = NULL;
    Time least = TIME_INFINITY;
    for (int k = 0; k < int_min(count, MOST_COMPARED); k++) {
        const Time *schedule = pool->schedules.items[random_between(random, 0, count - 1)];
        const Time distance = time_max(starts.first - schedule[task], schedule[task] - starts.last);
        if (distance < least) {
            least = distance;
            nearest = schedule;
        }
    }
    return nearest;
}
