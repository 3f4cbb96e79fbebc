// The variables that a run of a row holds.
#include "lp/m1/rows.h"

// Where a run of x or s meets its variables.
static Range run_window(const Unary *unary, const Run *run) {
    if (run->kind == VARIABLE_S)
        return (Range){run->first, run->last};
    if (domain_is_empty(&unary->domains[run->task]))
        return (Range){0, -1};
    return (Range){time_max(run->first, unary_est(unary, run->task)),
                   time_min(run->last, unary_lct(unary, run->task) - 1)};
}

Time run_next(const Unary *unary, const Run *run, Time t) {
    const Range window = run_window(unary, run);
    t = time_max(t, window.first);
    if (run->kind == VARIABLE_Y)
        t = domain_next(&unary->domains[run->task], t);
    return t <= window.last ? t : TIME_INFINITY;
}

int64_t run_size(const Unary *unary, const Run *run) {
    if (run->kind == VARIABLE_Y)
        return domain_count(&unary->domains[run->task], run->first, run->last);
    const Range window = run_window(unary, run);
    return time_max(0, window.last - window.first + 1);
}
