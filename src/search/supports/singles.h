// A bitset of starts. On a resource with no slack a walk finds its supports one at a time
// and in no order, and adding each to a list of ranges would cost more than finding it.
#pragma once

#include "nooverlap/model/unary.h"

// Owns its bits, which are NULL when the resource spans too much time for them.
typedef struct {
    Time origin;
    int64_t words; // for each task
    uint64_t *bits;
} Singles;

Singles singles_new(const Unary *unary);

// For a time within the resource's extent. False if it was marked already.
static inline bool singles_add(Singles *singles, int i, Time t) {
    uint64_t *word = &singles->bits[i * singles->words + (t - singles->origin) / 64];
    const uint64_t before = *word;
    *word |= UINT64_C(1) << (t - singles->origin) % 64;
    return *word != before;
}

// Moves the marked starts of task i from `open` to `kept`.
void singles_record(const Singles *singles, int i, Domain *open, Domain *kept);
