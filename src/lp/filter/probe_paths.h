// Paths: ways to give each time step on one side of a forced task to one task at
// most. A point with z = 0 is a mix of paths before it and a mix of paths after it.
#pragma once

#include "lp/filter/probe_grid.h"

typedef enum { SIDE_BEFORE, SIDE_AFTER } ProbeSide;

// Consecutive starts of one task.
typedef struct {
    int task, first, last;
} Piece;

// Owns its arrays.
typedef struct {
    ProbeSide side;
    int reach;         // how far it extends from its own end of the grid
    VEC(Piece) pieces; // where it sets y to 1
    int *work;         // for each task, the steps where it sets x to 1
} Path;

void path_free(Path *path);

// The last step of a best path: `task` runs from `from` on, or none does.
typedef struct {
    int task, from;
} PathArc;

// Finds the paths of greatest weight. Owns its arrays, and borrows its grid.
typedef struct {
    const ProbeGrid *grid;
    double *start_weight, *step_weight; // by task: the caller sets them
    double *penalty;                    // [task * length + t], subtracted from the start weight
    // By task. In a rigid grid, a task whose starts are this one range and have no penalty is
    // plain, and its penalties are neither written nor read. The range of any other is empty.
    Range *plain;
    double *best[2];             // by side, then by reach
    PathArc *steps[2];           // likewise; NULL in a rigid grid
    struct PricedTask *tasks[2]; // by side: those of its last run
    int task_count[2];
    int *stepwise;   // scratch
    bool allows_all; // of the grid's starts
} Pricer;

Pricer pricer_new(const ProbeGrid *grid);
void pricer_free(Pricer *pricer);
// Confines paths to these starts, by task. It is called before any run, with no penalty in force.
void pricer_allow(Pricer *pricer, const Domain *starts);
// Adds to the penalty of each start of the piece. A penalty of 0 resets them.
void pricer_penalise(Pricer *pricer, Piece piece, double penalty);
// Fills in best[side] up to `reach`, in O(n reach), and returns the last.
double pricer_run(Pricer *pricer, ProbeSide side, int reach);
// A path with the weight best[side][reach] of the last run, and as short as it can be.
Path pricer_path(const Pricer *pricer, ProbeSide side, int reach);

// How far a path on that side may reach.
static inline int side_reach(const ProbeGrid *grid, ProbeSide side, ForcedSpan block) {
    return side == SIDE_BEFORE ? block.first : grid->length - block.end;
}
