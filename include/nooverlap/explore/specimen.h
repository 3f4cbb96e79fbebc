// Small random instances of one resource, to try cuts and settings on. A specimen is a Unary whose
// tasks are numbered as themselves, and each has a start.
#pragma once

#include "nooverlap/explore/state.h"
#include "nooverlap/model/random.h"

typedef struct {
    int fewest, most; // tasks
    bool ragged;      // some have holes, room to spare, or times that do not begin at 0
    bool ordered;     // some have orders
} SpecimenShape;
typedef SpecimenShape Breed; // its name in release 1.0

// The k-th stream of a seed. It does not depend on the others, so any thread may draw it.
Random specimen_stream(int64_t seed, int64_t k);
// Most are tight, since that is where filters differ. The caller frees it.
Unary specimen_random(Random *random, SpecimenShape shape);

// A specimen on several machines: a few jobs, each a chain of orders. Its `task` holds the machine
// of each task, from 0 to below SPECIMEN_MACHINES. Of the shape, only the sizes count.
enum { SPECIMEN_MACHINES = 3 };
Unary specimen_random_shop(Random *random, SpecimenShape shape);
// As specimen_instance(), with a resource for each machine that has a task.
Instance *specimen_shop_instance(const Unary *shop, const char *name);

// Narrows the domains as the orders alone do, which they always have before a filter sees them.
// False when they leave no schedule.
bool specimen_follow_orders(Unary *specimen);
// Whether a cut file that is on mentions the orders, so that specimens should have some.
bool cut_files_read_orders(const State *state);

// Tasks A, B, C... in their windows, with the orders as precedences. The caller frees it.
Instance *specimen_instance(const Unary *specimen, const char *name);
// The settings of `settings` on that instance, with the specimen's holes forbidden.
State specimen_state(const Unary *specimen, const Instance *instance, const State *settings);
// Adds "A at 0, B at 3".
void spell_starts(const Instance *instance, const Time *starts, Text *out);
// Adds an instance file that opens in `state`, with the cursor on a start.
void specimen_write(const State *state, int task, Time start, Text *out);
