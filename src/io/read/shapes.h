// Tables that do not have a row a task.
#pragma once

#include "io/read/table.h"

// A row of a table on its side, or a named array: one value for each task.
typedef struct {
    char *heading;
    int line;
    StringList cells;
} Series;

// Owns its series. It starts as {0}, or with `keys` set.
typedef struct {
    VEC(Series) series;
    char separator; // which decides what "1,200" is
    bool keys;      // the headings are the keys of a document
} SeriesList;

// Whether the text is a table on its side. If so, and unless `list` is NULL, adds its rows to it.
bool sideways_find(Reading *reading, const TableHeader *header, SeriesList *list);
// Adds a task to the instance for each position of the series.
bool series_build(Reading *reading, const SeriesList *list);
void series_free(SeriesList *list);

typedef enum {
    WIDE_NONE,
    WIDE_PAIRS,  // Machine 1, Time 1, Machine 2, Time 2
    WIDE_CELLS,  // Op 1, Op 2, over cells such as "M2 (4)"
    WIDE_ROUTES, // Machine sequence, Times, over cells such as "2,1" and "4,3"
    WIDE_MATRIX, // M1, M2, over durations
} WideShape;

// How a table with a row a job gives its operations, if it is one.
WideShape wide_shape(const Reading *reading, const Columns *columns);
// Gives the headings their roles, leaving `used` the columns that hold operations.
bool wide_start(Reading *reading, Table *table, Columns *columns, WideShape shape);
// Adds the operations of one row.
bool wide_add_row(Reading *reading, Table *table, RowCells cells, WideShape shape);
// Ends the above. A matrix may turn out to have a row a machine.
void wide_end(Reading *reading, Table *table, const Columns *columns, WideShape shape);
