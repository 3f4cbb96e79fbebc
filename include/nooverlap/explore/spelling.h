// How settings, decisions and figures are written. Each function adds to `out`, and what it writes
// for a setting or a decision is what the command language reads.
#pragma once

#include "nooverlap/explore/state.h"

const char *filter_name(Filter filter);
// In a sentence: "the LP".
const char *filter_title(Filter filter);
const char *method_name(Method method);

// "none", or the numbers with `separator` between them.
void spell_cuts(unsigned cuts, const char *separator, Text *out);
// In a sentence: "no cut", "cut 11", "cuts 11, 12 and sousa-wolsey".
void spell_cuts_in_words(const Cuts *cuts, Text *out);
void spell_rules(RuleSet rules, Text *out);
void spell_passes(int passes, Text *out);
// One argument of a command, in quotes where it needs them.
void spell_word(const char *word, Text *out);
void spell_cut_switch(const char *cut, bool on, Text *out);
void spell_decision(const Instance *instance, const Decision *decision, Text *out);
// In a sentence: "your decisions", or at a node of the search tree "this node's orders", or both.
const char *whose_decisions(const State *state);
// The `task` command that states it.
void spell_task(Task task, Text *out);
// Up to three decimals, and never "0" for what is an overlap.
void spell_z(double z, Text *out);
// A value, "infeasible", bounds such as "1..4", "undecided" or "off".
void spell_solution(const M1Solution *solution, Text *out);
// "1,727"
void spell_thousands(int64_t count, Text *out);
// "0.4 ms", "16 ms" or "1.62 s".
void spell_seconds(double seconds, Text *out);
// What comes before item k of `count` in a sentence: "", ", " or " and ".
const char *list_separator(int k, int count);

// Commands that reach `state` from any settings. The caller frees them.
Script state_script(const State *state);
