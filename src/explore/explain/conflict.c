// A deletion filter: drops ever smaller runs of candidates, as long as what is left still
// conflicts.
#include "nooverlap/explore/conflict.h"

#include "nooverlap/explore/why.h"
#include "nooverlap/search/whole.h"

// In work, roughly microseconds.
typedef struct {
    int64_t narrowing; // all runs of the pipeline for one conflict
    int64_t searches;  // all the searches for one
    int64_t a_search;
    int64_t optimum;
} ConflictEffort;

static const ConflictEffort EFFORTS[] = {
    [CONFLICT_THOROUGH] = {2000000, 10000000, 2000000, 3000000},
    [CONFLICT_QUICK] = {200000, 300000, 100000, 200000}};

// What a trial is charged where nothing counts its work: so many tasks are looked over in a
// microsecond, or copied; and a start takes so many microseconds in a filter of the whole instance.
enum { TASKS_SCANNED = 100, TASKS_COPIED = 4, COST_OF_A_WHOLE_PROBE = 5 };
// Filters judge a wide window by ranges, so a task is charged for at most this many starts.
enum { STARTS_CHARGED = 1000 };

enum { LONG_CHAIN = 100, LONG_RUN = 32 }; // in tasks
enum { MANY_RUNS = 16 };

// Candidates are numbered: the state's decisions first, then the tasks.
typedef struct ConflictSearch {
    const State *state;
    ResolvedHorizon horizon;
    const Stop *stop;
    // Whether the tasks that are not dropped conflict in `posed`. It adds its work to `spent`.
    Answer (*conflicts)(struct ConflictSearch *search, const Problem *posed);
    int64_t effort, a_search, spent;
    bool *dropped;
    Problem posed; // with every decision
    Time *guide;   // by task: its start in the last schedule found; NULL before the first
} ConflictSearch;

static bool *dropped_tasks(const ConflictSearch *search) {
    return search->dropped + search->state->decisions.count;
}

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

// The tasks that are not dropped, in their order and numbered afresh.
static Problem kept_problem(ConflictSearch *search, const Problem *posed) {
    const bool *dropped = dropped_tasks(search);
    int *index = NEW(int, posed->n), count = 0;
    for (int i = 0; i < posed->n; i++)
        index[i] = dropped[i] ? -1 : count++;
    Problem kept = problem_new(count);
    for (int i = 0; i < posed->n; i++) {
        if (!dropped[i]) {
            kept.p[index[i]] = posed->p[i];
            kept.domains[index[i]] = domain_copy(&posed->domains[i]);
        }
    }
    IntList members = {0};
    VEC_EACH (const IntList, tasks, posed->resources) {
        members.count = 0;
        VEC_EACH (const int, task, *tasks)
            if (!dropped[*task])
                VEC_PUSH(members, index[*task]);
        if (members.count)
            problem_add_resource(&kept, members.items, members.count);
    }
    VEC_EACH (const Precedence, arc, posed->precedences)
        if (!dropped[arc->before] && !dropped[arc->after])
            VEC_PUSH(kept.precedences, (Precedence){index[arc->before], index[arc->after]});
    VEC_FREE(members);
    free(index);
    search->spent +=
        1 + (posed->n + posed->precedences.count) / TASKS_SCANNED + count / TASKS_COPIED;
    return kept;
}

static Answer negated(Answer answer) {
    return answer == ANSWER_UNDECIDED ? answer : answer == ANSWER_YES ? ANSWER_NO : ANSWER_YES;
}

static ScheduleSearch next_search(const ConflictSearch *search) {
    return (ScheduleSearch){time_clamp(search->effort - search->spent, 1, search->a_search),
                            .stop = search->stop};
}

static Answer rules_fail(ConflictSearch *search, const Problem *posed) {
    Problem kept = kept_problem(search, posed);
    ScheduleSearch run = next_search(search);
    const Answer hold = rules_hold_within(&kept, search->state->rules, &run);
    search->spent += run.spent;
    problem_free(&kept);
    return negated(hold);
}

// A filter does not report its work, so it is charged by the start. One that meets its own limit
// has used all the effort.
static Answer filter_fails(ConflictSearch *search, const Problem *posed) {
    Problem problem = problem_copy(posed);
    drop_tasks(&problem, dropped_tasks(search));
    const AnalysisOptions options = {.wants = WANT_FILTER, .threads = 1, .stop = search->stop};
    const Analysis *smaller = analyse_problem(search->state, problem, search->horizon, &options);
    const int cost =
        filter_has(search->state->filter, FILTER_OF_INSTANCE) ? COST_OF_A_WHOLE_PROBE : 1;
    search->spent += posed->n;
    for (int k = 0; k < smaller->passes.count; k++)
        for (int i = 0; i < posed->n; i++)
            search->spent +=
                cost * time_min(domain_size(&smaller->rounds.items[k]->problem.domains[i]),
                                STARTS_CHARGED);
    const bool open = smaller->marks.undecided || stop_requested(search->stop);
    const Answer fails = smaller->marks.failed ? ANSWER_YES : open ? ANSWER_UNDECIDED : ANSWER_NO;
    if (fails == ANSWER_UNDECIDED)
        search->spent = search->effort;
    shared_release(smaller);
    return fails;
}

// One subset is much like the next, so each search is guided by the last schedule found.
static Answer has_no_schedule(ConflictSearch *search, const Problem *posed) {
    const bool *dropped = dropped_tasks(search);
    Problem kept = kept_problem(search, posed);
    Time *starts = NEW(Time, kept.n);
    for (int i = 0, k = 0; search->guide && i < posed->n; i++)
        if (!dropped[i])
            starts[k++] = search->guide[i];
    ScheduleSearch run = next_search(search);
    run.guide = search->guide ? starts : NULL;
    const Answer found = schedule_find(&kept, &run, starts);
    search->spent += run.spent;
    if (found == ANSWER_YES && !search->guide)
        search->guide = NEW(Time, posed->n);
    for (int i = 0, k = 0; found == ANSWER_YES && i < posed->n; i++)
        if (!dropped[i])
            search->guide[i] = starts[k++];
    free(starts);
    problem_free(&kept);
    return negated(found);
}

static bool is_over(const ConflictSearch *search) {
    return search->spent >= search->effort || stop_requested(search->stop);
}

static Answer still_conflicts(ConflictSearch *search) {
    if (is_over(search))
        return ANSWER_UNDECIDED;
    const int decisions = search->state->decisions.count;
    State state = state_copy(search->state);
    state.decisions.count = 0;
    for (int k = 0; k < decisions; k++)
        if (!search->dropped[k])
            VEC_PUSH(state.decisions, search->state->decisions.items[k]);
    const bool fewer = state.decisions.count < decisions;
    Problem looser = fewer ? state_problem(&state, search->horizon.value) : (Problem){0};
    search->spent += (decisions + looser.n) / TASKS_COPIED;
    const Answer answer = search->conflicts(search, fewer ? &looser : &search->posed);
    problem_free(&looser);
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

// After a round that dropped nothing, at this cost: whether the candidates are so many that trying
// each is beyond the effort that is left.
static bool is_hopeless(const ConflictSearch *search, int candidates, int run, int64_t cost) {
    return run >= LONG_RUN && candidates / run >= MANY_RUNS &&
           cost * run > search->effort - search->spent;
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
    for (int run = int_max(1, candidates.count / 2); run > 0; run /= 2) {
        const int before = candidates.count;
        const int64_t spent = search->spent;
        minimal = try_dropping(search, &candidates, run) && run == 1;
        if (candidates.count == before && is_hopeless(search, before, run, search->spent - spent))
            break;
    }
    VEC_FREE(candidates);
    return minimal;
}

// Tasks go first, so that those left are all needed under every decision, and not only those named.
// Frees what the search holds.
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
    free(search->guide);
    problem_free(&search->posed);
    return conflict;
}

static int candidate_count(const State *state) {
    return state->decisions.count + state->instance->tasks.count;
}

static ConflictSearch search_new(const State *state, ResolvedHorizon horizon, const Stop *stop) {
    return (ConflictSearch){state, horizon, stop, .dropped = NEW(bool, candidate_count(state)),
                            .posed = state_problem(state, horizon.value)};
}

static void add_tasks_of(const Trace *trace, int k, bool *cited) {
    const Deduction *deduction = &trace->deductions.items[k];
    if (deduction->task >= 0)
        cited[deduction->task] = true;
    for (int j = 0; j < deduction->cited_count; j++)
        cited[trace_cited(trace, deduction)[j].task] = true;
}

IntList failure_tasks(const Analysis *analysis, bool with_premises) {
    const Trace *trace = &analysis->rounds.items[0]->trace;
    IntList tasks = {0};
    if (analysis->failure != FAILURE_RULES || analysis->rounds.count > 1 ||
        !trace->deductions.count || (with_premises && trace->truncated))
        return tasks;
    bool *cited = NEW(bool, analysis->posed->n);
    add_tasks_of(trace, trace->deductions.count - 1, cited);
    IntList chain = with_premises ? chain_to_failure(analysis) : (IntList){0};
    VEC_EACH (const int, k, chain)
        add_tasks_of(trace, *k, cited);
    for (int i = 0; i < analysis->posed->n; i++)
        if (cited[i])
            VEC_PUSH(tasks, i);
    VEC_FREE(chain);
    free(cited);
    return tasks;
}

// Drops all other tasks, if these conflict.
static bool try_only(ConflictSearch *search, const IntList *tasks) {
    if (!tasks || !tasks->count)
        return false;
    bool *dropped = dropped_tasks(search);
    for (int i = 0; i < search->posed.n; i++)
        dropped[i] = true;
    VEC_EACH (const int, task, *tasks)
        dropped[*task] = false;
    if (still_conflicts(search) == ANSWER_YES)
        return true;
    for (int i = 0; i < search->posed.n; i++)
        dropped[i] = false;
    return false;
}

// The tasks of the resource with the most work; NULL when none has any.
static const IntList *busiest_resource(const Problem *problem) {
    const IntList *busiest = NULL;
    Time most = 0;
    VEC_EACH (const IntList, tasks, problem->resources) {
        Time work = 0;
        VEC_EACH (const int, task, *tasks)
            work += problem->p[*task];
        busiest = work > most ? tasks : busiest;
        most = time_max(most, work);
    }
    return busiest;
}

// Begins with the tasks of the failure that the user is shown. Its chain may run through most of a
// large shop, and then one overloaded machine says more.
static void start_from_failure(ConflictSearch *search, const Analysis *analysis) {
    IntList last = failure_tasks(analysis, false), chain = failure_tasks(analysis, true);
    const IntList *busiest = busiest_resource(&search->posed);
    const bool is_long = (chain.count ? chain.count : search->posed.n) > LONG_CHAIN;
    if (!try_only(search, &last) && !(is_long && try_only(search, busiest)))
        try_only(search, &chain);
    VEC_FREE(last);
    VEC_FREE(chain);
}

static Conflict by_pipeline(const Analysis *analysis, const ConflictEffort *effort,
                            const Stop *stop) {
    ConflictSearch search = search_new(&analysis->state, analysis->horizon, stop);
    const bool judges = filter_has(analysis->state.filter, FILTER_JUDGES);
    search.conflicts = judges && analysis->passes.count ? filter_fails : rules_fail;
    search.effort = search.a_search = effort->narrowing;
    start_from_failure(&search, analysis);
    Conflict conflict = run_search(&search);
    conflict.without_filter = judges && !analysis->passes.count;
    return conflict;
}

Conflict conflict_find(const Analysis *analysis, const Stop *stop) {
    return by_pipeline(analysis, &EFFORTS[CONFLICT_THOROUGH], stop);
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

static Conflict by_search(const State *state, Time horizon, const Conflict *within,
                          const ConflictEffort *effort, const Stop *stop) {
    ConflictSearch search = search_new(state, (ResolvedHorizon){horizon, HORIZON_GIVEN}, stop);
    search.conflicts = has_no_schedule;
    search.effort = effort->searches;
    search.a_search = effort->a_search;
    if (within)
        drop_all_but(&search, within);
    Conflict conflict = run_search(&search);
    conflict.by_search = true;
    return conflict;
}

Conflict conflict_by_search(const State *state, Time horizon, const Conflict *within,
                            const Stop *stop) {
    return by_search(state, horizon, within, &EFFORTS[CONFLICT_THOROUGH], stop);
}

Conflict conflict_least(const Analysis *analysis, ConflictPace pace, const Stop *stop) {
    Conflict wider =
        analysis->failure ? by_pipeline(analysis, &EFFORTS[pace], stop) : (Conflict){0};
    const Conflict least = by_search(&analysis->state, analysis->horizon.value,
                                     analysis->failure ? &wider : NULL, &EFFORTS[pace], stop);
    conflict_free(&wider);
    return least;
}

void conflict_free(Conflict *conflict) {
    VEC_FREE(conflict->tasks);
    VEC_FREE(conflict->decisions);
}

SolveResult least_makespan_at(const State *state, ConflictPace pace, const Stop *stop) {
    Problem problem = state_problem(state, TIME_INFINITY);
    const SolveResult result =
        solve(&problem,
              &(SolveOptions){.rules = RULES_ALL, .effort = EFFORTS[pace].optimum, .stop = stop});
    problem_free(&problem);
    return result;
}

SolveResult least_makespan(const State *state, const Stop *stop) {
    return least_makespan_at(state, CONFLICT_THOROUGH, stop);
}
