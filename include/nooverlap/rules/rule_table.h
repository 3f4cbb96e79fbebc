// Every rule, in one table. docs/architecture.md says how to add one.
#pragma once

typedef enum {
    RULE_OVERLOAD,
    RULE_DETECTABLE,
    RULE_NOT_FIRST_NOT_LAST,
    RULE_EDGE_FINDING,
    RULE_PRECEDENCE_GRAPH,
    RULE_COUNT, // those above are Vilím's five
    RULE_PRECEDENCE = RULE_COUNT,
    RULE_CYCLE,
    RULE_PAIRWISE,
    RULE_TIME_TABLING,
    RULE_KINDS // a new rule goes just above this, so that the others keep their numbers
} Rule;

// A row is X(ID, name, label, key, title, other names): see RuleInfo. The rule's logic is ID_LOGIC,
// in src/rules, and its wording is ID_WORDING, in src/explore/wording.
// clang-format off

// Off by default, and no part of `rules all`. Detectable precedences implies both.
#define ELEMENTARY_RULE_TABLE(X)                                                                   \
    X(TIME_TABLING,       "time-tabling",       "table",   "T", "time-tabling",                    \
      "timetabling timetable")                                                                     \
    X(PAIRWISE,           "pairwise",           "pair",    "W", "the pairwise rule",      "")

#define VILIM_RULE_TABLE(X)                                                                        \
    X(OVERLOAD,           "overload",           "over",    "o", "overload checking",      "")      \
    X(DETECTABLE,         "detectable",         "detect",  "d", "detectable precedences", "")      \
    X(NOT_FIRST_NOT_LAST, "not-first-not-last", "not-f/l", "n", "not-first/not-last",              \
      "not-first not-last")                                                                        \
    X(EDGE_FINDING,       "edge-finding",       "edge",    "e", "edge finding",           "")      \
    X(PRECEDENCE_GRAPH,   "precedence-graph",   "prec",    "p", "the precedence graph",   "")

// The rules that have a switch, in the order in which they run.
#define SWITCHED_RULE_TABLE(X) ELEMENTARY_RULE_TABLE(X) VILIM_RULE_TABLE(X)

// Those that are always on come first.
#define RULE_TABLE(X)                                                                              \
    X(PRECEDENCE,         "precedence",         "before",  "",  "a precedence",           "")      \
    X(CYCLE,              "cycle",              "cycle",   "",  "a cycle of precedences", "")      \
    SWITCHED_RULE_TABLE(X)

// clang-format on

// The names of the rules that have a switch, as one string with a space before each.
#define RULE_NAMES SWITCHED_RULE_TABLE(RULE_SPACE_AND_NAME)
#define RULE_SPACE_AND_NAME(id, name, ...) " " name

#define RULE_CONSTANT(id, ...) RULE_##id,
#define RULE_PLACE(id, ...) RULE_PLACE_OF_##id,
enum { SWITCHED_RULE_TABLE(RULE_PLACE) SWITCHED_RULE_COUNT };

// In the order in which they run.
extern const Rule SWITCHED_RULES[SWITCHED_RULE_COUNT];
