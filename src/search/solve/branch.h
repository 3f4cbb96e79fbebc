// Branch and bound. A node orders two tasks that overlap, one way and then the other.
#pragma once

#include "search/solve/choice.h"
#include "search/solve/solver.h"

typedef struct {
    Precedence order;
    bool second; // the other way has been refuted
    Checkpoint checkpoint;
    Time horizon; // in force at the checkpoint
} Branch;

// Owns its path, and borrows the solver and the chooser.
typedef struct {
    Solver *solver;
    Chooser *chooser;
    VEC(Branch) path;
    Checkpoint root;
    // Past this length the trail is dropped, and a node is recomputed from its decisions.
    int longest_trail;
    int forgotten; // how many decisions, from the root, have no valid checkpoint
    Time horizon;  // in force in the engine
} Brancher;

Brancher brancher_new(Solver *solver, Chooser *chooser);
void brancher_free(Brancher *brancher);
// Makes the next run begin at the root.
void brancher_restart(Brancher *brancher);
// Searches for ever better schedules that end by `horizon`. True when it has seen them all, and has
// told the solver so. False when the engine said to stop first: then the next run, to a horizon
// that is no later, goes on from the same node.
bool brancher_run(Brancher *brancher, Time horizon);
