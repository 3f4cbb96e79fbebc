#include "search/supports/verify.h"

#include "search/supports/subsets.h"

// A check costs O(n log n) and the walk keeps O(n^2) ranges, so above this only one in n is
// checked.
enum { MOST_TASKS_FULLY_CHECKED = 100 };

// Task i starts at `start`, and every other task as early as the order allows.
static bool has_schedule(const Unary *unary, const int *order, int i, int place, Time start) {
    Time *starts = NEW(Time, unary->n);
    Time end = -TIME_INFINITY;
    for (int k = 0, next = 0; k < unary->n && end < TIME_INFINITY; k++) {
        next += k != place && order[next] == i;
        const int j = k == place ? i : order[next++];
        starts[j] = j == i ? start : domain_next(&unary->domains[j], end);
        end = starts[j] + unary->p[j];
    }
    const bool accepted = end < TIME_INFINITY && unary_accepts(unary, starts);
    free(starts);
    return accepted;
}

bool verify_gap(const Unary *unary, const int *order, int i, int place, Range range) {
    if (unary->n > MOST_TASKS_FULLY_CHECKED && (i + place) % unary->n != 0)
        return true;
    const Time first = domain_next(&unary->domains[i], range.first);
    const Time last = domain_previous(&unary->domains[i], range.last);
    return first > last || (has_schedule(unary, order, i, place, first) &&
                            (first == last || has_schedule(unary, order, i, place, last)));
}

// The task whose addition gave `set` its time: its last task, or with `backward` its first. Or -1.
static int last_added(const Unary *unary, const SubsetTable *table, TaskSet set, bool backward) {
    for (int j = 0; j < unary->n; j++) {
        const TaskSet rest = set & ~(1U << j);
        if (rest == set || !subset_is_reached(table, rest))
            continue;
        const Domain *domain = &unary->domains[j];
        const Time t = backward ? domain_previous(domain, table->times[rest] - unary->p[j])
                                : domain_next(domain, table->times[rest]) + unary->p[j];
        if (t == table->times[set])
            return j;
    }
    return -1;
}

// Writes the tasks of `set` outwards from `*slot`, which is not one of them.
static bool trace_order(const Unary *unary, const SubsetTable *table, TaskSet set, bool backward,
                        int *slot) {
    while (set) {
        const int j = last_added(unary, table, set, backward);
        if (j < 0)
            return false;
        slot += backward ? 1 : -1;
        *slot = j;
        set &= ~(1U << j);
    }
    return true;
}

bool verify_subset_range(const Unary *unary, const SubsetTable *ends, const SubsetTable *starts,
                         TaskSet before, int i, Range range) {
    const TaskSet after = ((1U << unary->n) - 1) & ~before & ~(1U << i);
    const int place = __builtin_popcount(before);
    int order[SUBSETS_MOST_TASKS] = {0};
    order[place] = i;
    return trace_order(unary, ends, before, false, &order[place]) &&
           trace_order(unary, starts, after, true, &order[place]) &&
           verify_gap(unary, order, i, place, range);
}
