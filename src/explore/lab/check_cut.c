#include "nooverlap/explore/check_cut.h"

#include "explore/lab/shrink.h"
#include "nooverlap/model/parallel.h"

enum { SCHEDULES_A_RESOURCE = 50000, SCHEDULES_A_SPECIMEN = 2000 };
// Shrinking ends in a local minimum, so several refutations are shrunk and the best is kept.
enum { BATCH = 20, ENOUGH_REFUTATIONS = 4 };
// Cuts 11 to 15 seldom miss a start, so it takes many more instances to see a gain than a fault.
enum { SCREENED_A_TRY = 20 };
// Translating takes most of the time, so instances with long durations have few tasks, and a large
// resource is tried only after the rules.
enum { MOST_LONG_TASKS = 3, MOST_CELLS_BEFORE_RULES = 2000 };
// A file that runs through time from 0 would take minutes on each instance at far-off times. So
// those get a few seconds, and once one runs out the rest stay near.
enum { FAR_DIGITS = 8, NEAR_DIGITS = 3, FARTHEST_NEAR = 1000, SECONDS_FAR_OFF = 3 };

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

static void report_stage(const CutCheck *check, const char *stage) {
    if (check->report_stage)
        check->report_stage(stage);
}

typedef struct {
    const CutCheck *check;
    const Analysis *analysis;
    Attempt *attempts; // one a resource
    int first;
} ResourceBatch;

// A cut file sees the domains, so it has other rows before the rules than after them. Those before
// are tried too, but only those after are counted.
static void try_resource(void *context, int k) {
    const ResourceBatch *batch = context;
    const CutCheck *check = batch->check;
    Unary modelled = analysis_unary(batch->analysis, batch->first + k),
          posed = state_unary(check->state, batch->analysis->posed, batch->first + k);
    Attempt attempt = refute(check, &modelled, SCHEDULES_A_RESOURCE);
    if (attempt.status == M1_OPTIMAL && !attempt.refutation.starts &&
        specimen_follow_orders(&posed) && !unary_equal(&posed, &modelled) &&
        m1_cells(&posed) <= MOST_CELLS_BEFORE_RULES)
        attempt.refutation = refute(check, &posed, SCHEDULES_A_SPECIMEN).refutation;
    if (!modelled.n)
        attempt.coverage.schedules = 0;
    unary_free(&modelled);
    unary_free(&posed);
    batch->attempts[k] = attempt;
}

// Takes the attempt. Those after the first refutation or error do not count, so that the number of
// threads changes nothing.
static void count_resource(Attempt *attempt, Refutation *found, CutVerdict *verdict) {
    if (found->starts || verdict->trouble) {
        refutation_free(&attempt->refutation);
        return;
    }
    verdict->here.schedules += attempt->coverage.schedules;
    verdict->here.exhaustive &= attempt->coverage.exhaustive;
    verdict->had_rows |= attempt->has_rows;
    *found = attempt->refutation;
    if (attempt->status >= M1_REFUSED) {
        verdict->trouble = attempt->status;
        verdict->error = attempt->error;
    }
}

// Gives the first refutation, as large as it comes.
static Refutation try_instance(const CutCheck *check, CutVerdict *verdict) {
    const Analysis *analysis = analyse(check->state, &(AnalysisOptions){.stop = check->stop});
    const int resources = analysis->posed->resources.count, threads = parallel_default_threads();
    ResourceBatch batch = {check, analysis, NEW(Attempt, threads), 0};
    Refutation found = {0};
    verdict->horizon = analysis->horizon;
    verdict->here.exhaustive = true;
    for (; batch.first < resources && !found.starts && !verdict->trouble; batch.first += threads) {
        const int count = int_min(threads, resources - batch.first);
        char *stage = string_format("trying resource %d of %d", batch.first + 1, resources);
        report_stage(check, stage);
        free(stage);
        parallel_run(count, threads, try_resource, &batch);
        for (int k = 0; k < count; k++)
            count_resource(&batch.attempts[k], &found, verdict);
    }
    free(batch.attempts);
    shared_release(analysis);
    return found;
}

typedef struct {
    Attempt attempt;
    bool too_slow; // at far-off times
    Gain gain, own_gain;
} CheckTrial;

typedef struct {
    const CutCheck *check;
    SpecimenRecipe recipe;
    int64_t first;
    CheckTrial *trials;
} CheckBatch;

// Any set with cuts 11, 12 and 13 gives what all five do.
static bool has_weaker_cuts(const CutCheck *check) {
    return check->over_own_cuts && cuts_class(check->state->cuts) != cuts_class(CUTS_ALL);
}

// Small and tight, since that is where filters differ, as far as the user's sizes allow.
static Unary draw_for_gain(const SpecimenRecipe *recipe, Random *random) {
    SpecimenSizes sizes = recipe->sizes;
    sizes.most = int_clamp(6, sizes.fewest, sizes.most);
    sizes.fewest = int_clamp(4, sizes.fewest, sizes.most);
    Unary specimen = sizes.longest >= 5 && sizes.most <= 6
                         ? specimen_random(random, (SpecimenShape){sizes.fewest, sizes.most, false,
                                                                   recipe->orders})
                         : specimen_of_family(random, FAMILY_MIXED,
                                              &(SpecimenRecipe){sizes, .orders = recipe->orders,
                                                                .infeasible = true});
    if (!specimen_follow_orders(&specimen))
        specimen.orders.count = 0;
    return specimen;
}

// A start that a file removes is a gain only if the file holds on that instance. Each zLP costs a
// translation, so a trial compares one at most.
static void screen(const CutCheck *check, unsigned builtin, const Unary *specimen, Gain *total,
                   Refutation *refutation) {
    if (refutation->starts)
        return;
    const Gain gain = gain_over_cuts_on(check, builtin, specimen, !total->z.compared);
    if (gain.removed && !gain.undecided)
        *refutation = refute(check, specimen, SCHEDULES_A_SPECIMEN).refutation;
    gain_add(total, gain);
}

static void try_far_off(const CutCheck *check, const Unary *specimen, CheckTrial *trial) {
    const Stop stop = {.deadline = clock_seconds() + SECONDS_FAR_OFF, .parent = check->stop};
    CutCheck hurried = *check;
    hurried.stop = &stop;
    trial->attempt = refute(&hurried, specimen, SCHEDULES_A_SPECIMEN);
    trial->too_slow = trial->attempt.status == M1_UNDECIDED && !stop_requested(check->stop);
    if (!trial->too_slow)
        return;
    trial->attempt.status = M1_REFUSED;
    error_at(&trial->attempt.error, 0, "translating took over %d s at times near %" PRItime,
             SECONDS_FAR_OFF, unary_extent(specimen).first);
}

static void run_trial(void *context, int k) {
    const CheckBatch *batch = context;
    const CutCheck *check = batch->check;
    CheckTrial *trial = &batch->trials[k];
    Refutation *refutation = &trial->attempt.refutation;
    const int64_t number = batch->first + k;
    Random random = specimen_stream(check->seed, number);
    Unary specimen =
        specimen_of_family(&random, (SpecimenFamily)(number % FAMILY_COUNT), &batch->recipe);
    specimen_follow_orders(&specimen);
    *trial = (CheckTrial){0};
    if (imaxabs(unary_extent(&specimen).first) > FARTHEST_NEAR)
        try_far_off(check, &specimen, trial);
    else
        trial->attempt = refute(check, &specimen, SCHEDULES_A_SPECIMEN);
    unary_free(&specimen);
    for (int each = 0; each < SCREENED_A_TRY && !refutation->starts; each++) {
        specimen = draw_for_gain(&batch->recipe, &random);
        screen(check, CUTS_ALL, &specimen, &trial->gain, refutation);
        if (each == 0 && has_weaker_cuts(check)) // these miss a start on most instances
            screen(check, check->state->cuts, &specimen, &trial->own_gain, refutation);
        unary_free(&specimen);
    }
}

static void count_trial(const CheckTrial *trial, CutVerdict *verdict) {
    verdict->tried += trial->attempt.status == M1_OPTIMAL;
    verdict->schedules += trial->attempt.coverage.schedules;
    verdict->had_rows |= trial->attempt.has_rows;
    if (trial->attempt.status >= M1_REFUSED && !verdict->skipped++)
        verdict->error = trial->attempt.error;
    gain_add(&verdict->gain_at_random, trial->gain);
    gain_add(&verdict->own_gain_at_random, trial->own_gain);
}

static SpecimenRecipe recipe_of(const CutCheck *check) {
    const SpecimenSizes usual = {1, CHECK_MOST_TASKS, CHECK_LONGEST};
    return (SpecimenRecipe){check->sizes.most ? check->sizes : usual, MOST_LONG_TASKS, FAR_DIGITS,
                            .holes = true, .orders = cut_files_read_orders(check->state)};
}

static int by_size(const void *a, const void *b) {
    return specimen_compare(&((const Refutation *)a)->specimen, &((const Refutation *)b)->specimen);
}

// Takes the refutations. The smallest are the quickest to shrink.
static void shrink_the_smallest(const CutCheck *check, Refutation *found, int count,
                                CutVerdict *verdict) {
    qsort(found, (size_t)count, sizeof *found, by_size);
    for (int k = 0; k < count; k++) {
        if (k < ENOUGH_REFUTATIONS) {
            report_stage(check, "shrinking a counterexample");
            keep_smaller(check, &found[k], verdict);
        } else {
            refutation_free(&found[k]);
        }
    }
}

static void try_at_random(const CutCheck *check, CutVerdict *verdict) {
    CheckBatch batch = {check, recipe_of(check), 0, NEW(CheckTrial, BATCH)};
    Refutation found[BATCH];
    int refutations = 0;
    while (batch.first < check->tries && !refutations && !stop_requested(check->stop)) {
        const int count = (int)time_min(BATCH, check->tries - batch.first);
        parallel_run(count, 0, run_trial, &batch);
        for (const CheckTrial *trial = batch.trials; trial < batch.trials + count; trial++) {
            count_trial(trial, verdict);
            if (trial->too_slow)
                batch.recipe.origin_digits = NEAR_DIGITS;
            if (trial->attempt.refutation.starts)
                found[refutations++] = trial->attempt.refutation;
        }
        batch.first += count;
        if (check->report)
            check->report(batch.first);
    }
    shrink_the_smallest(check, found, refutations, verdict);
    free(batch.trials);
}

static void measure_gain_here(const CutCheck *check, CutVerdict *verdict) {
    report_stage(check, "measuring the gain on the instance");
    verdict->gain_here = gain_on_instance(check, verdict->horizon);
    if (has_weaker_cuts(check))
        verdict->own_gain_here = gain_over_cuts(check, check->state->cuts, verdict->horizon);
}

CutVerdict cut_check(const CutCheck *check) {
    CutVerdict verdict = {0};
    Refutation here = try_instance(check, &verdict);
    verdict.refuted_here = here.starts != NULL;
    if (verdict.trouble)
        return verdict;
    if (!verdict.refuted_here)
        measure_gain_here(check, &verdict);
    try_at_random(check, &verdict);
    // The instance is the dearer to shrink, so it is the last resort.
    if (verdict.refuted_here && !verdict.refutation.starts)
        keep_smaller(check, &here, &verdict);
    else
        refutation_free(&here);
    if (check->over_own_cuts && !has_weaker_cuts(check)) {
        verdict.own_gain_here = verdict.gain_here;
        verdict.own_gain_at_random = verdict.gain_at_random;
    }
    verdict.stopped = stop_requested(check->stop);
    return verdict;
}
