#include "io/read/headings.h"

#include <string.h>
#include <strings.h>

#include "io/read/rows.h"
#include "io/text/spelling.h"

enum { IGNORED_SHOWN = 10, MOST_TRIED = 1000, MOST_REMEMBERED = 20000 };

static const char ROLE_LIST[] = "name, est, lct, p, job, operation, machine, predecessors";

static bool read_role(const char *word, ColumnRole *role, Error *error) {
    Nearest nearest = {.word = word};
    nearest_offer(&nearest, "ignore");
    for (*role = COLUMN_NAME; *role < COLUMN_ROLES; ++*role) {
        if (role_word(*role) && strcasecmp(role_word(*role), word) == 0)
            return true;
        if (role_word(*role))
            nearest_offer(&nearest, role_word(*role));
    }
    const HeadingMeaning meaning = vocabulary_meaning(word);
    *role = meaning.match < MATCH_GUESS && role_word(meaning.role) ? meaning.role : COLUMN_ROLES;
    if (*role < COLUMN_ROLES || strcasecmp(word, "ignore") == 0)
        return true;
    error_at(error, 0, "--column has no role '%.40s' (there are %s and ignore)", word, ROLE_LIST);
    return error_suggest(error, &nearest);
}

bool mappings_read(Reading *reading) {
    for (int k = 0; k < reading->options.column_count; k++) {
        const char *flag = reading->options.columns[k], *equals = strrchr(flag, '=');
        if (!equals || equals == flag)
            return error_at(reading->error, 0,
                            "--column takes HEADING=ROLE, such as Dauer=p, not '%.40s'", flag);
        char *word = span_copy(span_trim(cursor_of(equals + 1).rest));
        ColumnMapping mapping = {.heading = span_copy(span_trim((Span){flag, equals}))};
        const bool ok = read_role(word, &mapping.role, reading->error);
        VEC_PUSH(reading->mappings, mapping);
        free(word);
        if (!ok)
            return false;
    }
    return true;
}

// Letter case, accents, punctuation and a unit in brackets do not count. A lone letter's case
// does, since a table may have both d and D.
static bool is_called(const char *heading, const char *given) {
    if (string_equal(heading, given) || strlen(given) < 2)
        return string_equal(heading, given);
    char *stem = span_copy((Span){heading, heading + strcspn(heading, "([")});
    char *wanted = spelling_fold(given), *whole = spelling_fold(heading),
         *part = spelling_fold(stem);
    const bool same = *wanted && (string_equal(wanted, whole) || string_equal(wanted, part));
    free(stem);
    free(wanted);
    free(whole);
    free(part);
    return same;
}

// The last --column that names the heading, or NULL.
static const ColumnMapping *mapping_of(const Reading *reading, const char *heading) {
    for (int k = reading->mappings.count - 1; k >= 0; k--)
        if (is_called(heading, reading->mappings.items[k].heading))
            return &reading->mappings.items[k];
    return NULL;
}

// A list of 100,000 tasks has the same few keys in each. NULL when too many are remembered.
static KnownHeading *look_up(Reading *reading, const char *heading) {
    int index = names_find(&reading->heading_index, heading);
    if (index < 0 && reading->headings.count < MOST_REMEMBERED) {
        KnownHeading known = {.text = string_copy(heading), .meaning = vocabulary_meaning(heading)};
        index = VEC_PUSH(reading->headings, known);
        names_put(&reading->heading_index, known.text, index);
    }
    return index < 0 ? NULL : &reading->headings.items[index];
}

static KnownHeading *remember(Reading *reading, const char *heading) {
    KnownHeading *known = look_up(reading, heading);
    if (known)
        known->present = true;
    return known;
}

void heading_remember(Reading *reading, const char *heading) {
    remember(reading, heading);
}

HeadingMeaning heading_meaning(Reading *reading, const char *heading) {
    // The search for a header tries many texts, which must leave room for the real headings.
    const bool kept = names_find(&reading->heading_index, heading) >= 0 ||
                      (reading->headings.count < MOST_TRIED && strnlen(heading, 64) < 64);
    const HeadingMeaning meaning =
        kept ? look_up(reading, heading)->meaning : vocabulary_meaning(heading);
    const ColumnMapping *mapping = mapping_of(reading, heading);
    if (!mapping)
        return meaning;
    return (HeadingMeaning){.role = mapping->role,
                            .second = COLUMN_ROLES,
                            .match = MATCH_MAPPED,
                            .unit = meaning.unit,
                            .route = meaning.route,
                            .remark = mapping->role == COLUMN_ROLES};
}

bool mappings_check(Reading *reading) {
    VEC_EACH (const ColumnMapping, mapping, reading->mappings) {
        Nearest nearest = {.word = mapping->heading};
        bool found = false;
        VEC_EACH (const KnownHeading, known, reading->headings) {
            if (!known->present)
                continue;
            nearest_offer(&nearest, known->text);
            found = found || is_called(known->text, mapping->heading);
        }
        if (!found) {
            error_at(reading->error, 0, "--column names '%.40s', and the file has no such heading",
                     mapping->heading);
            return error_suggest(reading->error, &nearest);
        }
    }
    return true;
}

static bool first_mention(Reading *reading, const char *heading) {
    KnownHeading *known = remember(reading, heading);
    if (!known || known->noted)
        return false;
    return known->noted = true;
}

void heading_ignore(Reading *reading, const char *heading, int line, bool is_key) {
    if (!*heading || !first_mention(reading, heading))
        return;
    const HeadingMeaning meaning = heading_meaning(reading, heading);
    const int earlier = VEC_PUSH(reading->instance->ignored_columns, string_copy(heading));
    char *what = is_key ? string_format("'%.40s', on line %d", heading, line)
                        : string_format("column '%.40s'", heading);
    const bool asked = meaning.match == MATCH_MAPPED && meaning.role == COLUMN_ROLES;
    if (meaning.role == COLUMN_SETUP)
        reading_note(reading, "ignored %s: setup times are not supported", what);
    else if (!asked && meaning.match == MATCH_MAPPED)
        reading_note(reading, "ignored %s: this layout has no use for %s", what,
                     role_phrase(meaning.role));
    else if (!asked && earlier < IGNORED_SHOWN)
        reading_note(reading, "ignored %s; to read it, use --column '%.40s=ROLE' (%s)", what,
                     heading, ROLE_LIST);
    else if (!asked && earlier == IGNORED_SHOWN)
        reading_note(reading, "ignored %s, and maybe more; --column HEADING=ROLE reads one", what);
    free(what);
}

void heading_note_reading(Reading *reading, const char *heading, ColumnRole role, bool is_key) {
    if (*heading && first_mention(reading, heading))
        reading_note(reading, "read %s'%.40s' as %s; --column '%.40s=ignore' leaves it out",
                     is_key ? "" : "column ", heading, role_phrase(role), heading);
}

void columns_add(Reading *reading, Columns *columns, const char *heading, int line) {
    remember(reading, heading);
    const Heading added = {string_copy(heading), line, heading_meaning(reading, heading), false};
    VEC_PUSH(columns->headings, added);
}

static void give(Columns *columns, ColumnRole role, int column) {
    columns->of[role] = column;
    columns->headings.items[column].used = true;
}

static bool refuse_rivals(const Columns *columns, const Heading *first, const Heading *second,
                          Error *error) {
    if (columns->keys)
        return error_at(error, second->line,
                        "'%.40s' and '%.40s' mean the same; keep one, or use --column "
                        "'%.40s=ignore'",
                        first->text, second->text, second->text);
    return error_at(error, second->line,
                    "columns '%.40s' and '%.40s' both give %s; leave one out, as with --column "
                    "'%.40s=ignore'",
                    first->text, second->text, role_phrase(first->meaning.role), second->text);
}

static bool has_sibling(const Columns *columns, const Heading *heading) {
    VEC_EACH (const Heading, other, columns->headings)
        if (other != heading && other->meaning.role == heading->meaning.role)
            return true;
    return false;
}

// A guess must not make a job shop of a list of named tasks, nor a delivery time of a quantity.
static bool is_apt(const Columns *columns, const Heading *heading) {
    const HeadingMeaning *meaning = &heading->meaning;
    const Span text = cursor_of(heading->text).rest;
    if (meaning->role == COLUMN_JOB && meaning->match == MATCH_GUESS)
        return columns->of[COLUMN_NAME] < 0 || columns->of[COLUMN_STEP] >= 0;
    if (meaning->role == COLUMN_DELIVERY && meaning->match != MATCH_MAPPED)
        return (columns->of[COLUMN_EST] >= 0 && columns->of[COLUMN_LCT] < 0) ||
               span_mentions(text, "time") || span_mentions(text, "temps");
    // A lone "M2" heads figures about that machine, and not the names of machines.
    if (meaning->role == COLUMN_MACHINE && meaning->numbered)
        return has_sibling(columns, heading);
    return !meaning->numbered || meaning->role > COLUMN_ID;
}

static bool assign_matches(Columns *columns, unsigned wanted, HeadingMatch match, Error *error) {
    for (int k = 0; k < columns->headings.count; k++) {
        Heading *heading = &columns->headings.items[k];
        const ColumnRole role = heading->meaning.role;
        if (heading->used || heading->meaning.match != match || !(wanted & ROLE_BIT(role)) ||
            role == COLUMN_SETUP || !is_apt(columns, heading))
            continue;
        if (role == COLUMN_VARIABLE && (match == MATCH_USUAL || columns->of[COLUMN_DURATION] < 0)) {
            refuse_variable_duration(error, heading->line);
            return error_at(error, heading->line, "%s, as --column '%.40s=p' does", error->cause,
                            heading->text);
        }
        const Heading *holder =
            columns->of[role] < 0 ? NULL : &columns->headings.items[columns->of[role]];
        const bool naming =
            role == COLUMN_NAME || role == COLUMN_ID || (role < COLUMN_ID && match == MATCH_GUESS);
        if (!holder && role != COLUMN_VARIABLE)
            give(columns, role, k);
        else if (holder && role == COLUMN_PREDECESSORS && !columns->keys &&
                 (heading->meaning.numbered || match == MATCH_MAPPED))
            heading->used = true; // "Predecessor 1", "Predecessor 2"
        else if (holder && holder->meaning.match == match && (!naming || match == MATCH_MAPPED))
            return refuse_rivals(columns, holder, heading, error);
    }
    return true;
}

static bool is_d(const Heading *heading) {
    char *stem = span_copy((Span){heading->text, heading->text + strcspn(heading->text, "([")});
    char *folded = spelling_fold(stem);
    const bool d = word_position(folded, (const char *const[]){"d", "di", "dj", NULL}) >= 0;
    free(stem);
    free(folded);
    return d && heading->meaning.match != MATCH_MAPPED;
}

static void assign_seconds(Columns *columns, unsigned wanted) {
    const int name = columns->of[COLUMN_NAME], job = columns->of[COLUMN_JOB];
    Heading *headings = columns->headings.items;
    if (name > job && job >= 0 && headings[job].meaning.second == COLUMN_NAME &&
        headings[name].meaning.match >= MATCH_LOOSE) { // "Job name" before "ID"
        columns->of[COLUMN_NAME] = -1;
        headings[name].used = false;
    }
    for (int k = 0; k < columns->headings.count; k++) {
        const ColumnRole second = headings[k].meaning.second;
        if (headings[k].used)
            continue;
        // Beside a deadline and without a duration, "d" is the duration.
        if (columns->of[COLUMN_DURATION] < 0 && wanted & ROLE_BIT(COLUMN_DURATION) &&
            is_d(&headings[k]))
            give(columns, COLUMN_DURATION, k);
        else if (second < COLUMN_ROLES && wanted & ROLE_BIT(second) && columns->of[second] < 0 &&
                 !headings[k].meaning.numbered)
            give(columns, second, k);
    }
}

bool columns_assign(Reading *reading, Columns *columns, unsigned wanted) {
    for (int role = 0; role < COLUMN_ROLES; role++)
        columns->of[role] = -1;
    for (HeadingMatch match = MATCH_MAPPED; match <= MATCH_GUESS; match++)
        if (!assign_matches(columns, wanted, match, reading->error))
            return false;
    assign_seconds(columns, wanted);
    return true;
}

// Refuses a heading that looks like a typo of one that the table lacks.
static bool check_spelling(const Columns *columns, const Heading *heading, Error *error) {
    if (heading->meaning.role < COLUMN_ROLES || heading->meaning.remark)
        return true;
    char *stem = span_copy((Span){heading->text, heading->text + strcspn(heading->text, "([")});
    char *folded = spelling_fold(stem);
    Nearest nearest = {.word = folded};
    for (ColumnRole role = COLUMN_MACHINE; role <= COLUMN_DURATION; role++)
        for (const char *const *name = role_headings(role); columns->of[role] < 0 && *name; name++)
            if (strlen(*name) > 6 && strlen(folded) + 1 >= strlen(*name))
                nearest_offer(&nearest, *name);
    const bool slip = nearest.best && nearest.distance <= 1;
    free(stem);
    free(folded);
    return !slip ||
           error_at(error, heading->line,
                    "unknown %s '%.40s'; did you mean '%s'? If not, use --column "
                    "'%.40s=ignore'",
                    columns->keys ? "key" : "column", heading->text, nearest.best, heading->text);
}

static bool check_units(const Columns *columns, Error *error) {
    const Heading *first = NULL;
    for (ColumnRole role = COLUMN_WINDOW; role <= COLUMN_DURATION; role++) {
        if (columns->of[role] < 0 || !columns->headings.items[columns->of[role]].meaning.unit)
            continue;
        const Heading *heading = &columns->headings.items[columns->of[role]];
        if (first && first->meaning.unit != heading->meaning.unit)
            return error_at(error, heading->line,
                            "columns '%.40s' and '%.40s' differ in their unit; convert one, or "
                            "leave it out with --column '%.40s=ignore'",
                            first->text, heading->text, first->text);
        first = heading;
    }
    return true;
}

static bool is_noted(const Reading *reading, const char *heading) {
    const int index = names_find(&reading->heading_index, heading);
    return index < 0 || reading->headings.items[index].noted;
}

bool columns_review(Reading *reading, const Columns *columns) {
    for (ColumnRole role = COLUMN_NAME; role < COLUMN_ROLES; role++) {
        if (columns->of[role] < 0)
            continue;
        const Heading *heading = &columns->headings.items[columns->of[role]];
        const HeadingMatch match = heading->meaning.match;
        if (role >= COLUMN_MACHINE ? match >= MATCH_LOOSE
                                   : match == MATCH_GUESS && role == COLUMN_JOB)
            heading_note_reading(reading, heading->text, role, columns->keys);
    }
    VEC_EACH (const Heading, heading, columns->headings) {
        if (heading->used || is_noted(reading, heading->text))
            continue;
        if (!check_spelling(columns, heading, reading->error))
            return false;
        heading_ignore(reading, heading->text, heading->line, columns->keys);
    }
    return check_units(columns, reading->error);
}

bool columns_refuse_untimed(const Columns *columns, Error *error) {
    const Heading *example = NULL;
    VEC_EACH (const Heading, heading, columns->headings)
        if (*heading->text && (!example || example->used || !heading->used))
            example = heading;
    return error_at(error, example ? example->line : 0,
                    "no %s gives the duration; call it 'duration' or 'p', or say which it is, as "
                    "in --column '%.40s=p'",
                    columns->keys ? "key" : "column", example ? example->text : "HEADING");
}

void columns_free(Columns *columns) {
    VEC_EACH (Heading, heading, columns->headings)
        free(heading->text);
    VEC_FREE(columns->headings);
}
