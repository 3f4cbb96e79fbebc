#include "io/read/listing.h"

#include <string.h>

#include "io/text/number.h"

enum { JOBS_NOTED = 30 };

bool listing_add(Listing *listing, const char *job, Time step, Operation operation, Error *error) {
    ListedOperation entry = {
        .step = step, .position = listing->entries.count, .operation = operation};
    if (entry.position == LIMIT_TASKS)
        return refuse_task_count(error, operation.line);
    if (!*job)
        return error_at(error, operation.line, "an operation needs a job");
    if (number_parse(job, strlen(job), &entry.job) != NUMBER_WHOLE) {
        if (names_find(&listing->job_names, job) < 0)
            names_put(&listing->job_names, job, entry.position);
        entry.job_name = job;
        entry.job = LIMIT_TIME + 1 + names_find(&listing->job_names, job); // after any number
    }
    VEC_PUSH(listing->entries, entry);
    return true;
}

static int in_shop_order(const void *a, const void *b) {
    const ListedOperation *left = a, *right = b;
    const Time difference = left->job != right->job     ? left->job - right->job
                            : left->step != right->step ? left->step - right->step
                                                        : left->position - right->position;
    return (difference > 0) - (difference < 0);
}

// An operation that is listed once for each of its machines is how tables say "flexible".
static bool refuse_repeat(const Operation *first, const Operation *second, Error *error) {
    if (first->machine != second->machine ||
        !string_equal(first->label ? first->label : "", second->label ? second->label : ""))
        return refuse_flexible(error, second->line);
    return error_at(error, second->line, "duplicate operation, first on line %d", first->line);
}

static void note_jobs(const Listing *listing, Reading *reading) {
    const ListedOperation *first = listing->entries.items;
    Text note = {0};
    bool evident = true;
    VEC_EACH (const ListedOperation, entry, listing->entries) {
        const int job = entry->operation.job;
        if (entry > first && entry[-1].operation.job == job)
            continue;
        char *own = string_format("J%d", job + 1);
        evident &= entry->job_name ? string_equal(entry->job_name, own)
                                   : entry->job == job + (first->job != 0);
        if (job < JOBS_NOTED && entry->job_name)
            text_addf(&note, "%s%s is %.40s", job ? ", " : "", own, entry->job_name);
        else if (job < JOBS_NOTED)
            text_addf(&note, "%s%s is %" PRItime, job ? ", " : "", own, entry->job);
        else if (job == JOBS_NOTED)
            text_add(&note, ", and so on");
        free(own);
    }
    if (!evident)
        reading_note(reading, "the jobs are numbered: %s", text_string(&note));
    text_free(&note);
}

bool listing_to_shop(Listing *listing, Shop *shop, Reading *reading) {
    ListedOperation *entries = listing->entries.items;
    if (entries)
        qsort(entries, (size_t)listing->entries.count, sizeof *entries, in_shop_order);
    for (int i = 0, job = -1; i < listing->entries.count; i++) {
        if (!i || entries[i].job != entries[i - 1].job)
            job++;
        else if (entries[i].step == entries[i - 1].step)
            return refuse_repeat(&entries[i - 1].operation, &entries[i].operation, reading->error);
        entries[i].operation.job = job;
        if (!shop_add(shop, entries[i].operation, reading->error))
            return false;
    }
    note_jobs(listing, reading);
    return true;
}

void listing_free(Listing *listing) {
    VEC_FREE(listing->entries);
    names_free(&listing->job_names);
}
