#include "nooverlap/explore/hunt.h"

#include "nooverlap/explore/analysis.h"
#include "nooverlap/explore/parallel.h"
#include "nooverlap/explore/shrink.h"
#include "nooverlap/search/supports.h"

// Shrinking ends in a local minimum, so several finds are shrunk and the best is kept.
enum { BATCH = 256, ENOUGH_FINDS = 24 };
enum { TRIES_FAST = 60000, TRIES_ON_GLPK = 3000 };

typedef enum { TRIAL_NOT_RUN, TRIAL_SAME, TRIAL_DIFFERS, TRIAL_SKIPPED } Outcome;

typedef struct {
    Unary specimen;
    Outcome outcome;
    Contrast contrast;
    Error error; // why it was skipped
} Trial;

static bool writes_the_model_out(const State *state) {
    const Cuts cuts = state_cuts(state);
    return (state->filter == FILTER_LP || state->filter == FILTER_MILP) &&
           (state->method == METHOD_LITERAL || cuts_have_files(&cuts));
}

int64_t hunt_default_tries(const State *weak, const State *strong) {
    return writes_the_model_out(weak) || writes_the_model_out(strong) ? TRIES_ON_GLPK : TRIES_FAST;
}

static const Analysis *analyse_specimen(const Unary *specimen, const Instance *instance,
                                        const State *settings, const Stop *stop) {
    State state = specimen_state(specimen, instance, settings);
    const Analysis *analysis =
        analyse(&state, &(AnalysisOptions){WANT_FILTER, .threads = 1, .stop = stop});
    state_free(&state);
    return analysis;
}

static bool find_contrast(const Marks *weak, const Marks *strong, bool bounds, Contrast *contrast) {
    for (int i = 0; i < weak->n; i++) {
        const Domain *kept = &weak->left[i], *left = &strong->left[i];
        Domain lost = strong->failed ? domain_copy(kept) : domain_difference(kept, left);
        if (bounds && !strong->failed)
            domain_remove(&lost, domain_est(left), domain_lst(left));
        const bool found = !domain_is_empty(&lost);
        if (found) {
            const Time t =
                domain_lst(&lost) == domain_lst(kept) ? domain_lst(&lost) : domain_est(&lost);
            const bool hole = !strong->failed && domain_est(left) < t && t < domain_lst(left);
            *contrast = (Contrast){i, t, strong->failed, .hole = hole};
        }
        domain_free(&lost);
        if (found)
            return true;
    }
    return false;
}

static bool has_schedule(const Unary *specimen) {
    Time *starts = NEW(Time, specimen->n);
    const Answer answer = supports_schedule(specimen, -1, 0, EFFORT_UNLIMITED, NULL, starts);
    free(starts);
    return answer == ANSWER_YES;
}

// An instance teaches most when it has a schedule, and least when it simply fails.
static int dullness(const Contrast *contrast) {
    return contrast->fails ? 2 : !contrast->schedulable;
}

// A start that is left beside an undecided one might yet have gone in a later pass.
static Outcome try_specimen(const Hunt *hunt, const Unary *specimen, Contrast *contrast,
                            Error *error) {
    Instance *instance = specimen_instance(specimen, "hunt");
    const Analysis *weak = analyse_specimen(specimen, instance, hunt->weak, hunt->stop);
    const Analysis *strong = weak->failure || weak->marks.undecided
                                 ? NULL
                                 : analyse_specimen(specimen, instance, hunt->strong, hunt->stop);
    Outcome outcome = TRIAL_SAME;
    if (stop_requested(hunt->stop)) {
        outcome = TRIAL_NOT_RUN;
    } else if (weak->trouble || (strong && strong->trouble)) {
        *error = (weak->trouble ? weak : strong)->error;
        outcome = TRIAL_SKIPPED;
    } else if (strong && find_contrast(&weak->marks, &strong->marks, hunt->bounds, contrast)) {
        contrast->schedulable = has_schedule(specimen);
        outcome = TRIAL_DIFFERS;
    }
    shared_release(weak);
    shared_release(strong);
    instance_free(instance);
    return outcome;
}

typedef struct {
    const Hunt *hunt;
    Contrast *contrast;
} Shrinking;

// Left to itself, almost any find would shrink to two tasks that want the same step.
static bool still_differs(void *context, const Unary *specimen) {
    const Shrinking *shrinking = context;
    Contrast contrast = {0};
    Error ignored;
    if (try_specimen(shrinking->hunt, specimen, &contrast, &ignored) != TRIAL_DIFFERS ||
        dullness(&contrast) > dullness(shrinking->contrast))
        return false;
    *shrinking->contrast = contrast;
    return true;
}

static bool beats(const Trial *trial, const Quarry *best) {
    if (!best->specimen.n)
        return true;
    if (dullness(&trial->contrast) != dullness(&best->contrast))
        return dullness(&trial->contrast) < dullness(&best->contrast);
    return specimen_compare(&trial->specimen, &best->specimen) < 0;
}

static void consider(const Hunt *hunt, Trial *trial, Quarry *quarry) {
    Shrinking shrinking = {hunt, &trial->contrast};
    const bool minimal = shrink(&trial->specimen, (Symptom){still_differs, &shrinking}, hunt->stop);
    if (!beats(trial, quarry))
        return;
    unary_free(&quarry->specimen);
    quarry->specimen = unary_copy(&trial->specimen);
    quarry->contrast = trial->contrast;
    quarry->minimal = minimal;
}

typedef struct {
    const Hunt *hunt;
    Breed breed;
    int64_t first;
    Trial *trials;
} Batch;

static void run_trial(void *context, int k) {
    const Batch *batch = context;
    Trial *trial = &batch->trials[k];
    Random random = specimen_stream(batch->hunt->seed, batch->first + k);
    trial->specimen = specimen_random(&random, batch->breed);
    trial->outcome = try_specimen(batch->hunt, &trial->specimen, &trial->contrast, &trial->error);
}

// Orders are drawn only where one setting makes more of them than the other, or may do so.
static bool orders_matter(const State *a, const State *b) {
    return (a->rules ^ b->rules) & RULE_BIT(RULE_PRECEDENCE_GRAPH) ||
           (a->filter == FILTER_EXACT) != (b->filter == FILTER_EXACT);
}

static void run_batch(Batch *batch, int count, Quarry *quarry) {
    parallel_run(count, parallel_default_threads(), run_trial, batch);
    for (Trial *trial = batch->trials; trial < batch->trials + count; trial++) {
        quarry->tried += trial->outcome != TRIAL_NOT_RUN;
        if (trial->outcome == TRIAL_SKIPPED && !quarry->skipped++)
            quarry->error = trial->error;
        if (trial->outcome == TRIAL_DIFFERS && quarry->differing++ < ENOUGH_FINDS)
            consider(batch->hunt, trial, quarry);
        unary_free(&trial->specimen);
    }
}

Quarry hunt_run(const Hunt *hunt) {
    const Breed breed = {HUNT_FEWEST_TASKS, HUNT_MOST_TASKS,
                         .ordered = orders_matter(hunt->weak, hunt->strong)};
    Batch batch = {hunt, breed, .trials = NEW(Trial, BATCH)};
    Quarry quarry = {0};
    while (quarry.tried < hunt->tries && quarry.differing < ENOUGH_FINDS &&
           !stop_requested(hunt->stop)) {
        batch.first = quarry.tried;
        run_batch(&batch, (int)time_min(BATCH, hunt->tries - quarry.tried), &quarry);
        if (quarry.contrast.schedulable) // from here on, only one as small is of use
            batch.breed.most = int_max(quarry.specimen.n, breed.fewest);
        if (hunt->report)
            hunt->report(quarry.tried, quarry.differing);
    }
    free(batch.trials);
    return quarry;
}
