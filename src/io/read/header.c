#include "io/read/header.h"

#include <string.h>

#include "io/read/rows.h"
#include "io/text/number.h"

enum { TIMED = 100, ROWS_COMPARED = 200 };

static const char SEPARATORS[] = ",;\t| ";

// How many headings of each kind a record has.
typedef struct {
    int known, unknown, mapped, numbers;
    int series; // such as "Op 1" and "M2"
    bool has[COLUMN_ROLES + 1];
    bool loose, surely_timed;
} HeadingCount;

// Such as "3", or "Duration: 45" in a title.
static bool is_value(const char *cell) {
    const char *mark = cell + strcspn(cell, ":=");
    return cell_is_number(cell) || (*mark && cell_has_digit(mark) && !strpbrk(cell, "(["));
}

static HeadingCount count_headings(Reading *reading, const Records *records) {
    HeadingCount count = {0};
    for (int k = 0, width = records_width(records); k < width; k++) {
        const char *cell = records_cell(records, k);
        const bool value = is_value(cell);
        const HeadingMeaning meaning =
            value ? (HeadingMeaning){.role = COLUMN_ROLES, .match = MATCH_GUESS}
                  : heading_meaning(reading, cell);
        count.numbers += value;
        count.series +=
            meaning.numbered && (meaning.role == COLUMN_STEP || meaning.role == COLUMN_MACHINE);
        count.mapped += meaning.match == MATCH_MAPPED;
        count.known += meaning.role < COLUMN_ROLES && !count.has[meaning.role];
        count.unknown += meaning.role == COLUMN_ROLES && meaning.match != MATCH_MAPPED;
        count.loose |= meaning.match >= MATCH_LOOSE;
        count.surely_timed |= meaning.role == COLUMN_DURATION && meaning.match < MATCH_GUESS;
        count.has[meaning.role] = true;
    }
    return count;
}

// Scores the record as a header: 0 if it is not one, and over TIMED if it has a duration. One
// that is just over gives way to a better header below it.
static int header_score(Reading *reading, const Records *records) {
    const HeadingCount count = count_headings(reading, records);
    const bool timed = count.has[COLUMN_DURATION] || count.has[COLUMN_VARIABLE];
    if (count.mapped && records_width(records) > 1 && !count.numbers)
        return (timed ? TIMED : 0) + count.known + count.mapped;
    if (records->separator == ' ' && 2 * count.unknown >= count.known) // prose
        return 0;
    if (count.known < 2)
        return timed && records_width(records) == 1 && !count.loose;
    if (timed)
        return TIMED + (count.surely_timed ? count.known : 1);
    return count.has[COLUMN_EST] || count.has[COLUMN_LCT] || count.series > 1 ? count.known : 0;
}

static bool has_letter(Span line) {
    for (const char *at = line.start; at < line.end; at++)
        if ((unsigned char)*at >= 'A')
            return true;
    return false;
}

// A shop has hundreds of rows of bare numbers, and none of them is a header.
static bool may_be_header(Span line) {
    return has_letter(line) && !(line_is_remark(line) && *line.start != '#') &&
           !string_starts_with(line.start, "# ");
}

// Whether a row below has a number. A sentence or a title above a table has a header below it.
static bool heads_numbers(Records records) {
    Error ignored = {0};
    bool found = false;
    if (records_next(&records, &ignored) && records_next_filled(&records, &ignored))
        VEC_EACH (char *, cell, records.cells)
            found |= cell_has_digit(*cell);
    else
        found = true; // a table without rows
    records_free(&records);
    return found;
}

// Whether a lone heading has a column below it. A label such as "Durations" has a matrix.
static bool heads_one_column(RowCursor below) {
    NumberRow row = {0};
    const bool one =
        !row_next(&below, &row) || row.numbers.count < 2 ||
        (row.numbers.count == 2 && span_length(row.text) > 4 && row.text.end[-4] == ' ');
    row_free(&row);
    return one;
}

// Blanks within headings are no separators, unless tabs and blanks are mixed: then each row has as
// many words as the header.
static bool blanks_win(Records records) {
    bool alike = records.separator == '\t';
    records.separator = ' ';
    Error ignored = {0};
    const int width = alike && records_next(&records, &ignored) ? records_width(&records) : 0;
    for (int k = 0; alike && k < ROWS_COMPARED && records_next_filled(&records, &ignored); k++)
        alike = records_width(&records) == width;
    records_free(&records);
    return alike;
}

// The line's score under its best separator. A heading may go on over a line break, in quotes.
static int line_score(Reading *reading, Span line, TableHeader *header) {
    char *copy = span_copy(line);
    const Records start = header->records;
    int best = 0;
    for (const char *candidate = SEPARATORS; *candidate; candidate++) {
        Records records = {.at = copy, .separator = *candidate};
        Error ignored = {0};
        bool whole = records_next(&records, &ignored) || records.cells.count == MOST_CELLS;
        if (!whole && strchr(copy, '"')) {
            records.at = start.at;
            whole = records_next(&records, &ignored) && records_width(&records) > 1;
        }
        const int score = whole ? header_score(reading, &records) : 0;
        if (score > best &&
            (*candidate != ' ' || header->width < 2 || blanks_win(header->records))) {
            best = score;
            header->records.separator = *candidate;
            header->width = records_width(&records);
        }
        records_free(&records);
    }
    free(copy);
    return best;
}

// The width of a record of words, if the rows below have as many cells and some are numbers; or 0.
static int width_of_grid(Records records) {
    Error ignored = {0};
    int width = records_next(&records, &ignored) ? records_width(&records) : 0, rows = 0;
    bool numbers = false, words = false, figures = false;
    VEC_EACH (char *, cell, records.cells)
        figures |= cell_is_number(*cell);
    const bool numbered = vocabulary_meaning(records_cell(&records, 0)).numbered;
    const int slack = records.separator == ' ' && width > 1; // no heading above the rows' labels
    for (; width > 1 && rows < ROWS_COMPARED && records_next_filled(&records, &ignored); rows++) {
        VEC_EACH (char *, cell, records.cells)
            numbers |= cell_has_digit(*cell);
        const bool label = !cell_is_number(records_cell(&records, 0));
        words |= label && !rows;
        if (records.cells.count < width || records_width(&records) > width + (slack && label))
            width = 0;
    }
    // Two words above pairs of numbers may be the title of a shop.
    const bool title = records.separator == ' ' && width == 2 && !words && !numbered;
    records_free(&records);
    return width > 1 && numbers && !title && (!figures || (words && rows > 1)) ? width : 0;
}

static void try_unknown(Span line, TableHeader *header) {
    for (const char *candidate = SEPARATORS;
         *candidate && !line_is_legend(line) && !span_mentions(line, "instance"); candidate++) {
        header->records.separator = *candidate;
        header->width = width_of_grid(header->records);
        if (header->width) {
            header->kind = HEADER_UNKNOWN;
            return;
        }
    }
}

static TableHeader header_at(RowCursor above, int line) {
    const Records records = {.at = above.rest.start + strspn(above.rest.start, "\n"),
                             .separator = ',',
                             .lines_taken = line - 1};
    return (TableHeader){.records = records, .line = line};
}

TableHeader header_find(Reading *reading) {
    RowCursor cursor = cursor_of(reading->text), above = cursor;
    TableHeader best = {0};
    int best_score = 0;
    bool numbers_above = false;
    for (Span line;
         best_score <= TIMED + 1 && cursor.line < HEADER_LINES && cursor_next_line(&cursor, &line);
         above = cursor) {
        numbers_above |= span_length(line) > 2 && !has_letter(line) && !line_is_remark(line);
        if (!may_be_header(line))
            continue;
        TableHeader header = header_at(above, cursor.line);
        int score = line_score(reading, line, &header);
        if (score == 1 && header.width == 1 && !heads_one_column(cursor))
            score = 0;
        header.kind = score > TIMED || header.width == 1 ? HEADER_TIMED : HEADER_UNTIMED;
        if (score > TIMED && !heads_numbers(header.records))
            score = TIMED + 1;
        if (score > best_score) {
            best = header;
            best_score = score;
        } else if (!best.kind && !numbers_above) {
            header.kind = HEADER_NONE;
            try_unknown(line, &header);
            best = header;
        }
    }
    return best;
}

static int widest_row(Records records) {
    Error ignored = {0};
    int widest = 0;
    records.cells = (StringList){0};
    for (int k = 0; k < ROWS_COMPARED && records_next_filled(&records, &ignored); k++)
        widest = int_max(widest, records_width(&records));
    records_free(&records);
    return widest;
}

// Whether two words are one heading, as "Due date" and "Latest end" are, and "Job Due" is not.
static bool is_one_heading(const char *first, const char *second) {
    static const char *const TAILS[] = {"time", "times", "date", "dates",  "day", "name",
                                        "id",   "no",    "no.",  "number", NULL};
    static const char *const HEADS[] = {"earliest", "latest", "immediate", "setup", NULL};
    char *joined = string_format("%s %s", first, second);
    const ColumnRole role = vocabulary_meaning(joined).role, own = vocabulary_meaning(first).role;
    free(joined);
    return role < COLUMN_ROLES && (*second == '(' || word_position(first, HEADS) >= 0 ||
                                   (role == own && word_position(second, TAILS) >= 0));
}

// Where blanks separate the cells, a heading of several words makes the header too wide.
static void join_words(Records *records) {
    const int width = widest_row(*records);
    StringList joined = {0};
    VEC_EACH (char *, word, records->cells) {
        if (joined.count && is_one_heading(VEC_LAST(joined), *word)) {
            char *first = VEC_LAST(joined);
            VEC_LAST(joined) = string_format("%s %s", first, *word);
            free(first);
        } else {
            VEC_PUSH(joined, string_copy(*word));
        }
    }
    const bool fits = joined.count >= width && records->cells.count > width;
    string_list_free(fits ? &records->cells : &joined);
    records->cells = fits ? joined : records->cells;
}

bool header_read(Reading *reading, Records *records, Columns *columns) {
    if (!records_next(records, reading->error))
        return false;
    if (records->separator == ' ')
        join_words(records);
    // Aligned columns have no heading above the rows' labels, as pandas prints them.
    if (records->separator == ' ' && widest_row(*records) == records_width(records) + 1 &&
        heading_meaning(reading, records_cell(records, 0)).numbered)
        columns_add(reading, columns, "", records->line);
    VEC_EACH (char *, cell, records->cells)
        columns_add(reading, columns, *cell, records->line);
    return true;
}
