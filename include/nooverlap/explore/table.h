// The table of the report's section 5.1, for any instance and any cut sets.
#pragma once

#include "nooverlap/explore/analysis.h"

// The size of the domains that a run of the pipeline leaves. Undecided starts are counted in it.
typedef struct {
    int64_t db, dr, undecided;
} Size;

typedef struct {
    unsigned cuts;
    const M1Solution *relaxed, *integer; // zLP and zNE, of one resource; shared
    Size lp, milp;                       // after one pass with no rule
} CutRow;

// Owns its rows and its state.
typedef struct {
    State state;             // with no rule and one pass of the lp filter
    ResolvedHorizon optimum; // zCP: the least makespan under the decisions
    ResolvedHorizon horizon; // of every figure that follows
    int64_t declared;        // diCP
    Size rules, exact;       // drCP and Arc
    VEC(CutRow) rows;
    const Analysis *troubled; // the first in which the LP could not run, or NULL; shared
} CutTable;

// The figures that no cut changes: at the least makespan, or with `at_its_horizon` at the state's.
// Of `options`, which both of these take, the wants are ignored.
CutTable cut_table_new(const State *state, bool at_its_horizon, const AnalysisOptions *options);
// Adds the row of these built-in cuts, with the state's cut files.
void cut_table_add(CutTable *table, unsigned cuts, const AnalysisOptions *options);
// The table with a row for each set of built-in cuts from 0 to `last_cuts`. A time limit is shared
// among its figures, so that a slow one leaves time for the others.
CutTable cut_table_make(const State *state, bool at_its_horizon, unsigned last_cuts,
                        const AnalysisOptions *options);
void cut_table_free(CutTable *table);

// Runs the state's pipeline at a horizon. Keeps the analysis in *troubled, if that is NULL and
// the LP could not serve it.
Size size_left(const State *state, ResolvedHorizon horizon, const AnalysisOptions *options,
               const Analysis **troubled);
