// The table of the dynamic program over subsets.
#pragma once

#include "nooverlap/model/memory.h"
#include "nooverlap/model/time.h"

typedef uint32_t TaskSet;

// A time for each set that has been reached. The memory of the others is never touched.
typedef struct {
    Time *times;
    uint64_t *reached;
} SubsetTable;

static inline bool subset_is_reached(const SubsetTable *table, TaskSet set) {
    return table->reached[set / 64] >> set % 64 & 1;
}
