// Every filter, in one table. docs/architecture.md says how to add one.
#pragma once

#include <stdbool.h>

typedef enum {
    FILTER_NONE,
    FILTER_LP,
    FILTER_MILP,
    FILTER_EXACT,
    FILTER_COUNT,               // those above are the four that one key goes round
    FILTER_KINDS = FILTER_COUNT // a new filter goes just above this
} Filter;

typedef enum {
    FILTER_JUDGES = 1 << 0,       // it judges starts, as all but `none` do
    FILTER_SOLVES_M1 = 1 << 1,    // so the method and the cut files matter to it
    FILTER_RELAXES = 1 << 2,      // M1 has fractions, so cuts 11 to 15 matter too
    FILTER_READS_ORDERS = 1 << 3, // it keeps the tasks in the order of the precedences
} FilterTrait;

// A row is X(ID, name, title, traits, judge, summary): see FilterInfo. `judge` is declared in
// src/explore/analysis/pipeline.h, and ID_FILTER_WORDING is in src/explore/explain.
// clang-format off
#define FILTER_TABLE(X)                                                                            \
    X(NONE,  "none",  "no filter",         0,                                                      \
      judge_nothing, "only the precedences and the rules remove starts")                           \
    X(LP,    "lp",    "the LP",            FILTER_JUDGES | FILTER_SOLVES_M1 | FILTER_RELAXES,      \
      judge_by_model, "keeps a start if M1, with fractions, needs no overlap for it")              \
    X(MILP,  "milp",  "the integer model", FILTER_JUDGES | FILTER_SOLVES_M1,                       \
      judge_by_model, "the same with whole numbers")                                               \
    X(EXACT, "exact", "the exact filter",  FILTER_JUDGES | FILTER_READS_ORDERS,                    \
      judge_by_supports, "keeps a start if a schedule of its own resource uses it")
// clang-format on

// The names as one string, with a space before each.
#define FILTER_NAMES FILTER_TABLE(FILTER_SPACE_AND_NAME)
#define FILTER_SPACE_AND_NAME(id, name, ...) " " name

typedef struct {
    const char *name;  // as in --filter: "lp"
    const char *title; // in a sentence: "the LP"
    const char *summary;
    unsigned traits;
} FilterInfo;

const FilterInfo *filter_info(Filter filter);

static inline bool filter_has(Filter filter, FilterTrait trait) {
    return filter_info(filter)->traits & trait;
}
