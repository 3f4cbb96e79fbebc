// Not-first and not-last, in words.
#include "explore/wording/phrases.h"

static void spell_argument(Reason reason, const char *members, Text *out) {
    const bool est = raises_est(reason);
    const int count = reason.deduction->cited_count;
    const char *name = moving_name(reason);
    text_addf(out, "%s cannot %sfit %s %s. So %s is not %s: %s comes %s it.", members,
              count == 1   ? ""
              : count == 2 ? "both "
                           : "all ",
              est ? "after" : "before", name, name, est ? "first" : "last",
              count == 1 ? members : "one of them", est ? "before" : "after");
}

static void spell_not_last_test(Reason reason, Text *out) {
    const Deduction *deduction = reason.deduction;
    const Time p = reason_duration(reason, deduction->task);
    spell_packed(reason_set(reason, false), !raises_est(reason), out);
    text_addf(out, raises_est(reason) ? " < %" PRItime : " > %" PRItime,
              raises_est(reason) ? deduction->est + p : deduction->lct - p);
}

// "max(14, 17) = 17": the other tasks' latest starts, or with time mirrored their earliest ends.
static void spell_extreme(Reason reason, Text *out) {
    const int count = reason.deduction->cited_count;
    if (count > 1 && count <= MOST_IN_A_FORMULA) {
        text_add(out, raises_est(reason) ? "min(" : "max(");
        for (int k = 0; k < count; k++) {
            const Cited *cited = &reason.cited[k];
            const Time p = reason_duration(reason, cited->task);
            text_addf(out, "%s%" PRItime, k ? ", " : "",
                      raises_est(reason) ? cited->est + p : cited->lct - p);
        }
        text_add(out, ") = ");
    }
    text_addf(out, "%" PRItime, reason.deduction->value);
}

const RuleWording NOT_FIRST_NOT_LAST_WORDING =
    RULE_WORDING(.est_title = "not-first", .lct_title = "not-last", .tally_title = NULL,
                 .est_formula = "lct_W - p_W < ect_i  ⇒  est_i ≥ the least ect in W",
                 .lct_formula = "est_W + p_W > lst_i  ⇒  lct_i ≤ the greatest lst in W",
                 .spell_argument = spell_argument, .spell_test = spell_not_last_test,
                 .spell_value = spell_extreme, .cites_one = false, .packing = PACK_TASK_REFUTED);
