// Where a table's header is, and what separates its cells.
#pragma once

#include "io/read/headings.h"
#include "io/read/records.h"

enum { HEADER_LINES = 100 }; // a header is within so many lines of the top

typedef enum {
    HEADER_NONE,
    HEADER_UNKNOWN, // words above rows of their width, but hardly any of them is a known heading
    HEADER_UNTIMED, // known headings, without a duration
    HEADER_TIMED,
} HeaderKind;

typedef struct {
    HeaderKind kind;
    Records records; // set to take the header next; it owns nothing yet
    int line, width;
} TableHeader;

TableHeader header_find(Reading *reading);
// Takes the header from `records`, and adds its headings to `columns`.
bool header_read(Reading *reading, Records *records, Columns *columns);
