#include "io/read/fields.h"

#include <stdio.h>
#include <string.h>

#include "io/text/number.h"
#include "io/text/spelling.h"

static bool refuse_key(const Heading *key, unsigned wanted, Error *error) {
    Nearest nearest = {.word = key->text};
    Text roles = {0};
    for (ColumnRole role = COLUMN_NAME; role < COLUMN_ROLES; role++) {
        if (!(wanted & ROLE_BIT(role)) || !role_word(role))
            continue;
        text_addf(&roles, "%s, ", role_word(role));
        for (const char *const *usual = role_headings(role); *usual; usual++)
            if (strlen(*usual) > 2)
                nearest_offer(&nearest, *usual);
    }
    error_at(error, key->line, "unknown key '%.80s'", key->text);
    if (nearest_is_close(&nearest) && !key->meaning.remark && key->meaning.role == COLUMN_ROLES)
        error_suggest(error, &nearest);
    else
        error_at(error, key->line, "%s; say what it is with --column '%.80s=ROLE' (%sor ignore)",
                 error->cause, key->text, text_string(&roles));
    text_free(&roles);
    return false;
}

static bool check_keys(const Columns *columns, unsigned wanted, Error *error) {
    VEC_EACH (const Heading, key, columns->headings) {
        const HeadingMeaning *meaning = &key->meaning;
        const bool known = meaning->match == MATCH_MAPPED || meaning->role == COLUMN_SETUP ||
                           (wanted & ROLE_BIT(meaning->role) && meaning->match < MATCH_GUESS);
        if (!key->used && !known)
            return refuse_key(key, wanted, error);
    }
    return true;
}

// Other programs store a schedule beside a shop's operations, as "start" and "end".
static void drop_schedule(Columns *columns) {
    static const char *const KEYS[] = {"start",      "starttime",      "end", "endtime", "finish",
                                       "finishtime", "completiontime", NULL};
    bool placed = false;
    VEC_EACH (const Heading, key, columns->headings)
        placed |= key->meaning.role == COLUMN_MACHINE;
    VEC_EACH (Heading, key, columns->headings) {
        if (!placed || key->meaning.match < MATCH_LOOSE)
            continue;
        char *folded = spelling_fold(key->text);
        if (word_position(folded, KEYS) >= 0)
            key->meaning.role = COLUMN_ROLES;
        free(folded);
    }
}

static bool check_mandatory(const Node *flag, Error *error) {
    bool optional = false;
    return !flag || (node_to_bool(flag, "'optional'", &optional, error) && !optional) ||
           refuse_optional(error, flag->line);
}

// Keys by which other programs say what this one does not support.
static bool check_supported(const Node *map, Error *error) {
    const Node *choice = node_get(map, "alternatives"), *presence = node_get(map, "presence");
    presence = presence ? presence : node_get(map, "present");
    return choice     ? refuse_flexible(error, choice->line)
           : presence ? refuse_optional(error, presence->line)
                      : true;
}

bool fields_read(Reading *reading, const Node *map, unsigned wanted, KeyPolicy policy,
                 const Node *taken, Fields *fields) {
    Columns columns = {.keys = true};
    for (int k = 0; k < map->count; k++) {
        columns_add(reading, &columns, map->keys[k]->text, map->keys[k]->line);
        Heading *key = &VEC_LAST(columns.headings);
        key->used = map->items[k] == taken ||
                    (map->items[k]->kind == NODE_NULL && key->meaning.role < COLUMN_ROLES);
    }
    if (policy == KEYS_LENIENT)
        drop_schedule(&columns);
    const bool ok = check_supported(map, reading->error) &&
                    columns_assign(reading, &columns, wanted) &&
                    (policy == KEYS_LENIENT || check_keys(&columns, wanted, reading->error)) &&
                    columns_review(reading, &columns);
    *fields = (Fields){0};
    for (int role = 0; ok && role < COLUMN_ROLES; role++)
        if (columns.of[role] >= 0) {
            fields->value[role] = map->items[columns.of[role]];
            fields->key[role] = map->keys[columns.of[role]]->text;
        }
    columns_free(&columns);
    return ok && check_mandatory(fields->value[COLUMN_OPTIONAL], reading->error);
}

bool node_to_bound(const Node *node, ColumnRole role, const char *what, Time *value, Error *error) {
    if (!node || node->kind == NODE_NULL ||
        (node->kind == NODE_SCALAR && (vocabulary_is_none(node->text) ||
                                       (role != COLUMN_EST && number_is_infinite(node->text)))))
        return true;
    return node_to_time(node, what, value, error);
}

static bool read_bound(const Node *node, ColumnRole role, const char *owner, Time *value,
                       Error *error) {
    char what[128];
    if (node)
        snprintf(what, sizeof what, "the %s of %s", role_word(role), owner);
    return !node || node_to_bound(node, role, what, value, error);
}

bool fields_read_window(const Fields *fields, const char *owner, TableRow *row, Error *error) {
    const Node *const *value = fields->value, *window = value[COLUMN_WINDOW];
    Time lst = NO_DEADLINE;
    if (window && (window->kind != NODE_LIST || window->count != 2))
        return error_at(error, window->line, "the window of %s must be [est, lct]", owner);
    return (!window || (read_bound(window->items[0], COLUMN_EST, owner, &row->est, error) &&
                        read_bound(window->items[1], COLUMN_LCT, owner, &row->lct, error))) &&
           read_bound(value[COLUMN_EST], COLUMN_EST, owner, &row->est, error) &&
           read_bound(value[COLUMN_LCT], COLUMN_LCT, owner, &row->lct, error) &&
           read_bound(value[COLUMN_LST], COLUMN_LST, owner, &lst, error) &&
           read_bound(value[COLUMN_DELIVERY], COLUMN_DELIVERY, owner, &row->delivery, error) &&
           row_limit_start(row, lst, error);
}

// A name, or a list of them. Only precedences may have several.
static bool copy_names(const Node *node, ColumnRole role, char **copy, Error *error) {
    const bool listed = node->kind == NODE_LIST && role >= COLUMN_MACHINE;
    if (role == COLUMN_MACHINE && node->count > 1) {
        refuse_flexible(error, node->line);
        return error_at(error, node->line, "%s. If it needs them all, list it under 'resources'",
                        error->cause);
    }
    Text names = {0};
    bool ok = true;
    for (int k = 0; ok && k < (listed ? node->count : 1); k++) {
        const Node *name = listed ? node->items[k] : node;
        ok = node_expect(name, NODE_SCALAR,
                         role == COLUMN_NAME ? "a task's name" : role_phrase(role), error);
        text_separate(&names, ITEM_SEPARATOR);
        text_add(&names, name->text);
    }
    *copy = string_copy(text_string(&names));
    text_free(&names);
    return ok;
}

static bool read_duration(const Node *p, const Node *task, const char *owner, Time *value,
                          Error *error) {
    if (!p)
        return error_at(error, task->line,
                        "%s has no duration, 'p'; --column KEY=p reads another key as that", owner);
    char what[128];
    snprintf(what, sizeof what, "the duration of %s", owner);
    return p->count > 1 ? refuse_variable_duration(error, p->line)
                        : node_to_time(p, what, value, error);
}

static bool fill_row(Table *table, const Fields *fields, const Node *task, Error *error) {
    TableRow *row = &VEC_LAST(table->rows);
    for (ColumnRole role = COLUMN_NAME; role < COLUMN_ROLES; role++) {
        if (fields->key[role] && !table->heading[role])
            table->heading[role] = string_copy(fields->key[role]);
        if (role < COLUMN_OPTIONAL && fields->value[role] &&
            !copy_names(fields->value[role], role, &row->text[role], error))
            return false;
    }
    char owner[96];
    if (row->text[COLUMN_NAME])
        snprintf(owner, sizeof owner, "task '%.80s'", row->text[COLUMN_NAME]);
    else
        snprintf(owner, sizeof owner, "task 'T%d'", table->rows.count);
    return read_duration(fields->value[COLUMN_DURATION], task, owner, &row->p, error) &&
           fields_read_window(fields, owner, row, error);
}

// `key` is the task's name in a map of tasks, where its value may be a bare duration.
static bool add_map(Reading *reading, Table *table, const Node *task, const Node *key,
                    KeyPolicy policy) {
    Error *error = reading->error;
    Fields fields = {.value[COLUMN_DURATION] = task};
    if (!(key && task->kind == NODE_SCALAR) &&
        !(node_expect(task, NODE_MAP, "a task, such as {name: A, est: 0, lct: 9, p: 2},", error) &&
          fields_read(reading, task, ROLES_ALL, policy, NULL, &fields)))
        return false;
    if (key && !fields.value[COLUMN_NAME]) {
        fields.value[COLUMN_NAME] = key;
        fields.key[COLUMN_NAME] = "name";
    } else if (key && !fields.value[COLUMN_ID] && policy == KEYS_LENIENT) {
        fields.value[COLUMN_ID] = key;
        fields.key[COLUMN_ID] = "";
    }
    return table_add(table, (TableRow){.lct = NO_DEADLINE, .line = task->line}, error) &&
           fill_row(table, &fields, task, error);
}

bool table_add_maps(Reading *reading, Table *table, const Node *tasks, KeyPolicy policy) {
    table->keys = true;
    for (int i = 0; i < tasks->count; i++)
        if (!add_map(reading, table, tasks->items[i], tasks->keys ? tasks->keys[i] : NULL, policy))
            return false;
    return true;
}

bool holds_tasks(Reading *reading, const Node *items) {
    const Node *first = items->count ? items->items[0] : NULL;
    if (!first || first->kind != NODE_MAP)
        return first && items->keys && first->kind == NODE_SCALAR;
    for (int k = 0; k < first->count; k++) {
        const ColumnRole role = heading_meaning(reading, first->keys[k]->text).role;
        if (first->items[k]->kind == NODE_LIST && (role <= COLUMN_STEP || role == COLUMN_DURATION))
            return false;
    }
    return true;
}
