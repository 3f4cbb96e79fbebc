#include "nooverlap/model/parallel.h"
#include "nooverlap/model/signal_stack.h"
#include "nooverlap/model/text.h"

#include <pthread.h>
#include <stdatomic.h>
#include <unistd.h>

enum { MOST_THREADS = 16 };

typedef struct {
    atomic_int next;
    int count;
    void (*job)(void *context, int k);
    void *context;
} Queue;

int parallel_default_threads(void) {
    const char *chosen = getenv("NOOVERLAP_THREADS");
    int64_t threads = 0;
    if (!chosen || !string_to_integer(chosen, INT32_MAX, &threads))
        threads = sysconf(_SC_NPROCESSORS_ONLN);
    return int_clamp((int)threads, 1, MOST_THREADS);
}

static _Thread_local void (*thread_cleanup)(void);

void parallel_at_thread_end(void (*cleanup)(void)) {
    thread_cleanup = cleanup;
}

static void drain(Queue *queue) {
    for (int k = queue->next++; k < queue->count; k = queue->next++)
        queue->job(queue->context, k);
}

static void *join_in(void *queue) {
    void *stack = signal_stack_begin();
    drain(queue);
    if (thread_cleanup)
        thread_cleanup();
    signal_stack_end(stack);
    return NULL;
}

void parallel_run(int count, int threads, void (*job)(void *context, int k), void *context) {
    Queue queue = {.count = count, .job = job, .context = context};
    threads = threads ? threads : parallel_default_threads();
    pthread_t others[MOST_THREADS];
    int started = 0;
    while (started + 1 < int_min(int_min(threads, MOST_THREADS), count) &&
           pthread_create(&others[started], NULL, join_in, &queue) == 0)
        started++;
    drain(&queue);
    while (started)
        pthread_join(others[--started], NULL);
}
