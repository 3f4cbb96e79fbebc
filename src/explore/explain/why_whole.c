#include "explore/explain/why_whole.h"

#include "explore/explain/filter_wording.h"
#include "nooverlap/explore/conflict.h"
#include "nooverlap/explore/deduction.h"
#include "nooverlap/explore/marks.h"
#include "nooverlap/explore/spelling.h"
#include "nooverlap/search/whole.h"

// In work, roughly microseconds: for the note that follows the cursor, and for a whole `why`.
#define EFFORT_BRIEF INT64_C(50000)
#define EFFORT_FULL INT64_C(5000000)

enum { MOST_LINKS = 200 };

static const char *whole_name(const Analysis *analysis) {
    return analysis->state.instance->job_count ? "the whole shop" : "the whole instance";
}

static const char *name_of(const Question *question) {
    return task_name(question->analysis, question->task);
}

static bool holds(const Domain *domains, const Question *question) {
    return domain_contains(&domains[question->task], question->t);
}

Answer known_use(const Question *question) {
    const Analysis *analysis = question->analysis;
    const Marks *marks = &analysis->marks;
    const Problem *sound = analysis_is_sound(analysis) ? NULL : &analysis->rounds.items[0]->problem;
    if (analysis_has_no_schedule(analysis) ||
        !holds(sound ? sound->domains : marks->left, question) ||
        (!sound && holds(marks->missed, question)))
        return ANSWER_NO;
    if (analysis->whole && holds(analysis->whole->kept, question))
        return ANSWER_YES;
    return analysis->whole && holds(analysis->whole->rejected, question) ? ANSWER_NO
                                                                         : ANSWER_UNDECIDED;
}

// The bars of this resource give way to those of the whole schedule.
static void show_schedule(const Question *question, const Time *starts, Scene *scene) {
    const Problem *posed = question->analysis->posed;
    scene->whole.items = CLONE(starts, posed->n);
    scene->whole.count = scene->whole.capacity = posed->n;
    if (scene->is_schedule)
        VEC_EACH (Bar, bar, scene->bars)
            bar->start = starts[bar->task];
}

Answer find_use(const Question *question, bool in_full, Scene *scene) {
    const Answer known = known_use(question);
    if (known == ANSWER_NO)
        return known;
    Problem fixed = problem_copy(&question->analysis->rounds.items[0]->problem);
    domain_keep(&fixed.domains[question->task], question->t, question->t);
    Time *starts = NEW(Time, fixed.n);
    ScheduleSearch search = {in_full ? EFFORT_FULL : EFFORT_BRIEF, .stop = question->stop};
    const Answer found = schedule_find(&fixed, &search, starts);
    if (found == ANSWER_YES && problem_is_coupled(&fixed))
        show_schedule(question, starts, scene);
    free(starts);
    problem_free(&fixed);
    return found == ANSWER_UNDECIDED ? known : found;
}

const Analysis *question_supposed(const Question *question) {
    return analysis_supposing(question->analysis, (Supposition){true, question->task, question->t},
                              (AnalysisOptions){.threads = 1, .stop = question->stop});
}

static void tell_chain(const Question *question, const Analysis *supposed, Explanation *out) {
    const IntList *chain = &supposed->chain;
    out->has_chain = chain->count > 0;
    explanation_say(out, TONE_HEADING,
                    "Suppose that %s starts at %" PRItime ". Then:", name_of(question),
                    question->t);
    for (int k = 0; k < chain->count; k++) {
        if (k == MOST_LINKS && k + 1 < chain->count) {
            text_addf(explanation_line(out, TONE_QUIET, 2), "%d more deductions",
                      chain->count - 1 - k);
            k = chain->count - 1;
        }
        Text *line = explanation_line(out, k + 1 < chain->count ? TONE_PLAIN : TONE_BAD, 2);
        text_addf(line, "%d. ", k + 1);
        spell_deduction(reason_at(supposed, 0, chain->items[k]), line);
    }
    if (!chain->count)
        explain_failure_briefly(supposed, out);
}

// The fix is the question, so it is not listed among the decisions.
static void tell_search_conflict(const Question *question, Explanation *out) {
    const Analysis *analysis = question->analysis;
    State state = state_copy(&analysis->state);
    const bool was_fixed = state_decision(&state, DECISION_FIX, question->task, 0);
    state_decide(&state, (Decision){DECISION_FIX, question->task, question->t, 0});
    question_publish(question, out);
    Conflict conflict = conflict_by_search(&state, analysis->horizon.value, NULL, question->stop);
    int kept = 0;
    VEC_EACH (const Decision, decision, conflict.decisions)
        if (was_fixed || decision->kind != DECISION_FIX || decision->task != question->task)
            conflict.decisions.items[kept++] = *decision;
    conflict.decisions.count = kept;
    explanation_say(out, TONE_PLAIN, "Suppose that %s starts at %" PRItime ".", name_of(question),
                    question->t);
    tell_conflict(&state, analysis->horizon.value, &conflict, out);
    conflict_free(&conflict);
    state_free(&state);
}

static void explain_unused(const Question *question, Explanation *out) {
    const Analysis *supposed = question_supposed(question);
    if (!supposed->failure)
        explanation_say(
            out, TONE_PLAIN,
            "With it fixed there, the rules that are on do not fail. A search refutes it.");
    if (!explain_weakest_rule(question, out))
        explain_weakest_whole_filter(question, supposed->failure, out);
    if (supposed->failure)
        tell_chain(question, supposed, out);
    else
        tell_search_conflict(question, out);
    shared_release(supposed);
}

// "It fits M3 alone", where a schedule of that resource is known to use the start; else nothing.
static bool spell_fit(const Question *question, Text *out) {
    const Analysis *analysis = question->analysis;
    const Marks *marks = &analysis->marks;
    if (!analysis->posed->p[question->task] ||
        question->resource >= analysis->posed->resources.count || holds(marks->unsure, question) ||
        holds(marks->open, question))
        return false;
    text_addf(out, "%s at %" PRItime " fits %s alone", name_of(question), question->t,
              resource_name(analysis, question->resource));
    return true;
}

static void say_use(const Question *question, Answer used, Explanation *out) {
    const char *whole = whole_name(question->analysis);
    Text *line = explanation_line(out, used == ANSWER_YES ? TONE_GOOD : TONE_PLAIN, 0);
    if (used == ANSWER_YES)
        text_addf(line,
                  "A schedule of %s starts %s at %" PRItime ", so no valid cut or rule removes it.",
                  whole, name_of(question), question->t);
    else if (spell_fit(question, line))
        text_addf(line,
                  used == ANSWER_NO ? ", but no schedule of %s uses it."
                                    : ". Whether a schedule of %s uses it is not known.",
                  whole);
    else
        text_addf(line,
                  used == ANSWER_NO ? "No schedule of %s uses it."
                                    : "Whether a schedule of %s uses it is not known.",
                  whole);
}

void explain_use(const Question *question, bool in_full, Explanation *out) {
    Explanation so_far = explanation_copy(out);
    say_use(question, known_use(question), &so_far);
    question_publish(question, &so_far);
    explanation_free(&so_far);

    out->used = find_use(question, in_full, &out->scene);
    say_use(question, out->used, out);

    if (in_full && out->used == ANSWER_NO && !analysis_has_no_schedule(question->analysis))
        explain_unused(question, out);
}

// In brief, or as a step: the deduction in which the chain ends.
static void say_failure(const Analysis *supposed, Explanation *out) {
    if (!supposed->chain.count)
        return;
    const int count = supposed->chain.count;
    Text *line = explanation_say(
        out, TONE_QUIET,
        count > 1 ? "The last of %d deductions is " : "It is %d deduction: ", count);
    spell_deduction(reason_at(supposed, 0, VEC_LAST(supposed->chain)), line);
    text_add(line, ".");
}

static void explain_probed_rejection(const Question *question, bool in_full, Explanation *out) {
    const Analysis *supposed = question_supposed(question);
    explanation_say(out, TONE_PLAIN, "With %s fixed at %" PRItime " the %s fail, so %s removes it.",
                    name_of(question), question->t,
                    question->analysis->state.rules ? "rules" : "precedences",
                    filter_title(question->analysis->state.filter));
    explain_hole(question, out);
    if (in_full && supposed->failure)
        tell_chain(question, supposed, out);
    else
        say_failure(supposed, out);
    shared_release(supposed);
}

static void explain_searched_rejection(const Question *question, bool in_full, Explanation *out) {
    const Analysis *supposed = question_supposed(question);
    const bool rules_suffice = supposed->failure;
    shared_release(supposed);
    if (rules_suffice) {
        explain_probed_rejection(question, in_full, out);
        return;
    }
    explanation_say(out, TONE_PLAIN,
                    "A search proves that no schedule of %s starts %s at %" PRItime
                    ", so %s removes it.",
                    whole_name(question->analysis), name_of(question), question->t,
                    filter_title(question->analysis->state.filter));
    explain_hole(question, out);
    if (in_full && !question->analysis->failure)
        tell_search_conflict(question, out);
}

static Question question_at(const Question *question, const Step *step, Explanation *out) {
    Question asked = *question;
    asked.task = step->task;
    asked.t = step->t;
    text_addf(&out->title, "%s tries %s at %" PRItime,
              filter_title(question->analysis->state.filter), name_of(&asked), step->t);
    VEC_PUSH(out->scene.bars, (Bar){step->task, step->t, BAR_FOCUS});
    if (step->verdict == ANSWER_UNDECIDED)
        explanation_say(out, TONE_PLAIN, "This start stays, as a limit left it undecided.");
    return asked;
}

// A later pass may remove what this one keeps, so the supposition is made on this pass's domains.
static void explain_probed_step(const Question *question, const Step *step, Explanation *out) {
    Analysis so_far = *question->analysis; // borrows what that owns
    so_far.rounds.count = step->round + 1;
    Question asked = question_at(question, step, out);
    asked.analysis = &so_far;
    const Analysis *supposed = question_supposed(&asked);
    explanation_say(out, TONE_FORMULA, "Fix it there, and run the rules on all machines: %s.",
                    supposed->failure ? "they fail" : "they do not fail");
    say_failure(supposed, out);
    if (step->verdict == ANSWER_NO)
        explanation_say(out, TONE_BAD, "So this start is removed.");
    else if (step->verdict == ANSWER_YES)
        explanation_say(out, TONE_GOOD,
                        supposed->failure ? "But it lies between two starts that hold, and shaving "
                                            "makes no hole. So it stays."
                                          : "So this start stays.");
    shared_release(supposed);
}

static void explain_searched_step(const Question *question, const Step *step, Explanation *out) {
    question_at(question, step, out);
    if (step->verdict != ANSWER_UNDECIDED)
        explanation_say(out, step->verdict == ANSWER_YES ? TONE_GOOD : TONE_BAD,
                        step->verdict == ANSWER_YES
                            ? "A schedule of %s uses this start, so it stays."
                            : "A search finds no schedule of %s with this start, so it is removed.",
                        whole_name(question->analysis));
}

static const char *excuse_of_shave(const State *state) {
    (void)state;
    return ", but shaving stops at the first and the last start with which the rules hold.";
}

static const char *excuse_of_singleton(const State *state) {
    (void)state;
    return ", but the rules that are on do not fail with it fixed there.";
}

const FilterWording SHAVE_FILTER_WORDING =
    FILTER_WORDING(.excuse = excuse_of_shave, .explain_rejection = explain_probed_rejection,
                   .explain_probe = explain_probed_step);
const FilterWording SINGLETON_FILTER_WORDING =
    FILTER_WORDING(.excuse = excuse_of_singleton, .explain_rejection = explain_probed_rejection,
                   .explain_probe = explain_probed_step);
const FilterWording GLOBAL_FILTER_WORDING =
    FILTER_WORDING(.excuse = excuse_of_exact, .explain_rejection = explain_searched_rejection,
                   .explain_probe = explain_searched_step);
