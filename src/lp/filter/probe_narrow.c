// Starts whose y is 0 in every point with z = 0, once one start is forced.
#include "lp/filter/probe_grid.h"

static bool remove_starts(Domain *starts, Time first, Time last) {
    if (domain_next(starts, first) > last)
        return false;
    domain_remove(starts, first, last);
    return true;
}

// All of task k's y lies in its starts. So by cut 13 no task may run over all of them, and when
// there is only one, no task may overlap it.
static bool clear_around(const ProbeGrid *grid, int k, Domain *starts) {
    const Time est = domain_est(&starts[k]), lst = domain_lst(&starts[k]);
    if (est < lst && (!grid->cut13 || lst - est >= grid->longest))
        return false;
    const Time last = est < lst ? est : est + grid->p[k] - 1;
    bool changed = false;
    for (int j = 0; j < grid->n; j++)
        changed |= j != k && remove_starts(&starts[j], lst - grid->p[j] + 1, last);
    return changed;
}

// With cut 11, the tasks whose windows lie in [from, to) may need all that the forced one leaves of
// it. Then no other task can overlap it.
static void clear_full_windows(const ProbeGrid *grid, ForcedSpan block, int from, Domain *starts) {
    int work = 0, full = from; // the end of the longest such window so far
    for (int k = 0; k < grid->n; k++) {
        const int j = grid->by_lct[k], to = grid->lct[j];
        if (j == block.task || grid->est[j] < from)
            continue;
        if (full > from)
            remove_starts(&starts[j], from, full - 1);
        work += grid->p[j];
        if (work + int_max(0, int_min(to, block.end) - int_max(from, block.first)) == to - from)
            full = to;
    }
    for (int j = 0; full > from && j < grid->n; j++)
        if (grid->est[j] < from)
            remove_starts(&starts[j], from - grid->p[j] + 1, full - 1);
}

bool probe_grid_has_room(const ProbeGrid *grid, ForcedSpan block) {
    for (int j = 0; j < grid->n; j++) {
        const Domain *starts = &grid->starts[j];
        if (j != block.task &&
            (domain_is_empty(starts) ||
             (domain_est(starts) + grid->p[j] > block.first && domain_lst(starts) < block.end)))
            return false;
    }
    return true;
}

bool probe_grid_narrow(const ProbeGrid *grid, ForcedSpan block, bool thorough, Domain *starts) {
    for (int j = 0; j < grid->n; j++) {
        starts[j].count = 0;
        if (j != block.task)
            domain_unite(&starts[j], &grid->starts[j]);
        domain_remove(&starts[j], block.first - grid->p[j] + 1, block.end - 1);
    }
    for (int j = 0; thorough && grid->work && j < grid->n; j++)
        if (j != block.task)
            clear_full_windows(grid, block, grid->est[j], starts);
    // Removing starts can fix another task, so repeat until a fixpoint.
    for (bool changed = true; changed;) {
        changed = false;
        for (int k = 0; k < grid->n; k++) {
            if (k != block.task && domain_is_empty(&starts[k]))
                return false;
            changed |= k != block.task && clear_around(grid, k, starts);
        }
    }
    return true;
}
