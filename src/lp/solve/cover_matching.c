// Distinct starts, by augmenting paths.
#include "lp/solve/cover.h"

static void place(Matching *matching, int i, Time t) {
    matching->starts[i] = t;
    matching->owner[t - matching->origin] = i + 1;
}

// Finds task i a start: a free one, or else one whose owner can move.
static bool rehouse(Matching *matching, int i) {
    if (matching->pinned[i] || matching->seen[i] == matching->visit)
        return false;
    matching->seen[i] = matching->visit;
    for (int evict = 0; evict < 2; evict++) {
        VEC_EACH (const Range, range, matching->unary->domains[i]) {
            for (Time t = range->first; t <= range->last; t++) {
                const int owner = matching->owner[t - matching->origin];
                if (!owner || (evict && rehouse(matching, owner - 1))) {
                    place(matching, i, t);
                    return true;
                }
            }
        }
    }
    return false;
}

bool matching_start(Matching *matching, const Unary *unary) {
    const Range extent = unary_extent(unary);
    *matching = (Matching){.unary = unary,
                           .origin = extent.first,
                           .starts = NEW(Time, unary->n),
                           .owner = NEW(int, extent.last - extent.first + 1),
                           .pinned = NEW(bool, unary->n),
                           .seen = NEW(int64_t, unary->n)};
    for (int i = 0; i < unary->n; i++) {
        matching->visit++;
        if (!rehouse(matching, i))
            return false;
    }
    return true;
}

void matching_free(Matching *matching) {
    free(matching->starts);
    free(matching->owner);
    free(matching->pinned);
    free(matching->seen);
}

bool matching_pin(Matching *matching, int i, Time t) {
    const Time old = matching->starts[i];
    matching->owner[old - matching->origin] = 0;
    const int evicted = matching->owner[t - matching->origin] - 1;
    matching->visit++;
    matching->pinned[i] = evicted < 0 || rehouse(matching, evicted);
    place(matching, i, matching->pinned[i] ? t : old);
    return matching->pinned[i];
}
