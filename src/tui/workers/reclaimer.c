#include "tui/workers/reclaimer.h"

#include <pthread.h>

#include "nooverlap/model/shared.h"
#include "tui/terminal/signals.h"

static struct {
    pthread_t thread;
    pthread_mutex_t lock; // over all that follows
    pthread_cond_t changed;
    VEC(const void *) litter;
    bool closing;
} reclaimer = {.lock = PTHREAD_MUTEX_INITIALIZER, .changed = PTHREAD_COND_INITIALIZER};

// NULL when it is time to close.
static const void *next_value(void) {
    pthread_mutex_lock(&reclaimer.lock);
    while (!reclaimer.litter.count && !reclaimer.closing)
        pthread_cond_wait(&reclaimer.changed, &reclaimer.lock);
    const void *value =
        reclaimer.litter.count ? reclaimer.litter.items[--reclaimer.litter.count] : NULL;
    pthread_mutex_unlock(&reclaimer.lock);
    return value;
}

static void *sweep(void *unused) {
    for (const void *value = NULL; (value = next_value());)
        shared_release(value);
    return unused;
}

void reclaimer_start(void) {
    reclaimer.closing = false;
    reclaimer.thread = signals_start_thread(sweep, NULL);
}

void reclaimer_stop(void) {
    pthread_mutex_lock(&reclaimer.lock);
    reclaimer.closing = true;
    pthread_cond_signal(&reclaimer.changed);
    pthread_mutex_unlock(&reclaimer.lock);
    pthread_join(reclaimer.thread, NULL);
    VEC_FREE(reclaimer.litter);
}

void release_later(const void *value) {
    if (!value)
        return;
    pthread_mutex_lock(&reclaimer.lock);
    VEC_PUSH(reclaimer.litter, value);
    pthread_cond_signal(&reclaimer.changed);
    pthread_mutex_unlock(&reclaimer.lock);
}
