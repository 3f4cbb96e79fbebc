// The precedence graph, in words.
#include "explore/wording/phrases.h"

const RuleWording PRECEDENCE_GRAPH_WORDING =
    RULE_WORDING(.est_title = NULL, .lct_title = NULL, .tally_title = NULL,
                 .est_formula = "each j in W comes before i  ⇒  est_i ≥ ECT(W)",
                 .lct_formula = "each j in W comes after i  ⇒  lct_i ≤ LST(W)",
                 .spell_argument = spell_stated_order, .spell_test = spell_detection,
                 .spell_value = spell_ect_of_set, .cites_one = false, .packing = PACK_THEN_TASK);
