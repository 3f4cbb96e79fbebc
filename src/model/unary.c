#include "nooverlap/model/unary.h"

#include <string.h>

#include "nooverlap/model/graph.h"

Unary unary_new(int n) {
    Unary unary = {.n = n, .task = NEW(int, n), .p = NEW(Time, n), .domains = NEW(Domain, n)};
    for (int i = 0; i < n; i++)
        unary.task[i] = i;
    return unary;
}

Unary unary_of(const Problem *problem, int resource) {
    const IntList *tasks = &problem->resources.items[resource];
    Unary unary = unary_new(tasks->count);
    for (int i = 0; i < unary.n; i++) {
        unary.task[i] = tasks->items[i];
        unary.p[i] = problem->p[unary.task[i]];
        unary.domains[i] = domain_copy(&problem->domains[unary.task[i]]);
    }
    return unary;
}

// Orders i before the first task of the resource on each path that leaves it.
static void order_after(Unary *unary, int i, const Graph *successors, const int *local, int *seen) {
    IntList stack = {0};
    VEC_PUSH(stack, unary->task[i]);
    while (stack.count) {
        const int task = stack.items[--stack.count];
        for (int arc = successors->first[task]; arc < successors->first[task + 1]; arc++) {
            const int next = successors->to[arc];
            if (seen[next] == i + 1)
                continue;
            seen[next] = i + 1;
            if (local[next])
                VEC_PUSH(unary->orders, (Precedence){i, local[next] - 1});
            else
                VEC_PUSH(stack, next);
        }
    }
    VEC_FREE(stack);
}

void unary_add_orders(Unary *unary, const Problem *problem) {
    unary->orders.count = 0;
    Graph successors = graph_of_successors(problem->n, &problem->precedences);
    int *local = NEW(int, problem->n), *seen = NEW(int, problem->n); // indices from 1; 0 is none
    for (int i = 0; i < unary->n; i++)
        local[unary->task[i]] = i + 1;
    for (int i = 0; i < unary->n && unary_has_all_orders(unary); i++)
        order_after(unary, i, &successors, local, seen);
    free(local);
    free(seen);
    graph_free(&successors);
}

Unary unary_copy(const Unary *unary) {
    Unary copy = {.n = unary->n,
                  .task = CLONE(unary->task, unary->n),
                  .p = CLONE(unary->p, unary->n),
                  .domains = domains_copy(unary->domains, unary->n)};
    VEC_COPY(copy.orders, unary->orders);
    return copy;
}

void unary_free(Unary *unary) {
    free(unary->task);
    free(unary->p);
    domains_free(unary->domains, unary->n);
    VEC_FREE(unary->orders);
    *unary = (Unary){0};
}

static bool same_items(const void *a, const void *b, int count, size_t size) {
    return count == 0 || memcmp(a, b, (size_t)count * size) == 0;
}

bool unary_equal(const Unary *a, const Unary *b) {
    return a->n == b->n && a->orders.count == b->orders.count &&
           same_items(a->task, b->task, a->n, sizeof(int)) &&
           same_items(a->p, b->p, a->n, sizeof(Time)) &&
           same_items(a->orders.items, b->orders.items, a->orders.count, sizeof(Precedence)) &&
           domains_equal(a->domains, b->domains, a->n);
}

int unary_find(const Unary *unary, int task) {
    for (int i = 0; i < unary->n; i++)
        if (unary->task[i] == task)
            return i;
    return -1;
}

bool unary_has_empty_domain(const Unary *unary) {
    return domains_any_empty(unary->domains, unary->n);
}

bool unary_accepts(const Unary *unary, const Time *starts) {
    IntList all = {0};
    for (int i = 0; i < unary->n; i++)
        VEC_PUSH(all, i);
    const Problem borrowed = {unary->n, unary->p, unary->domains, {&all, 1, 1}, unary->orders};
    const bool accepted = problem_accepts(&borrowed, starts);
    VEC_FREE(all);
    return accepted;
}

Range unary_extent(const Unary *unary) {
    Range extent = {TIME_INFINITY, -TIME_INFINITY};
    for (int i = 0; i < unary->n; i++)
        if (!domain_is_empty(&unary->domains[i]))
            extent = (Range){time_min(extent.first, unary_est(unary, i)),
                             time_max(extent.last, unary_lct(unary, i) - 1)};
    return extent.first <= extent.last ? extent : (Range){0, -1};
}

Time unary_steps(const Unary *unary) {
    const Range extent = unary_extent(unary);
    return extent.last - extent.first + 1;
}
