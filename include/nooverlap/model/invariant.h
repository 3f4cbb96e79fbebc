// Invariants that cost too much to check in every build. `make sanitize` checks them.
#pragma once

#include <assert.h>

#ifndef NOOVERLAP_CHECKS
#define NOOVERLAP_CHECKS 0
#endif

// The condition is always compiled, so that it cannot go stale, but run only in a checking build.
#define INVARIANT(condition) assert(!NOOVERLAP_CHECKS || (condition))
