// A table with a row a task, or with a row for each operation of a job shop.
#include <stdio.h>
#include <string.h>

#include "io/read/layouts.h"
#include "io/read/listing.h"
#include "io/read/rows.h"
#include "io/read/table.h"
#include "io/text/number.h"
#include "io/text/spelling.h"

static bool has(const Table *table, ColumnRole role) {
    return table->columns.of[role] >= 0;
}

static void note_unused(Reading *reading, const Table *table, ColumnRole role) {
    if (has(table, role))
        reading_note(reading, "ignored column '%.40s'",
                     table->columns.headings.items[table->columns.of[role]]);
}

static bool check_machine(const char *machine, int line, Error *error) {
    if (!*machine)
        return error_at(error, line, "this row names no resource");
    return !strpbrk(machine, ",;|") ||
           error_at(error, line,
                    "'%.40s' names several machines: a choice, as in a flexible job shop, is not "
                    "supported, and a task on several resources needs a YAML file",
                    machine);
}

// Two spellings of one machine would silently make two machines.
static bool check_machines(Table *table, Error *error) {
    StringList folded = {0};
    NameIndex first_row = {0};
    bool ok = true;
    for (int i = 0; ok && has(table, COLUMN_MACHINE) && i < table->rows.count; i++) {
        TableRow *row = &table->rows.items[i];
        char *machine = spelling_compose(row->text[COLUMN_MACHINE]);
        free(row->text[COLUMN_MACHINE]);
        row->text[COLUMN_MACHINE] = machine;
        Time number = 0;
        VEC_PUSH(folded, spelling_fold(machine));
        const int earlier = names_find(&first_row, VEC_LAST(folded));
        const char *other = earlier < 0 ? machine : table->rows.items[earlier].text[COLUMN_MACHINE];
        if (number_parse(machine, strlen(machine), &number) == NUMBER_NONE)
            names_put(&first_row, VEC_LAST(folded), i);
        ok = check_machine(machine, row->line, error) &&
             (string_equal(other, machine) ||
              error_at(error, row->line,
                       "resources '%.40s' and '%.40s' differ only in letter case, accents or "
                       "punctuation; spell them alike, or further apart",
                       other, machine));
    }
    names_free(&first_row);
    string_list_free(&folded);
    return ok;
}

// A job shop has jobs of several rows, and no other order than theirs.
static bool is_shop(const Table *table) {
    if (!has(table, COLUMN_JOB) || !has(table, COLUMN_MACHINE) || has(table, COLUMN_PREDECESSORS) ||
        has(table, COLUMN_SUCCESSORS))
        return false;
    NameIndex jobs = {0};
    VEC_EACH (const TableRow, row, table->rows)
        names_put(&jobs, row->text[COLUMN_JOB], 0);
    const bool repeated = jobs.count < (size_t)table->rows.count;
    names_free(&jobs);
    return repeated;
}

static bool is_numeric(const Table *table, ColumnRole role) {
    Time number = 0;
    VEC_EACH (const TableRow, row, table->rows)
        if (number_parse(row->text[role], strlen(row->text[role]), &number) != NUMBER_WHOLE)
            return false;
    return true;
}

// A column of numbers orders each job's operations; without one, the rows do.
static bool list_operations(Reading *reading, const Table *table, Listing *listing) {
    const ColumnRole order = has(table, COLUMN_STEP) ? COLUMN_STEP : COLUMN_NAME;
    const bool numbered = is_numeric(table, order);
    if (order != COLUMN_NAME)
        note_unused(reading, table, COLUMN_NAME);
    if (!numbered) {
        note_unused(reading, table, order);
        reading_note(reading, "read as a job shop, each job in the order of its rows");
    }
    VEC_EACH (const TableRow, row, table->rows) {
        Operation operation = {
            .p = row->p, .est = row->est, .lct = row->lct, .due = true, .line = row->line};
        Time step = listing->entries.count;
        if (numbered)
            number_parse(row->text[order], strlen(row->text[order]), &step);
        if (!operation_set_machine(&operation, row->text[COLUMN_MACHINE], reading->error) ||
            !listing_add(listing, row->text[COLUMN_JOB], step, operation, reading->error))
            return false;
    }
    return true;
}

static bool build_shop(Reading *reading, const Table *table) {
    Listing listing = {0};
    Shop shop = {0};
    const bool ok = list_operations(reading, table, &listing) &&
                    listing_to_shop(&listing, &shop, reading) && shop_build(&shop, reading);
    listing_free(&listing);
    shop_free(&shop);
    return ok;
}

static bool put_on_machine(Reading *reading, const TableRow *row, int task) {
    Operation operation = {.line = row->line};
    if (!operation_set_machine(&operation, row->text[COLUMN_MACHINE], reading->error))
        return false;
    char numbered[32];
    snprintf(numbered, sizeof numbered, "M%" PRItime, operation.machine);
    Resource *resource = reading_resource(reading, operation.label ? operation.label : numbered);
    VEC_PUSH(resource->tasks, task);
    return true;
}

static bool add_tasks(Reading *reading, const Table *table) {
    ColumnRole naming = COLUMN_NAME;
    while (naming < COLUMN_STEP && !has(table, naming))
        naming++;
    for (ColumnRole role = naming + 1; role <= COLUMN_STEP; role++)
        note_unused(reading, table, role);
    for (int i = 0; i < table->rows.count; i++) {
        const TableRow *row = &table->rows.items[i];
        char numbered[16];
        snprintf(numbered, sizeof numbered, "T%d", i + 1);
        const char *name = has(table, naming) ? row->text[naming] : numbered;
        if (reading_add_task(reading, name, row->est, row->lct, row->p, row->line) < 0 ||
            (has(table, COLUMN_MACHINE) && !put_on_machine(reading, row, i)))
            return false;
    }
    return true;
}

// Links `task` to the tasks in `names`: one name, or a list split at the first of `separators` that
// works.
static bool link_tasks(Reading *reading, int task, Span names, const char *separators, bool to_it,
                       int line) {
    static const char *const NOTHING[] = {"", "-", "none", NULL};
    names = span_trim(names);
    char *name = span_copy(names);
    const bool known = names_find(&reading->tasks, name) >= 0;
    const bool nothing = !known && word_position(name, NOTHING) >= 0;
    const bool whole = known || (!nothing && !*separators);
    const int other = whole ? reading_find_task(reading, name, line) : -1;
    free(name);
    if (other >= 0)
        reading_add_precedence(reading, to_it ? other : task, to_it ? task : other, line);
    if (reading->instance->precedences.count > LIMIT_VALUES)
        return error_at(reading->error, line, "more precedences than the limit of 4,000,000");
    if (whole || nothing)
        return nothing || other >= 0;
    for (const char *at = names.start, *end = at; at <= names.end; at = ++end) {
        while (end < names.end && *end != *separators)
            end++;
        if (!link_tasks(reading, task, (Span){at, end}, separators + 1, to_it, line))
            return false;
    }
    return true;
}

static bool add_precedences(Reading *reading, const Table *table) {
    for (int i = 0; i < table->rows.count; i++)
        for (ColumnRole role = COLUMN_PREDECESSORS; role <= COLUMN_SUCCESSORS; role++) {
            const TableRow *row = &table->rows.items[i];
            if (*row->text[role] && !link_tasks(reading, i, cursor_of(row->text[role]).rest, ";,| ",
                                                role == COLUMN_PREDECESSORS, row->line))
                return false;
        }
    return true;
}

bool read_csv(Reading *reading) {
    Table table = {0};
    bool ok = table_read(reading, &table) && check_machines(&table, reading->error);
    if (ok && is_shop(&table))
        ok = build_shop(reading, &table);
    else if (ok)
        ok = add_tasks(reading, &table) && add_precedences(reading, &table);
    table_free(&table);
    return ok;
}
