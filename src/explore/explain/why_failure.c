// Why an analysis fails.
#include "explore/explain/conflict.h"
#include "nooverlap/explore/deduction.h"
#include "nooverlap/explore/spelling.h"
#include "nooverlap/explore/why.h"

enum { MOST_NAMED = 60 };

static int first_empty(const Domain *domains) {
    int task = 0;
    while (!domain_is_empty(&domains[task]))
        task++;
    return task;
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

void explain_failure_briefly(const Analysis *analysis, Explanation *out) {
    Text *line = explanation_say(out, TONE_BAD, "Failed: ");
    const int k = failing_deduction(analysis);
    if (analysis->failure == FAILURE_DECISIONS)
        spell_empty_task(analysis, line);
    else if (analysis->failure == FAILURE_FILTER)
        text_addf(line, "%s removes every start of %s", filter_title(analysis->state.filter),
                  task_name(analysis, first_empty(analysis->marks.left)));
    else if (k < 0)
        text_add(line, "the rules prove that there is no schedule");
    else
        spell_deduction(reason_at(analysis, analysis->rounds.count - 1, k), line);
    text_add(line, ".");
}

static void tell_conflict(const Analysis *analysis, const Conflict *conflict, Explanation *out) {
    if (conflict->minimal)
        explanation_say(out, TONE_HEADING, "These conflict. Without any one, nothing fails%s:",
                        conflict->without_filter ? " before the filter" : "");
    else
        explanation_say(out, TONE_HEADING, "These conflict; a limit ended the search for fewer:");
    Text *line = explanation_line(out, TONE_FORMULA, 2);
    text_addf(line, "task%s ", plural(conflict->tasks.count));
    for (int k = 0; k < conflict->tasks.count && k < MOST_NAMED; k++)
        text_addf(line, "%s%s", k ? ", " : "", task_name(analysis, conflict->tasks.items[k]));
    if (conflict->tasks.count > MOST_NAMED)
        text_addf(line, " and %d more", conflict->tasks.count - MOST_NAMED);
    text_addf(line, ", under the horizon %" PRItime, analysis->horizon.value);
    VEC_EACH (const Decision, decision, conflict->decisions) {
        line = explanation_line(out, TONE_FORMULA, 2);
        text_add(line, "your decision: ");
        spell_decision(analysis->state.instance, decision, line);
    }
}

void explain_conflict(const Question *question, Explanation *out) {
    const Analysis *analysis = question->analysis;
    const int round = analysis->rounds.count - 1, k = failing_deduction(analysis);
    if (k < 0) {
        explain_failure_briefly(analysis, out);
    } else {
        const Reason reason = reason_at(analysis, round, k);
        explanation_say(out, TONE_HEADING, "The rules fail, by %s:", reason_title(reason));
        explain_chain(analysis, round, k, out);
        if (!out->scene.moved && reason.deduction->resource == question->resource)
            scene_of_deduction(reason, &out->scene);
    }
    question_publish(question, out);
    Conflict conflict = conflict_find(analysis, question->stop);
    tell_conflict(analysis, &conflict, out);
    conflict_free(&conflict);
}
