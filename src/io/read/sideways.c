// A table on its side: a row for each heading, and a column a task.
#include <ctype.h>
#include <string.h>

#include "io/read/rows.h"
#include "io/read/shapes.h"

void series_free(SeriesList *list) {
    VEC_EACH (Series, series, list->series) {
        free(series->heading);
        string_list_free(&series->cells);
    }
    VEC_FREE(list->series);
}

// How many cells the heading takes. Where blanks separate them, it goes on up to its numbers, or
// leaves `tasks` cells.
static int heading_cells(const Records *records, int tasks) {
    const int width = records_width(records);
    int count = 1;
    while (records->separator == ' ' && count < width - tasks &&
           !cell_is_number(records_cell(records, count)))
        count++;
    return count;
}

// The heading may end at a colon or an equals sign within its cell, as in "p: 2, 3, 4".
static Series series_of(const Records *records, int tasks) {
    const int start = records->separator == '|' && !*records_cell(records, 0);
    const int first = start + heading_cells(records, tasks);
    Text heading = {0};
    for (int k = start; k < first; k++)
        text_addf(&heading, "%s%s", k > start ? " " : "", records_cell(records, k));
    const Span whole = cursor_of(text_string(&heading)).rest;
    const char *mark = whole.start + strcspn(whole.start, ":=");
    Series series = {span_copy(span_trim((Span){whole.start, mark})), records->line, {0}};
    const Span rest = span_trim((Span){mark + (*mark != '\0'), whole.end});
    if (span_length(rest))
        VEC_PUSH(series.cells, span_copy(rest));
    for (int k = first, width = records_width(records); k < width; k++)
        VEC_PUSH(series.cells, string_copy(records_cell(records, k)));
    text_free(&heading);
    return series;
}

// Aligned columns have nothing in the corner, above the headings.
static Series names_of(const Records *records) {
    Series names = {string_copy(""), records->line, {0}};
    for (int k = 0, width = records_width(records); k < width; k++)
        VEC_PUSH(names.cells, string_copy(records_cell(records, k)));
    return names;
}

// Stops at a later row that does not start with a word, and says whether there was none.
static bool gather(Reading *reading, int tasks, SeriesList *list) {
    Records records = {.at = reading->text, .separator = list->separator};
    Error error = {0};
    bool labelled = true;
    while (labelled && records_next_filled(&records, &error)) {
        const char *first = records_cell(&records, 0);
        if (*first == '#' && !cell_is_number(records_cell(&records, 1)))
            continue;
        const bool names = !list->series.count && list->separator == ' ' && tasks > 1 &&
                           records_width(&records) == tasks && strlen(first) < 4 &&
                           heading_meaning(reading, first).match == MATCH_GUESS;
        VEC_PUSH(list->series, names ? names_of(&records) : series_of(&records, tasks));
        labelled =
            list->series.count <= HEADER_LINES &&
            (list->series.count == 1 || !isdigit((unsigned char)*VEC_LAST(list->series).heading));
    }
    records_free(&records);
    return labelled && !*error.cause;
}

// The row of durations, if it is one of numbers and the headings leave no doubt; or NULL.
static const Series *find_durations(Reading *reading, const SeriesList *list) {
    const Series *found = NULL;
    HeadingMatch match = MATCH_GUESS;
    int known = 0;
    VEC_EACH (const Series, series, list->series) {
        const HeadingMeaning meaning = heading_meaning(reading, series->heading);
        if (!series->cells.count || meaning.numbered)
            continue;
        known += meaning.role < COLUMN_ROLES;
        if (meaning.role == COLUMN_DURATION && cell_is_number(series->cells.items[0]) &&
            (!found || meaning.match < match)) {
            found = series;
            match = meaning.match;
        }
    }
    return found && (known > 1 || (match < MATCH_LOOSE && found->cells.count > 1)) ? found : NULL;
}

// A header with a duration wins, unless it is the tasks' names that reach as far as P.
static bool yields(const TableHeader *header, const Series *durations) {
    if (header->kind != HEADER_TIMED || header->width == 1)
        return header->kind != HEADER_TIMED || header->line == durations->line;
    Records records = header->records;
    bool names = records_next(&records, &(Error){0}) && !string_equal(durations->heading, "P");
    for (int k = 1; names && header->line != durations->line && k < records_width(&records); k++)
        names = isupper((unsigned char)*records_cell(&records, k)) &&
                !isalpha((unsigned char)records_cell(&records, k)[1]);
    records_free(&records);
    return names;
}

// The number of tasks under this separator; 0 unless the text is such a table.
static int count_tasks(Reading *reading, const TableHeader *header, char separator) {
    SeriesList list = {.separator = separator};
    const Series *durations = gather(reading, 0, &list) ? find_durations(reading, &list) : NULL;
    const int tasks = durations && yields(header, durations) ? durations->cells.count : 0;
    series_free(&list);
    return tasks;
}

bool sideways_find(Reading *reading, const TableHeader *header, SeriesList *list) {
    for (const char *separator = ",;\t| "; *separator; separator++) {
        const int tasks = count_tasks(reading, header, *separator);
        if (tasks && list) {
            list->separator = *separator;
            gather(reading, tasks, list);
        }
        if (tasks)
            return true;
    }
    return false;
}

// Cells that are missing at the end are empty in a spreadsheet. Elsewhere they may be missing from
// anywhere.
static bool check_lengths(const SeriesList *list, const Columns *columns, Error *error) {
    const Series *durations = &list->series.items[columns->of[COLUMN_DURATION]];
    const bool exact = list->keys || list->separator == ' ';
    for (int k = 0; k < list->series.count; k++) {
        const Series *series = &list->series.items[k];
        const int count = series->cells.count, tasks = durations->cells.count;
        if (columns->headings.items[k].used && (count > tasks || (exact && count < tasks)))
            return error_at(error, series->line, "'%.40s' has %d value%s, and '%.40s' has %d",
                            series->heading, count, plural(count), durations->heading, tasks);
    }
    return true;
}

static bool add_tasks(Reading *reading, const SeriesList *list, const Columns *columns,
                      Table *table) {
    const int tasks = list->series.items[columns->of[COLUMN_DURATION]].cells.count;
    RowTotals totals = {0};
    bool ok = true;
    for (int i = 0; ok && i < tasks; i++) {
        Records records = {.separator = list->separator};
        VEC_EACH (const Series, series, list->series)
            VEC_PUSH(records.cells,
                     string_copy(i < series->cells.count ? series->cells.items[i] : ""));
        ok = table_add_cells(reading, table, (RowCells){columns, &records, true}, &totals);
        records_free(&records);
    }
    if (ok)
        table_end_totals(reading, table, &totals);
    return ok;
}

// A first row without a heading holds the names. One without cells is a title or a footnote.
static void add_headings(Reading *reading, const SeriesList *list, Columns *columns) {
    bool first = true;
    VEC_EACH (const Series, series, list->series) {
        const bool names = first && !*series->heading;
        first = first && !series->cells.count;
        columns_add(reading, columns, names ? "name" : series->heading, series->line);
        if (!series->cells.count && !list->keys) {
            VEC_LAST(columns->headings).used = true;
            reading_note(reading, "ignored line %d, which has no values", series->line);
        }
    }
}

bool series_build(Reading *reading, const SeriesList *list) {
    Columns columns = {.keys = list->keys};
    Table table = {0};
    add_headings(reading, list, &columns);
    bool ok =
        columns_assign(reading, &columns, ROLES_ALL) && columns_review(reading, &columns) &&
        (columns.of[COLUMN_DURATION] >= 0 || columns_refuse_untimed(&columns, reading->error));
    for (int k = 0; ok && k < list->series.count; k++)
        columns.headings.items[k].used &= list->keys || list->series.items[k].cells.count;
    if (ok)
        table_take_headings(&table, &columns);
    ok = ok && check_lengths(list, &columns, reading->error) &&
         add_tasks(reading, list, &columns, &table) && table_build(reading, &table);
    table_free(&table);
    columns_free(&columns);
    return ok;
}
