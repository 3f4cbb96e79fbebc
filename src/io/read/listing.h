// A shop given an operation at a time, in any order, each with its job.
#pragma once

#include "io/read/shop.h"

typedef struct {
    Time job, step;
    const char *job_name; // NULL when it is a number; not owned
    int position;
    Operation operation;
} ListedOperation;

// It starts as {0}.
typedef struct {
    VEC(ListedOperation) entries;
    NameIndex job_names;
} Listing;

// `job` is a number, or a name that outlives the listing. `step` orders the job's operations.
bool listing_add(Listing *listing, const char *job, Time step, Operation operation, Error *error);
// Adds the operations in order: jobs by their numbers, or as their names first appear. Notes which
// job is which, unless the file numbered them in a row from 0 or 1.
bool listing_to_shop(Listing *listing, Shop *shop, Reading *reading);
void listing_free(Listing *listing);
