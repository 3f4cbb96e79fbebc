#include "nooverlap/model/stop.h"

#include <math.h>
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

double stop_seconds_left(const Stop *stop) {
    double deadline = INFINITY;
    for (; stop; stop = stop->parent)
        if (stop->deadline > 0)
            deadline = fmin(deadline, stop->deadline);
    return fmax(0, deadline - clock_seconds());
}

Stop stop_share(const Stop *whole, double fraction) {
    const double left = stop_seconds_left(whole);
    return (Stop){.deadline = isinf(left) ? 0 : clock_seconds() + fraction * left, .parent = whole};
}

double clock_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}
