// A machine as one search sees it: perhaps with time reversed, and with its windows narrowed by
// the orders and by the starts asked of one task.
#pragma once

#include "nooverlap/search/support_parts.h"

// Owns its arrays, and borrows its machine.
typedef struct {
    Machine *machine;
    bool mirrored;
    const Graph *before, *after;
    Time *est, *lct;
    int *by_est, *by_lct, *rank; // by_lct[rank[j]] is j
    // A task of lower rank with the same duration, which may as well go first; or -1.
    int *twin;
} Outlook;

Outlook outlook_new(Machine *machine, bool mirrored);
void outlook_free(Outlook *outlook);
// As order_search_aim(). ANSWER_NO when a window is left empty.
Answer outlook_aim(Outlook *outlook, int task, Range starts);

// The least start of task j that is >= t, or TIME_INFINITY.
static inline Time outlook_start(const Outlook *outlook, int j, Time t) {
    const Unary *unary = outlook->machine->unary;
    Time start = time_max(t, outlook->est[j]);
    if (unary->domains[j].count > 1)
        start = outlook->mirrored ? -start_ending_by(unary, j, -start) - unary->p[j]
                                  : start_from(unary, j, start);
    return start + unary->p[j] <= outlook->lct[j] ? start : TIME_INFINITY;
}
