#include "io/read/shop.h"

#include <string.h>

#include "io/text/number.h"

void shop_free(Shop *shop) {
    VEC_FREE(shop->operations);
}

static bool refuse_machine(const Operation *operation, Error *error) {
    return error_at(error, operation->line, "a machine cannot be numbered %" PRItime,
                    operation->machine);
}

bool shop_add(Shop *shop, Operation operation, Error *error) {
    if (shop->operations.count == LIMIT_TASKS)
        return refuse_task_count(error, operation.line);
    if (operation.machine < 0)
        return refuse_machine(&operation, error);
    VEC_PUSH(shop->operations, operation);
    return true;
}

bool operation_set_machine(Operation *operation, const char *machine, Error *error) {
    if (!*machine || number_parse(machine, strlen(machine), &operation->machine) != NUMBER_NONE)
        return number_read(machine, "a machine", operation->line, &operation->machine, error);
    operation->label = machine;
    return true;
}

bool operation_read(Operation *operation, const Node *machine, const Node *p, Error *error) {
    operation->line = p->line;
    if (machine->kind == NODE_LIST && machine->count > 1)
        return refuse_flexible(error, machine->line);
    if (machine->kind == NODE_LIST && machine->count == 1)
        machine = machine->items[0];
    if (p->count > 1)
        return refuse_variable_duration(error, p->line);
    return node_expect(machine, NODE_SCALAR, "a machine", error) &&
           operation_set_machine(operation, machine->text, error) &&
           node_to_time(p, "a duration", &operation->p, error);
}

static bool add_nodes(Shop *shop, int job, const Node *machine, const Node *p, Error *error) {
    Operation operation = {.job = job};
    return operation_read(&operation, machine, p, error) && shop_add(shop, operation, error);
}

static bool add_keyed_step(Shop *shop, int job, const Node *step, Error *error) {
    static const char *const KEYS[] = {"machine", "duration", "p", "processing_time", NULL};
    const Node *machine = node_given(step, "machine"), *p = NULL;
    if (node_get(step, "machines") || node_get(step, "alternatives"))
        return refuse_flexible(error, step->line);
    if (node_get(step, "optional"))
        return refuse_optional(error, step->line);
    if (!node_check_keys(step, KEYS, error) || !node_get_any(step, KEYS + 1, &p, error))
        return false;
    if (!machine || !p)
        return error_at(error, step->line, "an operation needs a machine and a duration");
    return add_nodes(shop, job, machine, p, error);
}

// Whether an operation is written as a list of alternatives, such as [[0, 3], [1, 5]].
static bool is_choice(const Node *step) {
    return step->kind == NODE_LIST && step->count && step->items[0]->count == 2 &&
           step->items[step->count - 1]->count == 2;
}

static bool add_step(Shop *shop, int job, const Node *step, Error *error) {
    if (is_choice(step))
        return step->count > 1 ? refuse_flexible(error, step->line)
                               : add_step(shop, job, step->items[0], error);
    if (step->kind == NODE_MAP)
        return add_keyed_step(shop, job, step, error);
    if (step->count != 2)
        return error_at(error, step->line, "an operation must be a pair, [machine, duration]");
    return add_nodes(shop, job, step->items[0], step->items[1], error);
}

bool shop_add_jobs(Shop *shop, const Node *jobs, Error *error) {
    static const char *const KEYS[] = {"operations", "name", "id", "job", "job_id", NULL};
    if (!node_expect(jobs, NODE_LIST, "'jobs'", error))
        return false;
    for (int j = 0; j < jobs->count; j++) {
        const Node *listed = node_get(jobs->items[j], "operations");
        const Node *job = listed ? listed : jobs->items[j];
        if (listed && !node_check_keys(jobs->items[j], KEYS, error))
            return false;
        if (job->kind != NODE_LIST || !job->count)
            return error_at(error, job->line, "job %d must be a list of [machine, duration]",
                            j + 1);
        for (int k = 0; k < job->count; k++)
            if (!add_step(shop, j, job->items[k], error))
                return false;
    }
    return true;
}

bool shop_check_machines(const Shop *shop, Error *error) {
    Time first = 1;
    VEC_EACH (const Operation, operation, shop->operations) {
        if (operation->machine < 0)
            return refuse_machine(operation, error);
        if (!operation->label && operation->machine == 0)
            first = 0;
    }
    VEC_EACH (const Operation, operation, shop->operations)
        if (shop->machine_count && operation->machine >= first + shop->machine_count)
            return error_at(error, operation->line,
                            "machine %" PRItime " is not one of the %" PRItime
                            " that the file announces, numbered from %" PRItime,
                            operation->machine, shop->machine_count, first);
    return true;
}

// Shorter names first, so that M9 comes before M10.
static int by_name(const void *a, const void *b) {
    const char *left = ((const Resource *)a)->name, *right = ((const Resource *)b)->name;
    const size_t left_length = strlen(left), right_length = strlen(right);
    return left_length == right_length ? strcmp(left, right) : left_length < right_length ? -1 : 1;
}

static void sort_machines(Reading *reading) {
    Resource *machines = reading->instance->resources.items;
    const int count = reading->instance->resources.count;
    if (count)
        qsort(machines, (size_t)count, sizeof *machines, by_name);
    for (int r = 0; r < count; r++)
        names_put(&reading->resources, machines[r].name, r);
}

static void put_on(Reading *reading, char letter, Time number, const char *label, int task) {
    char *name = label ? string_copy(label) : string_format("%c%" PRItime, letter, number);
    Resource *resource = reading_resource(reading, name);
    VEC_PUSH(resource->tasks, task);
    free(name);
}

// `step` is the operation's place in its job, from 1.
static bool build_operation(Reading *reading, const Operation *operation, int step, bool ordered) {
    char *name = string_format("J%d.%d", operation->job + 1, step);
    const int task = reading_add_task(reading, name, operation->est,
                                      operation->due ? operation->lct : NO_DEADLINE, operation->p,
                                      operation->line);
    free(name);
    if (task < 0)
        return false;
    reading->instance->tasks.items[task].job = operation->job;
    reading->instance->job_count = operation->job + 1;
    put_on(reading, 'M', operation->machine, operation->label, task);
    if (ordered && step > 1)
        reading_add_precedence(reading, task - 1, task, operation->line);
    return true;
}

bool shop_build(const Shop *shop, Reading *reading) {
    const Operation *operations = shop->operations.items;
    for (int i = 0, step = 0; i < shop->operations.count; i++) {
        step = i && operations[i].job == operations[i - 1].job ? step + 1 : 1;
        if (!build_operation(reading, &operations[i], step, !shop->open))
            return false;
    }
    sort_machines(reading);
    const Time unused = shop->machine_count - reading->instance->resources.count;
    if (unused > 0)
        reading_note(reading,
                     "left out %" PRItime " of the %" PRItime " machines, which no operation uses",
                     unused, shop->machine_count);
    for (int i = 0; shop->open && i < shop->operations.count; i++)
        put_on(reading, 'J', operations[i].job + 1, NULL, i);
    return true;
}
