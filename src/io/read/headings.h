// The headings of a table, or the keys of a map, and the role that each gets.
#pragma once

#include "io/read/reading.h"

// Sets of roles.
#define ROLE_BIT(role) (1U << (role))
#define ROLES_ALL (ROLE_BIT(COLUMN_ROLES) - 1)

typedef struct {
    char *text;
    int line;
    HeadingMeaning meaning;
    bool used;
} Heading;

// Owns its headings. It starts as {0}, or with `keys` set.
typedef struct {
    VEC(Heading) headings;
    int of[COLUMN_ROLES]; // each role's column, or -1
    bool keys;            // messages speak of keys, and not of columns
} Columns;

// Reads each --column.
bool mappings_read(Reading *reading);
// Refuses a --column that no heading has matched.
bool mappings_check(Reading *reading);
// What --column says of a heading, or else the vocabulary.
HeadingMeaning heading_meaning(Reading *reading, const char *heading);
// Records that the file has this heading, as `columns_add` and the notes do.
void heading_remember(Reading *reading, const char *heading);
// Notes, once for each heading, that it is ignored, and keeps it in the instance.
void heading_ignore(Reading *reading, const char *heading, int line, bool is_key);
// Notes, once for each heading, how one that is not plain was read.
void heading_note_reading(Reading *reading, const char *heading, ColumnRole role, bool is_key);

// Copies the heading.
void columns_add(Reading *reading, Columns *columns, const char *heading, int line);
// Gives each of the `wanted` roles to the surest heading that has it. Passes over the headings that
// are `used` already.
bool columns_assign(Reading *reading, Columns *columns, unsigned wanted);
// Notes what is ignored or had to be interpreted. Refuses a likely typo, and units that differ.
bool columns_review(Reading *reading, const Columns *columns);
// Says that there is no duration, and how to name one. Returns false.
bool columns_refuse_untimed(const Columns *columns, Error *error);
void columns_free(Columns *columns);
