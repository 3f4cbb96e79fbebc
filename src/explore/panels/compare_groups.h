// Families of cut sets, and short names for them.
#pragma once

#include "nooverlap/lp/cuts.h"

enum { CUT_SETS = CUTS_ALL + 1 };

// Bit s stands for the cut set s.
typedef uint32_t CutGroup;
#define CUT_GROUP_OF(cuts) (UINT32_C(1) << (cuts))

// The member with the fewest cuts, and among those the lowest numbers.
unsigned cut_group_smallest(CutGroup group);
// Appends the group's minimal cut sets: "11 or 13,15".
void cut_group_spell_least(CutGroup group, Text *out);
// Appends the cuts that change nothing when added to a minimal set: "12 14". It ends in
// "…" when the group has other members still.
void cut_group_spell_idle(CutGroup group, Text *out);
