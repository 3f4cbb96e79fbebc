#include "io/read/table.h"

#include <stdio.h>
#include <string.h>

#include "io/text/number.h"
#include "io/text/spelling.h"

void table_free(Table *table) {
    VEC_EACH (TableRow, row, table->rows)
        for (int role = 0; role < COUNT_OF(row->text); role++)
            free(row->text[role]);
    VEC_FREE(table->rows);
    string_list_free(&table->columns.headings);
}

// Counts the cells that are neither empty nor a horizontal rule, and points to the first.
static int count_filled(const Records *records, const char **first) {
    int filled = 0;
    VEC_EACH (char *, cell, records->cells)
        if ((*cell)[strspn(*cell, "-=:")] && !filled++)
            *first = *cell;
    return filled;
}

static bool repeats_header(const Records *records, const Columns *columns) {
    for (int k = 0; k < columns->headings.count; k++)
        if (!string_equal(records_cell(records, k), columns->headings.items[k]))
            return false;
    return true;
}

// A row that is called "Total", and whose duration is missing or the sum of those above.
static bool is_total(const Table *table, const Records *records, const char *first, Time sum) {
    static const char *const WORDS[] = {"total", "totals", "grandtotal", "sum", "somme", NULL};
    char *word = spelling_fold(first);
    const bool called_so = word_position(word, WORDS) >= 0;
    free(word);
    if (!called_so || !table->rows.count)
        return false;
    const int column = table->columns.of[COLUMN_DURATION];
    Error ignored = {0};
    Time p = 0;
    return !records_number(records, column, "", &p, &ignored) || p == sum;
}

// A row that is too long or too short has its cells under the wrong headings.
static bool check_width(const Records *records, const Columns *columns, Error *error) {
    int needed = 0, allowed = columns->headings.count;
    for (ColumnRole role = COLUMN_EST; role <= COLUMN_DURATION; role++)
        needed = int_max(needed, columns->of[role] + 1);
    while (allowed && !*columns->headings.items[allowed - 1] &&
           records->cells.count > columns->headings.count)
        allowed--;
    const int width = records_width(records);
    const int present = records->separator == ' ' ? width : records->cells.count;
    return (width <= allowed && present >= needed) ||
           error_at(error, records->line, "this row has %d cell%s, and the header has %d", present,
                    plural(present), columns->headings.count);
}

static bool check_mandatory(const Records *records, const Columns *columns, Error *error) {
    static const char *const NO[] = {"", "0", "no", "n", "false", NULL};
    return word_position(records_cell(records, columns->of[COLUMN_OPTIONAL]), NO) >= 0 ||
           refuse_optional(error, records->line);
}

// Leaves `*value` unchanged for an empty cell. An empty duration is an error.
static bool read_time(const Records *records, const Columns *columns, ColumnRole role, Time *value,
                      Error *error) {
    const int column = columns->of[role];
    const char *cell = records_cell(records, column);
    const bool empty = !*cell || string_equal(cell, "-");
    if (role != COLUMN_DURATION && (empty || (role != COLUMN_EST && number_is_infinite(cell))))
        return true;
    char what[64];
    snprintf(what, sizeof what, "'%.40s'", columns->headings.items[column]);
    if (empty)
        return error_at(error, records->line, "%s is empty, and a task needs a duration", what);
    return records_number(records, column, what, value, error);
}

static bool add_row(Table *table, const Records *records, Error *error) {
    const Columns *columns = &table->columns;
    TableRow row = {.lct = NO_DEADLINE, .line = records->line};
    Time lst = NO_DEADLINE;
    if (table->rows.count == LIMIT_TASKS)
        return refuse_task_count(error, row.line);
    if (!check_width(records, columns, error) || !check_mandatory(records, columns, error) ||
        !read_time(records, columns, COLUMN_EST, &row.est, error) ||
        !read_time(records, columns, COLUMN_LCT, &row.lct, error) ||
        !read_time(records, columns, COLUMN_LST, &lst, error) ||
        !read_time(records, columns, COLUMN_DURATION, &row.p, error))
        return false;
    if (lst != NO_DEADLINE && (row.lct = time_min(row.lct, lst + row.p)) > LIMIT_TIME)
        return error_at(error, row.line, "the latest end is past the limit of 10^9");
    for (int role = 0; role < COUNT_OF(row.text); role++)
        row.text[role] = string_copy(records_cell(records, columns->of[role]));
    VEC_PUSH(table->rows, row);
    return true;
}

// A footnote is a lone cell of several words, with an empty row above it and no task below.
static bool read_rows(Reading *reading, Table *table, Records *records) {
    int footnote = 0, total = 0;
    Time sum = 0;
    for (bool after_gap = false; *records->at;) {
        if (!records_next(records, reading->error))
            return false;
        const char *first = "";
        const int filled = count_filled(records, &first);
        if (!filled || (filled == 1 && *first == '#' && first[1] == ' ') ||
            repeats_header(records, &table->columns)) {
            after_gap = true;
        } else if (is_total(table, records, first, sum)) {
            total = total ? total : records->line;
        } else if (filled == 1 && after_gap && strchr(first, ' ') && table->rows.count) {
            footnote = footnote ? footnote : records->line;
        } else if (footnote) {
            return error_at(reading->error, footnote,
                            "this row is not a task, yet tasks follow it");
        } else if (add_row(table, records, reading->error)) {
            sum += VEC_LAST(table->rows).p;
            after_gap = false;
        } else {
            return false;
        }
    }
    if (total)
        reading_note(reading, "ignored the total on line %d", total);
    if (footnote)
        reading_note(reading, "ignored trailing text, from line %d", footnote);
    return true;
}

bool table_read(Reading *reading, Table *table) {
    Records records = {0};
    if (!columns_find(reading->text, &records))
        return error_at(reading->error, 0,
                        "no header names the columns, as 'name,release,deadline,duration' does");
    if (reading->text + strspn(reading->text, " \t\n") < records.at)
        reading_note(reading, "ignored what stands above the header on line %d",
                     records.lines_taken + 1);
    const bool ok =
        columns_read(reading, &records, &table->columns) && read_rows(reading, table, &records);
    records_free(&records);
    return ok;
}
