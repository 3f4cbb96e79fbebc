// The witness for a rejected start is a price for each row of the master. This recomputes the
// heaviest paths from those prices, by trying every stretch of every task.
#include <math.h>

#include "lp/filter/verify.h"

enum { MOST_STRETCHES = 100000 };

// Owns its arrays.
typedef struct {
    const ProbeGrid *grid;
    double demand;       // the weight that the two paths must reach
    double *start_value; // [task * length + t]; never negative
    double *step_value;  // by task
    double *before;      // before[t]: the heaviest path that ends by t
    double *after;       // after[t]: the heaviest from t on
} DualBound;

static bool is_too_large(const ProbeGrid *grid) {
    return (double)grid->n * grid->length * (grid->rigid ? 1 : grid->length) > MOST_STRETCHES;
}

static double *start_values(const DualBound *bound, int j) {
    return bound->start_value + (ptrdiff_t)j * bound->grid->length;
}

static void charge(DualBound *bound, int j, int first, int end, double price) {
    double *values = start_values(bound, j);
    for (int t = first; t < int_min(end, bound->grid->length); t++)
        values[t] = fmax(0, values[t] - price);
}

static void read_prices(DualBound *bound, const Prober *prober, const Domain *starts) {
    const ProbeGrid *grid = bound->grid;
    const Master *master = &prober->master;
    const double *prices = prober->prices.items;
    for (int j = 0; j < grid->n; j++) {
        const double work_price = master->task_rows > grid->n ? prices[grid->n + j] : 0;
        bound->demand += master->wanted[j] ? prices[j] + work_price : 0;
        bound->step_value[j] = work_price / grid->p[j];
        VEC_EACH (const Range, range, starts[j])
            for (Time t = range->first; t <= range->last; t++)
                start_values(bound, j)[t] = prices[j];
    }
    for (int k = 0; k < master->cuts.count; k++) {
        const Cut13 cut = master->cuts.items[k];
        const double price = prices[master->task_rows + 2 + k];
        bound->demand -= price;
        charge(bound, cut.task, cut.t, cut.t + 1, price);
        charge(bound, cut.other, cut.t, cut.t + grid->p[cut.task], price);
    }
}

// Relaxes every arc by which task j holds the resource from `first` on.
static void relax_stretches(DualBound *bound, int j, int first, ProbeSide side) {
    const ProbeGrid *grid = bound->grid;
    const int p = grid->p[j], last = grid->rigid ? int_min(first + p, grid->lct[j]) : grid->lct[j];
    double weight = 0;
    for (int end = grid->rigid ? first + p : first + 1; end <= last; end++) {
        if (grid->owner[end - 1] >= 0 && grid->owner[end - 1] != j)
            return;
        weight += bound->step_value[j] + (end - p >= first ? start_values(bound, j)[end - p] : 0);
        if (side == SIDE_BEFORE)
            bound->before[end] = fmax(bound->before[end], bound->before[first] + weight);
        else
            bound->after[first] = fmax(bound->after[first], weight + bound->after[end]);
    }
}

static void relax_from(DualBound *bound, int t, ProbeSide side) {
    for (int j = 0; j < bound->grid->n; j++)
        if (t >= bound->grid->est[j])
            relax_stretches(bound, j, t, side);
}

static DualBound dual_bound_new(const Prober *prober, const Domain *starts) {
    const int n = prober->grid->n, length = prober->grid->length;
    DualBound bound = {.grid = prober->grid,
                       .start_value = NEW(double, prober->grid->length *n),
                       .step_value = NEW(double, n),
                       .before = NEW(double, length + 1),
                       .after = NEW(double, length + 1)};
    read_prices(&bound, prober, starts);
    for (int t = 0; t < length; t++) {
        bound.before[t + 1] = fmax(bound.before[t + 1], bound.before[t]);
        relax_from(&bound, t, SIDE_BEFORE);
    }
    for (int t = length - 1; t >= 0; t--) {
        bound.after[t] = bound.after[t + 1];
        relax_from(&bound, t, SIDE_AFTER);
    }
    return bound;
}

static void dual_bound_free(DualBound *bound) {
    free(bound->start_value);
    free(bound->step_value);
    free(bound->before);
    free(bound->after);
}

static bool rejects(const DualBound *bound, Time first, Time end) {
    return bound->before[first] + bound->after[end] < bound->demand;
}

bool verify_weights(const Prober *prober, const Domain *starts, ForcedSpan block) {
    if (is_too_large(prober->grid))
        return true;
    DualBound bound = dual_bound_new(prober, starts);
    const bool valid = rejects(&bound, block.first, block.end);
    dual_bound_free(&bound);
    return valid;
}

bool verify_rejected(const Prober *prober, int i, const Domain *rejected) {
    if (is_too_large(prober->grid))
        return true;
    DualBound bound = dual_bound_new(prober, prober->grid->starts);
    bool valid = true;
    VEC_EACH (const Range, range, *rejected)
        for (Time v = range->first; v <= range->last; v++)
            valid &= rejects(&bound, v, v + prober->grid->p[i]);
    dual_bound_free(&bound);
    return valid;
}
