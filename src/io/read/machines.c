// The machine cells of a table, where a slip would silently make one machine more.
#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "io/read/rows.h"
#include "io/read/table.h"
#include "io/text/number.h"
#include "io/text/spelling.h"

static bool refuse_several(const char *machine, int line, Error *error) {
    return error_at(error, line,
                    "'%.40s' names several machines: a choice, as in a flexible job shop, is not "
                    "supported, and a task on several resources needs a YAML file",
                    machine);
}

static bool check_named(const char *machine, int line, Error *error) {
    static const char *const MANY[] = {"any", "all", "both", "either", "tous", "toutes", NULL};
    static const char *const UNKNOWN[] = {"n/a", "?", "tbd", NULL};
    if (vocabulary_is_none(machine) || word_position(machine, UNKNOWN) >= 0)
        return error_at(error, line, "this row names no resource");
    return (!strpbrk(machine, ",;|\n" ITEM_SEPARATOR) && word_position(machine, MANY) < 0 &&
            !strstr(machine, " or ") && !strstr(machine, " ou ")) ||
           refuse_several(machine, line, error);
}

static bool is_machine(const NameIndex *machines, Span part) {
    char *name = span_copy(part), *folded = spelling_fold(name);
    const bool known = names_find(machines, folded) >= 0;
    free(name);
    free(folded);
    return known;
}

// The length of what comes before a name's final number; -1 if it has none.
static int stem_length(Span name) {
    const char *end = name.end;
    while (end > name.start && isdigit((unsigned char)end[-1]))
        end--;
    return end < name.end ? (int)(end - name.start) : -1;
}

// Whether the two sides of a mark are machines. A blank or a hyphen is often within one name, so
// it takes more evidence than the other marks.
static bool are_machines(const NameIndex *machines, Span left, Span right, bool weak) {
    const int stem = stem_length(left);
    const bool alike = stem >= 0 && stem == stem_length(right) &&
                       strncasecmp(left.start, right.start, (size_t)stem) == 0;
    if (weak)
        return (alike && (stem || is_machine(machines, left) || is_machine(machines, right))) ||
               (is_machine(machines, left) && is_machine(machines, right));
    return alike || (stem >= 0 && !stem_length(right)) || is_machine(machines, left) ||
           is_machine(machines, right);
}

static bool check_single(Reading *reading, const NameIndex *machines, const TableRow *row,
                         bool *noted) {
    static const char *const MARKS[] = {"/", "+", "&", "\\", " and ", " et ", " ", "-", ">"};
    enum { FIRST_WEAK = 6 };
    const char *machine = row_text(row, COLUMN_MACHINE);
    for (int k = 0; k < COUNT_OF(MARKS); k++) {
        const char *mark = strstr(machine, MARKS[k]);
        if (!mark)
            continue;
        const char *rest = mark + strlen(MARKS[k]), *next = strstr(rest, MARKS[k]);
        const Span left = span_trim((Span){machine, mark});
        const Span right = span_trim((Span){rest, next ? next : rest + strlen(rest)});
        if (span_length(left) && span_length(right) &&
            are_machines(machines, left, right, k >= FIRST_WEAK))
            return refuse_several(machine, row->line, reading->error);
        if (k < FIRST_WEAK && !*noted) {
            reading_note(reading, "read '%.40s' as the name of one machine", machine);
            *noted = true;
        }
    }
    return true;
}

static bool check_spelling(const Table *table, const TableRow *row, int earlier, Error *error) {
    const char *machine = row_text(row, COLUMN_MACHINE);
    const char *other =
        earlier < 0 ? machine : row_text(&table->rows.items[earlier], COLUMN_MACHINE);
    Time number = 0;
    return string_equal(other, machine) ||
           number_parse(machine, strlen(machine), &number) != NUMBER_NONE ||
           error_at(error, row->line,
                    "resources '%.40s' and '%.40s' differ only in letter case, accents or "
                    "punctuation; spell them alike, or further apart",
                    other, machine);
}

bool table_check_machines(Reading *reading, Table *table) {
    if (!table->heading[COLUMN_MACHINE])
        return true;
    StringList folded = {0};
    NameIndex first_row = {0};
    for (int i = 0; i < table->rows.count; i++) {
        TableRow *row = &table->rows.items[i];
        char *machine = spelling_compose(row_text(row, COLUMN_MACHINE));
        free(row->text[COLUMN_MACHINE]);
        row->text[COLUMN_MACHINE] = machine;
        VEC_PUSH(folded, spelling_fold(machine));
        if (names_find(&first_row, VEC_LAST(folded)) < 0)
            names_put(&first_row, VEC_LAST(folded), i);
    }
    bool ok = true, noted = table->keys; // a document's names are meant as they are written
    for (int i = 0; ok && i < table->rows.count; i++) {
        const TableRow *row = &table->rows.items[i];
        const int earlier = table->keys ? -1 : names_find(&first_row, folded.items[i]);
        ok = check_named(row->text[COLUMN_MACHINE], row->line, reading->error) &&
             check_single(reading, &first_row, row, &noted) &&
             check_spelling(table, row, earlier, reading->error);
    }
    names_free(&first_row);
    string_list_free(&folded);
    return ok;
}
