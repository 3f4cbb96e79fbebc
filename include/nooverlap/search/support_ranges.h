// How a filter records a verdict on a range of starts.
#pragma once

#include "nooverlap/model/domain.h"

// The index of the first range that ends at or after t; `count` when there is none.
static inline int range_reaching(const Domain *domain, Time t) {
    int low = 0;
    for (int size = domain->count; size > 0; size /= 2)
        low += domain->items[low + size / 2].last < t ? size - size / 2 : 0;
    return low;
}

// Moves the starts from `first` to `last` out of one domain into another. False if there is none.
bool domain_move(Domain *from, Domain *to, Time first, Time last);
