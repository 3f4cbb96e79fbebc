#include "io/read/rows.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "io/read/reading.h"
#include "io/text/number.h"

enum { MOST_NUMBERS = 4 * LIMIT_TASKS }; // in a row; no layout needs as many for its tasks

int span_length(Span span) {
    return span.start ? (int)(span.end - span.start) : 0;
}

char *span_copy(Span span) {
    char *copy = NEW(char, span_length(span) + 1);
    return span.start ? memcpy(copy, span.start, (size_t)span_length(span)) : copy;
}

// The size in bytes of the blank at `at`, or 0. A no-break space counts.
static int blank_size(const char *at) {
    return isspace((unsigned char)*at) ? 1 : at[0] == '\xC2' && at[1] == '\xA0' ? 2 : 0;
}

Span span_trim(Span span) {
    while (span.start < span.end && blank_size(span.start))
        span.start += blank_size(span.start);
    while (span.start < span.end) {
        if (blank_size(span.end - 1) == 1)
            span.end--;
        else if (span.end - span.start > 1 && blank_size(span.end - 2) == 2)
            span.end -= 2;
        else
            break;
    }
    return span;
}

bool span_mentions(Span span, const char *word) {
    const int length = (int)strlen(word);
    for (int k = 0; k + length <= span_length(span); k++)
        if (strncasecmp(span.start + k, word, (size_t)length) == 0)
            return true;
    return false;
}

bool span_has_digit(Span span) {
    for (int k = 0; k < span_length(span); k++)
        if (isdigit((unsigned char)span.start[k]))
            return true;
    return false;
}

RowCursor cursor_of(const char *text) {
    return (RowCursor){.rest = {text, text + strlen(text)}};
}

bool cursor_next_line(RowCursor *cursor, Span *line) {
    Span rest = cursor->rest;
    for (; rest.start < rest.end && *rest.start == '\n'; rest.start++)
        cursor->line++;
    cursor->rest = rest;
    if (rest.start == rest.end)
        return false;
    const char *newline = memchr(rest.start, '\n', (size_t)span_length(rest));
    cursor->rest.start = newline ? newline + 1 : rest.end;
    cursor->line++;
    *line = span_trim((Span){rest.start, cursor->rest.start});
    return true;
}

static bool opens_comment(const char *at) {
    return *at == '#' || *at == '%' || (at[0] == '/' && at[1] == '/');
}

bool line_is_remark(Span line) {
    const char *at = line.start;
    return !span_length(line) || opens_comment(at) ||
           (strchr("+-=*", *at) && at[1] == *at && at[2] == *at);
}

bool line_is_legend(Span line) {
    return !span_has_digit(line) && span_mentions(line, "job") && span_mentions(line, "machine");
}

// Spreadsheets may put every number in quotes.
static int gap_size(const char *at, char separator) {
    return *at == separator || *at == '"' ? 1 : blank_size(at);
}

void row_parse(NumberRow *row, Span text, int line, char separator) {
    const char *at = text.start;
    row->line = line;
    row->numbers.count = 0;
    row->fault = (Span){0};
    while (at < text.end && !opens_comment(at)) {
        if (gap_size(at, separator)) {
            at += gap_size(at, separator);
            continue;
        }
        const char *word = at;
        while (at < text.end && !gap_size(at, separator) && *at != '#')
            at++;
        Time value = 0;
        if (row->numbers.count == MOST_NUMBERS ||
            number_parse(word, (size_t)(at - word), &value) != NUMBER_WHOLE) {
            row->fault = (Span){word, at};
            break;
        }
        VEC_PUSH(row->numbers, value);
    }
    row->text = text;
}

bool row_next(RowCursor *cursor, NumberRow *row) {
    for (Span line; cursor_next_line(cursor, &line);) {
        if (line_is_remark(line))
            continue;
        row_parse(row, line, cursor->line, cursor->separator);
        if (row->numbers.count || row->fault.start)
            return true;
    }
    return false;
}

bool row_check(const NumberRow *row, Error *error) {
    if (!row->fault.start)
        return true;
    if (row->numbers.count == MOST_NUMBERS)
        return refuse_task_count(error, row->line);
    char *word = span_copy(row->fault);
    char *what = string_format("value %d of this line", row->numbers.count + 1);
    Time unused = 0;
    number_read(word, what, row->line, &unused, error);
    free(word);
    free(what);
    return false;
}

void row_free(NumberRow *row) {
    VEC_FREE(row->numbers);
}
