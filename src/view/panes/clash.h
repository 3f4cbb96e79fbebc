// Where a scene's bars do not fit. The screen and the exported figure both paint this.
#pragma once

#include "nooverlap/explore/explanation.h"

// The times at which a bar meets another, overflows its fence, or trespasses beyond the `starts`
// that are drawn for its task. `p` has every task's duration. The caller frees them.
Domain clash_times(const Scene *scene, const Bar *bar, const Time *p, const Domain *starts);
// What a legend calls those times, or `overlap` when they are only where bars meet.
const char *clash_meaning(const Scene *scene, const char *overlap);
