// Jobs as YAML and JSON give them.
#include "io/read/fields.h"

#define NAMES (ROLE_BIT(COLUMN_NAME) | ROLE_BIT(COLUMN_ID) | ROLE_BIT(COLUMN_JOB))
#define WORK (ROLE_BIT(COLUMN_MACHINE) | ROLE_BIT(COLUMN_DURATION))
#define BOUNDS (ROLE_BIT(COLUMN_EST) | ROLE_BIT(COLUMN_LCT) | ROLE_BIT(COLUMN_OPTIONAL))

// One job while it is read.
typedef struct {
    Reading *reading;
    Shop *shop;
    KeyPolicy policy;
    int job;
    Time place; // the number of the last operation that gave one
} JobReading;

static bool add_nodes(Shop *shop, int job, const Node *machine, const Node *p, Error *error) {
    Operation operation = {.job = job};
    return operation_read(&operation, machine, p, error) && shop_add(shop, operation, error);
}

// The list gives the order, so numbers that say otherwise cannot be passed over.
static bool check_place(JobReading *job, const Node *number) {
    const Time before = job->place;
    return !number || !node_to_time(number, "", &job->place, &(Error){0}) || job->place > before ||
           error_at(job->reading->error, number->line,
                    "operation %" PRItime " is listed after operation %" PRItime
                    "; list a job's operations in their order, each once",
                    job->place, before);
}

static bool add_keyed_step(JobReading *job, const Node *step) {
    const unsigned wanted = NAMES | WORK | BOUNDS | ROLE_BIT(COLUMN_STEP) | ROLE_BIT(COLUMN_LST) |
                            ROLE_BIT(COLUMN_WINDOW) | ROLE_BIT(COLUMN_VARIABLE);
    Error *error = job->reading->error;
    Fields fields;
    if (!fields_read(job->reading, step, wanted, job->policy, NULL, &fields))
        return false;
    const Node *machine = fields.value[COLUMN_MACHINE], *p = fields.value[COLUMN_DURATION];
    if (machine && machine->count > 1)
        return refuse_flexible(error, step->line);
    if (!machine || !p)
        return error_at(error, step->line,
                        "an operation needs a machine and a duration; --column KEY=machine and "
                        "--column KEY=p read other keys as those");
    if (!check_place(job, fields.value[COLUMN_STEP]) ||
        !add_nodes(job->shop, job->job, machine, p, error))
        return false;
    Operation *operation = &VEC_LAST(job->shop->operations);
    TableRow row = {.lct = NO_DEADLINE, .p = operation->p, .line = step->line};
    const bool ok = fields_read_window(&fields, "an operation", &row, error);
    operation->est = row.est;
    operation->lct = row.lct;
    operation->due = true;
    return ok;
}

// Whether an operation is written as a list of alternatives, such as [[0, 3], [1, 5]].
static bool is_choice(const Node *step) {
    return step->kind == NODE_LIST && step->count && step->items[0]->count == 2 &&
           step->items[step->count - 1]->count == 2;
}

static bool add_step(JobReading *job, const Node *step) {
    Error *error = job->reading->error;
    if (is_choice(step))
        return step->count > 1 ? refuse_flexible(error, step->line) : add_step(job, step->items[0]);
    if (step->kind == NODE_MAP)
        return add_keyed_step(job, step);
    if (step->kind == NODE_SCALAR)
        return error_at(error, step->line,
                        "an operation must be a pair, [machine, duration]. Rows of durations need "
                        "--format flowshop or --format openshop; tasks need keys, as in "
                        "{est: 0, lct: 9, p: 2}");
    if (step->count != 2)
        return error_at(error, step->line, "an operation must be a pair, [machine, duration]");
    return add_nodes(job->shop, job->job, step->items[0], step->items[1], error);
}

static bool add_steps(JobReading *job, const Node *steps) {
    if (steps->kind != NODE_LIST || !steps->count)
        return error_at(job->reading->error, steps->line,
                        "job %d must be a list of [machine, duration]", job->job + 1);
    for (int k = 0; k < steps->count; k++)
        if (!add_step(job, steps->items[k]))
            return false;
    return true;
}

bool shop_add_route(Shop *shop, int job, const Node *machines, const Node *durations,
                    Error *error) {
    if (durations->kind != NODE_LIST || !durations->count ||
        (machines && (machines->kind != NODE_LIST || machines->count != durations->count)))
        return error_at(error, (machines ? machines : durations)->line,
                        "job %d needs a list of machines and a list of as many durations", job + 1);
    for (int k = 0; k < durations->count; k++) {
        const Node *p = durations->items[k];
        Operation operation = {.job = job, .machine = k + 1, .line = p->line};
        if (!(machines ? add_nodes(shop, job, machines->items[k], p, error)
                       : node_to_time(p, "a duration", &operation.p, error) &&
                             shop_add(shop, operation, error)))
            return false;
    }
    return true;
}

// pycsp3 writes -1 for a job without a due date.
static bool bound_operation(Operation *operation, const Node *node, ColumnRole role, Error *error) {
    const Time unset = role == COLUMN_EST ? -TIME_INFINITY : NO_DEADLINE;
    Time value = unset;
    if (!node_to_bound(node, role, role_phrase(role), &value, error))
        return false;
    if (value == unset || (role == COLUMN_LCT && value == -1))
        return true;
    operation_bound(operation, role == COLUMN_LCT, value);
    operation->line = operation->due && operation->est + operation->p > operation->lct
                          ? node->line
                          : operation->line;
    return true;
}

bool shop_bound_job(Shop *shop, const Node *bound, ColumnRole role, Error *error) {
    if (!bound)
        return true;
    Operation *last = &VEC_LAST(shop->operations), *first = last;
    while (first > shop->operations.items && first[-1].job == last->job)
        first--;
    const int count = (int)(last - first) + 1;
    if (bound->kind == NODE_LIST && bound->count != count)
        return error_at(error, bound->line, "job %d has %d operation%s, and %d value%s for %s",
                        last->job + 1, count, plural(count), bound->count, plural(bound->count),
                        role_phrase(role));
    for (int k = 0; k < count; k++) {
        const bool outer = shop->open || first + k == (role == COLUMN_EST ? first : last);
        const Node *node = bound->kind == NODE_LIST ? bound->items[k] : outer ? bound : NULL;
        if (node && !bound_operation(first + k, node, role, error))
            return false;
    }
    return true;
}

// The list under a key such as "operations", "tasks" or "route"; or NULL.
static const Node *steps_of(Reading *reading, const Node *job) {
    for (int k = 0; k < job->count; k++) {
        const Node *value = job->items[k];
        if (value->kind == NODE_LIST && (!value->count || value->items[0]->count) &&
            heading_meaning(reading, job->keys[k]->text).role <= COLUMN_STEP)
            return value;
    }
    return NULL;
}

static bool add_keyed_job(JobReading *job, const Node *map) {
    Error *error = job->reading->error;
    const Node *steps = steps_of(job->reading, map);
    Fields fields;
    if (!fields_read(job->reading, map, NAMES | BOUNDS | (steps ? 0 : WORK), job->policy, steps,
                     &fields))
        return false;
    const Node *machines = fields.value[COLUMN_MACHINE], *durations = fields.value[COLUMN_DURATION];
    if (!steps && !(machines && durations))
        return error_at(error, map->line,
                        "job %d must be a list of [machine, duration], or have 'operations', or "
                        "'machines' and 'durations'",
                        job->job + 1);
    return (steps ? add_steps(job, steps)
                  : shop_add_route(job->shop, job->job, machines, durations, error)) &&
           shop_bound_job(job->shop, fields.value[COLUMN_EST], COLUMN_EST, error) &&
           shop_bound_job(job->shop, fields.value[COLUMN_LCT], COLUMN_LCT, error);
}

bool shop_add_jobs(Reading *reading, Shop *shop, const Node *jobs, KeyPolicy policy) {
    if (jobs->kind != NODE_MAP && !node_expect(jobs, NODE_LIST, "'jobs'", reading->error))
        return false;
    if (jobs->keys && jobs->count && !string_equal(jobs->keys[0]->text, "J1"))
        reading_note(reading, "the jobs are numbered in the file's order: J1 is %.40s",
                     jobs->keys[0]->text);
    for (int j = 0; j < jobs->count; j++) {
        JobReading job = {reading, shop, policy, j, -TIME_INFINITY};
        const Node *node = jobs->items[j];
        if (!(node->kind == NODE_MAP ? add_keyed_job(&job, node) : add_steps(&job, node)))
            return false;
    }
    return true;
}
