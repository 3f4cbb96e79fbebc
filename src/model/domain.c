#include "nooverlap/model/domain.h"
#include "nooverlap/model/invariant.h"

#include <string.h>

// Whether the ranges from index `from` to `to` are not empty, rise, and do not touch a neighbour.
static bool is_normal(const Domain *domain, int from, int to) {
    for (int k = int_max(from, 0); k <= int_min(to, domain->count - 1); k++)
        if (domain->items[k].first > domain->items[k].last ||
            (k > 0 && domain->items[k - 1].last + 1 >= domain->items[k].first))
            return false;
    return true;
}

Domain domain_range(Time first, Time last) {
    Domain domain = {0};
    domain_add(&domain, first, last);
    return domain;
}

Domain domain_copy(const Domain *domain) {
    INVARIANT(is_normal(domain, 0, domain->count));
    Domain copy = {0};
    if (domain->count)
        VEC_COPY(copy, *domain);
    return copy;
}

void domain_free(Domain *domain) {
    VEC_FREE(*domain);
}

Domain *domains_copy(const Domain *domains, int count) {
    Domain *copy = NEW(Domain, count);
    for (int i = 0; i < count; i++)
        copy[i] = domain_copy(&domains[i]);
    return copy;
}

void domains_free(Domain *domains, int count) {
    for (int i = 0; domains && i < count; i++)
        domain_free(&domains[i]);
    free(domains);
}

bool domains_equal(const Domain *a, const Domain *b, int count) {
    for (int i = 0; i < count; i++)
        if (!domain_equal(&a[i], &b[i]))
            return false;
    return true;
}

bool domains_any_empty(const Domain *domains, int count) {
    for (int i = 0; i < count; i++)
        if (domain_is_empty(&domains[i]))
            return true;
    return false;
}

static int by_first(const void *a, const void *b) {
    const Range *left = a, *right = b;
    return (left->first > right->first) - (left->first < right->first);
}

void ranges_sort(Range *ranges, int count) {
    if (count > 1)
        qsort(ranges, (size_t)count, sizeof *ranges, by_first);
}

// The index of the first range that ends at or after t; `count` when there is none.
static int first_reaching(const Domain *domain, Time t) {
    int low = 0, high = domain->count;
    while (low < high) {
        const int middle = (low + high) / 2;
        if (domain->items[middle].last < t)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

// The index of the first range that starts after t; `count` when there is none.
static int first_beyond(const Domain *domain, Time t) {
    const int k = first_reaching(domain, t);
    return k < domain->count && domain->items[k].first <= t ? k + 1 : k;
}

bool domain_contains(const Domain *domain, Time t) {
    const int k = first_reaching(domain, t);
    return k < domain->count && domain->items[k].first <= t;
}

bool domain_equal(const Domain *a, const Domain *b) {
    return a->count == b->count &&
           (!a->count || memcmp(a->items, b->items, (size_t)a->count * sizeof(Range)) == 0);
}

int64_t domain_size(const Domain *domain) {
    int64_t size = 0;
    VEC_EACH (const Range, range, *domain)
        size += range->last - range->first + 1;
    return size;
}

int64_t domain_span(const Domain *domain) {
    return domain->count ? domain_lst(domain) - domain_est(domain) + 1 : 0;
}

int64_t domain_count(const Domain *domain, Time first, Time last) {
    int64_t size = 0;
    for (int k = first_reaching(domain, first);
         first <= last && k < domain->count && domain->items[k].first <= last; k++)
        size += time_min(last, domain->items[k].last) - time_max(first, domain->items[k].first) + 1;
    return size;
}

Time domain_next(const Domain *domain, Time t) {
    const int k = first_reaching(domain, t);
    return k < domain->count ? time_max(t, domain->items[k].first) : TIME_INFINITY;
}

Time domain_previous(const Domain *domain, Time t) {
    const int k = first_beyond(domain, t);
    return k > 0 ? time_min(t, domain->items[k - 1].last) : -TIME_INFINITY;
}

// Replaces the ranges from index `from` up to, not including, `to`.
static void splice(Domain *domain, int from, int to, const Range *ranges, int count) {
    const int tail = domain->count - to;
    VEC_RESERVE(*domain, from + count + tail);
    memmove(domain->items + from + count, domain->items + to, (size_t)tail * sizeof(Range));
    memcpy(domain->items + from, ranges, (size_t)count * sizeof(Range));
    domain->count = from + count + tail;
    INVARIANT(is_normal(domain, from, from + count));
}

void domain_add(Domain *domain, Time first, Time last) {
    if (first > last)
        return;
    const int from = first_reaching(domain, first - 1), to = first_beyond(domain, last + 1);
    Range merged = {first, last};
    if (from < to && domain->items)
        merged = (Range){time_min(first, domain->items[from].first),
                         time_max(last, domain->items[to - 1].last)};
    splice(domain, from, to, &merged, 1);
}

void domain_remove(Domain *domain, Time first, Time last) {
    const int from = first_reaching(domain, first), to = first_beyond(domain, last);
    if (first > last || from >= to)
        return;
    Range ends[2];
    int count = 0;
    if (domain->items[from].first < first)
        ends[count++] = (Range){domain->items[from].first, first - 1};
    if (domain->items[to - 1].last > last)
        ends[count++] = (Range){last + 1, domain->items[to - 1].last};
    splice(domain, from, to, ends, count);
}

void domain_keep(Domain *domain, Time first, Time last) {
    domain_remove(domain, -2 * TIME_INFINITY, first - 1);
    domain_remove(domain, last + 1, 2 * TIME_INFINITY);
}

// Each edit in place moves the ranges behind it, so past this many a new list is cheaper.
enum { FEW_RANGES = 4 };

static void replace(Domain *domain, Domain by) {
    INVARIANT(is_normal(&by, 0, by.count));
    domain_free(domain);
    *domain = by;
}

static Domain union_of(const Domain *a, const Domain *b) {
    Domain both = {0};
    VEC_RESERVE(both, a->count + b->count);
    for (int j = 0, k = 0; j < a->count || k < b->count;) {
        const bool from_a =
            k == b->count || (j < a->count && a->items[j].first < b->items[k].first);
        domain_append(&both, from_a ? a->items[j++] : b->items[k++]);
    }
    return both;
}

void domain_unite(Domain *domain, const Domain *other) {
    if (domain->count && other->count > FEW_RANGES)
        replace(domain, union_of(domain, other));
    else
        VEC_EACH (const Range, range, *other)
            domain_add(domain, range->first, range->last);
}

Domain domain_difference(const Domain *domain, const Domain *without) {
    Domain rest = {0};
    int k = domain->count ? first_reaching(without, domain_est(domain)) : 0;
    VEC_EACH (const Range, range, *domain) {
        Time first = range->first;
        for (; k < without->count && without->items[k].first <= range->last; k++) {
            const Range gap = without->items[k];
            if (gap.first > first)
                VEC_PUSH(rest, (Range){first, gap.first - 1});
            first = time_max(first, gap.last + 1);
            if (gap.last > range->last)
                break; // it may reach the next range too
        }
        if (first <= range->last)
            VEC_PUSH(rest, (Range){first, range->last});
    }
    INVARIANT(is_normal(&rest, 0, rest.count));
    return rest;
}

void domain_subtract(Domain *domain, const Domain *other) {
    if (other->count > FEW_RANGES)
        replace(domain, domain_difference(domain, other));
    else
        VEC_EACH (const Range, range, *other)
            domain_remove(domain, range->first, range->last);
}

void domain_intersect(Domain *domain, const Domain *other) {
    Domain outside = domain_difference(domain, other);
    domain_subtract(domain, &outside);
    domain_free(&outside);
}

void domain_describe(const Domain *domain, Text *out) {
    if (domain_is_empty(domain))
        text_add(out, "none");
    VEC_EACH (const Range, range, *domain) {
        text_addf(out, "%s%" PRItime, range == domain->items ? "" : ", ", range->first);
        if (range->last > range->first)
            text_addf(out, "..%" PRItime, range->last);
    }
}
