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
// A stop for one stage of the work. It ends with `whole`, or once it has used this fraction of the
// time that `whole` has left. Without a deadline there is nothing to share, and it only follows.
Stop stop_share(const Stop *whole, double fraction);
// Until the nearest deadline; INFINITY when there is none.
double stop_seconds_left(const Stop *stop);

// Seconds on a clock that only goes forward.
double clock_seconds(void);

// The answer to a yes-or-no question whose work is limited.
typedef enum { ANSWER_UNDECIDED, ANSWER_YES, ANSWER_NO } Answer;
