// Vilím's filtering rules (Global Constraints in Scheduling, 2007), and their fixpoint.
#pragma once

#include "nooverlap/model/problem.h"
#include "nooverlap/model/stop.h"
#include "nooverlap/rules/trace.h"

typedef unsigned RuleSet; // a bit for each Rule that has a switch
#define RULE_BIT(rule) (1U << (rule))
#define RULES_ALL (RULE_BIT(RULE_COUNT) - 1) // Vilím's five

typedef struct {
    const char *name;    // as in --rules: "edge-finding"
    const char *label;   // in the header: "edge"
    const char *title;   // in a sentence: "edge finding"
    const char *key;     // that switches it in the explorer, by default; "" when it is always on
    const char *aliases; // other names that commands take, with spaces between
} RuleInfo;

// For every Rule, precedences and cycles included.
const RuleInfo *rule_info(Rule rule);
// Whether any of these rules reads the precedences among the tasks of a resource.
bool rules_read_orders(RuleSet rules);

// Runs the precedences and `rules` to their fixpoint, on the domains of `problem`.
// ANSWER_NO is a failure: the domains are then as they were just before it. ANSWER_UNDECIDED
// means that `stop` came first. The deductions are the same with and without a trace; `trace`
// and `stop` may be NULL. A domain that is empty from the start fails with no deduction.
Answer rules_propagate(Problem *problem, RuleSet rules, Trace *trace, const Stop *stop);
