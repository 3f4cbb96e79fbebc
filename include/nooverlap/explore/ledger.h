// Where the starts went: how many there were at each stage, and what each switch removed.
#pragma once

#include "nooverlap/explore/steps.h"

enum { BUILT_IN_CUTS = CUT_LAST - CUT_FIRST + 1, LEDGER_CUTS = BUILT_IN_CUTS + CUT_FILE_SLOTS };

// A plain value.
typedef struct {
    int64_t windows, decided, ruled; // the starts at first, after the decisions, after the rules
    Tally tally;
    // For cuts 11 to 15 and then the cut files: the starts that come back when that one alone is
    // switched off. -1 when it is not known.
    int64_t needed_for[LEDGER_CUTS];
    bool weighed; // no more of those will be known
} Ledger;

// Of a finished analysis, with nothing known of the cuts.
Ledger ledger_of(const Analysis *analysis);
// Runs the filter again for each cut that is on. On a very large instance it does nothing.
void ledger_weigh_cuts(Ledger *ledger, const Analysis *analysis, Cache *cache, const Stop *stop);
