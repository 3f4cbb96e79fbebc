// The program's own layout.
#include "io/layouts/layouts.h"
#include "io/read/fields.h"
#include "io/text/number.h"

static const char *const KEYS[] = {"version", "name",   "description", "horizon",
                                   "tasks",   "jobs",   "resources",   "precedences",
                                   "start",   "lesson", NULL};

static bool check_version(const Node *node, Error *error) {
    Time version = 1;
    if (node && (!node_to_time(node, "the version", &version, error) || version != 1))
        return error_at(error, node->line,
                        "this file is of version %.40s, and this program reads version 1",
                        node->kind == NODE_SCALAR ? node->text : "?");
    return true;
}

bool read_horizon(const Node *node, Horizon *horizon, Error *error) {
    static const char *const OPT[] = {"opt", NULL};
    if (!node)
        return true;
    horizon->kind = word_position(node->text, OPT) < 0 ? HORIZON_NUMBER : HORIZON_OPT;
    return horizon->kind == HORIZON_OPT ||
           node_to_time(node, "the horizon, unless it is 'opt',", &horizon->value, error);
}

static bool read_heading(Reading *reading, const Node *root) {
    const Node *name = node_given(root, "name"), *description = node_given(root, "description");
    if ((name && !node_expect(name, NODE_SCALAR, "the name", reading->error)) ||
        (description && !node_expect(description, NODE_SCALAR, "the description", reading->error)))
        return false;
    if (name)
        reading_set_name(reading, name->text);
    if (description)
        reading_set_description(reading, description->text);
    return read_horizon(node_given(root, "horizon"), &reading->instance->horizon, reading->error);
}

// Without `machine`, `job` marks a task of a shop that `jobs` cannot state, such as an open shop.
static bool read_job_marks(Reading *reading, const Table *table) {
    Instance *instance = reading->instance;
    for (int i = 0; i < table->rows.count; i++) {
        const TableRow *row = &table->rows.items[i];
        Time job = 0;
        if (!number_read(row->text[COLUMN_JOB], "a task's job", row->line, &job, reading->error))
            return false;
        if (job < 1 || job > table->rows.count)
            return error_at(reading->error, row->line, "jobs are numbered from 1 to at most %d",
                            table->rows.count);
        instance->tasks.items[i].job = (int)job - 1;
        instance->job_count = int_max(instance->job_count, (int)job);
    }
    return true;
}

// The first task that differs from the first of all in having a job; or NULL.
static const TableRow *odd_one(const Table *table) {
    VEC_EACH (const TableRow, row, table->rows)
        if (!row->text[COLUMN_JOB] != !table->rows.items[0].text[COLUMN_JOB])
            return row;
    return NULL;
}

static bool build_tasks(Reading *reading, Table *table, const Node *resources) {
    const bool placed = table->heading[COLUMN_MACHINE] != NULL;
    if (placed && resources)
        return error_at(reading->error, resources->line,
                        "the tasks have '%.40s', so 'resources' cannot go with them",
                        table->heading[COLUMN_MACHINE]);
    if (odd_one(table))
        return error_at(reading->error, odd_one(table)->line, "give every task a 'job', or none");
    const bool marked =
        !placed && table->heading[COLUMN_JOB] &&
        (table->heading[COLUMN_NAME] || cell_is_number(table->rows.items[0].text[COLUMN_JOB]));
    if (marked) {
        free(table->heading[COLUMN_JOB]);
        table->heading[COLUMN_JOB] = NULL;
    }
    if (table->heading[COLUMN_DELIVERY] && resources)
        return error_at(reading->error, resources->line,
                        "'resources' cannot go with delivery times; give each task its 'machine'");
    return table_build(reading, table) && (!marked || read_job_marks(reading, table));
}

// A list of tasks, or a map from their names.
static bool read_tasks(Reading *reading, const Node *tasks, const Node *resources) {
    if (tasks->kind == NODE_SCALAR)
        return node_expect(tasks, NODE_LIST, "'tasks'", reading->error);
    Table table = {0};
    const bool ok = table_add_maps(reading, &table, tasks, KEYS_STRICT) &&
                    build_tasks(reading, &table, resources);
    table_free(&table);
    return ok;
}

static int task_named(Reading *reading, const Node *name) {
    if (!node_expect(name, NODE_SCALAR, "a task's name", reading->error))
        return -1;
    return reading_find_task(reading, name->text, name->line);
}

// `listed_in` holds, for each task, the last resource that listed it.
static bool read_resource(Reading *reading, const Node *name, const Node *members,
                          const Node **listed_in) {
    if (!*name->text)
        return error_at(reading->error, name->line, "a resource's name cannot be empty");
    if (!node_expect(members, NODE_LIST, "a resource's tasks", reading->error))
        return false;
    Resource *resource = reading_resource(reading, name->text);
    for (int k = 0; k < members->count; k++) {
        const int task = task_named(reading, members->items[k]);
        if (task < 0)
            return false;
        if (listed_in[task] == name)
            return error_at(reading->error, members->items[k]->line,
                            "duplicate task '%.80s' in resource '%.80s'", members->items[k]->text,
                            name->text);
        listed_in[task] = name;
        VEC_PUSH(resource->tasks, task);
    }
    return true;
}

static bool read_resources(Reading *reading, const Node *resources) {
    if (!resources)
        return true;
    if (!node_expect(resources, NODE_MAP, "'resources', such as {M1: [A, B]},", reading->error))
        return false;
    if (!resources->count)
        return error_at(reading->error, resources->line,
                        "'resources' is empty; without it, one resource holds every task");
    const Node **listed_in = NEW(const Node *, reading->instance->tasks.count);
    bool ok = true;
    for (int r = 0; ok && r < resources->count; r++)
        ok = read_resource(reading, resources->keys[r], resources->items[r], listed_in);
    free(listed_in);
    return ok;
}

static bool read_chain(Reading *reading, const Node *chain) {
    if (chain->kind != NODE_LIST || chain->count < 2)
        return error_at(reading->error, chain->line,
                        "each precedence is a list of two tasks or more, as in [[A, B], [A, C]]");
    for (int k = 0, before = -1; k < chain->count; k++) {
        const int task = task_named(reading, chain->items[k]);
        if (task < 0)
            return false;
        if (k)
            reading_add_precedence(reading, before, task, chain->items[k]->line);
        before = task;
    }
    return true;
}

bool read_precedences(Reading *reading, const Node *chains) {
    bool ok = !chains || node_expect(chains, NODE_LIST, "'precedences'", reading->error);
    for (int k = 0; ok && chains && k < chains->count; k++)
        ok = read_chain(reading, chains->items[k]);
    return ok;
}

static bool read_work(Reading *reading, const Node *root) {
    const Node *tasks = node_get(root, "tasks"), *jobs = node_get(root, "jobs");
    const Node *resources = node_given(root, "resources");
    if (!tasks && !jobs)
        return error_at(reading->error, root->line, "an instance needs 'tasks' or 'jobs'");
    if (!jobs || (!tasks && holds_tasks(reading, jobs)))
        return read_tasks(reading, jobs ? jobs : tasks, resources) &&
               read_resources(reading, resources);
    if (tasks || resources)
        return error_at(reading->error, (tasks ? tasks : resources)->line,
                        "'jobs' gives the tasks and the machines, so '%s' cannot go with it",
                        tasks ? "tasks" : "resources");
    Shop shop = {0};
    const bool ok = shop_add_jobs(reading, &shop, jobs, KEYS_STRICT) && shop_build(&shop, reading);
    shop_free(&shop);
    return ok;
}

bool read_yaml(Reading *reading, const Node *root) {
    Error *error = reading->error;
    return node_expect(root, NODE_MAP, "an instance", error) &&
           check_version(node_given(root, "version"), error) &&
           node_check_keys(root, KEYS, error) && read_heading(reading, root) &&
           read_work(reading, root) && read_precedences(reading, node_given(root, "precedences")) &&
           read_script(node_given(root, "start"), "'start'", &reading->instance->start, error) &&
           read_lesson(reading, node_given(root, "lesson"));
}
