// Vilím's filtering rules (Global Constraints in Scheduling, 2007), and their fixpoint.
#pragma once

#include "nooverlap/model/problem.h"
#include "nooverlap/model/stop.h"
#include "nooverlap/rules/trace.h"

typedef unsigned RuleSet; // a bit for each Rule below RULE_COUNT
#define RULE_BIT(rule) (1U << (rule))
#define RULES_ALL (RULE_BIT(RULE_COUNT) - 1)

typedef struct {
    const char *name;  // as in --rules: "edge-finding"
    const char *label; // in the header: "edge"
    const char *title; // in a sentence: "edge finding"
} RuleInfo;

// For every Rule, precedences and cycles included.
const RuleInfo *rule_info(Rule rule);

// Runs the precedences and `rules` to their fixpoint, on the domains of `problem`.
// ANSWER_NO is a failure: the domains are then as they were just before it. ANSWER_UNDECIDED
// means that `stop` came first. The deductions are the same with and without a trace; `trace`
// and `stop` may be NULL. A domain that is empty from the start fails with no deduction.
Answer rules_propagate(Problem *problem, RuleSet rules, Trace *trace, const Stop *stop);
