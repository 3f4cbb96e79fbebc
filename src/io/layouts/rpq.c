// One machine, as Schrage's and Carlier's algorithms take it: a count of tasks, then a row for each
// with its release r, its duration p and its delivery time q.
#include <string.h>

#include "io/layouts/layouts.h"
#include "io/layouts/sections.h"
#include "io/read/table.h"
#include "io/text/number.h"
#include "io/text/spelling.h"

enum { WIDTH = 3 };

typedef struct {
    RowCursor cursor; // at its first task
    Time count;       // 0 when no line gives it
    int line;         // of the count
    Span label;       // the line of words above, such as "data.001:"; or {0}
    bool headed;      // by a line "r p q"
} RpqBlock;
typedef VEC(RpqBlock) RpqBlockList;

// Rows may be saved from a spreadsheet. Among blanks, a comma within a number is a decimal one.
static char separator_of(Span line) {
    if (span_mentions(line, ";"))
        return ';';
    if (!span_mentions(line, "\t") && (!span_mentions(line, " ") || span_mentions(line, ", ")))
        return ',';
    return '\0';
}

static bool next_row(RowCursor *cursor, NumberRow *row) {
    for (Span line; cursor_next_line(cursor, &line);) {
        if (line_is_remark(line))
            continue;
        row_parse(row, line, cursor->line, separator_of(line));
        if (row->numbers.count || row->fault.start)
            return true;
    }
    return false;
}

static bool is_task(const NumberRow *row) {
    return row->numbers.count == WIDTH && !row->fault.start;
}

// "n", or "n 3" with the count of columns.
static bool is_count(const NumberRow *row) {
    const Time *numbers = row->numbers.items;
    return !row->fault.start && row->numbers.count && numbers[0] > 0 &&
           (row->numbers.count == 1 || (row->numbers.count == 2 && numbers[1] == WIDTH));
}

static bool is_heading(Span line) {
    char *copy = span_copy(line), *folded = spelling_fold(copy);
    const bool is =
        word_position(folded, (const char *const[]){"rpq", "rjpjqj", "ripiqi", NULL}) >= 0;
    free(copy);
    free(folded);
    return is;
}

// Moves past the tasks at the cursor, and counts them.
static Time skip_tasks(RowCursor *cursor, NumberRow *row) {
    Time count = 0;
    for (RowCursor ahead = *cursor; next_row(&ahead, row) && is_task(row); *cursor = ahead)
        count++;
    return count;
}

// After the first, a count opens a block if its tasks are there or its label is numbered. Else it
// is a result, as under "schr:".
static RpqBlockList find_blocks(const char *text) {
    RpqBlockList blocks = {0};
    RowCursor cursor = cursor_of(text), above = cursor;
    NumberRow row = {0};
    for (Span label = {0}; blocks.count <= LIMIT_INSTANCES && next_row(&cursor, &row);
         above = cursor) {
        if (!row.numbers.count) {
            label = row.text;
            continue;
        }
        RpqBlock block = {above, 0, row.line, label, label.start && is_heading(label)};
        if (is_count(&row)) {
            block.count = row.numbers.items[0];
            block.cursor = cursor;
            if (next_row(&cursor, &row) && is_heading(row.text)) {
                block.cursor = cursor;
                block.headed = true;
            }
            cursor = block.cursor;
        }
        const Time tasks = skip_tasks(&cursor, &row);
        if (!blocks.count || (block.count && (tasks == block.count || span_has_digit(label))))
            VEC_PUSH(blocks, block);
        label = (Span){0};
    }
    row_free(&row);
    return blocks;
}

bool rpq_opens(const char *text) {
    RowCursor cursor = cursor_of(text);
    NumberRow row = {0};
    while (next_row(&cursor, &row) && !row.numbers.count)
        continue;
    const Time count = row.numbers.count == 1 && is_count(&row) ? row.numbers.items[0] : 0;
    RowCursor ahead = cursor;
    if (count && next_row(&ahead, &row) && is_heading(row.text))
        cursor = ahead;
    // A count that is a little off is still one, and gets its own message.
    const Time tasks = count ? skip_tasks(&cursor, &row) : 0;
    const bool ends = !next_row(&cursor, &row) || !row.numbers.count || is_count(&row) ||
                      row.fault.start || tasks == count;
    row_free(&row);
    return tasks && ends && (tasks == count || tasks > 1);
}

static bool read_task(Table *table, const NumberRow *row, Error *error) {
    if (!row_check(row, error))
        return false;
    if (!is_task(row))
        return error_at(error, row->line,
                        "a task is a release, a duration and a delivery time, but this line has %d "
                        "number%s",
                        row->numbers.count, plural(row->numbers.count));
    const Time *numbers = row->numbers.items;
    const TableRow task = {.est = numbers[0],
                           .lct = NO_DEADLINE,
                           .p = numbers[1],
                           .delivery = numbers[2],
                           .line = row->line};
    return table_add(table, task, error);
}

static bool read_tasks(const RpqBlock *block, Table *table, RowCursor *cursor, Error *error) {
    NumberRow row = {0};
    bool ok = true;
    *cursor = block->cursor;
    while (ok && (!block->count || table->rows.count < block->count) && next_row(cursor, &row))
        ok = read_task(table, &row, error);
    RowCursor ahead = *cursor;
    if (ok && table->rows.count < block->count)
        ok = error_at(error, cursor->line,
                      "the data ends before task %d of the %" PRItime " that line %d announces",
                      table->rows.count + 1, block->count, block->line);
    else if (ok && next_row(&ahead, &row) && is_task(&row))
        ok = error_at(error, row.line,
                      "this looks like one more task than the %" PRItime " that line %d announces",
                      block->count, block->line);
    row_free(&row);
    return ok;
}

// Another meaning of three columns that fits every row, or NULL.
static const char *find_rival(const Table *table) {
    bool window_first = true, deadline_last = true, numbered = table->rows.count > 3;
    for (int i = 0; i < table->rows.count; i++) {
        const TableRow *row = &table->rows.items[i];
        window_first &= row->est + row->delivery <= row->p && row->delivery > 0;
        deadline_last &= row->est + row->p <= row->delivery;
        numbered &= row->est == i + 1;
    }
    return window_first    ? "est lct p"
           : deadline_last ? "r p deadline"
           : numbered      ? "id p due"
                           : NULL;
}

static bool read_block(Reading *reading, const RpqBlock *block, bool alone) {
    Table table = {.kind = TABLE_TASKS};
    RowCursor cursor;
    NumberRow row = {0};
    bool ok = read_tasks(block, &table, &cursor, reading->error);
    const bool guessed = !reading->options.format && !block->headed;
    if (ok && guessed && find_rival(&table))
        ok = error_at(reading->error, block->line,
                      "two layouts fit, rows of 'r p q' and a table of tasks; choose the first "
                      "with --format rpq, or name the columns in a header, such as '%s'",
                      find_rival(&table));
    if (guessed)
        reading_note(reading, "read each row as a release, a duration and a delivery time");
    if (alone && next_row(&cursor, &row))
        reading_note(reading, "ignored trailing data after the last task, from line %d", row.line);
    ok = ok && table_build(reading, &table);
    row_free(&row);
    table_free(&table);
    return ok;
}

// A label is a name if it is one word.
static char *block_name(const RpqBlock *block, const char *stem, int position, int count) {
    Span label = block->label;
    while (span_length(label) && strchr(":;,\t ", label.end[-1]))
        label.end--;
    if (count == 1)
        return string_copy(stem);
    return span_length(label) && !memchr(label.start, ' ', (size_t)span_length(label))
               ? span_copy(label)
               : string_format("%s-%d", stem, position);
}

bool read_rpq(Reading *reading) {
    RpqBlockList blocks = find_blocks(reading->text);
    StringList names = {0};
    VEC_EACH (const RpqBlock, block, blocks) {
        char *name = block_name(block, reading->instance->name, names.count + 1, blocks.count);
        VEC_PUSH(names, name);
    }
    int chosen = -1;
    if (!blocks.count)
        error_at(reading->error, 0, "no line gives a release, a duration and a delivery time");
    else if (blocks.count > LIMIT_INSTANCES)
        error_at(reading->error, 0, "more instances than the limit of 100,000");
    else
        chosen = reading_choose(reading, &names);
    if (chosen >= 0)
        reading_set_name(reading, names.items[chosen]);
    const bool ok = chosen >= 0 && read_block(reading, &blocks.items[chosen], blocks.count == 1);
    string_list_free(&names);
    VEC_FREE(blocks);
    return ok;
}
