// Chooses the explanation that a cell's state calls for.
#include "nooverlap/explore/why.h"

#include "explore/explain/filter_wording.h"
#include "explore/explain/scenes.h"
#include "explore/explain/why_whole.h"
#include "nooverlap/explore/marks.h"

#define WORDING_ROW(id, ...) [FILTER_##id] = &id##_FILTER_WORDING,

const FilterWording *filter_wording(Filter filter) {
    static const FilterWording *const WORDINGS[] = {FILTER_TABLE(WORDING_ROW)};
    return WORDINGS[filter];
}

void explain_rejection(const Question *question, bool in_full, Explanation *out) {
    filter_wording(question->analysis->state.filter)->explain_rejection(question, in_full, out);
}

void explain_probe(const Question *question, const Step *step, Explanation *out) {
    filter_wording(question->analysis->state.filter)->explain_probe(question, step, out);
}

static void explain_outside(const Question *question, Explanation *out) {
    const Analysis *analysis = question->analysis;
    const Task task = state_task(&analysis->state, question->task);
    const Time end = question->t + task.p;
    if (question->t < task.est)
        explanation_say(out, TONE_PLAIN, "%s cannot start before its est, %" PRItime ".", task.name,
                        task.est);
    else
        explanation_say(out, TONE_PLAIN,
                        "%s lasts %" PRItime ", so from %" PRItime " it would end at %" PRItime
                        ", after %s, %" PRItime ".",
                        task.name, task.p, question->t, end,
                        end > task.lct ? "its lct" : "the horizon",
                        end > task.lct ? task.lct : analysis->horizon.value);
}

static void explain_decision(const Question *question, Explanation *out) {
    const State *state = &question->analysis->state;
    const char *name = task_name(question->analysis, question->task);
    const Decision *fix = state_decision(state, DECISION_FIX, question->task, 0);
    const Decision *forbid = state_decision(state, DECISION_FORBID, question->task, question->t);
    const Range starts = forbid ? decision_starts(forbid) : (Range){0};
    if (starts.first < starts.last)
        explanation_say(out, TONE_PLAIN, "You forbade %s to start at %" PRItime "..%" PRItime ".",
                        name, starts.first, starts.last);
    else if (!fix || forbid)
        explanation_say(out, TONE_PLAIN, "You forbade %s to start at %" PRItime ".", name,
                        question->t);
    else
        explanation_say(out, TONE_PLAIN, "You fixed %s at %" PRItime "%s.", name, fix->value,
                        fix->value == question->t ? "" : ", which removes its other starts");
}

static void explain_open(const Question *question, CellState state, bool in_full,
                         Explanation *out) {
    const Analysis *analysis = question->analysis;
    if (state == CELL_UNDECIDED && analysis->trouble)
        error_describe(&analysis->error, explanation_say(out, TONE_BAD, "The LP is off: "));
    else if (state == CELL_POSSIBLE)
        explanation_say(out, TONE_PLAIN, "Nothing has removed this start.");
    else
        explanation_say(out, TONE_PLAIN,
                        analysis->filtered ? "Undecided: a limit ended the work first, so it stays."
                                           : "The filter has not reached this start yet.");
    const bool coupled = problem_is_coupled(analysis->posed);
    if (coupled && in_full && analysis->done)
        explain_use(question, true, out);
    else if (out->scene.is_schedule)
        explanation_say(out, TONE_GOOD,
                        coupled ? "The schedule shown, of this resource alone, uses it."
                                : "The schedule shown uses it.");
}

// The picture that any cell gets unless its explanation has a better one.
static void draw_start(const Question *question, Explanation *out) {
    const Analysis *analysis = question->analysis;
    Unary unary = analysis_unary(analysis, question->resource);
    unary_add_orders(&unary, analysis->posed);
    const int i = unary_find(&unary, question->task);
    const bool cyclic =
        analysis->failure == FAILURE_RULES || analysis->failure == FAILURE_DECISIONS;
    if (cyclic) // orders that go round are for the rules to report
        unary.orders.count = 0;
    scene_of_start(&unary, i, question->t, question->stop, &out->scene);
    // The failure is on another resource, and a tidy schedule of this one would seem to deny it.
    const bool misleads = analysis->failure && out->scene.is_schedule;
    if (misleads) {
        out->scene.bars.count = 0;
        out->scene.is_schedule = false;
    }
    if (i < 0 || misleads)
        VEC_PUSH(out->scene.bars, (Bar){question->task, question->t, BAR_FOCUS});
    unary_free(&unary);
}

// The state that a fixed start would have if it were not marked as fixed.
static CellState beneath_fix(const Question *question) {
    const Marks *marks = &question->analysis->marks;
    if (domain_contains(&marks->filtered[question->task], question->t))
        return CELL_PRUNED;
    if (marks->failed)
        return CELL_FAILED;
    if (domain_contains(&marks->missed[question->task], question->t))
        return CELL_MISSED;
    if (domain_contains(&marks->open[question->task], question->t))
        return CELL_UNDECIDED;
    return domain_contains(&marks->unsure[question->task], question->t) ? CELL_POSSIBLE
                                                                        : CELL_SUPPORTED;
}

static void explain_state(const Question *question, CellState state, bool in_full,
                          Explanation *out) {
    if (state == CELL_FIXED) {
        if (in_full)
            explain_decision(question, out);
        state = beneath_fix(question);
    }
    if (state == CELL_OUTSIDE)
        explain_outside(question, out);
    else if (state == CELL_BY_USER)
        explain_decision(question, out);
    else if (state == CELL_BY_RULE)
        explain_removal(question, in_full, out);
    else if (state == CELL_PRUNED || state == CELL_HOLE)
        explain_rejection(question, in_full, out);
    else if (state == CELL_MISSED)
        explain_miss(question, in_full, out);
    else if (state == CELL_SUPPORTED)
        explain_support(question, in_full, out);
    else if (state != CELL_FAILED)
        explain_open(question, state, in_full, out);
}

static Explanation explain(const Question *question, bool in_full) {
    const Analysis *analysis = question->analysis;
    Explanation out = {0};
    if (question->task < 0) {
        explanation_say(&out, TONE_QUIET, "There is no task here, so nothing can overlap.");
        return out;
    }
    const CellState state = cell_state(analysis, &analysis->marks, question->task, question->t);
    text_addf(&out.title, "%s%s at %" PRItime "%s", in_full ? "why " : "",
              task_name(analysis, question->task), question->t,
              state == CELL_FIXED ? ", fixed" : "");
    draw_start(question, &out);
    const bool unnoticed = !analysis->failure && analysis_has_no_schedule(analysis);
    if (analysis->failure && !in_full)
        explain_failure_briefly(analysis, &out);
    if (unnoticed && !in_full && problem_is_coupled(analysis->posed))
        explain_no_schedule(analysis, &out);
    explain_state(question, state, in_full, &out);
    if ((analysis->failure || unnoticed) && in_full)
        explain_conflict(question, &out);
    // explain_use() has had its search, where there was reason for one.
    if (in_full && !out.used &&
        (!problem_is_coupled(analysis->posed) || analysis->failure ||
         known_use(question) == ANSWER_NO ||
         !domain_contains(&analysis->marks.left[question->task], question->t)))
        out.used = find_use(question, true, &out.scene);
    return out;
}

Explanation explain_cell(const Question *question) {
    return explain(question, false);
}

Explanation explain_why(const Question *question) {
    return explain(question, true);
}
