// Reading values out of a tree.
#include <strings.h>

#include "io/text/names.h"
#include "io/text/number.h"
#include "nooverlap/io/tree.h"

const Node *node_get(const Node *map, const char *key) {
    const Node *found = NULL;
    for (int k = 0; map && map->kind == NODE_MAP && k < map->count; k++)
        if (strcasecmp(map->keys[k]->text, key) == 0 &&
            (!found || string_equal(map->keys[k]->text, key)))
            found = map->items[k];
    return found;
}

const Node *node_given(const Node *map, const char *key) {
    const Node *value = node_get(map, key);
    return value && value->kind != NODE_NULL ? value : NULL;
}

static bool refuse_same_key(const Node *first, const Node *second, Error *error) {
    return error_at(error, second->line, "'%s' and '%s' mean the same; keep one", first->text,
                    second->text);
}

bool node_get_any(const Node *map, const char *const *spellings, const Node **value, Error *error) {
    int found = -1;
    for (int k = 0; k < map->count; k++) {
        if (map->items[k]->kind == NODE_NULL || word_position(map->keys[k]->text, spellings) < 0)
            continue;
        if (found >= 0)
            return refuse_same_key(map->keys[found], map->keys[k], error);
        found = k;
    }
    *value = found < 0 ? NULL : map->items[found];
    return true;
}

static bool refuse_key(const Node *key, const char *const *known, Error *error) {
    Nearest nearest = {.word = key->text};
    Text all = {0};
    for (; *known; known++) {
        nearest_offer(&nearest, *known);
        text_separate(&all, ", ");
        text_add(&all, *known);
    }
    error_at(error, key->line, "unknown key '%.80s'", key->text);
    if (nearest_is_close(&nearest))
        error_suggest(error, &nearest);
    else if (nearest.best)
        error_at(error, key->line, "%s (there are %s)", error->cause, text_string(&all));
    text_free(&all);
    return false;
}

bool node_check_keys(const Node *map, const char *const *known, Error *error) {
    for (int k = 0; map->kind == NODE_MAP && k < map->count; k++) {
        if (word_position(map->keys[k]->text, known) < 0)
            return refuse_key(map->keys[k], known, error);
        for (int earlier = 0; earlier < k; earlier++)
            if (strcasecmp(map->keys[earlier]->text, map->keys[k]->text) == 0)
                return refuse_same_key(map->keys[earlier], map->keys[k], error);
    }
    return true;
}

bool node_expect(const Node *node, NodeKind kind, const char *what, Error *error) {
    static const char *const KINDS[] = {[NODE_NULL] = "empty",
                                        [NODE_SCALAR] = "a single value",
                                        [NODE_LIST] = "a list",
                                        [NODE_MAP] = "a map of 'key: value'"};
    if (node->kind == kind)
        return true;
    if (node->kind == NODE_SCALAR)
        return error_at(error, node->line, "%s must be %s, not '%.40s'", what, KINDS[kind],
                        node->text);
    return error_at(error, node->line, "%s must be %s, not %s", what, KINDS[kind],
                    KINDS[node->kind]);
}

bool node_to_time(const Node *node, const char *what, Time *value, Error *error) {
    return node_expect(node, NODE_SCALAR, what, error) &&
           number_read(node->text, what, node->line, value, error);
}

bool node_to_bool(const Node *node, const char *what, bool *value, Error *error) {
    static const char *const WORDS[] = {"false", "true", "no", "yes", "off", "on", "0", "1", NULL};
    if (!node_expect(node, NODE_SCALAR, what, error))
        return false;
    const int position = word_position(node->text, WORDS);
    if (position < 0)
        return error_at(error, node->line, "%s must be true or false, not '%.40s'", what,
                        node->text);
    *value = position % 2;
    return true;
}
