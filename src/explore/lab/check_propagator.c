#include "nooverlap/explore/check_propagator.h"

#include "explore/lab/check_protocol.h"
#include "explore/lab/coprocess.h"
#include "explore/lab/shrink.h"
#include "nooverlap/search/supports.h"

// Shrinking ends in a local minimum, so several faults are shrunk and the best is kept.
enum { ENOUGH_FAULTS = 8 };
// The first instances are small, so that a program that always breaks does so on a short line.
enum { TRIES_A_SIZE = 10 };

typedef struct {
    const PropagatorCheck *check;
    PropagatorVerdict *verdict;
    Coprocess program;
    Stop stop; // the check's, and cancelled once the program can no longer be asked
    Text answer;
} PropagatorRun;

static void fault_free(PropagatorFault *fault) {
    unary_free(&fault->specimen);
    free(fault->given);
    free(fault->answer);
    free(fault->schedule);
    *fault = (PropagatorFault){0};
}

void propagator_verdict_free(PropagatorVerdict *verdict) {
    fault_free(&verdict->fault);
    free(verdict->second_answer);
}

// Narrows the specimen to the program's answer. False when there is none.
static bool ask(PropagatorRun *run, Unary *specimen) {
    if (stop_requested(&run->stop))
        return false;
    Error *error = &run->verdict->error;
    char *line = protocol_question(specimen);
    Answer outcome = coprocess_ask(&run->program, line, &run->answer, &run->stop, error);
    const char *answer = text_string(&run->answer);
    if (outcome == ANSWER_YES && !protocol_apply(answer, specimen, error)) {
        error_at(error, 0, "answered '%.200s': %s", answer, error->cause);
        outcome = ANSWER_NO;
    }
    if (outcome == ANSWER_NO) {
        error_at(error, 0, "given the line '%s', it %s", line, error->cause);
        run->verdict->broke = true;
        stop_cancel(&run->stop);
    }
    run->verdict->lines += outcome == ANSWER_YES;
    free(line);
    return outcome == ANSWER_YES;
}

// A Problem leaves the tasks of no duration out of its resource. The caller frees it.
static Problem problem_of_specimen(const Unary *specimen) {
    Problem problem = {specimen->n, CLONE(specimen->p, specimen->n),
                       .domains = domains_copy(specimen->domains, specimen->n)};
    problem_add_resource(&problem, specimen->task, specimen->n);
    return problem;
}

// Finds a schedule that starts the task within `starts`, and gives it to the caller; else NULL.
static Time *schedule_within(const Unary *specimen, int task, const Domain *starts) {
    Problem problem = problem_of_specimen(specimen);
    domain_intersect(&problem.domains[task], starts);
    Unary occupying = unary_of(&problem, 0);
    Time *found = NEW(Time, occupying.n), *schedule = NULL;
    if (!occupying.n ||
        supports_schedule(&occupying, -1, 0, EFFORT_UNLIMITED, NULL, found) == ANSWER_YES) {
        schedule = NEW(Time, problem.n);
        for (int i = 0, k = 0; i < problem.n; i++)
            schedule[i] = problem.p[i] ? found[k++] : domain_est(&problem.domains[i]);
        assert(problem_accepts(&problem, schedule));
    }
    free(found);
    unary_free(&occupying);
    problem_free(&problem);
    return schedule;
}

static PropagatorFault find_unsound(const Unary *given, const Unary *left) {
    PropagatorFault fault = {0};
    for (int i = 0; i < given->n && !fault.status; i++) {
        Domain removed = domain_difference(&given->domains[i], &left->domains[i]);
        Time *schedule = domain_is_empty(&removed) ? NULL : schedule_within(given, i, &removed);
        if (schedule)
            fault = (PropagatorFault){PROPAGATOR_UNSOUND, .task = i, .start = schedule[i],
                                      .schedule = schedule, .fails = unary_has_empty_domain(left)};
        domain_free(&removed);
    }
    return fault;
}

// The rules are monotone, so if they remove from an instance what the program keeps, they also
// remove it from the program's fixpoint. Their first deduction there is one that it missed.
static PropagatorFault find_weaker(const Unary *fixpoint, RuleSet rules) {
    Problem problem = problem_of_specimen(fixpoint);
    Trace trace = {0};
    PropagatorFault fault = {0};
    const bool fails = rules_propagate(&problem, rules, &trace, NULL) == ANSWER_NO;
    if (trace.deductions.count) {
        const Deduction *first = trace.deductions.items;
        const int i = first->task >= 0 ? first->task : trace_cited(&trace, first)->task;
        const bool late = first->task >= 0 && first->bound == BOUND_LCT;
        fault = (PropagatorFault){PROPAGATOR_WEAKER, .task = i,
                                  .start = late ? unary_lst(fixpoint, i) : unary_est(fixpoint, i),
                                  .fails = fails};
    }
    trace_free(&trace);
    problem_free(&problem);
    return fault;
}

// Asks until a fault shows, nothing changes or the program fails, and leaves the specimen as last
// answered. False when an answer did not come.
static bool run_to_fixpoint(PropagatorRun *run, Unary *specimen, PropagatorFault *fault) {
    for (bool changed = true; changed && !fault->status && !unary_has_empty_domain(specimen);) {
        Unary given = unary_copy(specimen);
        if (!ask(run, specimen)) {
            unary_free(&given);
            return false;
        }
        changed = !unary_equal(&given, specimen);
        *fault = changed ? find_unsound(&given, specimen) : find_weaker(&given, run->check->rules);
        if (fault->status) {
            fault->specimen = unary_copy(&given);
            fault->given = protocol_question(&given);
            fault->answer = string_copy(text_string(&run->answer));
        }
        unary_free(&given);
    }
    return true;
}

// Higher is more worth showing. A bound that the rules move teaches more than a failure.
static int rank_of(const PropagatorFault *fault) {
    return 2 * (int)fault->status + (fault->status == PROPAGATOR_WEAKER && !fault->fails);
}

typedef struct {
    PropagatorRun *run;
    PropagatorFault *fault;
} FaultShrink;

static bool still_faulty(void *context, const Unary *specimen) {
    const FaultShrink *shrinking = context;
    Unary left = unary_copy(specimen);
    PropagatorFault fault = {0};
    run_to_fixpoint(shrinking->run, &left, &fault);
    unary_free(&left);
    const bool faulty = rank_of(&fault) >= rank_of(shrinking->fault);
    fault_free(faulty ? shrinking->fault : &fault);
    if (faulty)
        *shrinking->fault = fault;
    return faulty;
}

// The fault may show only on a later line, with narrower windows; then that line is shrunk in turn.
static bool shrink_fault(PropagatorRun *run, PropagatorFault *fault) {
    FaultShrink shrinking = {run, fault};
    bool minimal = true;
    for (bool narrower = true; narrower && minimal;) {
        Unary specimen = unary_copy(&fault->specimen);
        minimal =
            shrink(&specimen, (ShrinkTest){still_faulty, &shrinking, .instants = true}, &run->stop);
        narrower = !unary_equal(&specimen, &fault->specimen);
        unary_free(&specimen);
    }
    return minimal;
}

// Takes the fault.
static void keep_better(PropagatorRun *run, PropagatorFault *fault) {
    PropagatorFault *best = &run->verdict->fault;
    const bool minimal = shrink_fault(run, fault);
    const bool better = rank_of(fault) != rank_of(best)
                            ? rank_of(fault) > rank_of(best)
                            : minimal && specimen_compare(&fault->specimen, &best->specimen) < 0;
    fault_free(better ? best : fault);
    if (better) {
        *best = *fault;
        run->verdict->minimal = minimal;
    }
}

static Unary draw_specimen(const PropagatorCheck *check, int64_t k) {
    SpecimenRecipe recipe = {check->sizes, .most_long = check->sizes.most, .origin_digits = 9,
                             .instants = true, .infeasible = true};
    recipe.sizes.most =
        (int)time_clamp(2 + k / TRIES_A_SIZE, recipe.sizes.fewest, recipe.sizes.most);
    Random random = specimen_stream(check->seed, k);
    return specimen_of_family(&random, (SpecimenFamily)(k % FAMILY_COUNT), &recipe);
}

static PropagatorFault try_next(PropagatorRun *run) {
    PropagatorVerdict *verdict = run->verdict;
    Unary drawn = draw_specimen(run->check, verdict->tried), left = unary_copy(&drawn);
    PropagatorFault fault = {0};
    if (run_to_fixpoint(run, &left, &fault)) {
        const bool failed = unary_has_empty_domain(&left);
        verdict->tried++;
        verdict->failed += failed;
        verdict->narrowed += !failed && !unary_equal(&drawn, &left);
    }
    unary_free(&drawn);
    unary_free(&left);
    return fault;
}

// A weaker program may be unsound too, which is worse, so the search goes on.
static void search(PropagatorRun *run) {
    PropagatorVerdict *verdict = run->verdict;
    int shrunk[PROPAGATOR_UNSOUND + 1] = {0};
    while (verdict->tried < run->check->tries && shrunk[PROPAGATOR_UNSOUND] < ENOUGH_FAULTS &&
           !stop_requested(&run->stop)) {
        PropagatorFault fault = try_next(run);
        if (fault.status && rank_of(&fault) >= rank_of(&verdict->fault) &&
            (shrunk[fault.status]++ < ENOUGH_FAULTS || rank_of(&fault) > rank_of(&verdict->fault)))
            keep_better(run, &fault);
        else
            fault_free(&fault);
        if (run->check->report)
            run->check->report(verdict->tried);
    }
}

// A fault that depends on earlier lines will not show when the user tries its line alone.
static void ask_again(PropagatorRun *run) {
    const PropagatorFault *fault = &run->verdict->fault;
    Unary specimen = unary_copy(&fault->specimen);
    if (ask(run, &specimen) && !string_equal(text_string(&run->answer), fault->answer))
        run->verdict->second_answer = text_take(&run->answer);
    unary_free(&specimen);
}

PropagatorVerdict propagator_check(const PropagatorCheck *check) {
    PropagatorVerdict verdict = {0};
    PropagatorRun run = {check, &verdict, .stop.parent = check->stop};
    error_set_file(&verdict.error, check->argv[0]);
    verdict.broke = !coprocess_start(&run.program, check->argv, check->patience, &verdict.error);
    if (!verdict.broke)
        search(&run);
    if (verdict.fault.status)
        ask_again(&run);
    coprocess_end(&run.program);
    text_free(&run.answer);
    return verdict;
}
