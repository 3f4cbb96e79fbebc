// Tests the cut files that are on: whether a row cuts off a real schedule, and what they gain.
// Finding no such schedule is evidence, and never a proof.
#pragma once

#include "nooverlap/explore/analysis.h"
#include "nooverlap/explore/check_cut_schedules.h"
#include "nooverlap/explore/specimen_family.h"
#include "nooverlap/lp/inspect.h"

// The default sizes of the random instances.
enum { CHECK_MOST_TASKS = LIMIT_SPECIMEN_TASKS, CHECK_LONGEST = 30 };

// It borrows.
typedef struct {
    const State *state;
    int64_t seed, tries;
    const Stop *stop;
    void (*report)(int64_t tried);           // now and then; may be NULL
    SpecimenSizes sizes;                     // {0} for the default
    bool over_own_cuts;                      // measure the gain over the state's built-in cuts too
    void (*report_stage)(const char *stage); // of the work on the instance; may be NULL
} CutCheck;

// A schedule, and a row that forbids it. Owns everything in it; {0} is none.
typedef struct {
    Unary specimen;
    Time *starts;
    RowList violated; // the worst row of the first file that has one
} Refutation;

// What the files add to zLP. Valid ones can raise it only where there is no schedule.
typedef struct {
    int64_t compared; // resources with no schedule, and an M1 that is feasible without the files
    int64_t raised;
    double before, after; // of the greatest rise; `after` is INFINITY for an infeasible M1
    bool undecided;
} BoundGain;

// What the lp filter leaves with some built-in cuts, and how much of it the files remove.
typedef struct {
    int64_t instances;
    int64_t missed; // left, though no schedule uses them
    int64_t removed;
    bool undecided; // then the counts mean nothing
    BoundGain z;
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
    Gain gain_here, gain_at_random;    // over cuts 11 to 15; only when there is no refutation
    Gain own_gain_here, own_gain_at_random; // the same with over_own_cuts
    bool stopped;
} CutVerdict;

// The result depends on the CutCheck alone, unless it is stopped or skips an instance at far-off
// times for being slow. The caller frees its refutation.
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

// Tries up to about twice `most` schedules of `unary`, in its orders, on the files.
Attempt refute(const CutCheck *check, const Unary *unary, int64_t most);
// False when it was stopped, or ran out of effort.
bool refutation_shrink(const CutCheck *check, Refutation *refutation);
void refutation_free(Refutation *refutation);

// check_cut_gain.c
// Over these built-in cuts, with the state's own rules and passes.
Gain gain_over_cuts(const CutCheck *check, unsigned builtin, ResolvedHorizon horizon);
// The same after one pass with no rule. Leaves out zLP unless `with_z`.
Gain gain_over_cuts_on(const CutCheck *check, unsigned builtin, const Unary *specimen, bool with_z);
// Those two over cuts 11 to 15.
Gain gain_on_instance(const CutCheck *check, ResolvedHorizon horizon);
Gain gain_on_specimen(const CutCheck *check, const Unary *specimen);
// Adds what is decided of `gain`.
void gain_add(Gain *total, Gain gain);
