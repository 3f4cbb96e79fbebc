// A quick way to keep starts near an end of a long resource: a smaller grid, for that end alone.
#pragma once

#include "lp/filter/probe_paths.h"

// The tasks that can start near one end, confined to the time that a schedule of all the others
// leaves them. With that schedule, a point with z = 0 here is one of the whole resource. Having no
// such point proves nothing. Owns its arrays, and never changes, so threads may share it.
typedef struct {
    ProbeGrid grid;
    int *place; // by task of the resource: its number in the grid, or -1
} EndGrid;

// For blocks at most `reach` steps from the end of `whole` on that side. NULL when it would save
// little, or no such schedule is found quickly.
EndGrid *end_grid_new(const M1 *m1, const ProbeGrid *whole, ProbeSide side, int reach);
void end_grid_free(EndGrid *end); // takes NULL
