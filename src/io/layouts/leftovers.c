#include "io/layouts/leftovers.h"

#include <string.h>

#include "io/layouts/sections.h"
#include "io/text/words.h"

bool rows_are_columns(const NumberRow *header, RowCursor below) {
    NumberRow row = {0};
    bool alike = !header->fault.start, ended = false;
    while (alike && row_next(&below, &row)) {
        alike = !row.numbers.count || (!ended && row.numbers.count == header->numbers.count);
        ended |= !row.numbers.count; // a footnote
    }
    row_free(&row);
    return alike;
}

// Whether the line above the header counts the rows of pairs, or has a heading for both columns.
static bool is_introduced(RowCursor top, const LayoutAttempt *attempt) {
    const int pairs = attempt->shop.operations.count;
    NumberRow row = {0};
    bool introduced = false;
    while (row_next(&top, &row) && row.line < attempt->header->line) {
        StringList words = words_split(row.text.start, (size_t)span_length(row.text));
        int headings = 0;
        VEC_EACH (char *, word, words)
            headings += word_notion(*word) != WORD_NUMBER;
        introduced = row.numbers.count == 1
                         ? row.numbers.items[0] == pairs + 1
                         : headings == 2 && pairs == attempt->jobs && !line_is_legend(row.text) &&
                               !span_mentions(row.text, "instance");
        string_list_free(&words);
    }
    row_free(&row);
    return introduced;
}

static bool leaves_machines_idle(const LayoutAttempt *attempt) {
    const Shop *shop = &attempt->shop;
    if (attempt->machines > shop->operations.count)
        return true;
    bool *used = NEW(bool, attempt->machines + 1);
    Time count = 0;
    VEC_EACH (const Operation, operation, shop->operations) {
        count += !used[operation->machine];
        used[operation->machine] = true;
    }
    free(used);
    return count < attempt->machines;
}

static bool has_numbers(RowCursor cursor) {
    NumberRow row = {0};
    bool found = false;
    while (!found && row_next(&cursor, &row))
        found = row.numbers.count > 0;
    row_free(&row);
    return found;
}

// Where the first row is like all the others, it is a size line only if everything agrees with it.
static bool may_be_tasks(RowCursor top, RowCursor below, const LayoutAttempt *attempt) {
    if (!rows_are_columns(attempt->header, below))
        return false;
    const bool one_job = attempt->jobs == 1 && attempt->cursor.line > attempt->header->line + 1;
    // Jobs of one operation each leave the machines nothing to do with each other.
    const bool unlinked = attempt->shop.operations.count == attempt->jobs &&
                          attempt->machines > 1 && attempt->jobs > 2;
    return has_numbers(attempt->cursor) || one_job || unlinked || leaves_machines_idle(attempt) ||
           is_introduced(top, attempt);
}

// Whether the next row is of pairs, and visits each machine once.
static bool job_follows(const LayoutAttempt *attempt, int *line) {
    RowCursor cursor = attempt->cursor;
    NumberRow row = {0};
    const Time machines = attempt->machines;
    bool is_job = row_next(&cursor, &row) && row.numbers.count == 2 * machines && machines > 1;
    bool *seen = NEW(bool, is_job ? machines + 1 : 0);
    for (int k = 0; is_job && k < row.numbers.count; k += 2) {
        const Time machine = row.numbers.items[k];
        is_job = machine >= 0 && machine <= machines && !seen[machine];
        seen[is_job ? machine : 0] = true;
    }
    *line = row.line;
    free(seen);
    row_free(&row);
    return is_job;
}

// The first line below the shop that announces more of the problem, such as "Release dates".
static int find_constraints(RowCursor cursor, Span *label) {
    enum {
        TERMS = WORD_RELEASE | WORD_DEADLINE | WORD_DUE | WORD_SETUP | WORD_AFTER | WORD_WINDOW,
        MOST_BYTES = 80
    };
    while (cursor_next_line(&cursor, label)) {
        StringList words =
            words_split(label->start, (size_t)int_min(MOST_BYTES, span_length(*label)));
        int notions = 0, count = 0;
        VEC_EACH (char *, word, words) {
            notions |= word_notion(*word);
            count += word_notion(*word) != WORD_NUMBER;
        }
        const bool prose = notions & WORD_UNKNOWN && count > 3;
        string_list_free(&words);
        if (notions & TERMS && !prose)
            return notions & WORD_NUMBER || span_has_digit(cursor.rest) ? cursor.line : 0;
    }
    return 0;
}

bool check_leftovers(Reading *reading, RowCursor top, RowCursor below, const LayoutAttempt *attempt,
                     const char *format) {
    Span label = {0};
    int line = 0;
    if (may_be_tasks(top, below, attempt))
        return error_at(reading->error, attempt->header->line,
                        "two layouts fit, a job shop of this size and a table of tasks without "
                        "headings; name the columns in a header, such as 'release duration', or "
                        "read the shop with --format %s",
                        format);
    if (string_equal(format, "orlib") && job_follows(attempt, &line))
        return error_at(reading->error, line,
                        "this looks like one more job than the %" PRItime
                        " that line %d announces; --format orlib ignores it",
                        attempt->jobs, attempt->header->line);
    line = find_constraints(attempt->cursor, &label);
    return !line ||
           error_at(reading->error, line,
                    "'%.*s' is more than this layout can hold; --format %s reads the shop without "
                    "it, and a table with a row an operation can have windows",
                    int_min(40, span_length(label)), label.start, format);
}
