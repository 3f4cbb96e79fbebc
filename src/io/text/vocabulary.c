#include "io/text/vocabulary.h"

#include <string.h>

#include "io/text/names.h"
#include "io/text/spelling.h"
#include "io/text/words.h"

enum { LONGEST_HEADING = 200, MOST_WORDS = 16 }; // a text with more bytes or words is prose

// Headings that are known as a whole, with their words run together.
static const struct {
    const char *phrase, *word;
    const char *usual[24], *loose[14];
} ROLES[COLUMN_ROLES + 1] = {
    [COLUMN_NAME] = {"the name",
                     "name",
                     {"name", "task", "taskname", "activity", "activityname", "nom", "tache"},
                     {"id", "taskid", "activityid", "label"}},
    [COLUMN_JOB] = {"the job", "job", {"job", "jobid", "jobno", "jobnumber"}, {"j", "jobname"}},
    [COLUMN_STEP] = {"the place in the job",
                     "operation",
                     {"operation", "operationid", "op", "step", "positioninjob"},
                     {"sequence", "position"}},
    [COLUMN_ID] = {"the ID", "id", {NULL}, {"i", "key", "wbs"}},
    [COLUMN_MACHINE] = {"the resource",
                        "machine",
                        {"machine", "machineid", "machines", "resource", "resources", "ressource"},
                        {NULL}},
    [COLUMN_PREDECESSORS] = {"the predecessors",
                             "predecessors",
                             {"predecessors", "predecessor", "pred", "preds", "after", "dependson",
                              "dependencies"},
                             {"prec", "needs"}},
    [COLUMN_SUCCESSORS] = {"the successors",
                           "successors",
                           {"successors", "successor", "succ", "before"},
                           {NULL}},
    [COLUMN_OPTIONAL] = {"optional",
                         NULL,
                         {"optional", "isoptional", "optionnel", "optionnelle"},
                         {NULL}},
    [COLUMN_WINDOW] = {"the window", "window", {"window", "timewindow"}, {NULL}},
    [COLUMN_EST] = {"the earliest start",
                    "est",
                    {"est", "release", "releasedate", "releasetime", "r", "rj", "ri", "es",
                     "earliest", "earlieststart", "earlieststarttime", "ready", "readytime",
                     "arrival", "arrivaltime", "startmin", "minstart", "windowstart"},
                    {"start", "starttime", "from", "available", "debut", "notbefore", "pasavant",
                     "noearlierthan", "startnoearlierthan", "head", "rel", "releasedates"}},
    [COLUMN_LCT] = {"the latest end",
                    "lct",
                    {"lct", "deadline", "latestend", "latestfinish", "latestcompletion",
                     "latestcompletiontime", "latestendtime", "latestfinishtime", "lft", "lf",
                     "endmax", "maxend", "windowend", "echeance"},
                    {"due", "duedate", "duetime", "d", "dj", "di", "latest", "end", "endtime",
                     "finish", "fin"}},
    [COLUMN_LST] = {"the latest start",
                    "lst",
                    {"lst", "ls", "lateststart", "lateststarttime", "startmax", "maxstart"},
                    {"startby", "startnolaterthan"}},
    [COLUMN_DELIVERY] = {"the delivery time", "delivery", {NULL}, {"q", "qj", "qi"}},
    [COLUMN_DURATION] = {"the duration",
                         "p",
                         {"p", "pj", "pi", "duration", "dur", "processingtime", "processing",
                          "processtime", "proctime", "ptime", "executiontime", "bursttime",
                          "taskduration", "duree", "dauer"},
                         {"length", "time", "size", "runtime", "servicetime"}},
    [COLUMN_VARIABLE] = {"a bound on the duration",
                         NULL,
                         {"pmin", "pmax", "minduration", "maxduration", "durationmin",
                          "durationmax", "minp", "maxp", "minprocessingtime", "maxprocessingtime"},
                         {NULL}},
    [COLUMN_SETUP] = {"setup times", NULL, {"setuptime", "setuptimes", "sij"}, {NULL}},
};

// Whole headings that give way to all of the above.
static const struct {
    ColumnRole role;
    const char *headings[10];
} GUESSES[] = {
    {COLUMN_NAME, {"process", "processid", "pid", "processus"}},
    {COLUMN_MACHINE, {"machinetype", "machinegroup", "typedemachine"}},
    {COLUMN_PREDECESSORS, {"waitsfor", "waitfor", "blockedby", "attend"}},
    {COLUMN_SUCCESSORS, {"blocks"}},
    {COLUMN_EST, {"datemin", "mindate"}},
    {COLUMN_LCT, {"datemax", "maxdate", "timelimit"}},
    {COLUMN_LCT, {"dd", "dl", "ddl", "duedates", "notafter", "nolaterthan", "finishnolaterthan"}},
    {COLUMN_DURATION, {"pt", "pij", "hours", "days", "minutes", "weeks", "heures", "jours"}},
};

enum {
    OF_TASK = WORD_TASK | WORD_JOB | WORD_STEP,
    NAMING = WORD_NAME | WORD_ID,
    POINT = OF_TASK | WORD_TIME | WORD_DATE | WORD_UNIT | WORD_WINDOW | WORD_DURATION,
    SPAN = OF_TASK | WORD_TIME | WORD_UNIT | WORD_MACHINE,
};

// The first pattern that fits applies: the words have all of `needed`, and beyond those only
// `allowed`.
static const struct {
    int needed, allowed;
    ColumnRole role, second;
    HeadingMatch match;
} PATTERNS[] = {
    {WORD_START | WORD_EARLY, POINT, COLUMN_EST, COLUMN_ROLES, MATCH_WORDS},
    {WORD_START | WORD_MIN, POINT, COLUMN_EST, COLUMN_ROLES, MATCH_WORDS},
    {WORD_START | WORD_WINDOW, POINT, COLUMN_EST, COLUMN_ROLES, MATCH_WORDS},
    {WORD_START | WORD_LATE, POINT, COLUMN_LST, COLUMN_ROLES, MATCH_WORDS},
    {WORD_START | WORD_MAX, POINT, COLUMN_LST, COLUMN_ROLES, MATCH_WORDS},
    {WORD_START | WORD_DEADLINE, POINT, COLUMN_LST, COLUMN_ROLES, MATCH_WORDS},
    {WORD_END | WORD_LATE, POINT, COLUMN_LCT, COLUMN_ROLES, MATCH_WORDS},
    {WORD_END | WORD_MAX, POINT, COLUMN_LCT, COLUMN_ROLES, MATCH_WORDS},
    {WORD_END | WORD_WINDOW, POINT, COLUMN_LCT, COLUMN_ROLES, MATCH_WORDS},
    {WORD_DEADLINE, POINT | WORD_END | WORD_DUE | WORD_RELEASE | WORD_DELIVERY | WORD_MIN,
     COLUMN_LCT, COLUMN_ROLES, MATCH_WORDS},
    {WORD_RELEASE, POINT | WORD_START | WORD_EARLY | WORD_MIN | WORD_AFTER, COLUMN_EST,
     COLUMN_ROLES, MATCH_WORDS},
    {WORD_EARLY, POINT, COLUMN_EST, COLUMN_ROLES, MATCH_LOOSE},
    {WORD_DUE, POINT | WORD_END | WORD_DELIVERY | WORD_MIN | WORD_BEFORE | WORD_LATE, COLUMN_LCT,
     COLUMN_ROLES, MATCH_LOOSE},
    {WORD_LATE | WORD_DATE, POINT, COLUMN_LCT, COLUMN_ROLES, MATCH_LOOSE},
    {WORD_LATE, POINT | WORD_DELIVERY, COLUMN_LCT, COLUMN_ROLES, MATCH_GUESS},
    {WORD_DELIVERY | WORD_DATE, POINT, COLUMN_LCT, COLUMN_ROLES, MATCH_GUESS},
    {WORD_DELIVERY, SPAN | WORD_DURATION, COLUMN_DELIVERY, COLUMN_ROLES, MATCH_LOOSE},
    {WORD_START, POINT | WORD_AFTER, COLUMN_EST, COLUMN_ROLES, MATCH_GUESS},
    {WORD_END, POINT | WORD_BEFORE, COLUMN_LCT, COLUMN_ROLES, MATCH_GUESS},
    {WORD_WINDOW, POINT | WORD_RELEASE, COLUMN_WINDOW, COLUMN_ROLES, MATCH_WORDS},
    {WORD_AFTER, OF_TASK | NAMING, COLUMN_PREDECESSORS, COLUMN_ROLES, MATCH_WORDS},
    {WORD_BEFORE, OF_TASK | NAMING, COLUMN_SUCCESSORS, COLUMN_ROLES, MATCH_WORDS},
    {WORD_DURATION | WORD_MIN, SPAN, COLUMN_VARIABLE, COLUMN_ROLES, MATCH_WORDS},
    {WORD_DURATION | WORD_MAX, SPAN, COLUMN_VARIABLE, COLUMN_ROLES, MATCH_WORDS},
    {WORD_DURATION, SPAN, COLUMN_DURATION, COLUMN_ROLES, MATCH_WORDS},
    {WORD_TIME, SPAN, COLUMN_DURATION, COLUMN_ROLES, MATCH_GUESS},
    {WORD_MACHINE, OF_TASK | NAMING | WORD_SEQUENCE, COLUMN_MACHINE, COLUMN_ROLES, MATCH_WORDS},
    {WORD_STEP | WORD_NAME, WORD_JOB, COLUMN_NAME, COLUMN_ROLES, MATCH_GUESS},
    {WORD_STEP, OF_TASK | WORD_ID | WORD_SEQUENCE, COLUMN_STEP, COLUMN_ROLES, MATCH_WORDS},
    {WORD_TASK | WORD_SEQUENCE, WORD_ID, COLUMN_STEP, COLUMN_ROLES, MATCH_GUESS},
    {WORD_TASK | WORD_ID, 0, COLUMN_NAME, COLUMN_ID, MATCH_GUESS},
    {WORD_TASK, WORD_NAME | WORD_JOB, COLUMN_NAME, COLUMN_ROLES, MATCH_WORDS},
    {WORD_JOB | WORD_NAME, 0, COLUMN_JOB, COLUMN_NAME, MATCH_LOOSE},
    {WORD_JOB, WORD_ID, COLUMN_JOB, COLUMN_ROLES, MATCH_WORDS},
    {WORD_SEQUENCE, WORD_ID | WORD_JOB, COLUMN_JOB, COLUMN_STEP, MATCH_GUESS},
    {WORD_PRODUCT, NAMING, COLUMN_JOB, COLUMN_ROLES, MATCH_GUESS},
    {WORD_NAME, 0, COLUMN_NAME, COLUMN_ID, MATCH_GUESS},
    {WORD_ID, 0, COLUMN_ID, COLUMN_ROLES, MATCH_LOOSE},
};

static const HeadingMeaning NO_MEANING = {
    .role = COLUMN_ROLES, .second = COLUMN_ROLES, .match = MATCH_GUESS};

const char *role_phrase(ColumnRole role) {
    return ROLES[role].phrase;
}

const char *role_word(ColumnRole role) {
    return ROLES[role].word;
}

const char *const *role_headings(ColumnRole role) {
    return ROLES[role].usual;
}

static HeadingMeaning meaning_as_a_whole(const char *folded) {
    HeadingMeaning meaning = NO_MEANING;
    for (ColumnRole role = COLUMN_NAME; role < COLUMN_ROLES; role++) {
        const bool usual = word_position(folded, ROLES[role].usual) >= 0;
        if (!usual && word_position(folded, ROLES[role].loose) < 0)
            continue;
        meaning.role = role;
        meaning.match = usual ? MATCH_USUAL : MATCH_LOOSE;
        if (role == COLUMN_NAME)
            meaning.second = COLUMN_ID;
        if (string_equal(folded, "jobname"))
            meaning.second = COLUMN_NAME;
    }
    for (int k = 0; k < COUNT_OF(GUESSES); k++)
        if (word_position(folded, GUESSES[k].headings) >= 0)
            meaning.role = GUESSES[k].role;
    return meaning;
}

static HeadingMeaning meaning_of_notions(int notions) {
    HeadingMeaning meaning = NO_MEANING;
    for (int k = 0; k < COUNT_OF(PATTERNS) && meaning.role == COLUMN_ROLES; k++)
        if ((notions & ~PATTERNS[k].allowed) == (PATTERNS[k].needed & ~PATTERNS[k].allowed) &&
            (notions & PATTERNS[k].needed) == PATTERNS[k].needed)
            meaning = (HeadingMeaning){
                .role = PATTERNS[k].role, .second = PATTERNS[k].second, .match = PATTERNS[k].match};
    return meaning;
}

static int notions_of(const StringList *words) {
    if (words->count > MOST_WORDS)
        return WORD_UNKNOWN;
    int notions = 0;
    VEC_EACH (char *, word, *words)
        notions |= word_notion(*word);
    return notions;
}

// As "number of jobs" and "n_machines" do, and "N° de machine" does not.
static bool counts_things(const StringList *words) {
    return words->count > 1 && word_notion(words->items[0]) == WORD_ID &&
           (string_equal(words->items[1], "of") || string_ends_with(VEC_LAST(*words), "s"));
}

// Whether the noun that the other words qualify is a term of scheduling. It is the last word in
// English, and the first in French.
static bool has_known_head(const StringList *words, int notions) {
    static const char *const FRENCH[] = {"duree",        "echeance",      "date",
                                         "predecesseur", "predecesseurs", NULL};
    enum {
        TERMS = WORD_DURATION | WORD_DEADLINE | WORD_DUE | WORD_RELEASE | WORD_MACHINE |
                WORD_AFTER | WORD_BEFORE | WORD_EARLY | WORD_LATE
    };
    if (!(notions & TERMS))
        return false;
    int last = words->count - 1;
    while (last > 0 && !(word_notion(words->items[last]) &
                         ~(WORD_TIME | WORD_DATE | WORD_UNIT | NAMING | WORD_START | WORD_END)))
        last--;
    return word_notion(words->items[last]) & TERMS || word_position(words->items[0], FRENCH) >= 0;
}

// "Completion time" and "Late" report on a schedule, where "Complete by" asks something of it.
static bool is_outcome(const StringList *words) {
    static const char *const OUTCOMES[] = {"complete", "completed",  "completion", "done",
                                           "finished", "achevement", "open",       "close",
                                           "late",     "early",      NULL};
    static const char *const DEMANDS[] = {"by",       "must",   "before", "after",
                                          "required", "needed", NULL};
    bool outcome = false;
    VEC_EACH (char *, word, *words) {
        if (word_position(*word, DEMANDS) >= 0)
            return false;
        outcome |= word_position(*word, OUTCOMES) >= 0;
    }
    return outcome;
}

// A symbol with a subscript, a unit or a number: "est_i", "p hours", "M2".
static HeadingMeaning meaning_of_symbol(const StringList *words) {
    static const char *const SUBSCRIPTS[] = {"i", "j", "k", "ij", "matrix", NULL};
    static const char *const ESTIMATES[] = {"est", NULL}; // "Est. hours"
    const char *symbol = words->items[0], *mark = words->items[1];
    const bool numbered = word_notion(mark) == WORD_NUMBER;
    if (numbered && (string_equal(symbol, "m") || string_equal(symbol, "o")))
        return meaning_of_notions(*symbol == 'm' ? WORD_MACHINE : WORD_STEP);
    if (word_notion(mark) == WORD_UNIT && word_position(symbol, ESTIMATES) >= 0)
        return meaning_of_notions(WORD_TIME);
    if (!numbered && word_notion(mark) != WORD_UNIT && word_position(mark, SUBSCRIPTS) < 0)
        return NO_MEANING;
    HeadingMeaning meaning = meaning_as_a_whole(symbol);
    meaning.match = meaning.match == MATCH_USUAL ? MATCH_WORDS : meaning.match;
    return meaning;
}

static HeadingMeaning meaning_by_words(const StringList *words) {
    const int notions = notions_of(words), known = notions & ~(WORD_NUMBER | WORD_UNKNOWN);
    HeadingMeaning meaning = NO_MEANING;
    if (notions & WORD_SETUP && !(notions & WORD_REMARK))
        meaning.role = COLUMN_SETUP;
    else if (counts_things(words))
        return meaning;
    else if (!(notions & WORD_UNKNOWN) || has_known_head(words, notions))
        meaning = meaning_of_notions(known);
    if (meaning.match >= MATCH_LOOSE && !(notions & (WORD_DUE | WORD_SETUP)) && is_outcome(words))
        return NO_MEANING;
    if (notions & WORD_UNKNOWN)
        meaning.match = MATCH_GUESS;
    if (meaning.role == COLUMN_ROLES && words->count == 2)
        meaning = meaning_of_symbol(words);
    meaning.numbered = notions & WORD_NUMBER;
    meaning.match = meaning.numbered ? MATCH_GUESS : meaning.match;
    meaning.route = notions & WORD_SEQUENCE && meaning.role != COLUMN_STEP;
    meaning.remark = notions & (WORD_REMARK | WORD_TOTAL | WORD_FIGURE);
    return meaning;
}

static HeadingMeaning meaning_of(const char *text, size_t length) {
    char *copy = string_format("%.*s", (int)length, text), *folded = spelling_fold(copy);
    StringList words = words_split(text, length);
    HeadingMeaning meaning = meaning_as_a_whole(folded);
    if (meaning.role == COLUMN_ROLES && words.count == 1) // less a subscript
        meaning = meaning_as_a_whole(words.items[0]);
    if (meaning.role == COLUMN_ROLES)
        meaning = meaning_by_words(&words);
    for (int k = 1; k < words.count; k++)
        if (word_unit(words.items[k]) && word_notion(words.items[k]) == WORD_UNIT)
            meaning.unit = word_unit(words.items[k]);
    if (words.count == 1 && meaning.role == COLUMN_DURATION)
        meaning.unit = word_unit(folded);
    string_list_free(&words);
    free(copy);
    free(folded);
    return meaning;
}

// Where the brackets open; the end if there are none. A plural, as in "Task(s) before", is no
// aside.
static size_t aside_offset(const char *heading) {
    const char *at = heading + strcspn(heading, "([");
    while (string_starts_with(at, "(s) "))
        at += 1 + strcspn(at + 1, "([");
    return (size_t)(at - heading);
}

// Brackets hold a unit or an aside, unless they hold the point: "Start (latest)", "Ab (release)".
HeadingMeaning vocabulary_meaning(const char *heading) {
    const size_t length = strnlen(heading, LONGEST_HEADING + 1), before = aside_offset(heading);
    if (string_equal(heading, "#"))
        return meaning_of_notions(WORD_ID);
    if (before > LONGEST_HEADING)
        return NO_MEANING;
    HeadingMeaning meaning = meaning_of(heading, before);
    if (before == length || length > LONGEST_HEADING)
        return meaning;
    StringList aside = words_split(heading + before, length - before);
    char *folded = spelling_fold(heading + before);
    const int notions = notions_of(&aside), unit = word_unit(folded);
    if (!(notions & WORD_UNKNOWN) && notions & (WORD_EARLY | WORD_LATE | WORD_SETUP))
        meaning = meaning_of(heading, length);
    else if (meaning.role == COLUMN_ROLES && !meaning.remark && !unit &&
             meaning_as_a_whole(folded).match == MATCH_USUAL) {
        meaning = meaning_as_a_whole(folded);
        meaning.match = MATCH_GUESS;
    }
    VEC_EACH (char *, word, aside)
        if (word_notion(*word) == WORD_UNIT)
            meaning.unit = word_unit(*word);
    meaning.unit = unit ? unit : meaning.unit;
    string_list_free(&aside);
    free(folded);
    return meaning;
}

// "All tasks" and "Project duration" speak of the whole without the word "total".
static bool names_the_whole(const char *label) {
    static const char *const LABELS[] = {
        "all",           "alltasks", "alljobs",       "projectduration",
        "projectlength", "tout",     "dureeduprojet", NULL};
    char *folded = spelling_fold(label);
    const bool whole = word_position(folded, LABELS) >= 0;
    free(folded);
    return whole;
}

SummaryLabel vocabulary_summary(const char *label) {
    enum { MEASURES = WORD_DURATION | WORD_TIME | WORD_UNIT, SUMS = WORD_TOTAL | WORD_FIGURE };
    StringList words = words_split(label, strnlen(label, LONGEST_HEADING));
    const int notions = notions_of(&words);
    const bool lettered = words.count > 1 && strlen(VEC_LAST(words)) == 1; // "Total A"
    string_list_free(&words);
    if (!(notions & SUMS))
        return names_the_whole(label) ? SUMMARY_NAMED : SUMMARY_NONE;
    if (lettered || notions & ~(MEASURES | SUMS | OF_TASK))
        return SUMMARY_NAMED;
    return notions & (MEASURES | WORD_FIGURE) ? SUMMARY_SURE : SUMMARY_TOTAL;
}

bool vocabulary_is_none(const char *cell) {
    static const char *const WORDS[] = {"none",   "(none)",     "nil",    "null",   "aucun",
                                        "aucune", "n\u00E9ant", "neant",  "rien",   "/",
                                        "[]",     "{}",         "\u2205", "\u00D8", NULL};
    if (word_position(cell, WORDS) >= 0)
        return true;
    while (*cell) {
        const uint32_t c = utf8_next(&cell);
        if (c != '-' && c != '_' && c != 0x2212 && (c < 0x2010 || c > 0x2015))
            return false;
    }
    return true;
}
