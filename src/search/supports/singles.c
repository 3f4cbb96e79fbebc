#include "search/supports/singles.h"

#include "nooverlap/search/support_ranges.h"

enum { MOST_WORDS = 1 << 16 };

Singles singles_new(const Unary *unary) {
    const Range extent = unary_extent(unary);
    // The last bit is never set, so that every run of set bits ends.
    Singles singles = {extent.first, (extent.last - extent.first + 1) / 64 + 1, NULL};
    if (singles.words <= MOST_WORDS / unary->n)
        singles.bits = NEW(uint64_t, singles.words * unary->n);
    return singles;
}

void singles_record(const Singles *singles, int i, Domain *open, Domain *kept) {
    const uint64_t *words = singles->bits + i * singles->words;
    bool inside = false;
    Time first = 0;
    for (int64_t k = 0; k < singles->words; k++) {
        // Each edge is a bit that differs from the one before it.
        for (uint64_t edges = words[k] ^ (words[k] << 1 | inside); edges; edges &= edges - 1) {
            const Time t = singles->origin + 64 * k + __builtin_ctzll(edges);
            if (inside)
                domain_move(open, kept, first, t - 1);
            first = t;
            inside = !inside;
        }
    }
}
