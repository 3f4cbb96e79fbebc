// Tasks, jobs and operations as YAML and JSON give them: maps, whose keys are headings.
#pragma once

#include "io/read/table.h"

// What becomes of a key that has no role: the program's own files refuse it.
typedef enum { KEYS_STRICT, KEYS_LENIENT } KeyPolicy;

// A map's value for each role; NULL where it gives none.
typedef struct {
    const Node *value[COLUMN_ROLES];
    const char *key[COLUMN_ROLES];
} Fields;

// Finds the `wanted` roles. The key of `taken`, which may be NULL, is the caller's to read.
bool fields_read(Reading *reading, const Node *map, unsigned wanted, KeyPolicy policy,
                 const Node *taken, Fields *fields);
// Reads the window into a row whose duration is set. `owner` is such as "task 'A'".
bool fields_read_window(const Fields *fields, const char *owner, TableRow *row, Error *error);
// Reads a bound. Leaves `*value` as it is for NULL, null, a dash, and an infinite upper one.
bool node_to_bound(const Node *node, ColumnRole role, const char *what, Time *value, Error *error);

// Adds a row for each of a list of tasks, or of a map from their names.
bool table_add_maps(Reading *reading, Table *table, const Node *tasks, KeyPolicy policy);
// Whether the items are tasks, each with one duration, and not jobs that list operations.
bool holds_tasks(Reading *reading, const Node *items);

// Adds a list or a map of jobs. A job lists operations, or has lists of machines and durations.
bool shop_add_jobs(Reading *reading, Shop *shop, const Node *jobs, KeyPolicy policy);
// Adds a job. Without `machines` it visits 1, 2, ... in turn.
bool shop_add_route(Shop *shop, int job, const Node *machines, const Node *durations, Error *error);
// Sets the est or the lct of the last job: a list has one for each operation, and a single value
// is that of the whole job.
bool shop_bound_job(Shop *shop, const Node *bound, ColumnRole role, Error *error);
