// The integer model without cut 13, as a search. There, z is the total duration
// less the time that the tasks cover, and (3) asks only that their starts differ.
#pragma once

#include "nooverlap/lp/m1.h"

// `fixed` is m1->unary with the forced start as its task's domain. `lower` is already proved.
M1Solution cover_solve(const M1 *m1, const Unary *fixed, Time lower);

// The overlap that is left even if tasks may be interrupted. Under cut 11, the relaxation has as
// much.
Time cover_least_overlap(const M1 *m1, const Unary *fixed);

// A start for each task, no two the same: a matching of tasks to times. It borrows the unary.
typedef struct {
    const Unary *unary;
    Time origin;
    Time *starts;
    int *owner;   // of each time from `origin`, as a task from 1; 0 when it is free
    bool *pinned; // a pinned task keeps its start
    int64_t *seen, visit;
} Matching;

// False when there is none. The caller frees it either way.
bool matching_start(Matching *matching, const Unary *unary);
void matching_free(Matching *matching);
// Pins task i at t, moving tasks that are not pinned. False, with nothing changed, if it cannot.
bool matching_pin(Matching *matching, int i, Time t);

// How much time the tasks that are not placed can cover from some time on, if starts may coincide.
// It borrows its arguments, and remembers what it has proved.
typedef struct CoverBound CoverBound;

CoverBound *cover_bound_new(const M1 *m1, const Unary *fixed, const bool *placed);
void cover_bound_free(CoverBound *bound);
// The tasks by increasing lct.
const int *cover_bound_order(const CoverBound *bound);
// The most that they could cover if they could also be interrupted.
Time cover_bound_preemptive(CoverBound *bound, Time from);
// Whether they can cover `need` steps. Undecided once the allowance is spent, or m1->stop says so.
Answer cover_bound_reaches(CoverBound *bound, Time from, Time need);
// Sets the work that may be done from now on, and returns what was left of the last allowance.
int64_t cover_bound_allow(CoverBound *bound, int64_t effort);
