// A row of M1, written out for people.
#pragma once

#include "nooverlap/explore/explanation.h"

enum { ROW_INDENT = 2 };

// Adds "x[A,0] + x[A,1] - 2 Σy[B,3..9] <= 2", after a cut file's own name for the row. The tasks
// of `unary` are those of `instance`.
void spell_row(const Instance *instance, const Unary *unary, const ShownRow *row, Text *out);
// Three decimals, or as many as it takes not to show a fraction as a whole number.
void spell_amount(double amount, Text *out);

// Adds the row as a line, with its cells as spots and, if `valued`, its value, slack and dual.
void explain_row(const Instance *instance, const Unary *unary, const ShownRow *row, bool valued,
                 Explanation *out);
// Finishes the last line with those three columns, or adds a line for them when it is too long.
void explain_row_figures(Explanation *out, const char *value, const char *slack, const char *dual);
