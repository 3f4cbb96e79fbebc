// Restates a cut file's row so that the simplex's tolerances mean something for it.
//
// A task's y sum to 1, so a constant can be taken off all their coefficients: a row on times near
// 10^7 becomes the same row on times near 0. A row with tiny coefficients is multiplied by a power
// of two. Neither changes which points of M1 satisfy it.
#pragma once

#include "lp/m1/file_rows.h"

// Completes the last of `rows`, which has its stated runs, sorted by task and kind, and its bound.
// False when its numbers are too far apart to compute with at all.
bool condition_last_row(FileRows *rows, const Unary *unary);
