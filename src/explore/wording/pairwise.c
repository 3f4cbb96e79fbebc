// The pairwise rule and time-tabling, in words.
#include "explore/wording/phrases.h"

static void spell_compulsory_part(Reason reason, Text *out) {
    const Time p = reason_duration(reason, reason.cited->task);
    text_addf(out, "[%" PRItime ", %" PRItime ")", reason.cited->lct - p, reason.cited->est + p);
}

static void spell_argument(Reason reason, const char *other, Text *out) {
    const char *name = moving_name(reason);
    text_addf(out, "Wherever it starts, %s runs during ", other);
    spell_compulsory_part(reason, out);
    text_addf(out,
              raises_est(reason) ? ". %s cannot end before that, so it comes after."
                                 : ". %s cannot start after that, so it comes before.",
              name);
}

static void spell_time_tabling_test(Reason reason, Text *out) {
    text_addf(out, "%s occupies ", task_name(reason.analysis, reason.cited->task));
    spell_compulsory_part(reason, out);
    text_add(out, ", and ");
    spell_detection(reason, out);
}

const RuleWording PAIRWISE_WORDING =
    RULE_WORDING(.est_title = NULL, .lct_title = NULL, .tally_title = NULL,
                 .est_formula = "ect_i > lst_j  ⇒  est_i ≥ ect_j",
                 .lct_formula = "lst_i < ect_j  ⇒  lct_i ≤ lst_j",
                 .spell_argument = spell_detected_order, .spell_test = spell_detection,
                 .spell_value = spell_ect_of_set, .cites_one = true, .packing = PACK_THEN_TASK);

const RuleWording TIME_TABLING_WORDING =
    RULE_WORDING(.est_title = NULL, .lct_title = NULL, .tally_title = NULL,
                 .est_formula = "lst_j < ect_j and ect_i > lst_j  ⇒  est_i ≥ ect_j",
                 .lct_formula = "lst_j < ect_j and lst_i < ect_j  ⇒  lct_i ≤ lst_j",
                 .spell_argument = spell_argument, .spell_test = spell_time_tabling_test,
                 .spell_value = spell_ect_of_set, .cites_one = true, .packing = PACK_COMPULSORY);
