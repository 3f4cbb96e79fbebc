// What the parts of solve() share: the rules' engine, the best schedule and the best bound.
#pragma once

#include "nooverlap/model/random.h"
#include "nooverlap/rules/engine.h"
#include "nooverlap/search/solve.h"

typedef struct {
    const Problem *problem;
    const SolveOptions *options;
    // At the root node between phases. Its work counter is their shared clock.
    Engine engine;
    SolveResult result;
    Time horizon; // a better schedule must end by then
    Random random;
    bool takes_any;    // the first schedule ends the search
    const Time *guide; // starts that branching follows until there is a schedule; may be NULL
} Solver;

enum { STEPS_PER_MICROSECOND = 120 }; // of the engine's work, roughly

// The steps that an effort allows; 0 is no limit.
static inline int64_t steps_of_effort(int64_t effort) {
    const int64_t most = INT64_MAX / 4; // leaves room for sums
    return effort > 0 && effort < most / STEPS_PER_MICROSECOND ? effort * STEPS_PER_MICROSECOND
                                                               : most;
}

// No domain may be empty. The caller frees the engine and the result.
Solver solver_new(const Problem *problem, const SolveOptions *options);

// Takes a copy of a schedule that ends by the horizon, and lowers the horizon below it.
void solver_found(Solver *solver, const Time *starts);
// Notes that no schedule ends by `horizon`.
void solver_refuted(Solver *solver, Time horizon);
// Caps every lct in the engine.
void solver_cap(Solver *solver, Time horizon);

static inline bool solver_is_done(const Solver *solver) {
    return solver->result.bound > solver->horizon;
}
