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

void operation_bound(Operation *operation, bool upper, Time bound) {
    if (upper)
        operation->lct = operation->due ? time_min(operation->lct, bound) : bound;
    else
        operation->est = operation->est ? time_max(operation->est, bound) : bound;
    operation->due |= upper;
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
