// An instance as its file states it. Readers build one; after that nothing changes it, and an edit
// works on a copy: see instance_edit.h.
#pragma once

#include "nooverlap/model/error.h"

// The lct of a task that only the horizon bounds.
#define NO_DEADLINE TIME_INFINITY

typedef struct {
    char *name;
    Time est, lct, p;
    int job; // from 0; -1 outside a shop
} Task;

typedef struct {
    char *name;
    IntList tasks; // zero durations included
} Resource;

typedef struct {
    int before, after;
} Precedence;
typedef VEC(Precedence) PrecedenceList;

typedef enum { HORIZON_UNSET, HORIZON_NUMBER, HORIZON_OPT } HorizonKind;

typedef struct {
    HorizonKind kind;
    Time value; // with HORIZON_NUMBER
} Horizon;

// Commands as the file spells them, each with its line for messages.
typedef struct {
    char *text;
    int line;
} ScriptLine;
typedef VEC(ScriptLine) Script;

// A figure by name, such as "zLP" or "est C", and its value as written.
typedef struct {
    char *figure, *value;
    int line;
} Expectation;

// A page of a lesson. Strings that the file leaves out are NULL; `text` is always there.
typedef struct {
    char *title, *text;
    Script commands;
    VEC(Expectation) expectations;
    char *ask;    // the figure that the learner predicts before the commands run
    char *answer; // what is shown after the prediction
    int line;
    Script setup; // runs before `commands`, and so before the question
} LessonPage;

// Owns every string and list in it.
typedef struct {
    char *name;
    char *description;  // "" when there is none
    char *source;       // the file, as messages name it
    const char *format; // the layout that was read, as --format names it; static
    bool bundled;
    StringList notes; // what a user should know about the reading, such as ignored data
    Horizon horizon;
    VEC(Task) tasks;
    VEC(Resource) resources; // at least one
    PrecedenceList precedences;
    int job_count; // 0 outside a shop
    Script start;
    VEC(LessonPage) lesson;
    StringList ignored_columns; // the headings or keys of task data that was not read
} Instance;

// An instance with nothing in it yet.
Instance *instance_new(const char *name);
void instance_free(Instance *instance);

// These copy the name and return the new index.
int instance_add_task(Instance *instance, const char *name, Time est, Time lct, Time p);
int instance_add_resource(Instance *instance, const char *name);
// Adds one resource, M1, that holds every task.
void instance_add_default_resource(Instance *instance);

// The index, or -1. Each is a linear search.
int instance_find_task(const Instance *instance, const char *name);
int instance_find_resource(const Instance *instance, const char *name);
Time instance_total_duration(const Instance *instance);

void script_add(Script *script, const char *text, int line);
void script_free(Script *script);
