#include "nooverlap/explore/check_cut.h"

#include "explore/lab/shrink.h"
#include "nooverlap/model/parallel.h"

enum { SCHEDULES_A_RESOURCE = 50000, SCHEDULES_A_SPECIMEN = 2000 };
// Shrinking ends in a local minimum, so several refutations are shrunk and the best is kept.
enum { BATCH = 20, ENOUGH_REFUTATIONS = 4 };
// Cuts 11 to 15 seldom miss a start, so it takes many more instances to see a gain than a fault.
enum { SCREENED_A_TRY = 20 };

// Takes the refutation.
static void keep_smaller(const CutCheck *check, Refutation *refutation, CutVerdict *verdict) {
    const bool minimal = refutation_shrink(check, refutation);
    if (verdict->refutation.starts &&
        specimen_compare(&refutation->specimen, &verdict->refutation.specimen) >= 0) {
        refutation_free(refutation);
        return;
    }
    refutation_free(&verdict->refutation);
    verdict->refutation = *refutation;
    verdict->minimal = minimal;
}

// A cut file sees the domains, so it has other rows before the rules than after them. Those before
// are tried too, where they are within the limits, but only those after are counted.
static Attempt try_resource(const CutCheck *check, const Analysis *analysis, int resource) {
    Unary modelled = analysis_unary(analysis, resource),
          posed = unary_of(analysis->posed, resource);
    Attempt attempt = refute(check, &modelled, SCHEDULES_A_RESOURCE);
    if (attempt.status == M1_OPTIMAL && !attempt.refutation.starts &&
        !unary_equal(&posed, &modelled))
        attempt.refutation = refute(check, &posed, SCHEDULES_A_SPECIMEN).refutation;
    if (!modelled.n)
        attempt.coverage.schedules = 0;
    unary_free(&modelled);
    unary_free(&posed);
    return attempt;
}

// Gives the first refutation, as large as it comes.
static Refutation try_instance(const CutCheck *check, CutVerdict *verdict) {
    const Analysis *analysis = analyse(check->state, &(AnalysisOptions){.stop = check->stop});
    const int resources = analysis->posed->resources.count;
    Refutation found = {0};
    verdict->horizon = analysis->horizon;
    verdict->here.exhaustive = true;
    for (int r = 0; r < resources && !found.starts && !verdict->trouble; r++) {
        const Attempt attempt = try_resource(check, analysis, r);
        verdict->here.schedules += attempt.coverage.schedules;
        verdict->here.exhaustive &= attempt.coverage.exhaustive;
        verdict->had_rows |= attempt.has_rows;
        found = attempt.refutation;
        if (attempt.status >= M1_REFUSED) {
            verdict->trouble = attempt.status;
            verdict->error = attempt.error;
        }
    }
    shared_release(analysis);
    return found;
}

typedef struct {
    Attempt attempt;
    Gain gain;
} CheckTrial;

typedef struct {
    const CutCheck *check;
    int64_t first;
    CheckTrial *trials;
} CheckBatch;

static void add_gain(Gain *total, Gain gain) {
    if (gain.undecided)
        return;
    total->instances += gain.instances;
    total->missed += gain.missed;
    total->removed += gain.removed;
}

// A start that a file removes is a gain only if the file holds on that instance.
static void screen(const CutCheck *check, Random *random, CheckTrial *trial) {
    Unary specimen = specimen_random(random, (SpecimenShape){4, CHECK_MOST_TASKS, false, false});
    const Gain gain = gain_on_specimen(check, &specimen);
    if (gain.removed && !gain.undecided)
        trial->attempt.refutation = refute(check, &specimen, SCHEDULES_A_SPECIMEN).refutation;
    add_gain(&trial->gain, gain);
    unary_free(&specimen);
}

static void run_trial(void *context, int k) {
    const CheckBatch *batch = context;
    CheckTrial *trial = &batch->trials[k];
    Random random = specimen_stream(batch->check->seed, batch->first + k);
    Unary specimen = specimen_random(&random, (SpecimenShape){1, CHECK_MOST_TASKS, .ragged = true});
    *trial = (CheckTrial){.attempt = refute(batch->check, &specimen, SCHEDULES_A_SPECIMEN)};
    unary_free(&specimen);
    for (int each = 0; each < SCREENED_A_TRY && !trial->attempt.refutation.starts; each++)
        screen(batch->check, &random, trial);
}

static void count_trial(const CheckTrial *trial, CutVerdict *verdict) {
    verdict->tried += trial->attempt.status == M1_OPTIMAL;
    verdict->schedules += trial->attempt.coverage.schedules;
    verdict->had_rows |= trial->attempt.has_rows;
    if (trial->attempt.status >= M1_REFUSED && !verdict->skipped++)
        verdict->error = trial->attempt.error;
    add_gain(&verdict->gain_at_random, trial->gain);
}

static void try_at_random(const CutCheck *check, CutVerdict *verdict) {
    CheckBatch batch = {check, 0, NEW(CheckTrial, BATCH)};
    int refutations = 0;
    while (batch.first < check->tries && !refutations && !stop_requested(check->stop)) {
        const int count = (int)time_min(BATCH, check->tries - batch.first);
        parallel_run(count, 0, run_trial, &batch);
        for (CheckTrial *trial = batch.trials; trial < batch.trials + count; trial++) {
            count_trial(trial, verdict);
            if (trial->attempt.refutation.starts && refutations++ < ENOUGH_REFUTATIONS)
                keep_smaller(check, &trial->attempt.refutation, verdict);
            else
                refutation_free(&trial->attempt.refutation);
        }
        batch.first += count;
        if (check->report)
            check->report(batch.first);
    }
    free(batch.trials);
}

CutVerdict cut_check(const CutCheck *check) {
    CutVerdict verdict = {0};
    Refutation here = try_instance(check, &verdict);
    verdict.refuted_here = here.starts != NULL;
    if (verdict.trouble)
        return verdict;
    if (!verdict.refuted_here)
        verdict.gain_here = gain_on_instance(check, verdict.horizon);
    try_at_random(check, &verdict);
    // The instance is the dearer to shrink, so it is the last resort.
    if (verdict.refuted_here && !verdict.refutation.starts)
        keep_smaller(check, &here, &verdict);
    else
        refutation_free(&here);
    return verdict;
}
