// A table as spreadsheets save it and as people type it.
#include <string.h>

#include "io/layouts/layouts.h"
#include "io/read/shapes.h"

typedef struct {
    Reading *reading;
    Records records;
    Columns columns;
    Table table;
    WideShape shape;
    RowTotals totals;
} TableReading;

static bool repeats_header(const Records *records, const Columns *columns) {
    for (int k = 0; k < columns->headings.count; k++)
        if (!string_equal(records_cell(records, k), columns->headings.items[k].text))
            return false;
    return true;
}

// A row that is too long or too short has its cells under the wrong headings.
static bool check_width(const TableReading *csv) {
    const Records *records = &csv->records;
    const Columns *columns = &csv->columns;
    int needed = 0, allowed = columns->headings.count;
    for (ColumnRole role = COLUMN_WINDOW; role <= COLUMN_DURATION; role++)
        needed = int_max(needed, columns->of[role] + 1);
    while (allowed && !*columns->headings.items[allowed - 1].text &&
           records->cells.count > columns->headings.count)
        allowed--;
    const int width = records_width(records);
    const int present = records->separator == ' ' ? width : records->cells.count;
    if (csv->shape == WIDE_MATRIX)
        needed = records->separator == ' ' ? allowed : needed;
    return (width <= allowed && present >= needed) ||
           error_at(csv->reading->error, records->line,
                    "this row has %d cell%s, and the header has %d", present, plural(present),
                    columns->headings.count);
}

// A total need not have its cells under their headings.
static bool add_row(TableReading *csv) {
    const RowCells cells = {&csv->columns, &csv->records, false};
    const int before = csv->table.rows.count;
    if (!check_width(csv) && !vocabulary_summary(records_first_filled(&csv->records)))
        return false;
    const bool ok = csv->shape ? wide_add_row(csv->reading, &csv->table, cells, csv->shape)
                               : table_add_cells(csv->reading, &csv->table, cells, &csv->totals);
    return ok && (csv->table.rows.count == before || check_width(csv));
}

static bool check_footnote(const TableReading *csv, const char *rest) {
    return csv->reading->options.format || !numbers_fit(cursor_of(rest).rest) ||
           error_at(csv->reading->error, csv->records.line,
                    "two layouts share the file: a table, and a shop from this line; --format csv "
                    "reads the table alone");
}

// A footnote is a lone cell of several words, with an empty row above it and no task below.
static bool read_rows(TableReading *csv) {
    Records *records = &csv->records;
    int footnote = 0;
    for (bool after_gap = false; *records->at;) {
        const char *rest = records->at;
        if (!records_next(records, csv->reading->error))
            return false;
        const char *first = records_first_filled(records);
        const int filled = records_count_filled(records);
        if (!filled || (filled == 1 && *first == '#' && first[1] == ' ') ||
            repeats_header(records, &csv->columns)) {
            after_gap = true;
        } else if (filled == 1 && after_gap && strchr(first, ' ') && csv->table.rows.count) {
            if (!footnote && !check_footnote(csv, rest))
                return false;
            footnote = footnote ? footnote : records->line;
        } else if (footnote && !vocabulary_summary(first)) {
            return error_at(csv->reading->error, footnote,
                            "this row is not a task, yet tasks follow it");
        } else {
            const int before = csv->table.rows.count;
            if (!add_row(csv))
                return false;
            after_gap &= csv->table.rows.count == before;
        }
    }
    if (footnote)
        reading_note(csv->reading, "ignored trailing text, from line %d", footnote);
    return true;
}

static bool is_ditto(const char *cell) {
    static const char *const MARKS[] = {"\"", "''", "\u3003", "\u201D", "ditto", "idem", NULL};
    return word_position(cell, MARKS) >= 0;
}

// A merged cell is saved in its first row alone. Returns the line of the first that is filled in.
static int fill_down(Table *table, ColumnRole role, bool empty_too) {
    int line = 0;
    for (int i = 1; table->heading[role] && i < table->rows.count; i++) {
        TableRow *row = &table->rows.items[i];
        if (!*row[-1].text[role] ||
            !(is_ditto(row->text[role]) || (empty_too && !*row->text[role])))
            continue;
        free(row->text[role]);
        row->text[role] = string_copy(row[-1].text[role]);
        line = line ? line : row->line;
    }
    return line;
}

// Where only a job's first row has a name and a deadline, the deadline's cell is merged too.
static void fill_deadlines(Reading *reading, Table *table) {
    VEC_EACH (const TableRow, row, table->rows)
        if (!*row->text[COLUMN_JOB] && row->lct != NO_DEADLINE)
            return;
    bool filled = false;
    for (int i = 1; i < table->rows.count; i++) {
        TableRow *row = &table->rows.items[i];
        if (!*row->text[COLUMN_JOB] && row[-1].lct != NO_DEADLINE) {
            row->lct = row[-1].lct;
            filled = true;
        }
    }
    if (filled)
        reading_note(reading, "read the deadline in a job's first row as that of the whole job");
}

// An operation whose cell is merged over several rows has a choice of machines.
static bool check_merged_steps(const Table *table, Error *error) {
    for (int i = 1;
         table->heading[COLUMN_STEP] && table->heading[COLUMN_JOB] && i < table->rows.count; i++) {
        const TableRow *row = &table->rows.items[i];
        if (!*row->text[COLUMN_JOB] && !*row->text[COLUMN_STEP] && *row[-1].text[COLUMN_STEP] &&
            *row_text(row, COLUMN_MACHINE))
            return refuse_flexible(error, row->line);
    }
    return true;
}

// An empty machine cell is a merged one only where the table is grouped by machine.
static void unmerge(TableReading *csv) {
    Table *table = &csv->table;
    const int *of = csv->columns.of;
    const bool shop = of[COLUMN_MACHINE] >= 0 && of[COLUMN_PREDECESSORS] < 0;
    const ColumnRole job = of[COLUMN_JOB] < 0 && of[COLUMN_STEP] >= 0 ? COLUMN_NAME : COLUMN_JOB;
    if (shop && of[COLUMN_JOB] >= 0)
        fill_deadlines(csv->reading, table);
    const int lines[] = {shop ? fill_down(table, job, true) : 0,
                         fill_down(table, COLUMN_MACHINE, of[COLUMN_MACHINE] == 0)};
    for (int k = 0; k < COUNT_OF(lines); k++)
        if (lines[k])
            reading_note(csv->reading,
                         "read a row without a %s, as on line %d, as having that of "
                         "the row above",
                         k ? "machine" : "job", lines[k]);
}

// With a duration alone to go by, a column of numbers is too likely a window to be ignored.
static bool check_unknown(const TableReading *csv) {
    Records ahead = csv->records;
    ahead.cells = (StringList){0};
    const Heading *unknown = NULL;
    if (records_next_filled(&ahead, &(Error){0}))
        for (int k = csv->columns.headings.count - 1; k >= 0; k--) {
            const Heading *heading = &csv->columns.headings.items[k];
            if (!heading->used && !heading->meaning.remark && *heading->text &&
                heading->meaning.role == COLUMN_ROLES && cell_is_number(records_cell(&ahead, k)))
                unknown = heading;
        }
    records_free(&ahead);
    return !unknown ||
           error_at(csv->reading->error, unknown->line,
                    "unknown column '%.40s'; say what it is with --column '%.40s=ROLE' (name, est, "
                    "lct, job, operation, machine, predecessors or ignore)",
                    unknown->text, unknown->text);
}

static bool read_tasks(TableReading *csv, HeaderKind kind) {
    Reading *reading = csv->reading;
    Columns *columns = &csv->columns;
    if (!columns_assign(reading, columns, ROLES_ALL) || !columns_review(reading, columns))
        return false;
    if (columns->of[COLUMN_DURATION] < 0) {
        columns_refuse_untimed(columns, reading->error);
        return kind == HEADER_UNKNOWN &&
               error_at(reading->error, reading->error->line,
                        "%s. A matrix of durations needs --format flowshop or --format openshop",
                        reading->error->cause);
    }
    table_take_headings(&csv->table, columns);
    if (reading_is_forced(reading, "openshop") && columns->of[COLUMN_JOB] >= 0 &&
        columns->of[COLUMN_MACHINE] >= 0 && columns->of[COLUMN_PREDECESSORS] < 0 &&
        columns->of[COLUMN_SUCCESSORS] < 0)
        csv->table.kind = TABLE_OPEN_SHOP;
    if (reading_is_forced(reading, "flowshop"))
        reading->instance->format = "csv"; // keep the file's own routes
    if ((kind == HEADER_UNKNOWN && !check_unknown(csv)) || !read_rows(csv))
        return false;
    table_end_totals(reading, &csv->table, &csv->totals);
    if (!check_merged_steps(&csv->table, reading->error))
        return false;
    unmerge(csv);
    return true;
}

static bool read_jobs(TableReading *csv) {
    if (!wide_start(csv->reading, &csv->table, &csv->columns, csv->shape) || !read_rows(csv))
        return false;
    wide_end(csv->reading, &csv->table, &csv->columns, csv->shape);
    return true;
}

static bool read_upright(Reading *reading, const TableHeader *header) {
    TableReading csv = {.reading = reading, .records = header->records};
    if (reading->text + strspn(reading->text, " \t\n") < csv.records.at)
        reading_note(reading, "ignored what stands above the header on line %d", header->line);
    bool ok = header_read(reading, &csv.records, &csv.columns);
    csv.shape = ok ? wide_shape(reading, &csv.columns) : WIDE_NONE;
    ok = ok && (csv.shape ? read_jobs(&csv) : read_tasks(&csv, header->kind)) &&
         table_build(reading, &csv.table);
    records_free(&csv.records);
    columns_free(&csv.columns);
    table_free(&csv.table);
    return ok;
}

bool read_csv(Reading *reading) {
    const TableHeader header = header_find(reading);
    SeriesList sideways = {0};
    if (sideways_find(reading, &header, &sideways)) {
        reading_note(reading, "read the table on its side, with a column a task");
        const bool ok = series_build(reading, &sideways);
        series_free(&sideways);
        return ok;
    }
    if (!header.kind)
        return error_at(reading->error, 0,
                        "no header names the columns within the first %d lines, as "
                        "'name,release,deadline,duration' does; --column HEADING=ROLE names others",
                        HEADER_LINES);
    return (reading->options.format ||
            numbers_check_above(reading, header.records.at, header.line)) &&
           read_upright(reading, &header);
}
