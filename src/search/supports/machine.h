// One resource, as every method of finding supports sees it.
#pragma once

#include "nooverlap/model/graph.h"
#include "nooverlap/search/support_ranges.h"
#include "nooverlap/search/supports.h"
#include "search/supports/budget.h"

// A resource in which no domain is empty, with its orders as graphs. It borrows `unary`.
typedef struct {
    const Unary *unary;
    Graph before, after;
    int *sorted; // a topological order of the tasks
    Budget budget;
} Machine;

// The least start of task j that is >= t, or TIME_INFINITY.
static inline Time start_from(const Unary *unary, int j, Time t) {
    const Domain *domain = &unary->domains[j];
    if (domain->count > 1)
        return domain_next(domain, t);
    return t > domain->items->last ? TIME_INFINITY : time_max(t, domain->items->first);
}

// The greatest start of task j that ends by t, or -TIME_INFINITY.
static inline Time start_ending_by(const Unary *unary, int j, Time t) {
    const Domain *domain = &unary->domains[j];
    const Time latest = t - unary->p[j];
    if (domain->count > 1)
        return domain_previous(domain, latest);
    return latest < domain->items->first ? -TIME_INFINITY : time_min(latest, domain->items->last);
}

// Sorts `tasks` by key[task], stably, and quickly if they are nearly sorted. False when stopped.
bool tasks_sort(int *tasks, int n, const Time *key, Budget *budget);
