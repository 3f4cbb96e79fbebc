#include "nooverlap/search/support_ranges.h"

bool domain_move(Domain *from, Domain *to, Time first, Time last) {
    const int low = range_reaching(from, first);
    if (first > last || low == from->count || from->items[low].first > last)
        return false;
    for (int k = low; k < from->count && from->items[k].first <= last; k++)
        domain_add(to, time_max(first, from->items[k].first), time_min(last, from->items[k].last));
    domain_remove(from, first, last);
    return true;
}
