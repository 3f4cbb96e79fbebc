#include "io/layouts/detect.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "io/layouts/dzn_lexer.h"
#include "io/layouts/layouts.h"
#include "io/layouts/sections.h"
#include "io/read/shapes.h"
#include "io/yaml/python.h"

// What follows "key:" on a line that starts so, or {0}.
static Span value_of(Span line, const char *key) {
    const size_t length = strlen(key);
    const char *at = line.start + (*line.start == '"' || *line.start == '\'');
    if (tolower((unsigned char)*at) != *key || strncasecmp(at, key, length) != 0)
        return (Span){0};
    at += length + strspn(at + length, "\"' ");
    return at < line.end && *at == ':' ? span_trim((Span){at + 1, line.end}) : (Span){0};
}

// "tasks:" or "jobs:" before a collection. A title's "Jobs: 6" is not that.
static bool has_task_list(const char *text) {
    RowCursor cursor = cursor_of(text);
    for (Span line; cursor_next_line(&cursor, &line);) {
        const Span tasks = value_of(line, "tasks"),
                   value = tasks.start ? tasks : value_of(line, "jobs");
        if (!value.start)
            continue;
        if (span_length(value) && *value.start != '#') {
            if (strchr("[{&*!", *value.start))
                return true;
            continue;
        }
        while (cursor_next_line(&cursor, &line) && line_is_remark(line))
            continue;
        if (!span_length(line) || strchr("-[{", *line.start) ||
            memchr(line.start, ':', (size_t)span_length(line)))
            return true;
    }
    return false;
}

static bool has_size_line(const char *text) {
    RowCursor cursor = cursor_of(text);
    NumberRow header = {0};
    const bool found = section_take_header(&cursor, &header);
    row_free(&header);
    return found;
}

// A list of maps, or a heading such as "durations:" above or before a list.
static bool opens_yaml(Reading *reading, Span first) {
    if (string_starts_with(first.start, "- "))
        return strcspn(first.start + 2, " \n") > strcspn(first.start + 2, ":") &&
               !has_size_line(first.start);
    RowCursor cursor = cursor_of(first.start);
    for (Span line; cursor.line < HEADER_LINES && cursor_next_line(&cursor, &line);) {
        const char *colon = memchr(line.start, ':', (size_t)span_length(line));
        if (!colon || line_is_remark(line))
            continue;
        const char *value = colon + 1 + strspn(colon + 1, " \t\n");
        char *key = span_copy((Span){line.start, colon});
        const ColumnRole role = heading_meaning(reading, key).role;
        free(key);
        if (value > line.end && string_starts_with(value, "- {"))
            return true;
        if ((role <= COLUMN_STEP || role == COLUMN_DURATION) &&
            (*value == '[' || *value == '{' ||
             (value > line.end && string_starts_with(value, "- "))))
            return true;
    }
    return false;
}

// A bracket opens a title, such as [ft06], if a letter follows it.
static bool opens_json(const char *at) {
    while (string_starts_with(at, "/*") && strstr(at, "*/")) {
        at = strstr(at, "*/") + 2;
        at += strspn(at, " \t\n");
    }
    return *at == '{' || (*at == '[' && !isalpha((unsigned char)at[1]));
}

// Words above a size line are its title, even if they could be headings, unless the first rows fit
// under them.
static bool is_title(const TableHeader *header) {
    Records records = header->records;
    Error ignored = {0};
    records_next(&records, &ignored);
    const char *below = records.at;
    const bool sized = records_next_filled(&records, &ignored) &&
                       isdigit((unsigned char)*records_first_filled(&records));
    const bool narrow = records.cells.count < header->width;
    bool misfit = records_width(&records) > header->width ||
                  (records.cells.count == 1 && !cell_is_number(records_cell(&records, 0)));
    if (records_next_filled(&records, &ignored))
        misfit |= records_width(&records) > header->width ||
                  (narrow && !cell_has_digit(records_cell(&records, 0)));
    records_free(&records);
    return sized && misfit && numbers_fit(cursor_of(below).rest);
}

// Below a shop, columns without a duration are its solution, or are refused along with it.
static bool is_appendix(const Reading *reading, const TableHeader *header) {
    const Span line = {header->records.at, header->records.at + strcspn(header->records.at, "\n")};
    const bool label = header->records.separator == ' ' && span_mentions(line, "times");
    return (header->kind != HEADER_TIMED || label || !cell_has_digit(line.end)) &&
           numbers_fit((Span){reading->text, line.start});
}

static bool is_table(Reading *reading) {
    const TableHeader header = header_find(reading);
    return (header.kind && !is_title(&header) && !is_appendix(reading, &header)) ||
           sideways_find(reading, &header, NULL);
}

Syntax detect_syntax(Reading *reading) {
    const char *text = reading->text;
    RowCursor cursor = cursor_of(text);
    Span first = {text, text};
    while (cursor_next_line(&cursor, &first) && line_is_remark(first))
        continue;
    if (python_opens(text))
        return SYNTAX_PYTHON;
    if (opens_json(first.start))
        return SYNTAX_JSON;
    if (has_task_list(text))
        return SYNTAX_YAML;
    if (dzn_opens(text) && strchr(text, ';') && strchr(text, '[') &&
        strncasecmp(first.start, "sep=", 4) != 0)
        return SYNTAX_DZN;
    if (opens_yaml(reading, first))
        return SYNTAX_YAML;
    if (is_table(reading))
        return SYNTAX_TABLE;
    if (rpq_opens(text))
        return SYNTAX_RPQ;
    if (has_size_line(text))
        return SYNTAX_NUMBERS;
    // Anything else goes to the reader that gives the most useful error.
    if (dzn_opens(text))
        return SYNTAX_DZN;
    return memchr(first.start, ':', (size_t)span_length(first)) ||
                   string_starts_with(first.start, "- ")
               ? SYNTAX_YAML
               : SYNTAX_UNKNOWN;
}
