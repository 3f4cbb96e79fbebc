#include "nooverlap/rules/sweep.h"
#include "nooverlap/model/invariant.h"

#include <string.h>

enum {
    SHORT_RUN = 24,  // sorted by insertion
    LONG_RUN = 1000, // worth asking the stop about
};

static Sweep sweep_new(const Problem *problem, int resource, Side side) {
    const IntList *tasks = &problem->resources.items[resource];
    const int n = tasks->count;
    Sweep sweep = {.n = n,
                   .resource = resource,
                   .side = side,
                   .slots = NEW(Slot, n),
                   .by_est = NEW(int, n),
                   .by_ect = NEW(int, n)};
    while (1 << sweep.depth < n)
        sweep.depth++;
    for (int k = 0; k < n; k++) {
        sweep.slots[k] = (Slot){.task = tasks->items[k], .p = problem->p[tasks->items[k]]};
        sweep.by_est[k] = sweep.by_ect[k] = k;
    }
    return sweep;
}

SweepPair sweep_pair_new(const Problem *problem, int resource) {
    SweepPair pair = {
        {sweep_new(problem, resource, FORWARD), sweep_new(problem, resource, MIRRORED)}};
    for (Side side = FORWARD; side <= MIRRORED; side++) {
        pair.sides[side].by_lct_down = pair.sides[opposite(side)].by_est;
        pair.sides[side].by_lst_down = pair.sides[opposite(side)].by_ect;
    }
    return pair;
}

void sweep_pair_free(SweepPair *pair) {
    for (Side side = FORWARD; side <= MIRRORED; side++) {
        free(pair->sides[side].slots);
        free(pair->sides[side].by_est);
        free(pair->sides[side].by_ect);
    }
}

static inline Time key(const Slot *slot, bool by_ect) {
    return by_ect ? slot_ect(slot) : slot->est;
}

static inline void sort_run(const Slot *slots, bool by_ect, int *order, int n) {
    for (int k = 1; k < n; k++) {
        const int held = order[k];
        const Time held_key = key(&slots[held], by_ect);
        int at = k;
        for (; at > 0 && key(&slots[order[at - 1]], by_ect) > held_key; at--)
            order[at] = order[at - 1];
        order[at] = held;
    }
}

// Merges the sorted runs before and from `middle`.
static inline void merge(const Slot *slots, bool by_ect, int *order, int middle, int n,
                         int *scratch) {
    if (key(&slots[order[middle - 1]], by_ect) <= key(&slots[order[middle]], by_ect))
        return;
    memcpy(scratch, order, (size_t)middle * sizeof(int));
    for (int left = 0, right = middle, out = 0; left < middle; out++) {
        const bool from_right =
            right < n && key(&slots[order[right]], by_ect) < key(&slots[scratch[left]], by_ect);
        order[out] = from_right ? order[right++] : scratch[left++];
    }
}

// Unlike qsort(), this is stable, gains from an order that is nearly right, and can be stopped.
static bool sort(const Slot *slots, bool by_ect, int *order, int n, int *scratch,
                 const Stop *stop) {
    if (n <= SHORT_RUN) {
        sort_run(slots, by_ect, order, n);
        return true;
    }
    const int middle = n / 2;
    if (!sort(slots, by_ect, order, middle, scratch, stop) ||
        !sort(slots, by_ect, order + middle, n - middle, scratch, stop) ||
        (n >= LONG_RUN && stop_requested(stop)))
        return false;
    merge(slots, by_ect, order, middle, n, scratch);
    return true;
}

static bool is_sorted(const Sweep *sweep) {
    for (int k = 1; k < sweep->n; k++)
        if (sweep_leaf(sweep, k - 1)->est > sweep_leaf(sweep, k)->est ||
            slot_ect(sweep_latest_ect(sweep, k - 1)) < slot_ect(sweep_latest_ect(sweep, k)))
            return false;
    return true;
}

static bool load(Sweep *sweep, const Time *est, const Time *mirrored_est, int *scratch,
                 const Stop *stop) {
    for (Slot *slot = sweep->slots; slot < sweep->slots + sweep->n; slot++) {
        slot->est = est[slot->task];
        slot->lct = -mirrored_est[slot->task];
    }
    if (!sort(sweep->slots, false, sweep->by_est, sweep->n, scratch, stop))
        return false;
    for (int leaf = 0; leaf < sweep->n; leaf++)
        sweep->slots[sweep->by_est[leaf]].leaf = leaf;
    const bool sorted = sort(sweep->slots, true, sweep->by_ect, sweep->n, scratch, stop);
    INVARIANT(!sorted || is_sorted(sweep));
    return sorted;
}

bool sweep_pair_load(SweepPair *pair, const Time *est, const Time *mirrored_est, int *scratch,
                     const Stop *stop) {
    return load(&pair->sides[FORWARD], est, mirrored_est, scratch, stop) &&
           load(&pair->sides[MIRRORED], mirrored_est, est, scratch, stop);
}
