// The experiment's results, for people.
#pragma once

#include "nooverlap/explore/experiment.h"
#include "nooverlap/explore/workspace.h"

// One instance and its results. Owns its workspace.
typedef struct {
    Workspace *workspace;
    Experiment experiment;
} ExperimentRow;
typedef VEC(ExperimentRow) ExperimentRows;

void spell_experiments(const ExperimentRows *results, Text *out);
