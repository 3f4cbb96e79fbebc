// A user's answer to an instance: a schedule or domains, in the JSON or CSV of `solve` or `filter`.
// docs/checking.md lists the layouts.
#pragma once

#include "nooverlap/model/domain.h"
#include "nooverlap/model/instance.h"

// Owns its arrays, which have an element for each task of the instance.
typedef struct {
    int n;
    // As written, so they may lie outside the windows. A schedule has one start in each. All are
    // empty when the file says that there is no schedule.
    Domain *domains;
    bool is_schedule;
    // What else the file states; TIME_INFINITY where it does not.
    Time *ends;
    Time horizon, makespan;
} AnswerFile;

// Reads a file, or standard input for "-". It must give every task of the instance, and no other.
// On an error, which has the file and the line, there is nothing to free.
bool answer_read(const char *path, const Instance *instance, AnswerFile *answer, Error *error);
// The same for decoded text.
bool answer_parse(const char *text, const Instance *instance, AnswerFile *answer, Error *error);
void answer_free(AnswerFile *answer);
