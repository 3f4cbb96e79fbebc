// A machine as one search sees it: perhaps with time reversed, and with its windows narrowed by
// the orders and by the starts asked of one task.
#pragma once

#include "search/supports/machine.h"

// Owns its arrays, and borrows its machine.
typedef struct {
    Machine *machine;
    bool mirrored;
    const Graph *before, *after;
    Time *est, *lct;
    int *by_est, *by_lct, *rank; // by_lct[rank[j]] is j
    // A task of lower rank with the same duration, which may as well go first; or -1.
    int *twin;
} MachineView;

MachineView machine_view_new(Machine *machine, bool mirrored);
void machine_view_free(MachineView *view);
// As order_search_reset(). ANSWER_NO when a window is left empty.
Answer machine_view_reset(MachineView *view, int task, Range starts);

// The least start of task j that is >= t, or TIME_INFINITY.
static inline Time machine_view_start(const MachineView *view, int j, Time t) {
    const Unary *unary = view->machine->unary;
    Time start = time_max(t, view->est[j]);
    if (unary->domains[j].count > 1)
        start = view->mirrored ? -start_ending_by(unary, j, -start) - unary->p[j]
                               : start_from(unary, j, start);
    return start + unary->p[j] <= view->lct[j] ? start : TIME_INFINITY;
}
