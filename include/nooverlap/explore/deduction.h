// A rule's deduction in words and numbers. Every view of a reason takes its wording from here.
#pragma once

#include "nooverlap/explore/explanation.h"

// A deduction with what it needs to be told. It borrows.
typedef struct {
    const Analysis *analysis;
    const Deduction *deduction;
    const Cited *cited;
} Reason;

// Deduction k of a round.
Reason reason_at(const Analysis *analysis, int round, int k);

// The figures of the cited tasks, or of those that give the bound.
typedef struct {
    Time est, lct, p;
    int count;
} SetFigures;

SetFigures reason_set(Reason reason, bool bound_only);
// The starts that it takes from its task's window; all of them when it fails.
Range reason_lost(Reason reason);

// "edge finding", "not-last".
const char *reason_title(Reason reason);
// The rule in symbols, in the direction in which it fired.
const char *reason_formula(Reason reason);

// Each of these adds to `out`.
void spell_set(Reason reason, bool bound_only, Text *out); // "{D, E, F}"
void spell_test(Reason reason, Text *out);  // "min(4, 5) + 11 + 4 = 19 > 18"; may add nothing
void spell_bound(Reason reason, Text *out); // "est C ≥ 13 + 5 = 18"; may add nothing
// "there is no schedule", or where the horizon cuts a window short, "no schedule ends by 55".
void spell_no_schedule(const Analysis *analysis, Text *out);
// "edge finding on M2"; the resource only where there are several.
void spell_rule_and_place(Reason reason, Text *out);
// One line: the rule, its set and numbers, and its effect.
void spell_deduction(Reason reason, Text *out);
// The whole of it, a line a part.
void explain_deduction(Reason reason, int indent, Explanation *out);
// Its test alone, likewise. It does not tell the bound.
void explain_test(Reason reason, Explanation *out);
// The picture of its test: the tasks where the test's numbers put them, and what overruns.
void scene_of_test(Reason reason, Scene *scene);
// The picture of its result: the tasks that give the bound, and the bound moving.
void scene_of_deduction(Reason reason, Scene *scene);
// The same, with the windows that its tasks had then, for a screen that shows other domains.
void scene_of_past_deduction(Reason reason, Scene *scene);
