// A deletion filter: drops ever smaller runs of candidates, as long as the failure remains.
#include "explore/explain/conflict.h"

// Candidates are numbered: the state's decisions first, then the tasks.
typedef struct {
    const Analysis *analysis;
    const Stop *stop;
    int decisions;
    bool *dropped;
} ConflictSearch;

// A dropped task keeps its index, but no resource and no precedence, and it has a start.
static void drop_tasks(Problem *problem, const bool *dropped) {
    for (int i = 0; i < problem->n; i++)
        if (dropped[i])
            domain_add(&problem->domains[i], 0, 0);
    VEC_EACH (IntList, tasks, problem->resources) {
        int kept = 0;
        for (int k = 0; k < tasks->count; k++)
            if (!dropped[tasks->items[k]])
                tasks->items[kept++] = tasks->items[k];
        tasks->count = kept;
    }
    int kept = 0;
    VEC_EACH (const Precedence, arc, problem->precedences)
        if (!dropped[arc->before] && !dropped[arc->after])
            problem->precedences.items[kept++] = *arc;
    problem->precedences.count = kept;
}

static Answer still_fails(const ConflictSearch *search) {
    const Analysis *analysis = search->analysis;
    State state = state_copy(&analysis->state);
    state.decisions.count = 0;
    for (int k = 0; k < search->decisions; k++)
        if (!search->dropped[k])
            VEC_PUSH(state.decisions, analysis->state.decisions.items[k]);
    Problem problem = state_problem(&state, analysis->horizon.value);
    drop_tasks(&problem, search->dropped + search->decisions);
    const AnalysisOptions options = {
        .wants = analysis->passes.count ? WANT_FILTER : 0, .threads = 1, .stop = search->stop};
    const Analysis *smaller = analyse_problem(&state, problem, analysis->horizon, &options);
    const Answer fails = smaller->marks.failed      ? ANSWER_YES
                         : smaller->marks.undecided ? ANSWER_UNDECIDED
                                                    : ANSWER_NO;
    shared_release(smaller);
    state_free(&state);
    return fails;
}

// Tries to drop the candidates `run` at a time, and leaves in the list those that it could not.
// Gives whether each of those runs is proved to be needed.
static bool try_dropping(const ConflictSearch *search, IntList *candidates, int run) {
    bool proved = true;
    int kept = 0;
    for (int from = 0; from < candidates->count; from += run) {
        const int to = int_min(from + run, candidates->count);
        for (int k = from; k < to; k++)
            search->dropped[candidates->items[k]] = true;
        const Answer fails = stop_requested(search->stop) ? ANSWER_UNDECIDED : still_fails(search);
        if (fails == ANSWER_YES)
            continue;
        proved &= fails == ANSWER_NO;
        for (int k = from; k < to; k++) {
            search->dropped[candidates->items[k]] = false;
            candidates->items[kept++] = candidates->items[k];
        }
    }
    candidates->count = kept;
    return proved;
}

Conflict conflict_find(const Analysis *analysis, const Stop *stop) {
    const int decisions = analysis->state.decisions.count, count = decisions + analysis->posed->n;
    const ConflictSearch search = {analysis, stop, decisions, NEW(bool, count)};
    IntList candidates = {0};
    // A window is part of its task: without it the task might be the tighter, not the looser.
    for (int k = 0; k < count; k++)
        if (k >= decisions || analysis->state.decisions.items[k].kind != DECISION_WINDOW)
            VEC_PUSH(candidates, k);
    Conflict conflict = {.without_filter = !analysis->passes.count &&
                                           filter_has(analysis->state.filter, FILTER_JUDGES)};
    for (int run = int_max(1, count / 2); run > 0; run /= 2)
        conflict.minimal = try_dropping(&search, &candidates, run); // the last run is of one
    VEC_EACH (const int, candidate, candidates) {
        if (*candidate < decisions)
            VEC_PUSH(conflict.decisions, analysis->state.decisions.items[*candidate]);
        else
            VEC_PUSH(conflict.tasks, *candidate - decisions);
    }
    VEC_FREE(candidates);
    free(search.dropped);
    return conflict;
}

void conflict_free(Conflict *conflict) {
    VEC_FREE(conflict->tasks);
    VEC_FREE(conflict->decisions);
}
