#include "lp/m1/glpk_guard.h"
#include "nooverlap/model/parallel.h"

#include <math.h>
#include <setjmp.h>
#include <string.h>

// The simplex has no callback. Slices are counted in iterations, not time, so that answers repeat.
enum { SLICE_ITERATIONS = 200, OUTPUT_BYTES = 2048 };

#define USUAL_TOLERANCE 1e-7
#define TIGHT_TOLERANCE 1e-9

// Like GLPK's own environment, these belong to a thread.
static _Thread_local jmp_buf *innermost;
static _Thread_local unsigned epoch; // incremented when the environment is freed
static _Thread_local const Stop *abandon_on;
static _Thread_local void (*listener)(const char *text);
static _Thread_local char output[OUTPUT_BYTES];

static int keep_output(void *unused, const char *text) {
    (void)unused;
    if (stop_requested(abandon_on))
        longjmp(*innermost, 1);
    if (listener)
        listener(text);
    const size_t length = strnlen(text, OUTPUT_BYTES / 2 - 1);
    size_t used = strlen(output);
    if (used + length >= OUTPUT_BYTES) {
        memmove(output, output + used - OUTPUT_BYTES / 2, OUTPUT_BYTES / 2);
        used = OUTPUT_BYTES / 2;
    }
    memcpy(output + used, text, length);
    output[used + length] = '\0';
    return 1; // nothing reaches the terminal
}

const char *glpk_output(void) {
    return output;
}

void glpk_listen(void (*hear)(const char *text)) {
    listener = hear;
}

static void escape(void *unused) {
    (void)unused;
    longjmp(*innermost, 1);
}

void glpk_drop_environment(void) {
    glp_free_env();
    epoch++;
}

// GLPK's last output is the cause, then a line that names its own source file.
static bool report_failure(Error *error) {
    const char *end = strstr(output, "\nError detected in file");
    end = end ? end : output + strlen(output);
    const char *start = end;
    while (start > output && start[-1] != '\n')
        start--;
    return error_at(error, 0, "GLPK failed: %.*s", (int)(end - start), start);
}

bool glpk_guarded(void (*work)(void *context), void *context, Error *error) {
    jmp_buf here;
    jmp_buf *const outer = innermost;
    if (glp_init_env() > 1)
        return error_at(error, 0, "GLPK failed to start");
    parallel_at_thread_end(lp_thread_end);
    output[0] = '\0';
    glp_term_hook(keep_output, NULL);
    glp_error_hook(escape, NULL);
    if (setjmp(here)) {
        innermost = outer;
        abandon_on = NULL;
        glpk_drop_environment();
        return report_failure(error);
    }
    innermost = &here;
    work(context);
    innermost = outer;
    return true;
}

GlpkProblem glpk_create(void) {
    return (GlpkProblem){glp_create_prob(), epoch};
}

bool glpk_is_alive(const GlpkProblem *problem) {
    return problem->lp && problem->epoch == epoch;
}

void glpk_delete(GlpkProblem *problem) {
    if (glpk_is_alive(problem))
        glp_delete_prob(problem->lp);
    *problem = (GlpkProblem){0};
}

// To prevent cycling, each slice is longer than the last, and a tight tolerance is relaxed towards
// GLPK's default.
static M1Status simplex_in_slices(glp_prob *lp, int method, double tolerance, const Stop *stop) {
    glp_smcp options;
    glp_init_smcp(&options);
    options.msg_lev = abandon_on ? GLP_MSG_ON : GLP_MSG_OFF;
    options.out_frq = 2; // milliseconds
    options.meth = method;
    options.it_lim = SLICE_ITERATIONS;
    int code = GLP_EITLIM;
    for (; code == GLP_EITLIM; options.it_lim++) {
        if (stop_requested(stop))
            return M1_UNDECIDED;
        options.tol_bnd = options.tol_dj = tolerance;
        code = glp_simplex(lp, &options);
        tolerance = fmin(tolerance * 1.1, USUAL_TOLERANCE);
    }
    if (code == 0 && glp_get_status(lp) == GLP_OPT)
        return M1_OPTIMAL;
    return code == 0 && glp_get_prim_stat(lp) == GLP_NOFEAS ? M1_INFEASIBLE : M1_BROKEN;
}

static M1Status simplex_with_retry(glp_prob *lp, int method, double tolerance, const Stop *stop) {
    const M1Status status = simplex_in_slices(lp, method, tolerance, stop);
    if (status != M1_BROKEN)
        return status;
    glp_std_basis(lp);
    return simplex_in_slices(lp, GLP_PRIMAL, USUAL_TOLERANCE, stop);
}

M1Status glpk_simplex(glp_prob *lp, int method, const Stop *stop) {
    return simplex_with_retry(lp, method, USUAL_TOLERANCE, stop);
}

M1Status glpk_simplex_precise(glp_prob *lp, int method, const Stop *stop) {
    return simplex_with_retry(lp, method, TIGHT_TOLERANCE, stop);
}

// The simplex has no callback, so its progress output serves as one.
M1Status glpk_simplex_or_abandon(glp_prob *lp, int method, const Stop *stop) {
    abandon_on = stop;
    const M1Status status = glpk_simplex(lp, method, stop);
    abandon_on = NULL;
    return status;
}

void lp_thread_end(void) {
    glpk_drop_environment();
}
