// A table of words and figures, written in aligned columns or as CSV.
#pragma once

#include "nooverlap/model/text.h"

// Owns its cells. It starts as {0}.
typedef VEC(StringList) Sheet;

// Starts a row, with a cell for each of the `words` that '|' separates. NULL gives no cell.
void sheet_row(Sheet *sheet, const char *words);
// Adds a cell to the last row.
void sheet_cell(Sheet *sheet, const char *format, ...) PRINTF_LIKE(2);
// The same with the string of `text`, which is left empty.
void sheet_take(Sheet *sheet, Text *text);
// The same with a size in which `undecided` starts are counted: "12", or "<=12".
void sheet_size(Sheet *sheet, int64_t size, int64_t undecided);

// These two free the sheet. Columns stand to the right, but for those with their bit in `left`.
void sheet_align(Sheet *sheet, unsigned left, Text *out);
void sheet_csv(Sheet *sheet, Text *out);
