// The rows of a task table, with their numbers read.
#pragma once

#include "io/read/columns.h"

typedef struct {
    char *text[COLUMN_OPTIONAL]; // owned: the cell of each role before that one; "" if none
    Time est, lct, p;
    int line;
} TableRow;

// Owns everything in it.
typedef struct {
    Columns columns;
    VEC(TableRow) rows;
} Table;

// Fills `table`, which starts as {0} and is freed whether or not this fails. Passes over what
// is not a task: a title, empty rows, a repeated header, a total, a footnote.
bool table_read(Reading *reading, Table *table);
void table_free(Table *table);
