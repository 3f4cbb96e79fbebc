// The rows and cells of a table as spreadsheets save it.
#pragma once

#include "nooverlap/model/error.h"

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
// "" past the last cell, and for a negative index.
const char *records_cell(const Records *records, int index);
// The number of cells up to the last that is not empty.
int records_width(const Records *records);
// Reads a cell's number, which may have a decimal comma or thousands separators.
bool records_number(const Records *records, int index, const char *what, Time *value, Error *error);
void records_free(Records *records);
