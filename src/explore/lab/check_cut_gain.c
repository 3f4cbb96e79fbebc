// What cut files remove that built-in cuts leave, and what they add to zLP.
#include <math.h>

#include "nooverlap/explore/change.h"
#include "nooverlap/explore/check_cut.h"
#include "nooverlap/lp/filter.h"
#include "nooverlap/search/supports.h"

enum { EFFORT_FOR_A_SCHEDULE = 1000000 };

static int64_t starts_in(const Domain *domains, int count) {
    int64_t starts = 0;
    for (int i = 0; i < count; i++)
        count_add(&starts, domain_size(&domains[i]));
    return starts;
}

static void add_bound_gain(BoundGain *total, BoundGain gain) {
    if (gain.raised &&
        (!total->raised || gain.after - gain.before > total->after - total->before)) {
        total->before = gain.before;
        total->after = gain.after;
    }
    total->compared += gain.compared;
    total->raised += gain.raised;
}

void gain_add(Gain *total, Gain gain) {
    if (gain.undecided)
        return;
    total->instances += gain.instances;
    total->missed += gain.missed;
    total->removed += gain.removed;
    add_bound_gain(&total->z, gain.z);
}

static M1 m1_with(const CutCheck *check, unsigned builtin, bool files, const Unary *unary) {
    M1 m1 = {unary, files ? state_cuts(check->state) : (Cuts){0}, .stop = check->stop};
    m1.cuts.builtin = builtin;
    return m1;
}

// INFINITY when M1 is infeasible, and NAN when it was not solved.
static double z_of(M1 m1) {
    M1Solution solution = m1_solve(&m1);
    const double z = solution.status == M1_OPTIMAL      ? solution.z
                     : solution.status == M1_INFEASIBLE ? INFINITY
                                                        : NAN;
    m1_solution_free(&solution);
    return z;
}

static BoundGain bound_gain(const CutCheck *check, unsigned builtin, const Unary *unary) {
    Time *starts = NEW(Time, unary->n);
    const Answer schedule =
        supports_schedule(unary, -1, 0, EFFORT_FOR_A_SCHEDULE, check->stop, starts);
    free(starts);
    if (schedule != ANSWER_NO)
        return (BoundGain){.undecided = schedule == ANSWER_UNDECIDED};
    const double before = z_of(m1_with(check, builtin, false, unary));
    const double after = isfinite(before) ? z_of(m1_with(check, builtin, true, unary)) : before;
    if (isinf(before) || isnan(after))
        return (BoundGain){.undecided = isnan(after)};
    return (BoundGain){1, after > before + Z_TOLERANCE, before, after, false};
}

static const Analysis *analyse_with(const CutCheck *check, unsigned builtin, bool files,
                                    ResolvedHorizon horizon, Cache *cache) {
    const AnalysisOptions options = {WANT_FILTER | WANT_SUPPORTS, .cache = cache,
                                     .stop = check->stop};
    State state = state_copy(check->state);
    state.cuts = builtin;
    state.filter = FILTER_LP;
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++)
        state.slots[slot].on &= files;
    const Analysis *analysis =
        analyse_problem(&state, state_problem(&state, horizon.value), horizon, &options);
    state_free(&state);
    return analysis;
}

// With nothing missed, files that are valid remove nothing more, and need no translating.
Gain gain_over_cuts(const CutCheck *check, unsigned builtin, ResolvedHorizon horizon) {
    Cache *cache = cache_new();
    const Analysis *without = analyse_with(check, builtin, false, horizon, cache);
    const Marks *before = &without->marks;
    Gain gain = {1, before->failed ? 0 : starts_in(before->missed, before->n),
                 .undecided = before->undecided > 0};
    if (gain.missed || starts_in(before->unsure, before->n) || check->state->passes > 1) {
        const Analysis *with = analyse_with(check, builtin, true, horizon, cache);
        gain.removed = marks_difference(before, &with->marks).lost;
        gain.undecided |= with->marks.undecided > 0;
        shared_release(with);
    }
    for (int r = 0; r < without->posed->resources.count; r++) {
        Unary unary = analysis_unary(without, r);
        const BoundGain z = bound_gain(check, builtin, &unary);
        add_bound_gain(&gain.z, z);
        gain.z.undecided |= z.undecided;
        unary_free(&unary);
    }
    gain.undecided |= stop_requested(check->stop);
    shared_release(without);
    cache_free(cache);
    return gain;
}

// The number of starts that the filter keeps, or -1.
static int64_t count_kept(M1 m1, const Verdicts *supports) {
    Verdicts verdicts;
    Error ignored = {0};
    const bool decided = lp_filter(&m1, supports, NULL, &verdicts, &ignored) == M1_OPTIMAL;
    const int64_t kept = decided ? starts_in(verdicts.kept, verdicts.n) : -1;
    verdicts_free(&verdicts);
    return kept;
}

Gain gain_over_cuts_on(const CutCheck *check, unsigned builtin, const Unary *specimen,
                       bool with_z) {
    Verdicts supports = supports_find(specimen, EFFORT_UNLIMITED, NULL, check->stop);
    const int64_t before = count_kept(m1_with(check, builtin, false, specimen), &supports);
    const int64_t missed = before - starts_in(supports.kept, supports.n);
    const int64_t after =
        missed > 0 ? count_kept(m1_with(check, builtin, true, specimen), &supports) : before;
    verdicts_free(&supports);
    const BoundGain z = with_z ? bound_gain(check, builtin, specimen) : (BoundGain){0};
    return (Gain){1, missed, before - after, after < 0 || stop_requested(check->stop), z};
}

Gain gain_on_instance(const CutCheck *check, ResolvedHorizon horizon) {
    return gain_over_cuts(check, CUTS_ALL, horizon);
}

Gain gain_on_specimen(const CutCheck *check, const Unary *specimen) {
    return gain_over_cuts_on(check, CUTS_ALL, specimen, true);
}
