// Why there is no schedule: a minimal set of tasks and decisions, and the horizon that would do.
#pragma once

#include "nooverlap/explore/explanation.h"
#include "nooverlap/search/solve.h"

// Owns its lists.
typedef struct {
    IntList tasks;
    VEC(Decision) decisions;
    bool minimal;        // false when a stop or a limit left open whether one of them can go
    bool without_filter; // a filter is on, but the failure came first, so it was not asked
    bool by_search;      // without any one of them there is a schedule, and not only no failure
} Conflict;

// How much work an answer is worth: some seconds when it was asked for, and less than one when it
// comes with another.
typedef enum { CONFLICT_THOROUGH, CONFLICT_QUICK } ConflictPace;

// A minimal set on which the pipeline still fails, within a bounded effort. `analysis` has failed.
Conflict conflict_find(const Analysis *analysis, const Stop *stop);
// A minimal set with no schedule, within a bounded effort. It is taken from `within`, which is
// known to have none; NULL stands for the whole state.
Conflict conflict_by_search(const State *state, Time horizon, const Conflict *within,
                            const Stop *stop);
// Both in turn, for a state that is known to have no schedule. If the analysis has failed, the
// pipeline narrows the conflict quickly, and a search then finds which of those are needed.
Conflict conflict_least(const Analysis *analysis, ConflictPace pace, const Stop *stop);
void conflict_free(Conflict *conflict);

// The tasks of the deduction that failed in the first round, and with `with_premises` of all that
// it rests on; none when the trace does not tell. They are in order, and the caller frees them.
IntList failure_tasks(const Analysis *analysis, bool with_premises);

// The least makespan under the decisions, whatever the horizon, within a bounded effort. The caller
// frees the result.
SolveResult least_makespan(const State *state, const Stop *stop);
SolveResult least_makespan_at(const State *state, ConflictPace pace, const Stop *stop);

// Each adds lines to `out`. `horizon` is TIME_INFINITY when there is none.
void tell_conflict(const State *state, Time horizon, const Conflict *conflict, Explanation *out);
void tell_least_horizon(const State *state, const SolveResult *least, Explanation *out);
