// The comparison of the 32 cut sets, as far as it has been worked out.
#pragma once

#include "explore/panels/compare_groups.h"
#include "explore/panels/compare_score.h"

// Holds its scores, each NULL until it is known.
typedef struct {
    const Question *question;
    State state; // the question's, with the lp filter
    const Score *rules, *exact;
    const Score *whole[FILTER_KINDS]; // by the filters of the whole instance
    const Score *classes[CUT_SETS];
    const Score *switched[CUT_FILE_SLOTS]; // the set in force, with this file switched over
} Comparison;

Explanation comparison_table(const Comparison *comparison);
