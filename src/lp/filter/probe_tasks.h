// Column generation for all the open starts of a resource, a task at a time, on several threads.
#pragma once

#include "lp/filter/judging.h"
#include "lp/filter/probe_grid.h"

// `grid` is that of judging->m1. Leaves open the starts whose z is too near the tolerance to tell.
// Progress is reported from any of the threads, one call at a time.
void judge_by_paths(Judging *judging, const ProbeGrid *grid);
