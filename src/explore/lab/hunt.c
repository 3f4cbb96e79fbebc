#include "nooverlap/explore/hunt.h"

#include "explore/lab/shrink.h"
#include "nooverlap/explore/analysis.h"
#include "nooverlap/model/parallel.h"
#include "nooverlap/search/supports.h"
#include "nooverlap/search/whole.h"

// Shrinking ends in a local minimum, so several finds are shrunk and the best is kept.
enum { BATCH = 256, ENOUGH_FINDS = 24, PERCENT_ON_ONE_MACHINE = 25 };
enum { TRIES_FAST = 60000, TRIES_ON_GLPK = 3000 };

typedef enum { TRIAL_NOT_RUN, TRIAL_SAME, TRIAL_DIFFERS, TRIAL_SKIPPED } TrialOutcome;

typedef struct {
    Unary specimen;
    TrialOutcome outcome;
    Contrast contrast;
    Error error; // why it was skipped
} HuntTrial;

static bool writes_the_model_out(const State *state) {
    const Cuts cuts = state_cuts(state);
    return filter_has(state->filter, FILTER_SOLVES_M1) &&
           (state->method == METHOD_LITERAL || cuts_have_files(&cuts));
}

bool hunt_is_slow(const State *weak, const State *strong) {
    return writes_the_model_out(weak) || writes_the_model_out(strong);
}

int64_t hunt_default_tries(const State *weak, const State *strong) {
    return hunt_is_slow(weak, strong) ? TRIES_ON_GLPK : TRIES_FAST;
}

bool hunt_draws_shops(const Hunt *hunt) {
    return filter_has(hunt->weak->filter, FILTER_OF_INSTANCE) ||
           filter_has(hunt->strong->filter, FILTER_OF_INSTANCE);
}

Instance *hunt_instance(const Hunt *hunt, const Unary *specimen) {
    return hunt_draws_shops(hunt) ? specimen_shop_instance(specimen, "hunt")
                                  : specimen_instance(specimen, "hunt");
}

static const Analysis *analyse_specimen(const Unary *specimen, const Instance *instance,
                                        const State *settings, const Stop *stop) {
    State state = specimen_state(specimen, instance, settings);
    const Analysis *analysis =
        analyse(&state, &(AnalysisOptions){WANT_FILTER, .threads = 1, .stop = stop});
    state_free(&state);
    return analysis;
}

// Looks among all starts, or only among `within` where that is not NULL.
static bool find_contrast(const Marks *weak, const Marks *strong, bool bounds, const Domain *within,
                          Contrast *contrast) {
    for (int i = 0; i < weak->n; i++) {
        const Domain *kept = &weak->left[i], *left = &strong->left[i];
        Domain lost = strong->failed ? domain_copy(kept) : domain_difference(kept, left);
        if (bounds && !strong->failed)
            domain_remove(&lost, domain_est(left), domain_lst(left));
        if (within)
            domain_intersect(&lost, &within[i]);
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

// Turns the contrast to a start that a schedule uses, if the strong setting removes one.
static void hold_against_schedules(const Hunt *hunt, const Analysis *weak, const Analysis *strong,
                                   Contrast *contrast) {
    Unary posed = unary_of(weak->posed, 0);
    unary_add_orders(&posed, weak->posed);
    Verdicts supports = supports_find(&posed, EFFORT_UNLIMITED, NULL, NULL);
    if (find_contrast(&weak->marks, &strong->marks, hunt->bounds, supports.kept, contrast))
        contrast->unsound =
            supports_schedule(&posed, contrast->task, contrast->start, EFFORT_UNLIMITED, NULL,
                              contrast->schedule) == ANSWER_YES;
    contrast->schedulable = !domains_any_empty(supports.kept, supports.n);
    verdicts_free(&supports);
    unary_free(&posed);
}

// The same for a shop.
static void hold_against_whole(const Hunt *hunt, const Analysis *weak, const Analysis *strong,
                               Contrast *contrast) {
    Verdicts used = global_filter(weak->posed, &(WholeOptions){.threads = 1});
    if (find_contrast(&weak->marks, &strong->marks, hunt->bounds, used.kept, contrast)) {
        Problem fixed = problem_copy(weak->posed);
        domain_keep(&fixed.domains[contrast->task], contrast->start, contrast->start);
        contrast->unsound =
            schedule_find(&fixed, &(ScheduleSearch){0}, contrast->schedule) == ANSWER_YES;
        problem_free(&fixed);
    }
    contrast->schedulable = !domains_any_empty(used.kept, used.n);
    verdicts_free(&used);
}

// Lower is better. A wrong removal matters most, and then an instance with a schedule teaches most,
// and one that simply fails least.
static int rank_of(const Contrast *contrast) {
    return contrast->unsound ? -1 : contrast->fails ? 2 : !contrast->schedulable;
}

// A start that is left beside an undecided one might yet have gone in a later pass.
static TrialOutcome try_specimen(const Hunt *hunt, const Unary *specimen, Contrast *contrast,
                                 Error *error) {
    Instance *instance = hunt_instance(hunt, specimen);
    const Analysis *weak = analyse_specimen(specimen, instance, hunt->weak, hunt->stop);
    const Analysis *strong = weak->failure || weak->marks.undecided
                                 ? NULL
                                 : analyse_specimen(specimen, instance, hunt->strong, hunt->stop);
    TrialOutcome outcome = TRIAL_SAME;
    if (stop_requested(hunt->stop)) {
        outcome = TRIAL_NOT_RUN;
    } else if (weak->trouble || (strong && strong->trouble)) {
        *error = (weak->trouble ? weak : strong)->error;
        outcome = TRIAL_SKIPPED;
    } else if (strong &&
               find_contrast(&weak->marks, &strong->marks, hunt->bounds, NULL, contrast)) {
        (hunt_draws_shops(hunt) ? hold_against_whole : hold_against_schedules)(hunt, weak, strong,
                                                                               contrast);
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
} ContrastShrink;

// The rank must not get worse, or almost any instance would shrink to two tasks that clash.
static bool still_differs(void *context, const Unary *specimen) {
    const ContrastShrink *shrinking = context;
    Contrast contrast = {0};
    Error ignored;
    if (try_specimen(shrinking->hunt, specimen, &contrast, &ignored) != TRIAL_DIFFERS ||
        rank_of(&contrast) > rank_of(shrinking->contrast))
        return false;
    *shrinking->contrast = contrast;
    return true;
}

static bool beats(const HuntTrial *trial, const HuntResult *best) {
    if (!best->specimen.n)
        return true;
    if (rank_of(&trial->contrast) != rank_of(&best->contrast))
        return rank_of(&trial->contrast) < rank_of(&best->contrast);
    return specimen_compare(&trial->specimen, &best->specimen) < 0;
}

static void consider(const Hunt *hunt, HuntTrial *trial, HuntResult *result) {
    ContrastShrink shrinking = {hunt, &trial->contrast};
    const ShrinkTest test = {still_differs, &shrinking, .is_shop = hunt_draws_shops(hunt)};
    const bool minimal = shrink(&trial->specimen, test, hunt->stop);
    if (!beats(trial, result))
        return;
    unary_free(&result->specimen);
    result->specimen = unary_copy(&trial->specimen);
    result->contrast = trial->contrast;
    result->minimal = minimal;
}

typedef struct {
    const Hunt *hunt;
    SpecimenShape shape;
    int64_t first;
    HuntTrial *trials;
} HuntBatch;

// Some shops have one machine, where the tasks are tighter than any job shop of this size.
static Unary draw_shop(Random *random, SpecimenShape shape) {
    if (!random_chance(random, PERCENT_ON_ONE_MACHINE))
        return specimen_random_shop(random, shape);
    Unary shop = specimen_random(random, shape);
    for (int i = 0; i < shop.n; i++)
        shop.task[i] = 0;
    return shop;
}

static void run_trial(void *context, int k) {
    const HuntBatch *batch = context;
    HuntTrial *trial = &batch->trials[k];
    Random random = specimen_stream(batch->hunt->seed, batch->first + k);
    trial->specimen =
        (hunt_draws_shops(batch->hunt) ? draw_shop : specimen_random)(&random, batch->shape);
    trial->outcome = try_specimen(batch->hunt, &trial->specimen, &trial->contrast, &trial->error);
}

bool hunt_draws_orders(const Hunt *hunt) {
    const State *a = hunt->weak, *b = hunt->strong;
    return rules_read_orders(a->rules ^ b->rules) || cut_files_read_orders(a) ||
           cut_files_read_orders(b) ||
           filter_has(a->filter, FILTER_READS_ORDERS) != filter_has(b->filter, FILTER_READS_ORDERS);
}

static void run_batch(HuntBatch *batch, int count, HuntResult *result) {
    parallel_run(count, 0, run_trial, batch);
    for (HuntTrial *trial = batch->trials; trial < batch->trials + count; trial++) {
        result->tried += trial->outcome != TRIAL_NOT_RUN;
        if (trial->outcome == TRIAL_SKIPPED && !result->skipped++)
            result->error = trial->error;
        if (trial->outcome == TRIAL_DIFFERS &&
            (result->differing++ < ENOUGH_FINDS ||
             (trial->contrast.unsound && !result->contrast.unsound)))
            consider(batch->hunt, trial, result);
        unary_free(&trial->specimen);
    }
}

HuntResult hunt_run(const Hunt *hunt) {
    const SpecimenShape shape = {HUNT_FEWEST_TASKS, HUNT_MOST_TASKS,
                                 .ordered = hunt_draws_orders(hunt)};
    HuntBatch batch = {hunt, shape, .trials = NEW(HuntTrial, BATCH)};
    HuntResult result = {0};
    while (result.tried < hunt->tries && result.differing < ENOUGH_FINDS &&
           !stop_requested(hunt->stop)) {
        batch.first = result.tried;
        run_batch(&batch, (int)time_min(BATCH, hunt->tries - result.tried), &result);
        if (result.contrast.schedulable) // from here on, only one as small is of use
            batch.shape.most = int_max(result.specimen.n, shape.fewest);
        if (hunt->report)
            hunt->report(result.tried, result.differing);
    }
    free(batch.trials);
    return result;
}
