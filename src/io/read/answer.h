// An answer while it is read. Both layouts build through this, so the checks are the same.
#pragma once

#include "io/text/names.h"
#include "nooverlap/io/answer.h"

typedef struct {
    int task;
    Range starts;
} AnswerRange;

// Functions that return false or -1 have set `error`.
typedef struct {
    const Instance *instance;
    AnswerFile *answer;
    Error *error;
    NameIndex tasks;
    int *lines; // where each task was first given; 0 until it is
    VEC(AnswerRange) ranges;
    bool failed; // the file says that there is no schedule
} AnswerReading;

// What a column or a key holds.
typedef enum {
    FIELD_NAME,
    FIELD_START,
    FIELD_END,
    FIELD_STARTS,
    FIELD_FIRST,
    FIELD_LAST,
    FIELD_EST,
    FIELD_LCT,
    FIELD_OTHER
} AnswerField;

AnswerField answer_field(const char *heading);
// The task's index. Refuses a second mention unless it `may_repeat`.
int answer_task(AnswerReading *reading, const char *name, bool may_repeat, int line);
bool answer_add_range(AnswerReading *reading, int task, Range starts, int line);
// A window too short for its task leaves it no start.
void answer_add_window(AnswerReading *reading, int task, Time est, Time lct);
// Reads "5..6, 8" or "none", as `filter` prints a domain.
bool answer_add_starts(AnswerReading *reading, int task, const char *text, int line);

// answer_table.c
bool answer_read_table(AnswerReading *reading, const char *text);
