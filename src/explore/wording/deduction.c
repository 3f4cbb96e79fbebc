// The figures of a deduction, and its formula filled in with them.
#include "nooverlap/explore/deduction.h"

#include "explore/wording/phrases.h"
#include "nooverlap/explore/spelling.h"

#define WORDING_ROW(id, ...) [RULE_##id] = &id##_WORDING,

const RuleWording *rule_wording(Rule rule) {
    static const RuleWording *const WORDINGS[] = {RULE_TABLE(WORDING_ROW)};
    return WORDINGS[rule];
}

Reason reason_at(const Analysis *analysis, int round, int k) {
    const Trace *trace = &analysis->rounds.items[round]->trace;
    const Deduction *deduction = &trace->deductions.items[k];
    return (Reason){analysis, deduction, trace_cited(trace, deduction)};
}

SetFigures reason_set(Reason reason, bool bound_only) {
    SetFigures set = {TIME_INFINITY, -TIME_INFINITY, 0, 0};
    for (int k = 0; k < reason.deduction->cited_count; k++) {
        const Cited *cited = &reason.cited[k];
        if (!bound_only || cited->gives_bound)
            set = (SetFigures){time_min(set.est, cited->est), time_max(set.lct, cited->lct),
                               set.p + reason_duration(reason, cited->task), set.count + 1};
    }
    return set;
}

Range reason_lost(Reason reason) {
    return deduction_lost(reason.deduction, reason_duration(reason, reason.deduction->task));
}

const char *reason_title(Reason reason) {
    const RuleWording *wording = reason_wording(reason);
    const char *title = raises_est(reason) ? wording->est_title : wording->lct_title;
    return title ? title : rule_info(reason.deduction->rule)->title;
}

const char *reason_formula(Reason reason) {
    const RuleWording *wording = reason_wording(reason);
    return raises_est(reason) ? wording->est_formula : wording->lct_formula;
}

void spell_set(Reason reason, bool bound_only, Text *out) {
    int named = 0;
    text_add(out, "{");
    for (int k = 0; k < reason.deduction->cited_count && named < MOST_IN_A_FORMULA; k++)
        if (!bound_only || reason.cited[k].gives_bound)
            text_addf(out, "%s%s", named++ ? ", " : "",
                      task_name(reason.analysis, reason.cited[k].task));
    const int unnamed = reason_set(reason, bound_only).count - named;
    if (unnamed)
        text_addf(out, " and %d more", unnamed);
    text_add(out, "}");
}

void spell_test(Reason reason, Text *out) {
    if (reason_wording(reason)->spell_test)
        reason_wording(reason)->spell_test(reason, out);
}

void spell_bound(Reason reason, Text *out) {
    if (reason.deduction->task < 0)
        return;
    text_addf(out, raises_est(reason) ? "est %s ≥ " : "lct %s ≤ ", moving_name(reason));
    reason_wording(reason)->spell_value(reason, out);
}
