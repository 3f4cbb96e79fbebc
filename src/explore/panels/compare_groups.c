#include "explore/panels/compare_groups.h"

#include "nooverlap/explore/spelling.h"

static bool holds(CutGroup group, unsigned cuts) {
    return group & CUT_GROUP_OF(cuts);
}

unsigned cut_group_smallest(CutGroup group) {
    unsigned best = CUTS_ALL;
    for (unsigned cuts = 0; cuts < CUT_SETS; cuts++)
        if (holds(group, cuts) && __builtin_popcount(cuts) < __builtin_popcount(best))
            best = cuts;
    return best;
}

// Every member with any of `extra` added.
static CutGroup widened(CutGroup group, unsigned extra) {
    CutGroup wider = 0;
    for (unsigned cuts = 0; cuts < CUT_SETS; cuts++)
        for (unsigned some = 0; holds(group, cuts) && some < CUT_SETS; some++)
            wider |= CUT_GROUP_OF(cuts | (some & extra));
    return wider;
}

static CutGroup least_members(CutGroup group) {
    CutGroup least = 0;
    while (group) {
        least |= CUT_GROUP_OF(cut_group_smallest(group));
        group &= ~widened(least, CUTS_ALL);
    }
    return least;
}

void cut_group_spell_least(CutGroup group, Text *out) {
    for (CutGroup rest = least_members(group); rest;) {
        const unsigned cuts = cut_group_smallest(rest);
        rest &= ~CUT_GROUP_OF(cuts);
        spell_cuts(cuts, "+", out);
        text_add(out, rest ? " or " : "");
    }
}

void cut_group_spell_idle(CutGroup group, Text *out) {
    const CutGroup least = least_members(group);
    unsigned idle = 0;
    for (int cut = CUT_FIRST; cut <= CUT_LAST; cut++) {
        const CutGroup wider = widened(least, idle | CUT_BIT(cut));
        if (!(wider & ~group) && wider != widened(least, idle))
            idle |= CUT_BIT(cut);
    }
    if (idle)
        spell_cuts(idle, " ", out);
    if (widened(least, idle) != group)
        text_add(out, idle ? " …" : "…");
}
