// Workspaces for tests, from bundled names or from problems. The caller frees them.
#pragma once

#include "nooverlap/explore/analysis.h"
#include "nooverlap/explore/workspace.h"

// Opens an instance and runs commands on it; both must succeed.
Workspace *workspace_for(const char *where, const char *commands);
// The problem's tasks as T0, T1 and so on, with its holes as forbidden starts.
Workspace *workspace_of_problem(const Problem *problem, const char *commands);
void must_run(Workspace *workspace, const char *commands);

// Everything, on one thread. The caller releases it.
const Analysis *analyse_all(Workspace *workspace);
