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

// A minimal set on which the pipeline still fails. `analysis` has failed.
Conflict conflict_find(const Analysis *analysis, const Stop *stop);
// A minimal set with no schedule, within a bounded effort. It is taken from `within`, which is
// known to have none; NULL stands for the whole state.
Conflict conflict_by_search(const State *state, Time horizon, const Conflict *within,
                            const Stop *stop);
void conflict_free(Conflict *conflict);

// The least makespan under the decisions, whatever the horizon, within a bounded effort. The caller
// frees the result.
SolveResult least_makespan(const State *state, const Stop *stop);

// Each adds lines to `out`. `horizon` is TIME_INFINITY when there is none.
void tell_conflict(const State *state, Time horizon, const Conflict *conflict, Explanation *out);
void tell_least_horizon(const State *state, const SolveResult *least, Explanation *out);
