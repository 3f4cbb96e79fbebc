// Makes an instance of a table: a row a task, or a row for each operation of a shop.
#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "io/read/listing.h"
#include "io/read/rows.h"
#include "io/read/table.h"
#include "io/text/number.h"
#include "io/text/words.h"

static bool has(const Table *table, ColumnRole role) {
    return table->heading[role] != NULL;
}

static bool has_links(const Table *table) {
    return has(table, COLUMN_PREDECESSORS) || has(table, COLUMN_SUCCESSORS);
}

static void ignore(Reading *reading, const Table *table, ColumnRole role) {
    if (has(table, role))
        heading_ignore(reading, table->heading[role],
                       table->rows.count ? table->rows.items[0].line : 1, table->keys);
}

static bool repeats(const Table *table, ColumnRole role) {
    NameIndex seen = {0};
    VEC_EACH (const TableRow, row, table->rows)
        names_put(&seen, row_text(row, role), 0);
    const bool repeated = seen.count < (size_t)table->rows.count;
    names_free(&seen);
    return repeated;
}

// A job shop has jobs of several rows, and no other order than theirs.
static bool is_shop(const Table *table) {
    if (table->kind != TABLE_ANY)
        return table->kind != TABLE_TASKS;
    return has(table, COLUMN_JOB) && has(table, COLUMN_MACHINE) && !has_links(table) &&
           repeats(table, COLUMN_JOB);
}

// Where operations are numbered within something that is called a task, that is the job.
static void promote_name(Table *table) {
    if (table->kind != TABLE_ANY || has(table, COLUMN_JOB) || !has(table, COLUMN_NAME) ||
        !has(table, COLUMN_STEP) || !has(table, COLUMN_MACHINE) || !repeats(table, COLUMN_NAME))
        return;
    table->heading[COLUMN_JOB] = table->heading[COLUMN_NAME];
    table->heading[COLUMN_NAME] = NULL;
    VEC_EACH (TableRow, row, table->rows) {
        row->text[COLUMN_JOB] = row->text[COLUMN_NAME];
        row->text[COLUMN_NAME] = NULL;
    }
}

static bool is_numeric(const Table *table, ColumnRole role) {
    Time number = 0;
    VEC_EACH (const TableRow, row, table->rows)
        if (number_parse(row_text(row, role), strlen(row_text(row, role)), &number) != NUMBER_WHOLE)
            return false;
    return has(table, role);
}

// The number that ends a label such as "Op 2" or "O12"; -1 if there is none.
static Time final_number(const char *label) {
    const char *end = label + strlen(label), *digits = end;
    Time number = -1;
    while (digits > label && isdigit((unsigned char)digits[-1]))
        digits--;
    number_parse(digits, (size_t)(end - digits), &number);
    return number;
}

// Whether each operation is labelled with one same word and a number.
static bool is_counted(const Table *table, ColumnRole role) {
    const char *first = table->rows.count ? row_text(table->rows.items, role) : "";
    const size_t stem = strcspn(first, "0123456789");
    VEC_EACH (const TableRow, row, table->rows)
        if (strncmp(row_text(row, role), first, stem) != 0 ||
            !isdigit((unsigned char)row_text(row, role)[stem]) ||
            final_number(row_text(row, role)) < 0)
            return false;
    return true;
}

// An operation that is listed once for each of its machines is how tables say "flexible". A job
// may come back to a step such as "Drill" later on, but a label with a number is that of one step.
static bool check_choices(const Table *table, ColumnRole label, Error *error) {
    for (int i = 1; has(table, label) && i < table->rows.count; i++) {
        const TableRow *row = &table->rows.items[i], *above = row - 1;
        if (*row_text(row, label) && string_equal(row_text(row, label), row_text(above, label)) &&
            string_equal(row_text(row, COLUMN_JOB), row_text(above, COLUMN_JOB)) &&
            !string_equal(row_text(row, label), row_text(row, COLUMN_JOB)) &&
            !string_equal(row_text(row, COLUMN_MACHINE), row_text(above, COLUMN_MACHINE))) {
            refuse_flexible(error, row->line);
            return error_at(error, row->line,
                            "%s. If the rows of '%.40s' are steps in turn, use --column "
                            "'%.40s=ignore'",
                            error->cause, row_text(row, label), table->heading[label]);
        }
    }
    return true;
}

// Whether numbers in the column of names are places in a job: those of "Task No" are, and those
// of "Title" are not.
static bool names_steps(const Table *table) {
    const char *heading = table->heading[COLUMN_NAME];
    StringList words = words_split(heading, strlen(heading));
    bool steps = !table->guessed[COLUMN_NAME];
    VEC_EACH (char *, word, words)
        steps |= word_notion(*word) == WORD_TASK;
    string_list_free(&words);
    return steps;
}

// A column of numbers orders each job's operations; without one, the rows do.
static bool list_operations(Reading *reading, const Table *table, Listing *listing) {
    const ColumnRole order = has(table, COLUMN_STEP) ? COLUMN_STEP : COLUMN_NAME;
    const bool numbered = is_numeric(table, order) && (order == COLUMN_STEP || names_steps(table));
    const bool counted = !numbered && order == COLUMN_STEP && is_counted(table, order);
    if (!numbered && !counted && !check_choices(table, order, reading->error))
        return false;
    for (ColumnRole role = COLUMN_NAME; role <= COLUMN_ID; role++)
        if (role != COLUMN_JOB && (role != order || (!numbered && !counted)))
            ignore(reading, table, role);
    ignore(reading, table, COLUMN_DELIVERY);
    if (!numbered && !counted && !table->keys)
        reading_note(reading, "read as a job shop, each job in the order of its rows");
    VEC_EACH (const TableRow, row, table->rows) {
        Operation operation = {
            .p = row->p, .est = row->est, .lct = row->lct, .due = true, .line = row->line};
        Time step = counted ? final_number(row_text(row, order)) : listing->entries.count;
        if (numbered)
            number_parse(row->text[order], strlen(row->text[order]), &step);
        if (!operation_set_machine(&operation, row_text(row, COLUMN_MACHINE), reading->error) ||
            !listing_add(listing, row_text(row, COLUMN_JOB), step, operation, reading->error))
            return false;
    }
    return true;
}

bool table_to_shop(Reading *reading, const Table *table, Shop *shop) {
    Listing listing = {0};
    shop->open = table->kind == TABLE_OPEN_SHOP;
    const bool ok =
        list_operations(reading, table, &listing) && listing_to_shop(&listing, shop, reading);
    listing_free(&listing);
    return ok;
}

static bool put_on_machine(Reading *reading, const TableRow *row, int task) {
    Operation operation = {.line = row->line};
    if (!operation_set_machine(&operation, row_text(row, COLUMN_MACHINE), reading->error))
        return false;
    char numbered[32];
    snprintf(numbered, sizeof numbered, "M%" PRItime, operation.machine);
    Resource *resource = reading_resource(reading, operation.label ? operation.label : numbered);
    VEC_PUSH(resource->tasks, task);
    return true;
}

// A mere count of the rows is no name, and a guess is one only where nothing better is.
static bool can_name(const Table *table, ColumnRole role) {
    if (!has(table, role) || (role < COLUMN_ID && !table->guessed[role]))
        return has(table, role);
    if (role == COLUMN_NAME && has(table, COLUMN_JOB) && !repeats(table, COLUMN_JOB))
        return false;
    return !repeats(table, role) && (has_links(table) || !is_numeric(table, role));
}

// The column that names the tasks; COLUMN_MACHINE for none.
static ColumnRole naming_role(const Table *table) {
    ColumnRole naming = COLUMN_NAME;
    while (naming < COLUMN_MACHINE && !can_name(table, naming))
        naming++;
    return naming;
}

// The column other than the names by which precedences may refer to tasks; or COLUMN_MACHINE.
static ColumnRole alias_role(const Table *table) {
    static const ColumnRole ALIASES[] = {COLUMN_ID, COLUMN_NAME, COLUMN_STEP, COLUMN_JOB};
    for (int k = 0; has_links(table) && k < COUNT_OF(ALIASES); k++)
        if (has(table, ALIASES[k]) && ALIASES[k] != naming_role(table) &&
            !repeats(table, ALIASES[k]))
            return ALIASES[k];
    return COLUMN_MACHINE;
}

static bool add_tasks(Reading *reading, const Table *table) {
    const ColumnRole naming = naming_role(table), alias = alias_role(table);
    for (ColumnRole role = COLUMN_NAME; role <= COLUMN_ID; role++)
        if (role != naming && role != alias)
            ignore(reading, table, role);
    for (int i = 0; i < table->rows.count; i++) {
        const TableRow *row = &table->rows.items[i];
        char numbered[16];
        snprintf(numbered, sizeof numbered, "T%d", i + 1);
        const char *name =
            naming < COLUMN_MACHINE && row->text[naming] ? row->text[naming] : numbered;
        if (reading_add_task(reading, name, row->est, row->lct, row->p, row->line) < 0 ||
            (has(table, COLUMN_MACHINE) && !put_on_machine(reading, row, i)))
            return false;
    }
    return true;
}

// One cell of predecessors or successors.
typedef struct {
    Reading *reading;
    const Table *table;
    const NameIndex *aliases;
    int task, line;
    bool to_it;
} LinkCell;

// The task that has this name or ID. -1 for none, and -2 with the error when two have.
static int find_linked(const LinkCell *cell, const char *name) {
    const int named = names_find(&cell->reading->tasks, name);
    const int aliased = names_find(cell->aliases, name);
    if (named < 0 || aliased < 0 || named == aliased)
        return int_max(named, aliased);
    error_at(cell->reading->error, cell->line,
             "'%.40s' is the name of one task and the ID of another; leave out one of the two "
             "columns, as with --column '%.40s=ignore'",
             name, cell->table->heading[alias_role(cell->table)]);
    return -2;
}

// The same for "3.0" as pandas writes 3, and for "3FS" as planners write a plain precedence.
static int find_respelt(const LinkCell *cell, const char *name) {
    const size_t digits = strspn(name, "0123456789");
    if (!digits || !(string_equal(name + digits, ".0") || string_equal(name + digits, "FS")))
        return -1;
    char *number = span_copy((Span){name, name + digits});
    const int found = find_linked(cell, number);
    free(number);
    return found;
}

static bool is_filler(const char *word) {
    static const char *const WORDS[] = {"and", "et", "0", "n/a", "na", "nan", NULL};
    return vocabulary_is_none(word) || word_position(word, WORDS) >= 0;
}

// Links the cell's task to those in `names`: one name, or a list split at the first of `separators`
// that works.
static bool link_tasks(const LinkCell *cell, Span names, const char *separators) {
    Reading *reading = cell->reading;
    names = span_trim(names);
    char *name = span_copy(names);
    int other = find_linked(cell, name);
    other = other == -1 ? find_respelt(cell, name) : other;
    // "0" stands for none only as a whole cell; in a list it is a task that is missing.
    const bool nothing = other == -1 && is_filler(name) &&
                         (!string_equal(name, "0") || *separators == *ITEM_SEPARATOR);
    const bool whole = other != -1 || nothing || !*separators;
    if (other == -1 && !nothing && whole)
        reading_find_task(reading, name, cell->line);
    free(name);
    if (other >= 0)
        reading_add_precedence(reading, cell->to_it ? other : cell->task,
                               cell->to_it ? cell->task : other, cell->line);
    if (reading->instance->precedences.count > LIMIT_VALUES)
        return error_at(reading->error, cell->line, "more precedences than the limit of 4,000,000");
    if (whole)
        return nothing || other >= 0;
    for (const char *at = names.start, *end = at; at <= names.end; at = ++end) {
        while (end < names.end && *end != *separators)
            end++;
        if (!link_tasks(cell, (Span){at, end}, separators + 1))
            return false;
    }
    return true;
}

static bool add_precedences(Reading *reading, const Table *table) {
    static const char SEPARATORS[] = ITEM_SEPARATOR "\n;,|&+/[]{}' ";
    const ColumnRole alias = alias_role(table);
    NameIndex aliases = {0};
    for (int i = 0; alias < COLUMN_MACHINE && i < table->rows.count; i++)
        if (*row_text(&table->rows.items[i], alias))
            names_put(&aliases, table->rows.items[i].text[alias], i);
    bool ok = true;
    for (int i = 0; ok && i < table->rows.count; i++)
        for (ColumnRole role = COLUMN_PREDECESSORS; ok && role <= COLUMN_SUCCESSORS; role++) {
            const TableRow *row = &table->rows.items[i];
            const LinkCell cell = {reading, table,     &aliases,
                                   i,       row->line, role == COLUMN_PREDECESSORS};
            ok = link_tasks(&cell, cursor_of(row_text(row, role)).rest, SEPARATORS);
            if (!ok && heading_meaning(reading, table->heading[role]).match > MATCH_USUAL)
                error_at(reading->error, row->line, "%s (--column '%.40s=ignore' leaves it out)",
                         reading->error->cause, table->heading[role]);
        }
    names_free(&aliases);
    return ok;
}

// Adds a task on no resource that follows `task`, so that the makespan includes its delivery.
static bool add_delivery(Reading *reading, int task, Time delivery, int line) {
    if (!delivery)
        return true;
    if (!reading->instance->resources.count)
        instance_add_default_resource(reading->instance);
    char *name = string_format("%s.q", reading->instance->tasks.items[task].name);
    const Time est = time_min(0, reading->instance->tasks.items[task].est);
    const int tail = reading_add_task(reading, name, est, NO_DEADLINE, delivery, line);
    free(name);
    if (tail >= 0)
        reading_add_precedence(reading, task, tail, line);
    return tail >= 0;
}

bool table_build(Reading *reading, Table *table) {
    promote_name(table);
    if (!table_check_machines(reading, table))
        return false;
    if (is_shop(table)) {
        Shop shop = {0};
        const bool ok = table_to_shop(reading, table, &shop) && shop_build(&shop, reading);
        shop_free(&shop);
        return ok;
    }
    bool ok = add_tasks(reading, table) && add_precedences(reading, table);
    for (int i = 0; ok && i < table->rows.count; i++)
        ok = add_delivery(reading, i, table->rows.items[i].delivery, table->rows.items[i].line);
    return ok;
}
