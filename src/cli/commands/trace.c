// nooverlap trace
#include "cli/commands/subcommands.h"
#include "cli/common/batch.h"
#include "cli/common/json.h"
#include "nooverlap/explore/deduction.h"
#include "nooverlap/explore/marks.h"
#include "nooverlap/explore/spelling.h"
#include "nooverlap/explore/why.h"

// A trace this short gives each deduction in full, and each pruned start its z.
enum { MOST_IN_FULL = 12, MOST_WITH_Z = 60 };

// Writes as text, or as JSON when `steps` is there.
typedef struct {
    const Analysis *analysis;
    const Stop *stop;
    bool in_full, with_z;
    int number;
    Explanation text;
    json_t *steps;
} TraceWriter;

static json_t *json_of_deduction(Reason reason) {
    const Analysis *analysis = reason.analysis;
    const Deduction *deduction = reason.deduction;
    json_t *cited = json_array();
    for (const Cited *each = reason.cited; each < reason.cited + deduction->cited_count; each++)
        json_array_append_new(cited,
                              json_pack("{ss sI sI sI sb}", "name", task_name(analysis, each->task),
                                        "est", (json_int_t)each->est, "lct", (json_int_t)each->lct,
                                        "p", (json_int_t)analysis->posed->p[each->task],
                                        "gives_bound", each->gives_bound));
    Text line = {0};
    spell_deduction(reason, &line);
    json_t *step =
        json_pack("{ss ss? so sb ss ss}", "rule", rule_info(deduction->rule)->name, "resource",
                  deduction->resource < 0 ? NULL : resource_name(analysis, deduction->resource),
                  "cited", cited, "fails", deduction->fails, "formula", reason_formula(reason),
                  "text", text_string(&line));
    text_free(&line);
    const bool est = deduction->bound == BOUND_EST;
    if (deduction->task >= 0)
        json_object_update_new(
            step, json_pack("{ss ss sI sI sI}", "task", task_name(analysis, deduction->task),
                            "bound", est ? "est" : "lct", "from",
                            (json_int_t)(est ? deduction->est : deduction->lct), "value",
                            (json_int_t)deduction->value, "to", (json_int_t)deduction->landed));
    return step;
}

static void write_deduction(TraceWriter *writer, Reason reason) {
    if (writer->steps) {
        json_array_append_new(writer->steps, json_of_deduction(reason));
        return;
    }
    Text *line = explanation_say(&writer->text, TONE_PLAIN, "%d. ", ++writer->number);
    if (!writer->in_full) {
        spell_deduction(reason, line);
        return;
    }
    spell_rule_and_place(reason, line);
    explain_deduction(reason, 3, &writer->text);
}

// `m1` is the probe of the range's first start. The resource is -1 for a filter of the whole
// instance.
static void write_rejection(TraceWriter *writer, int resource, int task, const M1 *m1,
                            Range starts) {
    const Analysis *analysis = writer->analysis;
    const char *name = task_name(analysis, task);
    M1Solution solution = writer->with_z ? m1_solve(m1) : (M1Solution){0};
    const Domain removed = {&starts, 1, 1};
    if (writer->steps) {
        json_t *step =
            json_pack("{ss ss? ss so}", "filter", filter_name(analysis->state.filter), "resource",
                      resource < 0 ? NULL : resource_name(analysis, resource), "task", name,
                      "removed", json_of_domain(&removed));
        if (solution.status == M1_OPTIMAL || solution.status == M1_INFEASIBLE)
            json_object_set_new(step, "z",
                                solution.point ? json_of_value(solution.z) : json_null());
        json_array_append_new(writer->steps, step);
    } else {
        Text *line = explanation_say(&writer->text, TONE_PLAIN, "%d. %s removes %s at ",
                                     ++writer->number, filter_title(analysis->state.filter), name);
        domain_describe(&removed, line);
        if (resource >= 0 && analysis->posed->resources.count > 1)
            text_addf(line, " on %s", resource_name(analysis, resource));
        if (writer->with_z) {
            text_add(line, ": it forces ");
            spell_overlap(&solution, line);
        }
    }
    m1_solution_free(&solution);
}

static void write_scope(TraceWriter *writer, int round, FilterScope scope) {
    const Analysis *analysis = writer->analysis;
    Unary unary =
        writer->with_z
            ? state_unary(&analysis->state, &analysis->rounds.items[round]->problem, scope.resource)
            : unary_new(0);
    M1 m1 = state_m1(&analysis->state, &unary, writer->stop);
    m1.forced = true;
    for (m1.task = 0; scope.verdicts && m1.task < scope.n; m1.task++) {
        const int task = scope_task(&scope, m1.task);
        VEC_EACH (const Range, range, scope.verdicts->rejected[m1.task]) {
            for (m1.start = range->first; writer->with_z && m1.start <= range->last; m1.start++)
                write_rejection(writer, scope.resource, task, &m1, (Range){m1.start, m1.start});
            if (!writer->with_z)
                write_rejection(writer, scope.resource, task, &m1, *range);
        }
    }
    unary_free(&unary);
}

static void write_steps(TraceWriter *writer) {
    const Analysis *analysis = writer->analysis;
    VEC_EACH (const int, k, analysis->chain) // of a supposition that fails, only these are steps
        write_deduction(writer, reason_at(analysis, 0, *k));
    for (int round = 0; !analysis->chain.count && round < analysis->rounds.count; round++) {
        const Trace *trace = &analysis->rounds.items[round]->trace;
        for (int k = 0; k < trace->deductions.count; k++)
            write_deduction(writer, reason_at(analysis, round, k));
        if (trace->truncated)
            warn("there are too many deductions to keep them all, so the trace leaves some out");
        for (int k = 0; round < analysis->passes.count && k < scope_count(analysis); k++)
            write_scope(writer, round, pass_scope(analysis, round, k));
    }
}

static void print_as_json(TraceWriter *writer, const Tally *tally) {
    const Analysis *analysis = writer->analysis;
    json_t *removed = json_pack("{sI}", "filter", (json_int_t)tally->by_filter);
    for (int k = 0; k <= SWITCHED_RULE_COUNT; k++) {
        const Rule rule = k < SWITCHED_RULE_COUNT ? SWITCHED_RULES[k] : RULE_PRECEDENCE;
        json_object_set_new(removed, rule_info(rule)->name, json_integer(tally->by_rule[rule]));
    }
    writer->steps = json_array();
    write_steps(writer);
    json_t *result = json_pack(
        "{ss sI sI sI so so}", "status", analysis->marks.failed ? "failed" : "consistent", "db",
        (json_int_t)analysis->marks.db, "dr", (json_int_t)analysis->marks.dr, "undecided",
        (json_int_t)analysis->marks.undecided, "removed", removed, "steps", writer->steps);
    json_set_horizon(result, analysis->horizon);
    if (analysis->decided)
        json_object_set_new(result, "supposed",
                            json_pack("{ss sI}", "task",
                                      task_name(analysis, analysis->supposed_task), "start",
                                      (json_int_t)analysis->supposed_start));
    print_json(result);
}

static void print_as_text(const Invocation *invocation, TraceWriter *writer, const Tally *tally) {
    const Analysis *analysis = writer->analysis;
    Explanation *out = &writer->text;
    spell_heading(analysis->state.instance, analysis->horizon, &out->title);
    spell_selected_node(invocation, &out->title);
    text_add(&out->title, ": ");
    spell_settings(workspace_shown(invocation->workspace), &out->title);
    if (analysis->decided)
        explanation_say(out, TONE_HEADING,
                        "Suppose that %s starts at %" PRItime ". Then, by the rules alone:",
                        task_name(analysis, analysis->supposed_task), analysis->supposed_start);
    write_steps(writer);
    spell_tally(analysis, tally, explanation_say(out, TONE_PLAIN, "Starts removed: "));
    if (analysis->marks.failed)
        explain_failure_briefly(analysis, out);
    else
        explanation_say(out, TONE_PLAIN, "Starts left: dr %" PRId64 ", db %" PRId64,
                        analysis->marks.dr, analysis->marks.db);
    if (analysis->marks.undecided)
        explanation_say(out, TONE_PLAIN, "Of those, %" PRId64 " are undecided.",
                        analysis->marks.undecided);
    print_explanation(invocation, out);
    explanation_free(out);
}

ExitStatus run_trace(Invocation *invocation) {
    leave_out_search_tree(invocation);
    const Analysis *analysis = invocation_analyse(invocation, WANT_FILTER | WANT_TRACE);
    const ExitStatus status = report_trouble(analysis);
    Tally tally;
    Marks marks = step_marks(analysis, steps_last(analysis), &tally);
    TraceWriter writer = {.analysis = analysis,
                          .stop = &invocation->stop,
                          .in_full =
                              analysis->rounds.items[0]->trace.deductions.count <= MOST_IN_FULL,
                          .with_z = filter_has(analysis->state.filter, FILTER_RELAXES) &&
                                    tally.by_filter <= MOST_WITH_Z};
    if (status == EXIT_ANSWER && option_given(invocation, OPTION_JSON))
        print_as_json(&writer, &tally);
    else if (status == EXIT_ANSWER)
        print_as_text(invocation, &writer, &tally);
    marks_free(&marks);
    shared_release(analysis);
    return status;
}
