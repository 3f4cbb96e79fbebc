// A thread that runs one job at a time. A newer job cancels the one before it, whose results are
// then never seen.
#pragma once

#include "nooverlap/model/stop.h"

typedef struct Worker Worker;

// What a running job has of its worker.
typedef struct {
    Worker *worker;
    Stop *stop; // ends when the job is cancelled, or at the time limit
} JobContext;

// `data` is shared (see model/shared.h).
typedef void Job(const void *data, JobContext *context);

// `time_limit` is in seconds a job, and 0 for none.
Worker *worker_new(double time_limit);
// Cancels the job, and waits `patience` seconds at most. False when the job has not ended: the
// thread is then left behind, and so must be all that it uses.
bool worker_free(Worker *worker, double patience);
// Whether that has ever happened.
bool worker_any_left_behind(void);

// Takes the data.
void worker_submit(Worker *worker, Job *job, const void *data);
// Stops the job under way as its time limit would, so that what it then posts is still seen.
void worker_halt(Worker *worker);
// Waits `seconds` at most for the worker to be idle, and gives whether it is.
bool worker_wait(Worker *worker, double seconds);
// From a job: offers a shared result, which it takes, in place of any earlier one.
void worker_post(const JobContext *context, const void *result);
// The latest result not yet taken, which the caller releases, or NULL. *busy says whether more
// may come.
const void *worker_take(Worker *worker, bool *busy);
