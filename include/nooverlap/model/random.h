// Seeded random numbers that are the same on every machine (SplitMix64).
#pragma once

#include <stdbool.h>
#include <stdint.h>

// Starts as {seed}.
typedef struct {
    uint64_t state;
} Random;

uint64_t random_next(Random *random);
// From `low` to `high`, both included.
int random_between(Random *random, int low, int high);
bool random_chance(Random *random, int percent);
