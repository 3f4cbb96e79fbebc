#include "search/supports/memo.h"

#include <string.h>

enum { GENERATION, TIME, SET, FIRST_SLOTS = 64, MOST_WORDS = 1 << 20 };

Memo memo_new(int n) {
    const int words = n / 64 + 1;
    return (Memo){.words = words,
                  .placed = NEW(uint64_t, words),
                  .slots = NEW(uint64_t, FIRST_SLOTS * (SET + words)),
                  .slot_count = FIRST_SLOTS};
}

void memo_free(Memo *memo) {
    free(memo->placed);
    free(memo->slots);
}

void memo_clear(Memo *memo) {
    memset(memo->placed, 0, (size_t)memo->words * sizeof(uint64_t));
    memo->hash = 0;
    memo->stored = 0;
    memo->generation++;
}

void memo_flip(Memo *memo, int task) {
    const uint64_t mixed = ((uint64_t)task + 1) * UINT64_C(0x9E3779B97F4A7C15);
    memo->placed[task / 64] ^= UINT64_C(1) << task % 64;
    memo->hash ^= ((mixed ^ mixed >> 31) * UINT64_C(0xBF58476D1CE4E5B9)) >> 32;
}

static uint64_t *slot_of(const Memo *memo) {
    return memo->slots + (memo->hash & (uint64_t)(memo->slot_count - 1)) * (SET + memo->words);
}

bool memo_fails(const Memo *memo, Time t) {
    const uint64_t *slot = slot_of(memo);
    return slot[GENERATION] == memo->generation && (Time)slot[TIME] <= t &&
           memcmp(slot + SET, memo->placed, (size_t)memo->words * sizeof(uint64_t)) == 0;
}

void memo_store(Memo *memo, Time t) {
    if (++memo->stored > memo->slot_count &&
        4 * memo->slot_count * (SET + memo->words) <= MOST_WORDS) {
        free(memo->slots);
        memo->slot_count *= 4;
        memo->slots = NEW(uint64_t, memo->slot_count * (SET + memo->words));
    }
    uint64_t *slot = slot_of(memo);
    slot[GENERATION] = memo->generation;
    slot[TIME] = (uint64_t)t;
    memcpy(slot + SET, memo->placed, (size_t)memo->words * sizeof(uint64_t));
}
