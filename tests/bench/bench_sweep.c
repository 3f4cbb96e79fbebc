// How a sweep of every rule, and its memory, grow with the tasks of one resource.
#include <malloc.h>
#include <math.h>
#include <stdio.h>

#include "bench/measure.h"
#include "nooverlap/model/random.h"
#include "nooverlap/rules/engine.h"
#include "support/problems.h"

enum { FEW = 1000, MANY = 10000, REPEATS = 9, SLACK = 200 };
// Caches and the allocator are allowed this much over the growth in theory.
#define ALLOWANCE 1.5

// Windows around a schedule with no idle time, in a random order, at the rules' fixpoint. The
// rules then go over it once each way, and move nothing.
static Problem settled_problem(int n) {
    Random random = {1};
    Problem problem = problem_new(n);
    int *order = NEW(int, n);
    for (int i = 0; i < n; i++)
        order[i] = i;
    random_shuffle(&random, order, n);
    Time start = 0;
    for (int k = 0; k < n; k++) {
        const Time before = random_between(&random, 0, SLACK);
        problem.domains[order[k]] =
            domain_range(start - before, start + random_between(&random, 0, SLACK));
        start += problem.p[order[k]] = random_between(&random, 1, 99);
    }
    for (int i = 0; i < n; i++)
        order[i] = i;
    problem_add_resource(&problem, order, n);
    free(order);
    if (rules_propagate(&problem, RULES_ALL, NULL, NULL) != ANSWER_YES)
        fatal("the rules fail on a problem that has a schedule");
    return problem;
}

static double bytes_in_use(void) {
    const struct mallinfo2 heap = mallinfo2();
    return (double)(heap.uordblks + heap.hblkhd);
}

static void time_sweeps(const void *tasks) {
    Problem problem = settled_problem(*(const int *)tasks);
    double seconds[REPEATS], bytes = 0;
    for (int k = 0; k < REPEATS; k++) {
        const double held = bytes_in_use();
        Engine engine = engine_new(&problem, RULES_ALL, NULL, NULL);
        const double began = clock_seconds();
        engine_propagate(&engine);
        seconds[k] = clock_seconds() - began;
        bytes = bytes_in_use() - held;
        engine_free(&engine);
    }
    printf("{\"seconds\": %.9f, \"bytes\": %.0f}\n", median_of(seconds, REPEATS), bytes);
    problem_free(&problem);
}

int main(void) {
    Measure few = measure_call(60, time_sweeps, &(int){FEW});
    Measure many = measure_call(60, time_sweeps, &(int){MANY});
    const double linear = (double)MANY / FEW, n_log_n = linear * log(MANY) / log(FEW);
    const double slower = answer_of(&many, "seconds") / answer_of(&few, "seconds");
    const double larger = answer_of(&many, "bytes") / answer_of(&few, "bytes");
    print_row(slower <= ALLOWANCE * n_log_n,
              "a sweep of all rules, %d and %d tasks | %s and %s: %.1f times | %.0f and %.0f MB | "
              "as n log n: %.1f times",
              FEW, MANY, duration_of(answer_of(&few, "seconds")).text,
              duration_of(answer_of(&many, "seconds")).text, slower, few.megabytes, many.megabytes,
              n_log_n);
    print_row(
        larger <= ALLOWANCE * linear,
        "the rules' memory, %d and %d tasks | %.0f and %.0f kB: %.1f times | %.0f and %.0f MB "
        "| as n: %.0f times",
        FEW, MANY, answer_of(&few, "bytes") / 1024, answer_of(&many, "bytes") / 1024, larger,
        few.megabytes, many.megabytes, linear);
    measure_free(&few);
    measure_free(&many);
    return 0;
}
