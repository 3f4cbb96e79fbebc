// A precedence, and a cycle of them, in words.
#include "explore/wording/phrases.h"

const RuleWording PRECEDENCE_WORDING =
    RULE_WORDING(.est_title = NULL, .lct_title = NULL, .tally_title = "precedences",
                 .est_formula = "j comes before i  ⇒  est_i ≥ est_j + p_j",
                 .lct_formula = "j comes after i  ⇒  lct_i ≤ lct_j - p_j",
                 .spell_argument = spell_stated_order, .spell_test = NULL,
                 .spell_value = spell_ect_of_set, .cites_one = true, .packing = PACK_THEN_TASK);

static void spell_cycle(Reason reason, const char *members, Text *out) {
    (void)members;
    text_add(out, "The orders go round: ");
    for (int k = 0; k < reason.deduction->cited_count; k++)
        text_addf(out, "%s before ", task_name(reason.analysis, reason.cited[k].task));
    text_addf(out, "%s.", task_name(reason.analysis, reason.cited[0].task));
}

const RuleWording CYCLE_WORDING =
    RULE_WORDING(.est_title = NULL, .lct_title = NULL, .tally_title = NULL,
                 .est_formula = "a task comes before itself  ⇒  fail", .lct_formula = NULL,
                 .spell_argument = spell_cycle, .spell_test = NULL, .spell_value = NULL,
                 .cites_one = false, .packing = PACK_FREELY);
