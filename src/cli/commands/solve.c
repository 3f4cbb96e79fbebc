// nooverlap solve: a schedule of least makespan.
//
// The search never hears of the horizon, which may be a published optimum. Its result is held
// against the horizon afterwards: a bound past it proves that there is no schedule, and a schedule
// past it is no answer, though it is shown as the best so far.
#include "nooverlap/search/solve.h"

#include "cli/commands/subcommands.h"
#include "cli/common/batch.h"
#include "cli/common/json.h"
#include "cli/common/sheet.h"
#include "cli/common/snapshot.h"
#include "nooverlap/explore/conflict.h"
#include "nooverlap/explore/node_filter.h"
#include "nooverlap/explore/spelling.h"
#include "nooverlap/view/machines.h"

#include <math.h>
#include <stdio.h>

enum { MOST_TRACED = 5000 }; // tasks

static const char *const STATUSES[] = {[SOLVE_UNKNOWN] = "unknown",
                                       [SOLVE_FEASIBLE] = "feasible",
                                       [SOLVE_OPTIMAL] = "optimal",
                                       [SOLVE_INFEASIBLE] = "infeasible"};

typedef struct {
    const Instance *instance;
    Time horizon; // TIME_INFINITY when none is stated
    Stop stop;
    NodeFilter filter;
    SolveResult result; // of the search, without the horizon
    SolveStatus status; // with it
    double seconds;     // of the search, and then of the conflict too
    // Only when there is no schedule:
    Conflict conflict;
    SolveResult least; // the search carried on past the horizon
} SolveRun;

static void improved(void *context, const SolveResult *so_far) {
    SolveRun *run = context;
    if (so_far->bound > run->horizon)
        stop_cancel(&run->stop);
    if (so_far->starts)
        progress_show("makespan %" PRItime ", bound %" PRItime "; Ctrl-C keeps the best so far",
                      so_far->makespan, so_far->bound);
}

static bool filter_node(void *context, Problem *node) {
    SolveRun *run = context;
    return node_filter_run(&run->filter, node);
}

static bool has_bound(const SolveRun *run) {
    return run->result.status != SOLVE_INFEASIBLE && run->result.bound > -TIME_INFINITY;
}

static bool has_answer(const SolveRun *run) {
    return run->status == SOLVE_FEASIBLE || run->status == SOLVE_OPTIMAL;
}

// Whether the best so far ends past the horizon, which a better one may yet meet.
static bool is_late(const SolveRun *run) {
    return run->status == SOLVE_UNKNOWN && run->result.starts;
}

static void search(SolveRun *run, const State *state) {
    Problem problem = state_problem(state, TIME_INFINITY);
    const SolveOptions options = {
        .rules = state->rules,
        .stop = &run->stop,
        .filter = !filter_has(run->filter.state.filter, FILTER_JUDGES) ? NULL : filter_node,
        .improved = improved,
        .context = run};
    const double began = clock_seconds();
    const SolveResult result = run->result = solve(&problem, &options);
    run->seconds = clock_seconds() - began;
    run->status = problem.n && result.bound > run->horizon                       ? SOLVE_INFEASIBLE
                  : problem.n && result.starts && result.makespan > run->horizon ? SOLVE_UNKNOWN
                                                                                 : result.status;
    problem_free(&problem);
}

// The rules and their trace tell where to look, whichever of them the search ran.
static const Analysis *analyse_by_rules(const State *state, Time horizon, const Stop *stop) {
    State by_rules = state_copy(state);
    by_rules.rules = RULES_ALL;
    by_rules.filter = FILTER_NONE;
    const unsigned wants = state->instance->tasks.count <= MOST_TRACED ? WANT_TRACE : 0;
    const Analysis *analysis = analyse_problem(&by_rules, state_problem(state, horizon),
                                               (ResolvedHorizon){horizon, HORIZON_GIVEN},
                                               &(AnalysisOptions){wants, .stop = stop});
    state_free(&by_rules);
    return analysis;
}

// The verdict is what was asked for, so the rest is brief unless a time limit grants it more.
static void find_conflict(SolveRun *run, const State *state, const Stop *stop) {
    progress_show("no schedule; looking for the tasks in conflict. Ctrl-C keeps those so far");
    const double began = clock_seconds();
    const ConflictPace pace =
        isfinite(stop_seconds_left(stop)) ? CONFLICT_THOROUGH : CONFLICT_QUICK;
    const Analysis *analysis = analyse_by_rules(state, run->horizon, stop);
    const Stop share = stop_share(stop, 0.75);
    run->conflict = conflict_least(analysis, pace, &share);
    shared_release(analysis);
    if (run->result.status == SOLVE_INFEASIBLE || run->result.status == SOLVE_OPTIMAL) {
        run->least = run->result;
        run->result.starts = NULL;
    } else {
        run->least = least_makespan_at(state, pace, stop);
    }
    run->seconds += clock_seconds() - began;
}

static void set_conflict(json_t *object, const SolveRun *run) {
    json_t *tasks = json_array(), *decisions = json_array();
    VEC_EACH (const int, task, run->conflict.tasks)
        json_array_append_new(tasks, json_string(run->instance->tasks.items[*task].name));
    VEC_EACH (const Decision, decision, run->conflict.decisions) {
        Text command = {0};
        spell_decision(run->instance, decision, &command);
        json_array_append_new(decisions, json_string(text_string(&command)));
        text_free(&command);
    }
    const bool settled =
        run->least.status == SOLVE_OPTIMAL || run->least.status == SOLVE_INFEASIBLE;
    json_object_update_new(
        object, json_pack("{so so sb so sb}", "conflict", tasks, "conflict_decisions", decisions,
                          "conflict_minimal", run->conflict.minimal, "least_horizon",
                          run->least.starts ? json_integer(run->least.makespan) : json_null(),
                          "least_horizon_proved", settled));
}

// Adds "makespan" and "tasks": those of the best schedule, or of none.
static json_t *with_schedule(json_t *object, const SolveRun *run, bool present) {
    json_object_set_new(object, "makespan",
                        present ? json_integer(run->result.makespan) : json_null());
    json_object_set_new(object, "tasks",
                        json_of_starts(run->instance, present ? run->result.starts : NULL));
    return object;
}

static void print_as_json(const SolveRun *run) {
    const NodeFilter *filter = &run->filter;
    json_t *object =
        json_pack("{ss sn so sI so so ss sI sI sI}", "status", STATUSES[run->status], "makespan",
                  "bound", has_bound(run) ? json_integer(run->result.bound) : json_null(), "nodes",
                  (json_int_t)run->result.nodes, "seconds", json_of_value(run->seconds), "horizon",
                  run->horizon < TIME_INFINITY ? json_integer(run->horizon) : json_null(), "filter",
                  filter_name(filter->state.filter), "nodes_filtered", (json_int_t)filter->calls,
                  "nodes_narrowed", (json_int_t)filter->narrowed, "nodes_refuted",
                  (json_int_t)filter->refuted);
    if (run->status == SOLVE_INFEASIBLE)
        set_conflict(object, run);
    if (is_late(run))
        json_object_set_new(object, "past_horizon", with_schedule(json_object(), run, true));
    print_json(with_schedule(object, run, has_answer(run)));
}

static void spell_verdict(const SolveRun *run, Text *out) {
    const SolveResult *result = &run->result;
    text_addf(out, "%s: ", STATUSES[run->status]);
    if (has_answer(run))
        text_addf(out, "makespan %" PRItime "%s", result->makespan,
                  run->status == SOLVE_OPTIMAL ? "" : ", not proved optimal");
    else if (result->status == SOLVE_INFEASIBLE)
        text_add(out, "there is no schedule");
    else if (run->status == SOLVE_INFEASIBLE)
        text_addf(out, "no schedule ends by the horizon, %" PRItime, run->horizon);
    else if (is_late(run))
        text_addf(out, "the best so far has makespan %" PRItime ", past the horizon, %" PRItime,
                  result->makespan, run->horizon);
    else
        text_add(out, "the search stopped before it found a schedule");
}

static void print_as_csv(const SolveRun *run) {
    Text out = {0};
    if (run->status != SOLVE_OPTIMAL) {
        spell_verdict(run, &out);
        warn("%s", text_string(&out));
        text_clear(&out);
    }
    Sheet sheet = {0};
    sheet_row(&sheet, "name|start|end");
    for (int i = 0; has_answer(run) && i < run->instance->tasks.count; i++) {
        const Task *task = &run->instance->tasks.items[i];
        sheet_row(&sheet, NULL);
        sheet_cell(&sheet, "%s", task->name);
        sheet_cell(&sheet, "%" PRItime, run->result.starts[i]);
        sheet_cell(&sheet, "%" PRItime, run->result.starts[i] + task->p);
    }
    sheet_csv(&sheet, &out);
    print_data(&out);
}

static void print_as_text(const Invocation *invocation, const SolveRun *run) {
    const NodeFilter *filter = &run->filter;
    Text out = {0};
    if (has_answer(run) || is_late(run)) {
        print_machines(invocation, &(MachineChart){run->instance, run->result.starts, -1, 0});
        text_add(&out, "\n");
    }
    text_add_printable(&out, run->instance->name);
    text_add(&out, ", ");
    spell_verdict(run, &out);
    text_add(&out, "\n");
    if (has_bound(run))
        text_addf(&out, "bound %" PRItime ", ", run->result.bound);
    text_addf(&out, "%" PRId64 " node%s, ", run->result.nodes, plural(run->result.nodes));
    spell_seconds(run->seconds, &out);
    text_add(&out, "\n");
    if (filter_has(filter->state.filter, FILTER_JUDGES))
        text_addf(&out,
                  "filter %s ran at %" PRId64 " node%s: it refuted %" PRId64
                  ", and moved a bound at %" PRId64 "\n",
                  filter_name(filter->state.filter), filter->calls, plural(filter->calls),
                  filter->refuted, filter->narrowed);
    print_text(invocation, &out);
    fflush(stdout);
}

static void print_conflict(const Invocation *invocation, const SolveRun *run) {
    const NodeFilter *filter = &run->filter;
    Explanation conflict = {0};
    tell_conflict(&filter->state, run->horizon, &run->conflict, &conflict);
    tell_least_horizon(&filter->state, &run->least, &conflict);
    print_explanation(invocation, &conflict);
    explanation_free(&conflict);
}

// The default filter is for exploring. A search runs one only when the command line asks.
static NodeFilter chosen_filter(const Invocation *invocation, const Stop *stop) {
    const State *state = workspace_state(invocation->workspace);
    NodeFilter filter = node_filter_new(state, stop);
    if (!option_given(invocation, OPTION_FILTER) &&
        state->filter == invocation->workspace->opening.filter)
        filter.state.filter = FILTER_NONE;
    warn_if_given(invocation, OPTION_CUT_FILE, "a proof cannot rest on a cut that may be invalid");
    return filter;
}

// The horizon of a bundled instance as it stands is its optimum, which is no limit on the schedules
// that are worth reporting on the way there.
static Time binding_horizon(const Invocation *invocation, const State *state) {
    const bool published = state->instance->bundled && state->instance->job_count &&
                           !state->decisions.count &&
                           state->horizon.value == state->instance->horizon.value &&
                           !option_given(invocation, OPTION_HORIZON);
    return state->horizon.kind == HORIZON_NUMBER && !published ? state->horizon.value
                                                               : TIME_INFINITY;
}

ExitStatus run_solve(Invocation *invocation) {
    drop_supposition(invocation);
    const State *state = workspace_state(invocation->workspace);
    SolveRun run = {.instance = state->instance,
                    .horizon = binding_horizon(invocation, state),
                    .stop.parent = &invocation->stop};
    run.filter = chosen_filter(invocation, &run.stop);
    invocation_catch_interrupt(invocation);
    search(&run, state);
    const ExitStatus status = batch_trouble(run.filter.troubled);
    const bool as_json = option_given(invocation, OPTION_JSON),
               as_csv = option_given(invocation, OPTION_CSV);
    if (!as_json && !as_csv)
        print_as_text(invocation, &run);
    if (run.status == SOLVE_INFEASIBLE && !as_csv)
        find_conflict(&run, state, &invocation->stop);
    if (as_json)
        print_as_json(&run);
    else if (as_csv)
        print_as_csv(&run);
    else if (run.status == SOLVE_INFEASIBLE)
        print_conflict(invocation, &run);
    solve_result_free(&run.result);
    solve_result_free(&run.least);
    conflict_free(&run.conflict);
    node_filter_free(&run.filter);
    return status;
}
