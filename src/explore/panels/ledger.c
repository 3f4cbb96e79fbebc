#include "nooverlap/explore/ledger.h"
#include "nooverlap/explore/marks.h"

enum { MOST_STARTS_TO_WEIGH = 500000 };

Ledger ledger_of(const Analysis *analysis) {
    Ledger ledger = {0};
    Marks marks = step_marks(analysis, INT64_MAX, &ledger.tally);
    marks_free(&marks);
    const Round *first = analysis->rounds.items[0];
    for (int task = 0; task < analysis->posed->n; task++) {
        const Range window = state_starts(&analysis->state, task, analysis->horizon.value);
        count_add(&ledger.windows, time_max(0, window.last - window.first + 1));
        count_add(&ledger.decided, domain_size(&analysis_decided(analysis)->domains[task]));
        if (first->outcome != ANSWER_NO)
            count_add(&ledger.ruled, domain_size(&first->problem.domains[task]));
    }
    for (int k = 0; k < LEDGER_CUTS; k++)
        ledger.needed_for[k] = -1;
    return ledger;
}

// False when it is off already.
static bool switch_off(State *state, int k) {
    if (k < BUILT_IN_CUTS) {
        state->cuts ^= CUT_BIT(CUT_FIRST + k);
        return !(state->cuts & CUT_BIT(CUT_FIRST + k));
    }
    CutSlot *slot = &state->slots[k - BUILT_IN_CUTS];
    slot->on = !slot->on;
    return slot->file && !slot->on;
}

void ledger_weigh_cuts(Ledger *ledger, const Analysis *analysis, Cache *cache, const Stop *stop) {
    ledger->weighed = true;
    if (!filter_has(analysis->state.filter, FILTER_SOLVES_M1) || analysis->marks.undecided ||
        ledger->ruled > MOST_STARTS_TO_WEIGH)
        return;
    const AnalysisOptions options = {WANT_FILTER, analysis->resource, cache, .stop = stop};
    for (int k = 0; k < LEDGER_CUTS && !stop_requested(stop); k++) {
        State state = analysis->state; // borrows what that owns
        if (!switch_off(&state, k))
            continue;
        const Analysis *without =
            analyse_problem(&state, problem_copy(analysis->posed), analysis->horizon, &options);
        if (!without->marks.undecided && !stop_requested(stop))
            ledger->needed_for[k] = without->marks.dr - analysis->marks.dr;
        shared_release(without);
    }
}
