// The figures of a lesson that read the root of the tree.
#pragma once

#include "nooverlap/explore/sweeps.h"

// False unless `name` is "root" or "grey-root". With no workspace it only tells that.
bool figure_of_sweep(const Workspace *workspace, const Analysis *analysis, const char *name,
                     Text *out);
