// For wait4(), which gives the memory of one child.
#define _DEFAULT_SOURCE // NOLINT(bugprone-reserved-identifier)
#include "bench/measure.h"

#include <math.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "nooverlap/explore/analysis.h"

enum { MOST_RUNS = 99 };
#define SECONDS_OF_REPEATS 1.0

const char *const CUT_CLASS_NAMES[CUT_CLASSES] = {
    "11,12", "none", "15", "11", "11,15", "13", "13,15", "11,13", "11,13,15", "11,12,13"};

static int by_value(const void *a, const void *b) {
    const double x = *(const double *)a, y = *(const double *)b;
    return (x > y) - (x < y);
}

double median_of(double *values, int count) {
    qsort(values, (size_t)count, sizeof *values, by_value);
    return values[count / 2];
}

static Measure measure_once(unsigned limit, void (*work)(const void *), const void *context) {
    FILE *output = tmpfile();
    fflush(stdout);
    const double began = clock_seconds();
    const pid_t child = output ? fork() : -1;
    if (child == 0) {
        dup2(fileno(output), STDOUT_FILENO);
        alarm(limit);
        work(context);
        exit(0);
    }
    int status = 0;
    struct rusage usage;
    if (child < 0 || wait4(child, &status, 0, &usage) != child)
        fatal("cannot run the work to be measured");
    Measure measure = {clock_seconds() - began, (double)usage.ru_maxrss / 1024, NULL};
    if (!WIFSIGNALED(status) || WTERMSIG(status) != SIGALRM) {
        rewind(output);
        measure.answer = json_loadf(output, 0, NULL);
        if (status || !measure.answer)
            fatal("the work to be measured failed");
    }
    fclose(output);
    return measure;
}

Measure measure_call(unsigned limit, void (*work)(const void *context), const void *context) {
    double seconds[MOST_RUNS], total = 0;
    Measure measure = {0};
    int runs = 0;
    while (runs < MOST_RUNS && total < SECONDS_OF_REPEATS) {
        measure_free(&measure);
        measure = measure_once(limit, work, context);
        total += measure.seconds;
        const double own = answer_of(&measure, "work_seconds");
        seconds[runs++] = isnan(own) ? measure.seconds : own;
    }
    measure.seconds = median_of(seconds, runs);
    return measure;
}

static void become_program(const void *context) {
    const StringList *words = context;
    setenv("XDG_CONFIG_HOME", "/nonexistent", 1);
    execv(words->items[0], words->items);
    fatal("cannot start the program to be measured");
}

Measure measure_program(unsigned limit, const char *variable, const char *format, ...) {
    if (!getenv(variable))
        fatal("run the benchmark with `make bench`");
    Text line = {0};
    va_list arguments;
    va_start(arguments, format);
    text_addv(&line, format, arguments);
    va_end(arguments);
    StringList words = {0};
    VEC_PUSH(words, getenv(variable));
    for (char *word = strtok(line.bytes, " "); word; word = strtok(NULL, " "))
        VEC_PUSH(words, word);
    VEC_PUSH(words, NULL);
    const Measure measure = measure_call(limit, become_program, &words);
    VEC_FREE(words);
    text_free(&line);
    return measure;
}

static void time_analysis(const void *context) {
    const State *state = context;
    const AnalysisOptions options = {.wants = state->filter == FILTER_NONE ? 0 : WANT_FILTER};
    const double began = clock_seconds();
    const Analysis *analysis = analyse(state, &options);
    printf("{\"work_seconds\": %.9f, \"dr\": %" PRId64 "}\n", clock_seconds() - began,
           analysis->marks.dr);
    shared_release(analysis);
}

Measure measure_analysis(unsigned limit, const State *state) {
    return measure_call(limit, time_analysis, state);
}

double answer_of(const Measure *measure, const char *key) {
    const json_t *value = json_object_get(measure->answer, key);
    return json_is_number(value) ? json_number_value(value) : NAN;
}

void measure_free(Measure *measure) {
    json_decref(measure->answer);
    measure->answer = NULL;
}

Duration duration_of(double seconds) {
    Duration duration;
    if (seconds < 1)
        snprintf(duration.text, sizeof duration.text, "%.*f ms", seconds < 0.01, seconds * 1000);
    else
        snprintf(duration.text, sizeof duration.text, "%.2f s", seconds);
    return duration;
}

void print_row(bool met, const char *format, ...) {
    Text cells = {0};
    va_list arguments;
    va_start(arguments, format);
    text_addv(&cells, format, arguments);
    va_end(arguments);
    printf("| %s | %s |\n", text_string(&cells), met ? "met" : "**missed**");
    fflush(stdout);
    text_free(&cells);
}
