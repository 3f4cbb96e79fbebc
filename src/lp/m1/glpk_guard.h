// GLPK, made silent, cancellable, and unable to abort the program.
#pragma once

#include <glpk.h>

#include "nooverlap/lp/m1.h"

// Runs `work`, inside which every GLPK call belongs. When GLPK fails, `work` is abandoned where it
// stands, so what it allocates must be reachable from `context`. Then this returns false with the
// cause, and every problem of this thread is lost. Guards nest: a failure leaves the innermost,
// and its caller must not touch a problem again, except through glpk_delete().
bool glpk_guarded(void (*work)(void *context), void *context, Error *error);

// A problem that detects when a GLPK failure has freed it. Use it on one thread only.
typedef struct {
    glp_prob *lp;
    unsigned epoch;
} GlpkProblem;

GlpkProblem glpk_create(void); // inside a guard
bool glpk_is_alive(const GlpkProblem *problem);
void glpk_delete(GlpkProblem *problem); // anywhere; takes {0}, and a lost problem

// Inside a guard: runs the simplex (GLP_PRIMAL or GLP_DUALP) from the current basis, in slices
// between which `stop` is polled. M1_UNDECIDED when stopped. M1_BROKEN when it fails numerically
// even from a fresh basis, or finds the problem unbounded; the problem survives both.
M1Status glpk_simplex(glp_prob *lp, int method, const Stop *stop);

// The same with tighter tolerances, for a problem whose rounding is multiplied afterwards.
M1Status glpk_simplex_precise(glp_prob *lp, int method, const Stop *stop);

// glpk_simplex() for a problem so large that one slice takes long. It polls `stop` between
// iterations, and then leaves the guard as a failure does, with every problem lost.
M1Status glpk_simplex_or_abandon(glp_prob *lp, int method, const Stop *stop);

// Frees all that GLPK holds for this thread, its problems included.
void glpk_drop_environment(void);

// The last lines that GLPK has tried to print on this thread, oldest first.
const char *glpk_output(void);
// From now on, `hear` is given each piece of that as it comes.
void glpk_listen(void (*hear)(const char *text));
