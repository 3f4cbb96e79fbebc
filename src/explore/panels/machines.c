// A schedule of all the resources at once, for the chart of machines.
#include "nooverlap/explore/panels.h"
#include "nooverlap/explore/spelling.h"
#include "nooverlap/search/solve.h"

#define EFFORT_CHART INT64_C(3000000)
#define SECONDS_BETWEEN_CHARTS 0.1

typedef struct {
    const Question *question;
    double next_chart;
} ChartProgress;

static Explanation describe(const Analysis *analysis, const SolveResult *result) {
    Explanation out = {0};
    const char *decisions = whose_decisions(&analysis->state);
    if (!result->starts) {
        if (result->status == SOLVE_INFEASIBLE)
            explanation_say(&out, TONE_BAD, "No schedule keeps the windows and %s, at any horizon.",
                            decisions);
        else
            explanation_say(&out, TONE_BAD,
                            "The search found no schedule within its limit; `nooverlap solve` "
                            "goes on longer.");
        return out;
    }
    out.scene.is_schedule = true;
    for (int task = 0; task < analysis->posed->n; task++)
        VEC_PUSH(out.scene.bars, (Bar){task, result->starts[task], BAR_PLACED});
    const bool late = result->makespan > analysis->horizon.value;
    Text *line =
        explanation_say(&out, late ? TONE_BAD : TONE_PLAIN, "Makespan %" PRItime, result->makespan);
    if (result->status == SOLVE_OPTIMAL)
        text_add(line, ", proved least");
    else
        text_addf(line, ", the best found; none is below %" PRItime, result->bound);
    if (analysis->state.decisions.count)
        text_addf(line, " under %s", decisions);
    text_add(line, ".");
    if (late)
        text_addf(line, " That is past the horizon, %" PRItime ".", analysis->horizon.value);
    return out;
}

static void show_so_far(void *context, const SolveResult *so_far) {
    ChartProgress *progress = context;
    if (!so_far->starts || clock_seconds() < progress->next_chart)
        return;
    Explanation out = describe(progress->question->analysis, so_far);
    question_publish(progress->question, &out);
    explanation_free(&out);
    progress->next_chart = clock_seconds() + SECONDS_BETWEEN_CHARTS;
}

// The horizon is left out: a schedule that overruns it says more than no schedule.
Explanation explain_machines(const Question *question) {
    Problem problem = state_problem(&question->analysis->state, TIME_INFINITY);
    ChartProgress progress = {question, 0};
    const SolveOptions options = {.rules = RULES_ALL,
                                  .effort = EFFORT_CHART,
                                  .stop = question->stop,
                                  .improved = show_so_far,
                                  .context = &progress};
    SolveResult result = solve(&problem, &options);
    const Explanation out = describe(question->analysis, &result);
    solve_result_free(&result);
    problem_free(&problem);
    return out;
}
