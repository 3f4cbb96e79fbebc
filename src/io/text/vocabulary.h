// What a heading means, in English or French: for a table's columns, the keys of YAML and JSON,
// and the names in MiniZinc data.
#pragma once

#include <stdbool.h>

typedef enum {
    COLUMN_NAME,
    COLUMN_JOB,
    COLUMN_STEP,
    COLUMN_ID, // a second name, by which precedences may refer to the task
    COLUMN_MACHINE,
    COLUMN_PREDECESSORS,
    COLUMN_SUCCESSORS,
    COLUMN_OPTIONAL,
    COLUMN_WINDOW, // est and lct in one cell
    COLUMN_EST,
    COLUMN_LCT,
    COLUMN_LST,
    COLUMN_DELIVERY,
    COLUMN_DURATION,
    COLUMN_VARIABLE, // a least or a greatest duration
    COLUMN_SETUP,
    COLUMN_ROLES // stands for none
} ColumnRole;

// Of two headings with one role, the surer is read.
typedef enum {
    MATCH_MAPPED, // by --column
    MATCH_USUAL,  // as a whole: "deadline"
    MATCH_WORDS,  // by all its words: "Date de fin au plus tard"
    MATCH_LOOSE,  // as it is often meant: "due", "time"
    MATCH_GUESS,  // by its main word alone: "Customer deadline"
} HeadingMatch;

typedef struct {
    ColumnRole role;
    ColumnRole second; // its role when another heading has the first
    HeadingMatch match;
    int unit;      // of time, as a number from 1; 0 when it names none
    bool numbered; // one of a series, as "Machine 2" is
    bool route;    // of machines in their order, as "Machine sequence" is
    bool remark;   // known to say nothing of a schedule, as "Weight" is
} HeadingMeaning;

HeadingMeaning vocabulary_meaning(const char *heading);
// Such as "the latest end".
const char *role_phrase(ColumnRole role);
// As --column spells it: "lct". NULL if it cannot.
const char *role_word(ColumnRole role);
// The role's usual headings, folded, in a list that ends in NULL.
const char *const *role_headings(ColumnRole role);

typedef enum {
    SUMMARY_NONE,
    SUMMARY_NAMED, // "Total of A", "Total rebuild": with words of its own
    SUMMARY_TOTAL, // "Total": a task could still be called so
    SUMMARY_SURE,  // "Total duration", "Makespan"
} SummaryLabel;

// Whether a row's label says that it sums up other rows.
SummaryLabel vocabulary_summary(const char *label);
// Whether a cell says "none": it is empty, dashes, or a word such as "aucun".
bool vocabulary_is_none(const char *cell);
