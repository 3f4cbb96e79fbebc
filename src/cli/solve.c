// nooverlap solve: a schedule of least makespan.
//
// The search never hears of the horizon, which may be a published optimum. Its result is held
// against the horizon afterwards: a bound past it proves that there is no schedule, and a schedule
// past it is no answer, though it is shown as the best so far.
#include "nooverlap/search/solve.h"

#include "nooverlap/cli/sheet.h"
#include "nooverlap/cli/study.h"
#include "nooverlap/cli/subcommands.h"
#include "nooverlap/explore/node_filter.h"
#include "nooverlap/explore/spelling.h"
#include "nooverlap/view/machines.h"

enum { TALLEST_CHART = 200 };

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
    double seconds;
} Solving;

static void improved(void *context, const SolveResult *so_far) {
    Solving *solving = context;
    if (so_far->bound > solving->horizon)
        stop_cancel(&solving->stop);
    if (so_far->starts)
        progress_show("makespan %" PRItime ", bound %" PRItime "; Ctrl-C keeps the best so far",
                      so_far->makespan, so_far->bound);
}

static bool filter_node(void *context, Problem *node) {
    Solving *solving = context;
    return node_filter_run(&solving->filter, node);
}

static bool has_bound(const Solving *solving) {
    return solving->result.status != SOLVE_INFEASIBLE && solving->result.bound > -TIME_INFINITY;
}

static bool has_answer(const Solving *solving) {
    return solving->status == SOLVE_FEASIBLE || solving->status == SOLVE_OPTIMAL;
}

// Whether the best so far ends past the horizon, which a better one may yet meet.
static bool is_late(const Solving *solving) {
    return solving->status == SOLVE_UNKNOWN && solving->result.starts;
}

static void search(Solving *solving, const State *state) {
    Problem problem = state_problem(state, TIME_INFINITY);
    const SolveOptions options = {
        .rules = state->rules,
        .stop = &solving->stop,
        .filter = solving->filter.state.filter == FILTER_NONE ? NULL : filter_node,
        .improved = improved,
        .context = solving};
    const double began = clock_seconds();
    const SolveResult result = solving->result = solve(&problem, &options);
    solving->seconds = clock_seconds() - began;
    solving->status = problem.n && result.bound > solving->horizon ? SOLVE_INFEASIBLE
                      : problem.n && result.starts && result.makespan > solving->horizon
                          ? SOLVE_UNKNOWN
                          : result.status;
    problem_free(&problem);
}

// Adds "makespan" and "tasks": those of the best schedule, or of none.
static json_t *with_schedule(json_t *object, const Solving *solving, bool present) {
    json_t *tasks = json_array();
    for (int i = 0; present && i < solving->instance->tasks.count; i++)
        json_array_append_new(tasks,
                              json_pack("{ss sI}", "name", solving->instance->tasks.items[i].name,
                                        "start", (json_int_t)solving->result.starts[i]));
    json_object_set_new(object, "makespan",
                        present ? json_integer(solving->result.makespan) : json_null());
    json_object_set_new(object, "tasks", tasks);
    return object;
}

static void print_as_json(const Solving *solving) {
    const NodeFilter *filter = &solving->filter;
    json_t *object = json_pack(
        "{ss sn so sI so so ss sI sI sI}", "status", STATUSES[solving->status], "makespan", "bound",
        has_bound(solving) ? json_integer(solving->result.bound) : json_null(), "nodes",
        (json_int_t)solving->result.nodes, "seconds", json_of_value(solving->seconds), "horizon",
        solving->horizon < TIME_INFINITY ? json_integer(solving->horizon) : json_null(), "filter",
        filter_name(filter->state.filter), "nodes_filtered", (json_int_t)filter->calls,
        "nodes_narrowed", (json_int_t)filter->narrowed, "nodes_refuted",
        (json_int_t)filter->refuted);
    if (is_late(solving))
        json_object_set_new(object, "past_horizon", with_schedule(json_object(), solving, true));
    print_json(with_schedule(object, solving, has_answer(solving)));
}

static void spell_verdict(const Solving *solving, Text *out) {
    const SolveResult *result = &solving->result;
    text_addf(out, "%s: ", STATUSES[solving->status]);
    if (has_answer(solving))
        text_addf(out, "makespan %" PRItime "%s", result->makespan,
                  solving->status == SOLVE_OPTIMAL ? "" : ", not proved optimal");
    else if (result->status == SOLVE_INFEASIBLE)
        text_add(out, "there is no schedule");
    else if (solving->status == SOLVE_INFEASIBLE)
        text_addf(out, "no schedule ends by the horizon, %" PRItime, solving->horizon);
    else if (is_late(solving))
        text_addf(out, "the best so far has makespan %" PRItime ", past the horizon, %" PRItime,
                  result->makespan, solving->horizon);
    else
        text_add(out, "the search stopped before it found a schedule");
}

static void print_as_csv(const Solving *solving) {
    Text out = {0};
    if (solving->status != SOLVE_OPTIMAL) {
        spell_verdict(solving, &out);
        warn("%s", text_string(&out));
        text_clear(&out);
    }
    Sheet sheet = {0};
    sheet_row(&sheet, "name|start|end");
    for (int i = 0; has_answer(solving) && i < solving->instance->tasks.count; i++) {
        const Task *task = &solving->instance->tasks.items[i];
        sheet_row(&sheet, NULL);
        sheet_cell(&sheet, "%s", task->name);
        sheet_cell(&sheet, "%" PRItime, solving->result.starts[i]);
        sheet_cell(&sheet, "%" PRItime, solving->result.starts[i] + task->p);
    }
    sheet_csv(&sheet, &out);
    print_data(&out);
}

static void print_chart(const Invocation *invocation, const Solving *solving) {
    const MachineChart chart = {solving->instance, solving->result.starts, -1, 0};
    const int width = output_width();
    const int height = int_min(machines_height(&chart, width), TALLEST_CHART);
    Canvas canvas = canvas_new(width, height, config_is_ascii(&invocation->config));
    draw_machines(&canvas, (Box){0, 0, width, height}, &chart);
    print_canvas(invocation, &canvas);
}

static void print_as_text(const Invocation *invocation, const Solving *solving) {
    const NodeFilter *filter = &solving->filter;
    Text out = {0};
    if (has_answer(solving) || is_late(solving)) {
        print_chart(invocation, solving);
        text_add(&out, "\n");
    }
    text_add_printable(&out, solving->instance->name);
    text_add(&out, ", ");
    spell_verdict(solving, &out);
    text_add(&out, "\n");
    if (has_bound(solving))
        text_addf(&out, "bound %" PRItime ", ", solving->result.bound);
    text_addf(&out, "%" PRId64 " node%s, ", solving->result.nodes, plural(solving->result.nodes));
    spell_seconds(solving->seconds, &out);
    text_add(&out, "\n");
    if (filter->state.filter != FILTER_NONE)
        text_addf(&out,
                  "filter %s ran at %" PRId64 " node%s: it refuted %" PRId64
                  ", and moved a bound at %" PRId64 "\n",
                  filter_name(filter->state.filter), filter->calls, plural(filter->calls),
                  filter->refuted, filter->narrowed);
    print_text(invocation, &out);
}

// The default filter is for exploring. A search runs one only when the command line asks.
static NodeFilter chosen_filter(const Invocation *invocation, const Stop *stop) {
    const State *state = workspace_state(invocation->workspace);
    NodeFilter filter = node_filter_new(state, stop);
    if (!option_given(invocation, OPTION_FILTER) &&
        state->filter == invocation->workspace->opening.filter)
        filter.state.filter = FILTER_NONE;
    study_ignores(invocation, OPTION_CUT_FILE, "a proof cannot rest on a cut that may be invalid");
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
    const State *state = workspace_state(invocation->workspace);
    Solving solving = {.instance = state->instance,
                       .horizon = binding_horizon(invocation, state),
                       .stop.parent = &invocation->stop};
    solving.filter = chosen_filter(invocation, &solving.stop);
    invocation_catch_interrupt(invocation);
    search(&solving, state);

    const ExitStatus status = study_trouble(solving.filter.troubled);
    if (option_given(invocation, OPTION_JSON))
        print_as_json(&solving);
    else if (option_given(invocation, OPTION_CSV))
        print_as_csv(&solving);
    else
        print_as_text(invocation, &solving);
    solve_result_free(&solving.result);
    node_filter_free(&solving.filter);
    return status;
}
