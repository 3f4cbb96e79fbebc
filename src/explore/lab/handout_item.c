#include "explore/lab/handout_item.h"

#include "nooverlap/explore/deduction.h"
#include "nooverlap/explore/spelling.h"
#include "nooverlap/explore/why.h"
#include "nooverlap/search/whole.h"

enum { MOST_STARTS_TOLD = 4 };

// With all that an explanation reads, and with no stop: a time limit ends only the search.
static const Analysis *analyse_in_full(const State *state) {
    return analyse(state,
                   &(AnalysisOptions){WANT_FILTER | WANT_SUPPORTS | WANT_TRACE, .threads = 1});
}

static const char *asked_name(const HandoutItem *item) {
    return task_name(item->strong, item->exercise->task);
}

static void spell_given(const HandoutItem *item, Text *out) {
    const PrecedenceList *orders = &item->instance->precedences;
    for (int k = 0; k < orders->count; k++)
        text_addf(out, "%s%s before %s",
                  k ? "; " : "Given: ", task_name(item->weak, orders->items[k].before),
                  task_name(item->weak, orders->items[k].after));
    text_add(out, orders->count ? "." : "");
}

static void spell_question(const HandoutItem *item, Text *out) {
    if (item->exercise->kind == EXERCISE_STARTS)
        text_addf(out, "Which of its starts does %s keep, and why not the rest?", asked_name(item));
    else if (item->exercise->kind == EXERCISE_FAILURE)
        text_addf(out,
                  "Show that there is no schedule. Then give %s more time: what is its least lct "
                  "with which there is one?",
                  asked_name(item));
}

// "est C = 18 and lct A = 9".
static void spell_new_bounds(const HandoutItem *item, Text *out) {
    const Unary *given = &item->exercise->specimen;
    StringList bounds = {0};
    for (int i = 0; i < given->n; i++) {
        const Domain *left = &item->strong->marks.left[i];
        const char *name = task_name(item->strong, i);
        if (domain_est(left) > unary_est(given, i))
            VEC_PUSH(bounds, string_format("est %s = %" PRItime, name, domain_est(left)));
        if (domain_lst(left) < unary_lst(given, i))
            VEC_PUSH(bounds,
                     string_format("lct %s = %" PRItime, name, domain_lst(left) + given->p[i]));
    }
    for (int k = 0; k < bounds.count; k++)
        text_addf(out, "%s%s", list_separator(k, bounds.count), bounds.items[k]);
    string_list_free(&bounds);
}

// The caller frees them.
static Domain lost_starts(const HandoutItem *item, int task) {
    return domain_difference(&item->weak->marks.left[task], &item->strong->marks.left[task]);
}

static void spell_answer(const HandoutItem *item, Text *out) {
    const Exercise *exercise = item->exercise;
    if (exercise->kind == EXERCISE_WINDOWS) {
        spell_new_bounds(item, out);
    } else if (exercise->kind == EXERCISE_STARTS) {
        Domain lost = lost_starts(item, exercise->task);
        text_addf(out, "%s loses ", asked_name(item));
        domain_describe(&lost, out);
        text_add(out, " and keeps ");
        domain_describe(&item->strong->marks.left[exercise->task], out);
        domain_free(&lost);
    } else {
        text_addf(out, "There is no schedule until lct %s = %" PRItime, asked_name(item),
                  exercise->value);
    }
    text_add(out, ".");
}

static void tell_deductions(const Analysis *analysis, Explanation *out) {
    const int count = analysis->rounds.items[0]->trace.deductions.count;
    for (int k = 0; k < count; k++) {
        const Reason reason = reason_at(analysis, 0, k);
        Text *heading =
            explanation_say(out, TONE_HEADING, count > 1 ? "Step %d, by " : "By ", k + 1);
        spell_rule_and_place(reason, heading);
        text_add(heading, ":");
        explain_deduction(reason, 0, out);
    }
}

// Moves the lines of `part` to the end of `out`, and frees it.
static void append_lines(Explanation part, Explanation *out) {
    VEC_EACH (const Line, line, part.lines)
        VEC_PUSH(out->lines, *line);
    part.lines.count = 0;
    explanation_free(&part);
}

// Those that the first round of the rules removed have been told with it.
static void tell_lost_starts(const HandoutItem *item, int task, Explanation *out) {
    const Analysis *strong = item->strong;
    Question question = {strong, item->exercise->specimen.task[task], .task = task};
    Domain lost = lost_starts(item, task);
    Domain by_rules = domain_difference(&strong->posed->domains[task],
                                        &strong->rounds.items[0]->problem.domains[task]);
    domain_subtract(&lost, &by_rules);
    for (int told = 0; told < MOST_STARTS_TOLD && !domain_is_empty(&lost); told++) {
        question.t = domain_est(&lost);
        domain_remove(&lost, question.t, question.t);
        explanation_say(out, TONE_HEADING, "Why not %s at %" PRItime ":", task_name(strong, task),
                        question.t);
        if (!strong->failure)
            append_lines(explain_why(&question), out);
        else if (domain_contains(&strong->marks.filtered[task], question.t))
            explain_rejection(&question, true, out);
        else
            explain_removal(&question, true, out);
    }
    if (!domain_is_empty(&lost))
        domain_describe(&lost, explanation_say(out, TONE_PLAIN, "It also loses "));
    domain_free(&by_rules);
    domain_free(&lost);
}

static void tell_failure(const HandoutItem *item, Explanation *out) {
    const Analysis *strong = item->strong;
    if (strong->failure == FAILURE_RULES && strong->rounds.count == 1)
        return; // the last deduction has said it
    if (strong->failure == FAILURE_RULES) {
        const int round = strong->rounds.count - 1;
        explain_chain(strong, round, strong->rounds.items[round]->trace.deductions.count - 1, out);
        return;
    }
    explain_failure_briefly(strong, out);
    for (int i = 0; strong->failure == FAILURE_FILTER && i < strong->marks.n; i++) {
        if (domain_is_empty(&strong->marks.left[i])) {
            tell_lost_starts(item, i, out);
            return;
        }
    }
}

// Why one step less than the answer will not do, unless that is the window as it is given.
static void tell_near_miss(const HandoutItem *item, Explanation *out) {
    const Exercise *exercise = item->exercise;
    const Task task = state_task(&item->strong->state, exercise->task);
    if (exercise->value - 1 == task.lct)
        return;
    State state = state_copy(&item->strong->state);
    state_decide(&state,
                 (Decision){DECISION_WINDOW, exercise->task, task.est, exercise->value - 1});
    const Analysis *missed = analyse_in_full(&state);
    explanation_say(out, TONE_HEADING, "Try lct %s = %" PRItime ".", task.name,
                    exercise->value - 1);
    explain_failure_briefly(missed, out);
    shared_release(missed);
    state_free(&state);
}

// The caller frees it; NULL when there is none.
static Time *find_schedule(const HandoutItem *item) {
    const Exercise *exercise = item->exercise;
    Problem problem = problem_copy(item->strong->posed);
    if (exercise->kind == EXERCISE_FAILURE)
        domain_add(&problem.domains[exercise->task], unary_est(&exercise->specimen, exercise->task),
                   exercise->value - problem.p[exercise->task]);
    Time *starts = NEW(Time, problem.n);
    const bool found = schedule_find(&problem, &(ScheduleSearch){0}, starts) == ANSWER_YES;
    problem_free(&problem);
    if (found)
        return starts;
    free(starts);
    return NULL;
}

static void tell_working(HandoutItem *item) {
    const Exercise *exercise = item->exercise;
    Explanation *out = &item->working;
    tell_deductions(item->strong, out);
    if (exercise->kind == EXERCISE_STARTS)
        tell_lost_starts(item, exercise->task, out);
    if (exercise->kind == EXERCISE_FAILURE) {
        tell_failure(item, out);
        tell_near_miss(item, out);
    }
    if (!item->schedule)
        return;
    Text *line =
        exercise->kind == EXERCISE_FAILURE
            ? explanation_say(out, TONE_PLAIN,
                              "With lct %s = %" PRItime " there is a schedule: ", asked_name(item),
                              exercise->value)
            : explanation_say(out, TONE_PLAIN, "One schedule is: ");
    spell_starts(item->instance, item->schedule, line);
    text_add(line, ".");
}

static const Analysis *analyse_under(const HandoutItem *item, const State *settings) {
    State state = specimen_state(&item->exercise->specimen, item->instance, settings);
    const Analysis *analysis = analyse_in_full(&state);
    state_free(&state);
    return analysis;
}

HandoutItem handout_item_new(const Hunt *hunt, const Exercise *exercise, int number) {
    char *name = string_format("exercise-%d", number);
    HandoutItem item = {exercise, .instance = specimen_shop_instance(&exercise->specimen, name)};
    free(name);
    item.weak = analyse_under(&item, hunt->weak);
    item.strong = analyse_under(&item, hunt->strong);
    item.schedule = find_schedule(&item);
    spell_given(&item, &item.given);
    spell_question(&item, &item.question);
    spell_answer(&item, &item.answer);
    tell_working(&item);
    return item;
}

void handout_item_free(HandoutItem *item) {
    shared_release(item->weak);
    shared_release(item->strong);
    instance_free(item->instance);
    text_free(&item->given);
    text_free(&item->question);
    text_free(&item->answer);
    explanation_free(&item->working);
    free(item->schedule);
}

void handout_write_item(const HandoutItem *item, Text *out) {
    specimen_write(&item->weak->state, item->exercise->task, item->exercise->start, out);
}
