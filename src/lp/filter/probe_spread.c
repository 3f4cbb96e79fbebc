// Without cut 12, a task that shares its y evenly among m starts needs an x of only 1/m. With cut
// 11, the rest of its duration then goes pre-emptively into the capacity that is left.
#include <string.h>

#include "lp/filter/verify.h"
#include "nooverlap/model/invariant.h"

#define ROUNDING 1e-10

struct Spread {
    const ProbeGrid *grid;
    const Domain *starts; // those left to each task; none for the forced one
    int64_t *size;
    double *outer_y; // of its first and last start, which have the most
    double *due;     // the work of each task that is yet to be placed
    double *room;    // of each time step
    int *next;       // union-find: leads from a full step to the next with room
};

Spread *spread_new(const ProbeGrid *grid) {
    Spread *spread = NEW(Spread, 1);
    *spread = (Spread){.grid = grid,
                       .size = NEW(int64_t, grid->n),
                       .outer_y = NEW(double, grid->n),
                       .due = NEW(double, grid->n),
                       .room = NEW(double, grid->length + 1),
                       .next = NEW(int, grid->length + 1)};
    return spread;
}

void spread_free(Spread *spread) {
    if (!spread)
        return;
    free(spread->size);
    free(spread->outer_y);
    free(spread->due);
    free(spread->room);
    free(spread->next);
    free(spread);
}

// The y of each start of task j but its first and last.
static double inner_y(const Spread *spread, int j) {
    const double inner = (double)spread->size[j] - 2;
    return inner > 0 ? (1 - 2 * spread->outer_y[j]) / inner : spread->outer_y[j];
}

// No run of j covers both outer starts of k, so it is enough that they have as much y as any of j.
static bool surely_obeys_cut13(const Spread *spread, int j, int k) {
    const Domain *other = &spread->starts[k];
    const int p = spread->grid->p[j];
    const double *outer_y = spread->outer_y;
    // Narrowing left no start within the run of a fixed task. Passing on its y of 1 would make the
    // inner y of task k negative.
    return spread->size[j] == 1 || outer_y[j] <= outer_y[k] ||
           outer_y[j] + outer_y[k] + (p - 1) * inner_y(spread, k) <= 1 ||
           domain_next(&spread->starts[j], domain_est(other) - p + 1) > domain_lst(other);
}

static void distribute_y(Spread *spread, int i) {
    const int n = spread->grid->n;
    for (int j = 0; j < n; j++) {
        spread->size[j] = domain_size(&spread->starts[j]);
        spread->outer_y[j] = j == i ? 0 : 1 / (double)spread->size[j];
    }
    // Where a row of cut 13 might be violated, move y to the outer starts. It only grows, and takes
    // one of n values, so this ends.
    for (bool changed = spread->grid->cut13; changed;) {
        changed = false;
        for (int k = 0; k < n; k++) {
            for (int j = 0; k != i && j < n; j++) {
                if (!surely_obeys_cut13(spread, j, k)) {
                    spread->outer_y[k] = spread->outer_y[j];
                    changed = true;
                }
            }
        }
    }
}

// Adds x to task j from `first` up to `end`. For now `room` holds differences.
static void occupy(Spread *spread, int j, Time first, Time end, double x) {
    spread->room[first] -= x;
    spread->room[end] += x;
    spread->due[j] -= x * (double)(end - first);
}

static void add_task_x(Spread *spread, int j) {
    const Domain *starts = &spread->starts[j];
    const int p = spread->grid->p[j];
    const double y = inner_y(spread, j), extra = spread->outer_y[j] - y;
    const Time ect = domain_est(starts) + p, lst = domain_lst(starts);
    Time end = 0;
    spread->due[j] = p;
    VEC_EACH (const Range, range, *starts) {
        occupy(spread, j, time_max(end, range->first), range->last + p, y);
        end = range->last + p;
    }
    occupy(spread, j, ect - p, ect, extra);
    occupy(spread, j, time_max(ect, lst), lst + p, extra);
}

// False when the x overlap. Steps that are the forced task's, or have an owner, are then full.
static bool add_all_x(Spread *spread, ForcedSpan block) {
    const ProbeGrid *grid = spread->grid;
    memset(spread->room, 0, (size_t)(grid->length + 1) * sizeof(double));
    for (int j = 0; j < grid->n; j++)
        if (j != block.task)
            add_task_x(spread, j);
    double room = 1;
    for (int t = 0; t < grid->length; t++) {
        room += spread->room[t];
        if (room < -ROUNDING)
            return false;
        if (grid->owner[t] >= 0)
            spread->due[grid->owner[t]] -= room;
        const bool full = grid->owner[t] >= 0 || (block.first <= t && t < block.end);
        spread->room[t] = room;
        spread->next[t] = t + full;
    }
    spread->next[grid->length] = grid->length;
    return true;
}

static int first_with_room(Spread *spread, int t) {
    while (spread->next[t] != t)
        t = spread->next[t] = spread->next[spread->next[t]];
    return t;
}

// Pre-emptive earliest deadline first, which fails only if the work cannot fit.
static bool fill_in_work(Spread *spread, int i) {
    const ProbeGrid *grid = spread->grid;
    for (int k = 0; k < grid->n; k++) {
        const int j = grid->by_lct[k];
        double due = j == i ? 0 : spread->due[j];
        for (int t = grid->est[j]; due > ROUNDING;) {
            t = first_with_room(spread, t);
            if (t >= grid->lct[j])
                return false;
            due -= spread->room[t];
            spread->room[t] = -due;
            spread->next[t] = t + (due >= 0);
        }
    }
    return true;
}

bool spread_fits(Spread *spread, ForcedSpan block, const Domain *starts) {
    spread->starts = starts;
    distribute_y(spread, block.task);
    const bool fits =
        add_all_x(spread, block) && (!spread->grid->work || fill_in_work(spread, block.task));
    INVARIANT(!fits || verify_spread(spread->grid, block, starts, spread->outer_y));
    return fits;
}
