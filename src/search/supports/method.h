// The choice between the two exact methods, so that tests can run each.
#pragma once

#include "nooverlap/search/supports.h"

// Subsets need at most SUBSETS_MOST_TASKS tasks.
typedef enum { SUPPORTS_BY_SUBSETS, SUPPORTS_BY_SEARCH, SUPPORTS_BY_EITHER } SupportMethod;

// supports_find(), which otherwise chooses the method itself.
Verdicts supports_by(SupportMethod method, const Unary *unary, int64_t effort,
                     const Progress *progress, const Stop *stop);
