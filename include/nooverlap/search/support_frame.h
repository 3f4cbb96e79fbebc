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
} Frame;

Frame frame_new(Machine *machine, bool mirrored);
void frame_free(Frame *frame);
// As search_aim(). ANSWER_NO when a window is left empty.
Answer frame_aim(Frame *frame, int task, Range starts);

// The least start of task j that is >= t, or TIME_INFINITY.
static inline Time frame_start(const Frame *frame, int j, Time t) {
    const Unary *unary = frame->machine->unary;
    Time start = time_max(t, frame->est[j]);
    if (unary->domains[j].count > 1)
        start = frame->mirrored ? -start_ending_by(unary, j, -start) - unary->p[j]
                                : start_from(unary, j, start);
    return start + unary->p[j] <= frame->lct[j] ? start : TIME_INFINITY;
}
