#include "io/read/table.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "io/text/number.h"

static void row_release(TableRow *row) {
    for (int role = 0; role < TEXT_ROLES; role++)
        free(row->text[role]);
}

void table_free(Table *table) {
    VEC_EACH (TableRow, row, table->rows)
        row_release(row);
    VEC_FREE(table->rows);
    for (int role = 0; role < COLUMN_ROLES; role++)
        free(table->heading[role]);
}

bool table_add(Table *table, TableRow row, Error *error) {
    return VEC_PUSH(table->rows, row) < LIMIT_TASKS || refuse_task_count(error, row.line);
}

void table_take_headings(Table *table, const Columns *columns) {
    table->keys = columns->keys;
    for (int role = 0; role < COLUMN_ROLES; role++)
        if (columns->of[role] >= 0) {
            const Heading *heading = &columns->headings.items[columns->of[role]];
            table->heading[role] = string_copy(heading->text);
            table->guessed[role] = heading->meaning.match == MATCH_GUESS;
        }
}

const char *row_text(const TableRow *row, ColumnRole role) {
    return row->text[role] ? row->text[role] : "";
}

bool row_limit_start(TableRow *row, Time lst, Error *error) {
    return lst == NO_DEADLINE || (row->lct = time_min(row->lct, lst + row->p)) <= LIMIT_TIME ||
           error_at(error, row->line, "the latest end is past the limit of 10^9");
}

static int line_of(RowCells cells, int column) {
    return cells.sideways ? cells.columns->headings.items[column].line : cells.records->line;
}

static bool is_unbounded(const char *cell) {
    static const char *const WORDS[] = {"n/a", "na", "no deadline", "infini", NULL};
    return number_is_infinite(cell) || word_position(cell, WORDS) >= 0;
}

bool cells_read_time(RowCells cells, int column, ColumnRole role, Time *value, Error *error) {
    const char *cell = records_cell(cells.records, column);
    const bool none = vocabulary_is_none(cell), upper = role == COLUMN_LCT || role == COLUMN_LST;
    if (role != COLUMN_DURATION && (none || (upper && is_unbounded(cell))))
        return true;
    const Heading *heading = &cells.columns->headings.items[column];
    char what[64];
    snprintf(what, sizeof what, "'%.40s'", heading->text);
    if (none)
        return error_at(error, line_of(cells, column), "%s is empty, and a task needs a duration",
                        what);
    if (records_number(cells.records, column, what, value, error))
        return true;
    error->line = line_of(cells, column);
    return role != COLUMN_DURATION && heading->meaning.match > MATCH_USUAL &&
           error_at(error, error->line, "%s; --column '%.40s=ignore' leaves the column out",
                    error->cause, heading->text);
}

// Such as "[0, 9]", "0..9" or "0-9".
static bool read_interval(RowCells cells, int column, TableRow *row, Error *error) {
    static const char DIGITS[] = "0123456789";
    const char *cell = records_cell(cells.records, column), *first = cell + strspn(cell, "[( ");
    const size_t length = strspn(first, DIGITS);
    const char *gap = first + length, *last = gap + strcspn(gap, DIGITS);
    const char *end = last + strspn(last, DIGITS);
    const bool decimal = last == gap + 1 && (*gap == '.' || *gap == ':');
    return vocabulary_is_none(cell) ||
           (number_parse(first, length, &row->est) == NUMBER_WHOLE && !decimal &&
            number_parse(last, (size_t)(end - last), &row->lct) == NUMBER_WHOLE &&
            !end[strspn(end, "[]) ")]) ||
           error_at(error, line_of(cells, column),
                    "a window is two whole numbers, such as [0, 9], not '%.40s'; --column "
                    "'%.40s=ignore' leaves the column out",
                    cell, cells.columns->headings.items[column].text);
}

bool cells_read_window(RowCells cells, TableRow *row, Error *error) {
    const int *of = cells.columns->of;
    return (of[COLUMN_WINDOW] < 0 || read_interval(cells, of[COLUMN_WINDOW], row, error)) &&
           cells_read_time(cells, of[COLUMN_EST], COLUMN_EST, &row->est, error) &&
           cells_read_time(cells, of[COLUMN_LCT], COLUMN_LCT, &row->lct, error) &&
           cells_read_time(cells, of[COLUMN_DELIVERY], COLUMN_DELIVERY, &row->delivery, error);
}

static bool check_mandatory(RowCells cells, Error *error) {
    static const char *const NO[] = {"0", "no", "n", "false", "non", "faux", NULL};
    const char *cell = records_cell(cells.records, cells.columns->of[COLUMN_OPTIONAL]);
    return vocabulary_is_none(cell) || word_position(cell, NO) >= 0 ||
           refuse_optional(error, line_of(cells, cells.columns->of[COLUMN_OPTIONAL]));
}

// Predecessors may fill several columns.
static char *copy_cell(RowCells cells, ColumnRole role) {
    const int column = cells.columns->of[role];
    if (column < 0)
        return NULL;
    Time id = 0; // a spreadsheet may save 3 as 3.0
    if (role == COLUMN_ID && strpbrk(records_cell(cells.records, column), ".,") &&
        records_number(cells.records, column, "", &id, &(Error){0}))
        return string_format("%" PRItime, id);
    Text text = {0};
    text_add(&text, records_cell(cells.records, column));
    for (int k = 0; role == COLUMN_PREDECESSORS && k < cells.columns->headings.count; k++) {
        const Heading *heading = &cells.columns->headings.items[k];
        if (k != column && heading->used && heading->meaning.role == role)
            text_addf(&text, ITEM_SEPARATOR "%s", records_cell(cells.records, k));
    }
    char *copy = string_copy(text_string(&text));
    text_free(&text);
    return copy;
}

static bool add_task(Table *table, RowCells cells, Error *error) {
    const int *of = cells.columns->of;
    TableRow row = {.lct = NO_DEADLINE, .line = line_of(cells, of[COLUMN_DURATION])};
    Time lst = NO_DEADLINE;
    if (!check_mandatory(cells, error) || !cells_read_window(cells, &row, error) ||
        !cells_read_time(cells, of[COLUMN_LST], COLUMN_LST, &lst, error) ||
        !cells_read_time(cells, of[COLUMN_DURATION], COLUMN_DURATION, &row.p, error) ||
        !row_limit_start(&row, lst, error))
        return false;
    for (ColumnRole role = COLUMN_NAME; role < COLUMN_OPTIONAL; role++)
        row.text[role] = copy_cell(cells, role);
    return table_add(table, row, error);
}

// The row's name or job, if it is a word; else its first cell.
static const char *label_of(RowCells cells) {
    for (ColumnRole role = COLUMN_NAME; role <= COLUMN_JOB; role++) {
        const char *cell = records_cell(cells.records, cells.columns->of[role]);
        if (*cell && !isdigit((unsigned char)*cell))
            return cell;
    }
    return records_first_filled(cells.records);
}

static bool has_text(RowCells cells) {
    for (ColumnRole role = COLUMN_NAME; role < COLUMN_OPTIONAL; role++)
        if (*records_cell(cells.records, cells.columns->of[role]))
            return true;
    return false;
}

// A total is labelled so, or has no name; its duration is missing, or is the sum of those above.
static bool is_total(const Table *table, RowCells cells, const RowTotals *totals) {
    static const char *const FIGURES[] = {"min",   "max",  "minimum", "maximum",
                                          "count", "mean", NULL};
    const int *of = cells.columns->of;
    if (!table->rows.count)
        return false;
    Time p = 0;
    const bool timed = records_number(cells.records, of[COLUMN_DURATION], "", &p, &(Error){0});
    const bool sums = timed && (p == totals->sum || p == totals->subtotal);
    const bool unplaced =
        of[COLUMN_MACHINE] >= 0 && !*records_cell(cells.records, of[COLUMN_MACHINE]);
    const char *label = label_of(cells);
    switch (vocabulary_summary(label)) {
    case SUMMARY_NONE:
        return (sums && !has_text(cells) && (of[COLUMN_NAME] >= 0 || of[COLUMN_JOB] >= 0)) ||
               (totals->total_line && !totals->rows && word_position(label, FIGURES) >= 0);
    case SUMMARY_NAMED: // the sum of one row is too likely a coincidence
        return sums && (totals->rows > 1 || totals->total_line || unplaced);
    case SUMMARY_TOTAL:
        return sums || !timed;
    default:
        return true;
    }
}

// Refuses a row that is surely no task, yet cannot be dropped without a word.
static bool check_is_task(const Table *table, RowCells cells, const RowTotals *totals,
                          Error *error) {
    const TableRow *row = &VEC_LAST(table->rows);
    const char *label = label_of(cells);
    if (table->rows.count > 1 && strcasecmp(label, "horizon") == 0 &&
        records_count_filled(cells.records) == 2 && row->p >= totals->longest)
        return error_at(error, row->line,
                        "a table has no row for the horizon; use --horizon, or rename the task");
    return totals->rows < 2 || row->p <= totals->longest ||
           vocabulary_summary(label) != SUMMARY_TOTAL ||
           error_at(error, row->line,
                    "'%.40s' is %" PRItime ", and the durations above it add up to %" PRItime
                    "; correct it, or rename it if it is a task",
                    label, row->p, totals->sum);
}

bool table_add_cells(Reading *reading, Table *table, RowCells cells, RowTotals *totals) {
    if (is_total(table, cells, totals)) {
        if (!totals->total_line)
            totals->total_line = line_of(cells, cells.columns->of[COLUMN_DURATION]);
        totals->subtotal = totals->rows = 0;
        return true;
    }
    if (!add_task(table, cells, reading->error) ||
        !check_is_task(table, cells, totals, reading->error))
        return false;
    totals->rows++;
    totals->longest = time_max(totals->longest, VEC_LAST(table->rows).p);
    totals->sum += VEC_LAST(table->rows).p;
    totals->subtotal += VEC_LAST(table->rows).p;
    return true;
}

static const char *name_of(const TableRow *row) {
    return row_text(row, row->text[COLUMN_NAME] ? COLUMN_NAME : COLUMN_JOB);
}

// A last row that may be a total, though it does not add up or has no label, stays a task.
static void note_doubt(Reading *reading, const Table *table, Time sum) {
    const TableRow *last = &VEC_LAST(table->rows), *above = last - 1;
    if (vocabulary_summary(name_of(last)))
        reading_note(reading, "read '%.40s' on line %d as a task, and not as a total",
                     name_of(last), last->line);
    else if (!*name_of(last) && 2 * last->p == sum && last->lct == NO_DEADLINE &&
             above->lct != NO_DEADLINE)
        reading_note(reading, "read line %d as a task, though it may be a total", last->line);
}

void table_end_totals(Reading *reading, Table *table, RowTotals *totals) {
    TableRow *rows = table->rows.items;
    if (table->rows.count > 2 && 2 * rows->p == totals->sum && vocabulary_summary(name_of(rows))) {
        totals->total_line = rows->line;
        row_release(rows);
        memmove(rows, rows + 1, (size_t)--table->rows.count * sizeof *rows);
    }
    if (table->rows.count > 1)
        note_doubt(reading, table, totals->sum);
    if (totals->total_line)
        reading_note(reading, "ignored the total on line %d", totals->total_line);
}
