// Singleton consistency and shaving (Carlier and Pinson, 1994; Martin and Shmoys, 1996):
//
//     fix a task at a start; if the rules then fail, remove that start
//
// Starts are judged a range at a time. If the rules fail with the task anywhere in a range, they
// fail at each of its starts. If they do not fail with the task stretched to cover the whole range,
// they fail at none. A range that is neither is halved.
#include <pthread.h>

#include "nooverlap/model/parallel.h"
#include "nooverlap/rules/engine.h"
#include "nooverlap/search/support_ranges.h"
#include "nooverlap/search/whole.h"
#include "search/solve/solver.h"

// The tasks are dealt into so many shares, each with its own engine and its part of the effort. The
// number is fixed, so that what a limit leaves open does not depend on the threads.
enum { SHARES = 16 };

// One share's work. Owns its durations, its engine and its domains.
typedef struct {
    Problem problem; // the caller's, but for the durations, which a stretch changes
    Engine engine;
    bool stopped;
    int task;
    Domain open, kept, rejected; // of that task
} RuleProbe;

typedef struct {
    const Problem *problem;
    const WholeOptions *options;
    void (*judge_task)(RuleProbe *probe);
    int shares;
    pthread_mutex_t lock; // over the verdicts
    Verdicts verdicts;
} ProbingPass;

static Range bounds_of(const RuleProbe *probe) {
    return (Range){engine_est(&probe->engine, FORWARD, probe->task),
                   engine_lst(&probe->engine, FORWARD, probe->task)};
}

static void record(RuleProbe *probe, Domain *verdict, Time first, Time last) {
    if (first <= last)
        domain_move(&probe->open, verdict, first, last);
}

static Answer propagate(RuleProbe *probe) {
    engine_spend(&probe->engine, 8);
    const Answer answer = engine_propagate(&probe->engine);
    probe->stopped |= answer == ANSWER_UNDECIDED;
    return answer;
}

// Confines the task to a range, and runs the rules. The caller undoes it.
static Answer confine(RuleProbe *probe, Range starts) {
    Engine *engine = &probe->engine;
    if (probe->stopped)
        return ANSWER_UNDECIDED;
    if (engine_raise(engine, FORWARD, probe->task, starts.first))
        engine_raise(engine, MIRRORED, probe->task, -starts.last - probe->problem.p[probe->task]);
    return propagate(probe);
}

static void reject_outside(RuleProbe *probe, Range starts, Range left) {
    record(probe, &probe->rejected, starts.first, left.first - 1);
    record(probe, &probe->rejected, left.last + 1, starts.last);
}

// Makes the task as long as its window. Every rule that fires with the real task at any start in
// that window also fires with this one, and moves a bound as far. So a fixpoint here is a fixpoint
// for each of those starts.
static bool survives_stretched(RuleProbe *probe, Range starts) {
    Engine *engine = &probe->engine;
    const Time width = starts.last - starts.first;
    const Checkpoint before = engine_checkpoint(engine);
    probe->problem.p[probe->task] += width;
    engine_duration_changed(engine, probe->task);
    const bool survives = propagate(probe) == ANSWER_YES;
    probe->problem.p[probe->task] -= width;
    engine_duration_changed(engine, probe->task);
    engine_undo(engine, before);
    return survives;
}

static void judge_range(RuleProbe *probe, Range starts) {
    const Checkpoint outer = engine_checkpoint(&probe->engine);
    const Answer answer = confine(probe, starts);
    if (answer == ANSWER_NO)
        record(probe, &probe->rejected, starts.first, starts.last);
    if (answer == ANSWER_YES) {
        const Range left = bounds_of(probe);
        const Time middle = left.first + (left.last - left.first) / 2;
        reject_outside(probe, starts, left);
        if (left.first == left.last || survives_stretched(probe, left)) {
            record(probe, &probe->kept, left.first, left.last);
        } else {
            judge_range(probe, (Range){left.first, middle});
            judge_range(probe, (Range){middle + 1, left.last});
        }
    }
    engine_undo(&probe->engine, outer);
}

static void judge_every_start(RuleProbe *probe) {
    judge_range(probe, bounds_of(probe));
}

// Finds the first start of a range that survives, or with `from_last` the last one.
static bool find_survivor(RuleProbe *probe, Range starts, bool from_last, Time *found) {
    const Checkpoint outer = engine_checkpoint(&probe->engine);
    bool survives = confine(probe, starts) == ANSWER_YES;
    const Range left = bounds_of(probe);
    const Time middle = left.first + (left.last - left.first) / 2;
    const Range halves[] = {{left.first, middle}, {middle + 1, left.last}};
    if (survives && left.first == left.last)
        *found = left.first;
    else if (survives)
        survives = find_survivor(probe, halves[from_last], from_last, found) ||
                   find_survivor(probe, halves[!from_last], from_last, found);
    engine_undo(&probe->engine, outer);
    return survives;
}

// Most bounds hold at once, so the ranges tried start with one step and then grow.
static bool shave_end(RuleProbe *probe, bool from_last, Time *found) {
    for (Time width = 0; probe->open.count && !probe->stopped; width = 4 * width + 7) {
        const Time est = domain_est(&probe->open), lst = domain_lst(&probe->open);
        const Range starts = from_last ? (Range){time_max(est, lst - width), lst}
                                       : (Range){est, time_min(lst, est + width)};
        if (find_survivor(probe, starts, from_last, found)) {
            record(probe, &probe->rejected, from_last ? *found + 1 : est,
                   from_last ? lst : *found - 1);
            return true;
        }
        if (!probe->stopped)
            record(probe, &probe->rejected, starts.first, starts.last);
    }
    return false;
}

static void judge_both_ends(RuleProbe *probe) {
    Time first = 0, last = 0;
    if (!shave_end(probe, false, &first))
        return;
    if (!shave_end(probe, true, &last))
        last = first;
    record(probe, &probe->kept, first, last);
}

static void judge_task(ProbingPass *pass, RuleProbe *probe, int task) {
    probe->task = task;
    probe->open = domain_copy(&pass->problem->domains[task]);
    probe->kept = probe->rejected = (Domain){0};
    reject_outside(probe, (Range){-TIME_INFINITY, TIME_INFINITY}, bounds_of(probe));
    pass->judge_task(probe);
    domain_free(&probe->open);

    pthread_mutex_lock(&pass->lock);
    pass->verdicts.kept[task] = probe->kept;
    pass->verdicts.rejected[task] = probe->rejected;
    progress_report(pass->options->progress, &pass->verdicts);
    pthread_mutex_unlock(&pass->lock);
}

static void reject_share(ProbingPass *pass, int share) {
    pthread_mutex_lock(&pass->lock);
    for (int task = share; task < pass->problem->n; task += pass->shares)
        pass->verdicts.rejected[task] = domain_copy(&pass->problem->domains[task]);
    pthread_mutex_unlock(&pass->lock);
}

static void run_share(void *context, int share) {
    ProbingPass *pass = context;
    const WholeOptions *options = pass->options;
    if (problem_has_empty_domain(pass->problem)) {
        reject_share(pass, share);
        return;
    }
    if (stop_requested(options->stop))
        return;
    RuleProbe probe = {.problem = *pass->problem};
    probe.problem.p = CLONE(probe.problem.p, probe.problem.n);
    probe.engine = engine_new(&probe.problem, options->rules, NULL, options->stop);
    engine_allow(&probe.engine, steps_of_effort(options->effort) / pass->shares);
    if (propagate(&probe) == ANSWER_NO)
        reject_share(pass, share);
    else
        for (int task = share; task < probe.problem.n && !probe.stopped; task += pass->shares)
            judge_task(pass, &probe, task);
    engine_free(&probe.engine);
    free(probe.problem.p);
}

static Verdicts run_pass(const Problem *problem, const WholeOptions *options,
                         void (*judge)(RuleProbe *probe)) {
    ProbingPass pass = {problem, options, judge, int_min(SHARES, problem->n),
                        .verdicts = verdicts_new(problem->n)};
    pthread_mutex_init(&pass.lock, NULL);
    parallel_run(pass.shares, options->threads, run_share, &pass);
    pthread_mutex_destroy(&pass.lock);
    return pass.verdicts;
}

Verdicts singleton_filter(const Problem *problem, const WholeOptions *options) {
    return run_pass(problem, options, judge_every_start);
}

Verdicts shave_filter(const Problem *problem, const WholeOptions *options) {
    return run_pass(problem, options, judge_both_ends);
}
