// Chooses among the instances of a text of numbers, and among the layouts that may fit one.
#include <string.h>

#include "io/layouts/attempt.h"
#include "io/layouts/layouts.h"
#include "io/layouts/leftovers.h"
#include "io/layouts/sections.h"
#include "io/text/number.h"

enum { ORLIB, TAILLARD, FJS, FLOWSHOP, OPENSHOP, LAYOUT_COUNT };

static const struct {
    const char *format, *title;
    bool (*attempt)(LayoutAttempt *attempt);
} LAYOUTS[] = {
    [ORLIB] = {"orlib", "an OR-Library job shop", attempt_orlib},
    [TAILLARD] = {"taillard", "a Taillard job shop", attempt_taillard},
    [FJS] = {"fjs", "a job shop in the fjs layout", attempt_fjs},
    [FLOWSHOP] = {"flowshop", "a matrix of durations", attempt_flowshop},
    [OPENSHOP] = {"openshop", "a matrix of durations", attempt_openshop},
};

// Every layout's attempt at one instance.
typedef struct {
    NumberRow header;
    RowCursor below; // the header
    LayoutAttempt attempts[LAYOUT_COUNT];
    bool fits[LAYOUT_COUNT];
} LayoutTrial;

static void trial_free(LayoutTrial *trial) {
    row_free(&trial->header);
    for (int k = 0; k < LAYOUT_COUNT; k++)
        attempt_free(&trial->attempts[k]);
}

static bool check_header(const NumberRow *header, Error *error) {
    const Time *numbers = header->numbers.items;
    if (header->numbers.count > LONGEST_HEADER || numbers[0] < 1 || numbers[1] < 1)
        return error_at(error, header->line,
                        "expected the numbers of jobs and of machines, such as '6 6', "
                        "or a header that names the columns%s",
                        header->numbers.count == 3
                            ? "; rows of release, duration and delivery time take --format rpq"
                            : "");
    return numbers[0] <= LIMIT_TASKS || refuse_task_count(error, header->line);
}

static void try_layout(LayoutTrial *trial, int layout, RowCursor cursor, bool forced) {
    LayoutAttempt *attempt = &trial->attempts[layout];
    *attempt = (LayoutAttempt){.header = &trial->header,
                               .jobs = trial->header.numbers.items[0],
                               .machines = trial->header.numbers.items[1],
                               .forced = forced,
                               .cursor = cursor};
    attempt->shop.machine_count = attempt->machines;
    trial->fits[layout] = LAYOUTS[layout].attempt(attempt);
}

static bool report(const LayoutAttempt *attempt, Error *error) {
    return error_at(error, attempt->error.line, "%s", attempt->error.cause);
}

// Says why no job shop fits, in the terms of the layout that the file most resembles.
static bool explain_misfit(const LayoutTrial *trial, Error *error) {
    const LayoutAttempt *likeliest = &trial->attempts[ORLIB];
    for (int k = TAILLARD; k <= FJS; k++) {
        if (trial->attempts[k].recognised)
            return report(&trial->attempts[k], error);
        if (trial->attempts[k].plausible)
            likeliest = &trial->attempts[k];
    }
    if (!trial->fits[FLOWSHOP]) {
        report(likeliest, error);
        return rows_are_columns(&trial->header, trial->below) &&
               error_at(error, error->line,
                        "%s. If the rows are tasks, name the columns in a header%s", error->cause,
                        trial->header.numbers.count == 3 ? ", or use --format rpq" : "");
    }
    return error_at(error, trial->header.line,
                    "not a job shop, though this line looks like the header of one: the rows are "
                    "not machine and duration pairs. If they are a matrix of durations, use "
                    "--format openshop or --format flowshop; if they are tasks, name the columns "
                    "in a header%s",
                    likeliest->machines == 3
                        ? ", or use --format rpq for release, duration and delivery time"
                        : "");
}

static bool has_zero_duration(const Shop *shop) {
    VEC_EACH (const Operation, operation, shop->operations)
        if (operation->p == 0)
            return true;
    return false;
}

// Another layout that fits as well as `chosen`, or -1. Short jobs can look like a matrix of
// durations, but a 0 in it is more likely a machine number.
static int find_rival(LayoutTrial *trial, int chosen) {
    for (int k = ORLIB; k <= FJS; k++)
        if (k != chosen && (trial->fits[k] || (k == FJS && trial->attempts[k].recognised)))
            return k;
    if (!trial->fits[FLOWSHOP] || chosen == TAILLARD)
        return -1;
    if (!has_zero_duration(&trial->attempts[FLOWSHOP].shop))
        return FLOWSHOP;
    VEC_PUSH(
        trial->attempts[chosen].notes,
        string_copy("a matrix of durations fits too; --format openshop or --format flowshop "
                    "reads it so, and a header that names the columns makes a table of tasks"));
    return -1;
}

// The one job-shop layout that fits, or -1 with the error.
static int detect_layout(LayoutTrial *trial, RowCursor cursor, Error *error) {
    int chosen = -1;
    for (int k = FLOWSHOP; k >= ORLIB; k--) {
        try_layout(trial, k, cursor, false);
        if (k != FLOWSHOP && trial->fits[k])
            chosen = k;
    }
    if (chosen < 0) {
        explain_misfit(trial, error);
        return -1;
    }
    const int rival = find_rival(trial, chosen);
    if (rival < 0)
        return chosen;
    error_at(error, trial->header.line,
             "two layouts fit, %s and %s; choose with --format %s or --format %s%s",
             LAYOUTS[chosen].title, LAYOUTS[rival].title, LAYOUTS[chosen].format,
             LAYOUTS[rival].format, rival == FLOWSHOP ? " or --format openshop" : "");
    return -1;
}

// Reads the first instance at `cursor`. Returns its layout, or -1 with the error.
static int run_trial(LayoutTrial *trial, RowCursor cursor, const char *format, Error *error) {
    if (!section_take_header(&cursor, &trial->header) || !check_header(&trial->header, error))
        return -1;
    trial->below = cursor;
    for (int k = 0; format && k < LAYOUT_COUNT; k++)
        if (string_equal(format, LAYOUTS[k].format)) {
            try_layout(trial, k, cursor, true);
            return trial->fits[k] || report(&trial->attempts[k], error) ? k : -1;
        }
    return detect_layout(trial, cursor, error);
}

// Splits a lone section where full instances of one layout simply follow each other.
static void split_unheaded(SectionList *sections, const char *format) {
    RowCursor cursor = sections->items[0].cursor;
    for (int first = -1, layout = 0; layout >= 0 && sections->count <= LIMIT_INSTANCES;) {
        LayoutTrial trial = {0};
        Error ignored = {0};
        layout = run_trial(&trial, cursor, format, &ignored);
        if (first >= 0 && (layout != first || !attempt_is_full(&trial.attempts[layout])))
            layout = -1;
        if (first >= 0 && layout >= 0) {
            VEC_LAST(*sections).cursor.rest.end = cursor.rest.start;
            VEC_PUSH(*sections, (Section){.cursor = cursor});
        }
        if (layout >= 0)
            cursor = trial.attempts[first = layout].cursor;
        trial_free(&trial);
    }
}

static const Section *choose_section(Reading *reading, const SectionList *sections) {
    StringList names = {0};
    const char *stem = reading->instance->name;
    VEC_EACH (const Section, section, *sections) {
        char *name = section->name.start    ? span_copy(section->name)
                     : sections->count == 1 ? string_copy(stem)
                                            : string_format("%s-%d", stem, names.count + 1);
        VEC_PUSH(names, name);
    }
    const int chosen = reading_choose(reading, &names);
    if (chosen >= 0) {
        char *description = span_copy(sections->items[chosen].description);
        reading_set_name(reading, names.items[chosen]);
        reading_set_description(reading, description);
        free(description);
    }
    string_list_free(&names);
    return chosen < 0 ? NULL : &sections->items[chosen];
}

static void note_trailing_data(Reading *reading, LayoutAttempt *attempt) {
    int count = 0, first = 0;
    while (row_next(&attempt->cursor, &attempt->row))
        if (!count++)
            first = attempt->row.line;
    if (count)
        reading_note(reading, "ignored %d line%s of trailing data after the last job, from line %d",
                     count, plural(count), first);
}

static bool read_section(Reading *reading, const Section *section) {
    LayoutTrial trial = {0};
    const int layout = run_trial(&trial, section->cursor, reading->options.format, reading->error);
    const bool ok = layout >= 0 &&
                    (reading->options.format ||
                     check_leftovers(reading, section->cursor, trial.below, &trial.attempts[layout],
                                     LAYOUTS[layout].format)) &&
                    shop_build(&trial.attempts[layout].shop, reading);
    if (ok) {
        reading->instance->format = LAYOUTS[layout].format;
        VEC_EACH (char *, note, trial.attempts[layout].notes)
            reading_note(reading, "%s", *note);
        note_trailing_data(reading, &trial.attempts[layout]);
    }
    trial_free(&trial);
    return ok;
}

bool read_numbers(Reading *reading) {
    SectionList sections = sections_find(reading->text);
    const Section *section = NULL;
    if (sections.count == 1)
        split_unheaded(&sections, reading->options.format);
    if (!sections.count)
        error_at(reading->error, 0, "no line gives the numbers of jobs and of machines");
    else if (sections.count > LIMIT_INSTANCES)
        error_at(reading->error, 0, "more instances than the limit of 100,000");
    else
        section = choose_section(reading, &sections);
    const bool ok = section && read_section(reading, section);
    VEC_FREE(sections);
    return ok;
}

// The first layout that fits below the first header at the cursor, or -1.
static int first_fit(RowCursor cursor, int *line) {
    LayoutTrial trial = {0};
    int fit = -1;
    if (section_take_header(&cursor, &trial.header) && check_header(&trial.header, &(Error){0}))
        for (int k = FLOWSHOP; k >= ORLIB; k--) {
            try_layout(&trial, k, cursor, false);
            fit = trial.fits[k] || trial.attempts[k].recognised ? k : fit;
        }
    *line = trial.header.line;
    trial_free(&trial);
    return fit;
}

bool numbers_fit(Span text) {
    int line = 0;
    return first_fit((RowCursor){.rest = text}, &line) >= 0;
}

bool numbers_check_above(Reading *reading, const char *end, int line) {
    enum { FEW_ROWS = 2 };
    RowCursor cursor = {.rest = {reading->text, end}};
    int first = 0, rows = 0;
    const int fit = first_fit(cursor, &first);
    NumberRow row = {0};
    while (section_take_header(&cursor, &row))
        rows += !row.fault.start;
    row_free(&row);
    if (fit < 0 && rows <= FEW_ROWS)
        return true;
    return error_at(reading->error, first,
                    "two layouts share the file: %s from this line, and a table from line %d. "
                    "Read one of them with --format %s or --format csv, or make one table of both",
                    fit < 0 ? "rows of numbers" : LAYOUTS[fit].title, line,
                    LAYOUTS[int_max(fit, ORLIB)].format);
}
