#include "nooverlap/lp/filter.h"

#include "nooverlap/lp/literal.h"
#include "nooverlap/search/support_ranges.h"
#include "nooverlap/search/supports.h"

static Answer answer_of(const M1Solution *solution) {
    if (solution->point && solution->z <= Z_TOLERANCE)
        return ANSWER_YES;
    return solution->status == M1_INFEASIBLE || solution->lower > Z_TOLERANCE ? ANSWER_NO
                                                                              : ANSWER_UNDECIDED;
}

M1Status lp_filter(const M1 *m1, const Verdicts *supports, const Progress *progress,
                   Verdicts *verdicts, Error *error) {
    const Unary *unary = m1->unary;
    *verdicts = verdicts_new(unary->n);
    M1Solution solution;
    Literal *literal = literal_new(m1, &solution);
    const bool shortcut = supports && m1->method == METHOD_FAST && !cuts_have_files(&m1->cuts);
    for (int i = 0; literal && i < unary->n; i++) {
        if (shortcut)
            domain_unite(&verdicts->kept[i], &supports->kept[i]);
        Domain open = verdicts_open(verdicts, unary, i);
        while (open.count && solution.status < M1_REFUSED && !stop_requested(m1->stop)) {
            const Time t = domain_est(&open);
            solution = literal_probe(literal, i, t);
            const Answer answer = answer_of(&solution);
            if (answer != ANSWER_UNDECIDED)
                domain_add(answer == ANSWER_YES ? &verdicts->kept[i] : &verdicts->rejected[i], t,
                           t);
            domain_remove(&open, t, t);
            m1_solution_free(&solution);
            progress_report(progress, verdicts);
        }
        domain_free(&open);
    }
    literal_free(literal);
    if (solution.status >= M1_REFUSED) {
        *error = solution.error;
        return solution.status;
    }
    return verdicts_open_count(verdicts, unary) ? M1_UNDECIDED : M1_OPTIMAL;
}

Answer lp_keeps(const M1 *m1) {
    M1Solution solution = m1_solve(m1);
    const Answer answer = answer_of(&solution);
    m1_solution_free(&solution);
    return answer;
}
