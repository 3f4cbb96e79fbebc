// The header of a task table: where it is, and what its columns mean.
#pragma once

#include "io/read/reading.h"
#include "io/read/records.h"

typedef enum {
    COLUMN_NAME,
    COLUMN_JOB,
    COLUMN_STEP,
    COLUMN_MACHINE,
    COLUMN_PREDECESSORS,
    COLUMN_SUCCESSORS,
    COLUMN_OPTIONAL,
    COLUMN_EST,
    COLUMN_LCT,
    COLUMN_LST,
    COLUMN_DURATION,
    COLUMN_VARIABLE, // a least or a greatest duration
    COLUMN_ROLES
} ColumnRole;

typedef struct {
    StringList headings;  // owned
    int of[COLUMN_ROLES]; // each role's column, or -1
    int line;
} Columns;

// Finds the header near the top of a text. Sets `records` to take it next, unless that is NULL.
bool columns_find(const char *text, Records *records);
// Takes the header, and notes what is ignored or had to be interpreted.
bool columns_read(Reading *reading, Records *records, Columns *columns);
