// The master LP: mix the paths found so far so that the tasks fall short of a whole
// start, and with cut 11 of their duration, by as little as can be. Use it inside a GLPK guard.
#pragma once

#include "lp/filter/probe_paths.h"
#include "lp/m1/glpk_guard.h"
#include "lp/m1/glpk_vector.h"

// The row of cut 13 for the start t of `task`, and the starts of `other` during that run.
typedef struct {
    int task, t, other;
} Cut13;

// Its rows, from 0, are the needs (each task's start, then each task's work, if that is not
// implied), the two sides, then the cuts. Its columns are the shortfalls, then the paths.
typedef struct {
    const ProbeGrid *grid;
    GlpkProblem problem;
    int needs;
    bool *wanted; // the tasks to be placed
    VEC(Path) paths;
    VEC(Cut13) cuts;
    GlpkVector vector; // scratch
    double *y;         // scratch, for cut 13
} Master;

// These two need no guard.
Master master_new(const ProbeGrid *grid);
void master_free(Master *master);

// Starts afresh, for the tasks that are now marked in master->wanted.
void master_reset(Master *master);
// Shuts out the paths that overlap the block or use other starts, and drops the slack cuts.
void master_aim(Master *master, ForcedSpan block, const Domain *starts);
// Takes the path over. False, and it is dropped, unless it would improve the last solution.
bool master_offer(Master *master, Path path);
void master_add_cut(Master *master, Cut13 cut);
// Forgets the least promising paths, once there are many.
void master_prune(Master *master);

static inline int master_rows(const Master *master) {
    return master->needs + 2 + master->cuts.count;
}

// The rest read the last solution.

// The share of paths.items[k] in its side's mix.
double master_share(const Master *master, int k);
// The price of a row, which is never negative.
double master_price(const Master *master, int row);
// Adds the rows of cut 13 that the mix violates most, and counts them.
int master_separate(Master *master);
