// A deletion filter: drops ever smaller runs of candidates, as long as what is left still
// conflicts.
#include "nooverlap/explore/conflict.h"

#include "nooverlap/search/whole.h"

// In work, roughly microseconds: all the searches for one conflict, each of them, and the optimum.
#define EFFORT_CONFLICT INT64_C(10000000)
#define EFFORT_A_SEARCH INT64_C(2000000)
#define EFFORT_OPTIMUM INT64_C(3000000)

// Candidates are numbered: the state's decisions first, then the tasks.
typedef struct ConflictSearch {
    const State *state;
    ResolvedHorizon horizon;
    const Stop *stop;
    bool *dropped;
    // Whether these tasks and decisions conflict. It takes the problem.
    Answer (*conflicts)(struct ConflictSearch *search, const State *state, Problem problem);
    unsigned wants;          // of the pipeline
    ScheduleSearch schedule; // of the search
    Time *starts;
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

static Answer pipeline_fails(ConflictSearch *search, const State *state, Problem problem) {
    const AnalysisOptions options = {.wants = search->wants, .threads = 1, .stop = search->stop};
    const Analysis *smaller = analyse_problem(state, problem, search->horizon, &options);
    const Answer fails = smaller->marks.failed      ? ANSWER_YES
                         : smaller->marks.undecided ? ANSWER_UNDECIDED
                                                    : ANSWER_NO;
    shared_release(smaller);
    return fails;
}

// One subset is much like the next, so each search is guided by the last schedule found.
static Answer has_no_schedule(ConflictSearch *search, const State *state, Problem problem) {
    (void)state;
    ScheduleSearch *schedule = &search->schedule;
    schedule->effort = time_min(EFFORT_A_SEARCH, EFFORT_CONFLICT - schedule->spent);
    const Answer found = schedule_find(&problem, schedule, search->starts);
    if (found == ANSWER_YES)
        schedule->guide = search->starts;
    problem_free(&problem);
    return found == ANSWER_UNDECIDED ? found : found == ANSWER_YES ? ANSWER_NO : ANSWER_YES;
}

static Answer still_conflicts(ConflictSearch *search) {
    if (stop_requested(search->stop) || search->schedule.spent >= EFFORT_CONFLICT)
        return ANSWER_UNDECIDED;
    const int decisions = search->state->decisions.count;
    State state = state_copy(search->state);
    state.decisions.count = 0;
    for (int k = 0; k < decisions; k++)
        if (!search->dropped[k])
            VEC_PUSH(state.decisions, search->state->decisions.items[k]);
    Problem problem = state_problem(&state, search->horizon.value);
    drop_tasks(&problem, search->dropped + decisions);
    const Answer answer = search->conflicts(search, &state, problem);
    state_free(&state);
    return answer;
}

// Tries to drop the candidates `run` at a time, and leaves in the list those that it could not.
// Gives whether each of those runs is proved to be needed.
static bool try_dropping(ConflictSearch *search, IntList *candidates, int run) {
    bool proved = true;
    int kept = 0;
    for (int from = 0; from < candidates->count; from += run) {
        const int to = int_min(from + run, candidates->count);
        for (int k = from; k < to; k++)
            search->dropped[candidates->items[k]] = true;
        const Answer fails = still_conflicts(search);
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

// Drops what it can of the candidates from `first` up to `end`. Gives whether the rest are proved
// to be needed.
static bool minimise(ConflictSearch *search, int first, int end) {
    const State *state = search->state;
    IntList candidates = {0};
    // A window is part of its task: without it the task might be the tighter, not the looser.
    for (int k = first; k < end; k++)
        if (!search->dropped[k] &&
            (k >= state->decisions.count || state->decisions.items[k].kind != DECISION_WINDOW))
            VEC_PUSH(candidates, k);
    bool minimal = true;
    for (int run = int_max(1, candidates.count / 2); run > 0; run /= 2)
        minimal = try_dropping(search, &candidates, run); // the last run is of one
    VEC_FREE(candidates);
    return minimal;
}

// Tasks go first, so that those left are all needed under every decision, and not only those named.
// Frees the search's flags.
static Conflict run_search(ConflictSearch *search) {
    const int decisions = search->state->decisions.count,
              tasks = search->state->instance->tasks.count;
    Conflict conflict = {.minimal = minimise(search, decisions, decisions + tasks)};
    conflict.minimal &= minimise(search, 0, decisions);
    for (int k = 0; k < decisions; k++)
        if (!search->dropped[k] && search->state->decisions.items[k].kind != DECISION_WINDOW)
            VEC_PUSH(conflict.decisions, search->state->decisions.items[k]);
    for (int task = 0; task < tasks; task++)
        if (!search->dropped[decisions + task])
            VEC_PUSH(conflict.tasks, task);
    free(search->dropped);
    return conflict;
}

static int candidate_count(const State *state) {
    return state->decisions.count + state->instance->tasks.count;
}

Conflict conflict_find(const Analysis *analysis, const Stop *stop) {
    const State *state = &analysis->state;
    ConflictSearch search = {state,          analysis->horizon,
                             stop,           NEW(bool, candidate_count(state)),
                             pipeline_fails, .wants = analysis->passes.count ? WANT_FILTER : 0};
    Conflict conflict = run_search(&search);
    conflict.without_filter = !analysis->passes.count && filter_has(state->filter, FILTER_JUDGES);
    return conflict;
}

static void drop_all_but(ConflictSearch *search, const Conflict *kept) {
    const State *state = search->state;
    for (int k = 0; k < candidate_count(state); k++)
        search->dropped[k] =
            k >= state->decisions.count || state->decisions.items[k].kind != DECISION_WINDOW;
    VEC_EACH (const Decision, decision, kept->decisions)
        search->dropped[state_decision(state, decision->kind, decision->task, decision->value) -
                        state->decisions.items] = false;
    VEC_EACH (const int, task, kept->tasks)
        search->dropped[state->decisions.count + *task] = false;
}

Conflict conflict_by_search(const State *state, Time horizon, const Conflict *within,
                            const Stop *stop) {
    ConflictSearch search = {state,
                             {horizon, HORIZON_GIVEN},
                             stop,
                             NEW(bool, candidate_count(state)),
                             has_no_schedule,
                             .schedule.stop = stop,
                             .starts = NEW(Time, state->instance->tasks.count)};
    if (within)
        drop_all_but(&search, within);
    Conflict conflict = run_search(&search);
    conflict.by_search = true;
    free(search.starts);
    return conflict;
}

void conflict_free(Conflict *conflict) {
    VEC_FREE(conflict->tasks);
    VEC_FREE(conflict->decisions);
}

SolveResult least_makespan(const State *state, const Stop *stop) {
    Problem problem = state_problem(state, TIME_INFINITY);
    const SolveResult result = solve(
        &problem, &(SolveOptions){.rules = RULES_ALL, .effort = EFFORT_OPTIMUM, .stop = stop});
    problem_free(&problem);
    return result;
}
