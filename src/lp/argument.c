#include "nooverlap/lp/argument.h"

Argument argument_find(const M1 *m1) {
    const Unary *unary = m1->unary;
    Argument argument = {0};
    for (int j = 0; j < unary->n && argument.kind == ARGUMENT_NONE; j++) {
        const Domain *domain = &unary->domains[j];
        if (j != m1->task && domain_previous(domain, m1->start - unary->p[j]) == -TIME_INFINITY &&
            domain_next(domain, m1->start + unary->p[m1->task]) == TIME_INFINITY) {
            argument.kind = ARGUMENT_NOWHERE;
            VEC_PUSH(argument.tasks, (ArgumentTask){.task = j});
        }
    }
    return argument;
}

void argument_free(Argument *argument) {
    VEC_FREE(argument->tasks);
}
