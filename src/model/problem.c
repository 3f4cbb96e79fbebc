#include "nooverlap/model/problem.h"

Problem problem_new(int n) {
    return (Problem){.n = n, .p = NEW(Time, n), .domains = NEW(Domain, n)};
}

Problem problem_of(const Instance *instance, Time horizon) {
    Problem problem = problem_new(instance->tasks.count);
    for (int i = 0; i < problem.n; i++) {
        const Task *task = &instance->tasks.items[i];
        problem.p[i] = task->p;
        problem.domains[i] = domain_range(task->est, time_min(task->lct, horizon) - task->p);
    }
    VEC_EACH (const Resource, resource, instance->resources)
        problem_add_resource(&problem, resource->tasks.items, resource->tasks.count);
    VEC_COPY(problem.precedences, instance->precedences);
    return problem;
}

Problem problem_copy(const Problem *problem) {
    Problem copy = {.n = problem->n,
                    .p = CLONE(problem->p, problem->n),
                    .domains = domains_copy(problem->domains, problem->n)};
    VEC_EACH (const IntList, tasks, problem->resources)
        problem_add_resource(&copy, tasks->items, tasks->count);
    VEC_COPY(copy.precedences, problem->precedences);
    return copy;
}

void problem_free(Problem *problem) {
    VEC_EACH (IntList, tasks, problem->resources)
        VEC_FREE(*tasks);
    VEC_FREE(problem->resources);
    VEC_FREE(problem->precedences);
    domains_free(problem->domains, problem->n);
    free(problem->p);
    *problem = (Problem){0};
}

void problem_add_resource(Problem *problem, const int *tasks, int count) {
    IntList occupying = {0};
    for (int k = 0; k < count; k++)
        if (problem->p[tasks[k]] > 0)
            VEC_PUSH(occupying, tasks[k]);
    VEC_PUSH(problem->resources, occupying);
}

bool problem_has_empty_domain(const Problem *problem) {
    return domains_any_empty(problem->domains, problem->n);
}

static bool overlaps(const Problem *problem, const IntList *tasks, const Time *starts) {
    Range *busy = NEW(Range, tasks->count);
    for (int k = 0; k < tasks->count; k++) {
        const int i = tasks->items[k];
        busy[k] = (Range){starts[i], starts[i] + problem->p[i] - 1};
    }
    ranges_sort(busy, tasks->count);
    bool found = false;
    for (int k = 1; k < tasks->count; k++)
        found |= busy[k].first <= busy[k - 1].last;
    free(busy);
    return found;
}

bool problem_accepts(const Problem *problem, const Time *starts) {
    for (int i = 0; i < problem->n; i++)
        if (!domain_contains(&problem->domains[i], starts[i]))
            return false;
    VEC_EACH (const Precedence, arc, problem->precedences)
        if (starts[arc->before] + problem->p[arc->before] > starts[arc->after])
            return false;
    VEC_EACH (const IntList, tasks, problem->resources)
        if (overlaps(problem, tasks, starts))
            return false;
    return true;
}

Time problem_makespan(const Problem *problem, const Time *starts) {
    Time makespan = problem->n ? -TIME_INFINITY : 0;
    for (int i = 0; i < problem->n; i++)
        makespan = time_max(makespan, starts[i] + problem->p[i]);
    return makespan;
}
