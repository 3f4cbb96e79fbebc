// The moves that can shorten a critical path: within each of its blocks, the runs of tasks on one
// resource, a task goes to an end, or an end goes inside (Zhang, Li, Guan and Rao, 2007).
#pragma once

#include "nooverlap/model/random.h"
#include "search/solve/sequence.h"

typedef struct {
    int task;
    int resource;     // that it waits for, after the previous task of the path; -1 for a precedence
    Time start, tail; // apart from the resource of the block that is being looked at
} PathStep;

// The task at path[from] goes just past the one at path[to].
typedef struct {
    int from, to, resource;
    Time lateness; // an estimate: that of the paths through the tasks that change places
} Move;

// Owns its lists. It starts as {0}.
typedef struct {
    VEC(PathStep) path;
    VEC(Move) moves;
} Neighbourhood;

// For an evaluated sequence. Returns the number of steps that it took.
int neighbourhood_find(Neighbourhood *neighbourhood, const Sequence *sequence, Random *random);
void neighbourhood_free(Neighbourhood *neighbourhood);
