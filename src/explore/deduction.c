// The figures of a deduction, and its formula filled in with them.
#include "nooverlap/explore/deduction.h"

#include "nooverlap/explore/spelling.h"

enum { MOST_NAMES = 40 };

Reason reason_at(const Analysis *analysis, int round, int k) {
    const Trace *trace = &analysis->rounds.items[round]->trace;
    const Deduction *deduction = &trace->deductions.items[k];
    return (Reason){analysis, deduction, trace_cited(trace, deduction)};
}

static Time duration(Reason reason, int task) {
    return reason.analysis->posed->p[task];
}

static bool raises_est(Reason reason) {
    return reason.deduction->bound == BOUND_EST;
}

SetFigures reason_set(Reason reason, bool bound_only) {
    SetFigures set = {TIME_INFINITY, -TIME_INFINITY, 0, 0};
    for (int k = 0; k < reason.deduction->cited_count; k++) {
        const Cited *cited = &reason.cited[k];
        if (!bound_only || cited->gives_bound)
            set = (SetFigures){time_min(set.est, cited->est), time_max(set.lct, cited->lct),
                               set.p + duration(reason, cited->task), set.count + 1};
    }
    return set;
}

Range reason_lost(Reason reason) {
    const Deduction *deduction = reason.deduction;
    const Time p = duration(reason, deduction->task);
    if (deduction->fails)
        return (Range){deduction->est, deduction->lct - p};
    return raises_est(reason) ? (Range){deduction->est, deduction->landed - 1}
                              : (Range){deduction->landed - p + 1, deduction->lct - p};
}

const char *reason_title(Reason reason) {
    if (reason.deduction->rule == RULE_NOT_FIRST_NOT_LAST)
        return raises_est(reason) ? "not-first" : "not-last";
    return rule_info(reason.deduction->rule)->title;
}

const char *reason_formula(Reason reason) {
    static const char *const FORMULAS[RULE_KINDS][2] = {
        [RULE_OVERLOAD] = {"est_W + p_W > lct_W  ⇒  fail", "est_W + p_W > lct_W  ⇒  fail"},
        [RULE_DETECTABLE] = {"ect_i > lst_j for each j in W  ⇒  est_i ≥ ECT(W)",
                             "lst_i < ect_j for each j in W  ⇒  lct_i ≤ LST(W)"},
        [RULE_NOT_FIRST_NOT_LAST] = {"lct_W - p_W < ect_i  ⇒  est_i ≥ the least ect in W",
                                     "est_W + p_W > lst_i  ⇒  lct_i ≤ the greatest lst in W"},
        [RULE_EDGE_FINDING] = {"min(est_i, est_W) + p_W + p_i > lct_W  ⇒  est_i ≥ ECT(W)",
                               "max(lct_i, lct_W) - p_W - p_i < est_W  ⇒  lct_i ≤ LST(W)"},
        [RULE_PRECEDENCE_GRAPH] = {"each j in W comes before i  ⇒  est_i ≥ ECT(W)",
                                   "each j in W comes after i  ⇒  lct_i ≤ LST(W)"},
        [RULE_PRECEDENCE] = {"j comes before i  ⇒  est_i ≥ est_j + p_j",
                             "j comes after i  ⇒  lct_i ≤ lct_j - p_j"},
        [RULE_CYCLE] = {"a task comes before itself  ⇒  fail",
                        "a task comes before itself  ⇒  fail"},
    };
    return FORMULAS[reason.deduction->rule][reason.deduction->bound];
}

void spell_set(Reason reason, bool bound_only, Text *out) {
    int named = 0;
    text_add(out, "{");
    for (int k = 0; k < reason.deduction->cited_count && named < MOST_NAMES; k++)
        if (!bound_only || reason.cited[k].gives_bound)
            text_addf(out, "%s%s", named++ ? ", " : "",
                      task_name(reason.analysis, reason.cited[k].task));
    const int unnamed = reason_set(reason, bound_only).count - named;
    if (unnamed)
        text_addf(out, " and %d more", unnamed);
    text_add(out, "}");
}

// "0 + 16 = 16", or with time mirrored "14 - 16 = -2".
static void spell_packed(SetFigures set, bool forward, Text *out) {
    text_addf(out, "%" PRItime " %c %" PRItime " = %" PRItime, forward ? set.est : set.lct,
              forward ? '+' : '-', set.p, forward ? set.est + set.p : set.lct - set.p);
}

// The precedences that were detected from the windows, and not stated.
static void spell_detection(Reason reason, Text *out) {
    const Deduction *deduction = reason.deduction;
    const bool forward = raises_est(reason);
    const Time p = duration(reason, deduction->task);
    int named = 0;
    for (int k = 0; k < deduction->cited_count && named < MOST_NAMES; k++) {
        const Cited *cited = &reason.cited[k];
        if (cited->stated && deduction->rule == RULE_PRECEDENCE_GRAPH)
            continue;
        if (!named)
            text_addf(out, forward ? "ect %s = %" PRItime " > " : "lst %s = %" PRItime " < ",
                      task_name(reason.analysis, deduction->task),
                      forward ? deduction->est + p : deduction->lct - p);
        const Time other = duration(reason, cited->task);
        text_addf(out, "%s%s %s = %" PRItime, named++ ? ", " : "", forward ? "lst" : "ect",
                  task_name(reason.analysis, cited->task),
                  forward ? cited->lct - other : cited->est + other);
    }
}

static void spell_edge_test(Reason reason, Text *out) {
    const Deduction *deduction = reason.deduction;
    const SetFigures set = reason_set(reason, false);
    const Time p = duration(reason, deduction->task);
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

void spell_test(Reason reason, Text *out) {
    const Deduction *deduction = reason.deduction;
    const SetFigures set = reason_set(reason, false);
    if (deduction->rule == RULE_CYCLE || deduction->rule == RULE_PRECEDENCE)
        return;
    if (deduction->task < 0) {
        spell_packed(set, true, out);
        text_addf(out, " > %" PRItime, set.lct);
    } else if (deduction->rule == RULE_EDGE_FINDING) {
        spell_edge_test(reason, out);
    } else if (deduction->rule == RULE_NOT_FIRST_NOT_LAST) {
        const Time p = duration(reason, deduction->task);
        spell_packed(set, !raises_est(reason), out);
        text_addf(out, raises_est(reason) ? " < %" PRItime : " > %" PRItime,
                  raises_est(reason) ? deduction->est + p : deduction->lct - p);
    } else {
        spell_detection(reason, out);
    }
}

// "max(14, 17) = 17": the other tasks' latest starts, or with time mirrored their earliest ends.
static void spell_extreme(Reason reason, Text *out) {
    const int count = reason.deduction->cited_count;
    if (count > 1 && count <= MOST_NAMES) {
        text_add(out, raises_est(reason) ? "min(" : "max(");
        for (int k = 0; k < count; k++) {
            const Cited *cited = &reason.cited[k];
            const Time p = duration(reason, cited->task);
            text_addf(out, "%s%" PRItime, k ? ", " : "",
                      raises_est(reason) ? cited->est + p : cited->lct - p);
        }
        text_add(out, ") = ");
    }
    text_addf(out, "%" PRItime, reason.deduction->value);
}

void spell_bound(Reason reason, Text *out) {
    const Deduction *deduction = reason.deduction;
    if (deduction->task < 0)
        return;
    text_addf(out, raises_est(reason) ? "est %s ≥ " : "lct %s ≤ ",
              task_name(reason.analysis, deduction->task));
    if (deduction->rule == RULE_NOT_FIRST_NOT_LAST)
        spell_extreme(reason, out);
    else
        spell_packed(reason_set(reason, true), raises_est(reason), out);
}
