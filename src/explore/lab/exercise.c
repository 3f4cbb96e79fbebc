// Whether a specimen makes an exercise, and what it then asks.
#include "nooverlap/explore/exercise.h"

#include "nooverlap/explore/deduction.h"
#include "nooverlap/search/whole.h"

// One specimen under both settings. It owns the instance and the analyses.
typedef struct {
    const Hunt *hunt;
    Instance *instance;
    const Analysis *weak, *strong;
} Examination;

static const Analysis *analyse_with(const Instance *instance, const State *settings, unsigned wants,
                                    const Stop *stop) {
    State state = specimen_state(&(Unary){0}, instance, settings);
    const Analysis *analysis =
        analyse(&state, &(AnalysisOptions){wants, .threads = 1, .stop = stop});
    state_free(&state);
    return analysis;
}

// False when the rules fail.
static bool narrow(Unary *specimen, RuleSet rules) {
    Problem borrowed = {specimen->n, specimen->p, specimen->domains,
                        .precedences = specimen->orders};
    IntList machines[SPECIMEN_MACHINES] = {0};
    for (int i = 0; i < specimen->n; i++) {
        VEC_PUSH(machines[specimen->task[i]], i);
        borrowed.resources.count = int_max(borrowed.resources.count, specimen->task[i] + 1);
    }
    borrowed.resources.items = machines;
    const bool holds = rules_propagate(&borrowed, rules, NULL, NULL) == ANSWER_YES;
    for (int m = 0; m < SPECIMEN_MACHINES; m++)
        VEC_FREE(machines[m]);
    const Time origin = holds ? unary_extent(specimen).first : 0;
    for (int i = 0; origin && i < specimen->n; i++) {
        Range *starts = specimen->domains[i].items;
        *starts = (Range){starts->first - origin, starts->last - origin};
    }
    return holds;
}

// The starts of a task that only the strong setting removes. The caller frees them.
static Domain lost_starts(const Examination *exam, int task) {
    const Domain *left = &exam->strong->marks.left[task];
    Domain lost = domain_difference(&exam->weak->marks.left[task], left);
    if (exam->hunt->bounds)
        domain_remove(&lost, domain_est(left), domain_lst(left));
    return lost;
}

// The task that loses the fewest starts, of those that lose any; or -1.
static int least_loser(const Examination *exam) {
    int loser = -1;
    int64_t fewest = INT64_MAX;
    for (int i = 0; i < exam->weak->marks.n; i++) {
        Domain lost = lost_starts(exam, i);
        if (!domain_is_empty(&lost) && domain_size(&lost) < fewest) {
            fewest = domain_size(&lost);
            loser = i;
        }
        domain_free(&lost);
    }
    return loser;
}

// Takes the problem.
static bool has_schedule(Problem problem) {
    Time *starts = NEW(Time, problem.n);
    const bool found = schedule_find(&problem, &(ScheduleSearch){0}, starts) == ANSWER_YES;
    free(starts);
    problem_free(&problem);
    return found;
}

// Only a cut file can remove a start that a schedule uses.
static bool removes_a_used_start(const Examination *exam) {
    if (analysis_is_sound(exam->strong))
        return false;
    bool used = false;
    for (int i = 0; i < exam->weak->posed->n && !used; i++) {
        Problem problem = problem_copy(exam->weak->posed);
        if (!exam->strong->failure)
            domain_subtract(&problem.domains[i], &exam->strong->marks.left[i]);
        used = has_schedule(problem);
    }
    return used;
}

// The caller frees the result.
static Problem without_task(const Problem *problem, int task) {
    Problem rest = problem_copy(problem);
    domain_add(&rest.domains[task], -LIMIT_TIME, LIMIT_TIME);
    rest.precedences.count = 0;
    VEC_EACH (const Precedence, order, problem->precedences)
        if (order->before != task && order->after != task)
            VEC_PUSH(rest.precedences, *order);
    return rest;
}

// Of a problem with no schedule: how many tasks besides `spared` it would have one without.
static int count_needed(const Problem *problem, int spared) {
    int needed = 0;
    for (int i = 0; i < problem->n; i++)
        needed += i != spared && has_schedule(without_task(problem, i));
    return needed;
}

// The tasks that no deduction moves or cites.
static int count_uncited(const Trace *trace, int n) {
    unsigned involved = 0;
    VEC_EACH (const Deduction, deduction, trace->deductions)
        involved |= deduction->task < 0 ? 0 : 1U << deduction->task;
    VEC_EACH (const Cited, cited, trace->cited)
        involved |= 1U << cited->task;
    return n - __builtin_popcount(involved);
}

static Time final_bound(const Analysis *analysis, int task, Bound bound) {
    const Domain *left = &analysis->marks.left[task];
    return bound == BOUND_EST ? domain_est(left) : domain_lst(left) + analysis->posed->p[task];
}

// The first deduction is the one that the weak rules cannot make. No later one may move its bound
// again, so that the answer is the same after one step and at the fixpoint.
static bool ask_windows(const Examination *exam, Exercise *exercise) {
    const Trace *trace = &exam->strong->rounds.items[0]->trace;
    const Reason reason = reason_at(exam->strong, 0, 0);
    const Deduction *first = reason.deduction;
    const Range lost = reason_lost(reason);
    *exercise = (Exercise){.specimen = exercise->specimen,
                           .kind = EXERCISE_WINDOWS,
                           .task = first->task,
                           .bound = first->bound,
                           .start = first->bound == BOUND_EST ? lost.first : lost.last,
                           .value = first->landed,
                           .rule = first->rule,
                           .set = first->cited_count,
                           .givers = reason_set(reason, true).count,
                           .steps = trace->deductions.count,
                           .bystanders = count_uncited(trace, exercise->specimen.n)};
    return final_bound(exam->strong, first->task, first->bound) == first->landed;
}

// Where the settings are not nested, the strong one may keep a start that the question does not
// give.
static bool keeps_only_given(const Examination *exam, int task) {
    Domain regained =
        domain_difference(&exam->strong->marks.left[task], &exam->weak->marks.left[task]);
    const bool none = domain_is_empty(&regained);
    domain_free(&regained);
    return none;
}

static bool ask_starts(const Examination *exam, int task, Exercise *exercise) {
    const Domain *left = &exam->strong->marks.left[task];
    Domain lost = lost_starts(exam, task);
    const Bound bound = domain_lst(&lost) > domain_lst(left) ? BOUND_LCT : BOUND_EST;
    const Time start = bound == BOUND_LCT ? domain_lst(&lost) : domain_est(&lost);
    Problem fixed = problem_copy(exam->weak->posed);
    domain_keep(&fixed.domains[task], start, start);
    const int needed = count_needed(&fixed, task);
    *exercise = (Exercise){.specimen = exercise->specimen,
                           .kind = EXERCISE_STARTS,
                           .task = task,
                           .bound = bound,
                           .hole = domain_est(left) < start && start < domain_lst(left),
                           .start = start,
                           .value = final_bound(exam->strong, task, bound),
                           .rule = RULE_KINDS,
                           .set = needed,
                           .steps = (int)domain_size(&lost),
                           .bystanders = fixed.n - 1 - needed};
    problem_free(&fixed);
    domain_free(&lost);
    return keeps_only_given(exam, task);
}

// The task's lct after the strong setting, were its window to end at `lct`; 0 on a failure.
static Time lct_when_extended(const Examination *exam, int task, Time lct) {
    State state = state_copy(&exam->strong->state);
    state_decide(&state, (Decision){DECISION_WINDOW, task, state_task(&state, task).est, lct});
    const Analysis *extended =
        analyse(&state, &(AnalysisOptions){WANT_FILTER, .threads = 1, .stop = exam->hunt->stop});
    const Time left = extended->failure ? 0 : final_bound(extended, task, BOUND_LCT);
    shared_release(extended);
    state_free(&state);
    return left;
}

// The least lct of the task with which the strong setting does not fail, if there is then a
// schedule too; else 0.
static Time least_relief(const Examination *exam, const Unary *specimen, int task) {
    Time fails = unary_lct(specimen, task), holds = unary_steps(specimen) + specimen->p[task];
    if (!lct_when_extended(exam, task, holds))
        return 0;
    while (fails + 1 < holds) {
        const Time middle = (fails + holds) / 2;
        *(lct_when_extended(exam, task, middle) ? &holds : &fails) = middle;
    }
    Problem extended = problem_copy(exam->strong->posed);
    domain_add(&extended.domains[task], unary_est(specimen, task), holds - specimen->p[task]);
    return has_schedule(extended) && lct_when_extended(exam, task, holds) == holds ? holds : 0;
}

// It asks about the task with the earliest deadline that can be extended to some purpose, since
// the last one would mostly need just one step more.
static bool ask_failure(const Examination *exam, Exercise *exercise) {
    const Unary *specimen = &exercise->specimen;
    *exercise = (Exercise){*specimen, EXERCISE_FAILURE, -1, BOUND_LCT, .rule = RULE_KINDS};
    for (int i = 0; i < specimen->n; i++) {
        if (exercise->task >= 0 && unary_lct(specimen, i) >= unary_lct(specimen, exercise->task))
            continue;
        const Time relief = least_relief(exam, specimen, i);
        exercise->task = relief ? i : exercise->task;
        exercise->value = relief ? relief : exercise->value;
    }
    if (exercise->task < 0)
        return false;
    exercise->start = domain_est(&exam->weak->marks.left[exercise->task]);
    const Trace *trace = &VEC_LAST(exam->strong->rounds)->trace;
    const bool by_rule = exam->strong->failure == FAILURE_RULES;
    exercise->rule = by_rule ? VEC_LAST(trace->deductions).rule : RULE_KINDS;
    exercise->set =
        by_rule ? VEC_LAST(trace->deductions).cited_count : count_needed(exam->weak->posed, -1);
    exercise->steps = by_rule ? trace->deductions.count : 1;
    exercise->bystanders =
        by_rule ? count_uncited(trace, specimen->n) : specimen->n - exercise->set;
    return true;
}

bool setting_has_rules_alone(const State *state) {
    return !filter_has(state->filter, FILTER_JUDGES) && state->horizon.kind == HORIZON_UNSET;
}

static Examined pose_question(const Examination *exam, bool failure, Exercise *exercise) {
    const Analysis *strong = exam->strong;
    const int loser = strong->failure ? -1 : least_loser(exam);
    if (!strong->failure && loser < 0)
        return EXAMINED_SAME;
    if (removes_a_used_start(exam))
        return EXAMINED_UNSOUND;
    if (strong->marks.undecided || failure != (strong->failure != FAILURE_NONE) ||
        (!failure && !has_schedule(problem_copy(exam->weak->posed))))
        return EXAMINED_UNFIT;
    const bool fit =
        failure ? ask_failure(exam, exercise)
        : setting_has_rules_alone(exam->hunt->weak) && setting_has_rules_alone(exam->hunt->strong)
            ? ask_windows(exam, exercise)
            : ask_starts(exam, loser, exercise);
    return fit ? EXAMINED_FIT : EXAMINED_UNFIT;
}

Examined exercise_examine(const Hunt *hunt, bool failure, Exercise *exercise, Error *error) {
    if (!narrow(&exercise->specimen, hunt->weak->rules))
        return EXAMINED_SAME;
    Examination exam = {hunt, .instance = specimen_shop_instance(&exercise->specimen, "exercise")};
    exam.weak = analyse_with(exam.instance, hunt->weak, WANT_FILTER, hunt->stop);
    if (!exam.weak->failure && !exam.weak->marks.undecided)
        exam.strong =
            analyse_with(exam.instance, hunt->strong, WANT_FILTER | WANT_TRACE, hunt->stop);
    Examined examined = EXAMINED_SAME;
    if (exam.weak->trouble || (exam.strong && exam.strong->trouble)) {
        *error = (exam.weak->trouble ? exam.weak : exam.strong)->error;
        examined = EXAMINED_SKIPPED;
    } else if (exam.strong) {
        examined = pose_question(&exam, failure, exercise);
    }
    shared_release(exam.weak);
    shared_release(exam.strong);
    instance_free(exam.instance);
    // What a stop has cut short proves nothing.
    return stop_requested(hunt->stop) ? EXAMINED_SAME : examined;
}

// Task i of `a` is task j of `b`, once each is measured in its own span from its own edge.
static bool same_shape(const Unary *a, int i, const Unary *b, int j, bool mirrored) {
    const Range of_a = unary_extent(a), of_b = unary_extent(b);
    const Time span_a = unary_steps(a), span_b = unary_steps(b);
    const Time lead_b = mirrored ? of_b.last + 1 - unary_lct(b, j) : unary_est(b, j) - of_b.first;
    return a->p[i] * span_b == b->p[j] * span_a &&
           (unary_est(a, i) - of_a.first) * span_b == lead_b * span_a &&
           (unary_lct(a, i) - unary_est(a, i)) * span_b ==
               (unary_lct(b, j) - unary_est(b, j)) * span_a;
}

static bool tasks_match(const Unary *a, const Unary *b, bool mirrored) {
    unsigned taken = 0;
    for (int i = 0; i < a->n; i++) {
        int j = 0;
        while (j < b->n && (taken & 1U << j || !same_shape(a, i, b, j, mirrored)))
            j++;
        if (j == b->n)
            return false;
        taken |= 1U << j;
    }
    return true;
}

bool specimens_equivalent(const Unary *a, const Unary *b) {
    return a->n == b->n && (tasks_match(a, b, false) || tasks_match(a, b, true));
}
