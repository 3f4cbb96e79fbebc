// Editing tasks by keys and by dragging. Each edit is a `task` or `remove` command.
#pragma once

#include "tui/explorer_state.h"

// While tasks are edited, some keys move a handle. Gives whether it took this one.
bool editing_takes(Explorer *explorer, const Action *action);
// Ends the editing when something else needs the Gantt chart, or no task is left.
void editing_keep_up(Explorer *explorer);
// What the arrows change, or with `next` what they change after Tab.
const char *editing_part(Handle handle, bool next);
// Says how to begin, in the place of a note. The caller frees it.
Explanation editing_invitation(const Bindings *bindings);

// A press in a task's row of the Gantt chart. Gives true if it is no click until it is let go.
bool drag_begin(Explorer *explorer, int task, int x, int y);
void drag_to(Explorer *explorer, int x);
// Gives true if the press was put off, and has turned out to be a click.
bool drag_end(Explorer *explorer);
