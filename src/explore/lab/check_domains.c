// Holds a user's domains against the starts that schedules of the whole instance use.
#include "nooverlap/explore/check_answer.h"
#include "nooverlap/search/supports.h"
#include "nooverlap/search/whole.h"

// Roughly in microseconds: of one search for a witness, and of a round of searches or a pass.
enum { EFFORT_A_SEARCH = 500000, EFFORT_A_ROUND = 2000000 };
enum { MOST_PASSES = 4 };

typedef struct {
    const AnswerCheck *check;
    Problem problem; // its domains lose what is proved unused
    Domain *used;    // proved so
    AnswerVerdict verdict;
    ScheduleSearch search;
} DomainsAudit;

// One pass of the exact filter. True when it removes a start.
static bool filter_resources(Problem *problem, const Stop *stop) {
    bool narrowed = false;
    for (int r = 0; r < problem->resources.count && !problem_has_empty_domain(problem); r++) {
        Unary unary = unary_of(problem, r);
        unary_add_orders(&unary, problem);
        Verdicts verdicts =
            supports_find(&unary, EFFORT_A_ROUND / problem->resources.count, NULL, stop);
        for (int i = 0; i < unary.n; i++) {
            narrowed |= !domain_is_empty(&verdicts.rejected[i]);
            domain_subtract(&problem->domains[unary.task[i]], &verdicts.rejected[i]);
        }
        verdicts_free(&verdicts);
        unary_free(&unary);
    }
    return narrowed;
}

// Most removals rest on one resource, and those are proved sooner without a search of the whole.
static void narrow(Problem *problem, const Stop *stop) {
    Answer outcome = rules_propagate(problem, RULES_ALL, NULL, stop);
    for (int pass = 0;
         pass < MOST_PASSES && outcome == ANSWER_YES && filter_resources(problem, stop); pass++)
        outcome = rules_propagate(problem, RULES_ALL, NULL, stop);
    for (int i = 0; outcome == ANSWER_NO && i < problem->n; i++)
        problem->domains[i].count = 0;
}

static bool may_search(const DomainsAudit *audit) {
    return audit->search.spent < EFFORT_A_ROUND && !stop_requested(audit->check->stop) &&
           audit->verdict.witnesses.count < MOST_WITNESSES;
}

// Looks for a schedule that starts the task within `starts`, and keeps it as a witness.
static Answer find_witness(DomainsAudit *audit, int task, const Domain *starts) {
    Problem within = problem_copy(&audit->problem);
    Time *schedule = NEW(Time, within.n);
    domain_intersect(&within.domains[task], starts);
    ScheduleSearch search = {EFFORT_A_SEARCH, 0, audit->search.guide, audit->check->stop};
    const Answer found = schedule_find(&within, &search, schedule);
    audit->search.spent += search.spent + within.n;
    if (found == ANSWER_YES) {
        for (int i = 0; i < within.n; i++)
            domain_add(&audit->used[i], schedule[i], schedule[i]);
        VEC_PUSH(audit->verdict.witnesses, (StartWitness){task, schedule});
        audit->search.guide = schedule;
    } else {
        free(schedule);
    }
    problem_free(&within);
    return found;
}

// One search a task settles whether the domains are sound, which matters most, so it comes first.
static void search_removed(DomainsAudit *audit) {
    for (int i = 0; i < audit->problem.n && may_search(audit); i++) {
        Domain *domain = &audit->problem.domains[i];
        Domain removed = domain_difference(domain, &audit->check->answer->domains[i]);
        if (!domain_is_empty(&removed) && find_witness(audit, i, &removed) == ANSWER_NO)
            domain_subtract(domain, &removed);
        domain_free(&removed);
    }
}

static void judge_every_start(DomainsAudit *audit) {
    const AnswerCheck *check = audit->check;
    const WholeOptions options = {RULES_ALL, check->effort, 0, check->progress, check->stop};
    Verdicts verdicts = global_filter(&audit->problem, &options);
    for (int i = 0; i < verdicts.n; i++) {
        domain_unite(&audit->used[i], &verdicts.kept[i]);
        domain_subtract(&audit->problem.domains[i], &verdicts.rejected[i]);
    }
    verdicts_free(&verdicts);
}

static void sort_starts(DomainsAudit *audit, int i) {
    AnswerVerdict *verdict = &audit->verdict;
    const Domain *kept = &audit->check->answer->domains[i];
    const Range window = state_starts(audit->check->state, i, TIME_INFINITY);
    if (!domain_is_empty(kept) &&
        (domain_est(kept) < window.first || domain_lst(kept) > window.last))
        answer_verdict_add(verdict, (Breach){BREACH_WINDOW, i, -1, -1});
    verdict->wrong[i] = domain_difference(&audit->used[i], kept);
    verdict->removable[i] = domain_difference(kept, &audit->problem.domains[i]);
    verdict->unsure[i] = domain_difference(&audit->problem.domains[i], &audit->used[i]);
    verdict->undecided[i] = domain_difference(&verdict->unsure[i], kept);
    domain_intersect(&verdict->unsure[i], kept);
}

// The tasks take turns, so that one with many wrong starts does not use up the witnesses.
static void witness_wrong_starts(DomainsAudit *audit) {
    const int n = audit->problem.n;
    Domain *waiting = domains_copy(audit->verdict.wrong, n);
    bool *served = NEW(bool, n);
    VEC_EACH (const StartWitness, witness, audit->verdict.witnesses) {
        const Time start = witness->starts[witness->task];
        domain_remove(&waiting[witness->task], start, start);
        served[witness->task] = true;
    }
    audit->search.spent = 0;
    for (bool more = true; more && may_search(audit);) {
        more = false;
        for (int i = 0; i < n && may_search(audit); i++) {
            if (!served[i] && !domain_is_empty(&waiting[i])) {
                Domain first = domain_range(domain_est(&waiting[i]), domain_est(&waiting[i]));
                find_witness(audit, i, &first);
                domain_subtract(&waiting[i], &first);
                domain_free(&first);
            }
            served[i] = false;
            more |= !domain_is_empty(&waiting[i]);
        }
    }
    free(served);
    domains_free(waiting, n);
}

static int by_task_and_start(const void *a, const void *b) {
    const StartWitness *x = a, *y = b;
    const Time first = x->starts[x->task], second = y->starts[y->task];
    return x->task != y->task ? x->task - y->task : (first > second) - (first < second);
}

static Answer validity(const AnswerVerdict *verdict) {
    bool wrong = verdict->breach_count > 0, open = false;
    for (int i = 0; i < verdict->n; i++) {
        wrong |= !domain_is_empty(&verdict->wrong[i]);
        open |= !domain_is_empty(&verdict->undecided[i]);
    }
    return wrong ? ANSWER_NO : open ? ANSWER_UNDECIDED : ANSWER_YES;
}

AnswerVerdict check_domains_file(const AnswerCheck *check) {
    const int n = check->answer->n;
    DomainsAudit audit = {check, state_problem(check->state, check->horizon), NEW(Domain, n),
                          .verdict = answer_verdict_new(n)};
    AnswerVerdict *verdict = &audit.verdict;
    narrow(&audit.problem, check->stop);
    search_removed(&audit);
    judge_every_start(&audit);
    for (int i = 0; i < n; i++)
        sort_starts(&audit, i);
    witness_wrong_starts(&audit);
    if (verdict->witnesses.count)
        qsort(verdict->witnesses.items, (size_t)verdict->witnesses.count, sizeof(StartWitness),
              by_task_and_start);
    verdict->valid = validity(verdict);
    problem_free(&audit.problem);
    domains_free(audit.used, n);
    return *verdict;
}
