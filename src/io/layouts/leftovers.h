// Whether a shop that fits some rows of numbers accounts for the rest of the file.
#pragma once

#include "io/layouts/attempt.h"

// Whether every row below the header is as wide as it is, as in a table without headings.
bool rows_are_columns(const NumberRow *header, RowCursor below);
// Refuses what `format` would misread or drop. `top` is the start of the instance's text.
bool check_leftovers(Reading *reading, RowCursor top, RowCursor below, const LayoutAttempt *attempt,
                     const char *format);
