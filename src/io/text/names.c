#include "io/text/names.h"

#include <strings.h>

#include "nooverlap/model/text.h"

// FNV-1a, with the high half folded in because the table takes the low bits.
static size_t hash(const char *name) {
    uint64_t value = UINT64_C(14695981039346656037);
    for (; *name; name++)
        value = (value ^ (unsigned char)*name) * UINT64_C(1099511628211);
    return (size_t)(value ^ value >> 32);
}

// The name's slot, or the empty one where it belongs.
static NameSlot *slot_of(const NameIndex *names, const char *name) {
    const size_t mask = names->capacity - 1;
    size_t k = hash(name) & mask;
    while (names->slots[k].name && !string_equal(names->slots[k].name, name))
        k = (k + 1) & mask;
    return &names->slots[k];
}

static void grow(NameIndex *names) {
    const NameIndex old = *names;
    names->capacity = old.capacity ? 2 * old.capacity : 16;
    names->slots = NEW(NameSlot, names->capacity);
    for (size_t k = 0; k < old.capacity; k++)
        if (old.slots[k].name)
            *slot_of(names, old.slots[k].name) = old.slots[k];
    free(old.slots);
}

int names_find(const NameIndex *names, const char *name) {
    const NameSlot *slot = names->count ? slot_of(names, name) : NULL;
    return slot && slot->name ? slot->index : -1;
}

void names_put(NameIndex *names, const char *name, int index) {
    if (2 * names->count >= names->capacity)
        grow(names);
    NameSlot *slot = slot_of(names, name);
    names->count += !slot->name;
    *slot = (NameSlot){name, index};
}

void names_free(NameIndex *names) {
    free(names->slots);
    *names = (NameIndex){0};
}

// The test of the first letters, with their case bit set, saves most of the calls.
int word_position(const char *word, const char *const *words) {
    for (int k = 0; words[k]; k++)
        if ((*word | 0x20) == (*words[k] | 0x20) && strcasecmp(word, words[k]) == 0)
            return k;
    return -1;
}
