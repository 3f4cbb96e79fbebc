// Tabu search for a sequence that is not late for the solver's horizon.
#pragma once

#include "search/solve/moves.h"
#include "search/solve/solver.h"

// Owns its arrays.
typedef struct {
    Solver *solver;
    bool usable; // false when no order of the tasks obeys the precedences
    Sequence sequence;
    Neighbourhood neighbourhood;
    Time horizon; // the one last set on the sequence
    // Checking a schedule costs as much as many moves, so improvements are reported at intervals.
    Time *unreported; // starts; valid when `horizon` is below the solver's
    int64_t reported_iteration;
    int64_t iteration;
    int64_t *tabu_until; // by a hash of two tasks: when the first may precede the other again
    unsigned hash_mask;
    // The least late order since the last large perturbation, and when it was found or last
    // restored.
    int *best_order;
    Time best_lateness;
    int64_t best_iteration;
    int restarts; // from it, without improvement
} Tabu;

// Dispatches the tasks, and gives the solver that schedule if it is one.
Tabu tabu_new(Solver *solver);
void tabu_free(Tabu *tabu);
// Takes up the order of these starts, which need not be a schedule.
void tabu_start_from(Tabu *tabu, const Time *starts);
// Resumes the search, until the solver is done or its engine says to stop.
void tabu_run(Tabu *tabu);
