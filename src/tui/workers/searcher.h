// Keeps the workspace's search tree growing on a worker of its own.
#pragma once

#include "nooverlap/explore/workspace.h"
#include "nooverlap/tui/worker.h"

// Owns everything in it.
typedef struct {
    Worker *worker;
    State asked, asked_rival; // as last submitted; without an instance when there is none
    bool searching, has_delivered;
} Searcher;

Searcher searcher_new(double time_limit);
// False when the worker had to be left behind.
bool searcher_free(Searcher *searcher, double patience);

// Submits the search now needed, hands over what has grown, and makes the moves that waited for it.
// The cache must outlive the searcher.
void searcher_sync(Searcher *searcher, Workspace *workspace, Cache *cache);
