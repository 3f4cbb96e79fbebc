#include "lp/m1/presolve.h"

// The starts that another task, of duration p, loses to task j. By (3), that is j's only start. By
// cut 13, it is any from which it would run over every start of j, or any within a fixed j's run.
static Range lost_to(const Domain *starts_j, Time p_j, Time p, bool cut_13) {
    const Time est = domain_est(starts_j), lst = domain_lst(starts_j);
    if (!cut_13)
        return (Range){lst, est};
    return (Range){lst - p + 1, est == lst ? est + p_j - 1 : est};
}

Domain *possible_starts(const M1 *m1, const Unary *unary) {
    Domain *starts = domains_copy(unary->domains, unary->n);
    IntList changed = {0};
    for (int j = 0; j < unary->n; j++)
        VEC_PUSH(changed, j);
    while (changed.count && !stop_requested(m1->stop)) {
        const int j = changed.items[--changed.count];
        if (domain_is_empty(&starts[j]))
            break;
        for (int i = 0; i < unary->n; i++) {
            const Range lost =
                lost_to(&starts[j], unary->p[j], unary->p[i], m1->cuts.builtin & CUT_BIT(13));
            if (i != j && domain_count(&starts[i], lost.first, lost.last) > 0) {
                domain_remove(&starts[i], lost.first, lost.last);
                VEC_PUSH(changed, i);
            }
        }
    }
    VEC_FREE(changed);
    return starts;
}

bool plainly_infeasible(const Unary *unary) {
    return unary_has_empty_domain(unary) || unary->n > unary_steps(unary);
}

Unary with_forced_start(const M1 *m1) {
    Unary fixed = unary_copy(m1->unary);
    VEC_FREE(fixed.orders);
    if (m1->forced)
        domain_keep(&fixed.domains[m1->task], m1->start, m1->start);
    return fixed;
}
