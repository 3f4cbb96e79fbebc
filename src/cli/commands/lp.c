// nooverlap lp
#include "cli/commands/subcommands.h"
#include "cli/common/batch.h"
#include "cli/common/json.h"
#include "cli/common/snapshot.h"
#include "nooverlap/explore/judge.h"
#include "nooverlap/explore/marks.h"
#include "nooverlap/explore/spelling.h"
#include "nooverlap/io/writer.h"

// In work, roughly microseconds. With a time limit, that is the only one.
#define EFFORT_INTEGER INT64_C(30000000)

// It borrows.
typedef struct {
    const Invocation *invocation;
    const Analysis *analysis;
    const Unary *unary;
    const M1Solution *solution;
    const char *resource;
} Solved;

static void print_as_json(const Solved *solved) {
    const M1Solution *solution = solved->solution;
    json_t *result = json_pack("{ss so ss sb}", "status", solution_status_name(solution), "z",
                               json_of_z(solution), "resource", solved->resource, "integer",
                               option_given(solved->invocation, OPTION_INTEGER));
    if (solution->status == M1_UNDECIDED) {
        json_object_set_new(result, "lower", json_of_value(solution->lower));
        json_object_set_new(result, "upper",
                            solution->point ? json_of_value(solution->z) : json_null());
    }
    json_set_horizon(result, solved->analysis->horizon);
    json_set_point(result, solved->analysis->state.instance, solved->unary, solution->point);
    print_json(result);
}

static const char *name_of_z(const Solved *solved) {
    return option_given(solved->invocation, OPTION_INTEGER) ? "zNE" : "zLP";
}

// CSV has no place for the status.
static void warn_unless_optimal(const Solved *solved) {
    if (solved->solution->status == M1_OPTIMAL)
        return;
    warn("%s is %s%s", name_of_z(solved), solution_status_name(solved->solution),
         solved->solution->point ? ", and this point is the best found" : "");
}

static void print_as_csv(const Solved *solved) {
    const Point *point = solved->solution->point;
    Text out = {0};
    text_add(&out, "task,t,x,y,s\n");
    for (int i = 0; point && i < point->n; i++) {
        for (Time t = point->est[i]; t < point->lct[i]; t++) {
            write_csv_field(task_name(solved->analysis, solved->unary->task[i]), &out);
            text_addf(&out, ",%" PRItime ",%.9g,%.9g,%.9g\n", t, point_x(point, i, t),
                      point_y(point, i, t), point_s(point, t));
        }
    }
    print_data(&out);
    warn_unless_optimal(solved);
    warn_of_horizon(solved->analysis->horizon);
}

static void print_as_text(const Invocation *invocation, const Solved *solved) {
    const Analysis *analysis = solved->analysis;
    const Cuts cuts = state_cuts(&analysis->state);
    Text out = {0};
    spell_heading(analysis->state.instance, analysis->horizon, &out);
    spell_selected_node(invocation, &out);
    if (analysis->posed->resources.count > 1)
        text_addf(&out, ", resource %s", solved->resource);
    text_add(&out, ": M1 with ");
    spell_cuts_in_words(&cuts, &out);
    if (analysis->failure == FAILURE_RULES)
        text_add(&out, ", on the domains from before the rules, which fail");
    text_addf(&out, "\n%s ", name_of_z(solved));
    spell_solution(solved->solution, &out);
    text_add(&out, "\n");
    print_text(solved->invocation, &out);
    if (!solved->solution->point)
        return;
    // The grids are M1's alone here, so they show its domains and no verdict.
    Analysis plain = *analysis;
    plain.marks = marks_new(analysis_modelled(analysis));
    marks_count(&plain.marks);
    print_panes(solved->invocation, &plain, &(Scene){.solution = solved->solution},
                1U << PANE_X | 1U << PANE_Y, true);
    marks_free(&plain.marks);
}

ExitStatus run_lp(Invocation *invocation) {
    drop_supposition(invocation);
    leave_out_search_tree(invocation);
    const Analysis *analysis = invocation_analyse(invocation, 0);
    Unary unary = analysis_unary(analysis, analysis->resource);
    M1 m1 = state_m1(&analysis->state, &unary, &invocation->stop);
    m1.integer = option_given(invocation, OPTION_INTEGER);
    m1.effort = invocation->stop.deadline > 0 ? 0 : EFFORT_INTEGER;
    const Solved solved = {invocation, analysis, &unary, judge_solution(&m1, NULL),
                           workspace_lane(invocation->workspace, analysis->resource).name};
    ExitStatus status = EXIT_ANSWER;
    if (solved.solution->status >= M1_REFUSED)
        status = complain(&solved.solution->error,
                          solved.solution->status == M1_REFUSED ? EXIT_BAD_INPUT : EXIT_FAULT);
    else if (option_given(invocation, OPTION_JSON))
        print_as_json(&solved);
    else if (option_given(invocation, OPTION_CSV))
        print_as_csv(&solved);
    else
        print_as_text(invocation, &solved);
    shared_release(solved.solution);
    unary_free(&unary);
    shared_release(analysis);
    return status;
}
