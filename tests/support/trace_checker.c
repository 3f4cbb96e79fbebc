#include "support/trace_checker.h"

#include "support/rule_definitions.h"

// A window, turned so that the step raises an est.
typedef struct {
    Time est, lct, p;
} Turned;

typedef struct {
    const Problem *problem;
    RuleSet rules;
    const bool *closure;
    const Deduction *step;
    const Cited *cited;
} Check;

static Turned turn(const Check *check, int task, Time est, Time lct) {
    const Time p = check->problem->p[task];
    return check->step->bound == BOUND_EST ? (Turned){est, lct, p} : (Turned){-lct, -est, p};
}

static Turned cited_window(const Check *check, int k) {
    return turn(check, check->cited[k].task, check->cited[k].est, check->cited[k].lct);
}

static Time turned_value(const Check *check) {
    return check->step->bound == BOUND_EST ? check->step->value : -check->step->value;
}

// The cited tasks but `skip` that start at `from` or later, as one window.
static Turned hull(const Check *check, int skip, Time from) {
    Turned all = {2 * TIME_INFINITY, -2 * TIME_INFINITY, 0};
    for (int k = 0; k < check->step->cited_count; k++) {
        const Turned task = cited_window(check, k);
        if (k != skip && task.est >= from)
            all =
                (Turned){time_min(all.est, task.est), time_max(all.lct, task.lct), all.p + task.p};
    }
    return all;
}

static bool has_arc(const Problem *problem, int before, int after) {
    VEC_EACH (const Precedence, arc, problem->precedences)
        if (arc->before == before && arc->after == after)
            return true;
    return false;
}

static bool comes_first(const Check *check, int k, Turned own) {
    const Deduction *step = check->step;
    const Turned other = cited_window(check, k);
    const bool detected = own.est + own.p > other.lct - other.p;
    const int a = step->bound == BOUND_EST ? check->cited[k].task : step->task;
    const int b = step->bound == BOUND_EST ? step->task : check->cited[k].task;
    if (step->rule == RULE_PRECEDENCE)
        return has_arc(check->problem, a, b) && step->cited_count == 1;
    if (step->rule == RULE_PAIRWISE || step->rule == RULE_TIME_TABLING)
        return detected && step->cited_count == 1 &&
               (step->rule == RULE_PAIRWISE || other.lct - other.p < other.est + other.p);
    if (check->cited[k].stated)
        return step->rule == RULE_PRECEDENCE_GRAPH && check->closure[a * check->problem->n + b];
    return detected && check->rules & RULE_BIT(RULE_DETECTABLE);
}

// Whether the rule gives the step's value from the cited tasks but `skip`.
static bool follows(const Check *check, int skip) {
    const Deduction *step = check->step;
    const Turned w = hull(check, skip, -2 * TIME_INFINITY);
    if (step->cited_count == (skip >= 0))
        return false;
    if (step->rule == RULE_OVERLOAD)
        return w.est + w.p > w.lct;
    const Turned own = turn(check, step->task, step->est, step->lct);
    Time ect = -2 * TIME_INFINITY, least_ect = 2 * TIME_INFINITY;
    bool all_first = true;
    for (int k = 0; k < step->cited_count; k++) {
        if (k == skip)
            continue;
        const Turned task = cited_window(check, k);
        ect = time_max(ect, task.est + hull(check, skip, task.est).p);
        least_ect = time_min(least_ect, task.est + task.p);
        all_first &= comes_first(check, k, own);
    }
    if (step->rule == RULE_NOT_FIRST_NOT_LAST)
        return w.lct - w.p < own.est + own.p && least_ect == turned_value(check);
    if (step->rule == RULE_EDGE_FINDING)
        return time_min(w.est, own.est) + w.p + own.p > w.lct && ect == turned_value(check);
    return all_first && ect == turned_value(check);
}

static bool marks_bounding_tasks(const Check *check) {
    Turned v = {2 * TIME_INFINITY, 0, 0};
    for (int k = 0; k < check->step->cited_count; k++) {
        const Turned task = cited_window(check, k);
        if (check->cited[k].gives_bound)
            v = (Turned){time_min(v.est, task.est), 0, v.p + task.p};
        else if (check->step->rule != RULE_EDGE_FINDING)
            return false;
    }
    return check->step->rule != RULE_EDGE_FINDING || v.est + v.p == turned_value(check);
}

static bool is_current(const Problem *problem, int task, Time est, Time lct) {
    const Domain *domain = &problem->domains[task];
    return est == domain_est(domain) && lct == domain_lst(domain) + problem->p[task];
}

static bool has_switch(Rule rule) {
    return rule != RULE_PRECEDENCE && rule != RULE_CYCLE;
}

static bool on_resource(const Check *check, int task) {
    if (!has_switch(check->step->rule))
        return check->step->resource == -1;
    VEC_EACH (const int, member, check->problem->resources.items[check->step->resource])
        if (*member == task)
            return true;
    return false;
}

static const char *check_cycle(const Check *check) {
    const int count = check->step->cited_count;
    Time length = 0;
    for (int k = 0; k < count; k++) {
        if (!has_arc(check->problem, check->cited[k].task, check->cited[(k + 1) % count].task))
            return "the cycle is broken";
        length += check->problem->p[check->cited[k].task];
    }
    return length > 0 ? NULL : "the cycle takes no time";
}

static const char *check_reason(const Check *check) {
    const Deduction *step = check->step;
    if (has_switch(step->rule) && !(check->rules & RULE_BIT(step->rule)))
        return "the rule is off";
    for (int k = 0; k < step->cited_count; k++) {
        const Cited *cited = &check->cited[k];
        if (!is_current(check->problem, cited->task, cited->est, cited->lct))
            return "a cited window is out of date";
        if (cited->task == step->task || !on_resource(check, cited->task))
            return "a cited task does not belong";
        if (k && step->rule != RULE_CYCLE && cited[-1].task >= cited->task)
            return "the cited tasks are out of order";
    }
    if (step->rule == RULE_CYCLE)
        return check_cycle(check);
    if (!follows(check, -1))
        return "the step does not follow";
    for (int k = 0; k < step->cited_count; k++)
        if (follows(check, k))
            return "a cited task is not needed";
    return marks_bounding_tasks(check) ? NULL : "gives_bound is wrong";
}

static const char *check_move(const Check *check) {
    const Deduction *step = check->step;
    if (step->rule == RULE_OVERLOAD || step->rule == RULE_CYCLE)
        return step->task == -1 && step->fails ? NULL : "the set should fail on its own";
    if (!on_resource(check, step->task) ||
        !is_current(check->problem, step->task, step->est, step->lct))
        return "the task's own window is wrong";
    const Domain *domain = &check->problem->domains[step->task];
    const Time p = check->problem->p[step->task];
    const bool raises = step->bound == BOUND_EST;
    if (raises ? step->value <= step->est : step->value >= step->lct)
        return "the bound does not move";
    const bool fails = raises ? step->value + p > step->lct : step->value - p < step->est;
    const Time landed =
        raises ? domain_next(domain, step->value) : domain_previous(domain, step->value - p) + p;
    return step->fails == fails && step->landed == (fails ? step->value : landed)
               ? NULL
               : "the bound lands elsewhere";
}

void trace_apply(Problem *problem, const Deduction *step) {
    if (step->fails)
        return;
    if (step->bound == BOUND_EST)
        domain_keep(&problem->domains[step->task], step->value, TIME_INFINITY);
    else
        domain_keep(&problem->domains[step->task], -TIME_INFINITY,
                    step->value - problem->p[step->task]);
}

const char *trace_replay(Problem *problem, RuleSet rules, const Trace *trace) {
    bool *closure = precedence_closure(problem);
    const char *fault = NULL;
    for (int k = 0; k < trace->deductions.count && !fault; k++) {
        const Deduction *step = &trace->deductions.items[k];
        const Check check = {problem, rules, closure, step, trace_cited(trace, step)};
        fault = check_reason(&check);
        if (!fault)
            fault = check_move(&check);
        if (!fault && step->fails && k + 1 < trace->deductions.count)
            fault = "a step comes after the failure";
        if (!fault)
            trace_apply(problem, step);
    }
    free(closure);
    return fault;
}
