// Holds a user's schedule or domains against a state's instance, windows and decisions.
#pragma once

#include "nooverlap/explore/state.h"
#include "nooverlap/io/answer.h"
#include "nooverlap/model/verdicts.h"

typedef enum {
    BREACH_WINDOW,
    BREACH_HORIZON,
    BREACH_DECISION, // the user fixed the task elsewhere, or forbade the start
    BREACH_DURATION, // the file's end is not its start plus the duration
    BREACH_PRECEDENCE,
    BREACH_OVERLAP,
} BreachKind;

// A constraint that the answer violates.
typedef struct {
    BreachKind kind;
    int task;
    int other, resource; // of a precedence or an overlap; else -1
} Breach;

// A schedule of the whole instance that uses a removed start.
typedef struct {
    int task;
    Time *starts; // owned
} StartWitness;

enum { MOST_BREACHES = 1000, MOST_WITNESSES = 100 };

// Owns everything in it. Its arrays have a domain a task.
typedef struct {
    Answer valid;
    VEC(Breach) breaches; // the first MOST_BREACHES
    int64_t breach_count;
    int n;
    Domain *wrong; // a schedule's starts that are in a breach; or those wrongly removed
    // The rest is for domains alone.
    Domain *undecided;           // removed, and not known to be used or unused
    Domain *removable;           // kept, though no schedule uses them
    Domain *unsure;              // kept, and not known to be used or unused
    VEC(StartWitness) witnesses; // up to MOST_WITNESSES, shared out among the tasks
} AnswerVerdict;

// It borrows.
typedef struct {
    const State *state;
    const AnswerFile *answer;
    Time horizon;   // may be TIME_INFINITY for a schedule
    int64_t effort; // for domains, as in search/whole.h; 0 for no limit
    const Stop *stop;
    const Progress *progress; // may be NULL
} AnswerCheck;

AnswerVerdict check_schedule_file(const AnswerCheck *check);
// Domains are valid when they lie in the windows and keep every start that a schedule uses. What
// the effort or the stop leaves open is undecided.
AnswerVerdict check_domains_file(const AnswerCheck *check);
void answer_verdict_free(AnswerVerdict *verdict);

// Appends "A at 3 ends at 5, after its lct, 4", with the names as they are.
void spell_breach(const AnswerCheck *check, const Breach *breach, Text *out);
const char *breach_name(BreachKind kind);

// For the two checks themselves.
AnswerVerdict answer_verdict_new(int n);
void answer_verdict_add(AnswerVerdict *verdict, Breach breach);
