// Detectable precedences, in words.
#include "explore/wording/phrases.h"

const RuleWording DETECTABLE_WORDING =
    RULE_WORDING(.est_title = NULL, .lct_title = NULL, .tally_title = NULL,
                 .est_formula = "ect_i > lst_j for each j in W  ⇒  est_i ≥ ECT(W)",
                 .lct_formula = "lst_i < ect_j for each j in W  ⇒  lct_i ≤ LST(W)",
                 .spell_argument = spell_detected_order, .spell_test = spell_detection,
                 .spell_value = spell_ect_of_set, .cites_one = false, .packing = PACK_THEN_TASK);
