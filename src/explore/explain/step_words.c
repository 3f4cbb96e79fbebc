// What each step says.
#include "nooverlap/explore/deduction.h"
#include "nooverlap/explore/marks.h"
#include "nooverlap/explore/spelling.h"
#include "nooverlap/explore/steps.h"
#include "nooverlap/explore/why.h"

static void explain_start(const Analysis *analysis, Explanation *out) {
    Marks marks = marks_new(analysis->posed);
    marks_count(&marks);
    text_add(&out->title, "the start");
    if (analysis->decided)
        explanation_say(
            out, TONE_PLAIN,
            "The start is fixed, on top of what was deduced before. That leaves %" PRId64
            " start%s.",
            marks.dr, plural(marks.dr));
    else
        explanation_say(out, TONE_PLAIN,
                        "Nothing is deduced yet. The windows, the horizon and %s leave "
                        "%" PRId64 " start%s.",
                        whose_decisions(&analysis->state), marks.dr, plural(marks.dr));
    marks_free(&marks);
}

// Why a walk has no step between its start and its end.
static void explain_no_steps(const State *state, Explanation *out) {
    explanation_say(out, TONE_PLAIN, "%s, and %s. Every start stays.",
                    state->rules ? "No rule that is on applies" : "No rule is on",
                    !filter_has(state->filter, FILTER_JUDGES) ? "no filter is on"
                                                              : "the filter has no start to judge");
}

static void explain_end(const Analysis *analysis, Explanation *out) {
    const int64_t dr = analysis->marks.dr;
    text_add(&out->title, "the end");
    if (analysis->failure)
        explain_failure_briefly(analysis, out);
    else if (analysis->marks.undecided)
        explanation_say(out, TONE_PLAIN,
                        "A limit ended the work. Starts left: %" PRId64 ", of which %" PRId64
                        " undecided.",
                        dr, analysis->marks.undecided);
    else if (steps_last(analysis) == 1)
        explain_no_steps(&analysis->state, out);
    else
        explanation_say(out, TONE_PLAIN, "Nothing more is deduced, and %" PRId64 " start%s left.",
                        dr, dr == 1 ? " is" : "s are");
    if (analysis->rounds.items[0]->trace.truncated)
        explanation_say(out, TONE_QUIET, "There were too many deductions to keep them all.");
}

static void explain_rule_step(const Question *question, const Step *step, Explanation *out) {
    const Reason reason = reason_at(question->analysis, step->round, step->deduction);
    spell_rule_and_place(reason, &out->title);
    if (question->at_test) {
        text_add(&out->title, ", the test");
        explain_test(reason, out);
        scene_of_test(reason, &out->scene);
    } else {
        text_add(&out->title, reason.deduction->task < 0 ? ", the failure" : ", the bound");
        explain_deduction(reason, 0, out);
        scene_of_deduction(reason, &out->scene);
    }
}

Explanation explain_step(const Question *question, int64_t index) {
    const Analysis *analysis = question->analysis;
    const Step step = step_at(analysis, index);
    Explanation out = {0};
    if (step.kind == STEP_DEDUCTION || step.kind == STEP_PROBE)
        text_addf(&out.title, "step %" PRId64 " of %" PRId64 "%s: ", index,
                  steps_last(analysis) - 1, analysis->filtered ? "" : " so far");
    if (step.kind == STEP_START) {
        explain_start(analysis, &out);
        return out;
    }
    if (step.kind == STEP_END)
        explain_end(analysis, &out);
    else if (step.kind == STEP_DEDUCTION)
        explain_rule_step(question, &step, &out);
    else
        explain_probe(question, &step, &out);
    Tally tally;
    Marks marks = frame_marks(analysis, (StepFrame){index, question->at_test}, &tally);
    spell_tally(analysis, &tally, explanation_say(&out, TONE_QUIET, "Starts removed so far: "));
    marks_free(&marks);
    return out;
}
