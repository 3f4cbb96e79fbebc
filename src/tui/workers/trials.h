// Cut files are tried on a worker, so that the thread that reads keys never waits for GLPK.
#pragma once

#include "nooverlap/explore/state.h"
#include "nooverlap/tui/worker.h"

typedef struct {
    char *path;    // as it was asked for
    CutFile *file; // NULL when it was refused
    Error error;
} TriedFile;

// A shared value, which owns its paths and files.
typedef VEC(TriedFile) TriedFiles;

// Adds the users' files that `commands` would load in `state`.
void trials_wanted(const State *state, const char *commands, StringList *paths);
// Loads the files for use in `state`, and posts TriedFiles. It takes the paths.
void trials_submit(Worker *worker, const State *state, StringList paths);
// NULL when the path is not among them, or `tried` is NULL.
const TriedFile *trials_find(const TriedFiles *tried, const char *path);
