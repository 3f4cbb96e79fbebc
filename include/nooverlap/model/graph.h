// Precedences as adjacency lists.
#pragma once

#include "nooverlap/model/instance.h"

// The neighbours of task i are to[first[i]] up to, not including, to[first[i + 1]].
typedef struct {
    int n;
    int *first, *to; // owned
} Graph;

Graph graph_of_successors(int n, const PrecedenceList *precedences);
Graph graph_of_predecessors(int n, const PrecedenceList *precedences);
void graph_free(Graph *graph);

// Fills `order`, of n elements, so that every arc goes forward. Returns how many tasks it placed:
// fewer than n when there is a cycle.
int graph_sort(const Graph *graph, int *order);
// The tasks of some cycle in the order of its arcs, or none. The caller frees the list.
IntList graph_find_cycle(const Graph *graph);
