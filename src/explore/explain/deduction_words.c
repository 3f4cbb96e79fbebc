// A deduction in sentences.
#include "explore/wording/phrases.h"
#include "nooverlap/explore/deduction.h"
#include "nooverlap/explore/spelling.h"

// "D, E and F", or "the 12 tasks of W".
static void spell_members(Reason reason, Text *out) {
    const int count = reason.deduction->cited_count;
    if (count > MOST_IN_A_SENTENCE) {
        text_addf(out, "the %d tasks of W", count);
        return;
    }
    for (int k = 0; k < count; k++)
        text_addf(out, "%s%s", list_separator(k, count),
                  task_name(reason.analysis, reason.cited[k].task));
}

void spell_no_schedule(const Analysis *analysis, Text *out) {
    bool capped = false;
    for (int i = 0; i < analysis->posed->n && !capped; i++)
        capped = state_task(&analysis->state, i).lct > analysis->horizon.value;
    if (capped && analysis->horizon.basis != HORIZON_NO_SCHEDULE)
        text_addf(out, "no schedule ends by %" PRItime, analysis->horizon.value);
    else
        text_add(out, "there is no schedule");
    if (state_has_decisions(&analysis->state))
        text_add(out, " with these decisions");
}

// "est of C goes from 4 to 18".
static void spell_effect(Reason reason, Text *out) {
    const Deduction *deduction = reason.deduction;
    const bool est = deduction->bound == BOUND_EST;
    if (!deduction->fails) {
        text_addf(out, "%s of %s goes from %" PRItime " to %" PRItime "%s", est ? "est" : "lct",
                  moving_name(reason), est ? deduction->est : deduction->lct, deduction->landed,
                  deduction->landed == deduction->value ? "" : ", past a hole");
        return;
    }
    if (deduction->task >= 0) {
        const Time p = reason_duration(reason, deduction->task);
        text_addf(out,
                  est ? "%s must start by %" PRItime ", so "
                      : "%s cannot end before %" PRItime ", so ",
                  moving_name(reason), est ? deduction->lct - p : deduction->est + p);
    }
    if (reason.analysis->decided)
        text_add(out, "the supposed start is impossible");
    else if (reason_has_numbers(reason))
        spell_no_schedule(reason.analysis, out);
    else
        text_add(out, "there is no schedule");
}

static void spell_argument(Reason reason, Text *out) {
    Text members = {0};
    spell_members(reason, &members);
    const size_t start = out->length;
    reason_wording(reason)->spell_argument(reason, text_string(&members), out);
    // A task's name keeps its case at the start of a sentence, but "the 12 tasks" does not.
    if (reason.deduction->cited_count > MOST_IN_A_SENTENCE &&
        string_starts_with(text_string(out) + start, text_string(&members)))
        out->bytes[start] = 'T';
    text_free(&members);
}

// "W = {D, E, F}", or "j = D".
static void spell_cast(Reason reason, Text *out) {
    if (reason_wording(reason)->cites_one) {
        text_addf(out, "j = %s", task_name(reason.analysis, reason.cited[0].task));
        return;
    }
    text_add(out, "W = ");
    spell_set(reason, false, out);
}

// The test and the bound with this instance's numbers.
static void spell_numbers(Reason reason, Text *out) {
    Text numbers = {0};
    spell_test(reason, &numbers);
    if (reason.deduction->task >= 0)
        text_separate(&numbers, "  ⇒  ");
    spell_bound(reason, &numbers);
    text_add(out, text_string(&numbers));
    text_free(&numbers);
}

void spell_rule_and_place(Reason reason, Text *out) {
    text_add(out, reason_title(reason));
    if (reason.deduction->resource >= 0 && reason.analysis->posed->resources.count > 1)
        text_addf(out, " on %s", resource_name(reason.analysis, reason.deduction->resource));
}

void spell_deduction(Reason reason, Text *out) {
    const Deduction *deduction = reason.deduction;
    const bool by_order_alone = deduction->task >= 0 && !reason_wording(reason)->spell_test;
    spell_rule_and_place(reason, out);
    if (by_order_alone) {
        const Decision *order = decided_order(reason, 0);
        text_addf(out, " (%s %s%s)", deduction->bound == BOUND_EST ? "after" : "before",
                  task_name(reason.analysis, reason.cited[0].task),
                  !order                      ? ""
                  : decision_is_branch(order) ? ", by a branch"
                                              : ", as you ordered");
    } else {
        text_add(out, ", ");
        spell_cast(reason, out);
    }
    text_add(out, ": ");
    const size_t before = out->length;
    if (deduction->fails || by_order_alone)
        spell_numbers(reason, out);
    else
        spell_test(reason, out);
    if (out->length > before)
        text_add(out, deduction->fails && deduction->task >= 0 ? ", but " : ", so ");
    spell_effect(reason, out);
}

// "with i = C and W = {D, E, F}". Gives the line, to add to.
static Text *explain_cast(Reason reason, int indent, Explanation *out) {
    Text *line = explanation_line(out, TONE_QUIET, indent);
    text_add(line, "with ");
    if (reason.deduction->task >= 0)
        text_addf(line, "i = %s and ", moving_name(reason));
    spell_cast(reason, line);
    return line;
}

void explain_test(Reason reason, Explanation *out) {
    spell_argument(reason, explanation_line(out, TONE_PLAIN, 0));
    text_add(explanation_line(out, TONE_QUIET, 2), reason_formula(reason));
    if (!reason_has_numbers(reason))
        return;
    Text *numbers = explanation_line(out, TONE_FORMULA, 2);
    spell_test(reason, numbers);
    if (!numbers->length) { // the order is given, so all that is tested is whether it moves a bound
        const Deduction *deduction = reason.deduction;
        text_addf(numbers,
                  raises_est(reason) ? "est %s = %" PRItime " < " : "lct %s = %" PRItime " > ",
                  moving_name(reason), raises_est(reason) ? deduction->est : deduction->lct);
        spell_ect_of_set(reason, numbers);
    }
    explain_cast(reason, 2, out);
}

void explain_deduction(Reason reason, int indent, Explanation *out) {
    const Deduction *deduction = reason.deduction;
    spell_argument(reason, explanation_line(out, TONE_PLAIN, indent));
    text_add(explanation_line(out, TONE_QUIET, indent + 2), reason_formula(reason));
    if (reason_has_numbers(reason)) {
        spell_numbers(reason, explanation_line(out, TONE_FORMULA, indent + 2));
        Text *line = explain_cast(reason, indent + 2, out);
        if (deduction->task >= 0 && reason_set(reason, true).count < deduction->cited_count) {
            text_add(line, deduction->bound == BOUND_EST
                               ? "; its earliest end, ECT(W), comes from "
                               : "; its latest start, LST(W), comes from ");
            spell_set(reason, true, line);
        }
    }
    Text *effect = explanation_line(out, deduction->fails ? TONE_BAD : TONE_GOOD, indent);
    text_add(effect, deduction->fails && deduction->task >= 0 ? "But " : "So ");
    spell_effect(reason, effect);
    text_add(effect, ".");
}
