// Helpers for the tests of M1.
#pragma once

#include "nooverlap/lp/inspect.h"
#include "support/problems.h"

#define CUTS_LINKED (CUT_BIT(11) | CUT_BIT(12))
#define Z_INFEASIBLE (-1.0)

// Tight enough that many have no schedule. The caller frees it.
Unary random_tight_unary(Random *random, int most_tasks, int longest);
// More often than not, forces a start: one of the task's window, which may be a hole.
void maybe_force(Random *random, M1 *m1);

// z, or Z_INFEASIBLE. Fails the test, and prints the model, unless the answer is proved and its
// point satisfies every literal row.
double checked_z(const M1 *m1);
// Checks z by both methods.
void assert_z(M1 m1, double z);

// These fail the test on an error. The caller releases the file.
CutFile *cut_file_of(const char *source);
CutFile *cut_file_bundled(const char *name);
