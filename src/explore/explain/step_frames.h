// What moving through the steps has to know of a deduction's two frames.
#pragma once

#include "nooverlap/explore/steps.h"

// Makes the move, and is true, if it stays within the workspace's step.
bool move_within_step(Workspace *workspace, const Analysis *analysis, StepMove move);
// Chooses the frame of the step that `move` has just led to.
void choose_frame(Workspace *workspace, const Analysis *analysis, StepMove move);
