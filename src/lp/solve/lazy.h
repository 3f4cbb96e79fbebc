// M1 with cut files, by row generation: a row joins the LP only when a point violates it.
#pragma once

#include "nooverlap/lp/m1.h"

// It guards its own GLPK calls, and stays on the thread that made it.
typedef struct LazyModel LazyModel;

// As literal_new(). Every task has a start. With `verdicts_only`, a probe need only tell whether z
// is 0: one that is not may come out as infeasible, or as undecided with `lower` above 0.
LazyModel *lazy_new(const M1 *m1, bool verdicts_only, M1Solution *failure);
void lazy_free(LazyModel *model); // takes NULL

// As literal_probe(), from the basis and the rows of earlier probes.
M1Solution lazy_probe(LazyModel *model, int task, Time start);
