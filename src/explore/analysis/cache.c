#include "nooverlap/explore/cache.h"

#include <pthread.h>

#include "nooverlap/model/shared.h"

#define MOST_BYTES (INT64_C(64) << 20)
enum { MOST_ENTRIES = 2048, BYTES_A_TASK = 256 };

typedef struct {
    CacheKey key; // but for its unary and its problem
    Unary unary;
    IntList resources; // of that problem: the tasks of each, and -1
    const void *value;
    int64_t bytes, last_use;
} CacheEntry;

struct Cache {
    pthread_mutex_t lock;
    VEC(CacheEntry) entries;
    int64_t bytes, clock;
};

Cache *cache_new(void) {
    Cache *cache = NEW(Cache, 1);
    pthread_mutex_init(&cache->lock, NULL);
    return cache;
}

static void evict(Cache *cache, CacheEntry *entry) {
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++)
        cut_file_release(entry->key.cuts.files[slot]);
    unary_free(&entry->unary);
    VEC_FREE(entry->resources);
    shared_release(entry->value);
    cache->bytes -= entry->bytes;
    *entry = cache->entries.items[--cache->entries.count];
}

void cache_free(Cache *cache) {
    if (!cache)
        return;
    while (cache->entries.count)
        evict(cache, &VEC_LAST(cache->entries));
    VEC_FREE(cache->entries);
    pthread_mutex_destroy(&cache->lock);
    free(cache);
}

static IntList resources_of(const CacheKey *key) {
    IntList list = {0};
    for (int r = 0; key->whole && r < key->whole->resources.count; r++) {
        VEC_EACH (const int, task, key->whole->resources.items[r])
            VEC_PUSH(list, *task);
        VEC_PUSH(list, -1);
    }
    return list;
}

static bool same_resources(const CacheEntry *entry, const CacheKey *key) {
    IntList list = resources_of(key);
    bool same = list.count == entry->resources.count;
    for (int k = 0; same && k < list.count; k++)
        same = list.items[k] == entry->resources.items[k];
    VEC_FREE(list);
    return same;
}

static bool matches(const CacheEntry *entry, const CacheKey *key) {
    const CacheKey *held = &entry->key;
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++)
        if (held->cuts.files[slot] != key->cuts.files[slot])
            return false;
    return held->kind == key->kind && held->cuts.builtin == key->cuts.builtin &&
           held->method == key->method && held->integer == key->integer &&
           held->effort == key->effort && held->settings == key->settings &&
           unary_equal(&entry->unary, key->unary) && same_resources(entry, key);
}

const void *cache_find(Cache *cache, const CacheKey *key) {
    if (!cache)
        return NULL;
    const void *value = NULL;
    pthread_mutex_lock(&cache->lock);
    VEC_EACH (CacheEntry, entry, cache->entries) {
        if (matches(entry, key)) {
            entry->last_use = ++cache->clock;
            value = shared_retain(entry->value);
            break;
        }
    }
    pthread_mutex_unlock(&cache->lock);
    return value;
}

static CacheEntry *stalest(const Cache *cache) {
    CacheEntry *found = cache->entries.items;
    VEC_EACH (CacheEntry, entry, cache->entries)
        if (entry->last_use < found->last_use)
            found = entry;
    return found;
}

void cache_store(Cache *cache, const CacheKey *key, const void *value, int64_t bytes) {
    if (!cache)
        return;
    CacheEntry entry = {*key,
                        unary_copy(key->unary),
                        resources_of(key),
                        shared_retain(value),
                        bytes + (int64_t)key->unary->n * BYTES_A_TASK,
                        0};
    entry.key.unary = NULL;
    entry.key.whole = NULL;
    // Files are told apart by address, so each must outlive the keys that name it.
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++)
        if (key->cuts.files[slot])
            cut_file_retain(key->cuts.files[slot]);
    pthread_mutex_lock(&cache->lock);
    cache->bytes += entry.bytes;
    while (cache->entries.count &&
           (cache->bytes > MOST_BYTES || cache->entries.count >= MOST_ENTRIES))
        evict(cache, stalest(cache));
    entry.last_use = ++cache->clock;
    VEC_PUSH(cache->entries, entry);
    pthread_mutex_unlock(&cache->lock);
}
