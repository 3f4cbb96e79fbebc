// From the Θ of a finding, a set W that gives the same result and has no task to spare.
#pragma once

#include "rules/deduce.h"

typedef struct {
    IntList leaves; // owned; by falling est
    int bounding;   // the first so many give the bound
} CitedLeaves;

CitedLeaves reason_for(const Sweep *sweep, const Finding *finding);
