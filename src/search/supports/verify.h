// Witness checks for INVARIANT(): each builds the schedules for the first and the last start of a
// kept range, and gives them to unary_accepts().
#pragma once

#include "nooverlap/model/unary.h"
#include "search/supports/subset_table.h"

// Whether task i can start in `range` when it is moved to index `place` of `order`. A resource of
// hundreds of tasks has only a sample of its ranges checked.
bool verify_gap(const Unary *unary, const int *order, int i, int place, Range range);

// The same with the tasks of `before` ahead of task i, in the orders that the two tables imply.
bool verify_subset_range(const Unary *unary, const SubsetTable *ends, const SubsetTable *starts,
                         TaskSet before, int i, Range range);
