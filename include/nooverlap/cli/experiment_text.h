// The experiment's results, for people.
#pragma once

#include "nooverlap/explore/experiment.h"
#include "nooverlap/explore/workspace.h"

// One instance and its results. Owns its workspace.
typedef struct {
    Workspace *workspace;
    Experiment experiment;
} Subject;
typedef VEC(Subject) Subjects;

void spell_experiments(const Subjects *subjects, Text *out);
