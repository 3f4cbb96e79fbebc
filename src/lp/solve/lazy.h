// M1 with cut files, by row generation: a row joins the LP only when a point violates it.
#pragma once

#include "nooverlap/lp/m1.h"

// It guards its own GLPK calls, and stays on the thread that made it.
typedef struct LazyModel LazyModel;

// As literal_new(). Every task has a start.
LazyModel *lazy_new(const M1 *m1, M1Solution *failure);
void lazy_free(LazyModel *model); // takes NULL

// As literal_probe(), with the rows of earlier probes. With `verdict_only`, it may end as soon as
// `lower` shows an overlap, and is then undecided.
M1Solution lazy_probe(LazyModel *model, int task, Time start, bool verdict_only);
