// A deduction in sentences.
#include "nooverlap/explore/deduction.h"
#include "nooverlap/explore/spelling.h"

enum { MOST_IN_A_SENTENCE = 6 };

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

// "est of C goes from 4 to 18".
static void spell_effect(Reason reason, Text *out) {
    const Deduction *deduction = reason.deduction;
    if (deduction->task < 0) {
        text_add(out, "there is no schedule");
        return;
    }
    const char *name = task_name(reason.analysis, deduction->task);
    const bool est = deduction->bound == BOUND_EST;
    const Time p = reason.analysis->posed->p[deduction->task];
    if (deduction->fails)
        text_addf(out,
                  est ? "%s must start by %" PRItime ", so there is no schedule"
                      : "%s cannot end before %" PRItime ", so there is no schedule",
                  name, est ? deduction->lct - p : deduction->est + p);
    else
        text_addf(out, "%s of %s goes from %" PRItime " to %" PRItime "%s", est ? "est" : "lct",
                  name, est ? deduction->est : deduction->lct, deduction->landed,
                  deduction->landed == deduction->value ? "" : ", past a hole");
}

// The user's own order between the moving task and the k-th that is cited, or NULL.
static const Decision *users_order(Reason reason, int k) {
    const int moving = reason.deduction->task, other = reason.cited[k].task;
    const bool est = reason.deduction->bound == BOUND_EST;
    return state_decision(&reason.analysis->state, DECISION_ORDER, est ? other : moving,
                          est ? moving : other);
}

static void spell_users_orders(Reason reason, Text *out) {
    for (int k = 0, told = 0; k < reason.deduction->cited_count && told < MOST_IN_A_SENTENCE; k++) {
        const Decision *order = users_order(reason, k);
        if (!order)
            continue;
        text_addf(out, " You ordered %s before %s.", task_name(reason.analysis, order->task),
                  task_name(reason.analysis, (int)order->value));
        told++;
    }
}

static void spell_cycle(Reason reason, Text *out) {
    text_add(out, "The orders go round: ");
    for (int k = 0; k < reason.deduction->cited_count; k++)
        text_addf(out, "%s before ", task_name(reason.analysis, reason.cited[k].task));
    text_addf(out, "%s.", task_name(reason.analysis, reason.cited[0].task));
}

// The argument of a rule that moves a bound of `name`, where W is `members`.
static void spell_argument(Reason reason, const char *name, const char *members, Text *out) {
    const bool est = reason.deduction->bound == BOUND_EST, one = reason.deduction->cited_count == 1;
    const SetFigures set = reason_set(reason, false);
    const char *side = est ? "after" : "before", *them = one ? "it" : "them";
    switch (reason.deduction->rule) {
    case RULE_EDGE_FINDING:
        text_addf(out,
                  "%s must %s %" PRItime ", and with %s added there is no room. So %s comes %s %s.",
                  members, est ? "end by" : "start no sooner than", est ? set.lct : set.est, name,
                  name, side, one ? "it" : "them all");
        break;
    case RULE_NOT_FIRST_NOT_LAST:
        text_addf(out, "%s cannot %sfit %s %s. So %s is not %s: %s comes %s it.", members,
                  one              ? ""
                  : set.count == 2 ? "both "
                                   : "all ",
                  side, name, name, est ? "first" : "last", one ? members : "one of them",
                  est ? "before" : "after");
        break;
    case RULE_DETECTABLE:
        text_addf(out,
                  est ? "%s must start before %s can end. So %s comes after %s."
                      : "%s cannot end by the time %s must start. So %s comes before %s.",
                  members, name, name, them);
        break;
    default:
        text_addf(out, "%s comes %s %s%s.", name, side, members,
                  one ? "" : ", which run one at a time");
        spell_users_orders(reason, out);
    }
}

// The argument as a sentence.
static void spell_meaning(Reason reason, Text *out) {
    const SetFigures set = reason_set(reason, false);
    Text members = {0};
    spell_members(reason, &members);
    if (reason.deduction->rule == RULE_CYCLE)
        spell_cycle(reason, out);
    else if (reason.deduction->task < 0)
        text_addf(out,
                  "The work of %s takes %" PRItime " steps, and [%" PRItime ", %" PRItime
                  ") has only %" PRItime ".",
                  text_string(&members), set.p, set.est, set.lct, set.lct - set.est);
    else
        spell_argument(reason, task_name(reason.analysis, reason.deduction->task),
                       text_string(&members), out);
    text_free(&members);
}

// "W = {D, E, F}", or for a precedence "j = D".
static void spell_cast(Reason reason, Text *out) {
    if (reason.deduction->rule == RULE_PRECEDENCE) {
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
    spell_rule_and_place(reason, out);
    if (deduction->rule == RULE_PRECEDENCE) {
        text_addf(out, " (%s %s%s)", deduction->bound == BOUND_EST ? "after" : "before",
                  task_name(reason.analysis, reason.cited[0].task),
                  users_order(reason, 0) ? ", as you ordered" : "");
    } else {
        text_add(out, ", ");
        spell_cast(reason, out);
    }
    text_add(out, ": ");
    const size_t before = out->length;
    if (deduction->fails || deduction->rule == RULE_PRECEDENCE)
        spell_numbers(reason, out);
    else
        spell_test(reason, out);
    if (out->length > before)
        text_add(out, deduction->fails && deduction->task >= 0 ? ", but " : ", so ");
    spell_effect(reason, out);
}

void explain_deduction(Reason reason, int indent, Explanation *out) {
    const Deduction *deduction = reason.deduction;
    spell_meaning(reason, explanation_line(out, TONE_PLAIN, indent));
    text_add(explanation_line(out, TONE_QUIET, indent + 2), reason_formula(reason));
    if (deduction->rule != RULE_CYCLE) {
        Text *line = explanation_line(out, TONE_FORMULA, indent + 2);
        spell_numbers(reason, line);
        line = explanation_line(out, TONE_QUIET, indent + 2);
        text_add(line, "with ");
        if (deduction->task >= 0)
            text_addf(line, "i = %s and ", task_name(reason.analysis, deduction->task));
        spell_cast(reason, line);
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
