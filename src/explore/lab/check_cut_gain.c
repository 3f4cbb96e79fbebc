// What cut files remove that cuts 11 to 15 leave.
#include "nooverlap/explore/change.h"
#include "nooverlap/explore/check_cut.h"
#include "nooverlap/lp/filter.h"
#include "nooverlap/search/supports.h"

static int64_t starts_in(const Domain *domains, int count) {
    int64_t starts = 0;
    for (int i = 0; i < count; i++)
        count_add(&starts, domain_size(&domains[i]));
    return starts;
}

static const Analysis *analyse_with_all_five(const CutCheck *check, ResolvedHorizon horizon,
                                             bool files, Cache *cache) {
    const AnalysisOptions options = {WANT_FILTER | WANT_SUPPORTS, .cache = cache,
                                     .stop = check->stop};
    State state = state_copy(check->state);
    state.cuts = CUTS_ALL;
    state.filter = FILTER_LP;
    for (int slot = 0; slot < CUT_FILE_SLOTS; slot++)
        state.slots[slot].on &= files;
    const Analysis *analysis =
        analyse_problem(&state, state_problem(&state, horizon.value), horizon, &options);
    state_free(&state);
    return analysis;
}

Gain gain_on_instance(const CutCheck *check, ResolvedHorizon horizon) {
    Cache *cache = cache_new();
    const Analysis *without = analyse_with_all_five(check, horizon, false, cache);
    const Analysis *with = analyse_with_all_five(check, horizon, true, cache);
    const Marks *before = &without->marks, *after = &with->marks;
    const Gain gain = {1, before->failed ? 0 : starts_in(before->missed, before->n),
                       marks_difference(before, after).lost,
                       before->undecided || after->undecided || stop_requested(check->stop)};
    shared_release(without);
    shared_release(with);
    cache_free(cache);
    return gain;
}

// The number of starts that the filter keeps, or -1.
static int64_t count_kept(const M1 *m1, const Verdicts *supports) {
    Verdicts verdicts;
    Error ignored = {0};
    const bool decided = lp_filter(m1, supports, NULL, &verdicts, &ignored) == M1_OPTIMAL;
    const int64_t kept = decided ? starts_in(verdicts.kept, verdicts.n) : -1;
    verdicts_free(&verdicts);
    return kept;
}

// Where nothing is missed a valid cut has nothing to gain, and the files need no translating.
Gain gain_on_specimen(const CutCheck *check, const Unary *specimen) {
    Verdicts supports = supports_find(specimen, EFFORT_UNLIMITED, NULL, check->stop);
    M1 m1 = {specimen, {.builtin = CUTS_ALL}, .stop = check->stop};
    const int64_t before = count_kept(&m1, &supports);
    const int64_t missed = before - starts_in(supports.kept, supports.n);
    m1.cuts = state_cuts(check->state);
    m1.cuts.builtin = CUTS_ALL;
    const int64_t after = missed > 0 ? count_kept(&m1, &supports) : before;
    verdicts_free(&supports);
    return (Gain){1, missed, before - after, after < 0 || stop_requested(check->stop)};
}
