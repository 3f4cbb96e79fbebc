// M1, the time-indexed model of one resource: minimise z, the total overlap.
// Any thread may call these. Answers depend on the arguments alone, never on earlier calls.
#pragma once

#include "nooverlap/lp/cuts.h"
#include "nooverlap/lp/point.h"
#include "nooverlap/model/stop.h"

// A z above this is an overlap.
#define Z_TOLERANCE 1e-6

typedef enum { METHOD_FAST, METHOD_LITERAL } Method;

// Which model, and how to solve it. It borrows all that it points to. Only cut files see the
// orders.
typedef struct {
    const Unary *unary; // a task with no start makes it infeasible
    Cuts cuts;
    Method method;
    bool integer;
    // For a probe: y[task][start] = 1 in the model of the whole domains, which stay as they are.
    bool forced;
    int task;
    Time start;
    // Deterministic work limit of the integer search, roughly in microseconds; 0 for no limit.
    int64_t effort;
    const Stop *stop; // may be NULL
    int threads;      // that lp_filter() may use; 0 means 1. The verdicts do not depend on it
} M1;

// The effort as search/supports.h takes it, where 0 would be none at all.
static inline int64_t m1_effort(const M1 *m1) {
    return m1->effort ? m1->effort : INT64_MAX;
}

typedef enum {
    M1_UNDECIDED, // stopped, out of effort, or a cut file is too badly scaled
    M1_OPTIMAL,
    M1_INFEASIBLE,
    M1_REFUSED, // past a limit, or a cut file has an error on this resource
    M1_BROKEN,  // GLPK failed
} M1Status;

typedef struct {
    M1Status status;
    Point *point; // owned: an optimum, or the best so far, or NULL. It satisfies every literal row
    double z;     // of the point
    double lower; // a proved lower bound on z
    Error error;  // why it was refused or broken
} M1Solution;

M1Solution m1_solve(const M1 *m1);
void m1_solution_free(M1Solution *solution);

// The cells of the grids: tasks times time steps, or INT64_MAX if that is less.
int64_t m1_cells(const Unary *unary);
// False, with the limit named, when the model is too large for its method.
bool m1_within_limits(const M1 *m1, Error *error);

typedef enum { M1_AS_LP, M1_AS_MPS } M1FileFormat;

// Adds the literal model to `out`, with names[i] as the name of task i in a comment.
bool m1_write(const M1 *m1, M1FileFormat format, const char *const *names, Text *out, Error *error);

// A thread that has used anything in lp/ calls this last.
void lp_thread_end(void);
