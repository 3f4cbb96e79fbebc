// Why an analysis fails.
#include "nooverlap/explore/conflict.h"
#include "nooverlap/explore/deduction.h"
#include "nooverlap/explore/marks.h"
#include "nooverlap/explore/spelling.h"
#include "nooverlap/explore/why.h"
#include "nooverlap/search/whole.h"

enum { MOST_NAMED = 100, EFFORT_AT_A_GLANCE = 100000 };

static int first_empty(const Domain *domains) {
    int task = 0;
    while (!domain_is_empty(&domains[task]))
        task++;
    return task;
}

// Why the task, which has these starts in its window, did not have the one that is supposed.
static void spell_lost_supposition(const Analysis *analysis, Range starts, Text *out) {
    const char *name = task_name(analysis, analysis->supposed_task);
    const Time t = analysis->supposed_start;
    const Decision *fix =
        state_decision(&analysis->state, DECISION_FIX, analysis->supposed_task, 0);
    if (t < starts.first || t > starts.last)
        text_addf(out,
                  "%s cannot start at %" PRItime ", outside its starts %" PRItime "..%" PRItime,
                  name, t, starts.first, starts.last);
    else if (fix->value != t)
        text_addf(out, "you fixed %s at %" PRItime ", so it cannot start at %" PRItime, name,
                  fix->value, t);
    else
        text_addf(out, "you forbade %s to start at %" PRItime, name, t);
}

static void spell_empty_task(const Analysis *analysis, Text *out) {
    const int i = first_empty(analysis->posed->domains);
    const Task task = state_task(&analysis->state, i);
    const Range starts = state_starts(&analysis->state, i, analysis->horizon.value);
    const Decision *fix = state_decision(&analysis->state, DECISION_FIX, i, 0);
    if (starts.first > starts.last)
        text_addf(out, "%s cannot end before %" PRItime ", and %s is %" PRItime, task.name,
                  task.est + task.p, task.est + task.p > task.lct ? "its lct" : "the horizon",
                  task.est + task.p > task.lct ? task.lct : analysis->horizon.value);
    else if (analysis->decided && analysis->supposed_task == i)
        spell_lost_supposition(analysis, starts, out);
    else if (!fix)
        text_addf(out, "you forbade every start of %s", task.name);
    else if (fix->value < starts.first || fix->value > starts.last)
        text_addf(out, "you fixed %s at %" PRItime ", outside its starts %" PRItime "..%" PRItime,
                  task.name, fix->value, starts.first, starts.last);
    else
        text_addf(out, "you both fixed and forbade %s at %" PRItime, task.name, fix->value);
}

// The index of the deduction that failed in the last round, or -1 without a trace.
static int failing_deduction(const Analysis *analysis) {
    return analysis->failure == FAILURE_RULES
               ? VEC_LAST(analysis->rounds)->trace.deductions.count - 1
               : -1;
}

// An `opt` horizon ignores the decisions, so most of them fail for that reason alone.
static void blame_optimal_horizon(const Analysis *analysis, Explanation *out) {
    if (!horizon_is_makespan(analysis->horizon) || !analysis->state.decisions.count ||
        !analysis_is_sound(analysis))
        return;
    Problem problem = state_problem(&analysis->state, TIME_INFINITY);
    Time *starts = NEW(Time, problem.n);
    if (schedule_find(&problem, &(ScheduleSearch){.effort = EFFORT_AT_A_GLANCE}, starts) ==
        ANSWER_YES)
        explanation_say(out, TONE_PLAIN,
                        "The horizon is the cause: it is opt, the %s makespan before any decision. "
                        "With a later one there is a schedule.",
                        analysis->horizon.basis == HORIZON_PROVED ? "least" : "best known");
    free(starts);
    problem_free(&problem);
}

void explain_no_schedule(const Analysis *analysis, Explanation *out) {
    Text *line = explanation_say(out, TONE_BAD, "Nothing has failed, but a search proves that ");
    spell_no_schedule(analysis, line);
    text_add(line, ".");
    blame_optimal_horizon(analysis, out);
}

void spell_failure(const Analysis *analysis, Text *out) {
    const int k = failing_deduction(analysis);
    if (analysis->failure == FAILURE_RULES && k < 0)
        text_add(out, "the rules prove that ");
    if (analysis->failure == FAILURE_DECISIONS)
        spell_empty_task(analysis, out);
    else if (analysis->failure == FAILURE_FILTER)
        text_addf(out, "%s removes every start of %s", filter_title(analysis->state.filter),
                  task_name(analysis, first_empty(analysis->marks.left)));
    else if (k < 0)
        spell_no_schedule(analysis, out);
    else
        spell_deduction(reason_at(analysis, analysis->rounds.count - 1, k), out);
}

void explain_failure_briefly(const Analysis *analysis, Explanation *out) {
    Text *line = explanation_say(out, TONE_BAD, "Failed: ");
    spell_failure(analysis, line);
    text_add(line, ".");
    if (!analysis->decided)
        blame_optimal_horizon(analysis, out);
}

static void spell_conflict_heading(const Conflict *conflict, Text *out) {
    if (!conflict->minimal)
        text_add(out, "These conflict; a limit ended the search for fewer:");
    else if (conflict->by_search)
        text_add(out, "These conflict. Without any one, the rest have a schedule:");
    else
        text_addf(out, "These conflict. Without any one, nothing fails%s:",
                  conflict->without_filter ? " before the filter" : "");
}

void tell_conflict(const State *state, Time horizon, const Conflict *conflict, Explanation *out) {
    spell_conflict_heading(conflict, explanation_line(out, TONE_HEADING, 0));
    Text *line = explanation_line(out, TONE_FORMULA, 2);
    text_addf(line, "task%s ", plural(conflict->tasks.count));
    for (int k = 0; k < conflict->tasks.count && k < MOST_NAMED; k++)
        text_addf(line, "%s%s", k ? ", " : "",
                  state->instance->tasks.items[conflict->tasks.items[k]].name);
    if (conflict->tasks.count > MOST_NAMED)
        text_addf(line, " and %d more", conflict->tasks.count - MOST_NAMED);
    if (horizon < TIME_INFINITY)
        text_addf(line, ", under the horizon %" PRItime, horizon);
    VEC_EACH (const Decision, decision, conflict->decisions) {
        line = explanation_line(out, TONE_FORMULA, 2);
        text_add(line, decision_is_branch(decision) ? "a branch: " : "your decision: ");
        spell_decision(state->instance, decision, line);
    }
}

void tell_least_horizon(const State *state, const SolveResult *least, Explanation *out) {
    char *under = state->decisions.count ? string_format(" with %s", whose_decisions(state))
                                         : string_copy("");
    if (least->status == SOLVE_OPTIMAL)
        explanation_say(out, TONE_PLAIN, "The least horizon that has a schedule%s is %" PRItime ".",
                        under, least->makespan);
    else if (least->status == SOLVE_FEASIBLE)
        explanation_say(out, TONE_PLAIN,
                        "The horizon %" PRItime
                        " has a schedule%s. A limit ended the search for a lower one.",
                        least->makespan, under);
    else
        explanation_say(out, TONE_PLAIN,
                        least->status == SOLVE_INFEASIBLE
                            ? "No later horizon would help."
                            : "A limit left open whether a later horizon would help.");
    free(under);
}

// Whether the conflict has a task that the failure's chain does not cite. Both lists are in order.
static bool strays_from_failure(const Analysis *analysis, const Conflict *conflict) {
    IntList cited = failure_tasks(analysis, true);
    int shared = 0;
    VEC_EACH (const int, task, cited)
        shared += shared < conflict->tasks.count && conflict->tasks.items[shared] == *task;
    const bool strays = cited.count && shared < conflict->tasks.count;
    VEC_FREE(cited);
    return strays;
}

static void explain_least_conflict(const Question *question, Explanation *out) {
    const Analysis *analysis = question->analysis;
    const State *state = &analysis->state;
    const bool proved = analysis_has_no_schedule(analysis);
    question_publish(question, out);
    Conflict conflict = proved ? conflict_least(analysis, CONFLICT_THOROUGH, question->stop)
                               : conflict_find(analysis, question->stop);
    if (conflict.minimal && strays_from_failure(analysis, &conflict))
        explanation_say(out, TONE_PLAIN, "What follows is another conflict, with other tasks.");
    tell_conflict(state, analysis->horizon.value, &conflict, out);
    conflict_free(&conflict);
    if (!proved)
        return;
    question_publish(question, out);
    SolveResult least = least_makespan(state, question->stop);
    tell_least_horizon(state, &least, out);
    solve_result_free(&least);
}

void explain_conflict(const Question *question, Explanation *out) {
    const Analysis *analysis = question->analysis;
    const int round = analysis->rounds.count - 1, k = failing_deduction(analysis);
    if (!analysis->failure) {
        explain_no_schedule(analysis, out);
    } else if (k < 0) {
        explain_failure_briefly(analysis, out);
    } else {
        const Reason reason = reason_at(analysis, round, k);
        explanation_say(out, TONE_HEADING, "The rules fail, by %s:", reason_title(reason));
        explain_chain(analysis, round, k, out);
        if (!out->scene.moved && reason.deduction->resource == question->resource)
            scene_of_past_deduction(reason, &out->scene);
    }
    explain_least_conflict(question, out);
}
