#include "nooverlap/lp/literal.h"

M1Solution m1_solve(const M1 *m1) {
    return literal_solve(m1);
}

void m1_solution_free(M1Solution *solution) {
    point_free(solution->point);
    solution->point = NULL;
}
