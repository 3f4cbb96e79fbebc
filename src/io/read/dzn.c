// Shops as MiniZinc data, in the spellings of its benchmark suite and its tutorial.
#include "io/read/dzn_lexer.h"
#include "io/read/layouts.h"
#include "io/read/shop.h"
#include "io/text/spelling.h"

typedef enum { JOBS, MACHINES, SIZE, ROUTES, DURATIONS, PAIRS, CHOICES, ROLE_COUNT } DznRole;

// Names are case-folded, so n_jobs equals nJobs. From ROUTES on, the values are arrays.
static const char *const SPELLINGS[ROLE_COUNT][9] = {
    [JOBS] = {"n", "jobs", "njobs", "nbjobs", "nojobs", "numjobs"},
    [MACHINES] = {"m", "machines", "nmachines", "nbmachines", "nomach", "nummachines"},
    [SIZE] = {"size"},
    [ROUTES] = {"jobtaskmachine", "machine", "machines", "mach", "mc", "m"},
    [DURATIONS] = {"jobtaskduration", "duration", "durations", "dur", "d", "p", "processingtimes"},
    [PAIRS] = {"job", "jobs"},
    [CHOICES] = {"optts"},
};

typedef struct {
    const Assignment *given[ROLE_COUNT];
    Time jobs, machines; // 0 while unknown
    DznArray routes, durations;
} DznShop;

static DznRole role_of(const Assignment *assignment) {
    char *name = spelling_fold(assignment->name);
    DznRole role = JOBS;
    while (role < ROLE_COUNT &&
           ((role >= ROUTES) != assignment->is_array || word_position(name, SPELLINGS[role]) < 0))
        role++;
    free(name);
    return role;
}

static bool assign_roles(Reading *reading, const AssignmentList *assignments, DznShop *data) {
    VEC_EACH (const Assignment, assignment, *assignments) {
        const DznRole role = role_of(assignment);
        if (role == CHOICES)
            return refuse_flexible(reading->error, assignment->line);
        if (role == ROLE_COUNT)
            reading_note(reading, "ignored '%s', on line %d", assignment->name, assignment->line);
        else if (data->given[role])
            return error_at(reading->error, assignment->line, "'%s' repeats what '%s' gives",
                            assignment->name, data->given[role]->name);
        else
            data->given[role] = assignment;
    }
    return true;
}

static bool read_count(const DznShop *data, DznRole role, Time *count, Error *error) {
    const Assignment *given = data->given[role] ? data->given[role] : data->given[SIZE];
    return !given ||
           (dzn_number(given, count, error) &&
            (*count > 0 || error_at(error, given->line, "'%s' must be positive", given->name)));
}

// Reads an array with a row a job and `stride` numbers an operation.
static bool read_matrix(DznShop *data, DznRole role, int stride, DznArray *array, Error *error) {
    const Assignment *given = data->given[role];
    if (!dzn_array(given, stride * LIMIT_TASKS, array, error))
        return false;
    data->jobs = data->jobs ? data->jobs : array->rows;
    if (!data->jobs || (!array->rows && !data->machines))
        return error_at(error, given->line, "the shape of '%s' needs n_jobs and n_machines",
                        given->name);
    if (array->rows && array->rows != data->jobs)
        return error_at(error, given->line, "'%s' has %" PRItime " rows for %" PRItime " jobs",
                        given->name, array->rows, data->jobs);
    const int count = array->numbers.count;
    if (!count || count % (stride * data->jobs) ||
        (!array->rows && count != stride * data->jobs * data->machines))
        return error_at(error, given->line,
                        "'%s' has %d numbers, which does not fit the jobs and the machines",
                        given->name, count);
    return true;
}

static bool read_arrays(DznShop *data, bool durations_alone, Error *error) {
    const Assignment *const *given = data->given;
    if (given[PAIRS] ? given[ROUTES] || given[DURATIONS] : !given[DURATIONS])
        return error_at(error, 0,
                        "expected a job shop: either job_task_machine and job_task_duration, "
                        "or job, of machine and duration pairs");
    if (given[PAIRS])
        return read_matrix(data, PAIRS, 2, &data->durations, error);
    if (!given[ROUTES] && !durations_alone)
        return error_at(error, given[DURATIONS]->line,
                        "durations without machines are not a job shop; "
                        "choose with --format openshop or --format flowshop");
    if (!read_matrix(data, DURATIONS, 1, &data->durations, error))
        return false;
    return !given[ROUTES] || (read_matrix(data, ROUTES, 1, &data->routes, error) &&
                              (data->routes.numbers.count == data->durations.numbers.count ||
                               error_at(error, given[ROUTES]->line, "'%s' and '%s' differ in size",
                                        given[ROUTES]->name, given[DURATIONS]->name)));
}

static bool fill_shop(const DznShop *data, Shop *shop, Error *error) {
    const int stride = data->given[PAIRS] ? 2 : 1, count = data->durations.numbers.count / stride;
    const Time length = count / time_max(1, data->jobs);
    shop->machine_count = data->machines;
    for (int i = 0; length && i < count; i++) {
        const DznNumber *p = &data->durations.numbers.items[stride * i + stride - 1];
        const DznNumber *machine = data->given[ROUTES] ? &data->routes.numbers.items[i]
                                   : stride == 2       ? p - 1
                                                       : &(DznNumber){i % length + 1, p->line};
        const Operation operation = {.job = (int)(i / length),
                                     .machine = machine->value,
                                     .p = p->value,
                                     .line = p->value < 0 ? p->line : machine->line};
        if (!shop_add(shop, operation, error))
            return false;
    }
    return shop_check_machines(shop, error);
}

bool read_dzn(Reading *reading) {
    Error *error = reading->error;
    const char *format = reading->instance->format;
    AssignmentList assignments = {0};
    DznShop data = {0};
    Shop shop = {.open = string_equal(format, "openshop")};
    const bool ok = dzn_split(reading->text, &assignments, error) &&
                    assign_roles(reading, &assignments, &data) &&
                    read_count(&data, JOBS, &data.jobs, error) &&
                    read_count(&data, MACHINES, &data.machines, error) &&
                    read_arrays(&data, !string_equal(format, "dzn"), error) &&
                    fill_shop(&data, &shop, error) && shop_build(&shop, reading);
    if (string_equal(format, "flowshop") && (data.given[ROUTES] || data.given[PAIRS]))
        reading->instance->format = "dzn"; // keep the file's own routes
    VEC_FREE(assignments);
    VEC_FREE(data.routes.numbers);
    VEC_FREE(data.durations.numbers);
    shop_free(&shop);
    return ok;
}
