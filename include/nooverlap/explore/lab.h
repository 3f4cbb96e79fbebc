// The cut lab's panels.
#pragma once

#include "nooverlap/explore/explanation.h"

// The 32 cut sets on the question's state, grouped where they agree, beside the rules alone and
// the exact domains. Each group's line has the command that switches to it.
Explanation explain_compare(const Question *question);

// The rows of the shown M1 that touch the question's cell, then for each cut that is off the rows
// that the shown point violates, worst first. Each row's line has its cells as spots.
Explanation explain_rows(const Question *question);
