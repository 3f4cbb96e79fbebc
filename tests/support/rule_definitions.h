// The rules as they are defined, run over every subset. Nothing here shares code with src/rules.
#pragma once

#include "nooverlap/rules/rules.h"

// closure[a * n + b]: a chain of precedences leads from a to b. The caller frees it.
bool *precedence_closure(const Problem *problem);

// Runs the precedences and `rules` to their fixpoint; false on a failure. Exponential.
bool definitions_propagate(Problem *problem, RuleSet rules);

// A problem on which the rules have something to do: a schedule with its windows widened a little,
// and now and then a window or a precedence that spoils it. The caller frees it.
Problem tight_problem(uint64_t seed, int most_tasks);

// Any number stands for a set of the rules that have a switch: its low bits choose them.
enum { RULE_SETS = 1 << SWITCHED_RULE_COUNT };
RuleSet rule_set_numbered(unsigned number);
