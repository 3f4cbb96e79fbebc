// The starts that some schedule of the whole problem uses.
//
// Two seekers work side by side, each on its own copy of what is known. They pool it after rounds
// that are counted in work, and not in time, so the result is the same on any number of threads.
#include "nooverlap/model/parallel.h"
#include "nooverlap/search/supports.h"
#include "nooverlap/search/whole.h"
#include "search/solve/solver.h"
#include "search/whole/acyclic.h"
#include "search/whole/seeker.h"

enum {
    SEEKERS = 2,
    SHORTEST_ROUND = 300000, // steps
    SEARCHES_A_ROUND = 3,    // at full length, so that little is lost in waiting for the last
    EXACT_GROWTH = 4,
    LEAST_FOR_SHAVING = 100000, // effort
    LEAST_FOR_SINGLETON = 2000000,
};

typedef struct {
    const Problem *problem;
    const WholeOptions *options;
    Acyclic acyclic;
    Knowledge known;
    Seeker seekers[SEEKERS];
    int64_t until, limit; // in each seeker's steps: the end of this round, and of them all
    Verdicts *supports;   // by resource, while they are being found
    int64_t support_effort;
} GlobalPass;

static Verdicts verdicts_of(const GlobalPass *pass) {
    Verdicts verdicts = verdicts_new(pass->problem->n);
    for (int i = 0; i < verdicts.n; i++) {
        const int leader = pass->acyclic.leader[i];
        const Domain *left = &pass->known.left.domains[leader];
        verdicts.kept[i] = domain_difference(left, &pass->known.open[leader]);
        verdicts.rejected[i] = domain_difference(&pass->problem->domains[i], left);
    }
    return verdicts;
}

static void report(const GlobalPass *pass) {
    if (!pass->options->progress)
        return;
    Verdicts so_far = verdicts_of(pass);
    progress_report(pass->options->progress, &so_far);
    verdicts_free(&so_far);
}

static void find_supports(void *context, int resource) {
    const GlobalPass *pass = context;
    Unary unary = unary_of(&pass->known.left, resource);
    unary_add_orders(&unary, &pass->known.left);
    pass->supports[resource] =
        supports_find(&unary, pass->support_effort, NULL, pass->options->stop);
    unary_free(&unary);
}

// The holes of a resource with little slack are hard for a search on orders to prove, and easy for
// the exact filter. It gets about `steps` on each thread.
static void reject_by_resource(GlobalPass *pass, int64_t steps) {
    Problem *left = &pass->known.left;
    const int resources = left->resources.count;
    pass->supports = NEW(Verdicts, resources);
    pass->support_effort = SEEKERS * steps / STEPS_PER_MICROSECOND / int_max(1, resources);
    parallel_run(resources, pass->options->threads, find_supports, pass);
    for (int r = 0; r < resources; r++) {
        for (int k = 0; k < pass->supports[r].n; k++)
            domain_subtract(&left->domains[left->resources.items[r].items[k]],
                            &pass->supports[r].rejected[k]);
        verdicts_free(&pass->supports[r]);
    }
    free(pass->supports);
    knowledge_propagate(&pass->known, pass->options->stop);
}

// A search of a wide range can run out of patience where probing alone would narrow it.
static void reject_by_probing(GlobalPass *pass, int64_t steps) {
    const WholeOptions options = {RULES_ALL, SEEKERS * steps / STEPS_PER_MICROSECOND,
                                  pass->options->threads, .stop = pass->options->stop};
    if (options.effort < LEAST_FOR_SHAVING)
        return;
    Problem *left = &pass->known.left;
    Verdicts verdicts =
        (options.effort < LEAST_FOR_SINGLETON ? shave_filter : singleton_filter)(left, &options);
    for (int i = 0; i < left->n; i++)
        domain_subtract(&left->domains[i], &verdicts.rejected[i]);
    verdicts_free(&verdicts);
    knowledge_propagate(&pass->known, pass->options->stop);
}

static void run_seeker(void *context, int k) {
    GlobalPass *pass = context;
    knowledge_merge(&pass->seekers[k].knowledge, &pass->known);
    seeker_run(&pass->seekers[k], pass->until, pass->limit);
}

static void run_round(GlobalPass *pass) {
    int64_t length = SHORTEST_ROUND;
    for (int k = 0; k < SEEKERS; k++)
        length = time_max(length, SEARCHES_A_ROUND * pass->seekers[k].patience);
    pass->until += length;
    parallel_run(SEEKERS, pass->options->threads, run_seeker, pass);
    for (int k = 0; k < SEEKERS; k++) {
        knowledge_merge(&pass->known, &pass->seekers[k].knowledge);
        pass->until = time_max(pass->until, pass->seekers[k].steps);
    }
    for (int k = 0; k < SEEKERS; k++)
        pass->seekers[k].steps = pass->until; // the one that ended first has waited
    knowledge_propagate(&pass->known, pass->options->stop);
}

static bool goes_on(const GlobalPass *pass) {
    return pass->until < pass->limit && !knowledge_is_complete(&pass->known) &&
           !stop_requested(pass->options->stop);
}

static void run_rounds(GlobalPass *pass) {
    for (int k = 0; k < SEEKERS; k++)
        pass->seekers[k] = seeker_new(&pass->acyclic.problem, k, pass->options->stop);
    // The cheaper filters run again each time the work has grown fourfold, with a part of that
    // work.
    for (int64_t next_exact = 0; goes_on(pass); report(pass)) {
        if (pass->until >= next_exact) {
            next_exact =
                time_max(EXACT_GROWTH * pass->until, (int64_t)EXACT_GROWTH * SHORTEST_ROUND);
            const int64_t steps = time_min(next_exact, pass->limit) / EXACT_GROWTH;
            reject_by_resource(pass, steps);
            reject_by_probing(pass, steps);
        }
        run_round(pass);
    }
    for (int k = 0; k < SEEKERS; k++)
        seeker_free(&pass->seekers[k]);
}

Verdicts global_filter(const Problem *problem, const WholeOptions *options) {
    GlobalPass pass = {problem, options, acyclic_of(problem),
                       .limit = steps_of_effort(options->effort) / SEEKERS};
    pass.known = knowledge_of(&pass.acyclic.problem);
    knowledge_propagate(&pass.known, options->stop);
    if (goes_on(&pass))
        run_rounds(&pass);
    const Verdicts verdicts = verdicts_of(&pass);
    knowledge_free(&pass.known);
    acyclic_free(&pass.acyclic);
    return verdicts;
}
