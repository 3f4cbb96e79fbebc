// Reasons, as data: each bound that moved, and the tasks that moved it.
#pragma once

#include "nooverlap/model/domain.h"
#include "nooverlap/model/memory.h"
#include "nooverlap/model/time.h"
#include "nooverlap/rules/rule_table.h"

typedef enum { BOUND_EST, BOUND_LCT } Bound;

// A task of the set W, with its window just before the deduction, in real (unmirrored) time.
typedef struct {
    int task;
    Time est, lct;
    // In the subset V that gives the new bound, est_V + p_V or lct_V - p_V. Edge finding may
    // need more of W for its test than for its bound; the other rules set this on all of W.
    bool gives_bound;
    // It comes before (or, for an lct, after) the task through stated and decided precedences,
    // and not by detection.
    bool stated;
} Cited;

// One use of one rule. Its formula holds, and gives exactly `value`, on the cited windows and the
// task's own. No cited task can be left out with that still true.
typedef struct {
    Rule rule;
    int resource;  // -1 for a precedence or a cycle
    int task;      // whose bound moves; -1 when W fails on its own: an overload or a cycle
    Bound bound;   // which moves. Not-last moves an lct, and not-first an est
    Time est, lct; // the task's window before
    Time value;    // the bound that the rule gives
    Time landed;   // the same, moved on past any hole; `value` when the deduction fails
    bool fails;    // no start is left, and this is the last deduction
    int first_cited, cited_count; // W, in Trace.cited: by task index, or along a cycle
    // 1 + where the orders of its sweep start in Trace.orders, so the same for all the deductions
    // of one sweep. 0 when they were not kept, or the rule has no sweep.
    int sweep;
} Deduction;

// Owns its lists. It starts as {0}, and each run of the rules adds to it.
typedef struct {
    VEC(Deduction) deductions;
    VEC(Cited) cited;
    // Past TRACE_LIMIT citations deductions are no longer recorded, except one that fails.
    bool truncated;
    // How each sweep that deduced something had sorted its tasks. Ties depend on earlier sweeps,
    // and nothing else is needed to run it again: see rules/recording.h.
    IntList orders;
} Trace;

#define TRACE_LIMIT 2000000
// Orders are kept for a resource of up to so many tasks, until they have so many entries.
enum { SWEEP_MOST_RECORDED = 128, TRACE_MOST_ORDERS = 1 << 23 };

void trace_free(Trace *trace);

static inline const Cited *trace_cited(const Trace *trace, const Deduction *deduction) {
    return &trace->cited.items[deduction->first_cited];
}

// The starts that it takes from the window of its task, of duration p; all of them when it fails.
static inline Range deduction_lost(const Deduction *deduction, Time p) {
    if (deduction->fails)
        return (Range){deduction->est, deduction->lct - p};
    return deduction->bound == BOUND_EST ? (Range){deduction->est, deduction->landed - 1}
                                         : (Range){deduction->landed - p + 1, deduction->lct - p};
}
