// Overload checking, in words.
#include "explore/wording/phrases.h"

static void spell_argument(Reason reason, const char *members, Text *out) {
    const SetFigures set = reason_set(reason, false);
    text_addf(out,
              "The work of %s takes %" PRItime " steps, and [%" PRItime ", %" PRItime
              ") has only %" PRItime ".",
              members, set.p, set.est, set.lct, set.lct - set.est);
}

static void spell_overload_test(Reason reason, Text *out) {
    const SetFigures set = reason_set(reason, false);
    spell_packed(set, true, out);
    text_addf(out, " > %" PRItime, set.lct);
}

const RuleWording OVERLOAD_WORDING =
    RULE_WORDING(.est_title = NULL, .lct_title = NULL, .tally_title = NULL,
                 .est_formula = "est_W + p_W > lct_W  ⇒  fail", .lct_formula = NULL,
                 .spell_argument = spell_argument, .spell_test = spell_overload_test,
                 .spell_value = NULL, .cites_one = false, .packing = PACK_IN_WINDOW);
