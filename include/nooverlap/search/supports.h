// Which starts some schedule of one resource uses: within the domains, in the resource's orders.
// Past LIMIT_ORDERS some of those are missing, and every answer is undecided.
#pragma once

#include "nooverlap/model/stop.h"
#include "nooverlap/model/verdicts.h"

// Effort is a deterministic count of work, roughly microseconds, so limited runs are reproducible.
#define EFFORT_UNLIMITED INT64_MAX

// The exact filter; without orders, the milp filter. The caller frees the verdicts. What `effort`
// or `stop` leaves open is undecided. `progress` and `stop` may be NULL.
Verdicts supports_find(const Unary *unary, int64_t effort, const Progress *progress,
                       const Stop *stop);

// Looks for a schedule that starts task i at `start`, or for any when i is -1. With ANSWER_YES,
// `starts` holds it, the other tasks as early as their order allows.
Answer supports_schedule(const Unary *unary, int i, Time start, int64_t effort, const Stop *stop,
                         Time *starts);
