// A nogood cache: sets of placed tasks, each with a time from which the rest cannot be scheduled.
// It grows with use up to a fixed size, and compares whole sets.
#pragma once

#include "nooverlap/model/memory.h"
#include "nooverlap/model/time.h"

// Owns its arrays.
typedef struct {
    int words;        // in a set
    uint64_t *placed; // the current set
    uint64_t hash;    // of the current set
    uint64_t *slots;  // each is a generation, a time and a set
    int64_t slot_count, stored;
    uint64_t generation; // slots of earlier generations are empty
} Memo;

Memo memo_new(int n);
void memo_free(Memo *memo);
// Forgets everything, and empties the current set.
void memo_clear(Memo *memo);
// Adds the task to the current set, or takes it out.
void memo_flip(Memo *memo, int task);
// Whether the current set is known to fail from time t.
bool memo_fails(const Memo *memo, Time t);
void memo_store(Memo *memo, Time t);
