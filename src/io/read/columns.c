#include "io/read/columns.h"

#include <string.h>

#include "io/read/rows.h"
#include "io/text/spelling.h"

enum { HEADER_LINES = 100, HEADER_BYTES = 65536, IGNORED_SHOWN = 10 };

// Case-folded headings. The loose synonyms apply only where no column has a plain one, and get a
// note.
static const struct {
    const char *what;
    const char *plain[20], *loose[12];
} ROLES[COLUMN_ROLES] = {
    [COLUMN_NAME] = {"the name",
                     {"name", "task", "taskname", "activity", "activityname", "nom", "tache"},
                     {"id", "taskid", "activityid", "label", "jobname"}},
    [COLUMN_JOB] = {"the job", {"job", "jobid", "jobno", "jobnumber"}, {"j"}},
    [COLUMN_STEP] = {"the place in the job",
                     {"operation", "operationid", "op", "step"},
                     {"sequence", "position"}},
    [COLUMN_MACHINE] = {"the resource",
                        {"machine", "machineid", "machines", "resource", "resources", "ressource"},
                        {NULL}},
    [COLUMN_PREDECESSORS] = {"the predecessors",
                             {"predecessors", "predecessor", "pred", "preds", "after", "dependson",
                              "dependencies"},
                             {NULL}},
    [COLUMN_SUCCESSORS] = {"the successors", {"successors", "successor", "succ", "before"}, {NULL}},
    [COLUMN_OPTIONAL] = {"optional", {"optional", "isoptional"}, {NULL}},
    [COLUMN_EST] = {"the earliest start",
                    {"est", "release", "releasedate", "releasetime", "r", "rj", "ri", "es",
                     "earliest", "earlieststart", "earlieststarttime", "ready", "readytime",
                     "arrival", "arrivaltime", "startmin", "minstart", "windowstart"},
                    {"start", "starttime", "from", "available", "debut"}},
    [COLUMN_LCT] = {"the latest end",
                    {"lct", "deadline", "latestend", "latestfinish", "latestcompletion",
                     "latestcompletiontime", "latestendtime", "latestfinishtime", "lft", "lf",
                     "endmax", "maxend", "windowend", "echeance"},
                    {"due", "duedate", "duetime", "d", "dj", "di", "latest", "end", "endtime",
                     "finish", "fin"}},
    [COLUMN_LST] = {"the latest start",
                    {"lst", "ls", "lateststart", "lateststarttime", "startmax", "maxstart"},
                    {NULL}},
    [COLUMN_DURATION] = {"the duration",
                         {"p", "pj", "pi", "duration", "dur", "processingtime", "processing",
                          "processtime", "proctime", "ptime", "executiontime", "bursttime",
                          "taskduration", "duree", "dauer"},
                         {"length", "time", "size", "runtime", "servicetime"}},
    [COLUMN_VARIABLE] = {"a bound on the duration",
                         {"pmin", "pmax", "minduration", "maxduration", "durationmin",
                          "durationmax", "minp", "maxp", "minprocessingtime", "maxprocessingtime"},
                         {NULL}},
};

// Where a heading's unit starts, as in "Duration (min)"; its end if it has none.
static const char *unit_of(const char *heading) {
    return heading + strcspn(heading, "([");
}

static char *fold_heading(const char *heading) {
    char *name = span_copy((Span){heading, unit_of(heading)});
    char *folded = spelling_fold(name);
    free(name);
    return folded;
}

// COLUMN_ROLES when the heading is not known.
static ColumnRole role_of(const char *heading, bool *loose) {
    char *folded = fold_heading(heading);
    ColumnRole role = COLUMN_NAME;
    for (; role < COLUMN_ROLES; role++) {
        *loose = word_position(folded, ROLES[role].loose) >= 0;
        if (*loose || word_position(folded, ROLES[role].plain) >= 0)
            break;
    }
    free(folded);
    return role;
}

// Scores the record as a header: 0 if it is not one, and over COLUMN_ROLES if it has a duration.
static int header_score(const Records *records) {
    bool has[COLUMN_ROLES + 1] = {false}, loose = false;
    const int width = records_width(records);
    int known = 0, unknown = 0;
    for (int k = 0; k < width; k++) {
        const ColumnRole role = role_of(records_cell(records, k), &loose);
        known += role < COLUMN_ROLES && !has[role];
        unknown += role == COLUMN_ROLES;
        has[role] = true;
    }
    const bool timed = has[COLUMN_DURATION] || has[COLUMN_VARIABLE];
    if (records->separator == ' ' && 2 * unknown >= known) // prose
        return 0;
    if (known < 2)
        return timed && width == 1 && !loose;
    return timed ? COLUMN_ROLES + known : has[COLUMN_EST] || has[COLUMN_LCT] ? known : 0;
}

static bool has_letter(Span line) {
    for (const char *at = line.start; at < line.end; at++)
        if ((unsigned char)*at >= 'A')
            return true;
    return false;
}

// The line's score under its best separator.
static int line_score(Span line, char *separator) {
    if (span_length(line) > HEADER_BYTES || (line_is_remark(line) && *line.start != '#') ||
        string_starts_with(line.start, "# ") || !span_length(line))
        return 0;
    char *copy = span_copy(line);
    int best = 0;
    for (const char *candidate = ",;\t| "; *candidate; candidate++) {
        Records records = {.at = copy, .separator = *candidate};
        Error ignored = {0};
        const int score = records_next(&records, &ignored) ? header_score(&records) : 0;
        if (score > best) {
            best = score;
            *separator = *candidate;
        }
        records_free(&records);
    }
    free(copy);
    return best;
}

bool columns_find(const char *text, Records *records) {
    RowCursor cursor = cursor_of(text), above = cursor;
    int best = 0;
    for (Span line;
         best <= COLUMN_ROLES && cursor.line < HEADER_LINES && cursor_next_line(&cursor, &line);
         above = cursor) {
        char separator = ',';
        // A shop has hundreds of rows of bare numbers, and none of them is a header.
        const int score = has_letter(line) ? line_score(line, &separator) : 0;
        if (score > best && records)
            *records = (Records){.at = above.rest.start + strspn(above.rest.start, "\n"),
                                 .separator = separator,
                                 .lines_taken = cursor.line - 1};
        best = int_max(best, score);
    }
    return best > 0;
}

static const char *heading_of(const Columns *columns, ColumnRole role) {
    return columns->headings.items[columns->of[role]];
}

// Gives the roles that are still free to the plain headings, or to the loose ones.
static bool assign_roles(Columns *columns, bool loose_turn, Error *error) {
    bool taken_now[COLUMN_ROLES] = {false}, loose = false;
    for (int k = 0; k < columns->headings.count; k++) {
        const ColumnRole role = role_of(columns->headings.items[k], &loose);
        if (role == COLUMN_ROLES || loose != loose_turn)
            continue;
        if (role == COLUMN_VARIABLE)
            return refuse_variable_duration(error, columns->line);
        if (taken_now[role] && role != COLUMN_NAME)
            return error_at(error, columns->line, "columns '%.40s' and '%.40s' both give %s",
                            heading_of(columns, role), columns->headings.items[k],
                            ROLES[role].what);
        if (columns->of[role] < 0) {
            columns->of[role] = k;
            taken_now[role] = true;
        }
    }
    return true;
}

// Beside a deadline and without a duration, "d" is the duration.
static void settle_d(Columns *columns) {
    for (int k = 0; k < columns->headings.count && columns->of[COLUMN_DURATION] < 0; k++) {
        char *folded = fold_heading(columns->headings.items[k]);
        if (string_equal(folded, "d") && columns->of[COLUMN_LCT] != k)
            columns->of[COLUMN_DURATION] = k;
        free(folded);
    }
}

// Refuses a heading that looks like a typo of one that the table lacks.
static bool check_spelling(const Columns *columns, const char *heading, Error *error) {
    char *folded = fold_heading(heading);
    Nearest nearest = {.word = folded};
    for (ColumnRole role = COLUMN_MACHINE; role <= COLUMN_DURATION; role++)
        for (const char *const *name = ROLES[role].plain; columns->of[role] < 0 && *name; name++)
            if (strlen(*name) > 6 && strlen(folded) + 1 >= strlen(*name))
                nearest_offer(&nearest, *name);
    const bool slip = nearest.best && nearest.distance <= 1;
    free(folded);
    return !slip || error_at(error, columns->line, "unknown column '%.40s'; did you mean '%s'?",
                             heading, nearest.best);
}

// The unit of time that a heading names, as a number from 1; 0 when it names none.
static int time_unit(const char *heading) {
    static const char *const UNITS[][10] = {
        {"ms", "msec", "millisecond", "milliseconds"},
        {"s", "sec", "secs", "second", "seconds", "secondes", "sekunden"},
        {"m", "min", "mins", "minute", "minutes", "minuten"},
        {"h", "hr", "hrs", "hour", "hours", "heure", "heures", "stunden"},
        {"d", "day", "days", "j", "jour", "jours", "tage"},
        {"w", "wk", "wks", "week", "weeks", "semaine", "semaines", "wochen"},
        {"month", "months", "mois", "monate"},
    };
    char *folded = spelling_fold(unit_of(heading));
    int unit = COUNT_OF(UNITS);
    while (unit && word_position(folded, UNITS[unit - 1]) < 0)
        unit--;
    free(folded);
    return unit;
}

static bool check_units(const Columns *columns, Error *error) {
    const char *first = NULL;
    for (ColumnRole role = COLUMN_EST; role <= COLUMN_DURATION; role++) {
        const char *heading = columns->of[role] < 0 ? "" : heading_of(columns, role);
        if (!time_unit(heading))
            continue;
        if (first && time_unit(first) != time_unit(heading))
            return error_at(error, columns->line,
                            "columns '%.40s' and '%.40s' differ in their unit", first, heading);
        first = heading;
    }
    return true;
}

static bool review_headings(Reading *reading, const Columns *columns) {
    for (int k = 0, ignored = 0; k < columns->headings.count; k++) {
        const char *heading = columns->headings.items[k];
        ColumnRole role = COLUMN_NAME;
        while (role < COLUMN_ROLES && columns->of[role] != k)
            role++;
        bool loose = false;
        role_of(heading, &loose);
        if (role < COLUMN_ROLES && role >= COLUMN_EST && loose)
            reading_note(reading, "read column '%.40s' as %s", heading, ROLES[role].what);
        if (role < COLUMN_ROLES || !*heading)
            continue;
        if (!check_spelling(columns, heading, reading->error))
            return false;
        VEC_PUSH(reading->instance->ignored_columns, string_copy(heading));
        if (ignored++ < IGNORED_SHOWN)
            reading_note(reading, "ignored column '%.40s'", heading);
    }
    return true;
}

bool columns_read(Reading *reading, Records *records, Columns *columns) {
    Error *error = reading->error;
    if (!records_next(records, error))
        return false;
    *columns = (Columns){.headings = records->cells, .line = records->line};
    records->cells = (StringList){0};
    for (int role = 0; role < COLUMN_ROLES; role++)
        columns->of[role] = -1;
    if (!assign_roles(columns, false, error) || !assign_roles(columns, true, error))
        return false;
    settle_d(columns);
    if (!review_headings(reading, columns))
        return false;
    if (columns->of[COLUMN_DURATION] < 0)
        return error_at(error, columns->line,
                        "no column gives the duration; call it 'duration' or 'p'");
    return check_units(columns, error);
}
