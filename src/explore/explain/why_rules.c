// A start that a rule removed: the deduction, and those that it rests on.
#include "explore/wording/rule_wording.h"
#include "nooverlap/explore/deduction.h"
#include "nooverlap/explore/marks.h"
#include "nooverlap/explore/spelling.h"
#include "nooverlap/explore/why.h"

enum { MOST_LINES = 200, MOST_SOURCES = 24 };

// The bounds whose history is still to be told, a bit for each Bound of each task.
typedef unsigned char Needs;
#define BOTH_BOUNDS ((Needs)3)

static void need_premises(Reason reason, Needs *needs) {
    const Deduction *deduction = reason.deduction;
    if (!reason_has_numbers(reason))
        return;
    const Needs moving = (Needs)(1U << deduction->bound);
    bool reads_windows = false;
    for (int k = 0; k < deduction->cited_count; k++) {
        const bool stated = reason.cited[k].stated;
        needs[reason.cited[k].task] |= stated ? moving : BOTH_BOUNDS;
        reads_windows |= !stated;
    }
    if (deduction->task >= 0 && reads_windows)
        needs[deduction->task] |= moving;
    if (deduction->task >= 0 && deduction->fails)
        needs[deduction->task] |= (Needs)(BOTH_BOUNDS ^ moving);
}

static Time bound_of(const Domain *domain, Time p, Bound bound) {
    return bound == BOUND_EST ? domain_est(domain) : domain_lst(domain) + p;
}

// A line for each needed bound that pass `round` moved. No rule reads the holes that it made.
static void tell_pass(const Analysis *analysis, int round, Needs *needs, Explanation *out) {
    const Problem *judged = &analysis->rounds.items[round]->problem;
    Domain *rejected = NEW(Domain, judged->n);
    pass_rejections(analysis, round, rejected);
    for (int i = 0; i < judged->n; i++) {
        if (!needs[i])
            continue;
        Domain kept = domain_difference(&judged->domains[i], &rejected[i]);
        for (Bound bound = BOUND_EST; bound <= BOUND_LCT && !domain_is_empty(&kept); bound++) {
            const Time from = bound_of(&judged->domains[i], judged->p[i], bound),
                       to = bound_of(&kept, judged->p[i], bound);
            if (!(needs[i] & 1U << bound) || from == to)
                continue;
            needs[i] &= (Needs) ~(1U << bound);
            text_addf(explanation_line(out, TONE_PLAIN, 2),
                      "pass %d: %s removes the %s starts of %s, so its %s goes from %" PRItime
                      " to %" PRItime,
                      round + 1, filter_title(analysis->state.filter),
                      bound == BOUND_EST ? "earliest" : "latest", task_name(analysis, i),
                      bound == BOUND_EST ? "est" : "lct", from, to);
        }
        domain_free(&kept);
    }
    domains_free(rejected, judged->n);
}

// Whether a needed bound owes its value to this deduction. Its own premises are then needed
// instead.
static bool is_premise(Reason reason, Needs *needs) {
    const Needs moved = (Needs)(1U << reason.deduction->bound);
    if (!(needs[reason.deduction->task] & moved))
        return false;
    needs[reason.deduction->task] &= (Needs)~moved;
    need_premises(reason, needs);
    return true;
}

IntList chain_to_failure(const Analysis *analysis) {
    const int last = analysis->rounds.items[0]->trace.deductions.count - 1;
    Needs *needs = NEW(Needs, analysis->posed->n);
    bool *needed = NEW(bool, last + 1);
    need_premises(reason_at(analysis, 0, last), needs);
    for (int k = last - 1; k >= 0; k--)
        needed[k] = is_premise(reason_at(analysis, 0, k), needs);
    IntList chain = {0};
    for (int k = 0; k <= last; k++)
        if (needed[k] || k == last)
            VEC_PUSH(chain, k);
    free(needed);
    free(needs);
    return chain;
}

// Walks back from deduction k. Each bound that is needed owes its value to the last that moved it.
static int tell_premises(const Analysis *analysis, int round, int k, Needs *needs,
                         Explanation *out) {
    int told = 0;
    while (k > 0 || round > 0) {
        if (k == 0) {
            tell_pass(analysis, --round, needs, out);
            k = analysis->rounds.items[round]->trace.deductions.count;
            continue;
        }
        const Reason reason = reason_at(analysis, round, --k);
        if (is_premise(reason, needs) && told++ < MOST_LINES)
            spell_deduction(reason, explanation_line(out, TONE_PLAIN, 2));
    }
    return told;
}

static void spell_source(const Analysis *analysis, int i, Needs needs, Text *out) {
    const Task task = state_task(&analysis->state, i);
    const Range window = state_starts(&analysis->state, i, analysis->horizon.value);
    const Domain *posed = &analysis->posed->domains[i];
    const bool est = needs & 1U << BOUND_EST, lct = needs & 1U << BOUND_LCT;
    if (state_decision(&analysis->state, DECISION_FIX, i, 0)) {
        text_addf(out, "%s, which you fixed at %" PRItime, task.name, domain_est(posed));
        return;
    }
    if (est && lct)
        text_addf(out, "%s in [%" PRItime ", %" PRItime ")", task.name, domain_est(posed),
                  domain_lst(posed) + task.p);
    else
        text_addf(out, "%s %s = %" PRItime, est ? "est" : "lct", task.name,
                  est ? domain_est(posed) : domain_lst(posed) + task.p);
    if ((est && domain_est(posed) > window.first) || (lct && domain_lst(posed) < window.last))
        text_add(out, " (after what you forbade)");
    else if (lct && task.lct > analysis->horizon.value)
        text_add(out, " (the horizon)");
}

static void tell_sources(const Analysis *analysis, const Needs *needs, const char *lead,
                         Explanation *out) {
    Text sources = {0};
    int count = 0;
    for (int i = 0; i < analysis->posed->n; i++) {
        if (needs[i] && count++ < MOST_SOURCES) {
            text_separate(&sources, "; ");
            spell_source(analysis, i, needs[i], &sources);
        }
    }
    if (count > MOST_SOURCES)
        text_addf(&sources, "; and %d more", count - MOST_SOURCES);
    if (count)
        explanation_say(out, TONE_QUIET, "%s on the windows: %s.", lead, text_string(&sources));
    text_free(&sources);
}

// The start of a sentence on the sources of a deduction that rests on no other.
static const char *lead_of_direct(Reason reason) {
    for (int k = 0; k < reason.deduction->cited_count; k++)
        if (reason.cited[k].stated)
            return "Besides the order, that rests only";
    return "That rests only";
}

// A truncated trace lacks its later deductions, except for the one that fails.
static bool follows_a_gap(Reason reason, int round) {
    for (int k = 0; k < round + reason.deduction->fails; k++)
        if (reason.analysis->rounds.items[k]->trace.truncated)
            return true;
    return false;
}

void explain_chain(const Analysis *analysis, int round, int k, Explanation *out) {
    const Reason reason = reason_at(analysis, round, k);
    explain_deduction(reason, 0, out);
    if (follows_a_gap(reason, round)) {
        explanation_say(out, TONE_QUIET, "There were too many deductions to keep its premises.");
        return;
    }
    Needs *needs = NEW(Needs, analysis->posed->n);
    need_premises(reason, needs);
    explanation_say(out, TONE_HEADING, "It rests on these, the latest first:");
    const int heading = out->lines.count;
    const int told = tell_premises(analysis, round, k, needs, out);
    if (told > MOST_LINES)
        explanation_say(out, TONE_QUIET, "and %d earlier deductions", told - MOST_LINES);
    const bool direct = out->lines.count == heading;
    if (direct)
        text_free(&out->lines.items[--out->lines.count].text);
    tell_sources(analysis, needs, direct ? lead_of_direct(reason) : "And those rest", out);
    free(needs);
}

static bool removes(Reason reason, int task, Time t) {
    return reason.deduction->task == task && !reason.deduction->fails &&
           reason_lost(reason).first <= t && t <= reason_lost(reason).last;
}

void explain_removal(const Question *question, bool in_full, Explanation *out) {
    const Analysis *analysis = question->analysis;
    for (int round = 0; round < analysis->rounds.count; round++) {
        for (int k = 0; k < analysis->rounds.items[round]->trace.deductions.count; k++) {
            const Reason reason = reason_at(analysis, round, k);
            if (!removes(reason, question->task, question->t))
                continue;
            Text *line = explanation_say(out, in_full ? TONE_HEADING : TONE_PLAIN, "Removed by ");
            if (!in_full) {
                spell_deduction(reason, line);
                text_add(line, ".");
                return;
            }
            text_addf(line, "%s:", reason_title(reason));
            explain_chain(analysis, round, k, out);
            if (reason.deduction->resource < 0 || reason.deduction->resource == question->resource)
                scene_of_past_deduction(reason, &out->scene);
            return;
        }
    }
    explanation_say(out, TONE_PLAIN,
                    "A rule removed it. This instance has too many deductions to keep them all.");
}
