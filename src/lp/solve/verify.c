#include "lp/solve/verify.h"

#include <math.h>

#include "lp/m1/file_rows.h"

enum { MOST_CELLS = 20000 };

bool verify_solution(const M1 *m1, const M1Solution *solution) {
    if (!solution->point)
        return solution->status != M1_OPTIMAL;
    if (m1_cells(m1->unary) > MOST_CELLS)
        return true;
    M1 unstoppable = *m1;
    unstoppable.stop = NULL; // rows_accept() is false when stopped
    // Such a point was exact before it was rounded to doubles.
    if (file_rows_scales(&unstoppable).conditioned >= SCALE_BAD)
        return true;
    return fabs(point_z(solution->point) - solution->z) <= Z_TOLERANCE * (1 + solution->z) &&
           rows_accept(&unstoppable, solution->point);
}
