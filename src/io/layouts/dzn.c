// MiniZinc data: shops in the spellings of its benchmark suite and its tutorial, and lists of
// tasks.
#include "io/layouts/dzn_lexer.h"
#include "io/layouts/layouts.h"
#include "io/read/rows.h"
#include "io/read/shapes.h"
#include "io/text/spelling.h"

typedef enum {
    JOBS,
    MACHINES,
    SIZE,
    ROUTES,
    DURATIONS,
    PAIRS,
    RELEASES,
    DEADLINES,
    CHOICES,
    ROLE_COUNT
} DznRole;

// Names are case-folded, so n_jobs equals nJobs. From ROUTES on, the values are arrays.
static const char *const SPELLINGS[ROLE_COUNT][9] = {
    [JOBS] = {"n", "jobs", "njobs", "nbjobs", "nojobs", "numjobs"},
    [MACHINES] = {"m", "machines", "nmachines", "nbmachines", "nomach", "nummachines"},
    [SIZE] = {"size"},
    [ROUTES] = {"jobtaskmachine", "machine", "machines", "mach", "mc", "m"},
    [DURATIONS] = {"jobtaskduration", "duration", "durations", "dur", "d", "p", "processingtimes"},
    [PAIRS] = {"job", "jobs", "input", "jobsdata"},
    [CHOICES] = {"optts"},
};

typedef struct {
    const Assignment *given[ROLE_COUNT];
    Time jobs, machines; // 0 while unknown
    DznArray routes, durations;
} DznShop;

static DznRole role_by_spelling(const Assignment *assignment) {
    char *name = spelling_fold(assignment->name);
    DznRole role = JOBS;
    while (role < ROLE_COUNT &&
           ((role >= ROUTES) != assignment->is_array || word_position(name, SPELLINGS[role]) < 0))
        role++;
    free(name);
    return role;
}

// A shop's windows are read only under names that leave no doubt, since "start" is a solution.
static DznRole role_by_vocabulary(HeadingMeaning meaning) {
    const bool sure = meaning.match < MATCH_LOOSE;
    return meaning.role == COLUMN_MACHINE       ? ROUTES
           : meaning.role == COLUMN_DURATION    ? DURATIONS
           : meaning.role == COLUMN_EST && sure ? RELEASES
           : meaning.role == COLUMN_LCT && sure ? DEADLINES
                                                : ROLE_COUNT;
}

static bool is_due(const Assignment *assignment) {
    return span_mentions(cursor_of(assignment->name).rest, "due");
}

// The role of an array that the benchmarks' spellings do not cover, if that role is still free.
static DznRole other_role(Reading *reading, const Assignment *assignment, const DznShop *data) {
    const HeadingMeaning meaning = heading_meaning(reading, assignment->name);
    const DznRole role =
        meaning.role == COLUMN_LCT && is_due(assignment) ? DEADLINES : role_by_vocabulary(meaning);
    if (!assignment->is_array || role == ROLE_COUNT || data->given[role] ||
        (role < PAIRS && data->given[PAIRS]))
        return ROLE_COUNT;
    heading_remember(reading, assignment->name);
    if (meaning.match >= MATCH_LOOSE)
        heading_note_reading(reading, assignment->name, meaning.role, true);
    return role;
}

static DznRole first_role(Reading *reading, const Assignment *assignment) {
    const bool mapped = heading_meaning(reading, assignment->name).match == MATCH_MAPPED;
    return mapped ? ROLE_COUNT : role_by_spelling(assignment);
}

static bool assign_roles(Reading *reading, const AssignmentList *assignments, DznShop *data) {
    VEC_EACH (const Assignment, assignment, *assignments) {
        const DznRole role = first_role(reading, assignment);
        if (role == CHOICES)
            return refuse_flexible(reading->error, assignment->line);
        if (role < ROLE_COUNT && data->given[role])
            return error_at(reading->error, assignment->line,
                            "'%s' repeats what '%s' gives; --column %s=ROLE says what else it is",
                            assignment->name, data->given[role]->name, assignment->name);
        if (role < ROLE_COUNT)
            data->given[role] = assignment;
    }
    VEC_EACH (const Assignment, assignment, *assignments) {
        if (first_role(reading, assignment) < ROLE_COUNT)
            continue;
        const DznRole role = other_role(reading, assignment, data);
        if (role < ROLE_COUNT)
            data->given[role] = assignment;
        else if (assignment->is_array)
            heading_ignore(reading, assignment->name, assignment->line, true);
        else
            reading_note(reading, "ignored '%s', on line %d", assignment->name, assignment->line);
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
                        "expected a job shop or tasks: job_task_machine and job_task_duration; or "
                        "job, of machine and duration pairs; or a list of durations, p. "
                        "--column NAME=p reads another array as the durations");
    if (given[PAIRS] && !data->machines &&
        !span_mentions(cursor_of(given[PAIRS]->name).rest, "job"))
        return error_at(error, given[PAIRS]->line,
                        "'%s' is read as machine and duration pairs only beside n_machines; tasks "
                        "need a list for each of est, lct and p",
                        given[PAIRS]->name);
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

// A bound for each operation, or for each job.
static bool bound_shop(const DznShop *data, DznRole role, Shop *shop, Error *error) {
    const Assignment *given = data->given[role];
    DznArray bounds = {0};
    bool ok = !given || dzn_array(given, LIMIT_TASKS, &bounds, error);
    const int count = shop->operations.count, found = bounds.numbers.count;
    if (ok && given && found != count && found != data->jobs)
        ok = error_at(error, given->line, "'%s' has %d number%s for %" PRItime " jobs", given->name,
                      found, plural(found), data->jobs);
    for (int i = 0; ok && given && i < count; i++) {
        Operation *operation = &shop->operations.items[i];
        const int next = role == RELEASES ? i - 1 : i + 1;
        if (found == count || shop->open || next < 0 || next == count ||
            shop->operations.items[next].job != operation->job)
            operation_bound(operation, role == DEADLINES,
                            bounds.numbers.items[found == count ? i : operation->job].value);
    }
    VEC_FREE(bounds.numbers);
    return ok;
}

static bool read_shop(Reading *reading, const AssignmentList *assignments) {
    Error *error = reading->error;
    DznShop data = {0};
    Shop shop = {.open = reading_is_forced(reading, "openshop")};
    const bool ok = assign_roles(reading, assignments, &data) &&
                    read_count(&data, JOBS, &data.jobs, error) &&
                    read_count(&data, MACHINES, &data.machines, error) &&
                    read_arrays(&data, reading_wants_matrix(reading), error) &&
                    fill_shop(&data, &shop, error) && bound_shop(&data, RELEASES, &shop, error) &&
                    bound_shop(&data, DEADLINES, &shop, error) && shop_build(&shop, reading);
    if (reading_is_forced(reading, "flowshop") && (data.given[ROUTES] || data.given[PAIRS]))
        reading->instance->format = "dzn"; // keep the file's own routes
    VEC_FREE(data.routes.numbers);
    VEC_FREE(data.durations.numbers);
    shop_free(&shop);
    return ok;
}

// What a file says of its size; each is 0 where it says nothing.
typedef struct {
    Time tasks, machines;
    int durations; // in a flat list
    bool routed, nested;
    const Assignment *count, *machine_count;
} DznSize;

static bool counts_tasks(const Assignment *assignment) {
    static const char *const NAMES[] = {"ntasks",  "nbtasks",  "numtasks",
                                        "notasks", "nbtaches", NULL};
    char *name = spelling_fold(assignment->name);
    const bool counts = !assignment->is_array && word_position(name, NAMES) >= 0;
    free(name);
    return counts || role_by_spelling(assignment) == JOBS;
}

static DznSize size_of(Reading *reading, const AssignmentList *assignments) {
    DznSize size = {0};
    VEC_EACH (const Assignment, each, *assignments) {
        const DznRole spelt = first_role(reading, each);
        const DznRole role = spelt < ROLE_COUNT || !each->is_array
                                 ? spelt
                                 : role_by_vocabulary(heading_meaning(reading, each->name));
        if (counts_tasks(each) && !size.count && dzn_number(each, &size.tasks, &(Error){0}))
            size.count = each;
        if ((role == MACHINES || role == SIZE) && dzn_number(each, &size.machines, &(Error){0}))
            size.machine_count = each;
        size.routed |= role == ROUTES;
        size.nested |=
            role == CHOICES || ((role == PAIRS || role == DURATIONS) && dzn_is_matrix(each));
        if (role == DURATIONS && !size.durations)
            size.durations = dzn_length(each);
    }
    return size;
}

// Flat lists with an item a task. Where they name machines, the count must say that they are.
static bool is_task_list(const DznSize *size) {
    if (size->nested || !size->durations)
        return false;
    if (size->routed)
        return size->tasks == size->durations && size->machines != 1;
    return size->machines <= 1 || size->tasks == size->durations;
}

static bool read_scalar(Reading *reading, const Assignment *assignment, const DznSize *size) {
    Horizon *horizon = &reading->instance->horizon;
    if (assignment == size->machine_count && size->machines > 1 && !size->routed)
        return error_at(reading->error, assignment->line,
                        "'%s' announces several machines, and no task names one: parallel "
                        "machines are not supported",
                        assignment->name);
    if (word_position(assignment->name, (const char *const[]){"horizon", NULL}) >= 0) {
        horizon->kind = HORIZON_NUMBER;
        return dzn_number(assignment, &horizon->value, reading->error);
    }
    if (assignment != size->count && assignment != size->machine_count)
        reading_note(reading, "ignored '%s', on line %d", assignment->name, assignment->line);
    return true;
}

static bool add_series(Reading *reading, const Assignment *assignment, SeriesList *list) {
    const ColumnRole role = heading_meaning(reading, assignment->name).role;
    const bool routes = role == COLUMN_ROLES && first_role(reading, assignment) == ROUTES;
    VEC_PUSH(list->series,
             (Series){string_copy(routes ? "machine" : assignment->name), assignment->line, {0}});
    if (role >= COLUMN_SETUP && !routes)
        return true;
    if (dzn_is_matrix(assignment))
        return error_at(reading->error, assignment->line,
                        "'%s' must be a list with an item a task; --column %s=ignore leaves it out",
                        assignment->name, assignment->name);
    return dzn_items(assignment, &VEC_LAST(list->series).cells, reading->error);
}

// Precedences refer to tasks by their index, from 1, unless an array gives IDs.
static void add_indices(Reading *reading, int count, SeriesList *list) {
    bool linked = false;
    VEC_EACH (const Series, series, list->series) {
        const HeadingMeaning meaning = heading_meaning(reading, series->heading);
        if (meaning.role == COLUMN_ID ||
            (meaning.second == COLUMN_ID && meaning.match == MATCH_LOOSE))
            return;
        linked |= meaning.role == COLUMN_PREDECESSORS || meaning.role == COLUMN_SUCCESSORS;
    }
    if (!linked)
        return;
    Series indices = {string_copy("#"), 0, {0}};
    for (int i = 1; i <= count; i++)
        VEC_PUSH(indices.cells, string_format("%d", i));
    VEC_PUSH(list->series, indices);
}

static bool read_task_list(Reading *reading, const AssignmentList *assignments,
                           const DznSize *size) {
    SeriesList list = {.separator = ',', .keys = true};
    bool ok = !size->count || size->tasks == size->durations ||
              error_at(reading->error, size->count->line,
                       "'%s' is %" PRItime ", and there are %d durations. Those of a shop need its "
                       "machines, or --format flowshop or --format openshop",
                       size->count->name, size->tasks, size->durations);
    VEC_EACH (const Assignment, each, *assignments)
        ok = ok &&
             (each->is_array ? add_series(reading, each, &list) : read_scalar(reading, each, size));
    add_indices(reading, size->durations, &list);
    ok = ok && series_build(reading, &list);
    series_free(&list);
    return ok;
}

bool read_dzn(Reading *reading) {
    AssignmentList assignments = {0};
    bool ok = dzn_split(reading->text, &assignments, reading->error);
    const DznSize size = size_of(reading, &assignments);
    ok = ok && (!reading_wants_matrix(reading) && is_task_list(&size)
                    ? read_task_list(reading, &assignments, &size)
                    : read_shop(reading, &assignments));
    VEC_FREE(assignments);
    return ok;
}
