// An instance while it is read. Every layout builds through this, so the checks are the same.
#pragma once

#include "io/text/names.h"
#include "io/text/vocabulary.h"
#include "nooverlap/io/reader.h"

// One --column. COLUMN_ROLES ignores the heading.
typedef struct {
    char *heading;
    ColumnRole role;
} ColumnMapping;

// A text that was looked up as a heading.
typedef struct {
    char *text;
    HeadingMeaning meaning; // by the vocabulary
    bool present;           // the file has it as a heading
    bool noted;
} KnownHeading;

// Functions that return false or -1 have set `error`.
typedef struct {
    const char *text; // the decoded file
    ReadOptions options;
    Error *error;
    Instance *instance;
    NameIndex tasks, resources;
    IntList precedence_lines;
    bool chosen; // options.name has been used
    VEC(ColumnMapping) mappings;
    VEC(KnownHeading) headings;
    NameIndex heading_index;
} Reading;

// Frees all but the instance.
void reading_free(Reading *reading);

// Whether --format names this one.
bool reading_is_forced(const Reading *reading, const char *format);
// Whether it asks for a matrix of durations: an open shop or a flow shop.
bool reading_wants_matrix(const Reading *reading);

void reading_set_name(Reading *reading, const char *name);
void reading_set_description(Reading *reading, const char *description);
void reading_note(Reading *reading, const char *format, ...) PRINTF_LIKE(2);
// Which of a file's instances to read.
int reading_choose(Reading *reading, const StringList *names);

// Copies the name, and returns the new index.
int reading_add_task(Reading *reading, const char *name, Time est, Time lct, Time p, int line);
int reading_find_task(Reading *reading, const char *name, int line);
// The resource of that name, which is added if need be.
Resource *reading_resource(Reading *reading, const char *name);
void reading_add_precedence(Reading *reading, int before, int after, int line);
// Adds the default resource where there is none, and refuses a cycle.
bool reading_finish(Reading *reading);

// Errors that several layouts share. Each returns false.
bool refuse_flexible(Error *error, int line);
bool refuse_optional(Error *error, int line);
bool refuse_variable_duration(Error *error, int line);
