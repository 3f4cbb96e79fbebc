#include "nooverlap/model/graph.h"

#include <string.h>

static Graph build(int n, const PrecedenceList *precedences, bool reversed) {
    Graph graph = {n, NEW(int, n + 2), NEW(int, precedences->count)};
    // Counted two places up and filled one place up, which leaves each offset in its own place.
    VEC_EACH (const Precedence, arc, *precedences)
        graph.first[(reversed ? arc->after : arc->before) + 2]++;
    for (int i = 0; i < n; i++)
        graph.first[i + 2] += graph.first[i + 1];
    VEC_EACH (const Precedence, arc, *precedences)
        graph.to[graph.first[(reversed ? arc->after : arc->before) + 1]++] =
            reversed ? arc->before : arc->after;
    return graph;
}

Graph graph_of_successors(int n, const PrecedenceList *precedences) {
    return build(n, precedences, false);
}

Graph graph_of_predecessors(int n, const PrecedenceList *precedences) {
    return build(n, precedences, true);
}

void graph_free(Graph *graph) {
    free(graph->first);
    free(graph->to);
    *graph = (Graph){0};
}

int graph_sort(const Graph *graph, int *order) {
    int *waiting = NEW(int, graph->n);
    int placed = 0;
    for (int arc = 0; arc < graph->first[graph->n]; arc++)
        waiting[graph->to[arc]]++;
    for (int i = 0; i < graph->n; i++)
        if (!waiting[i])
            order[placed++] = i;
    for (int k = 0; k < placed; k++)
        for (int arc = graph->first[order[k]]; arc < graph->first[order[k] + 1]; arc++)
            if (!--waiting[graph->to[arc]])
                order[placed++] = graph->to[arc];
    free(waiting);
    return placed;
}

typedef enum { UNSEEN, ON_PATH, FINISHED } Visit;

// Walks depth first from `root`. On meeting its own path, leaves just that cycle in `path`.
static void walk(const Graph *graph, int root, Visit *visit, int *next_arc, IntList *path) {
    VEC_PUSH(*path, root);
    while (path->count) {
        const int task = VEC_LAST(*path);
        visit[task] = ON_PATH;
        if (next_arc[task] == graph->first[task + 1]) {
            visit[task] = FINISHED;
            path->count--;
            continue;
        }
        const int next = graph->to[next_arc[task]++];
        if (visit[next] == UNSEEN)
            VEC_PUSH(*path, next);
        else if (visit[next] == ON_PATH) {
            int from = 0;
            while (path->items[from] != next)
                from++;
            path->count -= from;
            memmove(path->items, path->items + from, (size_t)path->count * sizeof(int));
            return;
        }
    }
}

IntList graph_find_cycle(const Graph *graph) {
    Visit *visit = NEW(Visit, graph->n);
    int *next_arc = CLONE(graph->first, graph->n);
    IntList path = {0};
    for (int root = 0; root < graph->n && !path.count; root++)
        if (visit[root] == UNSEEN)
            walk(graph, root, visit, next_arc, &path);
    free(visit);
    free(next_arc);
    return path;
}
