#include "lp/filter/argument_kinds.h"

// Row (4) alone says that with z = 0 no other task starts where it would overlap the forced one.
static bool nowhere_find(const M1 *m1, Argument *argument) {
    const Unary *unary = m1->unary;
    for (int j = 0; j < unary->n; j++) {
        const bool empty = domain_is_empty(&unary->domains[j]);
        if (j == m1->task || (!empty && (unary_ect(unary, j) <= m1->start ||
                                         unary_lst(unary, j) >= m1->start + unary->p[m1->task])))
            continue;
        argument->kind = ARGUMENT_NOWHERE;
        VEC_PUSH(argument->tasks, (ArgumentTask){.task = j,
                                                 .est = empty ? 0 : unary_est(unary, j),
                                                 .lct = empty ? 0 : unary_lct(unary, j)});
        return true;
    }
    return false;
}

Argument argument_find(const M1 *m1) {
    Argument argument = {0};
    const M1 builtin = {.unary = m1->unary};
    const bool work = m1->cuts.builtin & CUT_BIT(11);
    const bool rigid = work && (m1->cuts.builtin & CUT_BIT(12));
    Error error;
    if (!domain_contains(&m1->unary->domains[m1->task], m1->start) || nowhere_find(m1, &argument) ||
        !work || !m1_within_limits(&builtin, &error))
        return argument;
    if (!overload_find(m1, false, &argument) && rigid && !overload_find(m1, true, &argument))
        weights_find(m1, &argument);
    return argument;
}

void argument_free(Argument *argument) {
    VEC_FREE(argument->tasks);
}
