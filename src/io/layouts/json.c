// Instances as other programs write them, in JSON, YAML or Python.
#include <string.h>

#include "io/layouts/layouts.h"
#include "io/read/fields.h"
#include "io/read/rows.h"
#include "io/read/shapes.h"

#define WINDOWS (ROLE_BIT(COLUMN_EST) | ROLE_BIT(COLUMN_LCT))

static const char *const OPERATIONS[] = {"data", "operations", NULL};
static const char *const JOBS[] = {"jobs", "jobs_data", "num_jobs", "n_jobs", NULL};
static const char *const MACHINES[] = {"machines", "num_machines", "n_machines", NULL};
static const char *const NAME[] = {"name", "instance", NULL};
static const char *const REMARKS[] = {"description", "metadata", "family", "family_long", "year",
                                      "source",      "optimum",  "bounds", NULL};

static const Node *find(const Node *map, const char *const *spellings, NodeKind kind) {
    for (; *spellings; spellings++) {
        const Node *value = node_get(map, *spellings);
        if (value && value->kind == kind)
            return value;
    }
    return NULL;
}

static bool is_nested(const Node *node) {
    return node && node->count && node->items[0]->kind >= NODE_LIST;
}

// The first collection whose key has one of the roles, and whose items are collections or are not.
static const Node *find_role(Reading *reading, const Node *map, unsigned roles, bool nested) {
    for (int k = 0; map->keys && k < map->count; k++)
        if (map->items[k]->count && is_nested(map->items[k]) == nested &&
            !heading_meaning(reading, map->keys[k]->text).numbered &&
            roles & ROLE_BIT(heading_meaning(reading, map->keys[k]->text).role))
            return map->items[k];
    return NULL;
}

typedef enum {
    WORK_NONE,
    WORK_LIST,     // of jobs, operations or tasks
    WORK_MATRICES, // with a row a job
    WORK_SERIES,   // a list for each heading, with an item a task
} WorkForm;

typedef struct {
    WorkForm form;
    const Node *list;
} DocumentWork;

// Whether a map is from the names of tasks to their fields, or from J1, J2, ... to operations.
static bool is_keyed_work(Reading *reading, const Node *map) {
    for (int k = 0; k < map->count; k++) {
        const Node *value = map->items[k];
        const HeadingMeaning key = heading_meaning(reading, map->keys[k]->text);
        bool timed = false;
        for (int f = 0; value->keys && f < value->count; f++)
            timed |= value->items[f]->kind == NODE_SCALAR &&
                     heading_meaning(reading, value->keys[f]->text).role == COLUMN_DURATION &&
                     heading_meaning(reading, value->keys[f]->text).match < MATCH_LOOSE;
        if (!timed && !(key.role == COLUMN_JOB && key.numbered && value->kind == NODE_LIST))
            return false;
    }
    return map->count > 0;
}

static DocumentWork work_of(Reading *reading, const Node *node) {
    const unsigned listing = ROLE_BIT(COLUMN_NAME) | ROLE_BIT(COLUMN_JOB) | ROLE_BIT(COLUMN_STEP);
    if (node->kind == NODE_LIST || (is_keyed_work(reading, node) && !node_get(node, "tasks")))
        return (DocumentWork){WORK_LIST, node};
    const Node *operations = find(node, OPERATIONS, NODE_LIST), *jobs = find(node, JOBS, NODE_LIST);
    const Node *list = operations        ? operations
                       : is_nested(jobs) ? jobs
                                         : find_role(reading, node, listing, true);
    const Node *matrix = find_role(reading, node, ROLE_BIT(COLUMN_DURATION), true);
    const Node *routes = find_role(reading, node, ROLE_BIT(COLUMN_MACHINE), true);
    if (matrix && (routes || !list))
        return (DocumentWork){WORK_MATRICES, NULL};
    if (!list && find_role(reading, node, ROLE_BIT(COLUMN_DURATION), false))
        return (DocumentWork){WORK_SERIES, NULL};
    list = list ? list : jobs;
    return (DocumentWork){list ? WORK_LIST : routes ? WORK_MATRICES : WORK_NONE, list};
}

static bool has_own_key(const Node *node) {
    static const char *const OWN[] = {"version", "horizon",     "tasks", "resources",
                                      "start",   "precedences", "lesson"};
    for (int k = 0; k < COUNT_OF(OWN); k++)
        if (node_get(node, OWN[k]))
            return true;
    return false;
}

static bool is_one_instance(Reading *reading, const Node *node) {
    const DocumentWork work = node->keys ? work_of(reading, node) : (DocumentWork){0};
    if (work.form == WORK_MATRICES && !find_role(reading, node, ROLE_BIT(COLUMN_DURATION), true))
        return !has_own_key(node);
    const bool own = work.list && (work.list == node_get(node, "tasks") ||
                                   (work.list == node_get(node, "jobs") && has_own_key(node)));
    return work.form && !own;
}

// Whether a map is one job, with its operations or with their machines and durations.
static bool is_job(Reading *reading, const Node *node) {
    const DocumentWork work = work_of(reading, node);
    if (work.form == WORK_SERIES)
        return find_role(reading, node, ROLE_BIT(COLUMN_MACHINE), false) != NULL;
    if (!work.list || !work.list->count || work.list == find(node, JOBS, NODE_LIST))
        return false;
    const Node *first = work.list->items[0];
    bool placed = first->kind == NODE_LIST && !is_nested(first);
    for (int k = 0; first->keys && k < first->count; k++) {
        const ColumnRole role = heading_meaning(reading, first->keys[k]->text).role;
        if (role == COLUMN_JOB)
            return false;
        placed |= role == COLUMN_MACHINE;
    }
    return placed;
}

// A list of instances, or a map from their names.
static bool is_collection(Reading *reading, const Node *node) {
    for (int k = 0; k < node->count; k++)
        if (!is_one_instance(reading, node->items[k]) || is_job(reading, node->items[k]))
            return false;
    return node->count > 0;
}

bool document_is_foreign(Reading *reading, const Node *root) {
    return root->kind == NODE_LIST || is_one_instance(reading, root) ||
           (!has_own_key(root) && is_collection(reading, root));
}

// The counts and the name that stand beside the work, and what describes it.
static bool is_caption(const Node *key, const Node *value) {
    return word_position(key->text, REMARKS) >= 0 ||
           (!value->count &&
            (word_position(key->text, JOBS) >= 0 || word_position(key->text, MACHINES) >= 0 ||
             word_position(key->text, NAME) >= 0));
}

// Whether a value is null, or lists nothing else, as job_shop_lib's matrix of no deadlines does.
static bool is_blank(const Node *node) {
    for (int k = 0; k < node->count; k++)
        if (!is_blank(node->items[k]))
            return false;
    return node->kind != NODE_SCALAR;
}

// "precedences" as this program's own files list them; or NULL.
static const Node *chains_of(const Node *node) {
    const Node *chains = node_given(node, "precedences");
    for (int k = 0; chains && k < chains->count; k++)
        if (chains->items[k]->kind != NODE_LIST || chains->items[k]->count < 2)
            return NULL;
    return chains && chains->kind == NODE_LIST ? chains : NULL;
}

// Finds the `wanted` roles among the lists that stand beside `taken`, and notes the other keys.
static bool read_beside(Reading *reading, const Node *node, const Node *taken, unsigned wanted,
                        Fields *fields) {
    const Node **keys = NEW(const Node *, node->count), **items = NEW(const Node *, node->count);
    Node lists = {.kind = NODE_MAP, .line = node->line, .text = "", .keys = keys, .items = items};
    for (int k = 0; node->keys && node != taken && k < node->count; k++) {
        const Node *key = node->keys[k], *value = node->items[k];
        const bool timed = wanted & ROLE_BIT(heading_meaning(reading, key->text).role);
        if (value == taken || is_caption(key, value) || value == chains_of(node) ||
            (timed && is_blank(value)) || (!wanted && value == node_given(node, "horizon")))
            continue;
        if (value->kind == NODE_LIST) {
            keys[lists.count] = key;
            items[lists.count++] = value;
        } else {
            heading_ignore(reading, key->text, key->line, true);
        }
    }
    const bool ok = fields_read(reading, &lists, wanted, KEYS_LENIENT, NULL, fields);
    free(keys);
    free(items);
    return ok;
}

// Sets the windows of each job from lists that have an item a job.
static bool bound_jobs(Shop *shop, const Fields *fields, Error *error) {
    const int total = shop->operations.count;
    const int jobs = total ? VEC_LAST(shop->operations).job + 1 : 0;
    bool ok = true;
    for (ColumnRole role = COLUMN_EST; ok && role <= COLUMN_LCT; role++) {
        const Node *bounds = fields->value[role];
        if (bounds && bounds->count != jobs)
            return error_at(error, bounds->line, "'%.40s' has %d row%s for %d job%s",
                            fields->key[role], bounds->count, plural(bounds->count), jobs,
                            plural(jobs));
        const Operation *operations = shop->operations.items;
        for (int end = 1; ok && bounds && end <= total; end++) {
            Shop so_far = *shop;
            so_far.operations.count = end;
            if (end == total || operations[end].job != operations[end - 1].job)
                ok = shop_bound_job(&so_far, bounds->items[operations[end - 1].job], role, error);
        }
    }
    return ok;
}

static bool add_matrices(Reading *reading, const Node *machines, const Node *durations,
                         Shop *shop) {
    if (!durations ||
        (machines ? machines->count != durations->count : !reading_wants_matrix(reading)))
        return error_at(reading->error,
                        machines    ? machines->line
                        : durations ? durations->line
                                    : 0,
                        "matrices of durations and of machines must both be there, with a row a "
                        "job; for durations alone use --format flowshop or --format openshop");
    for (int j = 0; j < durations->count; j++)
        if (!shop_add_route(shop, j, machines ? machines->items[j] : NULL, durations->items[j],
                            reading->error))
            return false;
    return true;
}

static bool check_counts(const Node *node, Shop *shop, Error *error) {
    const Node *jobs = find(node, JOBS, NODE_SCALAR), *machines = find(node, MACHINES, NODE_SCALAR);
    const int found = shop->operations.count ? VEC_LAST(shop->operations).job + 1 : 0;
    Time announced = found;
    if ((jobs && !node_to_time(jobs, "the number of jobs", &announced, error)) ||
        (machines &&
         !node_to_time(machines, "the number of machines", &shop->machine_count, error)))
        return false;
    if (announced != found)
        return error_at(error, jobs->line, "this announces %" PRItime " jobs, but there are %d",
                        announced, found);
    return shop_check_machines(shop, error);
}

// Machines with names have no number to be out of range, so they are counted once they are built.
static bool build_shop(Reading *reading, const Node *node, Shop *shop) {
    if (!check_counts(node, shop, reading->error) || !shop_build(shop, reading))
        return false;
    const Node *announced = find(node, MACHINES, NODE_SCALAR);
    const int found =
        reading->instance->resources.count - (shop->open ? reading->instance->job_count : 0);
    return !announced || found <= shop->machine_count ||
           error_at(reading->error, announced->line,
                    "this announces %" PRItime " machine%s, but there are %d", shop->machine_count,
                    plural(shop->machine_count), found);
}

// Tasks without machines share one, which a count of several machines contradicts.
static bool check_one_machine(Reading *reading, const Node *node) {
    const Node *announced = find(node, MACHINES, NODE_SCALAR);
    return !announced || string_equal(announced->text, "1") || reading->instance->resources.count ||
           error_at(reading->error, announced->line,
                    "this announces %.20s machines, and no task names one: parallel machines are "
                    "not supported",
                    announced->text);
}

// In a list of operations, "task" is a place in the job, and any other name is a mere label.
static bool check_operations(Reading *reading, Table *table) {
    const char *naming = table->heading[COLUMN_NAME];
    if (naming && !span_mentions(cursor_of(naming).rest, "task")) {
        heading_ignore(reading, naming, table->rows.items[0].line, true);
        free(table->heading[COLUMN_NAME]);
        table->heading[COLUMN_NAME] = NULL;
    }
    const ColumnRole order = table->heading[COLUMN_STEP] ? COLUMN_STEP : COLUMN_NAME;
    VEC_EACH (const TableRow, row, table->rows)
        if (table->heading[order] && !row->text[order] != !table->rows.items[0].text[order])
            return error_at(reading->error, row->line,
                            "give every operation its number in the job, or none");
    return table_check_machines(reading, table);
}

static bool lists_operations(const Table *table) {
    char *const *has = table->heading;
    return has[COLUMN_JOB] && has[COLUMN_MACHINE] && !has[COLUMN_PREDECESSORS] &&
           !has[COLUMN_SUCCESSORS];
}

// A list of operations that name their jobs, or of tasks.
static bool read_maps(Reading *reading, const Node *node, const Node *list, Shop *shop) {
    Error *error = reading->error;
    Table table = {.kind = TABLE_TASKS};
    Fields beside;
    bool ok = table_add_maps(reading, &table, list, KEYS_LENIENT);
    if (lists_operations(&table)) {
        if (reading_is_forced(reading, "flowshop"))
            reading->instance->format = "json"; // keep the file's own routes
        table.kind = shop->open ? TABLE_OPEN_SHOP : TABLE_JOB_SHOP;
        ok = ok && read_beside(reading, node, list, WINDOWS, &beside) &&
             check_operations(reading, &table) && table_to_shop(reading, &table, shop) &&
             bound_jobs(shop, &beside, error) && build_shop(reading, node, shop);
    } else {
        ok = ok && read_beside(reading, node, list, 0, &beside) &&
             read_horizon(node_given(node, "horizon"), &reading->instance->horizon, error) &&
             table_build(reading, &table) && check_one_machine(reading, node);
    }
    table_free(&table);
    return ok;
}

static bool read_shop(Reading *reading, const Node *node, DocumentWork work, Shop *shop) {
    const unsigned matrices = ROLE_BIT(COLUMN_MACHINE) | ROLE_BIT(COLUMN_DURATION);
    Fields beside;
    if (!read_beside(reading, node, work.list, WINDOWS | (work.list ? 0 : matrices), &beside))
        return false;
    const Node *machines = beside.value[COLUMN_MACHINE];
    const bool bare = reading_wants_matrix(reading) && is_nested(work.list) && !work.list->keys &&
                      work.list->items[0]->kind == NODE_LIST && !is_nested(work.list->items[0]);
    const bool ok = bare ? add_matrices(reading, NULL, work.list, shop)
                    : work.list
                        ? shop_add_jobs(reading, shop, work.list, KEYS_LENIENT)
                        : add_matrices(reading, machines, beside.value[COLUMN_DURATION], shop);
    if (!bare && (work.list || machines) && reading_is_forced(reading, "flowshop"))
        reading->instance->format = "json"; // keep the file's own routes
    return ok && bound_jobs(shop, &beside, reading->error) && build_shop(reading, node, shop);
}

// The text of a cell: a scalar, or the names in a list.
static char *cell_of(const Node *item) {
    Text cell = {0};
    text_add(&cell, item->text);
    for (int k = 0; k < item->count; k++)
        text_addf(&cell, "%s%s", k ? "; " : "", item->items[k]->count ? "?" : item->items[k]->text);
    return text_take(&cell);
}

// Maps from the tasks' names must list them alike, since values are matched by position.
static bool check_same_keys(const Node *key, const Node *values, const Node *first, Error *error) {
    for (int k = 0; k < values->count && k < first->count; k++)
        if (!string_equal(values->keys[k]->text, first->keys[k]->text))
            return error_at(error, values->keys[k]->line,
                            "'%.40s' has '%.40s' where '%.40s' is due; list every task under each "
                            "key, in one order",
                            key->text, values->keys[k]->text, first->keys[k]->text);
    return true;
}

static void add_series(SeriesList *list, const char *heading, int line, const Node **items,
                       int count) {
    Series series = {string_copy(heading), line, {0}};
    for (int k = 0; k < count; k++)
        VEC_PUSH(series.cells, cell_of(items[k]));
    VEC_PUSH(list->series, series);
}

static bool read_series(Reading *reading, const Node *node) {
    SeriesList list = {.separator = ',', .keys = true};
    const Node *named = NULL, *horizon = node_given(node, "horizon");
    bool ok = read_horizon(horizon, &reading->instance->horizon, reading->error), listed = false;
    for (int k = 0; ok && k < node->count; k++) {
        const Node *key = node->keys[k], *value = node->items[k];
        const ColumnRole role = heading_meaning(reading, key->text).role;
        if (value == chains_of(node))
            continue;
        if (value->count)
            add_series(&list, key->text, key->line, value->items, value->count);
        else if (value != horizon && !is_caption(key, value))
            heading_ignore(reading, key->text, key->line, true);
        listed |= value->count && role <= COLUMN_JOB;
        if (value->keys && value->count && role < COLUMN_SETUP) {
            named = named ? named : value;
            ok = check_same_keys(key, value, named, reading->error);
        }
    }
    if (named && !listed)
        add_series(&list, "name", named->line, named->keys, named->count);
    ok = ok && series_build(reading, &list) && check_one_machine(reading, node);
    series_free(&list);
    return ok;
}

static bool read_instance(Reading *reading, const Node *node) {
    const Node *name = find(node, NAME, NODE_SCALAR),
               *description = node_given(node, "description");
    if (name)
        reading_set_name(reading, name->text);
    if (description)
        reading_set_description(reading, description->text);
    const DocumentWork work = work_of(reading, node);
    Shop shop = {.open = reading_is_forced(reading, "openshop")};
    const bool ok = work.form == WORK_SERIES ? read_series(reading, node)
                    : work.list && holds_tasks(reading, work.list)
                        ? read_maps(reading, node, work.list, &shop)
                        : read_shop(reading, node, work, &shop);
    shop_free(&shop);
    return ok && read_precedences(reading, chains_of(node));
}

bool read_foreign(Reading *reading, const Node *root) {
    if (is_one_instance(reading, root) || !is_collection(reading, root))
        return read_instance(reading, root);
    StringList names = {0};
    for (int k = 0; k < root->count; k++) {
        const Node *name = root->keys ? root->keys[k] : find(root->items[k], NAME, NODE_SCALAR);
        VEC_PUSH(names, name ? string_copy(name->text)
                             : string_format("%s-%d", reading->instance->name, k + 1));
    }
    const int chosen = reading_choose(reading, &names);
    if (chosen >= 0)
        reading_set_name(reading, names.items[chosen]);
    string_list_free(&names);
    return chosen >= 0 && read_instance(reading, root->items[chosen]);
}
