// Separation of cut 13. It has a row for every start and every other task, and few ever bind.
#include <math.h>
#include <string.h>

#include "lp/filter/probe_master.h"

#define VIOLATION 1e-7 // GLPK's own tolerance

// sums[t] is the y of task j before time t.
static double *sums_of(const Master *master, int j) {
    return master->y + (ptrdiff_t)j * (master->grid->length + 1);
}

// A task that the mix starts more than once is scaled down to once.
static void sum_up_starts(Master *master) {
    const int n = master->grid->n, length = master->grid->length;
    if (!master->y)
        master->y = NEW(double, n *(length + 1));
    memset(master->y, 0, (size_t)n * (size_t)(length + 1) * sizeof(double));
    for (int k = 0; k < master->paths.count; k++) {
        const double share = master_share(master, k);
        VEC_EACH (const Piece, piece, master->paths.items[k].pieces)
            for (int t = piece->first; share > 0 && t <= piece->last; t++)
                sums_of(master, piece->task)[t + 1] += share;
    }
    for (int j = 0; j < n; j++) {
        double *sums = sums_of(master, j);
        for (int t = 1; t <= length; t++)
            sums[t] += sums[t - 1];
        const double scale = 1 / fmax(1, sums[length]);
        for (int t = 1; scale < 1 && t <= length; t++)
            sums[t] *= scale;
    }
}

// Such a row holds as far as GLPK can tell, and adding it again would change nothing.
static bool is_in_master(const Master *master, Cut13 row) {
    VEC_EACH (const Cut13, cut, master->cuts)
        if (cut->task == row.task && cut->t == row.t && cut->other == row.other)
            return true;
    return false;
}

// The task whose row, for the start t of task j, is violated most; or -1.
static int worst_other(const Master *master, int j, int t) {
    const double y = sums_of(master, j)[t + 1] - sums_of(master, j)[t];
    double most = 1 + VIOLATION - y;
    int worst = -1;
    for (int k = 0; y > 0 && k < master->grid->n; k++) {
        const double during = sums_of(master, k)[t + master->grid->p[j]] - sums_of(master, k)[t];
        if (k != j && during > most && !is_in_master(master, (Cut13){j, t, k})) {
            most = during;
            worst = k;
        }
    }
    return worst;
}

int master_separate(Master *master) {
    const ProbeGrid *grid = master->grid;
    const int before = master->cuts.count;
    sum_up_starts(master);
    for (int j = 0; j < grid->n; j++) {
        for (int t = grid->est[j]; t + grid->p[j] <= grid->lct[j]; t++) {
            const int other = worst_other(master, j, t);
            if (other >= 0)
                master_add_cut(master, (Cut13){j, t, other});
        }
    }
    return master->cuts.count - before;
}
