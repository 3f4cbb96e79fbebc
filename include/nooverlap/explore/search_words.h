// A search in words. Each function adds to `out`.
#pragma once

#include "nooverlap/explore/search_tree.h"

// "J1.2 < J3.1", or with `tight` without the spaces.
void spell_order(const Instance *instance, Precedence order, bool tight, Text *out);
// As short as can be: "no rule", "over+detect", "lp 11,12; all rules".
void spell_setting(const State *state, Text *out);
// "131 nodes, 66 failures"
void spell_search_size(Sapling sapling, Text *out);
// What it has shown, with no capital or full stop: "no schedule ends by 54".
void spell_search_outcome(Sapling sapling, Text *out);
// Sentences on what the pinned setting, the tree's rival, saves and costs; nothing without one.
void spell_rivalry(Sapling sapling, const State *rival, Text *out);
// With no capital or full stop: "there is no node 9: the tree has 7 nodes".
void spell_missed_node(Sapling sapling, int number, Text *out);
