#include "explore/lab/shrink.h"

#include <string.h>

enum { BY_TASKS, BY_WORK, BY_EXTENT, BY_ORDERS, BY_WINDOWS, BY_HOLES, BY_ORIGIN, MEASURES };

// From this length on, time is halved before it is shortened step by step.
enum { LONG_EXTENT = 40 };

// As unary_extent(), but a task of no duration counts as one step long.
static Range extent_of(const Unary *specimen) {
    Range extent = {TIME_INFINITY, -TIME_INFINITY};
    for (int i = 0; i < specimen->n; i++) {
        extent.first = time_min(extent.first, unary_est(specimen, i));
        extent.last =
            time_max(extent.last, unary_lst(specimen, i) + time_max(specimen->p[i] - 1, 0));
    }
    return extent;
}

static void measure(const Unary *specimen, Time sizes[MEASURES]) {
    const Range extent = extent_of(specimen);
    sizes[BY_TASKS] = specimen->n;
    sizes[BY_EXTENT] = extent.last - extent.first;
    sizes[BY_ORDERS] = specimen->orders.count;
    sizes[BY_ORIGIN] = imaxabs(extent.first);
    for (int i = 0; i < specimen->n; i++) {
        sizes[BY_WORK] += specimen->p[i];
        sizes[BY_WINDOWS] += domain_span(&specimen->domains[i]);
        sizes[BY_HOLES] += domain_span(&specimen->domains[i]) - domain_size(&specimen->domains[i]);
    }
}

int specimen_compare(const Unary *a, const Unary *b) {
    Time first[MEASURES] = {0}, second[MEASURES] = {0};
    measure(a, first);
    measure(b, second);
    for (int k = 0; k < MEASURES; k++)
        if (first[k] != second[k])
            return first[k] < second[k] ? -1 : 1;
    return 0;
}

// Moves the starts from `from` on earlier by `steps`.
static void pull(Domain *domain, Time from, Time steps) {
    Domain moved = domain_copy(domain);
    domain_keep(&moved, from, TIME_INFINITY);
    domain_remove(domain, from, TIME_INFINITY);
    VEC_EACH (const Range, range, moved)
        domain_add(domain, range->first - steps, range->last - steps);
    domain_free(&moved);
}

// Each move changes task i, by an amount or at a place k >= 1. It may leave a specimen that is no
// smaller, or not one at all: the caller checks.

static void drop_task(Unary *specimen, int i, Time k) {
    (void)k;
    const size_t after = (size_t)(--specimen->n - i);
    domain_free(&specimen->domains[i]);
    memmove(&specimen->domains[i], &specimen->domains[i + 1], after * sizeof(Domain));
    memmove(&specimen->p[i], &specimen->p[i + 1], after * sizeof(Time));
    int kept = 0;
    VEC_EACH (const Precedence, order, specimen->orders)
        if (order->before != i && order->after != i)
            specimen->orders.items[kept++] = (Precedence){order->before - (order->before > i),
                                                          order->after - (order->after > i)};
    specimen->orders.count = kept;
}

static void drop_order(Unary *specimen, int i, Time k) {
    for (int at = 0; at < specimen->orders.count; at++) {
        if (specimen->orders.items[at].before == i && --k == 0) {
            specimen->orders.items[at] = VEC_LAST(specimen->orders);
            specimen->orders.count--;
        }
    }
}

static void approach_zero(Unary *specimen, int i, Time k) {
    const Time steps = i > 0 ? 0 : extent_of(specimen).first < 0 ? -k : k;
    for (int j = 0; j < specimen->n; j++)
        pull(&specimen->domains[j], -TIME_INFINITY, steps);
}

// Scales the windows and the durations. Each k rounds in its own way.
static void halve_time(Unary *specimen, int i, Time k) {
    const Range extent = extent_of(specimen);
    for (int j = 0; i == 0 && extent.last - extent.first >= LONG_EXTENT && j < specimen->n; j++) {
        const Time est = (unary_est(specimen, j) - extent.first + k % 2) / 2;
        const Time lct = (unary_lct(specimen, j) - extent.first + k % 2) / 2;
        specimen->p[j] = time_max((specimen->p[j] + k / 2 % 2) / 2, specimen->p[j] > 0);
        specimen->domains[j].count = 0;
        domain_add(&specimen->domains[j], extent.first + est,
                   extent.first + time_max(est, lct - specimen->p[j]));
    }
}

static void raise_est(Unary *specimen, int i, Time k) {
    domain_keep(&specimen->domains[i], unary_est(specimen, i) + k, TIME_INFINITY);
}

static void lower_lct(Unary *specimen, int i, Time k) {
    domain_keep(&specimen->domains[i], -TIME_INFINITY, unary_lst(specimen, i) - k);
}

static void end_sooner(Unary *specimen, int i, Time k) {
    specimen->p[i] -= k;
}

static void begin_later(Unary *specimen, int i, Time k) {
    specimen->p[i] -= k;
    pull(&specimen->domains[i], -TIME_INFINITY, -k);
}

static void shorten_in_window(Unary *specimen, int i, Time k) {
    specimen->p[i] -= k;
    domain_add(&specimen->domains[i], unary_lst(specimen, i), unary_lst(specimen, i) + k);
}

static void fill_hole(Unary *specimen, int i, Time k) {
    const Time t = extent_of(specimen).first + k;
    if (unary_est(specimen, i) < t && t < unary_lst(specimen, i))
        domain_add(&specimen->domains[i], t, t);
}

static void drop_idle_step(Unary *specimen, int i, Time k) {
    const Time from = extent_of(specimen).first + k;
    for (int j = 0; i == 0 && j < specimen->n; j++)
        pull(&specimen->domains[j], from, 1);
}

// The step goes from time and from task i alike, which keeps a tight instance tight.
static void drop_busy_step(Unary *specimen, int i, Time k) {
    const Time t = extent_of(specimen).first + k - 1;
    for (int j = 0; j < specimen->n; j++) {
        const Time lct = unary_lct(specimen, j);
        pull(&specimen->domains[j], t + 1, 1);
        specimen->p[j] -= j == i;
        const Time lst = lct - (lct > t) - specimen->p[j];
        domain_add(&specimen->domains[j], unary_lst(specimen, j), lst);
        domain_keep(&specimen->domains[j], -TIME_INFINITY, lst);
    }
}

typedef enum { K_ONCE, K_ROUNDINGS, K_HALVING, K_HALVING_ORIGIN, K_EVERY } Amounts;

static const struct {
    void (*apply)(Unary *specimen, int i, Time k);
    Amounts amounts;
} MOVES[] = {
    {drop_task, K_ONCE},
    {approach_zero, K_HALVING_ORIGIN},
    {halve_time, K_ROUNDINGS},
    {lower_lct, K_HALVING},
    {raise_est, K_HALVING},
    {drop_order, K_EVERY},
    {end_sooner, K_HALVING},
    {begin_later, K_HALVING},
    {shorten_in_window, K_HALVING},
    {fill_hole, K_EVERY},
    {drop_idle_step, K_EVERY},
    {drop_busy_step, K_EVERY},
};

static bool is_specimen(const Unary *unary, bool instants) {
    for (int i = 0; i < unary->n; i++)
        if (unary->p[i] < (instants ? 0 : 1))
            return false;
    return unary->n > 0 && !unary_has_empty_domain(unary);
}

static bool try_move(Unary *specimen, ShrinkTest test, int move, int i, Time k) {
    Unary changed = unary_copy(specimen);
    MOVES[move].apply(&changed, i, k);
    if (test.is_shop && changed.n < specimen->n)
        memmove(&changed.task[i], &changed.task[i + 1], (size_t)(changed.n - i) * sizeof(int));
    const bool better = is_specimen(&changed, test.instants) &&
                        specimen_compare(&changed, specimen) < 0 &&
                        test.shows(test.context, &changed);
    unary_free(better ? specimen : &changed);
    if (better)
        *specimen = changed;
    return better;
}

static Time greatest_amount(const Unary *specimen, Amounts amounts) {
    const Range extent = extent_of(specimen);
    switch (amounts) {
    case K_ONCE:
        return 1;
    case K_ROUNDINGS:
        return 4;
    case K_HALVING_ORIGIN:
        return imaxabs(extent.first);
    default:
        return extent.last - extent.first + 1;
    }
}

static bool try_amounts(Unary *specimen, ShrinkTest test, int move, int i, const Stop *stop) {
    const Amounts amounts = MOVES[move].amounts;
    const Time most = greatest_amount(specimen, amounts);
    const bool halving = amounts == K_HALVING || amounts == K_HALVING_ORIGIN;
    for (Time k = halving ? most : 1; 1 <= k && k <= most && !stop_requested(stop);
         k = halving ? k / 2 : k + 1)
        if (try_move(specimen, test, move, i, k))
            return true;
    return false;
}

bool shrink(Unary *specimen, ShrinkTest test, const Stop *stop) {
    for (bool shrunk = true; shrunk;) {
        shrunk = false;
        for (int move = 0; move < COUNT_OF(MOVES); move++)
            for (int i = 0; i < specimen->n; i++)
                while (i < specimen->n && try_amounts(specimen, test, move, i, stop))
                    shrunk = true;
    }
    return !stop_requested(stop);
}
