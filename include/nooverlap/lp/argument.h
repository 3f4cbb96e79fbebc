// The simplest true argument that a forced start leaves no point with z = 0.
#pragma once

#include "nooverlap/lp/m1.h"

typedef enum {
    ARGUMENT_NONE,     // only the LP itself shows it
    ARGUMENT_NOWHERE,  // tasks[0] has no start left on either side of the forced task
    ARGUMENT_OVERLOAD, // the tasks need more of [from, to) than the forced task leaves free
    ARGUMENT_WEIGHTS,  // no sequences before and after it collect the weight of the tasks
} ArgumentKind;

typedef struct {
    int task; // in the Unary
    // An overload: its window, and whether that was first shrunk to the one side where it fits.
    Time est, lct;
    bool shrunk;
    int64_t weight; // with ARGUMENT_WEIGHTS: a whole number, as small as could be found
} ArgumentTask;

// Owns its list.
typedef struct {
    ArgumentKind kind;
    VEC(ArgumentTask) tasks; // only those that it needs, never the forced one
    Time from, to;           // of an overload
    // An overload: the work due, and the free time. Weights: their sum, and before + after.
    int64_t needed, available;
    int64_t before, after; // the most weight that fits on each side, with repeats allowed
} Argument;

// For the forced start of `m1`, using only what its built-in cuts justify.
Argument argument_find(const M1 *m1);
void argument_free(Argument *argument);
