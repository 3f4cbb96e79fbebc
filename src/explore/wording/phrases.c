#include "explore/wording/phrases.h"

const Decision *decided_order(Reason reason, int k) {
    const int moving = reason.deduction->task, other = reason.cited[k].task;
    const bool est = reason.deduction->bound == BOUND_EST;
    return state_decision(&reason.analysis->state, DECISION_ORDER, est ? other : moving,
                          est ? moving : other);
}

void spell_packed(SetFigures set, bool forward, Text *out) {
    text_addf(out, "%" PRItime " %c %" PRItime " = %" PRItime, forward ? set.est : set.lct,
              forward ? '+' : '-', set.p, forward ? set.est + set.p : set.lct - set.p);
}

void spell_ect_of_set(Reason reason, Text *out) {
    spell_packed(reason_set(reason, true), raises_est(reason), out);
}

void spell_detection(Reason reason, Text *out) {
    const Deduction *deduction = reason.deduction;
    const bool forward = raises_est(reason);
    const Time p = reason_duration(reason, deduction->task);
    int named = 0;
    for (int k = 0; k < deduction->cited_count && named < MOST_IN_A_FORMULA; k++) {
        const Cited *cited = &reason.cited[k];
        if (cited->stated)
            continue;
        if (!named)
            text_addf(out, forward ? "ect %s = %" PRItime " > " : "lst %s = %" PRItime " < ",
                      task_name(reason.analysis, deduction->task),
                      forward ? deduction->est + p : deduction->lct - p);
        const Time other = reason_duration(reason, cited->task);
        text_addf(out, "%s%s %s = %" PRItime, named++ ? ", " : "", forward ? "lst" : "ect",
                  task_name(reason.analysis, cited->task),
                  forward ? cited->lct - other : cited->est + other);
    }
}

void spell_detected_order(Reason reason, const char *members, Text *out) {
    const char *name = moving_name(reason);
    text_addf(out,
              raises_est(reason)
                  ? "%s must start before %s can end. So %s comes after %s."
                  : "%s cannot end by the time %s must start. So %s comes before %s.",
              members, name, name, reason.deduction->cited_count == 1 ? "it" : "them");
}

static void spell_decided_orders(Reason reason, Text *out) {
    for (int k = 0, told = 0; k < reason.deduction->cited_count && told < MOST_IN_A_SENTENCE; k++) {
        const Decision *order = decided_order(reason, k);
        if (!order)
            continue;
        text_addf(
            out, " %s %s before %s.", decision_is_branch(order) ? "A branch puts" : "You ordered",
            task_name(reason.analysis, order->task), task_name(reason.analysis, (int)order->value));
        told++;
    }
}

void spell_stated_order(Reason reason, const char *members, Text *out) {
    text_addf(out, "%s comes %s %s%s.", moving_name(reason),
              raises_est(reason) ? "after" : "before", members,
              reason.deduction->cited_count == 1 ? "" : ", which run one at a time");
    spell_decided_orders(reason, out);
}
