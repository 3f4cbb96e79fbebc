#include "nooverlap/model/stop.h"

#include <time.h>

bool stop_requested(const Stop *stop) {
    for (; stop; stop = stop->parent)
        if (atomic_load_explicit(&stop->cancelled, memory_order_relaxed) ||
            (stop->deadline > 0 && clock_seconds() >= stop->deadline))
            return true;
    return false;
}

void stop_cancel(Stop *stop) {
    atomic_store(&stop->cancelled, true);
}

double clock_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}
