// Times work in a process of its own, and prints the benchmark's rows.
#pragma once

#include <jansson.h>

#include "nooverlap/explore/state.h"

// The cut sets that differ, as --cuts names them. The first is the default.
enum { CUT_CLASSES = 10 };
extern const char *const CUT_CLASS_NAMES[CUT_CLASSES];

// Owns its answer.
typedef struct {
    double seconds;   // on the clock: the median of the runs
    double megabytes; // resident, at the peak
    json_t *answer;   // what it printed; NULL when the limit ended it
} Measure;

// Runs `work`, which prints JSON, for at most `limit` seconds. Quick work is repeated. Work that
// times itself gives its time as "work_seconds".
Measure measure_call(unsigned limit, void (*work)(const void *context), const void *context);
// The same for the program that an environment variable names. Spaces separate its arguments.
Measure measure_program(unsigned limit, const char *variable, const char *format, ...)
    PRINTF_LIKE(3);
// Analyses a state with its filter. The seconds leave out start-up, reading and printing, and the
// answer has "dr".
Measure measure_analysis(unsigned limit, const State *state);
// A number in the answer; NAN when there is none.
double answer_of(const Measure *measure, const char *key);
void measure_free(Measure *measure);

// Sorts the values.
double median_of(double *values, int count);

// "16 ms" or "1.62 s".
typedef struct {
    char text[32];
} Duration;
Duration duration_of(double seconds);

// The format gives the cells "work | measured | peak memory | target".
void print_row(bool met, const char *format, ...) PRINTF_LIKE(2);
