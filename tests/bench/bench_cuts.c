// One pass of the lp filter under a cut file, against the translations that it cannot avoid.
#include <stdio.h>
#include <string.h>

#include "bench/measure.h"
#include "nooverlap/explore/analysis.h"
#include "nooverlap/explore/cut_slots.h"
#include "nooverlap/io/reader.h"
#include "nooverlap/lp/inspect.h"
#include "nooverlap/model/parallel.h"

enum { LIMIT = 300, MOST_TIMES = 3, MOST_MEGABYTES = 1024, MOST_TRANSLATORS = 4 };

#define TEN "tests/lp/m1/cases/ten.yaml"

typedef struct {
    const char *instance, *cut;
    const char *same_as; // options that give the same domains without the file
} CutCase;

// `ruled` is an analysis by the rules alone, which gives the domains that a pass sees.
static void translate_resource(void *ruled, int resource) {
    const Analysis *analysis = *(const Analysis **)ruled;
    Unary unary = analysis_unary(analysis, resource);
    const M1 m1 = state_m1(&analysis->state, &unary, NULL);
    if (rows_count(&m1) < 0)
        fatal("the cut file cannot be translated");
    unary_free(&unary);
}

// On as many threads as a pass has.
static void translate_all(const void *context) {
    const CutCase *each = context;
    Error error = {0};
    Instance *instance = instance_open(each->instance, NULL, &error);
    State state = state_default(instance);
    if (cut_slot_load(&state, each->cut, &error) != 0)
        fatal(error.cause);
    state.slots[0].on = true;
    const Analysis *ruled = analyse(&state, &(AnalysisOptions){0});
    const double began = clock_seconds();
    parallel_run(instance->resources.count, 0, translate_resource, &ruled);
    printf("{\"work_seconds\": %.6f, \"resources\": %d}\n", clock_seconds() - began,
           instance->resources.count);
    shared_release(ruled);
    state_free(&state);
    instance_free(instance);
}

// The system reports only the largest process, so the program and each translator count as that.
static double megabytes_in_all(const Measure *pass, const Measure *alone) {
    const int at_once = int_min(parallel_default_threads(), (int)answer_of(alone, "resources"));
    return pass->megabytes * (1 + int_min(at_once, MOST_TRANSLATORS));
}

static void measure_case(const CutCase *each) {
    Measure alone = measure_call(LIMIT, translate_all, each);
    Measure pass = measure_program(LIMIT, "NOOVERLAP", "filter %s --cut-file %s --json",
                                   each->instance, each->cut);
    Measure right =
        measure_program(LIMIT, "NOOVERLAP", "filter %s %s --json", each->instance, each->same_as);
    const bool agree =
        json_equal(json_object_get(pass.answer, "tasks"), json_object_get(right.answer, "tasks"));
    const double times = pass.seconds / alone.seconds, megabytes = megabytes_in_all(&pass, &alone);
    print_row(agree && times <= MOST_TIMES && megabytes < MOST_MEGABYTES,
              "one LP pass, %s, the file %s | %s; translating alone %s: %.1f times%s | "
              "under %.0f MB | %d times the translations, 1 GB",
              strrchr(each->instance, '/') ? strrchr(each->instance, '/') + 1 : each->instance,
              strrchr(each->cut, '/') ? strrchr(each->cut, '/') + 1 : each->cut,
              duration_of(pass.seconds).text, duration_of(alone.seconds).text, times,
              agree ? "" : ", and the domains are wrong", megabytes, MOST_TIMES);
    measure_free(&alone);
    measure_free(&pass);
    measure_free(&right);
}

int main(void) {
    static const CutCase CASES[] = {
        {"la01", "cut13", "--cuts 11,12,13"},
        {"la04", "cut13", "--cuts 11,12,13"},
        {TEN, "sousa-wolsey", "--filter exact"},
        {TEN, "tests/lp/m1/cases/energy.mod", "--cuts 11,12"},
    };
    for (int k = 0; k < COUNT_OF(CASES); k++)
        measure_case(&CASES[k]);
    return 0;
}
