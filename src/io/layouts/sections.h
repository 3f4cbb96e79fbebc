// Where the instances are in a text of numbers.
#pragma once

#include "io/read/rows.h"

#define LIMIT_INSTANCES 100000

enum { LONGEST_HEADER = 6 }; // Taillard's: jobs, machines, two seeds and two bounds

typedef struct {
    RowCursor cursor; // over one instance and whatever follows it, starting at or above its header
    Span name;        // from a line "instance NAME"; or {0}
    Span description; // the last line of prose above the header; or {0}
} Section;
typedef VEC(Section) SectionList;

// The text's instances, as far as headings show them, and at most one past the limit. None when
// there is no header. The caller frees the list.
SectionList sections_find(const char *text);
// Takes rows up to and with the next that starts as "jobs machines" does, and sets the separator.
bool section_take_header(RowCursor *cursor, NumberRow *header);
