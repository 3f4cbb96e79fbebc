#include "nooverlap/tui/janitor.h"

#include <pthread.h>

#include "nooverlap/model/shared.h"
#include "nooverlap/tui/signals.h"

static struct {
    pthread_t thread;
    pthread_mutex_t lock; // over all that follows
    pthread_cond_t changed;
    VEC(const void *) litter;
    bool closing;
} janitor = {.lock = PTHREAD_MUTEX_INITIALIZER, .changed = PTHREAD_COND_INITIALIZER};

// NULL when it is time to close.
static const void *next_value(void) {
    pthread_mutex_lock(&janitor.lock);
    while (!janitor.litter.count && !janitor.closing)
        pthread_cond_wait(&janitor.changed, &janitor.lock);
    const void *value = janitor.litter.count ? janitor.litter.items[--janitor.litter.count] : NULL;
    pthread_mutex_unlock(&janitor.lock);
    return value;
}

static void *sweep(void *unused) {
    for (const void *value = NULL; (value = next_value());)
        shared_release(value);
    return unused;
}

void janitor_start(void) {
    janitor.closing = false;
    janitor.thread = signals_start_thread(sweep, NULL);
}

void janitor_stop(void) {
    pthread_mutex_lock(&janitor.lock);
    janitor.closing = true;
    pthread_cond_signal(&janitor.changed);
    pthread_mutex_unlock(&janitor.lock);
    pthread_join(janitor.thread, NULL);
    VEC_FREE(janitor.litter);
}

void janitor_release(const void *value) {
    if (!value)
        return;
    pthread_mutex_lock(&janitor.lock);
    VEC_PUSH(janitor.litter, value);
    pthread_cond_signal(&janitor.changed);
    pthread_mutex_unlock(&janitor.lock);
}
