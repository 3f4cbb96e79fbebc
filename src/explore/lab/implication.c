// What one setting is known to imply of another.
#include "nooverlap/explore/worksheet.h"

RuleSet rules_beyond(RuleSet weak, RuleSet strong) {
    // Of an overloaded set, it puts the task with the least lct after the rest, where it cannot
    // fit.
    if (weak & RULE_BIT(RULE_EDGE_FINDING))
        weak |= RULE_BIT(RULE_OVERLOAD);
    if (weak & RULE_BIT(RULE_DETECTABLE))
        weak |= RULE_BIT(RULE_PAIRWISE);
    if (weak & RULE_BIT(RULE_PAIRWISE))
        weak |= RULE_BIT(RULE_TIME_TABLING);
    return strong & ~weak;
}

static bool filter_implies(const State *weak, const State *strong) {
    if (!filter_has(strong->filter, FILTER_JUDGES))
        return true;
    return weak->filter == strong->filter && weak->passes >= strong->passes &&
           (!filter_has(weak->filter, FILTER_RELAXES) ||
            cuts_class(weak->cuts | strong->cuts) == cuts_class(weak->cuts));
}

bool setting_implies(const State *weak, const State *strong) {
    if (strong->horizon.kind != HORIZON_UNSET || state_trusts_cut_files(strong))
        return false;
    return filter_has(weak->filter, FILTER_IS_COMPLETE) ||
           (!rules_beyond(weak->rules, strong->rules) && filter_implies(weak, strong));
}
