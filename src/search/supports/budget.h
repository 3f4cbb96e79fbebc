// A work limit combined with cancellation.
#pragma once

#include "nooverlap/model/stop.h"
#include "nooverlap/model/time.h"

// A tick is one iteration of an inner loop.
enum { TICKS_PER_EFFORT = 150, TICKS_PER_POLL = 20000 };

typedef struct {
    int64_t spent, limit, next_poll; // in ticks
    const Stop *stop;
    bool over;
} Budget;

static inline Budget budget_of(int64_t effort, const Stop *stop) {
    const int64_t most = INT64_MAX / TICKS_PER_EFFORT;
    return (Budget){.limit = (effort < most ? effort : most) * TICKS_PER_EFFORT, .stop = stop};
}

// Whether work may go on. Once false, it stays so.
static inline bool budget_spend(Budget *budget, int64_t ticks) {
    budget->spent += ticks;
    if (budget->spent >= budget->next_poll) {
        budget->next_poll = time_min(budget->spent + TICKS_PER_POLL, budget->limit);
        budget->over |= budget->spent > budget->limit || stop_requested(budget->stop);
    }
    return !budget->over;
}
