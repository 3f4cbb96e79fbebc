#include "io/read/records.h"

#include <ctype.h>
#include <string.h>

#include "io/read/rows.h"
#include "io/text/number.h"

static bool ends_cell(const Records *records, char c) {
    return !c || c == '\n' || c == records->separator || (c == '\t' && records->separator == ' ');
}

static void skip_padding(Records *records) {
    while (*records->at == ' ' || (*records->at == '\t' && records->separator != '\t'))
        records->at++;
}

static bool take_quoted(Records *records, Text *cell, Error *error) {
    const char *at = records->at + 1;
    for (; *at != '"' || at[1] == '"'; at++) {
        if (!*at)
            return error_at(error, records->line, "a quote opens on this line and never closes");
        at += *at == '"';
        records->lines_taken += *at == '\n';
        text_add_bytes(cell, at, 1);
    }
    records->at = at + 1;
    if (records->separator != ' ')
        skip_padding(records);
    return ends_cell(records, *records->at) ||
           error_at(error, records->lines_taken + 1, "text follows a cell's closing quote");
}

static bool take_cell(Records *records, Error *error) {
    Text quoted = {0};
    skip_padding(records);
    Span span = {records->at, records->at};
    bool ok = true;
    if (*records->at == '"') {
        ok = take_quoted(records, &quoted, error);
        span = (Span){text_string(&quoted), text_string(&quoted) + quoted.length};
    } else {
        while (!ends_cell(records, *span.end))
            records->at = ++span.end;
    }
    VEC_PUSH(records->cells, span_copy(span_trim(span)));
    text_free(&quoted);
    return ok;
}

bool records_next(Records *records, Error *error) {
    while (records->cells.count)
        free(records->cells.items[--records->cells.count]);
    records->line = records->lines_taken + 1;
    for (bool more = *records->at != '\n'; more; records->at += more) {
        if (records->cells.count == MOST_CELLS)
            return error_at(error, records->line, "more columns than the limit of 16,384");
        if (!take_cell(records, error))
            return false;
        more = *records->at && *records->at != '\n';
    }
    records->at += *records->at == '\n';
    records->lines_taken++;
    return true;
}

const char *records_cell(const Records *records, int index) {
    return index >= 0 && index < records->cells.count ? records->cells.items[index] : "";
}

int records_width(const Records *records) {
    int width = records->cells.count;
    while (width && !*records->cells.items[width - 1])
        width--;
    return width;
}

static bool is_filled(const char *cell) {
    return cell[strspn(cell, "-=:+")] != '\0';
}

int records_count_filled(const Records *records) {
    int filled = 0;
    VEC_EACH (char *, cell, records->cells)
        filled += is_filled(*cell);
    return filled;
}

const char *records_first_filled(const Records *records) {
    VEC_EACH (char *, cell, records->cells)
        if (is_filled(*cell))
            return *cell;
    return "";
}

bool records_next_filled(Records *records, Error *error) {
    while (*records->at && records_next(records, error))
        if (*records_first_filled(records))
            return true;
    return false;
}

bool cell_has_digit(const char *cell) {
    return strpbrk(cell, "0123456789") != NULL;
}

// The size in bytes of the thousands separator at `at`, or 0.
static size_t group_mark(const char *at) {
    static const char *const MARKS[] = {",", ".", " ", "'", "\u00A0", "\u202F", "\u2019"};
    for (int k = 0; k < COUNT_OF(MARKS); k++)
        if (string_starts_with(at, MARKS[k]) && strspn(at + strlen(MARKS[k]), "0123456789") == 3)
            return strlen(MARKS[k]);
    return 0;
}

// Adds `cell` without the marks between its thousands, and with a point for a decimal comma.
// False when one mark could be either, as in 1.500.
static bool add_plain_number(const char *cell, char separator, Text *out) {
    const char *digits = cell + (*cell == '-' || *cell == '+');
    const char *at = digits + strspn(digits, "0123456789"), *first = at;
    size_t mark = at > digits && at - digits <= 3 && *digits != '0' ? group_mark(at) : 0;
    const bool may_be_decimal = mark && (*at == '.' || *at == ',');
    if (may_be_decimal && (at[mark + 3] == 'e' || at[mark + 3] == 'E')) {
        mark = 0; // as in 1.200E+03
    } else if (may_be_decimal && !at[mark + 3]) {
        // In a comma-separated file the decimal mark is the point, never the comma.
        if (separator != ',' || (*at == '.' && !string_equal(at, ".000")))
            return false;
        mark = *at == ',';
    }
    text_add_bytes(out, cell, (size_t)(at - cell));
    for (; mark && group_mark(at) == mark && *at == *first; at += mark + 3)
        text_add_bytes(out, at + mark, 3);
    if (*at == ',' && (at == first || *first != ',')) {
        text_add(out, ".");
        at++;
    } else if (*at == '.' && at > first && *first == '.') {
        text_add(out, "?"); // a mark is for thousands or for decimals, never both
    }
    text_add(out, at);
    return true;
}

bool cell_is_number(const char *cell) {
    if (!cell_has_digit(cell) || isalpha((unsigned char)*cell))
        return false;
    Text plain = {0};
    Time value = 0;
    const bool is = !add_plain_number(cell, ';', &plain) ||
                    number_parse(plain.bytes, plain.length, &value) != NUMBER_NONE;
    text_free(&plain);
    return is;
}

bool records_number(const Records *records, int index, const char *what, Time *value,
                    Error *error) {
    const char *cell = records_cell(records, index);
    Text plain = {0};
    bool ok = add_plain_number(cell, records->separator, &plain);
    if (!ok)
        error_at(error, records->line,
                 "%s is %s, which could be fractional or in thousands; write a whole number, "
                 "without the mark",
                 what, cell);
    else if (number_parse(plain.bytes, plain.length, value) == NUMBER_NONE)
        ok = number_read(cell, what, records->line, value, error);
    else
        ok = number_read(plain.bytes, what, records->line, value, error);
    text_free(&plain);
    return ok;
}

void records_free(Records *records) {
    string_list_free(&records->cells);
}
