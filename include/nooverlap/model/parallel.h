// Independent jobs on several threads.
#pragma once

// The number of cores, or NOOVERLAP_THREADS where that is set.
int parallel_default_threads(void);

// Runs job(context, k) for each k below `count`, begun in that order, and returns when all have.
// The caller is one of the threads, and 0 threads means parallel_default_threads().
void parallel_run(int count, int threads, void (*job)(void *context, int k), void *context);

// If parallel_run() started the calling thread, that thread calls `cleanup` before it ends.
void parallel_at_thread_end(void (*cleanup)(void));
