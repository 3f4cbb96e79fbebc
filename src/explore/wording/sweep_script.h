// How a rule's sweep is told: a few lines of pseudo-code, and what to say at each event.
//
// A script is written for time going forward. For a mirrored sweep, each word of time turns into
// its opposite (see sweep_words.c), so "last" or "before" must be used of time alone. In braces:
//
//     {i} {j}          the task that the event is about, and the one whose turn it is
//     {est i} ...      a figure of either: est, lct, ect, lst or p
//     {value} {limit}  the event's
//     {root}           ECT(Θ)
//     {Θ} {updated}    the tasks in Θ, and those whose leaves have just changed
#pragma once

#include "nooverlap/rules/recording.h"

typedef enum {
    CUE_ALWAYS,
    CUE_IF_HOLDS,  // of a test
    CUE_IF_SECOND, // in the second pass
    CUE_IF_OWN,    // the event is about the task in turn
} CueCondition;

typedef struct {
    SweepEventKind kind;
    CueCondition condition;
    int line; // of the code
    const char *fact, *meaning;
} Cue;

typedef struct {
    // Ends in NULL. A line that begins with '?' is left out of a sweep that has no second order.
    const char *const *code;
    const Cue *cues; // the first that fits is taken. They end in one without a fact
} SweepScript;

// For a rule that has a switch.
const SweepScript *sweep_script(Rule rule);
