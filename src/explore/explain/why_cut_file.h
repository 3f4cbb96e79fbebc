// A start that a cut file removes though a schedule uses it.
#pragma once

#include "nooverlap/explore/explanation.h"

// For the forced start of `m1`, which the filter has rejected: shows a row of a file that such a
// schedule violates. False, with nothing added, when no schedule is found.
bool explain_forbidding_row(const Instance *instance, const M1 *m1, Explanation *out);
