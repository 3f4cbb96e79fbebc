// The tree panel amid a sweep: the sorted orders, the tree, and the pseudo-code beside it.
#pragma once

#include "nooverlap/view/panes.h"

// 0 when the screen is at no event of a sweep.
int sweep_height(const Screen *screen, int width);
// False likewise, and then it draws nothing.
bool draw_sweep(const Frame *frame);
