#include "io/layouts/sections.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

// Fills `header` if the line starts with two numbers. Only a pair may have words after it, which
// is how a title that starts with numbers is told from a header.
static bool parse_header(RowCursor *cursor, Span line, NumberRow *header) {
    static const char SEPARATORS[] = {'\0', ';', ','};
    if (line_is_remark(line) || isalpha((unsigned char)*line.start))
        return false;
    for (int k = 0; k < COUNT_OF(SEPARATORS); k++) {
        row_parse(header, line, cursor->line, SEPARATORS[k]);
        if (header->numbers.count == 2 || (header->numbers.count > 2 && !header->fault.start)) {
            cursor->separator = SEPARATORS[k];
            return true;
        }
    }
    return false;
}

// Where a whole job shop stands on the header's line, puts its jobs back to be taken next.
static void put_back_jobs(RowCursor *cursor, NumberRow *header) {
    const Time count = header->numbers.count, *numbers = header->numbers.items;
    if (count <= LONGEST_HEADER || count != 2 + 2 * numbers[0] * numbers[1])
        return;
    const char *at = header->text.start;
    for (int k = 0; k < 2; k++) {
        at += strcspn(at, "0123456789");
        at += strspn(at, "0123456789.");
    }
    cursor->rest.start = at;
    cursor->line--;
    header->numbers.count = 2;
}

bool section_take_header(RowCursor *cursor, NumberRow *header) {
    for (Span line; cursor_next_line(cursor, &line);)
        if (parse_header(cursor, line, header)) {
            put_back_jobs(cursor, header);
            return true;
        }
    return false;
}

static Span without_comment_marks(Span line) {
    while (line.start < line.end && strchr("#%/", *line.start))
        line.start++;
    return span_trim(line);
}

// The name in "instance NAME", or {0}.
static Span announced_name(Span line) {
    static const char WORD[] = "instance";
    const int length = (int)strlen(WORD);
    if (span_length(line) < length + 2 || strncasecmp(line.start, WORD, (size_t)length) != 0 ||
        !strchr(" \t:", line.start[length]))
        return (Span){0};
    const Span name = span_trim((Span){line.start + length + 1, line.end});
    return (int)strcspn(name.start, " \t\n") >= span_length(name) ? name : (Span){0};
}

static bool same_text(Span a, Span b) {
    return a.start && span_length(a) == span_length(b) &&
           memcmp(a.start, b.start, (size_t)span_length(a)) == 0;
}

typedef struct {
    SectionList sections;
    Section next; // what is known of the instance whose header is still to come
    bool in_data; // between a header and the next heading
    Span legend;  // the one above the first header, which starts each later instance too
} Scan;

// `above` is the cursor that takes `line` next.
static void scan_words(Scan *scan, Span line, RowCursor above) {
    const Span words = without_comment_marks(line), name = announced_name(words);
    if (scan->in_data && (name.start || same_text(scan->legend, line))) {
        scan->next = (Section){.cursor = above};
        scan->in_data = false;
    }
    if (scan->in_data || line_is_remark(words))
        return;
    if (name.start)
        scan->next = (Section){.cursor = scan->next.cursor, .name = name};
    else if (!line_is_legend(words))
        scan->next.description = words;
    else if (!scan->sections.count && !line_is_remark(line))
        scan->legend = line;
}

SectionList sections_find(const char *text) {
    RowCursor cursor = cursor_of(text), above = cursor;
    Scan scan = {.next.cursor = cursor};
    NumberRow header = {0};
    for (Span line; scan.sections.count <= LIMIT_INSTANCES && cursor_next_line(&cursor, &line);
         above = cursor) {
        if (scan.in_data || !parse_header(&cursor, line, &header)) {
            scan_words(&scan, line, above);
            continue;
        }
        if (scan.sections.count)
            VEC_LAST(scan.sections).cursor.rest.end = scan.next.cursor.rest.start;
        VEC_PUSH(scan.sections, scan.next);
        scan.in_data = true;
    }
    row_free(&header);
    return scan.sections;
}
