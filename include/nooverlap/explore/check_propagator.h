// Tests another program's filtering of one resource, on random instances. docs/propagator.md has
// the protocol. Finding no fault is evidence, and never a proof.
#pragma once

#include "nooverlap/explore/specimen_family.h"

// It borrows.
typedef struct {
    const char *const *argv; // the program and its arguments, then NULL
    RuleSet rules;           // that it claims to be as strong as
    SpecimenSizes sizes;
    int64_t seed, tries;
    double patience; // seconds for one answer
    const Stop *stop;
    void (*report)(int64_t tried); // now and then; may be NULL
} PropagatorCheck;

// From the best to the worst.
typedef enum { PROPAGATOR_NOT_REFUTED, PROPAGATOR_WEAKER, PROPAGATOR_UNSOUND } PropagatorStatus;

// One line and its answer, which show a fault on their own. Owns everything in it; {0} is none.
typedef struct {
    PropagatorStatus status;
    Unary specimen; // its tasks may have no duration
    char *given, *answer;
    int task; // and the start that was wrongly removed, or that the rules remove
    Time start;
    Time *schedule; // when unsound: one that uses the start
    bool fails;     // the program does when it is unsound, and the rules do when it is weaker
} PropagatorFault;

typedef struct {
    int64_t tried, lines;
    int64_t narrowed, failed; // instances on which the program removed some starts, or all
    PropagatorFault fault;    // the worst, shrunk
    bool minimal;             // its shrinking ran to the end
    char *second_answer;      // owned: to the fault's line, if it differed when asked again
    bool broke;               // the program did not start, or did not keep to the protocol
    Error error;              // how, and on which line
} PropagatorVerdict;

// Unless it is stopped, the result depends on the check and the program's answers alone. The
// program has ended when this returns. SIGPIPE must be ignored.
PropagatorVerdict propagator_check(const PropagatorCheck *check);
void propagator_verdict_free(PropagatorVerdict *verdict);
