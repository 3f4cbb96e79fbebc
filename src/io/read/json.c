// Job shops as other programs write them in JSON.
#include <stdlib.h>
#include <string.h>

#include "io/read/layouts.h"
#include "io/read/listing.h"

static const char *const DURATION_MATRIX[] = {"duration_matrix", "durations_matrix", NULL};
static const char *const MACHINE_MATRIX[] = {"machines_matrix", "machine_matrix", NULL};
static const char *const OPERATIONS[] = {"data", "operations", NULL};
static const char *const JOBS[] = {"jobs", "jobs_data", "num_jobs", "n_jobs", NULL};
static const char *const MACHINES[] = {"machines", "num_machines", "n_machines", NULL};
static const char *const NAME[] = {"name", "instance", NULL};
static const char *const REMARKS[] = {"description", "metadata", "family", "family_long", "year",
                                      "source",      "optimum",  "bounds", NULL};
static const char *const *const SHOP_KEYS[] = {DURATION_MATRIX, MACHINE_MATRIX, OPERATIONS, JOBS,
                                               MACHINES,        NAME,           NULL};

static const char *const JOB[] = {"job", "job_id", "jobid", NULL};
static const char *const STEP[] = {"operation",       "op", "step", "task", "position",
                                   "position_in_job", NULL};
static const char *const MACHINE[] = {"machine", "machine_id", "machineid", "machines", NULL};
static const char *const DURATION[] = {"duration",       "p",    "processing_time",
                                       "processingtime", "time", NULL};
static const char *const *const OPERATION_KEYS[] = {JOB, STEP, MACHINE, DURATION, NULL};

static const Node *find(const Node *map, const char *const *spellings, NodeKind kind) {
    for (; *spellings; spellings++) {
        const Node *value = node_get(map, *spellings);
        if (value && value->kind == kind)
            return value;
    }
    return NULL;
}

static bool is_one_shop(const Node *node) {
    static const char *const OWN[] = {"version", "horizon",     "tasks", "resources",
                                      "start",   "precedences", "lesson"};
    if (find(node, DURATION_MATRIX, NODE_LIST) || find(node, MACHINE_MATRIX, NODE_LIST) ||
        find(node, OPERATIONS, NODE_LIST))
        return true;
    for (int k = 0; k < COUNT_OF(OWN); k++)
        if (node_get(node, OWN[k]))
            return false;
    return find(node, JOBS, NODE_LIST) != NULL;
}

// A list of shops, or a map from their names. (A list of {"operations": ...} is one shop's jobs.)
static bool is_collection(const Node *node) {
    for (int k = 0; k < node->count; k++) {
        const Node *listed = node_get(node->items[k], "operations");
        if (!is_one_shop(node->items[k]) ||
            (listed && listed->count && !find(listed->items[0], JOB, NODE_SCALAR)))
            return false;
    }
    return node->count > 0;
}

bool json_is_shop(const Node *root) {
    return root->kind == NODE_LIST || is_one_shop(root) || is_collection(root);
}

static bool is_among(const Node *key, const char *const *const *lists) {
    while (*lists && word_position(key->text, *lists) < 0)
        lists++;
    return *lists != NULL;
}

// Notes the first few keys that are ignored, each once: `noted` has those so far.
static void note_ignored(Reading *reading, const Node *key, NameIndex *noted) {
    enum { MOST_NOTES = 10 };
    if (noted->count == MOST_NOTES || names_find(noted, key->text) >= 0)
        return;
    names_put(noted, key->text, 0);
    reading_note(reading, "ignored '%.80s', on line %d", key->text, key->line);
}

static void note_operation_keys(Reading *reading, const Node *operation, NameIndex *noted) {
    for (int k = 0; operation->keys && k < operation->count; k++)
        if (!is_among(operation->keys[k], OPERATION_KEYS))
            note_ignored(reading, operation->keys[k], noted);
}

static bool list_operation(Listing *listing, const Node *node, bool numbered, Error *error) {
    const Node *job = NULL, *step = NULL, *machine = NULL, *p = NULL;
    bool optional = false;
    if (!node_expect(node, NODE_MAP, "an operation", error) ||
        !node_get_any(node, JOB, &job, error) || !node_get_any(node, STEP, &step, error) ||
        !node_get_any(node, MACHINE, &machine, error) || !node_get_any(node, DURATION, &p, error))
        return false;
    const Node *flag = node_given(node, "optional");
    if (flag && (!node_to_bool(flag, "'optional'", &optional, error) || optional))
        return refuse_optional(error, flag->line);
    if (!p && machine && machine->count > 1)
        return refuse_flexible(error, node->line);
    if (!job || !machine || !p)
        return error_at(error, node->line, "an operation needs a job, a machine and a duration");
    if (numbered != (step != NULL))
        return error_at(error, node->line, "give every operation its number in the job, or none");
    Operation operation = {0};
    Time place = listing->entries.count;
    return (!step || node_to_time(step, "an operation's number", &place, error)) &&
           operation_read(&operation, machine, p, error) &&
           listing_add(listing, job->text, place, operation, error);
}

static bool read_operations(Reading *reading, const Node *list, Shop *shop) {
    Listing listing = {0};
    NameIndex noted = {0};
    const bool numbered = list->count && find(list->items[0], STEP, NODE_SCALAR);
    bool ok = true;
    for (int k = 0; ok && k < list->count; k++) {
        ok = list_operation(&listing, list->items[k], numbered, reading->error);
        note_operation_keys(reading, list->items[k], &noted);
    }
    ok = ok && listing_to_shop(&listing, shop, reading);
    listing_free(&listing);
    names_free(&noted);
    return ok;
}

// A list of operations that name their jobs, or a list of jobs.
static bool read_list(Reading *reading, const Node *list, Shop *shop) {
    const Node *first = list->count ? list->items[0] : NULL;
    if (first && (first->kind == NODE_LIST || node_get(first, "operations")))
        return shop_add_jobs(shop, list, reading->error);
    return read_operations(reading, list, shop);
}

static bool read_matrices(const Node *machines, const Node *durations, Shop *shop, Error *error) {
    if (!machines || !durations || machines->count != durations->count)
        return error_at(error, (machines ? machines : durations)->line,
                        "duration_matrix and machines_matrix must both be there, with a row a job");
    for (int j = 0; j < durations->count; j++) {
        const Node *route = machines->items[j], *times = durations->items[j];
        if (route->kind != NODE_LIST || times->kind != NODE_LIST || !route->count ||
            route->count != times->count)
            return error_at(error, route->line,
                            "job %d needs a list of machines and a list of "
                            "as many durations",
                            j + 1);
        for (int k = 0; k < route->count; k++) {
            Operation operation = {.job = j};
            if (!operation_read(&operation, route->items[k], times->items[k], error) ||
                !shop_add(shop, operation, error))
                return false;
        }
    }
    return true;
}

// The lists that a shop's operations are read from: the matrices, or else `list`.
typedef struct {
    const Node *machines, *durations, *list;
} OperationLists;

static OperationLists work_of(const Node *node) {
    OperationLists work = {.machines = find(node, MACHINE_MATRIX, NODE_LIST),
                           .durations = find(node, DURATION_MATRIX, NODE_LIST)};
    if (work.machines || work.durations)
        return work;
    const Node *operations = find(node, OPERATIONS, NODE_LIST), *jobs = find(node, JOBS, NODE_LIST);
    work.list = operations ? operations : jobs ? jobs : node;
    return work;
}

// A known key is ignored too if it holds a collection other than the operations, such as release
// dates under "jobs".
static void note_shop_keys(Reading *reading, const Node *node, OperationLists work) {
    NameIndex noted = {0};
    for (int k = 0; node->keys && k < node->count; k++) {
        const Node *key = node->keys[k], *value = node->items[k];
        const bool unread =
            value->count && value != work.machines && value != work.durations && value != work.list;
        if (word_position(key->text, REMARKS) < 0 && (unread || !is_among(key, SHOP_KEYS)))
            note_ignored(reading, key, &noted);
    }
    names_free(&noted);
}

static bool read_work(Reading *reading, OperationLists work, Shop *shop) {
    return work.list ? read_list(reading, work.list, shop)
                     : read_matrices(work.machines, work.durations, shop, reading->error);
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
static bool check_named_machines(Reading *reading, const Node *node, const Shop *shop) {
    const Node *announced = find(node, MACHINES, NODE_SCALAR);
    const int found = reading->instance->resources.count;
    return !announced || found <= shop->machine_count ||
           error_at(reading->error, announced->line,
                    "this announces %" PRItime " machine%s, but there are %d", shop->machine_count,
                    plural(shop->machine_count), found);
}

static bool read_shop(Reading *reading, const Node *node) {
    const Node *name = find(node, NAME, NODE_SCALAR),
               *description = node_given(node, "description");
    if (name)
        reading_set_name(reading, name->text);
    if (description)
        reading_set_description(reading, description->text);
    const OperationLists work = work_of(node);
    note_shop_keys(reading, node, work);
    Shop shop = {0};
    const bool ok = read_work(reading, work, &shop) && check_counts(node, &shop, reading->error) &&
                    shop_build(&shop, reading) && check_named_machines(reading, node, &shop);
    shop_free(&shop);
    return ok;
}

bool read_json_shop(Reading *reading, const Node *root) {
    if (is_one_shop(root) || !is_collection(root))
        return read_shop(reading, root);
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
    return chosen >= 0 && read_shop(reading, root->items[chosen]);
}
