// What M1's built-in cuts ask of a point with z = 0. See docs/fast.md.
#pragma once

#include "nooverlap/lp/m1.h"

// Times here count from the least est, so they are small. Owns its arrays.
typedef struct {
    int n, length;
    Time origin;
    int *p, *est, *lct, longest;
    int shortest; // of the durations, and of the compulsory parts that have an owner
    int *by_lct;
    bool work;  // cut 11: a task must run for its duration
    bool rigid; // cuts 11 and 12: it runs exactly as its starts say
    bool cut13;
    int *owner;     // of each time step: with cut 15, whose compulsory part it is; else -1
    Domain *starts; // those of the domains that cover no step of another owner
    const Stop *stop;
} ProbeGrid;

// For a model within the limits, in which no domain is empty.
ProbeGrid probe_grid_new(const M1 *m1);
void probe_grid_free(ProbeGrid *grid);

// The steps [first, end) are kept for the forced task. A block longer than the task stands for all
// the starts that fit in it: a point that avoids the block will do for each of them.
typedef struct {
    int task, first, end;
} ForcedSpan;

static inline ForcedSpan block_at(const ProbeGrid *grid, int i, int v) {
    return (ForcedSpan){i, v, v + grid->p[i]};
}

// Whether every other task has a start on one side of the block.
bool probe_grid_has_room(const ProbeGrid *grid, ForcedSpan block);
// Overwrites `starts` with those that may have y > 0; none for the forced task. False when a task
// is left with none. `thorough` costs O(n^2), and may remove more.
bool probe_grid_narrow(const ProbeGrid *grid, ForcedSpan block, bool thorough, Domain *starts);

// Scratch space for points whose y are spread evenly. It borrows a grid that is not rigid.
typedef struct Spread Spread;

Spread *spread_new(const ProbeGrid *grid);
void spread_free(Spread *spread); // takes NULL
// Whether such a point has z = 0, on starts that probe_grid_narrow() has left.
bool spread_fits(Spread *spread, ForcedSpan block, const Domain *starts);
