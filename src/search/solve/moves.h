// The N7 neighbourhood (Zhang, Li, Guan and Rao, 2007). A critical block is a run of tasks of the
// critical path on one resource. A move takes a task to an end of its block, or an end task inside.
#pragma once

#include "nooverlap/model/random.h"
#include "search/solve/sequence.h"

typedef struct {
    int task;
    int resource;     // that it waits for, after the previous task of the path; -1 for a precedence
    Time start, tail; // head and tail, ignoring the current block's resource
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
