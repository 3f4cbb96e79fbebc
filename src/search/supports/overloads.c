// If the tasks that must run within [from, to) leave `slack` of it free, no other task can cover
// more of it than that. One such window rejects a whole range of starts.
#include "search/supports/reject.h"

typedef struct {
    Time to, work;
} Load;

typedef struct {
    const Unary *unary;
    Time *est, *lct, longest;
    int *by_est, *by_lct;
    Time from;
    VEC(Load) tight; // the windows that begin at `from` and cannot hold every task, by `to`
} Windows;

static void find_tight(Windows *windows) {
    Time work = 0;
    windows->tight.count = 0;
    for (int k = 0; k < windows->unary->n; k++) {
        const int j = windows->by_lct[k];
        if (windows->est[j] < windows->from)
            continue;
        work += windows->unary->p[j];
        if (windows->lct[j] - windows->from - work < windows->longest)
            VEC_PUSH(windows->tight, (Load){windows->lct[j], work});
    }
}

// Each window's range holds `from`, so their union is a range too.
static Range forbidden(const Windows *windows, int i) {
    const Time p = windows->unary->p[i];
    Range starts = {TIME_INFINITY, -TIME_INFINITY};
    VEC_EACH (const Load, load, windows->tight) {
        if (windows->est[i] >= windows->from && windows->lct[i] <= load->to)
            break;
        if (load->to - windows->from - load->work < p)
            starts = (Range){time_min(starts.first, load->to - load->work - p + 1),
                             windows->from + load->work - 1};
    }
    return starts;
}

static void reject_from(Windows *windows, Budget *budget, Domain *open, Domain *rejected) {
    find_tight(windows);
    for (int i = 0; windows->tight.count && i < windows->unary->n; i++) {
        if (domain_is_empty(&open[i]) || windows->lct[i] <= windows->from ||
            windows->est[i] >= VEC_LAST(windows->tight).to)
            continue;
        if (!budget_spend(budget, windows->tight.count))
            return;
        const Range starts = forbidden(windows, i);
        domain_move(&open[i], &rejected[i], starts.first, starts.last);
    }
}

void overloads_reject(Machine *machine, Domain *open, Domain *rejected) {
    const Unary *unary = machine->unary;
    const int n = unary->n;
    Budget *budget = &machine->budget;
    Windows windows = {.unary = unary,
                       .est = NEW(Time, n),
                       .lct = NEW(Time, n),
                       .by_est = CLONE(machine->sorted, n),
                       .by_lct = CLONE(machine->sorted, n)};
    for (int i = 0; i < n; i++) {
        windows.est[i] = unary_est(unary, i);
        windows.lct[i] = unary_lct(unary, i);
        windows.longest = time_max(windows.longest, unary->p[i]);
    }
    tasks_sort(windows.by_est, n, windows.est, budget);
    tasks_sort(windows.by_lct, n, windows.lct, budget);
    for (int k = 0; k < n && budget_spend(budget, (int64_t)2 * n); k++) {
        if (k && windows.est[windows.by_est[k]] == windows.from)
            continue;
        windows.from = windows.est[windows.by_est[k]];
        reject_from(&windows, budget, open, rejected);
    }
    free(windows.est);
    free(windows.lct);
    free(windows.by_est);
    free(windows.by_lct);
    VEC_FREE(windows.tight);
}
