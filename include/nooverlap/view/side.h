// The side column: every switch with what it removed, and the starts as a funnel or, while
// stepping, the deductions.
#pragma once

#include "nooverlap/view/panes.h"

// False while a lesson has introduced none of it.
bool side_has_content(const Screen *screen);
void draw_side(const Frame *frame);
// The command that a click in a screen row stands for, or NULL. The caller frees it.
char *side_command_at(const Screen *screen, const Layout *layout, int y);
