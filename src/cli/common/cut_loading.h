// The users' cut files that one run loads: their trials end at its time limit, and their warnings
// go to standard error.
#pragma once

#include "nooverlap/lp/cuts.h"

typedef struct {
    CutFile *file; // retained
    int warnings_told;
} LoadedCut;

// Owns its list, and borrows the stop.
typedef struct {
    const Stop *stop;
    VEC(LoadedCut) files;
} LoadedCuts;

// From here to loaded_cuts_end(), this thread's commands load their files through `cuts`.
void loaded_cuts_begin(LoadedCuts *cuts, const Stop *stop);
// Prints the warnings that have come since the last call.
void loaded_cuts_warn(LoadedCuts *cuts);
// Prints the rest, and frees the list.
void loaded_cuts_end(LoadedCuts *cuts);
