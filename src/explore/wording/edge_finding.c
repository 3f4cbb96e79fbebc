// Edge finding, in words.
#include "explore/wording/phrases.h"

static void spell_argument(Reason reason, const char *members, Text *out) {
    const bool est = raises_est(reason);
    const SetFigures set = reason_set(reason, false);
    const char *name = moving_name(reason);
    text_addf(out,
              "%s must %s %" PRItime ", and with %s added there is no room. So %s comes %s %s.",
              members, est ? "end by" : "start no sooner than", est ? set.lct : set.est, name, name,
              est ? "after" : "before",
              set.count == 1   ? "it"
              : set.count == 2 ? "them both"
                               : "them all");
}

static void spell_edge_test(Reason reason, Text *out) {
    const Deduction *deduction = reason.deduction;
    const SetFigures set = reason_set(reason, false);
    const Time p = reason_duration(reason, deduction->task);
    if (raises_est(reason))
        text_addf(out,
                  "min(%" PRItime ", %" PRItime ") + %" PRItime " + %" PRItime " = %" PRItime
                  " > %" PRItime,
                  deduction->est, set.est, set.p, p, time_min(deduction->est, set.est) + set.p + p,
                  set.lct);
    else
        text_addf(out,
                  "max(%" PRItime ", %" PRItime ") - %" PRItime " - %" PRItime " = %" PRItime
                  " < %" PRItime,
                  deduction->lct, set.lct, set.p, p, time_max(deduction->lct, set.lct) - set.p - p,
                  set.est);
}

const RuleWording EDGE_FINDING_WORDING =
    RULE_WORDING(.est_title = NULL, .lct_title = NULL, .tally_title = NULL,
                 .est_formula = "min(est_i, est_W) + p_W + p_i > lct_W  ⇒  est_i ≥ ECT(W)",
                 .lct_formula = "max(lct_i, lct_W) - p_W - p_i < est_W  ⇒  lct_i ≤ LST(W)",
                 .spell_argument = spell_argument, .spell_test = spell_edge_test,
                 .spell_value = spell_ect_of_set, .cites_one = false, .packing = PACK_WITH_TASK);
