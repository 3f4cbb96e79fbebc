// A set of starts, as sorted ranges that neither overlap nor touch. Its cost follows the number
// of ranges, never the size of the times.
#pragma once

#include "nooverlap/model/invariant.h"
#include "nooverlap/model/text.h"

typedef struct {
    Time first, last; // both included
} Range;

// By their first times.
void ranges_sort(Range *ranges, int count);

// Owns its ranges. {0} is the empty set. Functions that return a Domain return a new one.
typedef VEC(Range) Domain;

// Empty when first > last.
Domain domain_range(Time first, Time last);
Domain domain_copy(const Domain *domain);
void domain_free(Domain *domain);
// Arrays of domains, such as one a task.
Domain *domains_copy(const Domain *domains, int count);
void domains_free(Domain *domains, int count);
bool domains_equal(const Domain *a, const Domain *b, int count);
bool domains_any_empty(const Domain *domains, int count);

static inline bool domain_is_empty(const Domain *domain) {
    return domain->count == 0;
}

// The first and last start of a domain that is not empty.
static inline Time domain_est(const Domain *domain) {
    INVARIANT(domain->count > 0);
    return domain->items[0].first;
}

static inline Time domain_lst(const Domain *domain) {
    INVARIANT(domain->count > 0);
    return domain->items[domain->count - 1].last;
}

bool domain_contains(const Domain *domain, Time t);
bool domain_equal(const Domain *a, const Domain *b);
// The number of starts: a task's share of dr.
int64_t domain_size(const Domain *domain);
// The same with the holes filled in: a task's share of db.
int64_t domain_span(const Domain *domain);
// The number of starts from `first` to `last`.
int64_t domain_count(const Domain *domain, Time first, Time last);
// The least start >= t, or TIME_INFINITY.
Time domain_next(const Domain *domain, Time t);
// The greatest start <= t, or -TIME_INFINITY.
Time domain_previous(const Domain *domain, Time t);

// Each takes an inclusive range, which may be empty.
void domain_add(Domain *domain, Time first, Time last);
void domain_remove(Domain *domain, Time first, Time last);
void domain_keep(Domain *domain, Time first, Time last);

// domain_add() for a range that is not empty, and starts no sooner than the last of the domain.
static inline void domain_append(Domain *domain, Range range) {
    INVARIANT(range.first <= range.last &&
              (!domain->count || range.first >= VEC_LAST(*domain).first));
    if (domain->count && range.first <= VEC_LAST(*domain).last + 1)
        VEC_LAST(*domain).last = time_max(VEC_LAST(*domain).last, range.last);
    else
        VEC_PUSH(*domain, range);
}

// Each takes time linear in the ranges of both.
void domain_unite(Domain *domain, const Domain *other);
void domain_subtract(Domain *domain, const Domain *other);
void domain_intersect(Domain *domain, const Domain *other);
Domain domain_difference(const Domain *domain, const Domain *without);

// Adds "5..6, 8, 10..11", or "none".
void domain_describe(const Domain *domain, Text *out);
