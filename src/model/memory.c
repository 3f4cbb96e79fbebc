#include "nooverlap/model/memory.h"

#include <limits.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

static void (*fatal_hook)(void);

void fatal_set_hook(void (*hook)(void)) {
    fatal_hook = hook;
}

void fatal(const char *why) {
    if (fatal_hook)
        fatal_hook();
    fprintf(stderr, "nooverlap: %s\n", why);
    _Exit(1); // other threads may still be running, so no exit handlers
}

static void *granted(void *memory) {
    if (!memory)
        fatal("out of memory");
    return memory;
}

void *memory_zeroed(size_t count, size_t size) {
    return granted(calloc(count ? count : 1, size));
}

void *memory_resize(void *items, size_t count, size_t size) {
    if (count > SIZE_MAX / size)
        fatal("out of memory");
    return granted(realloc(items, count ? count * size : size));
}

void *memory_clone(const void *items, size_t count, size_t size) {
    void *copy = memory_resize(NULL, count, size);
    return count ? memcpy(copy, items, count * size) : copy;
}

void *memory_reserve(void *items, int *capacity, int needed, size_t size) {
    if (items && needed <= *capacity)
        return items;
    if (needed > INT_MAX / 2)
        fatal("out of memory");
    *capacity = int_max(needed, 2 * *capacity);
    return memory_resize(items, (size_t)*capacity, size);
}
