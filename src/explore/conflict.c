// Deletes ever smaller runs of suspects for as long as the failure stays.
#include "nooverlap/explore/conflict.h"

// Suspects are numbered: the state's decisions first, then the tasks.
typedef struct {
    const Analysis *analysis;
    const Stop *stop;
    int decisions;
    bool *cleared;
} Inquiry;

// A cleared task keeps its index, but no resource and no precedence, and it has a start.
static void drop_cleared_tasks(Problem *problem, const bool *cleared) {
    for (int i = 0; i < problem->n; i++)
        if (cleared[i])
            domain_add(&problem->domains[i], 0, 0);
    VEC_EACH (IntList, tasks, problem->resources) {
        int kept = 0;
        for (int k = 0; k < tasks->count; k++)
            if (!cleared[tasks->items[k]])
                tasks->items[kept++] = tasks->items[k];
        tasks->count = kept;
    }
    int kept = 0;
    VEC_EACH (const Precedence, arc, problem->precedences)
        if (!cleared[arc->before] && !cleared[arc->after])
            problem->precedences.items[kept++] = *arc;
    problem->precedences.count = kept;
}

static Answer still_fails(const Inquiry *inquiry) {
    const Analysis *analysis = inquiry->analysis;
    State state = state_copy(&analysis->state);
    state.decisions.count = 0;
    for (int k = 0; k < inquiry->decisions; k++)
        if (!inquiry->cleared[k])
            VEC_PUSH(state.decisions, analysis->state.decisions.items[k]);
    Problem problem = state_problem(&state, analysis->horizon.value);
    drop_cleared_tasks(&problem, inquiry->cleared + inquiry->decisions);
    const AnalysisOptions options = {
        .wants = analysis->passes.count ? WANT_FILTER : 0, .threads = 1, .stop = inquiry->stop};
    const Analysis *smaller = analyse_problem(&state, problem, analysis->horizon, &options);
    const Answer fails = smaller->marks.failed      ? ANSWER_YES
                         : smaller->marks.undecided ? ANSWER_UNDECIDED
                                                    : ANSWER_NO;
    shared_release(smaller);
    state_free(&state);
    return fails;
}

// Tries to clear the suspects `run` at a time, and leaves in the list those that it could not.
// Gives whether each of those runs is proved to be needed.
static bool sift(const Inquiry *inquiry, IntList *suspects, int run) {
    bool proved = true;
    int kept = 0;
    for (int from = 0; from < suspects->count; from += run) {
        const int to = int_min(from + run, suspects->count);
        for (int k = from; k < to; k++)
            inquiry->cleared[suspects->items[k]] = true;
        const Answer fails =
            stop_requested(inquiry->stop) ? ANSWER_UNDECIDED : still_fails(inquiry);
        if (fails == ANSWER_YES)
            continue;
        proved &= fails == ANSWER_NO;
        for (int k = from; k < to; k++) {
            inquiry->cleared[suspects->items[k]] = false;
            suspects->items[kept++] = suspects->items[k];
        }
    }
    suspects->count = kept;
    return proved;
}

Conflict conflict_find(const Analysis *analysis, const Stop *stop) {
    const int decisions = analysis->state.decisions.count, count = decisions + analysis->posed->n;
    const Inquiry inquiry = {analysis, stop, decisions, NEW(bool, count)};
    IntList suspects = {0};
    // A window is part of its task: without it the task might be the tighter, not the looser.
    for (int k = 0; k < count; k++)
        if (k >= decisions || analysis->state.decisions.items[k].kind != DECISION_WINDOW)
            VEC_PUSH(suspects, k);
    Conflict conflict = {.without_filter =
                             !analysis->passes.count && analysis->state.filter != FILTER_NONE};
    for (int run = int_max(1, count / 2); run > 0; run /= 2)
        conflict.minimal = sift(&inquiry, &suspects, run); // the last run is of one
    VEC_EACH (const int, suspect, suspects) {
        if (*suspect < decisions)
            VEC_PUSH(conflict.decisions, analysis->state.decisions.items[*suspect]);
        else
            VEC_PUSH(conflict.tasks, *suspect - decisions);
    }
    VEC_FREE(suspects);
    free(inquiry.cleared);
    return conflict;
}

void conflict_free(Conflict *conflict) {
    VEC_FREE(conflict->tasks);
    VEC_FREE(conflict->decisions);
}
