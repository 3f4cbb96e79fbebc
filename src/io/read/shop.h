// Jobs as lists of operations: the common form of every shop layout.
#pragma once

#include "io/read/reading.h"
#include "nooverlap/io/tree.h"

typedef struct {
    int job;           // from 0
    Time machine;      // the file's own number
    const char *label; // the machine's name where it has no number, or NULL; not owned
    Time p, est;
    Time lct; // if `due`
    bool due;
    int line;
} Operation;

// It starts as {0}.
typedef struct {
    VEC(Operation) operations; // job by job, each job in its order
    Time machine_count;        // as the file announces it; 0 when it does not
    bool open;                 // a job's operations come in any order, but one at a time
} Shop;

void shop_free(Shop *shop);
// Fails when the operation would exceed the task limit.
bool shop_add(Shop *shop, Operation operation, Error *error);
// Reads a machine that is a number or else a name, which must outlive the operation.
bool operation_set_machine(Operation *operation, const char *machine, Error *error);
// Reads the machine, the duration and the line from a document.
bool operation_read(Operation *operation, const Node *machine, const Node *p, Error *error);
// Narrows the operation's window by a deadline, or else by a release.
void operation_bound(Operation *operation, bool upper, Time bound);
// Whether the machines' numbers fit the announced count, from 0 or from 1.
bool shop_check_machines(const Shop *shop, Error *error);
// Adds the tasks J1.1, J1.2..., the machines in the order of their names, and the jobs' order.
bool shop_build(const Shop *shop, Reading *reading);
