// nooverlap filter
#include "cli/commands/subcommands.h"
#include "cli/common/batch.h"
#include "cli/common/json.h"
#include "nooverlap/explore/why.h"
#include "nooverlap/io/writer.h"
#include "nooverlap/view/glyphs.h"

enum { LONGEST_COLUMN = 24 };

static const Domain NONE = {0};

static const Domain *starts_of(const Analysis *analysis, int task) {
    return analysis->marks.failed ? &NONE : &analysis->marks.left[task];
}

static const Domain *open_of(const Analysis *analysis, int task) {
    return analysis->marks.failed ? &NONE : &analysis->marks.open[task];
}

// Spelt directly: on ta71, a tree of every task's ranges takes twice as long as the rules do.
static void spell_json_of_task(const Analysis *analysis, int i, Text *out) {
    const Domain *starts = starts_of(analysis, i);
    text_add(out, "{\"name\": ");
    spell_json(json_string(task_name(analysis, i)), JSON_ENCODE_ANY, out);
    text_add(out, ", \"starts\": [");
    VEC_EACH (const Range, range, *starts)
        text_addf(out, "%s[%" PRItime ", %" PRItime "]", range == starts->items ? "" : ", ",
                  range->first, range->last);
    text_add(out, "]");
    if (!domain_is_empty(open_of(analysis, i))) {
        text_add(out, ", \"undecided\": ");
        spell_json(json_of_domain(open_of(analysis, i)), 0, out);
    }
    text_add(out, "}");
}

static void print_as_json(const Analysis *analysis) {
    const Marks *marks = &analysis->marks;
    json_t *result = json_pack("{ss}", "status", marks->failed ? "failed" : "consistent");
    json_set_horizon(result, analysis->horizon);
    json_object_update_new(
        result, json_pack("{sI sI sI sI si}", "db", (json_int_t)marks->db, "dr",
                          (json_int_t)marks->dr, "undecided", (json_int_t)marks->undecided, "holes",
                          (json_int_t)(marks->db - marks->dr), "passes", analysis->passes.count));
    Text out = {0};
    text_add(&out, "{");
    spell_json(result, JSON_EMBED, &out);
    text_add(&out, ", \"tasks\": [");
    for (int i = 0; i < marks->n; i++) {
        text_add(&out, i ? ", " : "");
        spell_json_of_task(analysis, i, &out);
    }
    text_add(&out, "]}\n");
    print_data(&out);
}

static void print_as_csv(const Analysis *analysis) {
    Text out = {0};
    text_add(&out, "task,first,last,undecided\n");
    for (int i = 0; i < analysis->marks.n; i++) {
        VEC_EACH (const Range, range, *starts_of(analysis, i)) {
            write_csv_field(task_name(analysis, i), &out);
            text_addf(&out, ",%" PRItime ",%" PRItime ",%" PRId64 "\n", range->first, range->last,
                      domain_count(open_of(analysis, i), range->first, range->last));
        }
    }
    print_data(&out);
    if (analysis->marks.failed)
        warn("failed: no start is left");
    warn_of_horizon(analysis->horizon);
}

static void add_domains(const Analysis *analysis, Explanation *out) {
    int width = 0;
    for (int i = 0; i < analysis->marks.n; i++)
        width = int_clamp(glyphs_width(task_name(analysis, i), false), width, LONGEST_COLUMN);
    for (int i = 0; i < analysis->marks.n; i++) {
        Text *line = explanation_line(out, TONE_PLAIN, 0);
        glyphs_pad(line, task_name(analysis, i), width);
        text_add(line, "  ");
        domain_describe(starts_of(analysis, i), line);
        if (!domain_is_empty(open_of(analysis, i)))
            text_addf(line, "  (%" PRId64 " undecided)", domain_size(open_of(analysis, i)));
    }
}

static void print_as_text(const Invocation *invocation, const Analysis *analysis) {
    const Marks *marks = &analysis->marks;
    Explanation out = {0};
    spell_heading(analysis->state.instance, analysis->horizon, &out.title);
    spell_selected_node(invocation, &out.title);
    text_add(&out.title, ": ");
    spell_settings(&analysis->state, &out.title);
    if (marks->failed)
        explain_failure_briefly(analysis, &out);
    else
        add_domains(analysis, &out);
    print_explanation(invocation, &out);
    explanation_free(&out);
    Text sizes = {0};
    text_addf(&sizes, "%s: db %" PRId64 ", dr %" PRId64 ", holes %" PRId64,
              marks->failed ? "failed" : "consistent", marks->db, marks->dr, marks->db - marks->dr);
    text_addf(&sizes, marks->undecided ? ", undecided %" PRId64 "\n" : "\n", marks->undecided);
    print_text(invocation, &sizes);
}

// Only a failure needs the trace, so that is a second run. Takes the first, which stands if the
// time limit ends the second.
static const Analysis *with_its_reason(const Invocation *invocation, const Analysis *failed) {
    const AnalysisOptions options = {WANT_FILTER | WANT_TRACE, .stop = &invocation->stop};
    const Analysis *traced =
        analyse_problem(&failed->state, problem_copy(failed->posed), failed->horizon, &options);
    const bool finished = traced->failure == FAILURE_RULES;
    shared_release(finished ? failed : traced);
    return finished ? traced : failed;
}

ExitStatus run_filter(Invocation *invocation) {
    drop_supposition(invocation);
    leave_out_search_tree(invocation);
    const bool as_json = option_given(invocation, OPTION_JSON),
               as_csv = option_given(invocation, OPTION_CSV);
    const Analysis *analysis = invocation_analyse(invocation, WANT_FILTER);
    if (analysis->failure == FAILURE_RULES && !as_json && !as_csv)
        analysis = with_its_reason(invocation, analysis);
    const ExitStatus status = report_trouble(analysis);
    if (status == EXIT_ANSWER && as_json)
        print_as_json(analysis);
    else if (status == EXIT_ANSWER && as_csv)
        print_as_csv(analysis);
    else if (status == EXIT_ANSWER)
        print_as_text(invocation, analysis);
    shared_release(analysis);
    return status;
}
