// A witness for a kept start comes down to its y. From those this derives the least x, and checks
// the rows one by one.
#include <math.h>

#include "lp/filter/verify.h"

#define TOLERANCE 1e-5 // GLPK's 1e-7, summed over paths and time steps
enum { MOST_CELLS = 2000 };

// Owns its arrays. Cell j * length + t is for task j at time t.
typedef struct {
    const ProbeGrid *grid;
    ForcedSpan block;
    const bool *wanted; // NULL for every task but the forced one
    double *y;          // by cell
    double *load;       // by time step: the sum of x
    double *work;       // by task: the sum of x
} KeptPoint;

static bool is_too_large(const ProbeGrid *grid) {
    return (int64_t)grid->n * grid->length > MOST_CELLS;
}

static KeptPoint kept_point_new(const ProbeGrid *grid, ForcedSpan block, const bool *wanted) {
    return (KeptPoint){grid,
                       block,
                       wanted,
                       NEW(double, grid->length * grid->n),
                       NEW(double, grid->length),
                       NEW(double, grid->n)};
}

static void kept_point_free(KeptPoint *point) {
    free(point->y);
    free(point->load);
    free(point->work);
}

static double *y_of(const KeptPoint *point, int j) {
    return point->y + (ptrdiff_t)j * point->grid->length;
}

static bool is_wanted(const KeptPoint *point, int j) {
    return j != point->block.task && (!point->wanted || point->wanted[j]);
}

// Row (2), after scaling down a task that starts more than once.
static bool starts_once(KeptPoint *point, int j) {
    double *y = y_of(point, j), sum = 0;
    for (int t = 0; t < point->grid->length; t++) {
        if (y[t] < -TOLERANCE || (y[t] > 0 && !domain_contains(&point->grid->starts[j], t)))
            return false;
        sum += y[t];
    }
    for (int t = 0; t < point->grid->length; t++)
        y[t] = is_wanted(point, j) ? y[t] / fmax(1, sum) : 0;
    return !is_wanted(point, j) || sum >= 1 - TOLERANCE;
}

// Adds the least x that row (4), cut 15, and cuts 11 and 12 together, allow.
static void add_least_x(KeptPoint *point, int j) {
    const ProbeGrid *grid = point->grid;
    const double *y = y_of(point, j);
    for (int t = grid->est[j]; t < grid->lct[j]; t++) {
        double x = grid->owner[t] == j;
        for (int u = int_max(0, t - grid->p[j] + 1); u <= t; u++)
            x = grid->rigid ? x + y[u] : fmax(x, y[u]);
        point->load[t] += x;
        point->work[j] += x;
    }
}

static bool obeys_cut13(const KeptPoint *point, int j, int other) {
    const int p = point->grid->p[j];
    const double *y = y_of(point, j), *other_y = y_of(point, other);
    for (int t = 0; t + p <= point->grid->length; t++) {
        double sum = y[t];
        for (int u = t; y[t] > 0 && u < t + p; u++)
            sum += other_y[u];
        if (sum > 1 + TOLERANCE)
            return false;
    }
    return true;
}

// Cut 11, by Hall's condition: each window from `from` on has room for its tasks' remaining work.
static bool work_fits(const KeptPoint *point, int from) {
    const ProbeGrid *grid = point->grid;
    double room = 0;
    for (int t = from; t < grid->length; t++) {
        room += 1 - point->load[t] + TOLERANCE;
        for (int j = 0; j < grid->n; j++)
            if (grid->lct[j] == t + 1 && grid->est[j] >= from && is_wanted(point, j))
                room -= grid->p[j] - point->work[j];
        if (room < 0)
            return false;
    }
    return true;
}

static bool has_no_overlap(KeptPoint *point) {
    const ProbeGrid *grid = point->grid;
    bool valid = true;
    for (int j = 0; j < grid->n; j++) {
        valid &= starts_once(point, j);
        if (is_wanted(point, j))
            add_least_x(point, j);
    }
    for (int t = 0; t < grid->length; t++) {
        point->load[t] += point->block.first <= t && t < point->block.end;
        valid &= point->load[t] <= 1 + TOLERANCE;
    }
    for (int j = 0; j < grid->n; j++) {
        valid &= !grid->work || work_fits(point, grid->est[j]);
        for (int other = 0; grid->cut13 && other < grid->n; other++)
            valid &= other == j || obeys_cut13(point, j, other);
    }
    return valid;
}

// False if the path leaves its reach, or its reach meets the block.
static bool add_path(KeptPoint *point, const Path *path, double share) {
    const ProbeGrid *grid = point->grid;
    const int first = path->side == SIDE_BEFORE ? 0 : grid->length - path->reach;
    const int end = first + path->reach;
    VEC_EACH (const Piece, piece, path->pieces) {
        if (piece->first < first || piece->last + grid->p[piece->task] > end)
            return false;
        for (int t = piece->first; t <= piece->last; t++)
            y_of(point, piece->task)[t] += share;
    }
    return path->side == SIDE_BEFORE ? end <= point->block.first : first >= point->block.end;
}

bool verify_mix(const Master *master, ForcedSpan block) {
    if (is_too_large(master->grid))
        return true;
    KeptPoint point = kept_point_new(master->grid, block, master->wanted);
    double shares[2] = {0, 0};
    bool valid = true;
    for (int k = 0; valid && k < master->paths.count; k++) {
        const Path *path = &master->paths.items[k];
        const double share = master_share(master, k);
        shares[path->side] += share;
        valid = share == 0 || add_path(&point, path, share);
    }
    valid = valid && fmax(shares[0], shares[1]) <= 1 + TOLERANCE && has_no_overlap(&point);
    kept_point_free(&point);
    return valid;
}

bool verify_spread(const ProbeGrid *grid, ForcedSpan block, const Domain *starts,
                   const double *outer_y) {
    if (is_too_large(grid))
        return true;
    KeptPoint point = kept_point_new(grid, block, NULL);
    for (int j = 0; j < grid->n; j++) {
        const double inner_count = (double)domain_size(&starts[j]) - 2;
        VEC_EACH (const Range, range, starts[j])
            for (Time t = range->first; t <= range->last; t++) {
                const bool outer = t == domain_est(&starts[j]) || t == domain_lst(&starts[j]);
                y_of(&point, j)[t] = outer ? outer_y[j] : (1 - 2 * outer_y[j]) / inner_count;
            }
    }
    const bool valid = has_no_overlap(&point);
    kept_point_free(&point);
    return valid;
}
