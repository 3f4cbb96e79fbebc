// What M1 has to say of a forced start, in words.
#include "nooverlap/explore/spelling.h"
#include "nooverlap/explore/why.h"
#include "nooverlap/lp/argument.h"
#include "nooverlap/lp/filter.h"

enum { MOST_RANGES = 8, MOST_FRACTIONS = 6, MOST_TASKS = 12 };

void spell_overlap(const M1Solution *solution, Text *out) {
    if (solution->status == M1_INFEASIBLE) {
        text_add(out, "the LP to be infeasible");
        return;
    }
    text_add(out, "an overlap");
    if (solution->status == M1_OPTIMAL) {
        text_add(out, " of z = ");
        spell_z(solution->z, out);
    }
}

void explain_where(const M1 *m1, const M1Solution *solution, Explanation *out) {
    if (solution->status == M1_INFEASIBLE)
        explanation_say(
            out, TONE_PLAIN,
            "The slack s does not loosen row (3)%s%s, so the LP can have no point at all. "
            "That counts as z > 0.",
            m1->cuts.builtin & CUT_BIT(13) ? " or cut 13" : "",
            cuts_have_files(&m1->cuts) ? " or a cut file's rows" : "");
    if (!solution->point)
        return;
    Domain times = {0};
    for (Time t = solution->point->extent.first; t <= solution->point->extent.last; t++)
        if (point_s(solution->point, t) > Z_TOLERANCE)
            domain_add(&times, t, t);
    const bool more = times.count > MOST_RANGES;
    times.count = int_min(times.count, MOST_RANGES);
    Text *line = explanation_say(out, TONE_PLAIN, "In the solution, the overlap falls at t = ");
    domain_describe(&times, line);
    text_add(line, more ? " and later." : ".");
    domain_free(&times);
}

static const char *name_in(const Analysis *analysis, const M1 *m1, int i) {
    return task_name(analysis, m1->unary->task[i]);
}

static void tell_overload(const Analysis *analysis, const M1 *m1, const Argument *argument,
                          Explanation *out) {
    Text *line = explanation_say(out, TONE_FORMULA, "An overloaded interval: ");
    for (int k = 0; k < argument->tasks.count; k++)
        text_addf(line, "%s%s", list_separator(k, argument->tasks.count),
                  name_in(analysis, m1, argument->tasks.items[k].task));
    text_addf(line,
              " need%s %" PRId64 " steps of [%" PRItime ", %" PRItime "), and only %" PRId64
              " are free there.",
              argument->tasks.count == 1 ? "s" : "", argument->needed, argument->from, argument->to,
              argument->available);
    VEC_EACH (const ArgumentTask, task, argument->tasks)
        if (task->shrunk)
            text_addf(explanation_line(out, TONE_QUIET, 2),
                      "%s fits only %s %s, so it lies in [%" PRItime ", %" PRItime ").",
                      name_in(analysis, m1, task->task),
                      task->lct <= m1->start ? "before" : "after", name_in(analysis, m1, m1->task),
                      task->est, task->lct);
}

static void tell_weights(const Analysis *analysis, const M1 *m1, const Argument *argument,
                         Explanation *out) {
    Text *line = explanation_say(out, TONE_FORMULA, "Give the other tasks weights: ");
    VEC_EACH (const ArgumentTask, task, argument->tasks)
        text_addf(line, "%s %" PRId64 "%s", name_in(analysis, m1, task->task), task->weight,
                  task == &VEC_LAST(argument->tasks) ? ". " : ", ");
    text_addf(line,
              "They total %" PRId64
              ", which must all find room. But even if tasks could repeat, at most %" PRId64
              " fits before %s and %" PRId64 " after it, and %" PRId64 " < %" PRId64 ".",
              argument->needed, argument->before, name_in(analysis, m1, m1->task), argument->after,
              argument->available, argument->needed);
}

void explain_argument(const Analysis *analysis, const M1 *m1, Explanation *out) {
    // With cuts 11 and 12 the search has every kind of argument, and each holds of a schedule.
    M1 of_schedules = *m1;
    of_schedules.cuts = (Cuts){.builtin = CUT_BIT(11) | CUT_BIT(12)};
    of_schedules.integer = false;
    const bool by_lp = filter_has(analysis->state.filter, FILTER_RELAXES);
    Argument argument = argument_find(by_lp ? m1 : &of_schedules);
    if (by_lp && argument.kind == ARGUMENT_NONE) {
        argument_free(&argument);
        argument = argument_find(&of_schedules);
        if (argument.kind != ARGUMENT_NONE)
            explanation_say(
                out, TONE_PLAIN,
                "These rows show it only all together. A plainer reason why no schedule uses it:");
    }
    if (argument.kind == ARGUMENT_NOWHERE)
        explanation_say(out, TONE_FORMULA,
                        "%s has nowhere to go: it can neither end by %" PRItime
                        " nor start at %" PRItime " or later.",
                        name_in(analysis, m1, argument.tasks.items[0].task), m1->start,
                        m1->start + m1->unary->p[m1->task]);
    else if (argument.kind == ARGUMENT_OVERLOAD)
        tell_overload(analysis, m1, &argument, out);
    else if (argument.kind == ARGUMENT_WEIGHTS)
        tell_weights(analysis, m1, &argument, out);
    else if (stop_requested(m1->stop))
        explanation_say(out, TONE_QUIET, "A limit ended the search for an argument.");
    else
        explanation_say(out, TONE_QUIET,
                        by_lp ? "No simple argument shows it: it takes the rows together."
                              : "No simple argument shows it: it takes a search of the orders.");
    argument_free(&argument);
}

// The smallest set of built-in cuts with which the LP removes the start.
static Answer find_least_cuts(const M1 *m1, unsigned *least) {
    static const unsigned CLASSES[] = {0,
                                       CUT_BIT(11),
                                       CUT_BIT(15),
                                       CUT_BIT(13),
                                       CUT_BIT(11) | CUT_BIT(12),
                                       CUT_BIT(11) | CUT_BIT(15),
                                       CUT_BIT(11) | CUT_BIT(13),
                                       CUT_BIT(13) | CUT_BIT(15),
                                       CUT_BIT(11) | CUT_BIT(12) | CUT_BIT(13),
                                       CUT_BIT(11) | CUT_BIT(13) | CUT_BIT(15)};
    M1 tried = *m1;
    tried.integer = false;
    tried.method = METHOD_FAST;
    for (int k = 0; k < COUNT_OF(CLASSES); k++) {
        tried.cuts = (Cuts){.builtin = *least = CLASSES[k]};
        const Answer kept = lp_keeps(&tried);
        if (kept != ANSWER_YES)
            return kept == ANSWER_NO ? ANSWER_YES : ANSWER_UNDECIDED;
    }
    return ANSWER_NO;
}

bool explain_least_cuts_found(const M1 *m1, bool removed, Explanation *out) {
    Cuts least = {0};
    const Answer found = find_least_cuts(m1, &least.builtin);
    if (found == ANSWER_NO) {
        explanation_say(out, TONE_PLAIN,
                        removed ? "Only the cut file removes it: cuts 11 to 15 do not."
                                : "The LP keeps it even with all five cuts.");
    } else if (found == ANSWER_YES && !least.builtin) {
        explanation_say(out, TONE_PLAIN, "The LP %s it even with no cut.",
                        removed ? "removes" : "would remove");
    } else if (found == ANSWER_YES) {
        Text *line = explanation_say(
            out, TONE_PLAIN,
            "The smallest cut set with which the LP %s it: ", removed ? "removes" : "would remove");
        spell_cuts_in_words(&least, line);
        text_add(line, ".");
    }
    return found == ANSWER_YES;
}

void explain_least_cuts(const M1 *m1, bool removed, Explanation *out) {
    explain_least_cuts_found(m1, removed, out);
}

// Adds "0.5 at 0, 0.5 at 1". Gives the number of starts that the task is spread over.
static int spell_spread(const Point *point, int i, Text *out) {
    int count = 0;
    for (Time t = point->est[i]; t < point->lct[i]; t++) {
        if (point_y(point, i, t) > Z_TOLERANCE && count++ < MOST_FRACTIONS) {
            text_separate(out, ", ");
            spell_z(point_y(point, i, t), out);
            text_addf(out, " at %" PRItime, t);
        }
    }
    if (count > MOST_FRACTIONS)
        text_addf(out, " and %d more", count - MOST_FRACTIONS);
    return count;
}

void explain_fractions(const Analysis *analysis, const M1 *m1, const Point *point,
                       Explanation *out) {
    int told = 0;
    for (int i = 0; i < point->n && told < MOST_TASKS; i++) {
        Text spread = {0};
        if (spell_spread(point, i, &spread) > 1) {
            if (!told++)
                explanation_say(out, TONE_PLAIN,
                                "The LP reaches z = 0 by starting tasks a fraction at a time:");
            text_addf(explanation_line(out, TONE_FORMULA, 2), "%s starts %s",
                      name_in(analysis, m1, i), text_string(&spread));
        }
        text_free(&spread);
    }
    if (!told)
        explanation_say(out, TONE_PLAIN,
                        "The LP reaches z = 0 by ignoring the orders, which it lacks.");
}
