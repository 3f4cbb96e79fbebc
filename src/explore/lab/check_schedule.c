// Finds every constraint that a user's schedule violates.
#include "nooverlap/explore/check_answer.h"

typedef struct {
    const AnswerCheck *check;
    Problem problem;
    Time *starts;
    AnswerVerdict verdict;
} ScheduleAudit;

static void blame(ScheduleAudit *audit, int task) {
    domain_add(&audit->verdict.wrong[task], audit->starts[task], audit->starts[task]);
}

static void add_breach(ScheduleAudit *audit, BreachKind kind, int task, int other) {
    answer_verdict_add(&audit->verdict, (Breach){kind, task, other, -1});
    blame(audit, task);
    if (other >= 0)
        blame(audit, other);
}

static void check_task(ScheduleAudit *audit, int i) {
    const Task task = state_task(audit->check->state, i);
    const Time start = audit->starts[i], end = start + task.p;
    const Time stated_end = audit->check->answer->ends[i];
    if (start < task.est || end > task.lct)
        add_breach(audit, BREACH_WINDOW, i, -1);
    else if (end > audit->check->horizon)
        add_breach(audit, BREACH_HORIZON, i, -1);
    else if (!domain_contains(&audit->problem.domains[i], start))
        add_breach(audit, BREACH_DECISION, i, -1);
    if (stated_end != TIME_INFINITY && stated_end != end)
        add_breach(audit, BREACH_DURATION, i, -1);
}

typedef struct {
    Time start, end;
    int task;
} BusyInterval;

static int by_start(const void *a, const void *b) {
    const BusyInterval *x = a, *y = b;
    return x->start != y->start ? (x->start > y->start) - (x->start < y->start) : x->task - y->task;
}

static int first_starting_from(const BusyInterval *busy, int count, Time t) {
    int low = 0;
    while (low < count) {
        const int middle = (low + count) / 2;
        if (busy[middle].start < t)
            low = middle + 1;
        else
            count = middle;
    }
    return low;
}

// n tasks may overlap in n^2 / 2 pairs, so those past the list's limit are only counted.
static void check_resource(ScheduleAudit *audit, int resource) {
    const IntList *tasks = &audit->problem.resources.items[resource];
    AnswerVerdict *verdict = &audit->verdict;
    BusyInterval *busy = NEW(BusyInterval, tasks->count);
    for (int k = 0; k < tasks->count; k++) {
        const int i = tasks->items[k];
        busy[k] = (BusyInterval){audit->starts[i], audit->starts[i] + audit->problem.p[i], i};
    }
    qsort(busy, (size_t)tasks->count, sizeof *busy, by_start);
    for (int k = 0, reached = 0; k < tasks->count; k++) {
        const int past = first_starting_from(busy, tasks->count, busy[k].end);
        int next = k + 1;
        if (next < past || k < reached)
            blame(audit, busy[k].task);
        for (; next < past && verdict->breaches.count < MOST_BREACHES; next++)
            answer_verdict_add(verdict,
                               (Breach){BREACH_OVERLAP, busy[k].task, busy[next].task, resource});
        verdict->breach_count += past - next;
        reached = int_max(reached, past);
    }
    free(busy);
}

AnswerVerdict check_schedule_file(const AnswerCheck *check) {
    const int n = check->answer->n;
    ScheduleAudit audit = {check, state_problem(check->state, check->horizon), NEW(Time, n),
                           answer_verdict_new(n)};
    for (int i = 0; i < n; i++) {
        audit.starts[i] = domain_est(&check->answer->domains[i]);
        check_task(&audit, i);
    }
    VEC_EACH (const Precedence, arc, audit.problem.precedences)
        if (audit.starts[arc->before] + audit.problem.p[arc->before] > audit.starts[arc->after])
            add_breach(&audit, BREACH_PRECEDENCE, arc->before, arc->after);
    for (int r = 0; r < audit.problem.resources.count; r++)
        check_resource(&audit, r);
    audit.verdict.valid = audit.verdict.breach_count ? ANSWER_NO : ANSWER_YES;
    assert(audit.verdict.breach_count || problem_accepts(&audit.problem, audit.starts));
    problem_free(&audit.problem);
    free(audit.starts);
    return audit.verdict;
}
