// Resources on which the LP filter has something to decide.
#pragma once

#include "nooverlap/lp/filter.h"
#include "support/problems.h"

// Up to `most_tasks` tasks with little or no slack, some short domains, and holes.
Unary tight_unary(Random *random, int most_tasks, int longest);

// "11 12" as a set of built-in cuts.
unsigned cuts_named(const char *numbers);

// One complete pass. The caller frees the verdicts.
Verdicts filter_fully(const M1 *m1);
int64_t kept_count(const Verdicts *verdicts);

// Fails the test unless `holds`, and then prints the model.
void expect_of(const M1 *m1, bool holds);

// A group's teardown.
int end_lp_thread(void **fixture);
