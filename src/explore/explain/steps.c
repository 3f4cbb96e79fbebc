#include "nooverlap/explore/steps.h"

#include "explore/wording/rule_wording.h"
#include "nooverlap/explore/deduction.h"
#include "nooverlap/explore/marks.h"
#include "nooverlap/explore/spelling.h"

static int deduction_count(const Analysis *analysis, int round) {
    return analysis->rounds.items[round]->trace.deductions.count;
}

// The deductions that are steps.
static int shown_count(const Analysis *analysis, int round) {
    return analysis->chain.count ? analysis->chain.count : deduction_count(analysis, round);
}

static int64_t probe_count(const Analysis *analysis, int round) {
    if (round >= analysis->passes.count || !analysis->passes.items[round].finished ||
        !filter_has(analysis->state.filter, FILTER_JUDGES))
        return 0;
    const Problem *judged = &analysis->rounds.items[round]->problem;
    int64_t count = 0;
    for (int index = 0; index < scope_count(analysis); index++) {
        const FilterScope scope = pass_scope(analysis, round, index);
        for (int i = 0; i < scope.n; i++)
            count_add(&count, domain_size(&judged->domains[scope_task(&scope, i)]));
    }
    return count;
}

int64_t steps_last(const Analysis *analysis) {
    int64_t last = 1;
    for (int round = 0; round < analysis->rounds.count; round++)
        count_add(&last, shown_count(analysis, round) + probe_count(analysis, round));
    return last;
}

static Time nth_start(const Domain *domain, int64_t n) {
    const Range *range = domain->items;
    for (; n > range->last - range->first; range++)
        n -= range->last - range->first + 1;
    return range->first + n;
}

static Answer verdict_on(const Verdicts *verdicts, int i, Time t) {
    if (verdicts && domain_contains(&verdicts->kept[i], t))
        return ANSWER_YES;
    return verdicts && domain_contains(&verdicts->rejected[i], t) ? ANSWER_NO : ANSWER_UNDECIDED;
}

// Probes go by resource, then by task, then by start.
static Step probe_at(const Analysis *analysis, int round, int64_t n) {
    const Problem *judged = &analysis->rounds.items[round]->problem;
    for (int index = 0;; index++) {
        const FilterScope scope = pass_scope(analysis, round, index);
        for (int i = 0; i < scope.n; i++) {
            const int task = scope_task(&scope, i);
            const Domain *domain = &judged->domains[task];
            if (n < domain_size(domain)) {
                const Time t = nth_start(domain, n);
                return (Step){STEP_PROBE,
                              round,
                              -1,
                              scope.resource,
                              task,
                              t,
                              verdict_on(scope.verdicts, i, t)};
            }
            n -= domain_size(domain);
        }
    }
}

static Step deduction_at(const Analysis *analysis, int round, int k) {
    const Reason reason = reason_at(analysis, round, k);
    const Deduction *deduction = reason.deduction;
    Step step = {STEP_DEDUCTION, round, k, deduction->resource, deduction->task, 0, ANSWER_NO};
    if (step.task >= 0)
        step.t =
            deduction->bound == BOUND_EST ? reason_lost(reason).first : reason_lost(reason).last;
    return step;
}

Step step_at(const Analysis *analysis, int64_t index) {
    int64_t n = index - 1;
    for (int round = 0; n >= 0 && round < analysis->rounds.count; round++) {
        if (n < shown_count(analysis, round))
            return deduction_at(analysis, round,
                                analysis->chain.count ? analysis->chain.items[n] : (int)n);
        n -= shown_count(analysis, round);
        const int64_t probes = probe_count(analysis, round);
        if (n < probes)
            return probe_at(analysis, round, n);
        n -= probes;
    }
    return (Step){.kind = index > 0 ? STEP_END : STEP_START,
                  .round = index > 0 ? analysis->rounds.count - 1 : 0,
                  .resource = -1,
                  .task = -1};
}

static void replay_deductions(const Analysis *analysis, int round, int count, Marks *marks,
                              Tally *tally) {
    for (int k = 0; k < count; k++) {
        const Reason reason = reason_at(analysis, round, k);
        marks->failed |= reason.deduction->fails;
        if (reason.deduction->fails)
            continue;
        Domain *left = &marks->left[reason.deduction->task];
        const Range lost = reason_lost(reason);
        count_add(&tally->by_rule[reason.deduction->rule],
                  domain_count(left, lost.first, lost.last));
        domain_remove(left, lost.first, lost.last);
    }
    // A truncated trace does not lead all the way.
    for (int i = 0; count == deduction_count(analysis, round) && i < marks->n; i++)
        domain_intersect(&marks->left[i], &analysis->rounds.items[round]->problem.domains[i]);
}

// Removes what a pass rejects, up to and including the probe `upto` unless that is NULL.
static void replay_probes(const Analysis *analysis, int round, const Step *upto, Marks *marks) {
    for (int index = 0; index < scope_count(analysis); index++) {
        const FilterScope scope = pass_scope(analysis, round, index);
        for (int i = 0; scope.verdicts && i < scope.n; i++) {
            const int task = scope_task(&scope, i);
            const bool last = upto && upto->resource == scope.resource && upto->task == task;
            Domain rejected = domain_copy(&scope.verdicts->rejected[i]);
            domain_keep(&rejected, -TIME_INFINITY, last ? upto->t : TIME_INFINITY);
            domain_unite(&marks->filtered[task], &rejected);
            domain_subtract(&marks->left[task], &rejected);
            domain_free(&rejected);
            if (last)
                return;
        }
    }
}

static Marks marks_after(const Analysis *analysis, Step step, Tally *tally) {
    Marks marks = marks_new(analysis->posed);
    Tally counts = {0};
    for (int round = 0; step.kind != STEP_START && round <= step.round; round++) {
        const bool here = round == step.round && step.kind != STEP_END;
        const bool amid_rules = here && step.kind == STEP_DEDUCTION;
        replay_deductions(analysis, round,
                          amid_rules ? step.deduction + 1 : deduction_count(analysis, round),
                          &marks, &counts);
        if (!amid_rules && probe_count(analysis, round))
            replay_probes(analysis, round, here ? &step : NULL, &marks);
    }
    for (int i = 0; i < marks.n; i++) {
        count_add(&counts.by_filter, domain_size(&marks.filtered[i]));
        domain_unite(&marks.unsure[i], &marks.left[i]);
    }
    if (tally)
        *tally = counts;
    if (step.kind == STEP_END) {
        marks_free(&marks);
        return marks_of(analysis);
    }
    // A pass judges every start against the same domains, so an emptied one fails only at its end.
    (step.kind == STEP_PROBE ? marks_measure : marks_count)(&marks);
    return marks;
}

Marks step_marks(const Analysis *analysis, int64_t index, Tally *tally) {
    return marks_after(analysis, step_at(analysis, index), tally);
}

// The step before may be further back than the deduction before.
static Step step_before(const Analysis *analysis, int64_t index) {
    Step step = step_at(analysis, index);
    if (step.kind != STEP_DEDUCTION || !step.deduction--)
        step = step_at(analysis, time_max(0, index - 1));
    return step;
}

Marks marks_before_step(const Analysis *analysis, int64_t index) {
    return marks_after(analysis, step_before(analysis, index), NULL);
}

Marks frame_marks(const Analysis *analysis, StepFrame frame, Tally *tally) {
    return marks_after(analysis, (frame.at_test ? step_before : step_at)(analysis, frame.step),
                       tally);
}

void spell_tally(const Analysis *analysis, const Tally *tally, Text *out) {
    static const Rule ORDER[] = {RULE_TABLE(RULE_CONSTANT)};
    int named = 0;
    for (int k = 0; k < RULE_KINDS; k++) {
        const Rule rule = ORDER[k];
        const char *title = rule_wording(rule)->tally_title;
        if (tally->by_rule[rule])
            text_addf(out, "%s%s %" PRId64, named++ ? ", " : "",
                      title ? title : rule_info(rule)->title, tally->by_rule[rule]);
    }
    if (tally->by_filter)
        text_addf(out, "%s%s %" PRId64, named++ ? ", " : "", filter_title(analysis->state.filter),
                  tally->by_filter);
    if (!named)
        text_add(out, "nothing");
}
