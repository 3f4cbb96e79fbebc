// The rows and cells of a table as spreadsheets save it.
#pragma once

#include "nooverlap/model/error.h"

enum { MOST_CELLS = 16384 }; // a spreadsheet's own limit

// Owns its cells. It starts with `at` and `separator` set.
typedef struct {
    const char *at;
    char separator; // ' ' stands for any run of blanks
    int lines_taken;
    int line;         // where the current record starts
    StringList cells; // of the current record, unquoted and trimmed
} Records;

// Takes the next record, of which there must be one: `*at` is not NUL.
bool records_next(Records *records, Error *error);
// Takes records up to one that has a filled cell. False at the end, and on an error.
bool records_next_filled(Records *records, Error *error);
// "" past the last cell, and for a negative index.
const char *records_cell(const Records *records, int index);
// The number of cells up to the last that is not empty.
int records_width(const Records *records);
// A cell is filled unless it is empty or a horizontal rule.
int records_count_filled(const Records *records);
// "" when there is none.
const char *records_first_filled(const Records *records);
// Reads a cell's number, which may have a decimal comma or thousands separators.
bool records_number(const Records *records, int index, const char *what, Time *value, Error *error);
void records_free(Records *records);

// Whether a cell is a number of any kind, such as 3, 2,5 or 1 200.
bool cell_is_number(const char *cell);
bool cell_has_digit(const char *cell);
