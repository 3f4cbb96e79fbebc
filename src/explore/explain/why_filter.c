// A start as the filter saw it: rejected, missed or supported.
#include "explore/explain/filter_wording.h"
#include "explore/explain/scenes.h"
#include "explore/explain/why_cut_file.h"
#include "explore/explain/why_whole.h"
#include "nooverlap/explore/judge.h"
#include "nooverlap/explore/marks.h"
#include "nooverlap/explore/spelling.h"
#include "nooverlap/explore/why.h"

#define EFFORT_PROBE INT64_C(1000000)
enum { MOST_IN_A_SCHEDULE = 40 };

// One start, on the domains on which one pass judged it. Owns its unary.
typedef struct {
    const Question *question;
    const char *name;
    int resource;
    Unary unary;
    M1 m1; // with the start forced
} ProbedStart;

static bool uses_m1(const Analysis *analysis) {
    return filter_has(analysis->state.filter, FILTER_SOLVES_M1);
}

static void probe_begin(ProbedStart *probe, const Question *question, int round, int resource) {
    const Analysis *analysis = question->analysis;
    const Problem *judged = &analysis->rounds.items[round]->problem;
    *probe = (ProbedStart){
        question, task_name(analysis, question->task), resource, unary_of(judged, resource), {0}};
    unary_add_orders(&probe->unary, judged);
    probe->m1 = state_m1(&analysis->state, &probe->unary, question->stop);
    probe->m1.integer = uses_m1(analysis) && !filter_has(analysis->state.filter, FILTER_RELAXES);
    probe->m1.effort = probe->m1.integer ? EFFORT_PROBE : 0;
    probe->m1.forced = true;
    probe->m1.task = unary_find(&probe->unary, question->task);
    probe->m1.start = question->t;
}

static bool rejects(const Verdicts *verdicts, const IntList *tasks, const Question *question) {
    for (int i = 0; verdicts && i < verdicts->n; i++)
        if (tasks->items[i] == question->task)
            return domain_contains(&verdicts->rejected[i], question->t);
    return false;
}

// Begins the probe that rejected the start, or that found no schedule for it. Of several, it takes
// the resource on screen.
static void probe_find(ProbedStart *probe, const Question *question, bool by_filter) {
    const Analysis *analysis = question->analysis;
    const int resources = analysis->posed->resources.count;
    int round = 0, resource = 0;
    for (int k = 0; k < analysis->passes.count; k++) {
        for (int turn = resources - 1; turn >= 0; turn--) {
            const int r = (question->resource + turn) % resources;
            const Judgement *judgement = &analysis->passes.items[k].resources[r];
            if (rejects(by_filter ? judgement->filter : judgement->supports,
                        &analysis->posed->resources.items[r], question)) {
                round = k;
                resource = r;
            }
        }
    }
    probe_begin(probe, question, round, resource);
}

// The caller releases the solution. The grids show it too, when `shown` and its resource is.
static const M1Solution *probe_solve(const ProbedStart *probe, bool shown, Explanation *out) {
    question_publish(probe->question, out);
    const M1Solution *solution = solution_share(m1_solve(&probe->m1));
    if (shown && probe->resource == probe->question->resource) {
        out->scene.solution = shared_retain(solution);
        out->scene.forced = probe->question->task + 1;
        out->scene.forced_start = probe->m1.start;
    }
    return solution;
}

static void spell_place(const ProbedStart *probe, Text *out) {
    if (probe->question->analysis->posed->resources.count > 1)
        text_addf(out, " of %s", resource_name(probe->question->analysis, probe->resource));
}

static void say_no_schedule(const ProbedStart *probe, const char *sequel, Explanation *out) {
    Text *line = explanation_say(out, TONE_PLAIN, "No schedule");
    spell_place(probe, line);
    text_addf(line, " starts %s at %" PRItime "%s%s", probe->name, probe->m1.start,
              probe->unary.orders.count ? " and keeps its tasks in order" : "", sequel);
}

static void say_overlap(const ProbedStart *probe, const M1Solution *solution, Explanation *out) {
    const Analysis *analysis = probe->question->analysis;
    Text *line = explanation_say(out, TONE_PLAIN, "Starting %s at %" PRItime " forces ",
                                 probe->name, probe->m1.start);
    spell_overlap(solution, line);
    if (probe->resource != probe->question->resource)
        text_addf(line, " on %s", resource_name(analysis, probe->resource));
    text_addf(line, ", so %s removes it.", filter_title(analysis->state.filter));
}

void explain_hole(const Question *question, Explanation *out) {
    const Analysis *analysis = question->analysis;
    const Domain *left = &analysis->marks.left[question->task];
    if (cell_state(analysis, &analysis->marks, question->task, question->t) == CELL_HOLE)
        explanation_say(out, TONE_PLAIN, "It is a hole: %" PRItime " and %" PRItime " stay.",
                        domain_previous(left, question->t), domain_next(left, question->t));
}

// Only a user's cut can reject a start that a schedule uses.
static void warn_of_invalid_cut(const ProbedStart *probe, Explanation *out) {
    if (out->scene.is_schedule && cuts_have_files(&probe->m1.cuts) &&
        probe->resource == probe->question->resource)
        explanation_say(out, TONE_BAD,
                        "But the schedule shown uses this start, so a cut file is not valid.");
}

static void explain_resource_rejection(const Question *question, bool in_full, Explanation *out) {
    ProbedStart probe;
    probe_find(&probe, question, true);
    if (probe.resource == question->resource)
        scene_of_start(&probe.unary, probe.m1.task, question->t, question->stop, &out->scene);
    const bool by_m1 = uses_m1(question->analysis);
    const M1Solution *solution = by_m1 ? probe_solve(&probe, in_full, out) : NULL;
    if (solution)
        say_overlap(&probe, solution, out);
    else
        say_no_schedule(&probe, ", so the exact filter removes it.", out);
    warn_of_invalid_cut(&probe, out);
    if (solution && solution->point && probe.resource == question->resource &&
        !out->scene.is_schedule)
        scene_follow_point(&probe.unary, solution->point, &out->scene);
    explain_hole(question, out);
    if (in_full) {
        if (solution)
            explain_where(&probe.m1, solution, out);
        if (!solution ||
            !explain_forbidding_row(question->analysis->state.instance, &probe.m1, out))
            explain_argument(question->analysis, &probe.m1, out);
        question_publish(question, out);
        explain_least_cuts(&probe.m1, filter_has(question->analysis->state.filter, FILTER_RELAXES),
                           out);
    }
    shared_release(solution);
    unary_free(&probe.unary);
}

static const char *excuse(const Analysis *analysis) {
    return filter_wording(analysis->state.filter)->excuse(&analysis->state);
}

void explain_miss(const Question *question, bool in_full, Explanation *out) {
    ProbedStart probe;
    probe_find(&probe, question, false);
    if (question->analysis->rounds.count > 1 && probe.resource == question->resource)
        scene_of_start(&probe.unary, probe.m1.task, question->t, question->stop, &out->scene);
    say_no_schedule(&probe, excuse(question->analysis), out);
    const bool by_a_rule = explain_weakest_rule(question, out);
    if (in_full && uses_m1(question->analysis)) {
        const M1Solution *solution = probe_solve(&probe, true, out);
        if (solution->point && !probe.m1.integer)
            explain_fractions(question->analysis, &probe.m1, solution->point, out);
        shared_release(solution);
    }
    if (in_full) {
        question_publish(question, out);
        if (!explain_least_cuts_found(&probe.m1, false, out) && !by_a_rule)
            explanation_say(out, TONE_GOOD, "The filter %s would remove it.",
                            filter_name(FILTER_EXACT));
    }
    unary_free(&probe.unary);
}

static void say_schedule(const Analysis *analysis, Explanation *out) {
    const int count = out->scene.bars.count;
    Text *line = explanation_line(out, TONE_FORMULA, 2);
    for (int k = 0; k < count && k < MOST_IN_A_SCHEDULE; k++)
        text_addf(line, "%s%s at %" PRItime, k ? ", " : "",
                  task_name(analysis, out->scene.bars.items[k].task),
                  out->scene.bars.items[k].start);
    if (count > MOST_IN_A_SCHEDULE)
        text_addf(line, " and %d more", count - MOST_IN_A_SCHEDULE);
}

void explain_support(const Question *question, bool in_full, Explanation *out) {
    const Analysis *analysis = question->analysis;
    const char *name = task_name(analysis, question->task);
    const bool coupled = problem_is_coupled(analysis->posed);
    const bool idle = analysis->posed->p[question->task] == 0 ||
                      question->resource >= analysis->posed->resources.count;
    if (idle)
        explanation_say(out, coupled ? TONE_PLAIN : TONE_GOOD,
                        "%s occupies no resource, so nothing can overlap it.", name);
    if (!idle && analysis->rounds.count > 1) {
        ProbedStart probe;
        probe_begin(&probe, question, analysis->rounds.count - 1, question->resource);
        scene_of_start(&probe.unary, probe.m1.task, question->t, question->stop, &out->scene);
        unary_free(&probe.unary);
    }
    if (coupled) {
        explain_use(question, in_full, out);
    } else if (!idle) {
        out->used = ANSWER_YES;
        explanation_say(out, TONE_GOOD,
                        "A schedule starts %s at %" PRItime
                        ", so no valid cut or rule removes it%s",
                        name, question->t, in_full && out->scene.is_schedule ? ":" : ".");
        if (in_full && out->scene.is_schedule)
            say_schedule(analysis, out);
    }
}

// Another resource may yet remove a start that this one keeps, so the sentence names this one.
static void say_kept(const ProbedStart *probe, Tone tone, const char *sequel, Explanation *out) {
    const Analysis *analysis = probe->question->analysis;
    if (analysis->posed->resources.count > 1)
        explanation_say(out, tone, "On %s, this start stays, %s.",
                        resource_name(analysis, probe->resource), sequel);
    else
        explanation_say(out, tone, "This start stays, %s.", sequel);
}

static void say_verdict(const ProbedStart *probe, Answer verdict, Explanation *out) {
    if (verdict == ANSWER_NO) {
        explanation_say(out, TONE_BAD, "%s, so this start is removed.",
                        uses_m1(probe->question->analysis) ? "An overlap cannot be avoided"
                                                           : "No schedule of its resource uses it");
        warn_of_invalid_cut(probe, out);
    } else if (verdict == ANSWER_UNDECIDED) {
        say_kept(probe, TONE_PLAIN, "as a limit left it undecided", out);
    } else if (out->scene.is_schedule) {
        say_kept(probe, TONE_GOOD,
                 problem_is_coupled(probe->question->analysis->posed)
                     ? "and a schedule of this resource uses it"
                     : "and a schedule uses it",
                 out);
    } else {
        say_kept(probe, TONE_PLAIN, "though no schedule is found to use it", out);
    }
}

static void explain_resource_probe(const Question *question, const Step *step, Explanation *out) {
    const Analysis *analysis = question->analysis;
    Question asked = *question;
    asked.resource = step->resource;
    asked.task = step->task;
    asked.t = step->t;
    ProbedStart probe;
    probe_begin(&probe, &asked, step->round, step->resource);
    text_addf(&out->title, "%s tries %s at %" PRItime, filter_title(analysis->state.filter),
              probe.name, step->t);
    scene_of_start(&probe.unary, probe.m1.task, step->t, question->stop, &out->scene);
    const M1Solution *solution = uses_m1(analysis) ? probe_solve(&probe, true, out) : NULL;
    if (solution) {
        Text *line = explanation_say(
            out, TONE_FORMULA, "Force y[%s, %" PRItime "] = 1 and solve: z ", probe.name, step->t);
        text_add(line, solution->status == M1_OPTIMAL ? "= " : "is ");
        spell_solution(solution, line);
    }
    say_verdict(&probe, step->verdict, out);
    shared_release(solution);
    unary_free(&probe.unary);
}

static const char *excuse_of_rules(const State *state) {
    return state->rules ? ", but the rules that are on cannot tell."
                        : ", but no rule or filter is on to remove it.";
}

static const char *excuse_of_lp(const State *state) {
    const Cuts cuts = state_cuts(state);
    return cuts.builtin || cuts_have_files(&cuts) ? ", but these cuts cannot tell."
                                                  : ", but with no cut the LP cannot tell.";
}

static const char *excuse_of_milp(const State *state) {
    (void)state;
    return ", but the model knows nothing of orders.";
}

const char *excuse_of_exact(const State *state) {
    (void)state;
    return ", but the filter has not removed it yet.";
}

const FilterWording NONE_FILTER_WORDING =
    FILTER_WORDING(.excuse = excuse_of_rules, .explain_rejection = NULL, .explain_probe = NULL);
const FilterWording LP_FILTER_WORDING =
    FILTER_WORDING(.excuse = excuse_of_lp, .explain_rejection = explain_resource_rejection,
                   .explain_probe = explain_resource_probe);
const FilterWording MILP_FILTER_WORDING =
    FILTER_WORDING(.excuse = excuse_of_milp, .explain_rejection = explain_resource_rejection,
                   .explain_probe = explain_resource_probe);
const FilterWording EXACT_FILTER_WORDING =
    FILTER_WORDING(.excuse = excuse_of_exact, .explain_rejection = explain_resource_rejection,
                   .explain_probe = explain_resource_probe);
