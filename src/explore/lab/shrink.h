// Shrinks a test instance for as long as it still passes a test.
#pragma once

#include "nooverlap/explore/specimen.h"

typedef struct {
    bool (*shows)(void *context, const Unary *specimen);
    void *context;
    bool instants; // a task may have no duration
    bool is_shop;  // see specimen_random_shop(): each task keeps its machine
} ShrinkTest;

// Drops tasks, orders, holes and time steps, shortens tasks, narrows windows and moves the first
// est to 0, until every such change fails the test. The last specimen that `shows` accepted is
// the result. False when it was stopped before that.
bool shrink(Unary *specimen, ShrinkTest test, const Stop *stop);

// Negative when `a` is the smaller: by tasks, then by work, then by time.
int specimen_compare(const Unary *a, const Unary *b);
