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

static char *taillard_shop(int jobs, int machines, int64_t time_seed, int64_t machine_seed) {
    Operation *operations = NEW(Operation, jobs * machines);
    for (int k = 0; k < jobs * machines; k++)
        operations[k] = (Operation){k % machines, uniform(&time_seed, 1, 99)};
    for (int k = 0; k < jobs * machines; k++) {
        const int other = k + uniform(&machine_seed, 0, machines - 1 - k % machines);
        const int machine = operations[k].machine;
        operations[k].machine = operations[other].machine;
        operations[other].machine = machine;
    }
    char *path = write_shop(jobs, machines, operations);
    free(operations);
    return path;
}

char *shop_file_of_ta51(void) {
    return taillard_shop(50, 15, 17271, 718939);
}

char *shop_file_of_ta71(void) {
    return taillard_shop(100, 20, 302034063, 1203569070);
}

char *shop_file_of_la31(void) {
    enum { JOBS = 30, MACHINES = 10 };
    // A job's machines, one digit each, and its durations on them.
    static const struct {
        const char *route;
        int p[MACHINES];
    } LA31[JOBS] = {
        {"4792385610", {21, 26, 16, 34, 55, 52, 95, 71, 21, 53}},
        {"8517236940", {77, 98, 42, 66, 31, 39, 77, 79, 55, 12}},
        {"2431867095", {64, 92, 34, 19, 62, 54, 43, 83, 79, 37}},
        {"0837524619", {93, 24, 69, 38, 77, 87, 60, 41, 87, 83}},
        {"9048625371", {77, 44, 96, 79, 75, 98, 25, 17, 43, 49}},
        {"3250748169", {76, 35, 28, 95, 95, 61, 35, 7, 9, 10}},
        {"1783456029", {91, 27, 50, 16, 28, 59, 52, 46, 59, 43}},
        {"1720863954", {45, 71, 39, 87, 14, 54, 41, 43, 9, 20}},
        {"2349067815", {37, 26, 33, 42, 78, 89, 8, 66, 28, 33}},
        {"1053978264", {74, 69, 84, 27, 81, 45, 69, 94, 78, 96}},
        {"5760329418", {76, 32, 18, 20, 87, 17, 25, 24, 31, 81}},
        {"9857012634", {97, 90, 28, 86, 58, 72, 23, 76, 99, 45}},
        {"9567401832", {48, 27, 67, 62, 98, 42, 46, 27, 48, 17}},
        {"9351467802", {80, 19, 28, 12, 94, 63, 98, 50, 80, 50}},
        {"2148597360", {50, 41, 61, 79, 14, 72, 18, 55, 37, 75}},
        {"9542731086", {22, 57, 75, 14, 65, 96, 71, 47, 79, 60}},
        {"3241906578", {32, 69, 44, 31, 51, 33, 34, 58, 47, 58}},
        {"8720956314", {66, 40, 17, 62, 38, 8, 15, 29, 44, 97}},
        {"3264785901", {50, 58, 21, 63, 57, 32, 20, 87, 57, 39}},
        {"4612708539", {20, 67, 85, 90, 70, 84, 30, 56, 61, 15}},
        {"6043781529", {29, 82, 18, 38, 21, 50, 23, 84, 45, 41}},
        {"3965084271", {54, 37, 62, 16, 52, 57, 54, 38, 74, 52}},
        {"4180765392", {79, 61, 11, 81, 89, 89, 57, 68, 81, 30}},
        {"9143826075", {24, 66, 32, 33, 8, 20, 84, 91, 55, 20}},
        {"3269704518", {54, 64, 83, 40, 8, 7, 19, 56, 39, 7}},
        {"1402967853", {6, 74, 63, 64, 15, 42, 98, 61, 40, 91}},
        {"1302978465", {80, 75, 26, 87, 22, 39, 24, 75, 44, 6}},
        {"5361078924", {8, 79, 61, 15, 12, 43, 26, 22, 20, 80}},
        {"1074359862", {36, 63, 10, 22, 96, 40, 5, 18, 33, 62}},
        {"4823167950", {8, 15, 64, 95, 96, 38, 18, 23, 64, 89}},
    };
    Operation operations[JOBS * MACHINES];
    for (int job = 0; job < JOBS; job++)
        for (int k = 0; k < MACHINES; k++)
            operations[job * MACHINES + k] = (Operation){LA31[job].route[k] - '0', LA31[job].p[k]};
    return write_shop(JOBS, MACHINES, operations);
}
