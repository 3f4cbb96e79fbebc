#include "search/whole/acyclic.h"

#include "nooverlap/model/graph.h"

static IntList some_cycle(const Problem *problem) {
    Graph graph = graph_of_successors(problem->n, &problem->precedences);
    const IntList cycle = graph_find_cycle(&graph);
    graph_free(&graph);
    return cycle;
}

// Gives the cycle's domains and arcs to its first task.
static void contract(Acyclic *acyclic, const IntList *cycle) {
    Problem *problem = &acyclic->problem;
    const int first = cycle->items[0];
    VEC_EACH (const int, task, *cycle) {
        acyclic->leader[*task] = first;
        if (*task != first)
            domain_intersect(&problem->domains[first], &problem->domains[*task]);
        if (problem->p[*task] > 0)
            problem->domains[first].count = 0;
    }
    for (int i = 0; i < problem->n; i++)
        acyclic->leader[i] = acyclic->leader[acyclic->leader[i]];
    int kept = 0;
    VEC_EACH (const Precedence, arc, problem->precedences) {
        const Precedence moved = {acyclic->leader[arc->before], acyclic->leader[arc->after]};
        if (moved.before != first || moved.after != first)
            problem->precedences.items[kept++] = moved;
    }
    problem->precedences.count = kept;
}

Acyclic acyclic_of(const Problem *problem) {
    Acyclic acyclic = {problem_copy(problem), NEW(int, problem->n)};
    for (int i = 0; i < problem->n; i++)
        acyclic.leader[i] = i;
    IntList cycle;
    while ((cycle = some_cycle(&acyclic.problem)).count) {
        contract(&acyclic, &cycle);
        VEC_FREE(cycle);
    }
    VEC_FREE(cycle);
    return acyclic;
}

void acyclic_free(Acyclic *acyclic) {
    problem_free(&acyclic->problem);
    free(acyclic->leader);
}
