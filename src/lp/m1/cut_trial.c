// A file is tried when it loads, so that a mistake shows before any resource is known.
#include "lp/m1/translator.h"

// Processor time. A trial that takes longer passes, and leaves the verdict to the real resources.
enum { TRIAL_MILLISECONDS = 500 };

typedef struct {
    int tasks;
    bool roomy; // every task has several starts and no hole
} TrialShape;

// A file that names a task by a high number, or divides by a task's slack, fails only on some.
static const TrialShape SHAPES[] = {{10, false}, {3, true}, {44, true}};

static Unary trial_resource(TrialShape shape) {
    Unary unary = unary_new(shape.tasks);
    for (int i = 0; i < unary.n; i++) {
        unary.p[i] = 1 + i % 3;
        unary.domains[i] = domain_range(2 * (Time)i, 2 * (Time)i + 3 - (shape.roomy ? 0 : i % 4));
    }
    if (!shape.roomy)
        domain_remove(&unary.domains[0], 1, 1);
    VEC_PUSH(unary.orders, (Precedence){0, 2});
    return unary;
}

CutTrial cut_file_try_on(CutFile *file, const Unary *unary, const Stop *stop, Error *error) {
    Translation result = translate(
        &(TranslationOrder){file, unary, .milliseconds = TRIAL_MILLISECONDS, .stop = stop});
    file_rows_free(&result.rows);
    if (result.status < M1_REFUSED)
        return CUT_TRIAL_PASSED;
    *error = result.error;
    return result.hopeless ? CUT_TRIAL_HOPELESS : CUT_TRIAL_FAILED;
}

CutTrial cut_file_try(CutFile *file, const Stop *stop, Error *error) {
    Error errors[COUNT_OF(SHAPES)] = {0};
    for (int k = 0; k < COUNT_OF(SHAPES); k++) {
        Unary unary = trial_resource(SHAPES[k]);
        const CutTrial outcome = cut_file_try_on(file, &unary, stop, &errors[k]);
        unary_free(&unary);
        if (outcome == CUT_TRIAL_HOPELESS)
            *error = errors[k];
        if (outcome != CUT_TRIAL_FAILED)
            return outcome;
    }
    *error = errors[0];
    error_at(error, errors[0].line, "%s, on a trial instance of %d tasks", errors[0].cause,
             SHAPES[0].tasks);
    return CUT_TRIAL_FAILED;
}
