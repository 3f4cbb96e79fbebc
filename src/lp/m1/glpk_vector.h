// A row or a column while it is written, in the arrays that GLPK takes.
#pragma once

#include <glpk.h>

#include "nooverlap/model/memory.h"

// Owns its lists, whose entries count from 1. It starts as {0}, and is begun before each use.
typedef struct {
    IntList indices;
    VEC(double) values;
} GlpkVector;

void vector_begin(GlpkVector *vector);
void vector_free(GlpkVector *vector);

// Leaves out a 0.
static inline void vector_add(GlpkVector *vector, int index, double value) {
    if (value != 0) {
        VEC_PUSH(vector->indices, index);
        VEC_PUSH(vector->values, value);
    }
}

// These two belong inside a guard.
void vector_set_row(const GlpkVector *vector, glp_prob *lp, int row);
void vector_set_column(const GlpkVector *vector, glp_prob *lp, int column);
