#include "bench/shops.h"

#include <stdio.h>

#include "nooverlap/io/reader.h"

typedef struct {
    int machine;
    Time p;
} Operation;

static char *write_shop(int jobs, int machines, const Operation *operations) {
    char *path = string_copy("/tmp/nooverlap-bench-XXXXXX");
    FILE *file = fdopen(mkstemp(path), "w");
    if (!file)
        fatal("cannot write a temporary file");
    fprintf(file, "%d %d\n", jobs, machines);
    for (int k = 0; k < jobs * machines; k++)
        fprintf(file, "%d %" PRItime "%c", operations[k].machine, operations[k].p,
                (k + 1) % machines ? ' ' : '\n');
    fclose(file);
    return path;
}

char *shop_file_of_bundled(const char *name) {
    Error error = {0};
    Instance *instance = instance_open(name, NULL, &error);
    if (!instance)
        fatal(error.cause);
    Operation *operations = NEW(Operation, instance->tasks.count);
    for (int r = 0; r < instance->resources.count; r++)
        VEC_EACH (const int, task, instance->resources.items[r].tasks)
            operations[*task] = (Operation){r, instance->tasks.items[*task].p};
    char *path = write_shop(instance->job_count, instance->resources.count, operations);
    free(operations);
    instance_free(instance);
    return path;
}

static int uniform(int64_t *seed, int low, int high) {
    *seed = *seed * 16807 % INT32_MAX;
    return low + (int)(*seed * (high - low + 1) / INT32_MAX);
}

char *shop_file_of_ta71(void) {
    enum { JOBS = 100, MACHINES = 20 };
    int64_t time_seed = 302034063, machine_seed = 1203569070;
    Operation operations[JOBS * MACHINES];
    for (int k = 0; k < COUNT_OF(operations); k++)
        operations[k] = (Operation){k % MACHINES, uniform(&time_seed, 1, 99)};
    for (int k = 0; k < COUNT_OF(operations); k++) {
        const int other = k + uniform(&machine_seed, 0, MACHINES - 1 - k % MACHINES);
        const int machine = operations[k].machine;
        operations[k].machine = operations[other].machine;
        operations[other].machine = machine;
    }
    return write_shop(JOBS, MACHINES, operations);
}
