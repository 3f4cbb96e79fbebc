// A problem without its cycles of precedences. Only tasks of no duration can be on one, and they
// all start together, so one of them stands for the rest.
#pragma once

#include "nooverlap/model/problem.h"

// Owns both parts.
typedef struct {
    Problem problem; // a cycle that has a duration leaves a domain empty
    int *leader;     // by task: the one that stands for it, most often itself
} Acyclic;

Acyclic acyclic_of(const Problem *problem);
void acyclic_free(Acyclic *acyclic);
