// An exercise: a small instance on which the strong setting of a hunt deduces what the weak one
// does not, with a question that has one answer.
#pragma once

#include "nooverlap/explore/hunt.h"

enum { EXERCISE_USUAL_LONGEST = 9 }; // of the durations

typedef enum {
    EXERCISE_WINDOWS, // between rules alone: which windows shrink, and to what?
    EXERCISE_STARTS,  // with a filter: which starts does the task keep?
    EXERCISE_FAILURE, // why is there no schedule, and which lct of the task gives one?
} ExerciseKind;

// Owns its specimen, whose `task` holds each task's machine.
typedef struct {
    Unary specimen;
    ExerciseKind kind;
    int task;    // that the question is about
    Bound bound; // of that task, which moves unless there is only a hole
    bool hole;
    Time start;     // of that task: the weak setting keeps it, and the strong one does not
    Time value;     // the new bound; in a failure, the least lct with which there is a schedule
    Rule rule;      // that deduces it; RULE_KINDS for a filter
    int set;        // the tasks of W; for a filter, the other tasks that the removal needs
    int givers;     // those of W that give the new bound
    int steps;      // the deductions; for a filter, the starts that the task loses
    int bystanders; // tasks that play no part in the answer
} Exercise;

typedef enum {
    EXAMINED_SAME,    // the strong setting removes no more than the weak one, which may fail
    EXAMINED_UNFIT,   // it removes more, but no clear question comes of it
    EXAMINED_UNSOUND, // it removes a start that a schedule uses
    EXAMINED_SKIPPED, // the LP could not run
    EXAMINED_FIT,
    EXAMINED_KINDS
} Examined;

// Narrows the windows of the exercise's specimen as the weak rules do, so that those have nothing
// left to deduce, and moves them to begin at 0. With EXAMINED_FIT it fills in the rest. The
// instance has a schedule, unless `failure` asks for one on which the strong setting fails. `error`
// is set with EXAMINED_SKIPPED.
Examined exercise_examine(const Hunt *hunt, bool failure, Exercise *exercise, Error *error);

// Whether it has no filter and no horizon.
bool setting_has_rules_alone(const State *state);

// Whether the windows and durations of one are those of the other, after renaming the tasks and
// shifting, scaling or mirroring time.
bool specimens_equivalent(const Unary *a, const Unary *b);
