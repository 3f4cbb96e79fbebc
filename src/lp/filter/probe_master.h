// The restricted master LP: a convex combination of the paths found so far that minimises the
// shortfall of each task from one start and, with cut 11, from its duration. Use it inside a GLPK
// guard.
#pragma once

#include "lp/filter/probe_paths.h"
#include "lp/m1/glpk_guard.h"
#include "lp/m1/glpk_vector.h"

// The row of cut 13 for the start t of `task`, and the starts of `other` during that run.
typedef struct {
    int task, t, other;
} Cut13;

// Its rows, from 0: `task_rows` task rows (each task's start, then each task's work unless that is
// implied), a convexity row for each side, then the cuts. Its columns: the shortfalls, then the
// paths.
typedef struct {
    const ProbeGrid *grid;
    GlpkProblem problem;
    int task_rows;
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
// The cost of a unit of shortfall in a task row, which is 1 after a reset.
void master_set_cost(Master *master, int row, double cost);
// Disables the paths that overlap the block or use other starts, and drops the slack cuts.
void master_set_block(Master *master, ForcedSpan block, const Domain *starts);
// Takes ownership of the path. Frees it and returns false unless its reduced cost is negative.
bool master_add_path(Master *master, Path path);
void master_add_cut(Master *master, Cut13 cut);
// Deletes the paths of highest reduced cost, once there are many.
void master_prune(Master *master);

static inline int master_rows(const Master *master) {
    return master->task_rows + 2 + master->cuts.count;
}

// The rest read the last solution.

// The share of paths.items[k] in its side's mix.
double master_share(const Master *master, int k);
// The dual of a row, with the sign that makes it non-negative.
double master_price(const Master *master, int row);
// Adds the rows of cut 13 that the mix violates most, and counts them.
int master_separate(Master *master);
