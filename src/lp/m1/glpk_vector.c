#include "lp/m1/glpk_vector.h"

void vector_begin(GlpkVector *vector) {
    vector->indices.count = vector->values.count = 0;
    VEC_PUSH(vector->indices, 0);
    VEC_PUSH(vector->values, 0);
}

void vector_free(GlpkVector *vector) {
    VEC_FREE(vector->indices);
    VEC_FREE(vector->values);
}

void vector_set_row(const GlpkVector *vector, glp_prob *lp, int row) {
    glp_set_mat_row(lp, row, vector->indices.count - 1, vector->indices.items,
                    vector->values.items);
}

void vector_set_column(const GlpkVector *vector, glp_prob *lp, int column) {
    glp_set_mat_col(lp, column, vector->indices.count - 1, vector->indices.items,
                    vector->values.items);
}
