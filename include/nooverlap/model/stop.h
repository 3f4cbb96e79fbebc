// How long work is told to end early: by another thread, by a signal, or by the clock.
#pragma once

#include <stdatomic.h>
#include <stdbool.h>

// Starts as {0}, which never stops.
typedef struct Stop {
    atomic_bool cancelled;
    double deadline;           // in clock_seconds(); 0 for none
    const struct Stop *parent; // stops this one too; may be NULL
} Stop;

// Cheap enough to ask every few microseconds of work. NULL never stops.
bool stop_requested(const Stop *stop);
// Safe in a signal handler.
void stop_cancel(Stop *stop);

// Seconds on a clock that only goes forward.
double clock_seconds(void);

// The answer to a yes-or-no question whose work is limited.
typedef enum { ANSWER_UNDECIDED, ANSWER_YES, ANSWER_NO } Answer;
