// The Gantt chart while tasks are edited, and what the mouse can take hold of in it.
#pragma once

#include "nooverlap/view/panes.h"

// Each task as it is stated, whatever the rules make of it, with the screen's handle picked out.
void draw_editor(const Frame *frame);
// An extent with room to drag into, which changes seldom as windows do.
Range editor_extent(Range extent);

typedef struct {
    Handle handle;
    Time value; // the est, lct or duration that is drawn there
    Time start; // of the task's bar, with HANDLE_DURATION
} Grip;

// What column x holds in a task's row of the Gantt chart, edited or not.
Grip grip_at(const Screen *screen, const Axis *axis, int task, int x);
