// Every filter, in one table. docs/architecture.md says how to add one.
#pragma once

#include <stdbool.h>

typedef enum {
    FILTER_NONE,
    FILTER_LP,
    FILTER_MILP,
    FILTER_EXACT,
    FILTER_COUNT, // those above look at one resource at most, and one key goes round them
    FILTER_SHAVE = FILTER_COUNT,
    FILTER_SINGLETON,
    FILTER_GLOBAL,
    FILTER_KINDS // a new filter goes just above this
} Filter;

typedef enum {
    FILTER_JUDGES = 1 << 0,       // it judges starts, as all but `none` do
    FILTER_SOLVES_M1 = 1 << 1,    // so the method and the cut files matter to it
    FILTER_RELAXES = 1 << 2,      // M1 has fractions, so cuts 11 to 15 matter too
    FILTER_READS_ORDERS = 1 << 3, // it keeps the tasks in the order of the precedences
    FILTER_OF_INSTANCE = 1 << 4,  // it judges all tasks together, and not a resource at a time
    FILTER_IS_COMPLETE = 1 << 5,  // it keeps just the starts that a whole schedule uses
} FilterTrait;

#define FILTER_WHOLE_TRAITS (FILTER_JUDGES | FILTER_READS_ORDERS | FILTER_OF_INSTANCE)

// A row is X(ID, name, title, traits, judge, whole, summary): see FilterInfo. `judge` does the work
// on one resource, and is in src/explore/analysis/pipeline.h. `whole` is a function of
// search/whole.h, or NULL. ID_FILTER_WORDING is in src/explore/explain.
// clang-format off
#define FILTER_TABLE(X)                                                                            \
    X(NONE, "none", "no filter", 0,                                                                \
      judge_nothing, NULL, "the precedences and the rules leave it")                               \
    X(LP, "lp", "the LP", FILTER_JUDGES | FILTER_SOLVES_M1 | FILTER_RELAXES,                       \
      judge_by_model, NULL, "each machine alone: the LP, in fractions, has no overlap")              \
    X(MILP, "milp", "the integer model", FILTER_JUDGES | FILTER_SOLVES_M1,                         \
      judge_by_model, NULL, "each machine alone: the same in whole numbers has none")                  \
    X(EXACT, "exact", "the exact filter", FILTER_JUDGES | FILTER_READS_ORDERS,                     \
      judge_by_supports, NULL, "each machine alone: one of its schedules uses the start")          \
    X(SHAVE, "shave", "shaving", FILTER_WHOLE_TRAITS,                                              \
      judge_nothing, shave_filter, "all machines: as singleton, but it only moves bounds")         \
    X(SINGLETON, "singleton", "the singleton filter", FILTER_WHOLE_TRAITS,                         \
      judge_nothing, singleton_filter, "all machines: the rules hold with the task fixed there")   \
    X(GLOBAL, "global", "the global filter", FILTER_WHOLE_TRAITS | FILTER_IS_COMPLETE,             \
      judge_nothing, global_filter, "all machines: a whole schedule uses the start")
// clang-format on

// The names as one string, with a space before each.
#define FILTER_NAMES FILTER_TABLE(FILTER_SPACE_AND_NAME)
#define FILTER_SPACE_AND_NAME(id, name, ...) " " name

typedef struct {
    const char *name;    // as in --filter: "lp"
    const char *title;   // in a sentence: "the LP"
    const char *summary; // when it keeps a start
    unsigned traits;
} FilterInfo;

const FilterInfo *filter_info(Filter filter);

static inline bool filter_has(Filter filter, FilterTrait trait) {
    return filter_info(filter)->traits & trait;
}
