// One resource on its own: what M1 is built on, and what the filters judge.
#pragma once

#include "nooverlap/model/problem.h"

// Owns everything in it. Every p is positive, and n may be 0.
typedef struct {
    int n;
    int *task; // the index of each in the Problem
    Time *p;
    Domain *domains;
    // Between tasks of this resource, by their index here. The transitive closure of these is
    // that of the problem's precedences. See unary_add_orders().
    PrecedenceList orders;
} Unary;

// n tasks, numbered as themselves, with no duration and no start.
Unary unary_new(int n);
Unary unary_of(const Problem *problem, int resource);
// n tasks around one milestone have n^2 / 4 orders, so this ends once it is past LIMIT_ORDERS.
void unary_add_orders(Unary *unary, const Problem *problem);
Unary unary_copy(const Unary *unary);
void unary_free(Unary *unary);

bool unary_equal(const Unary *a, const Unary *b);
// The index here of a task of the problem, or -1.
int unary_find(const Unary *unary, int task);
static inline bool unary_has_all_orders(const Unary *unary) {
    return unary->orders.count <= LIMIT_ORDERS;
}

bool unary_has_empty_domain(const Unary *unary);
// Whether `starts` is within the domains, obeys the orders and has no overlap.
bool unary_accepts(const Unary *unary, const Time *starts);

// These four need a domain that is not empty.
static inline Time unary_est(const Unary *unary, int i) {
    return domain_est(&unary->domains[i]);
}

static inline Time unary_lst(const Unary *unary, int i) {
    return domain_lst(&unary->domains[i]);
}

static inline Time unary_ect(const Unary *unary, int i) {
    return unary_est(unary, i) + unary->p[i];
}

static inline Time unary_lct(const Unary *unary, int i) {
    return unary_lst(unary, i) + unary->p[i];
}

// From the least est to the last time step that a task can occupy; {0, -1} when there is none.
Range unary_extent(const Unary *unary);
// The number of time steps in that extent.
Time unary_steps(const Unary *unary);
