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
} Solver;

// Takes a copy of a schedule that ends by the horizon, and lowers the horizon below it.
void solver_found(Solver *solver, const Time *starts);
// Notes that no schedule ends by `horizon`.
void solver_refuted(Solver *solver, Time horizon);
// Caps every lct in the engine.
void solver_cap(Solver *solver, Time horizon);

static inline bool solver_is_done(const Solver *solver) {
    return solver->result.bound > solver->horizon;
}
