// Allocation that does not fail, and growable arrays. Everything here is released with free().
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdlib.h>

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))

static inline int int_min(int a, int b) {
    return a < b ? a : b;
}

static inline int int_max(int a, int b) {
    return a > b ? a : b;
}

static inline int int_clamp(int value, int low, int high) {
    return int_max(low, int_min(value, high));
}

// The one fatal path: runs the hook, which restores the terminal, prints why, and exits with 1.
_Noreturn void fatal(const char *why);
void fatal_set_hook(void (*hook)(void));

// `count` zeroed elements; never NULL, even for none.
#define NEW(type, count) ((type *)memory_zeroed((size_t)(count), sizeof(type)))
// A copy of `count` elements.
#define CLONE(items, count) memory_clone(items, (size_t)(count), sizeof *(items))

void *memory_zeroed(size_t count, size_t size) __attribute__((returns_nonnull));
void *memory_clone(const void *items, size_t count, size_t size) __attribute__((returns_nonnull));
void *memory_resize(void *items, size_t count, size_t size) __attribute__((returns_nonnull));
// Returns `items`, moved if need be to hold `needed` elements.
void *memory_reserve(void *items, int *capacity, int needed, size_t size)
    __attribute__((returns_nonnull));

// A growable array that owns `items`. It starts as {0}.
#define VEC(type)            \
    struct {                 \
        type *items;         \
        int count, capacity; \
    }

#define VEC_RESERVE(vec, needed) \
    ((vec).items = memory_reserve((vec).items, &(vec).capacity, needed, sizeof *(vec).items))
// Gives the new element's index. The array may move first, so the value must not point into it.
#define VEC_PUSH(vec, ...) \
    (VEC_RESERVE(vec, (vec).count + 1), (vec).items[(vec).count] = (__VA_ARGS__), (vec).count++)
#define VEC_LAST(vec) ((vec).items[(vec).count - 1])
#define VEC_FREE(vec) (free((vec).items), (vec).items = NULL, (vec).count = (vec).capacity = 0)
// Makes `to` a shallow copy of `from`, without freeing what `to` held.
#define VEC_COPY(to, from) \
    ((to).items = CLONE((from).items, (from).count), (to).capacity = (to).count = (from).count)
// VEC_EACH (const Task, task, instance->tasks) visits each element through the pointer `task`.
// NOLINTBEGIN(bugprone-macro-parentheses): a declaration cannot be put in parentheses
#define VEC_EACH(type, item, vec) \
    for (type *item = (vec).items; item && item < (vec).items + (vec).count; item++)
// NOLINTEND(bugprone-macro-parentheses)

typedef VEC(int) IntList;
