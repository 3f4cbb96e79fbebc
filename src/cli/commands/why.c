// nooverlap why
#include "nooverlap/explore/why.h"
#include "cli/commands/subcommands.h"
#include "cli/common/batch.h"
#include "cli/common/json.h"
#include "cli/common/snapshot.h"
#include "nooverlap/explore/marks.h"

static json_t *json_of_schedule(const Analysis *analysis, const Scene *scene) {
    json_t *tasks = json_array();
    VEC_EACH (const Bar, bar, scene->bars)
        json_array_append_new(tasks, json_pack("{ss sI}", "name", task_name(analysis, bar->task),
                                               "start", (json_int_t)bar->start));
    return tasks;
}

static void print_as_json(const Question *question, const Explanation *why) {
    const Analysis *analysis = question->analysis;
    static const char *const USES[] = {
        [ANSWER_UNDECIDED] = "undecided", [ANSWER_YES] = "used", [ANSWER_NO] = "unused"};
    const CellState state = cell_state(analysis, &analysis->marks, question->task, question->t);
    json_t *result = json_pack("{ss sI ss sb so}", "task", task_name(analysis, question->task),
                               "start", (json_int_t)question->t, "state", cell_info(state)->name,
                               "failed", analysis->marks.failed, "lines", json_of_lines(why));
    json_object_set_new(result, "global", json_string(USES[why->used]));
    json_set_horizon(result, analysis->horizon);
    if (why->scene.whole.count)
        json_object_set_new(result, "whole_schedule",
                            json_of_starts(analysis->state.instance, why->scene.whole.items));
    if (why->scene.is_schedule)
        json_object_set_new(result, "schedule", json_of_schedule(analysis, &why->scene));
    if (why->scene.solution) {
        const M1Solution *solution = why->scene.solution;
        Unary unary = analysis_unary(analysis, question->resource);
        json_object_set_new(result, "z", json_of_z(solution));
        json_set_point(result, analysis->state.instance, &unary, solution->point);
        unary_free(&unary);
    }
    print_json(result);
}

static void print_as_text(const Invocation *invocation, const Analysis *analysis,
                          Explanation *why) {
    const bool has_point = why->scene.solution && why->scene.solution->point;
    text_add(&why->title, ", in ");
    spell_heading(analysis->state.instance, analysis->horizon, &why->title);
    spell_selected_node(invocation, &why->title);
    print_explanation(invocation, why);
    if (why->scene.whole.count)
        print_machines(invocation, &(MachineChart){analysis->state.instance, why->scene.whole.items,
                                                   invocation->workspace->cursor.task, 0});
    else
        print_panes(invocation, analysis, &why->scene,
                    1U << PANE_GANTT | 1U << PANE_Y | (has_point ? 1U << PANE_X : 0), false);
}

ExitStatus run_why(Invocation *invocation) {
    drop_supposition(invocation);
    Workspace *workspace = invocation->workspace;
    Error error = {0};
    Time start = 0;
    const int task = parse_task(workspace->instance, invocation->operands[1], &error);
    if (task < 0 || !parse_time(invocation->operands[2], &start, &error))
        return complain(&error, EXIT_BAD_INPUT);
    workspace_stop_stepping(workspace);
    leave_out_search_tree(invocation);
    workspace_go_to(workspace, task, start);
    const Analysis *analysis = invocation_analyse(
        invocation, WANT_FILTER | WANT_SUPPORTS | WANT_TRACE |
                        (option_given(invocation, OPTION_JSON) ? 0 : WANT_WHOLE));
    const ExitStatus status = report_trouble(analysis);
    if (status == EXIT_ANSWER) {
        const Question question = invocation_question(invocation, analysis);
        Explanation why = explain_why(&question);
        if (option_given(invocation, OPTION_JSON))
            print_as_json(&question, &why);
        else
            print_as_text(invocation, analysis, &why);
        explanation_free(&why);
    }
    shared_release(analysis);
    return status;
}
