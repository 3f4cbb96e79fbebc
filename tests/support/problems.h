// Small problems for tests: written out, or random, with brute force to judge them.
#pragma once

#include "nooverlap/model/random.h"
#include "nooverlap/model/verdicts.h"

typedef struct {
    Time est, lct, p;
} Window;

// One resource that holds every task. The caller frees what these return.
Problem problem_from(const Window *windows, int n);
Unary unary_from(const Window *windows, int n);
#define WINDOWS(...) (const Window[]){__VA_ARGS__}, COUNT_OF(((const Window[]){__VA_ARGS__}))

// A bundled instance, with every lct capped at `horizon`.
Problem bundled_problem(const char *name, Time horizon);

typedef struct {
    int most_tasks, longest; // from no task up; durations from 0 up
    bool holes, precedences; // precedences have no cycle
    int resources;           // 0 or 1: one holds every task. More: each holds a random subset
} Shape;

// Tight enough that the answers vary, with negative times, ties and zero durations.
Problem random_problem(Random *random, Shape shape);

// The starts that some schedule uses, by trying every start of every task: one domain a task.
Domain *brute_force_starts(const Problem *problem);

void random_shuffle(Random *random, int *items, int count);
// The starts of the same task with time reversed: t becomes -t - p.
Domain domain_mirror(const Domain *domain, Time p);
// The undecided starts of all tasks.
int64_t verdicts_open_count(const Verdicts *verdicts, const Unary *unary);

// Prints the problem to standard error, so that a failure can be replayed.
void print_problem(const Problem *problem);
void print_unary(const Unary *unary);
