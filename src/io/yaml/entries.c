#include "io/yaml/entries.h"

const Node MERGE_KEY = {.kind = NODE_SCALAR, .text = "<<"};

// Adds an entry unless the key is there. Returns the key that was there, or NULL.
static const Node *add_entry(Entries *entries, const Node *key, const Node *value) {
    const int earlier = names_find(&entries->seen, key->text);
    if (earlier >= 0)
        return entries->keys.items[earlier];
    names_put(&entries->seen, key->text, VEC_PUSH(entries->keys, key));
    VEC_PUSH(entries->values, value);
    return NULL;
}

static bool add_own_entry(Entries *entries, const Node *key, const Node *value, Error *error) {
    if (key->kind != NODE_SCALAR)
        return error_at(error, key->line, "a key must be a word or a number");
    const Node *earlier = add_entry(entries, key, value);
    return !earlier || error_at(error, key->line, "duplicate key '%.80s', first on line %d",
                                key->text, earlier->line);
}

static bool merge(Entries *entries, const Node *source, Error *error) {
    const bool many = source->kind == NODE_LIST;
    for (int m = 0; m < (many ? source->count : 1); m++) {
        const Node *map = many ? source->items[m] : source;
        if (!node_expect(map, NODE_MAP, "what '<<' merges", error))
            return false;
        for (int k = 0; k < map->count; k++)
            add_entry(entries, map->keys[k], map->items[k]);
    }
    return true;
}

bool entries_gather(Entries *entries, const Node *const *children, int count, Error *error) {
    for (int k = 0; k < count; k += 2)
        if (children[k] != &MERGE_KEY &&
            !add_own_entry(entries, children[k], children[k + 1], error))
            return false;
    for (int k = 0; k < count; k += 2)
        if (children[k] == &MERGE_KEY && !merge(entries, children[k + 1], error))
            return false;
    return true;
}

void entries_free(Entries *entries) {
    VEC_FREE(entries->keys);
    VEC_FREE(entries->values);
    names_free(&entries->seen);
}
