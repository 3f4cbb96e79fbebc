// A row of M1, written out for people.
#pragma once

#include "nooverlap/lp/inspect.h"

// Adds "x[A,0] + x[A,1] - 2 Σy[B,3..9] <= 2", after a cut file's own name for the row. The tasks
// of `unary` are those of `instance`.
void spell_row(const Instance *instance, const Unary *unary, const ShownRow *row, Text *out);
// Three decimals, or as many as it takes not to show a fraction as a whole number.
void spell_amount(double amount, Text *out);
