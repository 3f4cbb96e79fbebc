// Filters that look at the whole problem, and not at one resource at a time.
#pragma once

#include "nooverlap/model/verdicts.h"
#include "nooverlap/rules/rules.h"

typedef struct {
    RuleSet rules;  // what `singleton` and `shave` probe with; `global` does not depend on them
    int64_t effort; // of all threads together, roughly in microseconds; 0 for no limit
    int threads;    // 0 for one a core. The verdicts do not depend on it, even at the limit
    const Progress *progress; // may be NULL; called from any thread, one at a time
    const Stop *stop;         // may be NULL
} WholeOptions;

// Each gives verdicts by the problem's tasks, which the caller frees. What the effort or the stop
// leaves open is undecided.

// Keeps a start if the precedences and the rules do not fail with the task fixed there.
Verdicts singleton_filter(const Problem *problem, const WholeOptions *options);
// Keeps the starts between the first and the last that singleton_filter() keeps.
Verdicts shave_filter(const Problem *problem, const WholeOptions *options);
// Keeps a start if a schedule of the whole problem uses it.
Verdicts global_filter(const Problem *problem, const WholeOptions *options);

// A search for any schedule. It starts as {0}, with no limit.
typedef struct {
    int64_t effort;    // roughly in microseconds; 0 for no limit
    int64_t spent;     // each search adds its own, in the same unit
    const Time *guide; // starts near which to look first; may be NULL
    const Stop *stop;  // may be NULL
} ScheduleSearch;

// With ANSWER_YES, `starts` holds a schedule that problem_accepts() has passed.
Answer schedule_find(const Problem *problem, ScheduleSearch *search, Time *starts);
// Whether the precedences and these rules reach their fixpoint without failing, within the same
// limits. The guide plays no part.
Answer rules_hold_within(const Problem *problem, RuleSet rules, ScheduleSearch *search);
