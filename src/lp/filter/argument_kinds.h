// The kinds of argument, for the forced start of a model within the limits.
#pragma once

#include "nooverlap/lp/argument.h"

// Whether the other tasks overload a window: a proof only with cut 11. With `shrink`, which needs
// cut 12 too, a task that fits on one side only must run there. Each must fit on some side.
// If `argument` is not NULL, it is filled in with the fewest tasks that do.
bool overload_find(const M1 *m1, bool shrink, Argument *argument);

// Whether weights reject it: a proof only with cuts 11 and 12. If so it fills in `argument`.
bool weights_find(const M1 *m1, Argument *argument);
