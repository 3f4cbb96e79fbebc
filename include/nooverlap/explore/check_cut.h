// Tests the cut files that are on: whether a row cuts off a real schedule, and what they gain.
// Finding no such schedule is evidence, and never a proof.
#pragma once

#include "nooverlap/explore/analysis.h"
#include "nooverlap/explore/check_cut_schedules.h"
#include "nooverlap/lp/inspect.h"

enum { CHECK_MOST_TASKS = 6 };

// It borrows.
typedef struct {
    const State *state;
    int64_t seed, tries;
    const Stop *stop;
    void (*report)(int64_t tried); // now and then; may be NULL
} CutCheck;

// A schedule, and a row that forbids it. Owns everything in it; {0} is none.
typedef struct {
    Unary specimen;
    Time *starts;
    RowList violated; // the worst row of the first file that has one
} Refutation;

// What the lp filter leaves with cuts 11 to 15, and how much of it the files remove.
typedef struct {
    int64_t instances;
    int64_t missed; // left, though no schedule uses them
    int64_t removed;
    bool undecided; // then the counts mean nothing
} Gain;

typedef struct {
    M1Status trouble; // M1_REFUSED or M1_BROKEN when there is no verdict
    Error error;      // why, or else why the first random instance was skipped
    ResolvedHorizon horizon;
    Coverage here; // over the instance's resources
    bool refuted_here;
    bool had_rows;                     // on some instance tried; without one, nothing was tested
    int64_t tried, skipped, schedules; // of the random instances
    Refutation refutation;             // the smallest found
    bool minimal;                      // its shrinking ran to the end
    Gain gain_here, gain_at_random;    // only when there is no refutation
} CutVerdict;

// Unless it is stopped, the result depends on the CutCheck alone. The caller frees its refutation.
CutVerdict cut_check(const CutCheck *check);

// The parts that it is made of.

// check_cut_refute.c
typedef struct {
    M1Status status; // of the translation
    Error error;
    Coverage coverage;
    bool has_rows;
    Refutation refutation;
} Attempt;

// Tries up to about twice `most` schedules of `unary`, which has no orders, on the files.
Attempt refute(const CutCheck *check, const Unary *unary, int64_t most);
// False when it was stopped.
bool refutation_shrink(const CutCheck *check, Refutation *refutation);
void refutation_free(Refutation *refutation);

// check_cut_gain.c
// With the state's own rules and passes.
Gain gain_on_instance(const CutCheck *check, ResolvedHorizon horizon);
// After one pass with no rule.
Gain gain_on_specimen(const CutCheck *check, const Unary *specimen);
