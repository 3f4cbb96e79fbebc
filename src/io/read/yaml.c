// The program's own layout.
#include <stdio.h>

#include "io/read/layouts.h"
#include "io/read/shop.h"
#include "io/text/number.h"

static const char *const KEYS[] = {"version", "name",   "description", "horizon",
                                   "tasks",   "jobs",   "resources",   "precedences",
                                   "start",   "lesson", NULL};
static const char *const TASK_KEYS[] = {"name",     "est",      "lct", "p", "release",
                                        "deadline", "duration", "job", NULL};
static const char *const EST[] = {"est", "release", NULL};
static const char *const LCT[] = {"lct", "deadline", NULL};
static const char *const DURATION[] = {"p", "duration", NULL};

static bool check_version(const Node *node, Error *error) {
    Time version = 1;
    if (node && (!node_to_time(node, "the version", &version, error) || version != 1))
        return error_at(error, node->line,
                        "this file is of version %.40s, and this program reads version 1",
                        node->kind == NODE_SCALAR ? node->text : "?");
    return true;
}

static bool read_horizon(const Node *node, Horizon *horizon, Error *error) {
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

// Keys by which other programs say what this one does not support.
static bool check_supported(const Node *task, Error *error) {
    static const char *const OPTIONAL[] = {"optional", "presence", "present", NULL};
    static const char *const VARIABLE[] = {"pmin",         "pmax",         "p_min",
                                           "p_max",        "min_duration", "max_duration",
                                           "duration_min", "duration_max", NULL};
    for (int k = 0; k < task->count; k++) {
        const Node *key = task->keys[k];
        if (word_position(key->text, OPTIONAL) >= 0)
            return refuse_optional(error, key->line);
        if (word_position(key->text, VARIABLE) >= 0 ||
            (word_position(key->text, DURATION) >= 0 && task->items[k]->count > 1))
            return refuse_variable_duration(error, key->line);
    }
    return true;
}

// Leaves `*value` alone where the task does not give it.
static bool read_field(const Node *task, const char *name, const char *const *spellings,
                       Time *value, Error *error) {
    const Node *node = NULL;
    if (!node_get_any(task, spellings, &node, error))
        return false;
    if (!node && spellings == DURATION)
        return error_at(error, task->line, "task '%.80s' has no duration, 'p'", name);
    if (!node || (spellings == LCT && number_is_infinite(node->text)))
        return true;
    char what[128];
    snprintf(what, sizeof what, "the %s of task '%.80s'",
             spellings == DURATION ? "duration" : spellings[0], name);
    return node_to_time(node, what, value, error);
}

// `job` marks a task of a shop that the `jobs` form cannot state, such as an open shop.
static bool read_job(Reading *reading, const Node *task, int task_count) {
    Instance *instance = reading->instance;
    const Node *node = node_given(task, "job");
    Time job = 0;
    if (instance->tasks.count > 1 && (node != NULL) != (instance->job_count > 0))
        return error_at(reading->error, task->line, "give every task a 'job', or none");
    if (node && !node_to_time(node, "a task's job", &job, reading->error))
        return false;
    if (node && (job < 1 || job > task_count))
        return error_at(reading->error, node->line, "jobs are numbered from 1 to at most %d",
                        task_count);
    VEC_LAST(instance->tasks).job = (int)job - 1;
    instance->job_count = int_max(instance->job_count, (int)job);
    return true;
}

static bool read_task(Reading *reading, const Node *tasks, int index) {
    Error *error = reading->error;
    const Node *task = tasks->items[index];
    if (!node_expect(task, NODE_MAP, "a task, such as {name: A, est: 0, lct: 9, p: 2},", error) ||
        !check_supported(task, error) || !node_check_keys(task, TASK_KEYS, error))
        return false;
    const Node *given = node_get(task, "name");
    if (given && !node_expect(given, NODE_SCALAR, "a task's name", error))
        return false;
    char numbered[16];
    snprintf(numbered, sizeof numbered, "T%d", index + 1);
    const char *name = given ? given->text : tasks->keys ? tasks->keys[index]->text : numbered;
    Time est = 0, lct = NO_DEADLINE, p = 0;
    return read_field(task, name, EST, &est, error) && read_field(task, name, LCT, &lct, error) &&
           read_field(task, name, DURATION, &p, error) &&
           reading_add_task(reading, name, est, lct, p, task->line) >= 0 &&
           read_job(reading, task, tasks->count);
}

// A list of tasks, or a map from their names.
static bool read_tasks(Reading *reading, const Node *tasks) {
    if (tasks->kind == NODE_SCALAR)
        return node_expect(tasks, NODE_LIST, "'tasks'", reading->error);
    for (int i = 0; i < tasks->count; i++)
        if (!read_task(reading, tasks, i))
            return false;
    return true;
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

static bool read_precedences(Reading *reading, const Node *chains) {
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
    if (!jobs)
        return read_tasks(reading, tasks) && read_resources(reading, resources);
    if (tasks || resources)
        return error_at(reading->error, (tasks ? tasks : resources)->line,
                        "'jobs' gives the tasks and the machines, so '%s' cannot go with it",
                        tasks ? "tasks" : "resources");
    Shop shop = {0};
    const bool ok = shop_add_jobs(&shop, jobs, reading->error) && shop_build(&shop, reading);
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
