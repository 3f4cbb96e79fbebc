// A table with a row a job, whose operations go from left to right.
#include <ctype.h>
#include <string.h>

#include "io/read/rows.h"
#include "io/read/shapes.h"
#include "io/text/number.h"

static int count_role(const Columns *columns, ColumnRole role) {
    int count = 0;
    VEC_EACH (const Heading, heading, columns->headings)
        count += heading->meaning.role == role;
    return count;
}

// The headings of a role that are numbered, or are the first of them over again.
static int count_series(const Columns *columns, ColumnRole role) {
    const char *first = NULL;
    int count = 0;
    VEC_EACH (const Heading, heading, columns->headings) {
        if (heading->meaning.role != role)
            continue;
        first = first ? first : heading->text;
        count += heading->meaning.numbered || string_equal(first, heading->text);
    }
    return count;
}

static bool has_route(const Columns *columns) {
    VEC_EACH (const Heading, heading, columns->headings)
        if (heading->meaning.route && heading->meaning.role == COLUMN_MACHINE)
            return true;
    return false;
}

// One column of durations, and not a machine that happens to be called P.
static bool has_sure_duration(const Columns *columns) {
    VEC_EACH (const Heading, heading, columns->headings)
        if (heading->meaning.role == COLUMN_DURATION && !heading->meaning.numbered &&
            !string_equal(heading->text, "P"))
            return count_role(columns, COLUMN_DURATION) == 1;
    return false;
}

WideShape wide_shape(const Reading *reading, const Columns *columns) {
    const int machines = count_series(columns, COLUMN_MACHINE);
    const int durations = count_series(columns, COLUMN_DURATION);
    if (machines > 1 && machines == durations)
        return WIDE_PAIRS;
    if (has_route(columns) && durations && !count_role(columns, COLUMN_STEP))
        return WIDE_ROUTES;
    if (reading_wants_matrix(reading))
        return has_sure_duration(columns) ? WIDE_NONE : WIDE_MATRIX;
    if (!durations && count_series(columns, COLUMN_STEP) > 1)
        return WIDE_CELLS;
    const bool numbered = machines > 1 || count_series(columns, COLUMN_JOB) > 1;
    return (numbered && !durations) ||
                   (durations > 1 && !machines && VEC_LAST(columns->headings).meaning.numbered &&
                    durations == count_role(columns, COLUMN_DURATION))
               ? WIDE_MATRIX
               : WIDE_NONE;
}

// In a matrix, a column is a machine unless its heading is known as something else. Tasks are
// often called by one letter, and so may machines be.
static bool holds_operations(const Heading *heading, int column, WideShape shape) {
    const HeadingMeaning *meaning = &heading->meaning;
    if (shape == WIDE_CELLS)
        return meaning->role == COLUMN_STEP;
    if (shape != WIDE_MATRIX)
        return meaning->role == COLUMN_MACHINE || meaning->role == COLUMN_DURATION;
    if (!*heading->text || meaning->remark || meaning->match == MATCH_MAPPED)
        return meaning->role == COLUMN_DURATION;
    return meaning->numbered || meaning->role == COLUMN_DURATION ||
           (column && (meaning->role == COLUMN_ROLES || meaning->role == COLUMN_MACHINE ||
                       meaning->role == COLUMN_SETUP ||
                       (isupper((unsigned char)*heading->text) && !heading->text[1])));
}

static bool refuse_matrix(int line, Error *error) {
    return error_at(error, line,
                    "this header looks like that of a matrix of durations; choose with --format "
                    "flowshop or --format openshop, or name one column with --column HEADING=p");
}

// -1 if there is none within the limit.
static Time first_number(const char *text) {
    const char *digits = text + strcspn(text, "0123456789");
    Time number = -1;
    number_parse(digits, strspn(digits, "0123456789"), &number);
    return number;
}

// Operations go from left to right, which the numbers in their headings must not contradict.
static bool check_ascending(const Columns *columns, Error *error) {
    const Heading *last[COLUMN_ROLES + 1] = {0};
    VEC_EACH (const Heading, heading, columns->headings) {
        if (!heading->used || !heading->meaning.numbered)
            continue;
        const Heading *before = last[heading->meaning.role];
        if (before && first_number(before->text) > first_number(heading->text))
            return error_at(error, heading->line,
                            "'%.40s' stands before '%.40s'; put a job's operations in their order, "
                            "from left to right",
                            before->text, heading->text);
        last[heading->meaning.role] = heading;
    }
    return true;
}

// The jobs are named by any column of names, or else by a first column that holds nothing else.
static void choose_label(Columns *columns) {
    int *of = columns->of;
    Heading *first = columns->headings.items;
    const bool margin = !*first->text && columns->headings.count > 1 && !first[1].used;
    of[COLUMN_JOB] = of[COLUMN_JOB] >= 0    ? of[COLUMN_JOB]
                     : of[COLUMN_NAME] >= 0 ? of[COLUMN_NAME]
                                            : of[COLUMN_ID];
    if (of[COLUMN_JOB] < 0 && !margin && !first->used && !first->meaning.remark) {
        of[COLUMN_JOB] = 0;
        first->used = true;
        first->meaning.match = MATCH_WORDS;
    }
}

bool wide_start(Reading *reading, Table *table, Columns *columns, WideShape shape) {
    static const unsigned WANTED = ROLE_BIT(COLUMN_NAME) | ROLE_BIT(COLUMN_JOB) |
                                   ROLE_BIT(COLUMN_ID) | ROLE_BIT(COLUMN_WINDOW) |
                                   ROLE_BIT(COLUMN_EST) | ROLE_BIT(COLUMN_LCT);
    Heading *headings = columns->headings.items;
    if (shape == WIDE_MATRIX && !reading_wants_matrix(reading))
        return refuse_matrix(headings->line, reading->error);
    for (int k = 0; k < columns->headings.count; k++) {
        headings[k].used = holds_operations(&headings[k], k, shape);
        if (headings[k].used && (shape == WIDE_MATRIX || shape == WIDE_CELLS))
            headings[k].meaning.role = COLUMN_DURATION;
    }
    if ((shape != WIDE_MATRIX && !check_ascending(columns, reading->error)) ||
        !columns_assign(reading, columns, WANTED))
        return false;
    if (shape == WIDE_MATRIX && reading_is_forced(reading, "flowshop") &&
        !check_ascending(columns, &(Error){0}))
        reading_note(reading,
                     "jobs visit the machines from left to right, and not by their numbers");
    choose_label(columns);
    table->kind = reading_is_forced(reading, "openshop") ? TABLE_OPEN_SHOP : TABLE_JOB_SHOP;
    for (ColumnRole role = COLUMN_JOB; role <= COLUMN_MACHINE; role++)
        table->heading[role] = role == COLUMN_ID ? NULL : string_copy(role_word(role));
    return columns_review(reading, columns);
}

// The operations of one job while they are gathered.
typedef struct {
    Table *table;
    RowCells cells;
    Error *error;
    TableRow window; // of the whole job
    const char *job;
    int count;
} JobRow;

static bool add_operation(JobRow *job, Span machine, Time p) {
    TableRow row = job->window;
    row.p = p;
    row.text[COLUMN_JOB] = string_copy(job->job);
    row.text[COLUMN_STEP] = string_format("%d", ++job->count);
    row.text[COLUMN_MACHINE] = span_copy(span_trim(machine));
    return table_add(job->table, row, job->error);
}

static bool add_timed(JobRow *job, const char *machine, int column) {
    Time p = 0;
    return cells_read_time(job->cells, column, COLUMN_DURATION, &p, job->error) &&
           add_operation(job, cursor_of(machine).rest, p);
}

// The next column from `after` on that holds this part of an operation; or the columns' count.
static int next_column(const Columns *columns, int after, ColumnRole role) {
    const Heading *headings = columns->headings.items;
    do
        after++;
    while (after < columns->headings.count &&
           (!headings[after].used || headings[after].meaning.role != role));
    return after;
}

static bool add_pairs(JobRow *job) {
    const Columns *columns = job->cells.columns;
    for (int m = -1, d = -1;;) {
        m = next_column(columns, m, COLUMN_MACHINE);
        d = next_column(columns, d, COLUMN_DURATION);
        if (m == columns->headings.count || d == columns->headings.count)
            return true;
        const char *machine = records_cell(job->cells.records, m);
        const bool absent =
            vocabulary_is_none(machine) && vocabulary_is_none(records_cell(job->cells.records, d));
        if (!absent && !add_timed(job, machine, d))
            return false;
    }
}

// The next item of a list within a cell. False at its end.
static bool next_item(const char **at, Span *item) {
    static const char MARKS[] = " ,;:/|()[]->\u2192";
    *at += strspn(*at, MARKS);
    *item = (Span){*at, *at + strcspn(*at, MARKS)};
    *at = item->end;
    return span_length(*item) > 0;
}

static bool is_time(Span item, Time *value) {
    return number_parse(item.start, (size_t)span_length(item), value) == NUMBER_WHOLE &&
           *item.start != '-';
}

// "M2 (4)", "4 (M2)" or "(2, 4)": of two numbers the machine is the first, as in the OR-Library.
static bool add_cell(JobRow *job, const char *cell) {
    const char *at = cell;
    Span first, second, third;
    Time p = 0;
    if (next_item(&at, &first) && next_item(&at, &second) && !next_item(&at, &third) &&
        !strchr(cell, '-')) {
        if (is_time(second, &p))
            return add_operation(job, first, p);
        if (is_time(first, &p) && isalpha((unsigned char)*second.start))
            return add_operation(job, second, p);
    }
    return error_at(job->error, job->window.line,
                    "'%.40s' is not a machine and a duration, such as M2 (4); a matrix of "
                    "durations needs --format flowshop or --format openshop",
                    cell);
}

static bool add_columns(JobRow *job, WideShape shape) {
    const Columns *columns = job->cells.columns;
    for (int k = -1; (k = next_column(columns, k, COLUMN_DURATION)) < columns->headings.count;) {
        const char *cell = records_cell(job->cells.records, k);
        if (!vocabulary_is_none(cell) &&
            !(shape == WIDE_CELLS ? add_cell(job, cell)
                                  : add_timed(job, columns->headings.items[k].text, k)))
            return false;
    }
    return true;
}

static bool add_route(JobRow *job) {
    const Records *records = job->cells.records;
    const char *machines =
        records_cell(records, next_column(job->cells.columns, -1, COLUMN_MACHINE));
    const char *times = records_cell(records, next_column(job->cells.columns, -1, COLUMN_DURATION));
    for (Span machine, time;;) {
        const bool more = next_item(&machines, &machine), timed = next_item(&times, &time);
        Time p = 0;
        if (!more && !timed)
            return true;
        if (!more || !timed || !is_time(time, &p))
            return error_at(
                job->error, records->line,
                "a job needs a list of machines, and a list of as many whole durations");
        if (!add_operation(job, machine, p))
            return false;
    }
}

// A job's release holds back its first operation and its deadline its last. The others follow.
static void keep_outer_bounds(Table *table, int count) {
    TableRow *first = &table->rows.items[table->rows.count - count];
    for (int k = 0; table->kind == TABLE_JOB_SHOP && k < count; k++) {
        first[k].est = k ? time_min(0, first[k].est) : first[k].est;
        first[k].lct = k + 1 < count ? NO_DEADLINE : first[k].lct;
    }
}

bool wide_add_row(Reading *reading, Table *table, RowCells cells, WideShape shape) {
    const int label = cells.columns->of[COLUMN_JOB], line = cells.records->line;
    if (table->rows.count &&
        vocabulary_summary(records_first_filled(cells.records)) >= SUMMARY_TOTAL) {
        reading_note(reading, "ignored the total on line %d", line);
        return true;
    }
    const Time above = table->rows.count ? first_number(VEC_LAST(table->rows).text[COLUMN_JOB]) : 0;
    char *name = label < 0 ? string_format("%" PRItime, above + 1)
                           : string_copy(records_cell(cells.records, label));
    JobRow job = {table, cells, reading->error, {.lct = NO_DEADLINE, .line = line}, name, 0};
    const bool ok = cells_read_window(cells, &job.window, job.error) &&
                    (shape == WIDE_PAIRS    ? add_pairs(&job)
                     : shape == WIDE_ROUTES ? add_route(&job)
                                            : add_columns(&job, shape)) &&
                    (job.count || error_at(job.error, line, "this job has no operation"));
    if (ok)
        keep_outer_bounds(table, job.count);
    free(name);
    return ok;
}

static bool has_row_a_machine(Reading *reading, const Table *table, const Columns *columns) {
    const HeadingMeaning corner = columns->headings.items[0].meaning;
    const HeadingMeaning row = heading_meaning(reading, table->rows.items[0].text[COLUMN_JOB]);
    const HeadingMeaning column =
        heading_meaning(reading, table->rows.items[0].text[COLUMN_MACHINE]);
    if (columns->of[COLUMN_JOB] < 0)
        return column.role == COLUMN_JOB;
    return column.role != COLUMN_MACHINE &&
           (corner.role == COLUMN_MACHINE || row.role == COLUMN_MACHINE ||
            column.role == COLUMN_JOB);
}

void wide_end(Reading *reading, Table *table, const Columns *columns, WideShape shape) {
    if (shape == WIDE_CELLS || shape == WIDE_ROUTES)
        reading_note(reading, "read each row as a job, of machines and their durations in turn");
    if (shape != WIDE_MATRIX || !table->rows.count || !has_row_a_machine(reading, table, columns))
        return;
    reading_note(reading, "read each row as a machine");
    VEC_EACH (TableRow, row, table->rows) {
        char *job = row->text[COLUMN_MACHINE];
        row->text[COLUMN_MACHINE] = row->text[COLUMN_JOB];
        row->text[COLUMN_JOB] = job;
        free(row->text[COLUMN_STEP]);
        row->text[COLUMN_STEP] = string_format("%d", row->line);
    }
}
