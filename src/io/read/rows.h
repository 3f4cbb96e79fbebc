// A text of numbers, a line at a time.
#pragma once

#include "nooverlap/model/error.h"

// A borrowed substring.
typedef struct {
    const char *start, *end;
} Span;

int span_length(Span span);
// The caller frees it. That of {0} is "".
char *span_copy(Span span);
Span span_trim(Span span);
// Whether `word`, in lower case, occurs in any letter case.
bool span_mentions(Span span, const char *word);
bool span_has_digit(Span span);

typedef struct {
    Span rest;
    int line;       // the last one taken
    char separator; // separates numbers, as blanks do; or '\0'
} RowCursor;

RowCursor cursor_of(const char *text);
// Takes the next line that is not empty, and trims it. False at the end.
bool cursor_next_line(RowCursor *cursor, Span *line);
// Whether a trimmed line is blank, a comment or a banner.
bool line_is_remark(Span line);
// Whether it says what a size line holds, as "Nb of jobs, Nb of Machines" does.
bool line_is_legend(Span line);

// Owns its numbers. It starts as {0}, and can be filled again and again.
typedef struct {
    Span text;
    int line;
    VEC(Time) numbers; // those before the fault
    Span fault;        // the first word that is not a whole number within the limit; or {0}
} NumberRow;

void row_parse(NumberRow *row, Span text, int line, char separator);
// Takes the next line that is not blank, a comment or a banner. False at the end.
bool row_next(RowCursor *cursor, NumberRow *row);
// Refuses a row that has a fault.
bool row_check(const NumberRow *row, Error *error);
void row_free(NumberRow *row);
