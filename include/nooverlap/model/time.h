// Time, and the limits on what the program accepts.
#pragma once

#include <inttypes.h>
#include <stdint.h>

typedef int64_t Time;
#define PRItime PRId64

// Beyond any sum of legal times, yet safe to negate, and to add such a sum to.
#define TIME_INFINITY (INT64_C(1) << 60)

#define LIMIT_FILE_BYTES (INT64_C(64) * 1024 * 1024)
#define LIMIT_NESTING 32
#define LIMIT_TASKS 100000
#define LIMIT_TIME INT64_C(1000000000)
#define LIMIT_ORDERS 5000000 // between the tasks of one resource
#define LIMIT_CELLS INT64_C(2000000)
#define LIMIT_NONZEROS INT64_C(5000000)

// 100,000 tasks of the longest duration have more starts than 64 bits can count.
#define LIMIT_COUNT INT64_C(4000000000000000000)

static inline void count_add(int64_t *count, int64_t more) {
    *count = more < LIMIT_COUNT - *count ? *count + more : LIMIT_COUNT;
}

static inline Time time_min(Time a, Time b) {
    return a < b ? a : b;
}

static inline Time time_max(Time a, Time b) {
    return a > b ? a : b;
}

static inline Time time_clamp(Time t, Time low, Time high) {
    return time_max(low, time_min(t, high));
}
