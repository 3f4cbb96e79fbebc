// An answer as a table: a row a task, or a row for each range of its starts.
#include <string.h>
#include <strings.h>

#include "io/read/answer.h"
#include "io/read/records.h"
#include "io/read/rows.h"

typedef struct {
    AnswerReading *reading;
    Records records;
    int of[FIELD_OTHER + 1]; // each field's column, or -1
    int width;               // of the header; 0 without one
} AnswerTable;

static bool has(const AnswerTable *table, AnswerField field) {
    return table->of[field] >= 0;
}

static const char *cell(const AnswerTable *table, AnswerField field) {
    return records_cell(&table->records, table->of[field]);
}

// Results may lie past LIMIT_TIME, which binds only the times of an instance.
static bool read_number(const AnswerTable *table, AnswerField field, const char *what,
                        Time *value) {
    return string_to_integer(cell(table, field), TIME_INFINITY / 2, value) ||
           records_number(&table->records, table->of[field], what, value, table->reading->error);
}

// A spreadsheet may state it. Otherwise it is the first that stands in the first row.
static char find_separator(const char *text) {
    RowCursor cursor = cursor_of(text);
    Span line = {text, text};
    while (cursor_next_line(&cursor, &line) && (!span_length(line) || *line.start == '#'))
        continue;
    if (span_length(line) == 5 && strncasecmp(line.start, "sep=", 4) == 0)
        return line.start[4];
    const char *found = line.start + strcspn(line.start, ",;\t\n");
    const char *dots = strstr(line.start, "..");
    if (found < line.end && !(dots && dots < found)) // not "A 5..6, 8"
        return *found;
    return ' ';
}

// "#1" may be a task's name.
static bool is_remark(const AnswerTable *table) {
    const char *first = records_cell(&table->records, 0);
    return !records_width(&table->records) ||
           ((*first == '#' || strncasecmp(first, "sep=", 4) == 0) &&
            names_find(&table->reading->tasks, first) < 0);
}

// At the end, and on an error, the row is left empty.
static bool next_row(AnswerTable *table) {
    while (*table->records.at) {
        if (!records_next(&table->records, table->reading->error))
            return false;
        if (!is_remark(table))
            return true;
    }
    string_list_free(&table->records.cells);
    return true;
}

static bool find_columns(AnswerTable *table) {
    table->width = records_width(&table->records);
    for (int k = 0; k < table->width; k++) {
        const char *heading = records_cell(&table->records, k);
        const AnswerField field = answer_field(heading);
        if (field != FIELD_OTHER && has(table, field))
            return error_at(table->reading->error, table->records.line,
                            "columns '%.40s' and '%.40s' mean the same", cell(table, field),
                            heading);
        table->of[field] = k;
    }
    if (!has(table, FIELD_FIRST))
        table->of[FIELD_FIRST] = table->of[FIELD_EST];
    if (!has(table, FIELD_NAME) && answer_field(records_cell(&table->records, 0)) == FIELD_OTHER)
        table->of[FIELD_NAME] = 0;
    const bool ranges =
        has(table, FIELD_FIRST) && (has(table, FIELD_LAST) || has(table, FIELD_LCT));
    return (has(table, FIELD_NAME) &&
            (has(table, FIELD_START) || has(table, FIELD_STARTS) || ranges)) ||
           error_at(table->reading->error, table->records.line,
                    "expected a header: name,start for a schedule; task,first,last or task,est,lct "
                    "for domains");
}

// With no header, two cells can only be a name and its start or starts. Three could be anything.
static bool read_header(AnswerTable *table) {
    const Records *records = &table->records;
    const bool headless = names_find(&table->reading->tasks, records_cell(records, 0)) >= 0 &&
                          answer_field(records_cell(records, 1)) == FIELD_OTHER &&
                          strpbrk(records_cell(records, 1), "0123456789") &&
                          (records_width(records) == 2 || strstr(records_cell(records, 1), ".."));
    if (!headless)
        return find_columns(table) && next_row(table);
    const bool ranges = strstr(records_cell(records, 1), "..") || strstr(records->at, "..");
    table->of[FIELD_NAME] = 0;
    table->of[ranges ? FIELD_STARTS : FIELD_START] = 1;
    table->width = 2;
    return true;
}

static bool read_start(AnswerTable *table, int task) {
    Time start = 0;
    return read_number(table, FIELD_START, "the start", &start) &&
           answer_add_range(table->reading, task, (Range){start, start}, table->records.line) &&
           (!*cell(table, FIELD_END) ||
            read_number(table, FIELD_END, "the end", &table->reading->answer->ends[task]));
}

// In the last column, a list of starts needs no quotes.
static bool read_starts(AnswerTable *table, int task) {
    const int column = table->of[FIELD_STARTS];
    const int end = column == table->width - 1 ? records_width(&table->records) : column + 1;
    for (int k = column; k < end; k++)
        if (!answer_add_starts(table->reading, task, records_cell(&table->records, k),
                               table->records.line))
            return false;
    return true;
}

// Two empty cells leave the task no start.
static bool read_range(AnswerTable *table, int task) {
    const bool window = !has(table, FIELD_LAST);
    const AnswerField end = window ? FIELD_LCT : FIELD_LAST;
    Range range = {0};
    if (!*cell(table, FIELD_FIRST) && !*cell(table, end))
        return true;
    if (!read_number(table, FIELD_FIRST, "the first start", &range.first) ||
        !read_number(table, end, window ? "the lct" : "the last start", &range.last))
        return false;
    if (!window)
        return answer_add_range(table->reading, task, range, table->records.line);
    answer_add_window(table->reading, task, range.first, range.last);
    return true;
}

static bool read_row(AnswerTable *table) {
    const int line = table->records.line, width = records_width(&table->records);
    const bool schedule = has(table, FIELD_START), listed = !schedule && has(table, FIELD_STARTS);
    if (width > table->width && !(listed && table->of[FIELD_STARTS] == table->width - 1))
        return error_at(table->reading->error, line, "expected %d cells, not %d", table->width,
                        width);
    const int task = answer_task(table->reading, cell(table, FIELD_NAME), !schedule, line);
    return task >= 0 && (schedule ? read_start : listed ? read_starts : read_range)(table, task);
}

// `filter` writes only the header after a failure. `solve` does so too when it merely gives up.
static bool read_rows(AnswerTable *table) {
    AnswerReading *reading = table->reading;
    const bool empty = !table->records.cells.count && reading->instance->tasks.count;
    reading->answer->is_schedule = has(table, FIELD_START);
    reading->failed = empty;
    if (empty && has(table, FIELD_START))
        return error_at(reading->error, 0,
                        "the table has no rows, so there is no schedule to check");
    while (table->records.cells.count)
        if (!read_row(table) || !next_row(table))
            return false;
    return true;
}

bool answer_read_table(AnswerReading *reading, const char *text) {
    AnswerTable table = {reading, .records = {text, .separator = find_separator(text)}};
    for (AnswerField field = FIELD_NAME; field <= FIELD_OTHER; field++)
        table.of[field] = -1;
    const bool ok = next_row(&table) && read_header(&table) && read_rows(&table);
    records_free(&table.records);
    return ok;
}
