#include "io/read/detect.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "io/read/columns.h"
#include "io/read/dzn_lexer.h"
#include "io/read/sections.h"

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

// A bracket opens a title, such as [ft06], if a letter follows it.
static bool opens_json(Span line) {
    return span_length(line) &&
           (*line.start == '{' || (*line.start == '[' && !isalpha((unsigned char)line.start[1])));
}

static bool has_header(const char *text) {
    RowCursor cursor = cursor_of(text);
    NumberRow header = {0};
    const bool found = section_take_header(&cursor, &header);
    row_free(&header);
    return found;
}

Syntax detect_syntax(const char *text) {
    RowCursor cursor = cursor_of(text);
    Span first = {text, text};
    while (cursor_next_line(&cursor, &first) && line_is_remark(first))
        continue;
    if (opens_json(first))
        return SYNTAX_JSON;
    if (has_task_list(text))
        return SYNTAX_YAML;
    if (dzn_opens(text) && strchr(text, ';') && strchr(text, '[') &&
        strncasecmp(first.start, "sep=", 4) != 0)
        return SYNTAX_DZN;
    if (columns_find(text, NULL))
        return SYNTAX_TABLE;
    if (has_header(text))
        return SYNTAX_NUMBERS;
    // Anything else goes to the reader that gives the most useful error.
    if (dzn_opens(text))
        return SYNTAX_DZN;
    return memchr(first.start, ':', (size_t)span_length(first)) ||
                   string_starts_with(first.start, "- ")
               ? SYNTAX_YAML
               : SYNTAX_UNKNOWN;
}
