#include "lp/filter/judging.h"
#include "lp/m1/presolve.h"
#include "nooverlap/search/support_ranges.h"
#include "nooverlap/search/supports.h"

// Supports only save LP work, so their effort is capped at what the LP would take.
enum { SUPPORT_EFFORT = 1000, SUPPORT_EFFORT_A_START = 10, SCHEDULE_EFFORT_A_TASK = 50 };

void judging_record(Judging *judging, int i, Time first, Time last, Answer answer) {
    Verdicts *verdicts = judging->verdicts;
    if (answer != ANSWER_UNDECIDED)
        domain_move(&judging->open[i],
                    answer == ANSWER_YES ? &verdicts->kept[i] : &verdicts->rejected[i], first,
                    last);
}

Answer judging_read(Judging *judging, M1Solution *solution) {
    Answer answer = ANSWER_UNDECIDED;
    if (solution->status == M1_REFUSED || solution->status == M1_BROKEN) {
        judging->failure = solution->status;
        judging->error = solution->error;
    } else if (solution->point && solution->z <= Z_TOLERANCE) {
        answer = ANSWER_YES;
    } else if (solution->status == M1_INFEASIBLE || solution->lower > Z_TOLERANCE) {
        answer = ANSWER_NO;
    }
    m1_solution_free(solution);
    return answer;
}

bool judging_goes_on(const Judging *judging) {
    return judging->failure == M1_UNDECIDED && !stop_requested(judging->m1->stop);
}

int64_t judging_open_count(const Judging *judging) {
    int64_t count = 0;
    for (int i = 0; i < judging->verdicts->n; i++)
        count_add(&count, domain_size(&judging->open[i]));
    return count;
}

void judging_record_all(Judging *judging, const Domain *starts, Answer answer) {
    for (int i = 0; i < judging->verdicts->n; i++)
        VEC_EACH (const Range, range, starts[i])
            judging_record(judging, i, range->first, range->last, answer);
    progress_report(judging->progress, judging->verdicts);
}

// With z = 0, an integer point is a schedule, and a schedule is such a point under every cut set.
static void record_supports(void *context, const Verdicts *supports) {
    Judging *judging = context;
    judging_record_all(judging, supports->kept, ANSWER_YES);
    if (judging->m1->integer)
        judging_record_all(judging, supports->rejected, ANSWER_NO);
}

// supports_schedule(), without the orders and with the effort that the filter can spare.
static Answer find_schedule(const Judging *judging, int i, Time start, Time *starts) {
    const M1 *m1 = judging->m1;
    Unary unordered = *m1->unary;
    unordered.orders.count = 0;
    const int64_t effort =
        m1->integer ? m1_effort(m1) : (int64_t)SCHEDULE_EFFORT_A_TASK * unordered.n;
    return supports_schedule(&unordered, i, start, effort, m1->stop, starts);
}

static void judge_by_supports(Judging *judging) {
    const M1 *m1 = judging->m1;
    const int64_t count = judging_open_count(judging);
    if (count == 1) {
        int i = 0;
        while (domain_is_empty(&judging->open[i]))
            i++;
        const Time start = domain_est(&judging->open[i]);
        Time *starts = NEW(Time, m1->unary->n);
        const Answer answer = find_schedule(judging, i, start, starts);
        if (answer == ANSWER_YES || m1->integer)
            judging_record(judging, i, start, start, answer);
        free(starts);
    } else if (count > 1) {
        Unary unordered = *m1->unary;
        unordered.orders.count = 0;
        const int64_t effort =
            m1->integer ? m1_effort(m1) : SUPPORT_EFFORT + SUPPORT_EFFORT_A_START * count;
        const Progress relay = {record_supports, judging};
        Verdicts supports =
            supports_find(&unordered, effort, judging->progress ? &relay : NULL, m1->stop);
        record_supports(judging, &supports);
        verdicts_free(&supports);
    }
}

void judge_by_builtin_cuts(Judging *judging, const Verdicts *supports) {
    const M1 *m1 = judging->m1;
    if (plainly_infeasible(m1->unary)) {
        judging_record_all(judging, m1->unary->domains, ANSWER_NO);
        return;
    }
    if (supports)
        judging_record_all(judging, supports->kept, ANSWER_YES);
    judge_by_supports(judging); // those given may have been held back by orders, or by effort
    if (!m1->integer && judging_open_count(judging))
        judge_relaxed(judging);
}

// Judges the starts in `open`, and takes ownership of it.
static M1Status judge(const M1 *m1, Domain *open, const Verdicts *supports,
                      const Progress *progress, Verdicts *verdicts, Error *error) {
    *verdicts = verdicts_new(m1->unary->n);
    Judging judging = {m1, open, verdicts, progress, .failure = M1_UNDECIDED};
    if (!m1_within_limits(m1, &judging.error))
        judging.failure = M1_REFUSED;
    else if (m1->method == METHOD_LITERAL)
        judge_literally(&judging);
    else if (cuts_have_files(&m1->cuts))
        judge_with_files(&judging, supports);
    else
        judge_by_builtin_cuts(&judging, supports);
    progress_report(progress, verdicts);
    const bool complete = judging.failure == M1_UNDECIDED && !judging_open_count(&judging);
    domains_free(open, m1->unary->n);
    if (judging.failure != M1_UNDECIDED)
        *error = judging.error;
    return complete ? M1_OPTIMAL : judging.failure;
}

M1Status lp_filter(const M1 *m1, const Verdicts *supports, const Progress *progress,
                   Verdicts *verdicts, Error *error) {
    M1 whole = *m1;
    whole.forced = false;
    Domain *open = domains_copy(m1->unary->domains, m1->unary->n);
    return judge(&whole, open, supports, progress, verdicts, error);
}

Answer lp_keeps(const M1 *m1) {
    if (!domain_contains(&m1->unary->domains[m1->task], m1->start))
        return ANSWER_NO;
    Domain *open = NEW(Domain, m1->unary->n);
    open[m1->task] = domain_range(m1->start, m1->start);
    Verdicts verdicts;
    Error error = {0};
    judge(m1, open, NULL, NULL, &verdicts, &error);
    const Answer answer = verdicts.kept[m1->task].count       ? ANSWER_YES
                          : verdicts.rejected[m1->task].count ? ANSWER_NO
                                                              : ANSWER_UNDECIDED;
    verdicts_free(&verdicts);
    return answer;
}
