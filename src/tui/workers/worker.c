#include "nooverlap/tui/worker.h"

#include <pthread.h>
#include <sys/resource.h>
#include <time.h>

#include "nooverlap/lp/m1.h"
#include "nooverlap/model/shared.h"
#include "tui/terminal/signals.h"
#include "tui/workers/reclaimer.h"

#define NANOSECONDS 1000000000L
enum { NICENESS = 5 };

struct Worker {
    pthread_t thread;
    pthread_mutex_t lock; // over all that follows
    pthread_cond_t changed;
    double time_limit;
    Job *job; // the next, with its data
    const void *data;
    Stop *running; // that of the job under way, or NULL
    Stop halt;     // its parent, which ends it without discarding its results
    const void *result;
    bool closing;
};

static bool any_left_behind;

// Called and left with the lock held.
static void run_next(Worker *worker) {
    Stop stop = {.deadline = worker->time_limit > 0 ? clock_seconds() + worker->time_limit : 0,
                 .parent = &worker->halt};
    atomic_store(&worker->halt.cancelled, false);
    Job *job = worker->job;
    const void *data = worker->data;
    worker->job = NULL;
    worker->data = NULL;
    worker->running = &stop;
    pthread_mutex_unlock(&worker->lock);
    job(data, &(JobContext){worker, &stop});
    shared_release(data);
    pthread_mutex_lock(&worker->lock);
    worker->running = NULL;
    pthread_cond_broadcast(&worker->changed);
    if (!worker->closing)
        terminal_wake();
}

// So that the thread that draws need not queue for a core. On Linux a thread has a priority of its
// own, which the threads that it starts inherit.
static void give_way(void) {
#ifdef __linux__
    setpriority(PRIO_PROCESS, 0, getpriority(PRIO_PROCESS, 0) + NICENESS);
#endif
}

static void *work(void *context) {
    Worker *worker = context;
    give_way();
    pthread_mutex_lock(&worker->lock);
    while (!worker->closing) {
        if (worker->job)
            run_next(worker);
        else
            pthread_cond_wait(&worker->changed, &worker->lock);
    }
    pthread_cond_broadcast(&worker->changed);
    pthread_mutex_unlock(&worker->lock);
    lp_thread_end();
    return NULL;
}

Worker *worker_new(double time_limit) {
    Worker *worker = NEW(Worker, 1);
    worker->time_limit = time_limit;
    pthread_mutex_init(&worker->lock, NULL);
    pthread_cond_init(&worker->changed, NULL);
    worker->thread = signals_start_thread(work, worker);
    return worker;
}

void worker_submit(Worker *worker, Job *job, const void *data) {
    pthread_mutex_lock(&worker->lock);
    if (worker->running)
        stop_cancel(worker->running);
    release_later(worker->data);
    release_later(worker->result);
    worker->job = job;
    worker->data = data;
    worker->result = NULL;
    pthread_cond_broadcast(&worker->changed);
    pthread_mutex_unlock(&worker->lock);
}

static struct timespec time_in(double seconds) {
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    const int64_t nanoseconds = now.tv_nsec + (int64_t)(seconds * NANOSECONDS);
    return (struct timespec){.tv_sec = now.tv_sec + nanoseconds / NANOSECONDS,
                             .tv_nsec = nanoseconds % NANOSECONDS};
}

void worker_halt(Worker *worker) {
    stop_cancel(&worker->halt);
}

bool worker_wait(Worker *worker, double seconds) {
    const struct timespec deadline = time_in(seconds);
    pthread_mutex_lock(&worker->lock);
    while ((worker->job || worker->running) &&
           pthread_cond_timedwait(&worker->changed, &worker->lock, &deadline) == 0)
        continue;
    const bool idle = !worker->job && !worker->running;
    pthread_mutex_unlock(&worker->lock);
    return idle;
}

bool worker_any_left_behind(void) {
    return any_left_behind;
}

bool worker_free(Worker *worker, double patience) {
    worker_submit(worker, NULL, NULL);
    const struct timespec deadline = time_in(patience);
    pthread_mutex_lock(&worker->lock);
    worker->closing = true;
    pthread_cond_broadcast(&worker->changed);
    while (worker->running &&
           pthread_cond_timedwait(&worker->changed, &worker->lock, &deadline) == 0)
        continue;
    const bool stuck = worker->running != NULL;
    pthread_mutex_unlock(&worker->lock);
    if (stuck) {
        any_left_behind = true;
        pthread_detach(worker->thread);
        return false;
    }
    pthread_join(worker->thread, NULL);
    pthread_cond_destroy(&worker->changed);
    pthread_mutex_destroy(&worker->lock);
    free(worker);
    return true;
}

void worker_post(const JobContext *context, const void *result) {
    Worker *worker = context->worker;
    pthread_mutex_lock(&worker->lock);
    const void *unwanted = result;
    if (!atomic_load(&context->stop->cancelled)) {
        unwanted = worker->result;
        worker->result = result;
        terminal_wake();
    }
    pthread_mutex_unlock(&worker->lock);
    shared_release(unwanted);
}

const void *worker_take(Worker *worker, bool *busy) {
    pthread_mutex_lock(&worker->lock);
    const void *result = worker->result;
    worker->result = NULL;
    *busy = worker->job || worker->running;
    pthread_mutex_unlock(&worker->lock);
    return result;
}
