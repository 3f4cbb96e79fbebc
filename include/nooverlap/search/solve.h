// A schedule of least makespan: local search for a good one, then branch and bound on the rules.
#pragma once

#include "nooverlap/rules/rules.h"

typedef enum { SOLVE_UNKNOWN, SOLVE_FEASIBLE, SOLVE_OPTIMAL, SOLVE_INFEASIBLE } SolveStatus;

typedef struct {
    SolveStatus status;
    Time *starts;  // owned; NULL without a schedule. problem_accepts() has passed it
    Time makespan; // of that schedule
    Time bound;    // proved: no schedule ends sooner
    int64_t nodes;
} SolveResult;

typedef struct {
    RuleSet rules;  // run at each node; the answer is right with any set, none included
    int64_t effort; // deterministic work limit, roughly microseconds; 0 for no limit
    const Stop *stop;
    // Extra filtering at each node, after the rules: narrows the node's domains, and returns
    // false when no schedule is left. The node's precedences include the decided orders.
    // Its work is no part of `effort`. After a stop, what it returns is not trusted.
    bool (*filter)(void *context, Problem *node);
    // Called on each better schedule or bound. Either function may be NULL.
    void (*improved)(void *context, const SolveResult *so_far);
    void *context;
} SolveOptions;

// Domains may reach up to TIME_INFINITY, as they do when there is no horizon. Any effort is
// enough for a schedule when nothing has a deadline and the precedences have no cycle.
SolveResult solve(const Problem *problem, const SolveOptions *options);
void solve_result_free(SolveResult *result);
