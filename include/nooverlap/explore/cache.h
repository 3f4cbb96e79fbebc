// Results by resource, kept so that a change recomputes only the resources that it touched.
// Any thread may use a cache. All of these take a NULL cache, which keeps nothing.
#pragma once

#include "nooverlap/explore/state.h"

typedef struct Cache Cache;

Cache *cache_new(void);
void cache_free(Cache *cache);

typedef enum {
    CACHED_SUPPORTS,
    CACHED_FILTER,
    CACHED_SOLUTION,
    CACHED_HORIZON,
    CACHED_SCORE
} CachedKind;

// All that a result depends on. It borrows; the cache keeps its own copy.
typedef struct {
    CachedKind kind;
    const Unary *unary; // for a horizon or a score, every task as if on one resource
    Cuts cuts;
    Method method;
    bool integer;
    int64_t effort;
    int64_t settings;     // whatever else a score depends on, as one number
    const Problem *whole; // of a result on all tasks: its resources count too. Else NULL
} CacheKey;

// A shared value that the caller releases, or NULL.
const void *cache_find(Cache *cache, const CacheKey *key);
// Retains a shared value of about `bytes`. Those used longest ago make room for it.
void cache_store(Cache *cache, const CacheKey *key, const void *value, int64_t bytes);
